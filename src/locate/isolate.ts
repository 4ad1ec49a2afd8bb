import { changed, childrenOf, type FieldPath, type Step, valueAt } from "../model/field-path.ts";
import { isCollection, type Json, type JsonObject } from "../model/json.ts";
import type { Prober } from "./prober.ts";
import { isTakenWhole, type ReadTree, unread } from "./read-tree.ts";

export interface Isolated {
  object: JsonObject;
  /** Where a path of `object` was before list items were dropped. */
  originalPath(path: FieldPath): FieldPath;
}

/**
 * Drops list items, and entries of mappings that the policy goes through, for as long as the violation stays.
 * What is left shows which container, volume or label is meant.
 */
export function isolate(start: JsonObject, reads: ReadTree, prober: Prober): Isolated {
  let object = start;
  const keptSteps = new Map<string, Step[]>();

  const visit = (path: FieldPath, tree: ReadTree): void => {
    const value = valueAt(object, path);
    if (!isCollection(value)) return;
    const isList = Array.isArray(value);
    let kept = childrenOf(value);
    const tryWithout = (entries: [Step, Json][]): void => {
      const dropped = new Set(entries);
      const rest = kept.filter((entry) => !dropped.has(entry));
      const variant = changed(object, {
        path,
        value: isList ? rest.map(([, item]) => item) : Object.fromEntries(rest),
      });
      if (prober.stillViolates(variant)) [object, kept] = [variant, rest];
      else if (entries.length > 1) {
        // The later half goes first, so that of two equal offenders the first remains.
        tryWithout(entries.slice(entries.length >> 1));
        if (kept.length > 1) tryWithout(entries.slice(0, entries.length >> 1));
      }
    };
    if (kept.length > 0 && path.length > 0 && (isList || tree.scanned || isTakenWhole(tree))) tryWithout(kept);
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
