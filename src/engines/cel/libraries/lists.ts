import { compare, equal, fail, int, type Library, list } from "../values.ts";
import { add } from "./core.ts";

// Kubernetes' cost limit stops a policy well before this.
const LONGEST_RANGE = 1_000_000;

const includes = (items: unknown, sought: unknown) => list(items).some((item) => equal(item, sought));
const includesAll = (items: unknown, sought: unknown) => list(sought).every((item) => includes(items, item));

function extreme(name: "min" | "max", items: unknown): unknown {
  if (list(items).length === 0) fail(`${name} called on empty list`);
  return list(items).reduce((best, item) => (compare(item, best) === (name === "min" ? -1 : 1) ? item : best));
}

export const LISTS: Library = {
  ".isSorted": (items) => list(items).every((item, index, all) => index === 0 || compare(all[index - 1], item) <= 0),
  ".sum": (items) => (list(items).length === 0 ? 0n : list(items).reduce(add)),
  ".min": (items) => extreme("min", items),
  ".max": (items) => extreme("max", items),
  ".slice": (items, start, end) => {
    const range = `cannot slice(${int(start)}, ${int(end)})`;
    if (int(start) < 0 || int(end) < 0) fail(`${range}, negative indexes not supported`);
    if (int(start) > int(end)) fail(`${range}, start index must be less than or equal to end index`);
    return int(end) > list(items).length
      ? fail(`${range}, list is length ${list(items).length}`)
      : list(items).slice(int(start), int(end));
  },
  ".flatten": (items, depth = 1n) =>
    int(depth) < 0 ? fail("level must be non-negative") : list(items).flat(int(depth)),
  ".distinct": (items) =>
    list(items).filter((item, index, all) => all.findIndex((other) => equal(other, item)) === index),
  ".reverse": (items) => list(items).toReversed(),
  ".sort": (items) => list(items).toSorted(compare),
  "@sortPairs": (pairs) =>
    list(pairs)
      .map(list)
      .sort(([a], [b]) => compare(a, b))
      .map(([, item]) => item),
  "lists.range": (length) =>
    int(length) > LONGEST_RANGE
      ? fail("operation cancelled: actual cost limit exceeded")
      : Array.from({ length: int(length) }, (_none, index) => BigInt(index)),
  "sets.contains": includesAll,
  "sets.equivalent": (a, b) => includesAll(a, b) && includesAll(b, a),
  "sets.intersects": (a, b) => list(a).some((item) => includes(b, item)),
};
