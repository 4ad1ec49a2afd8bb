import { type FieldPath, pathIn, startsWith, valueAt } from "./field-path.ts";
import { asObject, copyOf, type JsonObject } from "./json.ts";
import type { KubeObject, Place } from "./resource.ts";

/** An object at some point between its source and the webhook, and the steps that led there. */
export interface Way {
  object: KubeObject;
  /** The step that gave it. The object as its source has it has none. */
  last?: { from: Way; by: string; trace(path: FieldPath): Provenance };
}

/** Where a field's value came from. */
export interface Provenance {
  /** The field in the earlier object, or its deepest parent there if a step made the value up. */
  path: FieldPath;
  /** The line of a step's own input, such as a mutator, that set the value. */
  place?: Place;
  /** The value comes from a provider of external data, so it is not known. */
  isExternal?: boolean;
  /** The provider whose stand-in gave the value. */
  standIn?: string;
  /** The field that a step made up, from that parent on. */
  filled?: Author & { path: FieldPath };
}

/** Who takes a step, as the start of a sentence, and what a person can do about it. */
export interface Author {
  by: string;
  advice?: string;
}

/** A part of the later object, and where the earlier one has it. The first that fits counts. */
export type Move = readonly [to: FieldPath, from: FieldPath];

/** A step that keeps the earlier object's values where they were, apart from `moves`, and makes up any others. */
export function derive(from: Way, object: KubeObject, author: Author, moves: readonly Move[] = []): Way {
  const trace = (path: FieldPath): Provenance => {
    const [to, source] = moves.find(([start]) => startsWith(path, start)) ?? [[], []];
    const rest = path.slice(to.length);
    const earlier = valueAt(from.object, source);
    const kept = pathIn(earlier, valueAt(object, to), rest);
    const lacking = rest.slice(kept.length);
    const isMadeUp = lacking.length > 0 && valueAt(object, path.slice(0, to.length + kept.length + 1)) !== undefined;
    // What this step's object lacks too may still be written, as a value that decoding dropped.
    if (!isMadeUp) return { path: [...source, ...kept, ...lacking] };
    return { path: [...source, ...kept], filled: { ...author, path: lacking } };
  };
  return { object, last: { from, by: author.by, trace } };
}

/** A step that changes a copy of the object. */
export function edited(from: Way, author: Author, edit: (object: KubeObject) => void): Way {
  const object = copyOf(from.object);
  edit(object);
  return derive(from, object, author);
}

/** A step that sets some fields of `spec`. Every Pod takes several, and this copies nothing else. */
export const withSpec = (from: Way, author: Author, fields: JsonObject): Way =>
  derive(from, { ...from.object, spec: { ...asObject(from.object.spec), ...fields } }, author);

/** Reads the way backwards, to the object as its source has it. The latest step that set the value is its cause. */
export function traceField(way: Way, path: FieldPath): Provenance {
  if (!way.last) return { path };
  const own = way.last.trace(path);
  const earlier = traceField(way.last.from, own.path);
  if (own.place) return { path: earlier.path, place: own.place, isExternal: own.isExternal, standIn: own.standIn };
  // A step may fill a parent that an earlier one made, as a limit goes into the empty `resources` of decoding.
  const filled = own.filled && { ...own.filled, path: [...(earlier.filled?.path ?? []), ...own.filled.path] };
  return { ...earlier, filled: filled ?? earlier.filled, standIn: own.standIn ?? earlier.standIn };
}
