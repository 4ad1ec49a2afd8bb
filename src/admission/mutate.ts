import { isDeepStrictEqual } from "node:util";
import { changed, childOf, descendants, type FieldPath, formatPath, startsWith, valueAt } from "../model/field-path.ts";
import { asList, asObject, asText, isCollection, isObject, type Json, type JsonObject } from "../model/json.ts";
import { type KubeObject, metadataOf } from "../model/resource.ts";
import type { Provenance, Way } from "../model/way.ts";
import type { Mutator } from "../policies/types.ts";

/** Gatekeeper would refuse the object, because a mutator or an ExpansionTemplate cannot be applied to it. */
export class AdmissionFault extends Error {
  /** `sharedCause` is the same for all objects that one fault of a policy hits. */
  constructor(
    message: string,
    readonly sharedCause?: string,
  ) {
    super(message);
  }
}

/** A field that waits for a provider's answer. Gatekeeper asks only once the mutators have settled. */
export interface Placeholder {
  mutator: Mutator;
  path: FieldPath;
  /** What the field held, which is the key. */
  old?: Json;
  /** Set once a stand-in has answered. */
  provenance?: Provenance;
}

/** Applies the mutators in order until they change nothing more. The fields that wait for a provider go into `placeholders`. */
export function mutate(
  start: Way,
  mutators: Mutator[],
  applies: (mutator: Mutator, object: KubeObject) => boolean,
  placeholders: Map<string, Placeholder>,
): Way {
  let way = start;
  for (let round = 0; round <= mutators.length; round++) {
    const before = way.object;
    for (const mutator of mutators) if (applies(mutator, way.object)) way = applyMutator(mutator, way, placeholders);
    if (way.object === before || isDeepStrictEqual(way.object, before)) return way;
  }
  throw new AdmissionFault("the mutators keep changing it. Make them agree with each other.");
}

function applyMutator(mutator: Mutator, from: Way, placeholders: Map<string, Placeholder>): Way {
  const { location, mustExist } = mutator;
  const written: FieldPath[] = [];
  const isExternal = asObject(mutator.parameters.assign).externalData !== undefined;
  const mayExist = (depth: number) => mustExist.get(depth) !== false;
  // What must exist needs its parents to exist too.
  const mayBeMissing = (depth: number) => ![...mustExist].some(([tested, exists]) => exists && tested >= depth);
  const mismatch = (path: FieldPath, type: string): never => {
    throw new AdmissionFault(
      `${mutator.kind} ${mutator.name} needs ${formatPath(path)} to be ${type}. Correct the object or the mutator's location.`,
    );
  };

  /** The node's new value, or nothing if the mutator leaves it alone. */
  const visit = (node: Json | undefined, depth: number, path: FieldPath): Json | undefined => {
    const step = location[depth];
    if (!step) {
      const value = newValue(mutator, node, from.object, (type) => mismatch(path, type));
      if (value !== undefined) written.push(...(isExternal ? [path] : differences(node, value, path)));
      // A later mutator's value takes the place of the answer.
      const earlier = placeholders.get(formatPath(path));
      if (value !== undefined && !isExternal) placeholders.delete(formatPath(path));
      if (isExternal) placeholders.set(formatPath(path), { mutator, path, old: earlier ? earlier.old : node });
      return value;
    }
    if ("field" in step) {
      const parent = node === undefined || isObject(node) ? (node ?? {}) : mismatch(path, "a mapping");
      const child = childOf(parent, step.field);
      const value = (child === undefined ? mayBeMissing(depth) : mayExist(depth))
        ? visit(child, depth + 1, [...path, step.field])
        : undefined;
      return value === undefined ? undefined : changed(parent, { path: [step.field], value });
    }
    const items = node === undefined || Array.isArray(node) ? (node ?? []) : mismatch(path, "a list");
    const isMeant = (item: Json) => step.value === undefined || childOf(item, step.key) === step.value;
    const isAdded = step.value !== undefined && !items.some(isMeant);
    if (!(isAdded ? mayBeMissing(depth) : mayExist(depth))) return undefined;
    const all = isAdded ? [...items, { [step.key]: step.value } as JsonObject] : items;
    const values = all.map((item, index) => (isMeant(item) ? visit(item, depth + 1, [...path, index]) : undefined));
    if (values.every((value) => value === undefined)) return undefined;
    if (isAdded) written.push([...path, items.length]);
    return all.map((item, index) => values[index] ?? item);
  };

  const object = visit(from.object, 0, []) as KubeObject | undefined;
  const trace = (path: FieldPath): Provenance =>
    (isExternal ? placeholders.get(formatPath(path))?.provenance : undefined) ?? {
      path,
      place: written.some((each) => startsWith(path, each)) ? mutator.origin.place(mutator.valuePath) : undefined,
      isExternal,
    };
  return object && written.length > 0 ? { object, last: { from, by: `${mutator.kind} ${mutator.name}`, trace } } : from;
}

/** The places at which `after` has something else than `before`. */
function differences(before: Json | undefined, after: Json, path: FieldPath): FieldPath[] {
  if (isDeepStrictEqual(before, after)) return [];
  const inner = [...descendants(after)].filter(([at, value]) => !isCollection(value) && valueAt(before, at) !== value);
  return isCollection(before) && inner.length > 0 ? inner.map(([at]) => [...path, ...at]) : [path];
}

function newValue(
  { kind, parameters }: Mutator,
  old: Json | undefined,
  object: KubeObject,
  mismatch: (type: string) => never,
): Json | undefined {
  if (kind === "AssignImage")
    return withImageParts(old === undefined ? "" : (asText(old) ?? mismatch("a string")), parameters);
  if (kind === "ModifySet") {
    const values = asList(asObject(parameters.values).fromList);
    const items = old === undefined || Array.isArray(old) ? (old ?? []) : mismatch("a list");
    const isIn = (list: Json[], value: Json) => list.some((item) => isDeepStrictEqual(item, value));
    if (parameters.operation === "prune")
      return old === undefined ? undefined : items.filter((item) => !isIn(values, item));
    return values.reduce<Json[]>((merged, value) => (isIn(merged, value) ? merged : [...merged, value]), items);
  }
  const { value, fromMetadata, externalData } = asObject(parameters.assign);
  if (externalData) return old ?? "unknown";
  return fromMetadata ? (asText(metadataOf(object)[asText(asObject(fromMetadata).field) ?? ""]) ?? "") : value;
}

function withImageParts(image: string, { assignDomain, assignPath, assignTag }: JsonObject): string {
  const [, oldDomain, path, tag] = /^(?:([^/]*[.:][^/]*|localhost)\/)?([^:@]*)(.*)$/s.exec(image) ?? [];
  const domain = asText(assignDomain) || oldDomain;
  return `${domain ? `${domain}/` : ""}${asText(assignPath) || path}${asText(assignTag) || tag}`;
}
