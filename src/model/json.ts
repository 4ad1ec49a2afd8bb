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
