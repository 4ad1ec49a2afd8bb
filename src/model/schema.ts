import type { ErrorObject, ValidateFunction } from "ajv";
import { once, remember } from "./collections.ts";
import type { Json } from "./json.ts";
import { ajvPackage } from "./packages.ts";
import { re2 } from "./re2.ts";
import { explain, type SchemaFault } from "./schema-faults.ts";

export type Schema = Record<string, unknown>;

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
