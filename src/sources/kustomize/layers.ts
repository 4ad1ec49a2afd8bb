import type { Tree } from "../../files/tree.ts";
import { remember, unique } from "../../model/collections.ts";
import { type Kustomization, readKustomization } from "./kustomization.ts";

const byTree = new WeakMap<Tree, Map<string, Kustomization | undefined>>();

export const kustomizationAt = (tree: Tree, file: string): Kustomization | undefined =>
  remember(
    remember(byTree, tree, () => new Map<string, Kustomization | undefined>()),
    file,
    () => unedited(tree, file) ?? readKustomization(tree, file),
  );

/** From now on, these stand for the tree's files of the same paths. */
export function replaceKustomizations(tree: Tree, replacements: Kustomization[]): void {
  byTree.set(tree, new Map(replacements.map((each) => [each.file, each])));
}

/** A base, or a version with fixes, shares most kustomizations with the one that it was made from. */
function unedited({ edited }: Tree, file: string): Kustomization | undefined {
  const same = edited && !edited.files.has(file) ? kustomizationAt(edited.from, file) : undefined;
  return same?.files.some((each) => edited?.files.has(each)) ? undefined : same;
}

/** From the outermost inwards, and the later of two siblings first: the order in which they override each other. */
export function layersOf(tree: Tree, outer: Kustomization, seen = new Set<string>()): Kustomization[] {
  if (seen.has(outer.file)) return [];
  seen.add(outer.file);
  const inner = outer.includes.toReversed().flatMap((file) => kustomizationAt(tree, file) ?? []);
  return [outer, ...inner.flatMap((each) => layersOf(tree, each, seen))];
}

export const inputsOf = (layers: Kustomization[]): string[] =>
  unique(layers.flatMap(({ file, files }) => [file, ...files]));
