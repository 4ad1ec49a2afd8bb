import { celPackage } from "../../../model/packages.ts";
import { goFloat } from "../../go-float.ts";
import { evaluateStandard } from "../standard.ts";
import {
  bool,
  type CelFunction,
  equal,
  fail,
  instance,
  int,
  type Library,
  list,
  Opaque,
  Optional,
  Ordered,
} from "../values.ts";

const checked = (value: bigint): bigint => (BigInt.asIntN(64, value) === value ? value : fail("integer overflow"));

export function add(a: unknown, b: unknown): unknown {
  if (typeof a === "string" && typeof b === "string") return a + b;
  if (typeof a === "bigint" && typeof b === "bigint") return checked(a + b);
  if (Array.isArray(a)) return list(b).length === 0 ? a : a.concat(b);
  return evaluateStandard("a0 + a1", a, b);
}

function select(container: unknown, key: unknown): Optional {
  if (container instanceof Optional) return container.hasValue ? select(container.value, key) : container;
  if (container instanceof Map) return new Optional(container.get(key));
  return Array.isArray(container) ? new Optional(container[int(key)]) : new Optional();
}

export const hasField = (container: unknown, name: string): boolean =>
  container instanceof Map ? container.has(name) : select(container, name).hasValue;

export function fieldOf(container: unknown, name: string): unknown {
  if (container instanceof Optional) return select(container, name);
  const value: unknown = container instanceof Map ? container.get(name) : undefined;
  return value === undefined ? fail(`no such key: ${name}`) : value;
}

function itemOf(container: unknown, key: unknown): unknown {
  if (container instanceof Map && typeof key === "string") return fieldOf(container, key);
  const item: unknown = Array.isArray(container) && typeof key === "bigint" ? container[Number(key)] : undefined;
  return item === undefined ? evaluateStandard("a0[a1]", container, key) : item;
}

/** Two ints are the usual case, and need no search for an overload. */
const comparison =
  (operator: string, holds: (a: bigint, b: bigint) => boolean): CelFunction =>
  (a, b) =>
    typeof a === "bigint" && typeof b === "bigint" ? holds(a, b) : evaluateStandard(`a0 ${operator} a1`, a, b);

const order = (a: unknown, b: unknown) =>
  a instanceof Ordered && a.constructor === b?.constructor ? a.compareTo(b as Ordered) : fail();

function sizeOf(value: unknown): number {
  if (typeof value === "string") return [...value].length;
  if (value instanceof Map) return value.size;
  return (value instanceof Uint8Array ? value : list(value)).length;
}

const isZero = (value: unknown) => !value || ((value instanceof Map || Array.isArray(value)) && sizeOf(value) === 0);
const present = (optionals: unknown) =>
  list(optionals).flatMap((each) => (instance(Optional, each).hasValue ? [instance(Optional, each).value] : []));

function toMap(entries: unknown): Map<unknown, unknown> {
  const map = new Map<unknown, unknown>();
  for (const [key, value] of list(entries).map(list))
    map.set(map.has(key) ? fail(`insert failed: key ${String(key)} already exists`) : key, value);
  return map;
}

const size: CelFunction = (value) => BigInt(sizeOf(value));

/** Where cel-js departs from cel-go or lacks something, and what the translation of macros needs. */
export const CORE: Library = {
  "+": add,
  "==": equal,
  "!=": (a, b) => !equal(a, b),
  in: (item, container) =>
    container instanceof Map ? container.has(item) : list(container).some((each) => equal(each, item)),
  "<": comparison("<", (a, b) => a < b),
  "<=": comparison("<=", (a, b) => a <= b),
  ">": comparison(">", (a, b) => a > b),
  ">=": comparison(">=", (a, b) => a >= b),
  "!": (value) => !bool(value),
  "[]": itemOf,
  dyn: (value) => value,

  "@select": select,
  "@list": (...items) => items,
  "@present": present,
  "@map": toMap,
  "@optionalEntry": (key, value) => new Optional(present([value]).map((held) => [key, held])[0]),
  "@merge": (maps) => toMap(list(maps).flatMap((map) => [...instance(Map, map)])),
  size,
  ".size": size,
  string: (value) => {
    if (typeof value === "number") return goFloat(value);
    if (value instanceof Date) return value.toISOString().replace(/\.?0*Z$/, "Z");
    if (value instanceof Optional) fail();
    if (value instanceof Opaque || ["string", "bigint", "boolean"].includes(typeof value)) return String(value);
    return value instanceof celPackage().Duration
      ? `${Number(value.valueOf()) / 1000}s`
      : evaluateStandard("string(a0)", value);
  },
  "optional.of": (value) => new Optional(value),
  "optional.none": () => new Optional(),
  "optional.ofNonZeroValue": (value) => (isZero(value) ? new Optional() : new Optional(value)),
  ".hasValue": (optional) => instance(Optional, optional).hasValue,
  ".value": (optional) =>
    instance(Optional, optional).hasValue ? present([optional])[0] : fail("optional.none() dereference"),
  "optional.unwrap": present,
  ".unwrapOpt": present,
  ".first": (items) => new Optional(list(items)[0]),
  ".last": (items) => new Optional(list(items).at(-1)),
  ".compareTo": (a, b) => BigInt(order(a, b)),
  ".isLessThan": (a, b) => order(a, b) < 0,
  ".isGreaterThan": (a, b) => order(a, b) > 0,
};
