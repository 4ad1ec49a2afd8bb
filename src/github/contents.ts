// The two versions of a change, as files to lay over whichever commit is checked out.
import path from "node:path";
import { type FileContents, type GitEntry, SUBMODULE_MODE } from "../files/git.ts";
import { foldersAbove } from "../files/paths.ts";
import type { Tree } from "../files/tree.ts";
import { unique } from "../model/collections.ts";
import { ignoringFailure } from "../model/problem.ts";
import { KUSTOMIZATION_NAMES } from "../sources/kustomize/references.ts";
import { blobId } from "./blobs.ts";
import type { ChangedFile } from "./changed-files.ts";
import { mergedText } from "./diff.ts";
import type { Span } from "./history.ts";
import type { Entries, Trees } from "./trees.ts";

/** Contents are by their path from the folder of the run. */
export interface ChangeContents {
  /** In order, and without patches. */
  files: ChangedFile[];
  /** To lay over the checkout, where that is not the changed version. */
  head: FileContents;
  /** What the changed files held before. */
  base: FileContents;
  /** The head commit's version of the changed files that the target branch has edited too. */
  shifted: Map<string, Buffer>;
}

export interface Store {
  trees: Trees;
  /** Those that are only `welcome` are left out if they would take a request each. */
  blobs: (needed: string[], welcome?: string[]) => Promise<Map<string, Buffer>>;
}

interface OnDisk {
  tree: Tree;
  prefix: string;
  /** None if it is not known, or is another repository's. */
  commit?: string;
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

export const differing = (one: Entries, other: Entries): string[] =>
  unique([...one.keys(), ...other.keys()])
    .filter((file) => one.get(file)?.id !== other.get(file)?.id)
    .sort();

function statusIn(before: Entries, after: Entries, file: string): string {
  if (!before.has(file)) return "added";
  return after.has(file) ? "modified" : "removed";
}

/**
 * The default checkout has one commit, and may have no credentials to fetch more. The trees say which blobs differ,
 * and those that are not on disk are fetched all at once. `head` is the commit that comments refer to.
 */
export async function contentsOf(store: Store, span: Span, head: string, disk: OnDisk): Promise<ChangeContents> {
  const { trees } = store;
  const [from, to, atHead] = [await trees.of(span.from), await trees.of(span.to), await trees.of(head)];
  const before = await trees.of(span.onto ?? span.from);
  const checkedOut = disk.commit === undefined ? undefined : await trees.of(disk.commit);
  const changed = differing(from, to);
  const after = new Map(before);
  for (const file of changed) {
    const entry = to.get(file);
    if (entry) after.set(file, entry);
    else after.delete(file);
  }

  const local = (file: string) => localPath(disk.prefix, file);
  const matters = (file: string) => canMatter(file, (each) => after.has(each) || before.has(each));
  const isEditedTwice = (file: string) =>
    [from, to].every((side) => side.has(file) && before.has(file) && side.get(file)?.id !== before.get(file)?.id);
  const isOnDisk = (file: string) =>
    checkedOut !== undefined &&
    checkedOut.get(file)?.id === after.get(file)?.id &&
    (!after.has(file) || disk.tree.kindOf(local(file)) !== undefined);
  const laid = unique([
    ...changed.filter((file) => !isOnDisk(file) || isEditedTwice(file)),
    ...differing(checkedOut ?? after, after).filter(matters),
  ]).filter((file) => after.get(file)?.mode !== SUBMODULE_MODE);
  const twice = changed.filter(isEditedTwice);
  const shifted = changed.filter((file) => atHead.has(file) && atHead.get(file)?.id !== after.get(file)?.id);

  // The checkout of the target branch has the earlier versions.
  const onDisk = (file: string) => {
    const content = checkedOut?.get(file)?.id === before.get(file)?.id && readable(disk.tree, local(file));
    return content && blobId(content) === before.get(file)?.id ? content : undefined;
  };
  const earlier = new Map(changed.map((file) => [file, onDisk(file)]));
  const wanted = [
    ...changed.flatMap((file) => (earlier.get(file) ? [] : { file, entry: before.get(file) })),
    ...laid.map((file) => ({ file, entry: after.get(file) })),
    ...twice.map((file) => ({ file, entry: from.get(file) })),
    ...shifted.map((file) => ({ file, entry: atHead.get(file) })),
  ];
  const idsOf = (some: typeof wanted) =>
    some.flatMap(({ entry }) => (entry && entry.mode !== SUBMODULE_MODE ? entry.id : []));
  const blobs = await store.blobs(idsOf(wanted.filter(({ file }) => matters(file))), idsOf(wanted));
  const contentOf = (entry?: GitEntry) => (entry ? (blobs.get(entry.id) ?? NOTHING) : null);
  const baseOf = (file: string) => earlier.get(file) ?? contentOf(before.get(file));

  const contents: ChangeContents = {
    files: changed.map((filename) => ({
      filename,
      status: statusIn(from, to, filename),
      sha: atHead.get(filename)?.id,
    })),
    head: new Map(laid.map((file) => [local(file), contentOf(after.get(file))])),
    base: new Map(changed.map((file) => [local(file), baseOf(file)])),
    shifted: new Map(shifted.map((file) => [local(file), contentOf(atHead.get(file)) ?? NOTHING])),
  };
  for (const file of twice) {
    const own = contentOf(to.get(file)) ?? NOTHING;
    const merged = mergedText(contentOf(from.get(file)) ?? NOTHING, own, baseOf(file) ?? NOTHING);
    if (!merged) continue;
    contents.head.set(local(file), merged);
    contents.shifted.set(local(file), own);
  }
  return contents;
}

const readable = (tree: Tree, file: string) => ignoringFailure(() => tree.read(file));
