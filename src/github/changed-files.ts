import { once } from "../model/collections.ts";
import { type GitHub, statusOf } from "./client.ts";
import type { PullRequestEvent, RangeEvent } from "./event.ts";

/** As GitHub lists it. Paths are from the top of the repository. */
export interface ChangedFile {
  filename: string;
  status: string;
  sha?: string | null;
  previous_filename?: string;
  patch?: string;
  changes?: number;
}

export interface ChangedFiles {
  files: ChangedFile[];
  head: string;
  mergeBase(): Promise<string>;
}

const MOST_PULL_FILES = 3000;
const MOST_COMPARED_FILES = 300;

export async function hasMovedOn(github: GitHub, { number, head }: PullRequestEvent): Promise<boolean> {
  const { data } = await github.octokit.rest.pulls.get({ ...github.repo, pull_number: number });
  return data.head.sha !== head;
}

export async function filesOfPull(github: GitHub, pull: PullRequestEvent): Promise<ChangedFiles> {
  const { octokit, repo } = github;
  const files = await octokit.paginate(octokit.rest.pulls.listFiles, {
    ...repo,
    pull_number: pull.number,
    per_page: 100,
  });
  // The list is always that of the newest commit, which a push may have made another than ours.
  if (await hasMovedOn(github, pull)) return filesBetween(github, pull.base, pull.head);
  const mergeBase = once(async () => (await compare(github, pull.base, pull.head)).merge_base_commit.sha);
  const change = { files, head: pull.head, mergeBase };
  return files.length < MOST_PULL_FILES ? change : completed(github, change);
}

export async function filesOfRange(github: GitHub, { bases, head }: RangeEvent): Promise<ChangedFiles | undefined> {
  for (const base of bases) {
    try {
      return await filesBetween(github, base, head);
    } catch (error) {
      if (statusOf(error) !== 404) throw error;
    }
  }
  return undefined;
}

async function compare({ octokit, repo }: GitHub, base: string, head: string) {
  return (await octokit.rest.repos.compareCommitsWithBasehead({ ...repo, basehead: `${base}...${head}` })).data;
}

async function filesBetween(github: GitHub, base: string, head: string): Promise<ChangedFiles> {
  const { files = [], merge_base_commit: mergeBase } = await compare(github, base, head);
  const change = { files, head, mergeBase: () => Promise.resolve(mergeBase.sha) };
  return files.length < MOST_COMPARED_FILES ? change : completed(github, change);
}

/** GitHub cuts long lists short without a word. The two commits' trees tell the rest. */
async function completed({ octokit, repo }: GitHub, change: ChangedFiles): Promise<ChangedFiles> {
  const blobsOf = async (commit: string) => {
    const { data } = await octokit.rest.git.getTree({ ...repo, tree_sha: commit, recursive: "true" });
    if (data.truncated)
      throw new Error("the change and the repository are both too large for GitHub to list; split the change");
    return new Map(data.tree.filter(({ type }) => type === "blob").map(({ path, sha }) => [path, sha]));
  };
  const [before, after] = [await blobsOf(await change.mergeBase()), await blobsOf(change.head)];
  const listed = new Set(
    change.files.flatMap((file) => [file.filename, file.status === "renamed" ? file.previous_filename : undefined]),
  );
  const statusIn = (filename: string) => {
    if (!before.has(filename)) return "added";
    return after.has(filename) ? "modified" : "removed";
  };
  const rest = [...new Set([...before.keys(), ...after.keys()])]
    .filter((filename) => !listed.has(filename) && before.get(filename) !== after.get(filename))
    .map((filename) => ({
      filename,
      sha: after.get(filename),
      status: statusIn(filename),
    }));
  return { ...change, files: [...change.files, ...rest] };
}
