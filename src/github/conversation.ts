import { once } from "../model/collections.ts";
import { REVIEW_BODY } from "./bodies.ts";
import { type GitHub, isUncertain } from "./client.ts";
import { type Marker, markerOf } from "./marker.ts";
import type { OwnComment } from "./plan.ts";

const DEFAULT_AUTHOR = "github-actions[bot]";
const ATTEMPTS = 3;

const THREADS = `query($owner: String!, $repo: String!, $number: Int!, $after: String) {
  repository(owner: $owner, name: $repo) { pullRequest(number: $number) { reviewThreads(first: 100, after: $after) {
    pageInfo { hasNextPage endCursor }
    nodes { id isResolved viewerCanResolve comments(first: 1) { nodes { fullDatabaseId } } }
  } } }
}`;
const RESOLVE = "mutation($threadId: ID!) { resolveReviewThread(input: { threadId: $threadId }) { thread { id } } }";

interface Threads {
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
  nodes: {
    id: string;
    isResolved: boolean;
    viewerCanResolve: boolean;
    comments: { nodes: { fullDatabaseId: string }[] };
  }[];
}

interface Authored {
  body?: string;
  user: { login: string; type?: string } | null;
}

/** This step's own comments on a pull request. Anyone can paste a marker, so the author must be us too. */
export class Conversation {
  constructor(
    private readonly github: GitHub,
    private readonly number: number,
    private readonly id: string,
  ) {}

  async reviewComments(): Promise<OwnComment[]> {
    const { octokit, repo } = this.github;
    const all = await octokit.paginate(octokit.rest.pulls.listReviewComments, {
      ...repo,
      pull_number: this.number,
      per_page: 100,
    });
    const answered = new Set(all.map((comment) => comment.in_reply_to_id));
    const openers = all.filter((comment) => !comment.in_reply_to_id);
    return (await this.own(openers, "open")).map(({ id, path, body, marker, ...comment }) => {
      const onFile = comment.subject_type === "file";
      const line = onFile ? undefined : (comment.line ?? undefined);
      return {
        id,
        path,
        body,
        marker,
        commit: comment.original_commit_id,
        line,
        startLine: comment.start_line ?? undefined,
        outdated: !onFile && !line,
        hasReplies: answered.has(id),
      };
    });
  }

  async summary(): Promise<{ id: number; marker: Marker } | undefined> {
    const { octokit, repo } = this.github;
    const all = await octokit.paginate(octokit.rest.issues.listComments, {
      ...repo,
      issue_number: this.number,
      per_page: 100,
    });
    return (await this.own(all, "list"))[0];
  }

  /** A failed attempt may have been stored all the same. */
  async postSummary(body: string, attempt = 1): Promise<void> {
    const { octokit, repo } = this.github;
    try {
      await octokit.rest.issues.createComment({ ...repo, issue_number: this.number, body });
    } catch (error) {
      if (!isUncertain(error) || attempt === ATTEMPTS) throw error;
      if (!(await this.summary())) await this.postSummary(body, attempt + 1);
    }
  }

  /** The first release put counts into its reviews, where they go stale. */
  async dropCountsFromReviews(): Promise<void> {
    const { octokit, repo } = this.github;
    const pull = { ...repo, pull_number: this.number };
    const reviews = await octokit.paginate(octokit.rest.pulls.listReviews, { ...pull, per_page: 100 });
    for (const { id } of await this.byUs(reviews.filter(({ body }) => /^\*\*gatelint:\*\* \d[^\n]*\.$/.test(body))))
      await octokit.rest.pulls.updateReview({ ...pull, review_id: id, body: REVIEW_BODY });
  }

  /** Resolves the threads that these comments start. That needs `contents: write`, so it may well be refused. */
  async resolve(commentIds: number[]): Promise<void> {
    const { octokit, repo } = this.github;
    for (let after: string | null = null, more = commentIds.length > 0; more;) {
      const data: { repository: { pullRequest: { reviewThreads: Threads } } } = await octokit.graphql(THREADS, {
        ...repo,
        number: this.number,
        after,
      });
      const { nodes, pageInfo } = data.repository.pullRequest.reviewThreads;
      for (const { id, isResolved, viewerCanResolve, comments } of nodes) {
        const isOurs = commentIds.includes(Number(comments.nodes[0]?.fullDatabaseId));
        if (isOurs && viewerCanResolve && !isResolved) await octokit.graphql(RESOLVE, { threadId: id });
      }
      [more, after] = [pageInfo.hasNextPage, pageInfo.endCursor];
    }
  }

  private async own<Comment extends Authored>(comments: Comment[], state: "open" | "list") {
    const marked = comments.flatMap((comment) => {
      const marker = markerOf(comment.body ?? "");
      return marker?.id === this.id && marker.state === state ? [{ ...comment, marker }] : [];
    });
    return this.byUs(marked);
  }

  private async byUs<Item extends Authored>(items: Item[]): Promise<Item[]> {
    const login = items.length > 0 ? await this.login() : "";
    // GraphQL may spell an app's name without its [bot].
    return items.filter(
      ({ user }) => user?.login === login || (user?.type === "Bot" && user.login === `${login}[bot]`),
    );
  }

  private readonly login = once(async (): Promise<string> => {
    try {
      return (await this.github.octokit.graphql<{ viewer: { login: string } }>("query { viewer { login } }")).viewer
        .login;
    } catch {
      return DEFAULT_AUTHOR;
    }
  });
}
