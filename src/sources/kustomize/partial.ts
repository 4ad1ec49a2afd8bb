import type { Tree } from "../../files/tree.ts";
import { sum } from "../../model/collections.ts";
import { asList, asObject, type JsonObject, sizeOf } from "../../model/json.ts";
import { nameOf } from "../../model/resource.ts";
import type { Kustomization } from "./kustomization.ts";
import { patchesOf } from "./patches.ts";
import type { Obstacle } from "./references.ts";

/**
 * A kustomization's fields without the entries that cannot be built. What a patch or a replacement aims at may be
 * gone with them, so each patch gets a target, which need not match anything.
 */
export function withoutObstacles(tree: Tree, layer: Kustomization, obstacles: Obstacle[]): JsonObject {
  const fields = { ...layer.fields };
  for (const field of new Set(obstacles.map(({ at }) => String(at[0])))) {
    const isObstacle = (index: number) => obstacles.some(({ at }) => at[0] === field && at[1] === index);
    fields[field] = asList(fields[field]).filter((_entry, index) => !isObstacle(index));
  }
  const { patchesStrategicMerge, patchesJson6902, ...rest } = fields;
  const patches = patchesOf(tree, { ...layer, fields }).map(({ value, target }) => ({
    patch: JSON.stringify(value),
    target: target ?? { kind: asObject(value).kind, name: nameOf(asObject(value)) },
  }));
  // Kustomize refuses a kustomization that is empty, but not one that has this.
  return { ...rest, patches, buildMetadata: rest.buildMetadata ?? ["originAnnotations"] };
}

const MAKING = ["generators", "configMapGenerator", "secretGenerator", "helmCharts"];

/** Whether any layer names more than other layers. `edited` has their fields, where those are not their own. */
export const hasLocalResources = (layers: Kustomization[], edited?: Map<string, JsonObject>): boolean =>
  layers.some(({ file, fields: own, includes }) => {
    const fields = edited?.get(file) ?? own;
    const entries = sum(["resources", "bases", "components"].map((key) => sizeOf(fields[key])));
    return entries > includes.length || MAKING.some((key) => sizeOf(fields[key]) > 0);
  });
