// The edit for a rendered object, made where its field is written: in a base, a patch, values or an applier.
import type { Tree } from "../files/tree.ts";
import { remember, sortBy, uniqueBy } from "../model/collections.ts";
import { existingPart, type FieldChange, valueAt } from "../model/field-path.ts";
import { isCollection, type Json } from "../model/json.ts";
import type { Addition, LineEdit, Place } from "../model/resource.ts";
import { documentsOf } from "../yaml/documents.ts";
import { Lines } from "../yaml/lines.ts";
import { yamlScalar } from "../yaml/write.ts";

const linesOf = new WeakMap<object, Lines>();

/** `place` is that of the changed fields, or of their deepest parent in `object`. Only a new render proves the edit. */
export function editAt(tree: Tree, place: Place, object: Json, changes: FieldChange[]): LineEdit | undefined {
  const [first, ...others] = changes;
  if (!first || place.frame === undefined) return undefined;
  const known = existingPart(object, first.path);
  const old = valueAt(object, known);
  if (known.length === first.path.length && first.value !== undefined)
    return others.length === 0 ? replacement(tree, place, old, first.value) : undefined;
  const document = documentsOf(tree, place.file, []).findLast(({ firstLine }) => firstLine <= place.line);
  const path = document?.pathsAt(place).find((each) => typeof each.at(-1) === typeof known.at(-1));
  return (
    path && document?.edit(changes.map((each) => ({ ...each, path: [...path, ...each.path.slice(known.length)] })))
  );
}

/** Adds to a chart's values. The paths of the changes start at the place. */
export function additionAt(
  tree: Tree,
  place: Place,
  { parent }: Addition,
  changes: FieldChange[],
): LineEdit | undefined {
  const document =
    place.frame && documentsOf(tree, place.file, []).findLast(({ firstLine }) => firstLine <= place.line);
  const paths = document?.pathsAt(place) ?? [];
  const start = paths.find((each) => each.at(-1) === parent) ?? paths[0];
  return start && document?.edit(changes.map((each) => ({ ...each, path: [...start, ...each.path] })));
}

/** One edit for all of them. Nothing if one is missing, or two differ on a line. */
export function joinedEdits(text: string, edits: (LineEdit | undefined)[]): LineEdit | undefined {
  if (edits.length === 1 || edits.includes(undefined)) return edits.length === 1 ? edits[0] : undefined;
  const distinct = uniqueBy(edits as LineEdit[], (each) => JSON.stringify(each));
  const lines = text.split("\n");
  return sortBy(distinct, ({ startLine }) => [startLine]).reduce<LineEdit | undefined>(
    (all, next, index) =>
      index === 0
        ? next
        : all &&
          (all.endLine < next.startLine
            ? {
                ...all,
                endLine: next.endLine,
                lines: [...all.lines, ...lines.slice(all.endLine, next.startLine - 1), ...next.lines],
              }
            : undefined),
    undefined,
  );
}

/** By the line's text, which may be in a string or a template. */
function replacement(
  tree: Tree,
  { file, line, column }: Place,
  old: Json | undefined,
  value: Json,
): LineEdit | undefined {
  const text = remember(linesOf, tree.text(file) ?? {}, () => new Lines(tree.skim(file))).textOf(line - 1);
  const [before, rest] = [text.slice(0, column - 1), text.slice(column - 1)];
  const [, key, quote = "", written, tail = ""] =
    /^([^:#]*: +)(["']?)([^\s"',\]}]+)\2(\s*[,\]}].*|\s+#.*|\s*)$/.exec(rest) ?? [];
  if (key === undefined || isCollection(old) || isCollection(value) || written !== String(old)) return undefined;
  const fresh = quote && /^[\w./-]*$/.test(String(value)) ? quote + String(value) + quote : yamlScalar(value);
  return { startLine: line, endLine: line, lines: [before + key + fresh + tail] };
}
