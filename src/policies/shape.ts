import type { Cache } from "../files/cache.ts";
import { digestOf } from "../model/digest.ts";
import { changed, descendants, type FieldPath } from "../model/field-path.ts";
import { isCollection, type Json } from "../model/json.ts";
import { problemAt, ProblemError } from "../model/problem.ts";
import { nameOf, type Resource } from "../model/resource.ts";
import { describeFault } from "../model/schema-faults.ts";
import { type Schema, validate } from "../model/schema.ts";

export function refusal({ object, origin }: Resource, path: FieldPath, message: string): ProblemError {
  return new ProblemError(problemAt(origin, path, `${object.kind} ${nameOf(object)}: ${message}`));
}

const hasNull = (value: unknown): boolean =>
  value === null || (isCollection(value) && Object.values(value).some(hasNull));

/** The API server drops a field that is null, unless its schema allows null. */
export function withoutNulls<Value extends Json>(
  value: Value,
  keep: (path: FieldPath) => boolean = () => false,
): Value {
  if (!hasNull(value)) return value;
  const nulls = [...descendants(value)].filter(
    ([path, child]) => child === null && typeof path.at(-1) === "string" && !keep(path),
  );
  return nulls.reduce((rest, [path]) => changed(rest, { path }), value);
}

/**
 * A copy of `data`, which sits at `root` in the resource, with the schema's defaults; or a refusal of the resource.
 * Compiling schemas is most of a small run, so a pass is cached.
 */
export function conform<Shape>(
  resource: Resource,
  schema: Schema,
  data: Json,
  cache: Cache,
  root: FieldPath = [],
): Shape {
  const key = `valid-${digestOf(schema, data)}`;
  const known = cache.getJson<Shape>(key);
  if (known !== undefined) return known;
  const copy = JSON.parse(JSON.stringify(data)) as Json;
  const faults = validate(schema, copy).map((fault) => ({ ...fault, path: [...root, ...fault.path] }));
  if (faults.length > 0) {
    throw new ProblemError(...faults.flatMap((fault) => refusal(resource, fault.path, describeFault(fault)).problems));
  }
  cache.putJson(key, copy);
  return copy as Shape;
}
