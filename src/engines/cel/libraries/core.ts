import { evaluate, Optional } from "@marcbachmann/cel-js";
import { Duration } from "@marcbachmann/cel-js/evaluator";
import { goFloat } from "../../go-float.ts";
import { type CelFunction, equal, fail, instance, int, type Library, list, Opaque, Ordered } from "../values.ts";

export const checked = (value: bigint): bigint =>
  BigInt.asIntN(64, value) === value ? value : fail("integer overflow");

export function add(a: unknown, b: unknown): unknown {
  if (typeof a === "string" && typeof b === "string") return a + b;
  if (typeof a === "bigint" && typeof b === "bigint") return checked(a + b);
  if (Array.isArray(a)) return a.concat(list(b));
  return evaluate("dyn(a) + dyn(b)", { a, b });
}

function select(container: unknown, key: unknown): Optional {
  if (container instanceof Optional) return container.hasValue() ? select(container.value(), key) : container;
  if (container instanceof Map) return Optional.of(container.get(key));
  return Array.isArray(container) ? Optional.of(container[int(key)]) : Optional.none();
}

const order = (a: unknown, b: unknown) =>
  a instanceof Ordered && a.constructor === b?.constructor ? a.compareTo(b as Ordered) : fail();
const sizeOf = (value: unknown) =>
  typeof value === "string"
    ? [...value].length
    : value instanceof Map
      ? value.size
      : value instanceof Uint8Array
        ? value.length
        : list(value).length;
const isZero = (value: unknown) => !value || ((value instanceof Map || Array.isArray(value)) && sizeOf(value) === 0);
const present = (optionals: unknown) =>
  list(optionals).flatMap((each) => (instance(Optional, each).hasValue() ? [instance(Optional, each).value()] : []));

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
  "!": (value) => (typeof value === "boolean" ? !value : fail()),
  dyn: (value) => value,
  "@has": (container, key) => (container instanceof Map ? container.has(key) : select(container, key).hasValue()),
  "@field": (container, key) => {
    const value: unknown =
      container instanceof Map
        ? container.get(key)
        : container instanceof Optional
          ? select(container, key)
          : undefined;
    return value === undefined ? fail(`no such key: ${key as string}`) : value;
  },
  "@select": select,
  "@list": (...items) => items,
  "@present": present,
  "@map": toMap,
  "@entries": (container) =>
    container instanceof Map
      ? [...container.keys()].map((key) => [key, container.get(key)] as unknown)
      : list(container).map((item, index) => [BigInt(index), item]),
  "@merge": (maps) => toMap(list(maps).flatMap((map) => [...instance(Map, map)])),
  size,
  ".size": size,
  string: (value) => {
    if (typeof value === "number")
      return Number.isFinite(value)
        ? goFloat(value)
        : String(value)
            .replace(/^(?=I)/, "+")
            .replace("Infinity", "Inf");
    if (value instanceof Date) return value.toISOString().replace(/\.?0*Z$/, "Z");
    if (value instanceof Opaque || ["string", "bigint", "boolean"].includes(typeof value)) return String(value);
    return value instanceof Duration
      ? `${Number(value.valueOf()) / 1000}s`
      : (evaluate("string(value)", { value }) as string);
  },
  "optional.of": (value) => Optional.of(value),
  "optional.none": () => Optional.none(),
  "optional.ofNonZeroValue": (value) => (isZero(value) ? Optional.none() : Optional.of(value)),
  "optional.unwrap": present,
  ".unwrapOpt": present,
  ".first": (items) => Optional.of(list(items)[0]),
  ".last": (items) => Optional.of(list(items).at(-1)),
  ".compareTo": (a, b) => BigInt(order(a, b)),
  ".isLessThan": (a, b) => order(a, b) < 0,
  ".isGreaterThan": (a, b) => order(a, b) > 0,
};
