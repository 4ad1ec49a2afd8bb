import { existingPart, type FieldPath, formatPath } from "../model/field-path.ts";
import type { Json } from "../model/json.ts";
import type { Gap } from "../model/report.ts";
import type { Resource } from "../model/resource.ts";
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

/** The lines to add under the deepest parent that the manifest has. */
export function gapOf(way: Way, { blanks = [] }: Cause, { object }: Resource): Gap | undefined {
  const lines: string[] = [];
  const names = blanks.map((blank, index) => {
    const path = writtenPath(way, blank.path);
    const start = Math.min(existingPart(object, path).length, path.length - 1);
    // The blanks of one violation are in one parent.
    for (let depth = index === 0 ? start : path.length - 1; depth < path.length; depth++) {
      const step = path[depth] ?? "";
      const head = typeof step === "number" ? "-" : `${yamlScalar(step)}:`;
      lines.push(`${"  ".repeat(depth - start)}${head}${depth === path.length - 1 ? ` ${hintOf(blank)}` : ""}`);
    }
    return nameOfField(object, path);
  });
  return lines.length > 0 ? { description: `Add ${listOf(names)}`, lines } : undefined;
}
