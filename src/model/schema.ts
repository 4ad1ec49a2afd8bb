import type { ErrorObject, ValidateFunction } from "ajv";
import { once, remember } from "./collections.ts";
import { type FieldPath, formatPath, fromPointer } from "./field-path.ts";
import type { Json } from "./json.ts";
import { ajvPackage } from "./packages.ts";
import { re2 } from "./re2.ts";
import { listOf, nearestWord } from "./wording.ts";

export type Schema = Record<string, unknown>;

export interface SchemaFault {
  path: FieldPath;
  /** Follows the field's name in a sentence. */
  complaint: string;
}

export const describeFault = ({ path, complaint }: SchemaFault): string =>
  `${formatPath(path) || "The document"} ${complaint}`;

// Patterns come from policies: Go's syntax applies, and they must not be able to backtrack without end.
const regExp = Object.assign(
  (pattern: string) => {
    const expression = re2(pattern);
    return { test: (text: string) => expression.test(text), toString: () => pattern };
  },
  { code: "re2" },
);

const ajv = once(
  () =>
    new (ajvPackage().Ajv)({
      allErrors: true,
      verbose: true,
      useDefaults: true,
      ownProperties: true,
      strict: false,
      meta: false,
      validateSchema: false,
      validateFormats: false,
      logger: false,
      code: { regExp, optimize: false },
    }),
);

const validators = new WeakMap<Schema, ValidateFunction>();

/** Checks `data` against a JSON Schema, and fills in the schema's defaults in place. */
export function validate(schema: Schema, data: Json): SchemaFault[] {
  const check = remember(validators, schema, () => ajv().compile(schema));
  check(data);
  const insideAlternative = (error: ErrorObject) =>
    /\/(anyOf|oneOf)\/\d/.test(error.schemaPath) || error.keyword === "if";
  return (check.errors ?? []).filter((error) => !insideAlternative(error)).map((error) => explain(error, data));
}

const TYPE_NAMES: Record<string, string> = {
  array: "a list",
  object: "a mapping",
  string: "a string",
  integer: "a whole number",
  number: "a number",
  boolean: "true or false",
};

function explain(error: ErrorObject, data: Json): SchemaFault {
  const path = fromPointer(data, error.instancePath);
  const params = error.params as Record<string, unknown>;
  const given = Array.isArray(error.data)
    ? "a list"
    : error.data && typeof error.data === "object"
      ? "a mapping"
      : JSON.stringify(error.data);
  const fault = (complaint: string, key?: unknown) => ({
    path: typeof key === "string" ? [...path, key] : path,
    complaint,
  });
  switch (error.keyword) {
    case "additionalProperties": {
      const known = Object.keys((error.parentSchema?.properties as object | undefined) ?? {});
      const meant = nearestWord(String(params.additionalProperty), known);
      const remedy = meant ? `Did you mean "${meant}"?` : known.length ? `Use ${listOf(known, "or")}.` : "Remove it.";
      return fault(`is not a known key. ${remedy}`, params.additionalProperty);
    }
    case "required":
      return fault("is missing. Add it.", params.missingProperty);
    case "enum": {
      const allowed = (params.allowedValues as Json[]).map((value) => JSON.stringify(value));
      return fault(`is ${given}, which is not allowed. Use ${listOf(allowed, "or")}.`);
    }
    case "type": {
      const types = [params.type as string | string[]].flat().map((type) => TYPE_NAMES[type] ?? type);
      const quotable = params.type === "string" && typeof error.data !== "object";
      return fault(
        `must be ${listOf(types, "or")}, not ${given}. ${quotable ? "Put it in quotes." : "Change its value."}`,
      );
    }
    default:
      return fault(`is ${given}, but ${error.message}. Change its value.`);
  }
}

/** Shorthands for the schemas that gatelint writes itself. */
export const text: Schema = { type: "string" };
export const oneOf = (...values: readonly Json[]): Schema => ({ enum: values });
export const listOfType = (items: Schema, minItems = 0): Schema => ({
  type: "array",
  items,
  ...(minItems ? { minItems } : {}),
});
export const texts: Schema = listOfType(text);

export const openRecord = (properties: Record<string, Schema>, required: string[] = []): Schema => ({
  type: "object",
  properties,
  ...(required.length > 0 ? { required } : {}),
});

export const record = (properties: Record<string, Schema>, required?: string[]): Schema => ({
  ...openRecord(properties, required),
  additionalProperties: false,
});
