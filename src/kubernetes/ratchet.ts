// In an update, a custom resource may keep a value that its CRD no longer allows.
import { isDeepStrictEqual } from "node:util";
import { childOf, childrenOf, type FieldPath, type Step } from "../model/field-path.ts";
import { asList, asObject, asTexts, isObject, type Json, type JsonObject } from "../model/json.ts";

/** A value of a custom resource, with its schema and its counterpart in the stored object. */
export interface SchemaNode {
  path: FieldPath;
  schema: JsonObject;
  value: Json;
  old?: Json;
  isUnchanged: () => boolean;
}

export const rootOf = (schema: JsonObject, value: JsonObject, old?: JsonObject): SchemaNode => {
  const contentOf = ({ metadata, ...content }: JsonObject) => content;
  return {
    path: [],
    schema,
    value,
    old,
    isUnchanged: () => !!old && isDeepStrictEqual(contentOf(value), contentOf(old)),
  };
};

export const schemaUnder = (schema: JsonObject, step: Step): JsonObject =>
  asObject(typeof step === "number" ? schema.items : (childOf(schema.properties, step) ?? schema.additionalProperties));

export const nodesUnder = (parent: SchemaNode): SchemaNode[] =>
  childrenOf(parent.value).map(([step, value]) => nodeUnder(parent, step, value));

function nodeUnder(parent: SchemaNode, step: Step, value: Json): SchemaNode {
  const own = { path: [...parent.path, step], schema: schemaUnder(parent.schema, step), value };
  const keys = asTexts(parent.schema["x-kubernetes-list-map-keys"]);
  // An item of a list without keys has no counterpart, so it is as changed as its list.
  if (!isObject(parent.value) && keys.length === 0) return { ...own, isUnchanged: parent.isUnchanged };
  const old = isObject(parent.value)
    ? childOf(parent.old, step)
    : asList(parent.old).find((each) => keys.every((key) => childOf(each, key) === childOf(value, key)));
  return {
    ...own,
    old,
    isUnchanged: () => isDeepStrictEqual(value, old) || (old === undefined && parent.isUnchanged()),
  };
}

/** A missing field counts as a fault of its parent. */
export function isRatcheted(node: SchemaNode, [step, ...rest]: FieldPath): boolean {
  const value = step === undefined ? undefined : childOf(node.value, step);
  return step === undefined || value === undefined
    ? node.isUnchanged()
    : isRatcheted(nodeUnder(node, step, value), rest);
}
