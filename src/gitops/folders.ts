import path from "node:path";
import { foldersAbove } from "../files/paths.ts";
import type { Tree } from "../files/tree.ts";
import type { FieldPath } from "../model/field-path.ts";
import type { BuildOptions } from "../sources/kustomize/build.ts";
import { editedBuild, type Edits } from "../sources/kustomize/edited.ts";
import type { Kustomization } from "../sources/kustomize/kustomization.ts";
import { fileSource } from "../sources/source.ts";
import { type Applier, type Context, doubt, fault, type Part } from "./applier.ts";
import { aroundBlank } from "./blanks.ts";

/** A path from the top of the repository, as reports spell it. */
export function fromTop(tree: Tree, written: string): string {
  const inside = path.posix.join("/", written).replace(/^\/|\/$/g, "") || ".";
  const { disk } = tree;
  if (disk.top === disk.root) return inside;
  const [first = "", located] = [inside.split("/")[0], disk.relative(path.join(disk.top, inside))];
  // The folder of the run may be a copy of a whole repository.
  return tree.kindOf(first) && !tree.kindOf(disk.relative(path.join(disk.top, first))) ? inside : located;
}

/**
 * An OCI artifact or a bucket may be made of a subfolder, and its paths then start there. Gives the path from the top
 * of the repository, if a folder above `file` has it and the top does not.
 */
export function inArtifact(tree: Tree, file: string, written: string): string {
  const isFolder = (each: string) => tree.kindOf(fromTop(tree, each)) === "directory";
  if (isFolder(written)) return written;
  const top = fromTop(tree, ".");
  const below = foldersAbove(file).map((folder) => path.posix.join(path.posix.relative(top, folder), written));
  return below.find(isFolder) ?? written;
}

export interface Address {
  address?: string;
  /** A branch or a tag. */
  revision?: string;
}

/** The folder that an applier names at `at`, or why it cannot be followed. */
export function localFolder(
  context: Context,
  applier: Applier,
  { address, revision }: Address,
  written: string,
  at: FieldPath,
): string {
  const folder = fromTop(context.tree, written);
  if (/\$\{|\{\{/.test(written) || (aroundBlank(applier, written) && !context.tree.kindOf(folder)))
    throw doubt(
      applier,
      at,
      `its path ${written} has a value that is not in the repository, so what it applies was not checked.`,
    );
  if (!context.isLocal(address, folder))
    throw doubt(
      applier,
      at,
      `its source${address ? ` ${address}` : ""} is remote, so what it applies was not checked. Check it in its own repository.`,
    );
  const isHere = context.tree.kindOf(folder) === "directory";
  if (!/^(HEAD|main|master|)$/.test(revision ?? "") && (!isHere || folder === fromTop(context.tree, ".")))
    throw doubt(
      applier,
      at,
      `it follows ${revision}, which has other files than this branch, so what it applies was not checked. Check it there.`,
    );
  if (!isHere) throw fault(applier, at, `its path ${written} is not a folder here. Correct the path.`);
  return folder;
}

export function filePart({ tree, cache }: Context, file: string): Part {
  const source = fileSource(tree, file, cache);
  return { ...source, offered: source };
}

export function kustomizationPart(
  { tree, options, fetcher }: Pick<Context, "tree" | "fetcher"> & { options: BuildOptions },
  kustomization: Kustomization,
  edits: Edits,
): Part {
  const built = editedBuild(tree, kustomization, edits, { ...options, fetcher });
  return { ...built, file: kustomization.file, rendered: true, target: kustomization.folder, offered: built };
}
