import type { Tree } from "../../files/tree.ts";
import { remember, unique } from "../../model/collections.ts";
import { type Kustomization, readKustomization } from "./kustomization.ts";

const byTree = new WeakMap<Tree, Map<string, Kustomization | undefined>>();

export const kustomizationAt = (tree: Tree, file: string): Kustomization | undefined =>
  remember(
    remember(byTree, tree, () => new Map<string, Kustomization | undefined>()),
    file,
    () => readKustomization(tree, file),
  );

/** From the outermost inwards, and the later of two siblings first: the order in which they override each other. */
export function layersOf(tree: Tree, outer: Kustomization, seen = new Set<string>()): Kustomization[] {
  if (seen.has(outer.file)) return [];
  seen.add(outer.file);
  const inner = outer.includes.toReversed().flatMap((file) => kustomizationAt(tree, file) ?? []);
  return [outer, ...inner.flatMap((each) => layersOf(tree, each, seen))];
}

export const inputsOf = (layers: Kustomization[]): string[] =>
  unique(layers.flatMap(({ file, files }) => [file, ...files]));
