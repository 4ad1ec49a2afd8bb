import { remember } from "../model/collections.ts";
import { childOf, type Step } from "../model/field-path.ts";
import { isObject, type Json, type JsonObject, setKey } from "../model/json.ts";
import type { Look } from "./prober.ts";

/** The fields that a policy looked at, in the shape of the object. */
export interface ReadTree {
  children: Map<Step, ReadTree>;
  /** Keys that it asked for in vain. */
  missing: Set<string>;
  scanned: boolean;
  /** When it was last looked at. */
  order: number;
}

export const unread = (): ReadTree => ({ children: new Map(), missing: new Set(), scanned: false, order: 0 });

/** The policy took the value as a whole, for instance to count it, compare it or print it. */
export const isTakenWhole = (tree: ReadTree): boolean => tree.children.size === 0 && tree.missing.size === 0;

export function readTreeOf(reads: Look[]): ReadTree {
  const root = unread();
  reads.forEach(({ path, kind }, order) => {
    const existing = kind === "missing" ? path.slice(0, -1) : path;
    const node = existing.reduce((parent, step) => remember(parent.children, step, unread), root);
    const key = path.at(-1);
    node.order = order;
    if (kind === "scanned") node.scanned = true;
    if (kind === "missing" && typeof key === "string") node.missing.add(key);
  });
  return root;
}

/** The value without the fields that the policy never looked at. Lists keep their length, so paths stay valid. */
export function onlyRead(value: Json, tree: ReadTree): Json {
  if (isTakenWhole(tree)) return value;
  if (Array.isArray(value)) return value.map((item, index) => onlyRead(item, tree.children.get(index) ?? unread()));
  if (!isObject(value)) return value;
  const kept: JsonObject = {};
  for (const key of tree.scanned ? Object.keys(value) : tree.children.keys()) {
    const child = childOf(value, key);
    if (child !== undefined) setKey(kept, String(key), onlyRead(child, tree.children.get(key) ?? unread()));
  }
  return kept;
}
