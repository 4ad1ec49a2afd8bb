// The values of Secrets, which must reach no report and no cache.
import { sortBy, unique } from "../model/collections.ts";
import { descendants } from "../model/field-path.ts";
import { isCollection, isObject, type Json } from "../model/json.ts";
import { ENCRYPTED, type KubeObject, type Resource } from "../model/resource.ts";
import { readDocuments } from "../yaml/documents.ts";

// A shorter one is part of too many words.
const SHORTEST = 4;
const MASK = "***";

export const scalarsIn = (value: Json | undefined): string[] =>
  [...descendants([value ?? null])].flatMap(([, each]) =>
    typeof each === "string" || typeof each === "number" ? String(each) : [],
  );

/** The ways in which one value may turn up in a message: whole, in pieces, escaped or in base64. */
export function spellingsOf(value: string): string[] {
  // Of a file of values, the keys are no secret.
  const documents = value.includes(": ") ? readDocuments("", value).documents.map((each) => each.value) : [];
  const wholes = [value, ...documents.filter(isObject).flatMap(scalarsIn)];
  const pieces = (documents.some(isObject) ? wholes.slice(1) : wholes).flatMap((each) => each.split(/\s+/));
  return unique([...wholes, ...pieces])
    .filter((each) => each.length >= SHORTEST && !each.startsWith(ENCRYPTED))
    .flatMap((each) => [each, JSON.stringify(each).slice(1, -1), Buffer.from(each).toString("base64")]);
}

/** None unless it is a Secret. */
export function valuesOfSecret({ kind, data, stringData }: KubeObject): string[] {
  if (kind !== "Secret") return [];
  const decoded = scalarsIn(data)
    .filter((each) => !each.startsWith(ENCRYPTED))
    .map((each) => Buffer.from(each, "base64").toString());
  // Four signs of base64 hold a value that is too short.
  const encoded = scalarsIn(data).filter(({ length }) => length > SHORTEST);
  return [...encoded, ...scalarsIn(stringData), ...decoded].flatMap(spellingsOf);
}

/** What must not be shown of a resource: its own values if it is a Secret, and those that it took from one. */
export const secretsOf = ({ object, secrets = [] }: Resource): string[] => [...valuesOfSecret(object), ...secrets];

/** Notes on a resource those of the values that it has. */
export function withSecrets(resource: Resource, values: string[]): Resource {
  const text = values.length > 0 ? JSON.stringify(resource.object) : "";
  const own = values.filter((each) => text.includes(JSON.stringify(each).slice(1, -1)));
  return own.length > 0 ? { ...resource, secrets: unique([...(resource.secrets ?? []), ...own]) } : resource;
}

/** The same text, or data, without the values. */
export function masked<Value>(value: Value, secrets: string[]): Value {
  if (secrets.length === 0) return value;
  const longestFirst = sortBy(unique(secrets), ({ length }) => [-length]);
  const mask = (each: unknown): unknown => {
    if (typeof each === "string") return longestFirst.reduce((text, secret) => text.replaceAll(secret, MASK), each);
    if (typeof each === "number") return longestFirst.includes(String(each)) ? MASK : each;
    if (!isCollection(each)) return each;
    return Array.isArray(each)
      ? each.map(mask)
      : Object.fromEntries(Object.entries(each).map(([key, child]) => [key, mask(child)]));
  };
  return mask(value) as Value;
}

/** For problems and findings. Only the named fields are masked, since a value may well be a word of a file's name. */
export const maskedIn = <Item extends object>(item: Item, keys: (keyof Item)[], secrets: string[]): Item =>
  secrets.length === 0
    ? item
    : {
        ...item,
        ...Object.fromEntries(keys.flatMap((key) => (key in item ? [[key, masked(item[key], secrets)]] : []))),
      };
