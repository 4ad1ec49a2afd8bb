// The functions of Go's templates, and those of Sprig that ApplicationSets commonly use.
import { createHash } from "node:crypto";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { childOf, valueAt } from "../../model/field-path.ts";
import { asList, asObject, isCollection, type Json, merged, sizeOf } from "../../model/json.ts";
import { re2Package, yamlPackage } from "../../model/packages.ts";
import { readDocuments } from "../../yaml/documents.ts";

export type Value = Json | undefined;

export class TemplateError extends Error {}

export const isTrue = (value: Value): boolean => (isCollection(value) ? sizeOf(value) > 0 : Boolean(value));

const LONGEST = 2 ** 20;

export function printed(value: Value): string {
  if (Array.isArray(value)) return `[${value.map(printed).join(" ")}]`;
  if (isCollection(value))
    return `map[${Object.keys(value)
      .sort()
      .map((key) => `${key}:${printed(childOf(value, key))}`)
      .join(" ")}]`;
  const text = String(value ?? "");
  if (text.length > LONGEST) throw new TemplateError("a text grows too long");
  return text;
}

/** As a DNS name. */
export const normalized = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^a-z0-9.-]/g, "-")
    .slice(0, 253)
    .replace(/^[.-]+|[.-]+$/g, "");

function regex(pattern: string) {
  try {
    return re2Package().RE2JS.compile(pattern);
  } catch {
    throw new TemplateError(`${pattern} is not a regular expression`);
  }
}

const indent = (width: string, text: string) =>
  text.replace(/^/gm, " ".repeat(Math.min(Math.abs(Number(width)) || 0, 200)));

const OF_TEXTS: Record<string, (...texts: string[]) => Value> = {
  lower: (text) => text.toLowerCase(),
  upper: (text) => text.toUpperCase(),
  title: (text) => text.replace(/\b\w/g, (letter) => letter.toUpperCase()),
  trim: (text) => text.trim(),
  trimAll: (letters, text) =>
    text.slice(
      [...text].findIndex((each) => !letters.includes(each)),
      [...text].findLastIndex((each) => !letters.includes(each)) + 1,
    ),
  trimPrefix: (prefix, text) => (text.startsWith(prefix) ? text.slice(prefix.length) : text),
  trimSuffix: (suffix, text) => (suffix && text.endsWith(suffix) ? text.slice(0, -suffix.length) : text),
  trunc: (length, text) => (Number(length) < 0 ? text.slice(Number(length)) : text.slice(0, Number(length))),
  substr: (start, end, text) => text.slice(Math.max(0, Number(start)), Number(end) < 0 ? undefined : Number(end)),
  replace: (from, to, text) => text.split(from, LONGEST / (to.length + 1)).join(to),
  contains: (part, text) => text.includes(part),
  hasPrefix: (prefix, text) => text.startsWith(prefix),
  hasSuffix: (suffix, text) => text.endsWith(suffix),
  quote: (...texts) => texts.map((text) => JSON.stringify(text)).join(" "),
  squote: (...texts) => texts.map((text) => `'${text}'`).join(" "),
  cat: (...texts) => texts.join(" "),
  print: (...texts) => texts.join(""),
  printf: (format, ...texts) =>
    format.replace(/%[%svdtq]/g, (verb) => {
      const text = verb === "%%" ? "%" : (texts.shift() ?? "");
      return verb === "%q" ? JSON.stringify(text) : text;
    }),
  toString: (text: string) => text,
  indent,
  nindent: (width, text) => `\n${indent(width, text)}`,
  splitList: (separator, text) => text.split(separator),
  split: (separator, text) => Object.fromEntries(text.split(separator).map((each, index) => [`_${index}`, each])),
  base: (text) => path.posix.basename(text),
  dir: (text) => path.posix.dirname(text),
  ext: (text) => path.posix.extname(text),
  clean: (text) => path.posix.normalize(text),
  b64enc: (text) => Buffer.from(text).toString("base64"),
  b64dec: (text) => Buffer.from(text, "base64").toString(),
  sha1sum: (text) => createHash("sha1").update(text).digest("hex"),
  sha256sum: (text) => createHash("sha256").update(text).digest("hex"),
  normalize: normalized,
  slugify: (...args) =>
    (args.at(-1) ?? "")
      .toLowerCase()
      .replace(/[^a-z0-9_]+/g, "-")
      .slice(0, args.length > 1 ? Number(args[0]) : 50)
      .replace(/^-|-$/g, ""),
  regexMatch: (pattern, text) => regex(pattern).matcher(text).find(),
  regexFind: (pattern, text) => ((matcher) => (matcher.find() ? matcher.group() : ""))(regex(pattern).matcher(text)),
  regexReplaceAll: (pattern, text, to) =>
    regex(pattern)
      .matcher(text)
      .replaceAll(to.replace(/\$\{(\d+)\}/g, "$$$1")),
  fromYaml: (text) => readDocuments("", text).documents[0]?.value,
  fromYamlArray: (text) => readDocuments("", text).documents[0]?.value,
  fromJson: (text) => readDocuments("", text).documents[0]?.value,
  int: (text) => parseInt(text) || 0,
  atoi: (text) => parseInt(text) || 0,
  add: (...numbers) => numbers.reduce((total, each) => total + Number(each), 0),
  sub: (one, other) => Number(one) - Number(other),
};

