import { fieldAt } from "../kubernetes/tables.ts";
import { sortBy } from "../model/collections.ts";
import { childrenOf, type FieldPath, type Step } from "../model/field-path.ts";
import { isCollection, type Json } from "../model/json.ts";
import type { ResourceRef } from "../model/resource.ts";
import { isQuoted, namer } from "./mentions.ts";
import { isTakenWhole, type ReadTree, unread } from "./read-tree.ts";

/**
 * What policies use a field for. A setting is what they judge. Metadata and names are as often used to pick the
 * objects and items that a rule is for, and an opt-out or the object's type is hardly used for anything else.
 */
const ROLES = ["setting", "metadata", "name", "switch"] as const;

/** A field that the policy looked at, or looked for. */
export interface Suspect {
  path: FieldPath;
  /** It has a value, is not there, or is a collection that may lack an entry. */
  state: "present" | "missing" | "collection";
  role: (typeof ROLES)[number];
  /** How much of its key the message has, from 0 to 1. */
  named: number;
  isQuoted: boolean;
  /** When the policy last looked at it. */
  order: number;
}

const NAMES = new Set<Step | undefined>(["name", "namespace", "generateName", "kind", "apiGroup"]);
const OPT_OUT = /exempt|exclu|ignor|skip|bypass|opt-?out|waive|break-?glass|deletionTimestamp/i;
const PERMIT = /allow|permit|disable|override|insecure|unsafe/i;
// Policies that run under both Conftest and Gatekeeper ask the object for these.
const ENVELOPE = new Set<Step | undefined>(["review", "request", "parameters", "items"]);

export const isInItem = (path: FieldPath): boolean => path.some((step) => typeof step === "number");

/** Whether giving the field would be a way round the policy, by its name. */
export const isExcuse = (path: FieldPath): boolean =>
  OPT_OUT.test(String(path.at(-1))) || (path.includes("metadata") && PERMIT.test(String(path.at(-1))));

function roleOf(path: FieldPath, isMentioned: boolean): Suspect["role"] {
  const key = path.at(-1);
  if (path.length === 1 && (key === "kind" || key === "apiVersion")) return isMentioned ? "name" : "switch";
  if (OPT_OUT.test(String(key)) || path.includes("os")) return isMentioned ? "metadata" : "switch";
  if (NAMES.has(key) && path.at(-2) !== "labels") return "name";
  return path.includes("metadata") || (key === "image" && !isMentioned) ? "metadata" : "setting";
}

/** In the order in which to examine them: the likeliest first, which saves experiments. */
export function suspectsOf(object: Json, type: ResourceRef, reads: ReadTree, message: string): Suspect[] {
  const nameOf = namer(message);
  const found: Suspect[] = [];
  const add = (path: FieldPath, state: Suspect["state"], order: number, value?: Json) => {
    // A word in a list is named by itself as well.
    const word = typeof path.at(-1) === "number" ? Math.floor(nameOf(value)) : 0;
    const named = Math.max(word, nameOf(path.findLast((step) => typeof step === "string")));
    const quoted = isQuoted(value, message);
    // A message that prints the kind is not about it.
    const isMentioned = named === 1 || (quoted && path[0] !== "kind");
    found.push({ path, state, role: roleOf(path, isMentioned), named, isQuoted: quoted, order });
  };
  const visit = (path: FieldPath, value: Json, tree: ReadTree): void => {
    const [children, isWhole] = [childrenOf(value), isTakenWhole(tree)];
    for (const key of tree.missing) {
      const isPossible = fieldAt(type, [...path, key]) !== null && !(path.length === 0 && ENVELOPE.has(key));
      // Most policies go through every list of containers that a Pod may have.
      const isAsked = !/^(init|ephemeral)Containers$/.test(key) || /\b(init|sidecar)/i.test(message);
      if (isPossible && isAsked) add([...path, key], "missing", tree.order);
    }
    if (value === null) return add(path, "missing", tree.order);
    const isFlat = isCollection(value) && children.every(([, child]) => !isCollection(child));
    if (isFlat && (tree.scanned || isWhole || Array.isArray(value))) add(path, "collection", tree.order);
    if (path.length > 0 && isWhole && children.length !== 1) {
      if (!isCollection(value) || children.length > 0 || !Array.isArray(value)) add(path, "present", tree.order, value);
      return;
    }
    const implied = isWhole || Array.isArray(value) ? { ...unread(), order: tree.order } : undefined;
    for (const [step, child] of children) {
      const read = tree.children.get(step) ?? implied;
      if (read) visit([...path, step], child, read);
    }
  };
  visit([], object, reads);
  return sortBy(found, ({ role, named, isQuoted, state, path, order }) => [
    Math.max(1, ROLES.indexOf(role)),
    -Math.max(named, Number(isQuoted)),
    ROLES.indexOf(role),
    Number(state !== "present"),
    Number(!isInItem(path)),
    -path.length,
    -order,
  ]);
}
