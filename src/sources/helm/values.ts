import type { Tree } from "../../files/tree.ts";
import { changed, type FieldPath, valueAt } from "../../model/field-path.ts";
import { asList, asObject, type Json, type JsonObject, merged } from "../../model/json.ts";
import { type Problem, problemAt, ProblemError } from "../../model/problem.ts";
import type { Origin } from "../../model/resource.ts";
import { documentsOf, readDocuments, type YamlDocument } from "../../yaml/documents.ts";
import { originUnder } from "../steps.ts";
import { withoutChance } from "./random.ts";

/** One layer of a release's values, and where it is written. */
export interface Values {
  value: Json;
  origin: Origin;
  /** It is one value for this path, as `--set` gives, and may address an item of an earlier layer's list. */
  setAt?: FieldPath;
  /** The flag that gives it to helm, and the value that the text was read as. Unlike a file, `--set` makes integers. */
  flag?: { option: SetOption; name: string; text: string; value: Json };
}

export type SetOption = "--set" | "--set-string" | "--set-file";

export const valuesUnder = ({ value, origin }: Values, ...path: FieldPath): Values => ({
  value: valueAt(value, path) ?? null,
  origin: originUnder(origin, ...path),
});

export const itemsOf = (list: Values): Values[] => asList(list.value).map((_item, index) => valuesUnder(list, index));

export function valuesIn(tree: Tree, file: string): Values[] {
  const problems: Problem[] = [];
  const documents = documentsOf(tree, file, problems);
  if (problems.length > 0) throw new ProblemError(...problems);
  return documents.map((document) => ({ value: document.value, origin: document.origin() }));
}

/** Values that are written as YAML inside a string, to which `holder` leads. */
export function valuesInText(text: string, holder: Origin): Values[] {
  const { documents, problems } = readDocuments(holder.file, text);
  const [problem] = problems;
  if (problem) throw new ProblemError(problemAt(holder, [], problem.message, problem.line));
  const originOf = (document: YamlDocument): Origin => ({
    file: holder.file,
    place: (path, row, clue) => holder.place([], document.place(path, row).line, clue),
  });
  return documents.map((document) => ({ value: document.value, origin: originOf(document) }));
}

/** A name such as `a.b[0].c\.d`. */
function pathOfName(name: string): FieldPath {
  return [...name.matchAll(/\[(\d{1,4})\]|((?:\\.|[^.[\\])+)/g)].map(([, index, key = ""]) =>
    index ? Number(index) : key.replace(/\\(.)/g, "$1"),
  );
}

function typed(text: string): Json {
  if (/^(true|false|null)$/i.test(text)) return JSON.parse(text.toLowerCase()) as Json;
  return /^(0|-?[1-9]\d{0,14})$/.test(text) ? Number(text) : text;
}

/** What the option makes of a text. For `--set-file`, that is the file's content. */
export function setting(option: SetOption, name: string, text: string, written: Origin): Values {
  const read = (each: string) => {
    const unescaped = each.replace(/\\([^])/g, "$1");
    return option === "--set" ? typed(unescaped) : unescaped;
  };
  const parsed = () =>
    /^\{[^]*\}$/.test(text)
      ? text
          .slice(1, -1)
          .split(/(?<!\\),/)
          .map(read)
      : read(text);
  const value = option === "--set-file" ? text : parsed();
  return {
    value,
    setAt: pathOfName(name),
    origin: { file: written.file, place: (_path, row, clue) => written.place([], row, clue) },
  };
}

const LONGEST_ARGUMENT = 8000;

/** The same, for helm to read itself. One that no argument can hold goes into the values file. */
export function asFlag(option: SetOption, name: string, text: string, written: Origin): Values {
  const layer = setting(option, name, text, written);
  const argument = option === "--set-file" ? name : name + text;
  // A name with a second assignment in it could have --set-file read any file of the machine.
  const fits = argument.length < LONGEST_ARGUMENT && !argument.includes("\0") && !/[=,{]/.test(name);
  return fits ? { ...layer, flag: { option, name, text, value: layer.value } } : layer;
}

/** The text of a layer's flag, also when its value has been changed to see what it affects. */
export function textOfFlag({ flag, value }: Values): string {
  if (flag?.value === value) return flag.text;
  const spelt = (each: Json) => (typeof each === "string" ? each.replace(/[\\,{]/g, "\\$&") : JSON.stringify(each));
  if (flag?.option === "--set-file" && typeof value === "string") return value;
  return Array.isArray(value) ? `{${value.map(spelt).join()}}` : spelt(value);
}

/** Later layers win. Nulls stay, since helm takes them for removing a default. */
export function mergedValues(layers: Values[]): JsonObject {
  const set = (root: JsonObject, path: FieldPath, value: Json): JsonObject =>
    path.reduce((result: JsonObject, step, depth) => {
      const parent = path.slice(0, depth);
      if (typeof step !== "number") return depth < path.length - 1 ? result : changed(result, { path, value });
      const items = asList(valueAt(result, parent));
      const padded = changed(result, {
        path: parent,
        value: [...items, ...Array<Json>(Math.max(0, step + 1 - items.length)).fill(null)],
      });
      return depth < path.length - 1 ? padded : changed(padded, { path, value });
    }, root);
  return layers.reduce<JsonObject>(
    (all, { value, setAt }) => (setAt ? set(all, setAt, value) : asObject(merged(all, asObject(value)))),
    {},
  );
}

/** The layers as one file for helm. */
export const textOfValues = (layers: Values[]): string =>
  JSON.stringify(mergedValues(layers), (_key, value: unknown) =>
    typeof value === "string" ? withoutChance(value) : value,
  )
    // YAML, which helm reads this as, takes these for line breaks or refuses them.
    .replace(/[\x7f-\x9f\u2028\u2029\ufeff]/g, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`);
