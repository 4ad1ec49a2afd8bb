import { isDeepStrictEqual } from "node:util";
import { changed, type FieldChange } from "../model/field-path.ts";
import type { Json } from "../model/json.ts";
import type { LineEdit } from "../model/resource.ts";
import { type Entry, lineAt, type Outline } from "./outline.ts";

type Span = [from: number, to: number];

/**
 * The smallest edit of the text that makes the change, with lines counted from 0. It is read back before it is
 * offered, since an anchor or a duplicate key can give an edit more effect, or less.
 */
export function editFor(
  { root, text, isLiteral }: Outline,
  change: FieldChange,
  read: (text: string) => Json | undefined,
): LineEdit | undefined {
  const parent = change.path.slice(0, -1).reduce<Entry | undefined>((entry, step) => entry?.children?.get(step), root);
  const entry = parent?.children?.get(change.path.at(-1) ?? "");
  if (!parent || !entry) return undefined;
  const [from, to] = change.value === undefined ? removalSpan(text, parent, entry) : [entry.valueStart, entry.end];
  const inserted = change.value === undefined ? "" : JSON.stringify(change.value);
  const edited = text.slice(0, from) + inserted + text.slice(to);
  const isPlainFlip = isLiteral && typeof entry.value === "boolean" && typeof change.value === "boolean";
  if (!isPlainFlip && !isDeepStrictEqual(read(edited), changed(root.value, change))) return undefined;

  const [start, end] = [lineStart(text, from), lineEnd(text, to - 1)];
  const replacement = text.slice(start, from) + inserted + text.slice(to, end);
  const lines = replacement ? replacement.replace(/\n$/, "").split("\n") : [];
  return { startLine: lineAt(text, from), endLine: lineAt(text, to - 1), lines };
}

const lineStart = (text: string, offset: number) => text.slice(0, offset).lastIndexOf("\n") + 1;
const lineEnd = (text: string, offset: number) => text.indexOf("\n", offset) + 1 || text.length;

function removalSpan(text: string, parent: Entry, entry: Entry): Span {
  const siblings = [...(parent.children?.values() ?? [])];
  const index = siblings.indexOf(entry);
  const [previous, next] = [siblings[index - 1], siblings[index + 1]];
  const lead = text.slice(lineStart(text, entry.start), entry.start);
  const ownsItsLines = !parent.flow && (Array.isArray(parent.value) ? /^ *- +$/ : /^ *$/).test(lead);
  if (ownsItsLines) return [lineStart(text, entry.start), lineEnd(text, entry.end - 1)];
  return next ? [entry.start, next.start] : [previous?.end ?? entry.start, entry.end];
}
