import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/model/report.ts
var ACTIONS = ["deny", "warn", "dryrun"];
var strictest = (actions) => ACTIONS.find((action) => actions.includes(action));
var constraintId = ({ kind, name }) => `${kind}/${name}`;
var EXIT_CODES = { passed: 0, failed: 1, error: 2 };

// src/model/collections.ts
function groupBy(items, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
var uniqueBy = (items, keyOf) => [...groupBy(items, keyOf).values()].map(([first]) => first);
var unique = (items) => [...new Set(items)];
var sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
function sortBy(items, keysOf) {
  const keyed = [...items].map((item) => ({ item, keys: keysOf(item) }));
  keyed.sort((a, b) => {
    const index = a.keys.findIndex((key, at) => key !== b.keys[at]);
    return index < 0 ? 0 : (a.keys[index] ?? "") < (b.keys[index] ?? "") ? -1 : 1;
  });
  return keyed.map(({ item }) => item);
}
function remember(store, key, make) {
  const known = store.get(key);
  if (known !== void 0 || store.has(key)) return known;
  const value = make();
  store.set(key, value);
  return value;
}
function once(make) {
  let made;
  return () => (made ??= { value: make() }).value;
}
var BoundedMap = class extends Map {
  constructor(capacity) {
    super();
    this.capacity = capacity;
  }
  capacity;
  set(key, value) {
    if (this.size >= this.capacity) this.clear();
    return super.set(key, value);
  }
};
var chunksOf = (items, size) => Array.from(
  { length: Math.ceil(items.length / size) },
  (_none, index) => items.slice(index * size, (index + 1) * size)
);

export {
  ACTIONS,
  strictest,
  constraintId,
  EXIT_CODES,
  groupBy,
  uniqueBy,
  unique,
  sum,
  sortBy,
  remember,
  once,
  BoundedMap,
  chunksOf
};
