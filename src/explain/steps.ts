import { isDeepStrictEqual } from "node:util";
import { unique } from "../model/collections.ts";
import { childOf, childrenOf, type FieldPath, formatPath } from "../model/field-path.ts";
import { isCollection, type Json } from "../model/json.ts";
import type { KubeObject } from "../model/resource.ts";
import type { Way } from "../model/way.ts";
import type { Difference, Step } from "./explanation.ts";

/** Of a Secret, only that a value changed is told. */
export function differencesBetween(before: KubeObject, after: KubeObject): Difference[] {
  const shown = (value: Json | undefined, [field, , key]: FieldPath) =>
    after.kind === "Secret" &&
    value !== undefined &&
    (field === "data" || field === "stringData" || String(key).includes("last-applied"))
      ? "(hidden)"
      : value;
  const visit = (one: Json | undefined, other: Json | undefined, path: FieldPath): Difference[] => {
    if (isDeepStrictEqual(one, other)) return [];
    const opens = (value: Json | undefined) => isCollection(value) || (value === undefined && path[0] === "metadata");
    if (!opens(one) || !opens(other))
      return [{ field: formatPath(path), before: shown(one, path), after: shown(other, path) }];
    const keys = unique([...childrenOf(one), ...childrenOf(other)].map(([key]) => key));
    return keys.flatMap((key) => visit(childOf(one, key), childOf(other, key), [...path, key]));
  };
  // These are stand-ins, and the same for every object.
  return visit(before, after, []).filter(({ field }) => !/^metadata\.(uid|creationTimestamp)$/.test(field));
}

/** The steps that changed the object, from its source or, for a child, from when it was made. */
export function stepsOf({ object, last }: Way): Step[] {
  if (!last || last.from.object.kind !== object.kind) return [];
  const [earlier, differences] = [stepsOf(last.from), differencesBetween(last.from.object, object)];
  const previous = earlier.at(-1);
  if (previous?.by === last.by)
    return [...earlier.slice(0, -1), { by: last.by, differences: [...previous.differences, ...differences] }];
  return differences.length > 0 ? [...earlier, { by: last.by, differences }] : earlier;
}
