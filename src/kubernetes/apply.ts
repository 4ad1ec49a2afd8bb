import { isDeepStrictEqual } from "node:util";
import { childOf, type FieldPath, valueAt } from "../model/field-path.ts";
import { asList, isCollection, isObject, type Json, type JsonObject, setKey } from "../model/json.ts";
import type { KubeObject } from "../model/resource.ts";
import { derive, type Provenance, traceField, type Way } from "../model/way.ts";
import type { Kind } from "./kinds.ts";
import { type Field, fieldsOf } from "./tables.ts";

/** One value in three versions: as the cluster has it, and as the manifest had it and has it. */
interface Versions {
  stored?: Json;
  before?: Json;
  now?: Json;
}

const STORED = { by: "The stored object, of which an update keeps the rest," };

/** What `kubectl apply` makes of a stored object: the new manifest, and whatever neither manifest speaks of. */
export function applied(way: Way, before: KubeObject, stored: KubeObject, { type = "any" }: Kind): Way {
  const object = merge({ stored, before, now: way.object }, { type }) as KubeObject;
  return derive(way, object, STORED);
}

/** An updated object, with each value that a new one would have too traced to where that would get it. */
export function tracedLike(creation: Way, update: Way): Way {
  const plain = derive(creation, update.object, STORED).last as NonNullable<Way["last"]>;
  const trace = (path: FieldPath): Provenance => {
    const [own, value] = [plain.trace(path), valueAt(update.object, path)];
    if (value === undefined || (!own.filled && (isCollection(value) || valueAt(creation.object, own.path) === value)))
      return own;
    const { place, isExternal, standIn } = traceField(update, path);
    if (place) return { path: own.path, place, isExternal, standIn };
    return own.filled ? own : { path: own.path.slice(0, -1), filled: { ...STORED, path: own.path.slice(-1) } };
  };
  return { object: update.object, last: { ...plain, trace } };
}

function merge({ stored, before, now }: Versions, field?: Field): Json | undefined {
  if (now === undefined) return before === undefined ? stored : undefined;
  if (Array.isArray(now) && field?.mergeKey) return mergeItems({ stored, before, now }, field, field.mergeKey);
  if (!isObject(now) || !isObject(stored)) return now;
  const merged: JsonObject = {};
  const isCleared = field?.retainKeys && !isDeepStrictEqual(before, now);
  for (const key of new Set([...Object.keys(now), ...(isCleared ? [] : Object.keys(stored))])) {
    const versions = { stored: childOf(stored, key), before: childOf(before, key), now: childOf(now, key) };
    const value = merge(versions, fieldsOf(field?.type).get(key));
    // A null removes the field, unless the cluster has that null already, and so is sent no change.
    if (value !== undefined && (value !== null || versions.stored === null)) setKey(merged, key, value);
  }
  return merged;
}

function mergeItems({ stored, before, now }: Versions, field: Field, mergeKey: string): Json[] {
  const twinIn = (list: Json | undefined, item: Json) =>
    asList(list).find((other) => childOf(other, mergeKey) === childOf(item, mergeKey));
  const itemField = { ...field, type: field.type.slice("[]".length) };
  return [
    ...asList(now).map(
      (item) => merge({ stored: twinIn(stored, item), before: twinIn(before, item), now: item }, itemField) ?? item,
    ),
    ...asList(stored).filter((item) => !twinIn(now, item) && !twinIn(before, item)),
  ];
}
