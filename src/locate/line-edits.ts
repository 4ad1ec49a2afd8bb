import { remember } from "../model/collections.ts";
import { Lines } from "../yaml/lines.ts";
// The edit for a rendered object, made where its field is written: in a base, a patch, values or an applier.
import type { Tree } from "../files/tree.ts";
import { existingPart, type FieldChange, valueAt } from "../model/field-path.ts";
import { isCollection, type Json } from "../model/json.ts";
import type { LineEdit, Place } from "../model/resource.ts";
import { documentsOf } from "../yaml/documents.ts";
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
