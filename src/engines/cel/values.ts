import type { FieldPath } from "../../model/field-path.ts";
import type { Json } from "../../model/json.ts";
import { messageOf } from "../../model/problem.ts";
import { asInt64 } from "../../model/whole-numbers.ts";
import type { Read } from "../program.ts";

/** A function of CEL. A method gets its receiver first. */
export type CelFunction = (...args: unknown[]) => unknown;

/** By name: `size` is a global function, `.size` a method, `sets.contains` a function in a namespace. */
export type Library = Record<string, CelFunction>;

export function fail(message = "no such overload"): never {
  throw new Error(message);
}

/** The expression asks what only a cluster knows. */
export class Undecided extends Error {}

/** The first line of an error, in cel-go's words where they are known. */
export function celMessage(error: unknown): string {
  const [line = ""] = messageOf(error).split("\n");
  return line
    .replace(/^No such key: index out of bounds, index (\S+).*/, "index out of bounds: $1")
    .replace(/^No such key/, "no such key")
    .replace(/^(no such overload|found no matching overload).*/s, "no such overload");
}

export const bool = (value: unknown): boolean => (typeof value === "boolean" ? value : fail());
export const string = (value: unknown): string => (typeof value === "string" ? value : fail());
export const int = (value: unknown): number => (typeof value === "bigint" ? Number(value) : fail());
export const list = (value: unknown): unknown[] => (Array.isArray(value) ? value : fail());

export function instance<Type>(type: abstract new (...args: never[]) => Type, value: unknown): Type {
  return value instanceof type ? value : fail();
}

export const succeeds =
  (parse: CelFunction): CelFunction =>
  (text, ...rest) => {
    string(text);
    try {
      return parse(text, ...rest) !== undefined;
    } catch {
      return false;
    }
  };

/** A value of one of Kubernetes' own types. */
export abstract class Opaque {
  abstract equals(other: this): boolean;
}

export class Optional extends Opaque {
  /** Without a value, it is empty. */
  constructor(readonly value?: unknown) {
    super();
  }

  get hasValue(): boolean {
    return this.value !== undefined;
  }

  equals(other: this): boolean {
    return equal(this.value, other.value);
  }
}

/** One that has `compareTo`, `isLessThan` and `isGreaterThan`. */
export abstract class Ordered extends Opaque {
  abstract compareTo(other: this): number;

  equals(other: this): boolean {
    return this.compareTo(other) === 0;
  }
}

const isNumber = (value: unknown) => typeof value === "bigint" || typeof value === "number";

export function equal(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" && typeof a === typeof b) return a === b;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) {
    const [left, right] = [a, b].map((value) =>
      typeof value === "object" && value !== null ? value.valueOf() : value,
    );
    return isNumber(left) && isNumber(right) ? left == right : a === b;
  }
  if (a.constructor !== b.constructor) return false;
  if (Array.isArray(a)) return a.length === list(b).length && a.every((item, index) => equal(item, list(b)[index]));
  if (a instanceof Map && b instanceof Map)
    return a.size === b.size && [...a.keys()].every((key) => equal(a.get(key), b.get(key)));

  if (a instanceof Uint8Array) return Buffer.compare(a, b as Uint8Array) === 0;
  return a instanceof Opaque ? a.equals(b as Opaque) : a.valueOf() === b.valueOf();
}

export function compare(a: unknown, b: unknown): number {
  if (typeof a === "string" && typeof b === "string") return Buffer.compare(Buffer.from(a), Buffer.from(b));
  const [left, right] = [a, b].map((value) => value?.valueOf());
  if (!(isNumber(left) && isNumber(right)) && !(typeof a === "boolean" && typeof b === "boolean")) fail();
  return Number((left as number) > (right as number)) - Number((left as number) < (right as number));
}

/** Its list can be replaced, so that one converted object serves several evaluations. */
export interface ReadLog {
  reads: Read[];
}

/** JSON as CEL sees it: whole numbers are ints. With a `log`, the maps note every look that is taken at them. */
export function toCel(value: Json | undefined, log?: ReadLog, path: FieldPath = []): unknown {
  if (typeof value === "number") return asInt64(value) ?? value;
  if (typeof value !== "object" || value === null) return value ?? null;
  if (Array.isArray(value)) return value.map((item, index) => toCel(item, log, log && [...path, index]));
  const map = new Map<string, unknown>();
  for (const key of Object.keys(value))
    if (value[key] !== undefined) map.set(key, toCel(value[key], log, log && [...path, key]));
  return log ? Object.assign(map, TRACING, { log, path }) : map;
}

type Traced = Map<string, unknown> & { log: ReadLog; path: FieldPath };

const note = ({ log, path }: Traced, key: string) => log.reads.push({ path: [...path, key], kind: "field" });

// cel-js knows a map by its constructor, so the instance is patched rather than subclassed.
const TRACING = {
  get(this: Traced, key: string): unknown {
    note(this, key);
    return Map.prototype.get.call(this, key);
  },
  has(this: Traced, key: string) {
    note(this, key);
    return Map.prototype.has.call(this, key);
  },
  keys(this: Traced) {
    this.log.reads.push({ path: this.path, kind: "scanned" });
    for (const [key] of this) note(this, key);
    return Map.prototype.keys.call(this);
  },
};
