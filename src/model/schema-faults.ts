import type { ErrorObject } from "ajv";
import { type FieldPath, formatPath, fromPointer } from "./field-path.ts";
import { isObject, type Json } from "./json.ts";
import { listOf, nearestWord } from "./wording.ts";

export interface SchemaFault {
  path: FieldPath;
  /** Follows the field's name in a sentence. */
  complaint: string;
}

export const describeFault = ({ path, complaint }: SchemaFault): string =>
  `${formatPath(path) || "The document"} ${complaint}`;

const TYPE_NAMES: Record<string, string> = {
  array: "a list",
  object: "a mapping",
  string: "a string",
  integer: "a whole number",
  number: "a number",
  boolean: "true or false",
};

function describeValue(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  return isObject(value) ? "a mapping" : JSON.stringify(value);
}

function remedyForKey(key: string, known: string[]): string {
  const meant = nearestWord(key, known);
  if (meant) return `Did you mean "${meant}"?`;
  return known.length > 0 ? `Use ${listOf(known, "or")}.` : "Remove it.";
}

/** The complaints that every kind of schema has. */
export const complaints = {
  missing: (): string => "is missing. Add it.",
  notAllowed(value: unknown, allowed: Json[]): string {
    const choices = allowed.map((each) => JSON.stringify(each));
    return `is ${describeValue(value)}, which is not allowed. Use ${listOf(choices, "or")}.`;
  },
  type(value: unknown, wanted: string): string {
    const quotable = wanted === TYPE_NAMES.string && typeof value !== "object";
    return `must be ${wanted}, not ${describeValue(value)}. ${quotable ? "Put it in quotes." : "Change its value."}`;
  },
  /** For objects with too many fields to list. */
  unknownField(key: string, known: string[]): string {
    const meant = nearestWord(key, known);
    return `is not a known field. ${meant ? `Did you mean "${meant}"?` : "Move it to where it belongs, or remove it."}`;
  },
};

/** Puts one of ajv's errors into words, with a remedy. */
export function explain(error: ErrorObject, data: Json): SchemaFault {
  const path = fromPointer(data, error.instancePath);
  const params = error.params as Record<string, unknown>;
  const given = describeValue(error.data);
  const fault = (complaint: string, key?: unknown) => ({
    path: typeof key === "string" ? [...path, key] : path,
    complaint,
  });
  switch (error.keyword) {
    case "additionalProperties": {
      const known = Object.keys((error.parentSchema?.properties as object | undefined) ?? {});
      const remedy = remedyForKey(String(params.additionalProperty), known);
      return fault(`is not a known key. ${remedy}`, params.additionalProperty);
    }
    case "required":
      return fault(complaints.missing(), params.missingProperty);
    case "enum":
      return fault(complaints.notAllowed(error.data, params.allowedValues as Json[]));
    case "type": {
      const types = [params.type as string | string[]].flat().map((type) => TYPE_NAMES[type] ?? type);
      return fault(complaints.type(error.data, listOf(types, "or")));
    }
    default:
      return fault(`is ${given}, but ${error.message}. Change its value.`);
  }
}
