import type { FieldPath } from "../model/field-path.ts";
import { asList, asObject, asText, isObject, type Json, type JsonObject } from "../model/json.ts";
import { messageOf } from "../model/problem.ts";
import { re2 } from "../model/re2.ts";
import type { Schema } from "../model/schema.ts";
import { listOf } from "../model/wording.ts";

const TYPES = ["object", "array", "string", "integer", "number", "boolean"];
const PRESERVE = "x-kubernetes-preserve-unknown-fields";
const INT_OR_STRING = "x-kubernetes-int-or-string";
const NUMERIC = [
  "minimum",
  "maximum",
  "multipleOf",
  "minLength",
  "maxLength",
  "minItems",
  "maxItems",
  "minProperties",
  "maxProperties",
];

type Refuse = (path: FieldPath, message: string) => never;

/**
 * Turns a template's openAPIV3Schema into the JSON Schema that accepts the same parameters, and refuses what
 * Kubernetes would. A legacy schema may leave out types and tolerates unknown keys.
 */
export function toParameterSchema(root: Json, legacy: boolean, refuse: Refuse): Schema {
  const convert = (node: Json | undefined, path: FieldPath, structural = true): Schema => {
    if (!isObject(node)) return refuse(path, "this part of the schema must be a mapping, such as {type: string}.");
    const open = legacy || !structural || node[PRESERVE] === true;
    if (structural) checkStructure(node, path, legacy, refuse);
    const schema: Schema = valueRules(node, path, refuse);
    if (isObject(node.properties)) {
      const entries = Object.entries(node.properties);
      schema.properties = Object.fromEntries(
        entries.map(([key, child]) => [key, convert(child ?? {}, [...path, "properties", key], structural)]),
      );
    }
    // Kubernetes reads `items: string`, which tutorials write, as no schema at all.
    if (isObject(node.items)) schema.items = convert(node.items, [...path, "items"], structural);
    if (isObject(node.additionalProperties)) {
      schema.additionalProperties = convert(node.additionalProperties, [...path, "additionalProperties"], structural);
    } else if (node.additionalProperties === false || (!open && node.additionalProperties !== true)) {
      schema.additionalProperties = false;
    }
    for (const junction of ["allOf", "anyOf", "oneOf"]) {
      const branches = asList(node[junction]).map((branch, index) =>
        convert(branch, [...path, junction, index], false),
      );
      if (branches.length > 0) schema[junction] = branches;
    }
    if (node.not) schema.not = convert(node.not, [...path, "not"], false);
    return schema;
  };
  return convert(root, []);
}

function checkStructure(node: JsonObject, path: FieldPath, legacy: boolean, refuse: Refuse): void {
  if (node.type && !TYPES.includes(asText(node.type) ?? "")) {
    refuse([...path, "type"], `${JSON.stringify(node.type)} is not a schema type. Use ${listOf(TYPES, "or")}.`);
  }
  if (!legacy && !node.type && !node[PRESERVE] && !node[INT_OR_STRING]) {
    refuse(path, "a v1 template needs a type at every level of its schema. Add one here, or set legacySchema: true.");
  }
  if (Array.isArray(node.items) || (!legacy && node.type === "array" && !isObject(node.items))) {
    refuse([...path, "items"], "an array needs one schema for its items. Write, for example, items: {type: string}.");
  }
  if (node.properties !== undefined && !isObject(node.properties)) {
    refuse([...path, "properties"], "properties must map each name to its schema. Make it a mapping.");
  }
  if (node.required !== undefined && !Array.isArray(node.required)) {
    refuse([...path, "required"], "required must be a list of names. Put it on the parent, as required: [name].");
  }
  for (const key of ["$ref", "patternProperties", "definitions", "dependencies", "uniqueItems"]) {
    if (node[key]) refuse([...path, key], `Kubernetes does not allow ${key} in a schema. Remove it.`);
  }
}

function valueRules(node: JsonObject, path: FieldPath, refuse: Refuse): Schema {
  const schema: Schema = {};
  const types = node[INT_OR_STRING] ? ["integer", "string"] : TYPES.filter((type) => type === node.type);
  if (node.nullable) schema["x-nullable"] = true;
  if (types.length > 0 && node.nullable) types.push("null");
  if (types.length > 0) schema.type = types.length > 1 ? types : types[0];
  for (const key of NUMERIC.filter((each) => node[each] !== undefined)) {
    if (typeof node[key] !== "number") refuse([...path, key], `${key} must be a number. Change its value.`);
    const exclusive = `exclusive${key.replace("m", "M")}`;
    schema[node[exclusive] === true ? exclusive : key] = node[key];
  }
  for (const key of ["enum", "required"]) if (asList(node[key]).length > 0) schema[key] = node[key];
  if (node.default !== undefined) schema.default = node.default;
  if (typeof node.pattern === "string") {
    try {
      re2(node.pattern);
    } catch (error) {
      refuse([...path, "pattern"], `the pattern is not valid (${messageOf(error)}). Write it in RE2 syntax.`);
    }
    schema.pattern = node.pattern;
  }
  return schema;
}

/** Whether a null at `path` survives: where the schema allows it, or does not describe the field. */
export function keepsNull(schema: Schema, path: FieldPath): boolean {
  let node = schema as JsonObject;
  for (const step of path) {
    const child =
      typeof step === "number" ? node.items : (asObject(node.properties)[step] ?? node.additionalProperties);
    if (!isObject(child)) return true;
    node = child;
  }
  return node["x-nullable"] === true;
}
