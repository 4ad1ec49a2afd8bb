import type { Json } from "../../model/json.ts";
import { asDouble } from "../../model/whole-numbers.ts";
import { goFloat } from "../go-float.ts";

/** Rego values as OPA's Wasm runtime prints and parses them: JSON, plus sets and keys of any type. */
export type RegoValue = null | boolean | string | RegoNumber | RegoValue[] | RegoSet | RegoObject;

export class RegoNumber {
  /** Its value, if it is a whole number in plain spelling that a double holds exactly. */
  readonly whole: number | undefined;

  /** A number must be such a whole one. */
  constructor(private readonly given: string | number) {
    this.whole = typeof given === "number" || /^(0|-?[1-9]\d{0,14})$/.test(given) ? Number(given) : undefined;
  }

  get text(): string {
    return String(this.given);
  }
}

export class RegoSet {
  constructor(readonly items: RegoValue[]) {}
}

export class RegoObject {
  constructor(readonly entries: [RegoValue, RegoValue][]) {}
}

// Finds every number that Go spells otherwise, and now and then a piece of a string.
const MAY_BE_RESPELLED = /(?:":|[,[])-?(?:\d{7}|0\.0000|[\d.]+e)/;

/**
 * Gatekeeper passes a review's numbers through float64, so a policy prints 1000000 as 1e+06. In that spelling the
 * Wasm runtime would hash them inexactly, so whole numbers go in as 1000000e0 and are respelled on the way out.
 */
export function serialiseReview(review: unknown): string {
  const json = JSON.stringify(review);
  if (!MAY_BE_RESPELLED.test(json)) return json;
  return json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[-+.\de]*/g, (token) => {
    if (token.startsWith('"')) return token;
    return /^-?\d{7,}$/.test(token) ? `${asDouble(Number(token))}e0` : goFloat(Number(token));
  });
}

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|set\(\)|[[\]{}:,]|[^\s[\]{}:,]+/g;

export const parseNumber = (token: string): RegoNumber =>
  new RegoNumber(token.length > 8 && /\d{7}e0$/.test(token) ? goFloat(Number(token)) : token);

export function parseValue(literal: string): RegoValue {
  if (literal.startsWith('"')) return JSON.parse(literal) as string;
  const tokens = literal.match(TOKEN) ?? [];
  let position = 0;
  const skip = (token: string) => tokens[position] === token && ++position > 0;
  const next = (): RegoValue => {
    const token = tokens[position++] ?? "null";
    if (token === "set()") return new RegoSet([]);
    if (/^["tfn]/.test(token)) return JSON.parse(token) as RegoValue;
    if (token !== "[" && token !== "{") return parseNumber(token);
    const items: RegoValue[] = [];
    const entries: RegoObject["entries"] = [];
    while (position < tokens.length && !skip(token === "[" ? "]" : "}")) {
      const item = next();
      if (skip(":")) entries.push([item, next()]);
      else items.push(item);
      skip(",");
    }
    if (token === "[") return items;
    return items.length > 0 ? new RegoSet(items.sort(compare)) : new RegoObject(entries.sort(compare));
  };
  return next();
}

export function printValue(value: RegoValue, quote: (text: string) => string = JSON.stringify): string {
  const print = (item: RegoValue) => printValue(item, quote);
  if (typeof value === "string") return quote(value);
  if (value instanceof RegoNumber) return value.text;
  if (Array.isArray(value)) return `[${value.map(print).join(", ")}]`;
  if (value instanceof RegoSet) return value.items.length > 0 ? `{${value.items.map(print).join(", ")}}` : "set()";
  if (value instanceof RegoObject) return `{${value.entries.map((entry) => entry.map(print).join(": ")).join(", ")}}`;
  return String(value);
}

/** A set becomes a list. */
export function jsonOf(value: RegoValue): Json {
  if (value instanceof RegoNumber) return Number(value.text);
  if (value instanceof RegoObject)
    return Object.fromEntries(
      value.entries.map(([key, each]) => [typeof key === "string" ? key : printValue(key), jsonOf(each)]),
    );
  return Array.isArray(value) || value instanceof RegoSet ? membersOf(value).map(jsonOf) : value;
}

function rankOf(value: RegoValue): number {
  if (value === null) return 0;
  if (typeof value !== "object") return typeof value === "boolean" ? 1 : 3;
  if (value instanceof RegoNumber) return 2;
  if (Array.isArray(value)) return 4;
  return value instanceof RegoObject ? 5 : 6;
}

function membersOf(value: RegoValue): RegoValue[] {
  if (value instanceof RegoSet) return value.items;
  if (value instanceof RegoObject) return value.entries;
  return Array.isArray(value) ? value : [];
}

/** OPA's order of values. */
function compare(a: RegoValue, b: RegoValue): number {
  if (rankOf(a) !== rankOf(b)) return rankOf(a) - rankOf(b);
  if (typeof a === "string") return Buffer.compare(Buffer.from(a), Buffer.from(b as string));
  if (typeof a === "boolean") return Number(a) - Number(b);
  if (a instanceof RegoNumber) return Number(a.text) - Number((b as RegoNumber).text);
  const [ours, theirs] = [membersOf(a), membersOf(b)];
  for (let index = 0; index < Math.min(ours.length, theirs.length); index++) {
    const order = compare(ours[index] ?? null, theirs[index] ?? null);
    if (order !== 0) return order;
  }
  return ours.length - theirs.length;
}
