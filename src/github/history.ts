// Which commits an event's change lies between.
import { context } from "@actions/github";
import type { Git } from "../files/git.ts";
import { GitHubLimit, type GitHub, isDiffTooSlow, isUncertain, statusOf } from "./client.ts";
import type { PullRequestEvent, RangeEvent, Trigger } from "./event.ts";
import type { Trees } from "./trees.ts";

/** The change is the difference between `from` and `to`. */
export interface Span {
  from: string;
  to: string;
  /** The commit that the change is to be merged into, if `to` is not that merge already. */
  onto?: string;
}

const MOST_COMMIT_PAGES = 10;

/** Asks git where it has the commits, and the API where it does not. */
export class History {
  constructor(
    private readonly github: GitHub,
    private readonly trees: Trees,
    private readonly git?: Git,
  ) {}

  /** Nothing if there is no commit to compare with. */
  spanOf(trigger: Trigger): Promise<Span | undefined> {
    return trigger.kind === "pull" ? this.ofPull(trigger) : this.ofRange(trigger);
  }

  private async ofPull({ head, base, target, privileged }: PullRequestEvent): Promise<Span> {
    const [first, second] = privileged ? [] : await this.parentsOf(context.sha);
    if (first && second === head) return { from: first, to: context.sha };
    // There is no test merge, or it is that of an earlier push.
    return { from: await this.mergeBase(base, head), to: head, onto: target };
  }

  private async ofRange({ bases, head, parent }: RangeEvent): Promise<Span | undefined> {
    for (const base of bases) {
      try {
        const from = base === parent ? base : await this.mergeBase(base, head);
        await this.trees.of(from);
        return { from, to: head };
      } catch (error) {
        // A commit that is gone is a 404 to some requests, and a 422 to others.
        if (![404, 422].includes(statusOf(error) ?? 0)) throw error;
      }
    }
    return undefined;
  }

  private async parentsOf(commit: string): Promise<string[]> {
    if (this.git?.commitOf(commit)) return this.git.parentsOf(commit);
    const { octokit, repo } = this.github;
    return (await octokit.rest.git.getCommit({ ...repo, commit_sha: commit })).data.parents.map(({ sha }) => sha);
  }

  private async mergeBase(base: string, head: string): Promise<string> {
    return this.git?.mergeBase(base, head) ?? (await this.compare(base, head)) ?? this.searchMergeBase(base, head);
  }

  /** GitHub works the whole diff out to answer, and gives up on a large one. */
  private async compare(base: string, head: string): Promise<string | undefined> {
    const { octokit, repo } = this.github;
    try {
      const basehead = `${base}...${head}`;
      return (await octokit.rest.repos.compareCommitsWithBasehead({ ...repo, basehead })).data.merge_base_commit.sha;
    } catch (error) {
      if (isDiffTooSlow(error) || isUncertain(error)) return undefined;
      throw error;
    }
  }

  /** The newest commit in both histories. */
  private async searchMergeBase(base: string, head: string): Promise<string> {
    const { octokit, repo } = this.github;
    const [ofBase, ofHead]: [string[], string[]] = [[], []];
    for (let page = 1; page <= MOST_COMMIT_PAGES; page++) {
      const commitsOf = async (sha: string) =>
        (await octokit.rest.repos.listCommits({ ...repo, sha, page, per_page: 100 })).data.map((each) => each.sha);
      ofBase.push(...(await commitsOf(base)));
      ofHead.push(...(await commitsOf(head)));
      const shared = ofHead.find((commit) => ofBase.includes(commit));
      if (shared) return shared;
    }
    throw new GitHubLimit("the diff takes too long, and the branch is too far from its base");
  }
}
