// One message may be about several containers, as CEL's are. Each is then asked about on its own.
import type { PolicyResult } from "../engines/program.ts";
import { once, sortBy } from "../model/collections.ts";
import { changed, type FieldChange, type FieldPath, valueAt } from "../model/field-path.ts";
import { asList, asObject, asText, type Json, type JsonObject } from "../model/json.ts";
import { type Evaluate, signatureOf } from "./prober.ts";

const CONTAINER_LISTS = ["containers", "initContainers", "ephemeralContainers"];
const MOST_ITEMS = 20;

const wordsOf = (message: string) => message.split(/\W+/);

/**
 * The changes that clear the violation in every item of the list that `path` leads through. Nothing if only one item
 * is at fault, and none if one of them has no remedy. `remedyIn` asks about an object with one item.
 */
export function remedyForEach(
  whole: JsonObject,
  path: FieldPath,
  violation: PolicyResult,
  evaluate: Evaluate,
  remedyIn: (object: JsonObject, violation: PolicyResult) => FieldChange[] | undefined,
): FieldChange[] | undefined {
  const depth = path.findIndex((step) => typeof step === "number");
  if (depth < 1) return undefined;
  const [holder, key] = [path.slice(0, depth - 1), String(path[depth - 1])];
  const lists = (CONTAINER_LISTS.includes(key) ? CONTAINER_LISTS : [key])
    .map((each) => [...holder, each])
    .filter((list) => valueAt(whole, list));
  const items = lists.flatMap((list) => asList(valueAt(whole, list)).map((item, index) => ({ list, item, index })));
  if (items.length < 2 || items.length > MOST_ITEMS) return undefined;
  const all = once(() => evaluate(whole) ?? []);
  const words = new Set(wordsOf(violation.message));
  // Its message is this one with less in it, and no other violation's.
  const isPart = (each: PolicyResult) =>
    signatureOf(each) === signatureOf(violation) ||
    (wordsOf(each.message).every((word) => words.has(word) || /^\d+$/.test(word)) &&
      !all().some((other) => signatureOf(other) === signatureOf(each)));
  // Most messages are about one item. They name only that one, or do not come without it.
  const isNamed = (item?: Json) => wordsOf(asText(asObject(item).name) ?? "?").every((word) => word && words.has(word));
  if (isNamed(valueAt(whole, path.slice(0, depth + 1))) && items.filter(({ item }) => isNamed(item)).length === 1)
    return undefined;
  if (!evaluate(changed(whole, { path: path.slice(0, depth + 1) }))?.some(isPart)) return undefined;
  const empty = lists.reduce((object, list) => changed(object, { path: list, value: [] }), whole);
  const offenders = items.flatMap(({ list, item, index }) => {
    const object = changed(empty, { path: list, value: [item] });
    const [own] = sortBy((evaluate(object) ?? []).filter(isPart), ({ message }) => [-message.length]);
    return own ? { list, index, object, own } : [];
  });
  if (offenders.length < 2) return undefined;
  const remedies = offenders.map(({ list, index, object, own }) =>
    remedyIn(object, own)?.map((change) =>
      change.path[depth - 1] === list.at(-1) ? { ...change, path: change.path.with(depth, index) } : change,
    ),
  );
  return remedies.includes(undefined) ? [] : remedies.flatMap((each) => each ?? []);
}
