import { isDeepStrictEqual } from "node:util";
import { asList, asObject, isCollection, isObject, type Json, setKey } from "./json.ts";

export type Step = string | number;
export type FieldPath = readonly Step[];

/** Sets the field to `value`, or removes it when there is none. */
export interface FieldChange {
  path: FieldPath;
  value?: Json;
}

export function childOf(parent: Json | undefined, step: Step): Json | undefined {
  if (Array.isArray(parent)) return typeof step === "number" ? parent[step] : undefined;
  return isObject(parent) && Object.hasOwn(parent, step) ? parent[step] : undefined;
}

export const valueAt = (root: Json | undefined, path: FieldPath): Json | undefined => path.reduce(childOf, root);

export function childrenOf(parent: Json | undefined): [Step, Json][] {
  if (Array.isArray(parent)) return [...parent.entries()];
  return Object.entries(asObject(parent)).filter((entry): entry is [string, Json] => entry[1] !== undefined);
}

/** Every value under `root` with its path, parents first. */
export function* descendants(root: Json | undefined, path: FieldPath = []): Generator<[FieldPath, Json]> {
  for (const [step, child] of childrenOf(root)) {
    const childPath = [...path, step];
    yield [childPath, child];
    if (isCollection(child)) yield* descendants(child, childPath);
  }
}

/** A copy with the change made. What the change does not touch is shared. */
export function changed<Root extends Json>(root: Root, { path, value }: FieldChange): Root {
  const rebuild = (node: Json | undefined, depth: number): Json | undefined => {
    const step = path[depth];
    if (step === undefined) return value;
    const child = rebuild(childOf(node, step), depth + 1);
    if (Array.isArray(node)) return node.toSpliced(Number(step), 1, ...(child === undefined ? [] : [child]));
    if (typeof step === "number" && !isObject(node)) return child === undefined ? node : [child];
    const [original, copy, name] = [asObject(node), {}, String(step)];
    for (const key of Object.keys(original)) if (key !== name) setKey(copy, key, original[key]);
    if (child !== undefined) setKey(copy, name, child);
    return copy;
  };
  return rebuild(root, 0) as Root;
}

/** The longest start of `path` that exists in `root`. */
export function existingPart(root: Json, path: FieldPath): FieldPath {
  let node: Json | undefined = root;
  const missing = path.findIndex((step) => (node = childOf(node, step)) === undefined);
  return missing < 0 ? path : path.slice(0, missing);
}

export const startsWith = (path: FieldPath, prefix: FieldPath): boolean =>
  prefix.length <= path.length && prefix.every((step, index) => step === path[index]);

export function formatPath(path: FieldPath): string {
  const format = (step: Step) => (/^[a-z_][\w-]*$/i.test(String(step)) ? `.${step}` : `[${JSON.stringify(step)}]`);
  return path.map(format).join("").replace(/^\./, "");
}

/** The path that a JSON Pointer names in `root`. */
export function fromPointer(root: Json | undefined, pointer: string): FieldPath {
  const path: Step[] = [];
  for (const escaped of pointer.split("/").slice(1)) {
    const key = escaped.replaceAll("~1", "/").replaceAll("~0", "~");
    path.push(Array.isArray(valueAt(root, path)) && /^\d+$/.test(key) ? Number(key) : key);
  }
  return path;
}

const MERGE_KEYS = ["name", "mountPath", "containerPort", "port", "ip", "topologyKey", "devicePath"];

/** As much of a path in `later` as `earlier` has too, with list items found by their key rather than their index. */
export function pathIn(earlier: Json | undefined, later: Json | undefined, path: FieldPath): FieldPath {
  const found: Step[] = [];
  for (const step of path) {
    if (earlier === later) return [...found, ...existingPart(earlier ?? null, path.slice(found.length))];
    const item = childOf(later, step);
    const key = typeof step === "number" ? MERGE_KEYS.find((each) => childOf(item, each) !== undefined) : undefined;
    const isSame = (other: Json) => (key ? childOf(other, key) === childOf(item, key) : isDeepStrictEqual(other, item));
    const index =
      typeof step === "number" && !isSame(childOf(earlier, step) ?? null)
        ? asList(earlier).findIndex(isSame)
        : undefined;
    // An item without a key, or one that got its key only later, is known by its position.
    const isByPosition = isObject(item) && (!key || childOf(childOf(earlier, step), key) === undefined);
    const own = index === undefined || (index < 0 && isByPosition) ? step : index;
    if (childOf(earlier, own) === undefined) break;
    found.push(own);
    [earlier, later] = [childOf(earlier, own), item];
  }
  return found;
}
