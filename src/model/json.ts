export type Json = null | boolean | number | string | Json[] | JsonObject;

export interface JsonObject {
  [key: string]: Json | undefined;
}

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const isCollection = (value: unknown): value is JsonObject | Json[] =>
  typeof value === "object" && value !== null;

export const asObject = (value: Json | undefined): JsonObject => (isObject(value) ? value : {});

export const asList = (value: Json | undefined): Json[] => (Array.isArray(value) ? value : []);

export const asText = (value: Json | undefined): string | undefined => (typeof value === "string" ? value : undefined);

export const asTexts = (value: Json | undefined): string[] => asList(value).filter((item) => typeof item === "string");

/** Assigns a key that may be `__proto__`. */
export function setKey<Value>(object: Record<string, Value>, key: string, value: Value): void {
  if (key !== "__proto__") object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

/** The items of a list that are mappings. */
export const asObjects = (value: Json | undefined): JsonObject[] => asList(value).filter(isObject);

export const asNumber = (value: Json | undefined): number | undefined =>
  typeof value === "number" ? value : undefined;

export const sizeOf = (value: Json | undefined): number => (isCollection(value) ? Object.keys(value).length : 0);

/** The mapping under a key, put there if there is none. */
export const ensureObject = (parent: JsonObject, key: string): JsonObject => asObject((parent[key] ??= {}));

export function append(parent: JsonObject, key: string, ...items: Json[]): void {
  if (items.length > 0) parent[key] = [...asList(parent[key]), ...items];
}

/** Several times faster than structuredClone, and leaves out keys that have no value. */
export function copyOf<Value extends Json | undefined>(value: Value): Value {
  if (Array.isArray(value)) return value.map(copyOf) as Value;
  if (!isObject(value)) return value;
  const copy: JsonObject = {};
  for (const key of Object.keys(value)) if (value[key] !== undefined) setKey(copy, key, copyOf(value[key]));
  return copy as Value;
}

/** Mappings merge, and anything else is replaced. A null removes its key if `nullRemoves`. */
export function merged(earlier: Json | undefined, later: Json | undefined, nullRemoves = false): Json | undefined {
  if (!isObject(later)) return later === undefined ? earlier : later;
  const result = { ...asObject(earlier) };
  for (const [key, value] of Object.entries(later)) {
    if (value === null && nullRemoves) delete result[key];
    else setKey(result, key, merged(Object.hasOwn(result, key) ? result[key] : undefined, value, nullRemoves));
  }
  return result;
}

/** JSON.stringify's text, with the replacement character for half of a surrogate pair. Go reads it so, and jq refuses it. */
export const wellFormed = (json: string): string =>
  json.includes("\\ud")
    ? json.replace(/\\\\|\\ud[89a-f][\da-f]{2}/g, (each) => (each.length > 2 ? "\ufffd" : each))
    : json;
