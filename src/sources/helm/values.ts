import type { Tree } from "../../files/tree.ts";
import { changed, type FieldPath, valueAt } from "../../model/field-path.ts";
import { asList, asObject, type Json, type JsonObject, merged } from "../../model/json.ts";
import { type Problem, problemAt, ProblemError } from "../../model/problem.ts";
import type { Origin } from "../../model/resource.ts";
import { documentsOf, readDocuments, type YamlDocument } from "../../yaml/documents.ts";

/** One layer of a release's values, and where it is written. */
export interface Values {
  value: Json;
  origin: Origin;
  /** It is one value for this path, as `--set` gives, and may address an item of an earlier layer's list. */
  setAt?: FieldPath;
}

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
    place: (path, row, message) => holder.place([], document.place(path, row).line, message),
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

/** As `--set`, or as `--set-string` if `isString`. */
export function setting(name: string, text: string, isString: boolean, written: Origin): Values {
  const read = (each: string) => (isString ? each : typed(each));
  const value =
    /^\{[^]*\}$/.test(text) && !isString ? text.slice(1, -1).split(",").filter(Boolean).map(read) : read(text);
  return {
    value,
    setAt: pathOfName(name),
    origin: { file: written.file, place: (_path, row, message) => written.place([], row, message) },
  };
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
