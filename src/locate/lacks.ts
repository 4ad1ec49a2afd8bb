// What exactly is missing: from the key that the policy asked for in vain, down to the fields that it wants.
import { isListType, isMappingType } from "../kubernetes/tables.ts";
import { sortBy, unique } from "../model/collections.ts";
import { type FieldChange, type FieldPath, startsWith, valueAt } from "../model/field-path.ts";
import { isObject, type JsonObject, setKey } from "../model/json.ts";
import { isQuoted, namer } from "./mentions.ts";
import { NONSENSE, type Trials } from "./trials.ts";
import type { Word } from "./vocabulary.ts";

const DEEPEST = 4;
const MOST_VALUES = 6;
const MOST_WORDS = 12;

/** An addition that bears on the violation, and the fields that it stands for. */
export interface Lack {
  change: FieldChange;
  fields: FieldPath[];
}

/** For a field that is not there. */
export function lackAt(path: FieldPath, trials: Trials, depth = 0): Lack | undefined {
  const type = trials.fieldAt(path)?.type;
  const first = (values: FieldChange["value"][]) => {
    const value = values.find((each) => each !== undefined && trials.affects(path, each));
    return value === undefined ? undefined : { change: { path, value }, fields: [path] };
  };
  const inside = () => {
    const looks = trials.readsAfter({ path, value: {} }).filter((look) => startsWith(look.path, path));
    const nameOf = namer(trials.prober.message);
    const keys = unique(looks.flatMap((look) => (look.kind === "missing" && look.path[path.length]) || []));
    for (const key of depth < DEEPEST ? sortBy(keys, (each) => [-nameOf(each)]) : []) {
      const lack = trials.fieldAt([...path, key]) === null ? undefined : lackAt([...path, key], trials, depth + 1);
      if (lack) return lack;
    }
    if (keys.length > 0) return together(path, trials);
    return type?.includes("/") ? undefined : lackIn(path, trials, {});
  };
  if (isListType(type)) return lackIn(path, trials, []) ?? first([[{}]]);
  if (isMappingType(type))
    return inside() ?? first([{}]) ?? (type?.includes("/") ? lackIn(path, trials, {}) : undefined);
  const scalar = () =>
    first([...trials.candidatesFor(path).slice(0, MOST_VALUES), ...(type === "bool" ? [] : [NONSENSE])]);
  return type === undefined ? (inside() ?? scalar() ?? lackIn(path, trials, [])) : scalar();
}

/** A rule that wants several keys stops at the first that is missing, so it shows the next only once that is there. */
function together(path: FieldPath, trials: Trials): Lack | undefined {
  if (trials.fieldAt(path)?.type.includes("/")) return undefined;
  const value: JsonObject = {};
  for (let count = 1; count <= DEEPEST; count++) {
    const looks = trials.readsAfter({ path, value: { ...value } });
    const next = looks.find((look) => look.kind === "missing" && startsWith(look.path, path))?.path[path.length];
    if (typeof next !== "string") return undefined;
    setKey(value, next, NONSENSE);
    if (count > 1 && trials.set(path, { ...value }) === "cleared")
      return { change: { path, value }, fields: Object.keys(value).map((key) => [...path, key]) };
  }
  return undefined;
}

/** For a list or a mapping that may lack one of the words that the policy knows, as an item or as a key. */
export function lackIn(path: FieldPath, trials: Trials, collection = valueAt(trials.object, path)): Lack | undefined {
  if (trials.fieldAt(path)?.type.match(/^\[\]\w+\//)) return undefined;
  const items = Array.isArray(collection) ? collection : undefined;
  const isNew = (word: Word) => (items ? !items.includes(word) : valueAt(collection, [word]) === undefined);
  const extended = (words: Word[]) =>
    isObject(collection)
      ? { ...Object.fromEntries(words.map((word) => [word, NONSENSE])), ...collection }
      : [...(items ?? []), ...words];
  const effectOf = (words: Word[]) => trials.set(path, extended(words));
  // A message that lists what is there changes with any addition.
  const helps = (words: Word[]) =>
    effectOf(words) === "cleared" || (effectOf(words) === "morphed" && effectOf([NONSENSE]) === "same");
  const words = trials
    .words()
    .filter((word) => isNew(word) && !path.includes(word))
    .slice(0, MOST_WORDS);
  if (words.length === 0 || !helps(words)) return undefined;
  const change = { path, value: extended(words) };
  // Which of a struct's fields to give is for its author to choose.
  if (trials.fieldAt(path)?.type.includes("/") || effectOf([NONSENSE]) === "cleared") return { change, fields: [path] };
  const quoted = words.filter((word) => isQuoted(word, trials.prober.message));
  const [known, likely] = [trials.setting.vocabulary.parameters, quoted.length > 0 ? quoted : words];
  const isNeeded = (word: Word) =>
    words.length === 1 || effectOf(words.filter((each) => each !== word)) !== effectOf(words);
  const needed = likely.filter(
    (word) => (quoted.length === 1 && known.includes(word)) || helps([word]) || isNeeded(word),
  );
  if (items) return { change, fields: needed.length > 0 ? [[...path, items.length]] : [path] };
  const isChoice = needed.length > 1 && needed.every((word) => effectOf([word]) === "cleared");
  return {
    change,
    fields:
      needed.length > 0 && needed.length < MOST_WORDS && !isChoice
        ? needed.map((word) => [...path, String(word)])
        : [path],
  };
}
