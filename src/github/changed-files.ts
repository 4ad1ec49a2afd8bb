// GitHub's own list of a pull request's files. Its patches say which lines can take a comment.
import { unique } from "../model/collections.ts";
import { type GitHub, isDiffTooSlow, isUncertain, statusOf } from "./client.ts";
import type { PullRequestEvent } from "./event.ts";

/** Paths are from the top of the repository. */
export interface ChangedFile {
  filename: string;
  status: string;
  /** Of its blob in the head commit. */
  sha?: string | null;
  previous_filename?: string;
  patch?: string;
}

const PAGE = 100;
// GitHub cuts the list short there, without a word.
const MOST_PAGES = 30;

/** GitHub works out the size of the diff for this, and may refuse for good. The run then takes itself for the newest. */
export async function hasMovedOn(github: GitHub, { number, head }: PullRequestEvent): Promise<boolean> {
  try {
    return (await github.octokit.rest.pulls.get({ ...github.repo, pull_number: number })).data.head.sha !== head;
  } catch (error) {
    if (statusOf(error) === 422 || isUncertain(error)) return false;
    throw error;
  }
}

/**
 * The changed files, with GitHub's entries for the `wanted` ones as far as it has them. The list is sorted as `files`
 * are, so the pages on which those should be are read first.
 */
export async function withPatches(
  { octokit, repo }: GitHub,
  { number }: PullRequestEvent,
  files: ChangedFile[],
  wanted: ReadonlySet<string>,
): Promise<ChangedFile[]> {
  const pageOf = (index: number) => Math.min(MOST_PAGES, Math.floor(index / PAGE) + 1);
  const lacking = new Set(files.map(({ filename }) => filename).filter((name) => wanted.has(name)));
  const likely = files.flatMap(({ filename }, index) => (lacking.has(filename) ? pageOf(index) : []));
  const listed: ChangedFile[] = [];
  for (const page of unique([...likely, ...files.map((_file, index) => pageOf(index))])) {
    if (lacking.size === 0) break;
    const reply = await octokit.rest.pulls
      .listFiles({ ...repo, pull_number: number, per_page: PAGE, page })
      .catch((error: unknown) => {
        if (!isDiffTooSlow(error)) throw error;
      });
    if (!reply) break;
    listed.push(...reply.data);
    for (const name of reply.data.flatMap(namesOf)) lacking.delete(name);
  }
  const names = new Set(listed.flatMap(namesOf));
  return [...listed, ...files.filter(({ filename }) => !names.has(filename))];
}

const namesOf = ({ filename, status, previous_filename: previous }: ChangedFile) =>
  status === "renamed" && previous ? [filename, previous] : [filename];
