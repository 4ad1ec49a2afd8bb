import { remember } from "../model/collections.ts";
import { childOf, type FieldPath } from "../model/field-path.ts";
import { asList, asObject, asTexts, copyOf, isObject, type Json, type JsonObject, setKey } from "../model/json.ts";
import { complaints } from "../model/schema-faults.ts";
import { type Schema, validate } from "../model/schema.ts";
import { decode } from "./go-types.ts";
import type { Faults } from "./validation/faults.ts";

const META = "meta/v1.ObjectMeta";

/**
 * A custom resource as the API server reads it: pruned and defaulted by its CRD's schema. Without a schema, only
 * its metadata is decoded.
 */
export function decodeCustom(object: JsonObject, schema: JsonObject | undefined, faults?: Faults): JsonObject {
  const { apiVersion, kind, metadata = null, ...rest } = object;
  faults?.path.push("metadata");
  const own = { apiVersion, kind, metadata: decode(META, metadata, faults) };
  faults?.path.pop();
  if (!schema) return { ...own, ...copyOf(rest) };
  const decoded = { ...own, ...fieldsOf(rest, schema, [], faults) };
  check(decoded, schema, [], faults);
  return decoded;
}

function walk(value: Json, schema: JsonObject, path: FieldPath, faults?: Faults, keepsUnknown = false): Json {
  let result = value;
  if (Array.isArray(value) && isObject(schema.items)) {
    const [items, keeps] = [schema.items, keepsUnknown || schema[KEEPS_UNKNOWN] === true];
    result = value.map((item, index) => walk(item ?? orDefault(items), items, [...path, index], faults, keeps));
  } else if (isObject(value) && (schema.type ?? "object") === "object") {
    result = fieldsOf(value, schema, path, faults, keepsUnknown);
  }
  if (result !== null || !schema.nullable) check(result, schema, path, faults);
  return result;
}

const KEEPS_UNKNOWN = "x-kubernetes-preserve-unknown-fields";
const OWN_KEYS = ["apiVersion", "kind", "metadata"];

const orDefault = (schema: JsonObject): Json => (schema.nullable ? null : (schema.default ?? null));

function fieldsOf(
  value: JsonObject,
  schema: JsonObject,
  path: FieldPath,
  faults?: Faults,
  keepsUnknown = false,
): JsonObject {
  const [properties, decoded] = [asObject(schema.properties), {} as JsonObject];
  const isOpen = keepsUnknown || schema[KEEPS_UNKNOWN] === true || schema.additionalProperties === true;
  for (const key of new Set([...Object.keys(value), ...Object.keys(properties)])) {
    const [written, child] = [childOf(value, key), childOf(properties, key) ?? schema.additionalProperties];
    const isOwn = (path.length === 0 || schema["x-kubernetes-embedded-resource"] === true) && OWN_KEYS.includes(key);
    if (isObject(child) && !isOwn) {
      const given = written === null && child.nullable ? null : (written ?? child.default);
      // The values of `status` are not the author's to get right.
      const own = path.length === 0 && key === "status" ? undefined : faults;
      if (given !== undefined) setKey(decoded, key, walk(given, child, [...path, key], own));
    } else if (written !== undefined && (isOpen || isOwn)) setKey(decoded, key, copyOf(written));
    else if (written !== undefined)
      faults?.shape(complaints.unknownField(key, Object.keys(properties)), [...path, key]);
  }
  return decoded;
}

const RULES = [
  "enum",
  "required",
  "pattern",
  "multipleOf",
  "allOf",
  "anyOf",
  "oneOf",
  "not",
  "minLength",
  "maxLength",
  "minItems",
  "maxItems",
  "minProperties",
  "maxProperties",
];

const rulesByNode = new WeakMap<JsonObject, Schema>();
const rulesByText = new Map<string, Schema>();

/** One node's own rules. A CRD may have thousands of nodes, of which an object meets few, and most of those alike. */
function rulesOf(node: JsonObject): Schema {
  const rules: Schema = Object.fromEntries(RULES.map((key) => [key, node[key]]));
  rules.type = node["x-kubernetes-int-or-string"] ? ["integer", "string"] : node.type || undefined;
  rules[node.exclusiveMinimum ? "exclusiveMinimum" : "minimum"] = node.minimum;
  rules[node.exclusiveMaximum ? "exclusiveMaximum" : "maximum"] = node.maximum;
  if (node["x-kubernetes-int-or-string"]) rules.anyOf = undefined;
  const text = JSON.stringify(rules);
  return remember(rulesByText, text, () => JSON.parse(text) as Schema);
}

function check(value: Json, node: JsonObject, path: FieldPath, faults?: Faults): void {
  if (!faults) return;
  try {
    for (const fault of validate(
      remember(rulesByNode, node, () => rulesOf(node)),
      value,
    ))
      faults.value([...path, ...fault.path], fault.complaint);
  } catch {
    // No cluster has a CRD whose schema does not compile, so it says nothing of this object.
  }
  const listType = node["x-kubernetes-list-type"];
  if (listType !== "set" && listType !== "map") return;
  const keys = asTexts(node["x-kubernetes-list-map-keys"]);
  const seen = new Set<string>();
  for (const [index, item] of asList(value).entries()) {
    const identity = JSON.stringify(listType === "set" ? item : keys.map((key) => childOf(item, key)));
    if (seen.has(identity)) faults.value([...path, index], "is there twice. Keep one.");
    seen.add(identity);
  }
}
