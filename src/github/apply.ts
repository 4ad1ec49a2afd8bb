import type { Finding } from "../model/report.ts";
import type { Bodies } from "./bodies.ts";
import { type GitHub, isUncertain, rateLimitWait, statusOf } from "./client.ts";
import type { Conversation } from "./conversation.ts";
import type { PullRequestEvent } from "./event.ts";
import { commentKey, type Draft, draftKey, type Plan } from "./plan.ts";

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

  /** `isComplete` says that the run checked everything, so that an empty list means there is nothing to list. */
  async publish(isComplete: boolean): Promise<void> {
    const { octokit, repo } = this.github;
    const inline = this.plan.create.filter(({ anchor }) => anchor.line !== undefined);
    for (let start = 0; start < inline.length; start += COMMENTS_PER_REVIEW) {
      await this.create(inline.slice(start, start + COMMENTS_PER_REVIEW), (drafts) => this.sendReview(drafts));
    }
    // GitHub does not say which comment it objects to, so what is left goes singly, and at last on its file.
    for (const draft of [...this.unposted]) {
      if (draft.anchor.line !== undefined) await this.create([draft], () => this.sendComment(draft));
      await this.create([draft], () => this.sendComment({ ...draft, anchor: { path: draft.anchor.path } }));
    }
    await this.list([...this.plan.list, ...[...this.unposted].map(({ finding }) => finding)], isComplete);
    for (const { comment, finding, anchor } of this.plan.update) {
      await unlessGone(
        octokit.rest.pulls.updateReviewComment({
          ...repo,
          comment_id: comment.id,
          body: this.bodies.comment(finding, anchor),
        }),
      );
    }
    await this.withdraw();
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
          (await this.conversation.reviewComments()).filter(({ outdated }) => !outdated).map(commentKey),
        );
        for (const draft of pending.filter((each) => arrived.has(draftKey(each)))) this.unposted.delete(draft);
        if (attempt === ATTEMPTS && pending.some((draft) => this.unposted.has(draft))) throw error;
      }
    }
  }

  private fieldsOf({ finding, anchor }: Draft) {
    const { path, line, startLine } = anchor;
    const range = startLine === undefined ? {} : { start_line: startLine, start_side: "RIGHT" as const };
    return {
      path,
      body: this.bodies.comment(finding, anchor),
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
      body: this.bodies.review(),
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

  private async list(findings: Finding[], isComplete: boolean, attempt = 1): Promise<void> {
    const { octokit, repo } = this.github;
    const [existing] = await this.conversation.lists();
    const { body, digest } = this.bodies.list(findings);
    if (findings.length === 0) {
      if (existing && isComplete)
        await unlessGone(octokit.rest.issues.deleteComment({ ...repo, comment_id: existing.id }));
    } else if (existing) {
      if (existing.digest !== digest)
        await octokit.rest.issues.updateComment({ ...repo, comment_id: existing.id, body });
    } else {
      await octokit.rest.issues
        .createComment({ ...repo, issue_number: this.pull.number, body })
        .catch((error: unknown) => {
          if (!isUncertain(error) || attempt === ATTEMPTS) throw error;
          return this.list(findings, isComplete, attempt + 1);
        });
    }
  }

  private async withdraw(): Promise<void> {
    const { octokit, repo } = this.github;
    const due = this.plan.withdraw.filter(({ renewedBy }) => !renewedBy || !this.unposted.has(renewedBy));
    for (const { comment, renewedBy } of due) {
      const target = { ...repo, comment_id: comment.id };
      const body = this.bodies.closed(comment.body, comment.marker, renewedBy ? "renewed" : "fixed");
      await unlessGone(
        comment.hasReplies
          ? octokit.rest.pulls.updateReviewComment({ ...target, body })
          : octokit.rest.pulls.deleteReviewComment(target),
      );
    }
    const fixed = due
      .filter(({ comment, renewedBy }) => comment.hasReplies && !renewedBy)
      .map(({ comment }) => comment.id);
    await this.conversation.resolve(fixed).catch(() => undefined);
  }
}

async function unlessGone(request: Promise<unknown>): Promise<void> {
  await request.catch((error: unknown) => {
    if (statusOf(error) !== 404) throw error;
  });
}
