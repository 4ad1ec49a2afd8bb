import type { FieldPath } from "../../model/field-path.ts";
import { asList, asObject, asObjects, asText, type Json, type JsonObject } from "../../model/json.ts";
import { complaints } from "../../model/schema-faults.ts";
import { listOf } from "../../model/wording.ts";
import type { Check, Complain } from "./faults.ts";

/** What a string must look like. */
export interface Form {
  fits(text: string): boolean;
  /** Follows "Use". */
  remedy: string;
}

const form = (pattern: RegExp, longest: number, characters: string): Form => ({
  fits: (text) => text.length <= longest && pattern.test(text),
  remedy: `at most ${longest} ${characters}`,
});

const ENDS = "with a letter or digit at each end";
const LABEL = "[a-z\\d](?:[-a-z\\d]*[a-z\\d])?";
const WORD = /^[a-z\d](?:[-\w.]*[a-z\d])?$/i;

export const DNS_LABEL = form(new RegExp(`^${LABEL}$`), 63, `lower-case letters, digits and -, ${ENDS}`);
export const DNS_NAME = form(
  new RegExp(`^${LABEL}(?:\\.${LABEL})*$`),
  253,
  `lower-case letters, digits, - and ., ${ENDS}`,
);
export const LABEL_VALUE = form(WORD, 63, `letters, digits, -, _ and ., ${ENDS}`);
export const DATA_KEY = form(/^(?!\.$|\.\.)[-\w.]+$/, 253, "letters, digits, -, _ and .");
export const PORT_NAME = form(
  /^(?=.*[a-z])[a-z\d]+(?:-[a-z\d]+)*$/,
  15,
  "lower-case letters, digits and -, with a letter among them",
);
export const PATH_SEGMENT: Form = { fits: (text) => !/^\.\.?$|[/%]/.test(text), remedy: "a name without / and %" };

export const QUALIFIED_NAME: Form = {
  fits(text) {
    const slash = text.indexOf("/");
    return (slash < 0 || DNS_NAME.fits(text.slice(0, slash))) && LABEL_VALUE.fits(text.slice(slash + 1));
  },
  remedy: `${LABEL_VALUE.remedy}, after a domain and / if you like`,
};

// Loaded on first use, since it adds to the start of every run.
const isIP = (text: string) => process.getBuiltinModule("node:net").isIP(text);

export const ADDRESS: Form = { fits: (text) => isIP(text) !== 0, remedy: "an IP address" };

export const CIDR: Form = {
  fits(text) {
    const [, address = "", bits] = /^(.*)\/(\d+)$/.exec(text) ?? [];
    return isIP(address) !== 0 && Number(bits) <= (isIP(address) === 4 ? 32 : 128);
  },
  remedy: "an address and a prefix length, such as 10.0.0.0/8",
};

/** An empty value passes: whether it may be missing is another question. */
export function checkForm(value: Json | undefined, wanted: Form, path: FieldPath, complain: Complain): void {
  if (typeof value === "string" && value && !wanted.fits(value))
    complain(path, `is ${JSON.stringify(value)}, which is not allowed. Use ${wanted.remedy}.`);
}

export function checkKeys(map: Json | undefined, wanted: Form, path: FieldPath, complain: Complain): void {
  for (const key of Object.keys(asObject(map)))
    if (!wanted.fits(key)) complain([...path, key], `is not allowed as a key. Use ${wanted.remedy}.`);
}

export function checkLabels(labels: Json | undefined, path: FieldPath, complain: Complain): void {
  checkKeys(labels, QUALIFIED_NAME, path, complain);
  for (const [key, value] of Object.entries(asObject(labels))) checkForm(value, LABEL_VALUE, [...path, key], complain);
}

export function checkRange(
  holder: JsonObject,
  key: string,
  [least, most]: [number, number?],
  complain: Complain,
): void {
  const value = holder[key];
  if (typeof value === "number" && (value < least || value > (most ?? Infinity)))
    complain([key], `is ${value}, which is out of range. Use ${most ? `${least} to ${most}` : `${least} or more`}.`);
}

/** A number or a name. */
export function checkPort(holder: JsonObject, key: string, complain: Complain): void {
  checkRange(holder, key, [1, 65_535], complain);
  checkForm(holder[key], PORT_NAME, [key], complain);
}

export function checkPresent(holder: JsonObject, keys: string[], complain: Complain): void {
  for (const key of keys) if (!holder[key]) complain([key], complaints.missing());
}

