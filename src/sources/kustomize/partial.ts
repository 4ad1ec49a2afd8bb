import type { Tree } from "../../files/tree.ts";
import { sum, unique } from "../../model/collections.ts";
import { valueAt } from "../../model/field-path.ts";
import { asObject, sizeOf } from "../../model/json.ts";
import { type Problem, ProblemError } from "../../model/problem.ts";
import { nameOf } from "../../model/resource.ts";
import type { Kustomization } from "./kustomization.ts";
import { inputsOf, layersOf } from "./layers.ts";
import { patchesOf } from "./patches.ts";
import { ENTRY_FIELDS, type Obstacle } from "./references.ts";

/**
 * A kustomization without the entries that cannot be built. What a patch or a replacement aims at may be
 * gone with them, so each patch gets a target, which need not match anything.
 */
export function withoutObstacles(tree: Tree, layer: Kustomization, obstacles: Obstacle[]): Kustomization {
  const fields = { ...layer.fields };
  for (const field of new Set(obstacles.map(({ at }) => String(at[0])))) {
    const isObstacle = (index: number) => obstacles.some(({ at }) => at[0] === field && at[1] === index);
    const entries = fields[field];
    fields[field] = Array.isArray(entries) ? entries.filter((_entry, index) => !isObstacle(index)) : undefined;
  }
  // Those of patchesJson6902 have a target already, and Kustomize applies them later than the others.
  const { patchesStrategicMerge, ...rest } = fields;
  const unread: Problem[] = [];
  const patches = patchesOf(tree, { ...layer, fields: { ...fields, patchesJson6902: [] } }, unread).map(
    ({ value, target, at: [field = "", index = 0] }) => ({
      patch: JSON.stringify(value),
      target: target ?? { kind: asObject(value).kind, name: nameOf(asObject(value)) },
      options: valueAt(fields, [field, index, "options"]),
    }),
  );
  if (unread.length > 0) throw new ProblemError(...unread);
  return { ...layer, fields: { ...rest, patches } };
}

const MAKING = ["generators", "configMapGenerator", "secretGenerator", "helmCharts"];

/** The fields whose entries change no object of another entry. */
const ADDING = ["resources", "bases", "validators", "openapi", ...MAKING];

/** The files whose objects a left-out Component, patch or transformer of the layer could have changed. */
export function filesAlteredBy(
  tree: Tree,
  layer: Kustomization,
  obstacles: Obstacle[],
  all: Kustomization[],
): string[] {
  if (obstacles.every(({ at }) => ADDING.includes(String(at[0])))) return [];
  // A Component changes the objects of the layer that includes it.
  const holders = new Set([layer]);
  for (const { fields, file } of holders)
    if (fields.kind === "Component") for (const each of all) if (each.includes.includes(file)) holders.add(each);
  return unique([...holders].flatMap((each) => inputsOf(layersOf(tree, each))));
}

/** Whether any layer names more than other layers. */
export const hasLocalResources = (layers: Kustomization[]): boolean =>
  layers.some(
    ({ fields, includes }) =>
      sum(ENTRY_FIELDS.map((key) => sizeOf(fields[key]))) > includes.length ||
      MAKING.some((key) => sizeOf(fields[key]) > 0),
  );