const OF_VALUES: Record<string, (...values: Value[]) => Value> = {
  and: (...values) => values.at(values.findIndex((each) => !isTrue(each))),
  or: (...values) => values.find(isTrue) ?? values.at(-1),
  not: (value) => !isTrue(value),
  empty: (value) => !isTrue(value),
  eq: (one, ...others) => others.some((other) => isDeepStrictEqual(one, other)),
  ne: (one, other) => !isDeepStrictEqual(one, other),
  lt: (one, other) => (one ?? 0) < (other ?? 0),
  le: (one, other) => (one ?? 0) <= (other ?? 0),
  gt: (one, other) => (one ?? 0) > (other ?? 0),
  ge: (one, other) => (one ?? 0) >= (other ?? 0),
  len: (value) => (typeof value === "string" ? value.length : sizeOf(value)),
  default: (fallback, value) => (isTrue(value) ? value : fallback),
  coalesce: (...values) => values.find(isTrue),
  ternary: (yes, no, condition) => (isTrue(condition) ? yes : no),
  list: (...values) => values.map((each) => each ?? null),
  first: (list) => asList(list)[0],
  last: (list) => asList(list).at(-1),
  rest: (list) => asList(list).slice(1),
  initial: (list) => asList(list).slice(0, -1),
  slice: (list, start, end) =>
    (typeof list === "string" ? list : asList(list)).slice(
      Number(start ?? 0),
      end === undefined ? undefined : Number(end),
    ),
  has: (item, list) => asList(list).some((each) => isDeepStrictEqual(each, item)),
  join: (separator, list) => asList(list).map(printed).join(printed(separator)),
  dict: (...values) =>
    Object.fromEntries(values.flatMap((key, index) => (index % 2 ? [] : [[printed(key), values[index + 1]]]))),
  get: (mapping, key) => childOf(mapping, printed(key)) ?? "",
  hasKey: (mapping, key) => childOf(mapping, printed(key)) !== undefined,
  keys: (mapping) => Object.keys(asObject(mapping)),
  dig: (...values) => valueAt(values.at(-1), values.slice(0, -2).map(printed)) ?? values.at(-2),
  merge: (...mappings) => mappings.reduceRight((all, each) => merged(all, each), {}),
  mergeOverwrite: (...mappings) => mappings.reduce((all, each) => merged(all, each), {}),
  toJson: (value) => JSON.stringify(value ?? null),
  toYaml: (value) =>
    yamlPackage()
      .stringify(value ?? null, { lineWidth: 0, version: "1.1" })
      .trimEnd(),
};

export const FUNCTIONS = new Map<string, (...values: Value[]) => Value>([
  ...Object.entries(OF_VALUES),
  ...Object.entries(OF_TEXTS).map(([name, call]): [string, (...values: Value[]) => Value] => [
    name,
    (...values) => {
      if (values.length < call.length) throw new TemplateError(`${name} needs ${call.length} arguments`);
      return call(...values.map(printed));
    },
  ]),
]);