export function checkOneOf(holder: JsonObject, keys: string[], complain: Complain, isOptional = false): void {
  const given = keys.filter((key) => holder[key] !== undefined);
  if (given.length > 1) complain([given[1] ?? ""], `cannot stand beside ${given[0]}. Keep one of them.`);
  if (given.length === 0 && !isOptional) complain([], `needs ${listOf(keys, "or")}. Add one.`);
}

/** `key` names which one of the `fields` is given, as a metric's `type` does. The others must be left out. */
export function checkUnion(holder: JsonObject, key: string, fields: Record<string, string>, complain: Complain): void {
  const chosen = Object.entries(fields).find(([name]) => name === holder[key])?.[1];
  if (!chosen) return checkChoice(holder[key], Object.keys(fields), [key], complain);
  checkPresent(holder, [chosen], complain);
  const others = Object.values(fields).filter((field) => field !== chosen);
  checkAbsent(holder, others, `does not go with the ${key} ${asText(holder[key])}`, complain);
}

export function checkChoice(value: Json | undefined, allowed: string[], path: FieldPath, complain: Complain): void {
  if (typeof value === "string" && value && !allowed.includes(value))
    complain(path, complaints.notAllowed(value, allowed));
}

/** No two items of the holder's lists may have the same value in `key`. */
export function checkUnique(holder: JsonObject, lists: string[], key: string, complain: Complain): void {
  const seen = new Set<Json>();
  for (const list of lists) {
    for (const [index, item] of asList(holder[list]).entries()) {
      const value = asObject(item)[key];
      if (value && seen.has(value))
        complain([list, index, key], `is ${JSON.stringify(value)} again. Give each its own.`);
      if (value) seen.add(value);
    }
  }
}

/** Calls `check` on each item of a list, with complaints that start there. */
export function eachIn(
  holder: JsonObject,
  key: string,
  complain: Complain,
  check: (item: JsonObject, complain: Complain) => void,
): void {
  asObjects(holder[key]).forEach((item, index) => check(item, (path, text) => complain([key, index, ...path], text)));
}

export const matching = (pattern: RegExp, remedy: string): Form => ({ fits: (text) => pattern.test(text), remedy });

/** For the choices that Kubernetes' schema does not list. */
export const among = (...allowed: string[]): Form => ({
  fits: (text) => allowed.includes(text),
  remedy: listOf(
    allowed.map((each) => JSON.stringify(each)),
    "or",
  ),
});

export const NOT_EMPTY = matching(/./s, "a value, or remove the field");
export const RELATIVE_PATH = matching(/^(?!\/|(.*\/)?\.\.(\/|$))/s, "a relative path without ..");
export const DIRECT_PATH = matching(/^(?!(.*\/)?\.\.(\/|$))/s, "a path without ..");

/**
 * Of optional strings and lists of strings. Decoding has dropped the empty ones that mean nothing, so unlike in
 * `checkForm`, an empty one must fit too.
 */
export function checkForms(holder: JsonObject, forms: Record<string, Form>, complain: Complain): void {
  for (const [key, wanted] of Object.entries(forms)) {
    const checkOne = (value: Json | undefined, ...path: FieldPath) => {
      if (value === "" && !wanted.fits(value)) complain(path, `is empty. Use ${wanted.remedy}.`);
      checkForm(value, wanted, path, complain);
    };
    const value = holder[key];
    if (Array.isArray(value)) value.forEach((each, index) => checkOne(each, key, index));
    else if (value !== undefined) checkOne(value, key);
  }
}

export const withForms =
  (forms: Record<string, Form>): Check =>
  (value, complain) =>
    checkForms(value, forms, complain);

/** For fields that the schema requires, which have been complained of if they are empty. */
export const withRequired =
  (forms: Record<string, Form>): Check =>
  (value, complain) => {
    for (const [key, wanted] of Object.entries(forms)) checkForm(value[key], wanted, [key], complain);
  };

/** `reason` follows the field's name, as in "is only for a ClusterRole". */
export function checkAbsent(holder: JsonObject, keys: string[], reason: string, complain: Complain): void {
  for (const key of keys) if (holder[key] !== undefined) complain([key], `${reason}. Remove it.`);
}

export function checkLength(holder: JsonObject, key: string, most: number, complain: Complain): void {
  const { length } = asList(holder[key]);
  if (length > most) complain([key], `has ${length} items. Keep at most ${most}.`);
}

/** Gives a function that tells whether it has been given the same values before. */
export function repeats(): (...values: (Json | undefined)[]) => boolean {
  const seen = new Set<string>();
  return (...values) => seen.size === seen.add(JSON.stringify(values)).size;
}

export const shorter = (longest: number): Form => ({
  fits: (text) => text.length <= longest && DNS_NAME.fits(text),
  remedy: DNS_NAME.remedy.replace(/\d+/, String(longest)),
});
