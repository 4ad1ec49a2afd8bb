// Whole manifests inside other data, as a custom resource or a chart's values may have them.
import { childrenOf, type FieldPath, valueAt } from "../model/field-path.ts";
import { asObject, type Json } from "../model/json.ts";
import { ignoringFailure } from "../model/problem.ts";
import { isKubeObject, type Origin, refOf, type Resource } from "../model/resource.ts";
import { mergedValues, type Values, valuesInText } from "./helm/values.ts";
import { looksLikeManifest } from "./manifests.ts";
import { originUnder } from "./steps.ts";

/** The outermost ones in a value, also as YAML in a string. `originAt` leads to a part of the value. */
export function objectsIn(
  value: Json | undefined,
  originAt: (path: FieldPath) => Origin,
  path: FieldPath = [],
): Resource[] {
  if (isKubeObject(value) && refOf(value).name) return [{ object: value, origin: originAt(path) }];
  if (typeof value === "string") {
    const documents = looksLikeManifest(value) ? ignoringFailure(() => valuesInText(value, originAt(path))) : [];
    return (documents ?? [])
      .filter((each) => isKubeObject(each.value))
      .flatMap((each) => objectsIn(each.value, (at) => originUnder(each.origin, ...at)));
  }
  if (asObject(value).enabled === false) return [];
  return childrenOf(value).flatMap(([step, child]) => objectsIn(child, originAt, [...path, step]));
}

export function objectsInValues(layers: Values[]): Resource[] {
  const last = layers.at(-1);
  if (!last) return [];
  const originAt = (path: FieldPath): Origin => {
    const written = layers.findLast(({ value, setAt }) => !setAt && valueAt(value, path) !== undefined);
    return originUnder((written ?? last).origin, ...path);
  };
  return objectsIn(mergedValues(layers), originAt);
}
