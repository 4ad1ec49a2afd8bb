import { existingPart, type FieldPath, formatPath, startsWith, valueAt } from "../model/field-path.ts";
import { isCollection, type Json } from "../model/json.ts";
import type { Gap } from "../model/report.ts";
import type { Addition, Resource } from "../model/resource.ts";
import { traceField, type Way } from "../model/way.ts";
import { listOf } from "../model/wording.ts";
import { yamlScalar } from "../yaml/write.ts";
import type { Cause } from "./cause.ts";
import type { Blank } from "./remedy.ts";

const MOST_LISTED = 8;

/** Where a field of the judged object would be written in the resource. */
export function writtenPath(way: Way, field: FieldPath): FieldPath {
  const { path, filled } = traceField(way, field);
  return [...path, ...(filled?.path ?? [])];
}

/** A field's own key, after those of the parents that the object lacks. */
export function nameOfField(object: Json, path: FieldPath): string {
  const own = path.findLastIndex((step) => typeof step === "string");
  return formatPath(path.slice(Math.min(own, existingPart(object, path).length)));
}

function hintOf({ allowed, pattern }: Blank): string {
  if (pattern !== undefined) return `<a value that matches ${pattern}>`;
  return allowed && allowed.length <= MOST_LISTED ? `<${listOf(allowed.map(yamlScalar), "or")}>` : "<fill in>";
}

/** The steps from the written parent to the field that has to be added, if one has. */
export function missingBelow(parent: FieldPath, way: Way, cause: Cause, { object }: Resource): FieldPath | undefined {
  const added = cause.blanks?.[0] ?? cause.remedy?.find(({ value }) => value !== undefined) ?? cause;
  const path = writtenPath(way, added.path);
  if (!startsWith(path, parent) || existingPart(object, path).length !== parent.length) return undefined;
  if (path.length > parent.length) return path.slice(parent.length);
  // It is not known what the collection lacks.
  const value = valueAt(object, parent);
  if (!cause.lacking || (value !== null && !isCollection(value))) return undefined;
  return [Array.isArray(value) ? value.length : UNKNOWN_KEY];
}

const UNKNOWN_KEY = "gatelint";

/** A field's path from the finding's line, in the manifest or in a chart's values. */
export function pathToAdd(object: Json, path: FieldPath, { keys }: Addition = {}): FieldPath {
  if (keys)
    return [...keys.slice(0, -1), ...(typeof path.at(-1) === "number" || keys.length === 0 ? keys : path).slice(-1)];
  return path.slice(Math.min(existingPart(object, path).length, path.length - 1));
}

/** The lines to add under the finding's line. */
export function gapOf(way: Way, { blanks = [] }: Cause, object: Json, addition?: Addition): Gap | undefined {
  const lines: string[] = [];
  const names = blanks.map((blank, index) => {
    const written = writtenPath(way, blank.path);
    const path = pathToAdd(object, written, addition);
    // The blanks of one violation are in one parent.
    for (let depth = index === 0 ? 0 : Math.max(0, path.length - 1); depth < path.length; depth++) {
      const step = path[depth] ?? "";
      const head = typeof step === "number" ? "-" : `${yamlScalar(step)}:`;
      lines.push(`${"  ".repeat(depth)}${head}${depth === path.length - 1 ? ` ${hintOf(blank)}` : ""}`);
    }
    return addition ? formatPath(path) : nameOfField(object, written);
  });
  return lines.length > 0 ? { description: `Add ${listOf(names)}`, lines } : undefined;
}
