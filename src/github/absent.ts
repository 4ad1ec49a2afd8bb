import { type FileContents, isPlainFile } from "../files/git.ts";
import { pathMatcher } from "../model/globs.ts";
import { failure } from "../model/problem.ts";
import type { Checkout } from "./checkout.ts";
import { canMatter, localPath, type Store } from "./contents.ts";

const MOST_FILES = 5000;

/** The files of the checked-out commit that can matter and are not on disk, as in a sparse checkout or an archive. */
export async function absentFiles(
  store: Store,
  { disk, git, prefix }: Checkout,
  commit: string | undefined,
  exclude: string[],
): Promise<FileContents> {
  if (commit === undefined || git?.isSparse() === false) return new Map();
  const entries = await store.trees.of(commit);
  const isExcluded = pathMatcher(exclude);
  const absent = [...entries]
    .filter(([file, entry]) => file.startsWith(prefix) && isPlainFile(entry))
    .filter(([file]) => canMatter(file, (each) => entries.has(each)))
    .map(([file, { id }]) => ({ file: localPath(prefix, file), id }))
    .filter(({ file }) => !disk.kindOf(file) && !isExcluded(file));
  if (absent.length > MOST_FILES)
    throw failure(
      `The checkout lacks ${absent.length} files that may be manifests or policies, which is too many to fetch, so nothing was checked. Check them out, or narrow the step with working-directory or exclude.`,
    );
  const blobs = await store.blobs(absent.map(({ id }) => id));
  return new Map(absent.map(({ file, id }) => [file, blobs.get(id) ?? null]));
}
