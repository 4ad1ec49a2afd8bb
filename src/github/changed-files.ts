import { type Git, SUBMODULE_MODE } from "../files/git.ts";
import { once, unique } from "../model/collections.ts";
import { type GitHub, isDiffTooSlow, statusOf } from "./client.ts";
import type { PullRequestEvent, RangeEvent } from "./event.ts";
import type { Trees } from "./trees.ts";

/** As GitHub lists it. Paths are from the top of the repository. */
export interface ChangedFile {
  filename: string;
  status: string;
  sha?: string | null;
  previous_filename?: string;
  patch?: string;
  isSubmodule?: boolean;
}

export interface ChangedFiles {
  files: ChangedFile[];
  /** The commit that has the files as they were before. */
  base(): Promise<string>;
}

const MOST_PULL_FILES = 3000;
const MOST_COMPARED_FILES = 300;
const MOST_COMMIT_PAGES = 10;

export async function hasMovedOn(github: GitHub, { number, head }: PullRequestEvent): Promise<boolean> {
  const { data } = await github.octokit.rest.pulls.get({ ...github.repo, pull_number: number });
  return data.head.sha !== head;
}

function unlessTooSlow(error: unknown): undefined {
  if (!isDiffTooSlow(error)) throw error;
}

/** GitHub cuts long lists of files short without a word, or gives up on them. Two commits' trees tell the rest. */
export class Comparer {
  constructor(
    private readonly github: GitHub,
    private readonly trees: Trees,
    private readonly git?: Git,
  ) {}

  async ofPull(pull: PullRequestEvent): Promise<ChangedFiles> {
    const { octokit, repo } = this.github;
    const files = await octokit
      .paginate(octokit.rest.pulls.listFiles, { ...repo, pull_number: pull.number, per_page: 100 })
      .catch(unlessTooSlow);
    // The list is always that of the newest commit, which a push may have made another than ours.
    if (!files || (await hasMovedOn(this.github, pull))) return this.between(pull.base, pull.head);
    const base = once(
      async () =>
        this.git?.mergeBase(pull.base, pull.head) ??
        (await this.compare(pull.base, pull.head))?.merge_base_commit.sha ??
        this.searchMergeBase(pull.base, pull.head),
    );
    return files.length < MOST_PULL_FILES ? { files, base } : this.completed(files, await base(), pull.head);
  }

  async ofRange({ bases, head, parent }: RangeEvent): Promise<ChangedFiles | undefined> {
    for (const base of bases) {
      try {
        return await this.between(base, head, base === parent);
      } catch (error) {
        if (statusOf(error) !== 404) throw error;
      }
    }
    return undefined;
  }

  private async between(base: string, head: string, isAncestor = false): Promise<ChangedFiles> {
    const comparison = await this.compare(base, head);
    if (comparison) {
      const { files = [], merge_base_commit: mergeBase } = comparison;
      return files.length < MOST_COMPARED_FILES
        ? { files, base: () => Promise.resolve(mergeBase.sha) }
        : this.completed(files, mergeBase.sha, head);
    }
    const mergeBase = isAncestor ? base : this.git?.mergeBase(base, head);
    if (mergeBase) return this.completed([], mergeBase, head);
    // A test merge differs from its first parent by just the change.
    const [target, merged] = this.git?.parentsOf("HEAD") ?? [];
    return target && merged === head
      ? this.completed([], target, head, "HEAD")
      : this.completed([], await this.searchMergeBase(base, head), head);
  }

  private async compare(base: string, head: string) {
    const { octokit, repo } = this.github;
    const basehead = `${base}...${head}`;
    return (await octokit.rest.repos.compareCommitsWithBasehead({ ...repo, basehead }).catch(unlessTooSlow))?.data;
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
    throw new Error("the diff takes too long, and the branch is too far from its base; check out with fetch-depth: 0");
  }

  private async completed(files: ChangedFile[], base: string, head: string, result = head): Promise<ChangedFiles> {
    const [before, after, atHead] = [await this.trees.of(base), await this.trees.of(result), await this.trees.of(head)];
    const listed = new Set(
      files.flatMap((file) => [file.filename, file.status === "renamed" ? file.previous_filename : undefined]),
    );
    const statusIn = (filename: string) => {
      if (!before.has(filename)) return "added";
      return after.has(filename) ? "modified" : "removed";
    };
    const rest = unique([...before.keys(), ...after.keys()])
      .filter((filename) => !listed.has(filename) && before.get(filename)?.id !== after.get(filename)?.id)
      .map((filename) => ({
        filename,
        sha: (atHead.get(filename) ?? after.get(filename))?.id,
        status: statusIn(filename),
        isSubmodule: after.get(filename)?.mode === SUBMODULE_MODE,
      }));
    return { files: [...files, ...rest], base: () => Promise.resolve(base) };
  }
}
