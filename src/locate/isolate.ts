import { sum } from "../model/collections.ts";
import { changed, childrenOf, type FieldPath, type Step, valueAt } from "../model/field-path.ts";
import { isCollection, type Json, type JsonObject } from "../model/json.ts";
import type { Prober } from "./prober.ts";
import { isTakenWhole, type ReadTree, unread } from "./read-tree.ts";

export interface Isolated {
  object: JsonObject;
  /** Where a path of `object` was before list items were dropped. */
  originalPath: (path: FieldPath) => FieldPath;
}

type Child = [Step, Json];

const sizeOf = (tree?: ReadTree): number => (tree ? 1 + sum([...tree.children.values()].map(sizeOf)) : 0);

/** A policy reads more of an offender than of the others, if only its name for the message. */
function mostRead(children: Child[], tree: ReadTree): Child | undefined {
  const sizes = children.map(([step]) => sizeOf(tree.children.get(step)));
  const largest = sizes.reduce((one, other) => Math.max(one, other));
  return sizes.indexOf(largest) === sizes.lastIndexOf(largest) ? children[sizes.indexOf(largest)] : undefined;
}

/**
 * Drops list items, and entries of mappings that the policy goes through, for as long as the violation stays.
 * What is left shows which container, volume or label is meant. `fewest` is how many items a list keeps.
 */
export function isolate(start: JsonObject, reads: ReadTree, prober: Prober, fewest: 0 | 1): Isolated {
  let object = start;
  const keptSteps = new Map<string, Step[]>();

  const visit = (path: FieldPath, tree: ReadTree): void => {
    const value = valueAt(object, path);
    if (!isCollection(value)) return;
    const isList = Array.isArray(value);
    let kept = childrenOf(value);
    const keepsOnly = (rest: Child[]): boolean => {
      const variant = changed(object, {
        path,
        value: isList ? rest.map(([, item]) => item) : Object.fromEntries(rest),
      });
      const holds = prober.stillViolates(variant);
      if (holds) [object, kept] = [variant, rest];
      return holds;
    };
    const dropHalves = (entries: Child[]): void => {
      // The later half goes first, so that of two equal offenders the first remains.
      for (const half of [entries.slice(entries.length >> 1), entries.slice(0, entries.length >> 1)]) {
        const dropped = new Set(half);
        if (kept.length > 1 && !keepsOnly(kept.filter((entry) => !dropped.has(entry))) && half.length > 1)
          dropHalves(half);
      }
    };
    const isGoneThrough = path.length > 0 && (isList || tree.scanned || isTakenWhole(tree));
    if (isGoneThrough && kept.length > 0 && ((isList && fewest > 0) || !keepsOnly([])) && kept.length > 1) {
      const likeliest = mostRead(kept, tree);
      if (!likeliest || !keepsOnly([likeliest])) dropHalves(kept);
    }
    if (isList)
      keptSteps.set(
        JSON.stringify(path),
        kept.map(([step]) => step),
      );
    if (isTakenWhole(tree) && kept.length > 1) return;
    kept.forEach(([step], index) => visit([...path, isList ? index : step], tree.children.get(step) ?? unread()));
  };
  visit([], reads);

  const originalPath = (path: FieldPath) =>
    path.map((step, depth) =>
      typeof step === "number" ? (keptSteps.get(JSON.stringify(path.slice(0, depth)))?.[step] ?? step) : step,
    );
  return { object, originalPath };
}
