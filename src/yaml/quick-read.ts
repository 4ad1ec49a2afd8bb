import { EVENT_ID, getScalarValue, parseEvents, SCALAR_STYLE } from "js-yaml";
import { BoundedMap, remember } from "../model/collections.ts";
import { type Json, type JsonObject, setKey } from "../model/json.ts";
import { LIMITS } from "../model/limits.ts";
import { typePlainScalar } from "./scalars.ts";

export const TOO_DEEP = Symbol("too deep");

// The positions in a document are wanted soon after its value, or never.
const recent = new BoundedMap<string, ReturnType<typeof parseEvents>>(64);
const LONGEST_KEPT = 20_000;

export function eventsOf(text: string): ReturnType<typeof parseEvents> {
  const parse = () => parseEvents(text, { maxDepth: LIMITS.nestingDepth });
  return text.length > LONGEST_KEPT ? parse() : remember(recent, text, parse);
}

/**
 * Reads an ordinary document several times faster than `outlineOf`, without positions. Gives nothing for
 * whatever is unusual (anchors, tags, merges, odd keys, errors), which is left to `outlineOf`.
 */
export function quickRead(text: string): Json | typeof TOO_DEEP | undefined {
  const root: Json[] = [];
  const open: (Json[] | JsonObject)[] = [];
  let key: string | undefined;
  let events;
  try {
    events = eventsOf(text);
  } catch (error) {
    return String(error).includes("exceeded maxDepth") ? TOO_DEEP : undefined;
  }
  for (const event of events) {
    if (event.type === EVENT_ID.ALIAS) return undefined;
    if (event.type === EVENT_ID.DOCUMENT || event.type === EVENT_ID.POP) {
      if (event.type === EVENT_ID.POP) open.pop();
      else open.push(root);
      continue;
    }
    if (event.anchorStart >= 0 || event.tagStart >= 0) return undefined;
    let value: Json;
    if (event.type === EVENT_ID.SCALAR) {
      value = getScalarValue(text, event);
      if (event.style === SCALAR_STYLE.PLAIN) value = typePlainScalar(value);
      if (typeof value === "number" && !Number.isFinite(value)) return undefined;
    } else value = event.type === EVENT_ID.MAPPING ? {} : [];

    const parent = open.at(-1) ?? root;
    if (Array.isArray(parent)) parent.push(value);
    else if (key !== undefined) {
      setKey(parent, key, value);
      key = undefined;
    } else if (typeof value === "string" && value !== "<<") key = value;
    else return undefined;
    if (typeof value === "object" && value !== null) open.push(value);
  }
  return root.length > 1 ? undefined : (root[0] ?? null);
}
