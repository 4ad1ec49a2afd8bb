import { chunksOf } from "../model/collections.ts";
import { type Bodies, REVIEW_BODY } from "./bodies.ts";
import { type GitHub, isUncertain, rateLimitWait, statusOf } from "./client.ts";
import { closedBody, type Ending } from "./closing.ts";
import type { Conversation } from "./conversation.ts";
import type { PullRequestEvent } from "./event.ts";
import { commentKeys, type Draft, draftKeys, type OwnComment, type Plan } from "./plan.ts";

// Larger reviews have been seen to time out.
const COMMENTS_PER_REVIEW = 30;
const ATTEMPTS = 3;

const isInvalid = (error: unknown) => statusOf(error) === 422 && rateLimitWait(error) === undefined;

/** Carries out a plan. Nothing is sent twice without first looking whether it arrived. */
export class Publisher {
  /** The drafts that have no comment yet. */
  readonly unposted: Set<Draft>;

  constructor(
    private readonly github: GitHub,
    private readonly pull: PullRequestEvent,
    private readonly conversation: Conversation,
    private readonly bodies: Bodies,
    private readonly plan: Plan,
  ) {
    this.unposted = new Set(plan.create);
  }

  async publish(endingOf: (comment: OwnComment) => Promise<Ending>): Promise<void> {
    const { octokit, repo } = this.github;
    const inline = this.plan.create.filter(({ anchor }) => anchor.line !== undefined);
    for (const batch of chunksOf(inline, COMMENTS_PER_REVIEW))
      await this.create(batch, (drafts) => this.sendReview(drafts));
    // GitHub does not say which comment it objects to, so what is left goes singly, and at last on its file.
    for (const draft of [...this.unposted]) {
      if (draft.anchor.line !== undefined) await this.create([draft], () => this.sendComment(draft));
      await this.create([draft], () => this.sendComment({ ...draft, anchor: { path: draft.anchor.path } }));
    }
    for (const { comment, isSettled, ...draft } of this.plan.keep) {
      if (!isSettled || comment.marker.digest === this.bodies.digestOf(draft)) continue;
      const body = this.bodies.comment(draft);
      await unlessGone(octokit.rest.pulls.updateReviewComment({ ...repo, comment_id: comment.id, body }));
    }
    await this.withdraw(endingOf);
  }

  private async create(drafts: Draft[], send: (drafts: Draft[]) => Promise<unknown>): Promise<void> {
    for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
      const pending = drafts.filter((draft) => this.unposted.has(draft));
      if (pending.length === 0) return;
      try {
        await send(pending);
        for (const draft of pending) this.unposted.delete(draft);
      } catch (error) {
        if (isInvalid(error)) return;
        if (!isUncertain(error)) throw error;
        const arrived = new Set(
          (await this.conversation.reviewComments()).filter(({ outdated }) => !outdated).flatMap(commentKeys),
        );
        for (const draft of pending.filter((each) => draftKeys(each).some((key) => arrived.has(key))))
          this.unposted.delete(draft);
        if (attempt === ATTEMPTS && pending.some((draft) => this.unposted.has(draft))) throw error;
      }
    }
  }

  private fieldsOf(draft: Draft) {
    const { path, line, startLine } = draft.anchor;
    const range = startLine === undefined ? {} : { start_line: startLine, start_side: "RIGHT" as const };
    return {
      path,
      body: this.bodies.comment(draft),
      ...(line === undefined ? {} : { line, side: "RIGHT" as const, ...range }),
    };
  }

  private target() {
    return { ...this.github.repo, pull_number: this.pull.number, commit_id: this.pull.head };
  }

  private sendReview(drafts: Draft[]): Promise<unknown> {
    const comments = drafts.map((draft) => this.fieldsOf(draft));
    return this.github.octokit.rest.pulls.createReview({
      ...this.target(),
      event: "COMMENT",
      body: REVIEW_BODY,
      comments,
    });
  }

  private sendComment(draft: Draft): Promise<unknown> {
    const onFile = draft.anchor.line === undefined ? { subject_type: "file" as const } : {};
    return this.github.octokit.rest.pulls.createReviewComment({
      ...this.target(),
      ...this.fieldsOf(draft),
      ...onFile,
    });
  }

  private async withdraw(endingOf: (comment: OwnComment) => Promise<Ending>): Promise<void> {
    const { octokit, repo } = this.github;
    const due = this.plan.withdraw.filter(({ renewedBy }) => !renewedBy || !this.unposted.has(renewedBy));
    const settled: number[] = [];
    for (const { comment, renewedBy } of due) {
      const target = { ...repo, comment_id: comment.id };
      if (!comment.hasReplies) {
        await unlessGone(octokit.rest.pulls.deleteReviewComment(target));
        continue;
      }
      const ending = renewedBy ? "renewed" : await endingOf(comment);
      await unlessGone(octokit.rest.pulls.updateReviewComment({ ...target, body: closedBody(comment, ending) }));
      if (ending !== "renewed" && ending !== "remains") settled.push(comment.id);
    }
    await this.conversation.resolve(settled).catch(() => undefined);
  }
}

async function unlessGone(request: Promise<unknown>): Promise<void> {
  await request.catch((error: unknown) => {
    if (statusOf(error) !== 404) throw error;
  });
}
