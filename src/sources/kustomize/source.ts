import type { CheckOptions } from "../../config/types.ts";
import type { Tree } from "../../files/tree.ts";
import { pathMatcher } from "../../model/globs.ts";
import type { Fetchers } from "../remote.ts";
import type { Discovery } from "../source.ts";
import { contentsOf } from "./contents.ts";
import type { Kustomization } from "./kustomization.ts";
import { inputsOf, kustomizationAt, layersOf } from "./layers.ts";
import { KUSTOMIZATION_NAMES } from "./references.ts";

export const isKustomizationFile = (file: string): boolean =>
  KUSTOMIZATION_NAMES.includes(file.slice(file.lastIndexOf("/") + 1));

/**
 * The kustomizations among `files` that no other one includes or that an environment names, and all the files that
 * any of them uses.
 */
export function findKustomizations(tree: Tree, files: string[], options: CheckOptions & Fetchers): Discovery {
  const all = files.filter(isKustomizationFile).flatMap((file) => kustomizationAt(tree, file) ?? []);
  const layers = new Map(all.map((each) => [each, layersOf(tree, each)]));
  const included = new Set([...layers.values()].flatMap((each) => each.slice(1)));
  const isExcluded = pathMatcher(options.exclude);
  const includedByChecked = new Set([...layers].flatMap(([{ file }, each]) => (isExcluded(file) ? [] : each.slice(1))));
  const isOrphan = (each: Kustomization) =>
    included.has(each) && !includedByChecked.has(each) && !isExcluded(each.file);
  const includesItself = (each: Kustomization) =>
    layers.get(each)?.some(({ includes }) => includes.includes(each.file));
  const named = options.environments.map(({ paths }) => paths);
  const isNamed = ({ folder, file }: Kustomization, paths: string[]) => paths.includes(folder) || paths.includes(file);
  // An environment that lists a base beside its overlay deploys the overlay.
  const isDeployed = (each: Kustomization) =>
    named.some(
      (paths) =>
        isNamed(each, paths) &&
        !all.some((other) => other !== each && isNamed(other, paths) && layers.get(other)?.includes(each)),
    );
  const roots = all.filter(
    (each) =>
      ((!included.has(each) || isOrphan(each) || isDeployed(each)) && each.fields.kind !== "Component") ||
      includesItself(each),
  );
  return {
    claimed: [...layers.values()].flatMap(inputsOf),
    sources: roots.map((root) => ({
      file: root.file,
      id: root.file,
      rendered: true,
      standsIn: isOrphan(root) && !isDeployed(root),
      target: root.folder,
      inputs: inputsOf(layers.get(root) ?? []),
      ...contentsOf(tree, layers.get(root) ?? [root], options),
    })),
  };
}
