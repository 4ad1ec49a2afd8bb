import path from "node:path";
import { type FileContents, SUBMODULE_MODE } from "../files/git.ts";
import { foldersAbove } from "../files/paths.ts";
import type { Tree } from "../files/tree.ts";
import { ignoringFailure } from "../model/problem.ts";
import { KUSTOMIZATION_NAMES } from "../sources/kustomize/references.ts";
import { blobId } from "./blobs.ts";
import type { ChangedFile, ChangedFiles } from "./changed-files.ts";
import { patched } from "./diff.ts";
import type { Trees } from "./trees.ts";

/** The changed files' contents, by their path from the folder of the run. */
export interface ChangeContents {
  /** To lay over the checkout where it lacks the change. */
  head: FileContents;
  base: FileContents;
  /** The head commit's version of the files that differ in the checkout, as they do in a merge. */
  shifted: Map<string, Buffer>;
}

export interface Store {
  trees: Trees;
  blobs: (ids: string[]) => Promise<Map<string, Buffer>>;
}

const NOTHING = Buffer.alloc(0);
const MAY_MATTER = /\.(ya?ml|json|rego|tpl|env|properties)$|(^|\/)(Kustomization|Chart\.lock)$/i;
const RENDERED_FROM = ["Chart.yaml", ...KUSTOMIZATION_NAMES];

/** Whether a file can bear on the verdict: by its name, or because a kustomization or a chart lies above it. */
export const canMatter = (file: string, exists: (file: string) => boolean): boolean =>
  MAY_MATTER.test(file) ||
  foldersAbove(file).some((folder) => RENDERED_FROM.some((name) => exists(path.posix.join(folder, name))));

/** A path from the top of the repository, from the folder of the run instead. */
export const localPath = (prefix: string, filename: string): string =>
  path.posix.relative(`/${prefix}`, `/${filename}`);

/**
 * The default checkout has neither the head commit nor the merge base, and may have no credentials to fetch them.
 * Most contents follow from the checkout and the patches; the rest are fetched, all at once.
 */
export async function contentsOf(
  store: Store,
  change: ChangedFiles,
  { tree, prefix, hasChange }: { tree: Tree; prefix: string; hasChange: boolean },
): Promise<ChangeContents> {
  const local = (filename: string) => localPath(prefix, filename);
  const listed = new Set(change.files.map(({ filename }) => filename));
  const matters = (filename: string) =>
    canMatter(filename, (each) => listed.has(each) || tree.kindOf(local(each)) !== undefined);
  const versions = change.files.map((file) => {
    const onDisk = ignoringFailure(() => tree.read(local(file.filename)));
    return { file, onDisk, head: file.status === "removed" ? undefined : redone(file, onDisk) };
  });

  const lacking = versions.filter(
    ({ file, head }) => !head && file.status !== "removed" && !isSubmodule(file) && matters(file.filename),
  );
  const heads = await store.blobs(lacking.flatMap(({ file }) => file.sha ?? []));
  for (const each of lacking) {
    each.head = heads.get(each.file.sha ?? "");
    if (!each.head && !(hasChange && each.onDisk)) throw new Error(`it names no content for ${each.file.filename}`);
  }

  const contents: ChangeContents = { head: new Map(), base: new Map(), shifted: new Map() };
  const wanted = new Map<string, string>();
  for (const { file, onDisk, head } of versions) {
    const { filename, status, previous_filename: previous } = file;
    const name = local(filename);
    if (!hasChange || (head && !tree.kindOf(name))) contents.head.set(name, head ?? null);
    else if (head && onDisk && head !== onDisk) contents.shifted.set(name, head);

    if (!contents.base.has(name)) contents.base.set(name, null);
    if (status === "added" || status === "copied") continue;
    const oldName = status === "renamed" && previous ? previous : filename;
    if (oldName !== filename && !hasChange && !listed.has(oldName)) contents.head.set(local(oldName), null);
    const undone = head || status === "removed" ? patched(head ?? NOTHING, file.patch, "back") : undefined;
    contents.base.set(local(oldName), undone ?? NOTHING);
    if (undone || !matters(oldName)) continue;
    // GitHub may count no changes in a renamed file that has some, so only the hashes tell.
    const earlier = (await store.trees.of(await change.base())).get(oldName);
    if (head && earlier?.id === file.sha) contents.base.set(local(oldName), head);
    else if (earlier && earlier.mode !== SUBMODULE_MODE) wanted.set(local(oldName), earlier.id);
  }
  const bases = await store.blobs([...wanted.values()]);
  for (const [name, id] of wanted) contents.base.set(name, bases.get(id) ?? NOTHING);
  return contents;
}

const isSubmodule = (file: ChangedFile) => file.isSubmodule ?? /^\+Subproject commit \w+$/m.test(file.patch ?? "");

/** The head's version of the file, if the checkout has it or the patch leads there. */
function redone({ sha, patch }: ChangedFile, onDisk?: Buffer): Buffer | undefined {
  if (onDisk && blobId(onDisk) === sha) return onDisk;
  const rebuilt = patched(onDisk ?? NOTHING, patch, "forward");
  return rebuilt && blobId(rebuilt) === sha ? rebuilt : undefined;
}
