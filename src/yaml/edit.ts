import { isDeepStrictEqual } from "node:util";
import { changed, existingPart, type FieldChange, type FieldPath } from "../model/field-path.ts";
import type { Json } from "../model/json.ts";
import type { LineEdit } from "../model/resource.ts";
import { type Entry, lineAt, type Outline } from "./outline.ts";
import { blockOf, flowOf, yamlScalar } from "./write.ts";

interface Splice {
  from: number;
  to: number;
  inserted: string;
}

/**
 * The smallest edit of the text that makes the changes, with lines counted from 0. It is read back before it is
 * offered, since an anchor or a duplicate key can give an edit more effect, or less.
 */
export function editFor(
  original: Outline,
  changes: FieldChange[],
  { read, outline }: { read: (text: string) => Json | undefined; outline: (text: string) => Outline | undefined },
): LineEdit | undefined {
  const splices = changes.map((change) => spliceFor(original, change));
  let text = original.text;
  for (const [index, change] of changes.entries()) {
    const current = index === 0 ? original : outline(text);
    const splice = current && (index === 0 ? splices[0] : spliceFor(current, change));
    if (!splice || !splices[index]) return undefined;
    text = text.slice(0, splice.from) + splice.inserted + text.slice(splice.to);
  }
  const isPlainFlip = ({ path, value }: FieldChange) =>
    original.isLiteral && typeof value === "boolean" && typeof entryAt(original, path)?.value === "boolean";
  if (!changes.every(isPlainFlip) && !isDeepStrictEqual(read(text), changes.reduce(changed, original.root.value)))
    return undefined;

  const all = splices.flatMap((splice) => splice ?? []);
  const from = Math.min(...all.map((splice) => splice.from));
  const last = Math.max(...all.map((splice) => Math.max(splice.from, splice.to - 1)));
  const [start, end] = [lineStart(original.text, from), lineEnd(original.text, last)];
  const replacement = text.slice(start, text.length - (original.text.length - end));
  if (original.text.slice(0, start) + replacement + original.text.slice(end) !== text) return undefined;
  const lines = replacement ? replacement.replace(/\n$/, "").split("\n") : [];
  return { startLine: lineAt(original.text, from), endLine: lineAt(original.text, last), lines };
}

export const entryAt = ({ root }: Outline, path: FieldPath): Entry | undefined =>
  path.reduce<Entry | undefined>((entry, step) => entry?.children?.get(step), root);

const lineStart = (text: string, offset: number) => text.slice(0, offset).lastIndexOf("\n") + 1;
const lineEnd = (text: string, offset: number) => text.indexOf("\n", offset) + 1 || text.length;
const leadOf = (text: string, offset: number) => text.slice(lineStart(text, offset), offset);

function spliceFor(outline: Outline, { path, value }: FieldChange): Splice | undefined {
  const known = existingPart(outline.root.value, path);
  const [parent, entry] = [entryAt(outline, known.slice(0, -1)), entryAt(outline, known)];
  if (!parent || !entry) return undefined;
  if (known.length < path.length)
    return value === undefined ? undefined : addition(outline.text, parent, entry, path.slice(known.length), value);
  if (value === undefined) return { ...removalSpan(outline.text, parent, entry), inserted: "" };
  const space = outline.text[entry.valueStart - 1] === ":" ? " " : "";
  const isQuoted = typeof value === "string" && outline.text[entry.valueStart] === '"';
  return {
    from: entry.valueStart,
    to: entry.end,
    inserted: space + (isQuoted ? JSON.stringify(value) : yamlScalar(value)),
  };
}

/** Goes beside the holder's first line where it can, because that is the line of the finding. */
function addition(text: string, parent: Entry, holder: Entry, rest: FieldPath, value: Json): Splice | undefined {
  const children = [...(holder.children?.values() ?? [])];
  const [first, last] = [children[0], children.at(-1)];
  const block = (indent: number) =>
    blockOf(rest, value)
      .map((line) => `\n${" ".repeat(indent)}${line}`)
      .join("");
  const after = (offset: number, indent: number): Splice => {
    const end = text.includes("\n", offset) ? text.indexOf("\n", offset) : text.length;
    return { from: end, to: end, inserted: block(indent) };
  };
  const isJson = /^\s*[{[]/.test(text);
  if (!first || !last) {
    const tail = text.slice(holder.end, lineEnd(text, holder.end)).replace("\n", "");
    if (parent.flow || isJson || Array.isArray(parent.value) || !/^\s*(#.*)?$/.test(tail)) return undefined;
    const from = text.slice(0, holder.valueStart).trimEnd().length;
    return { from, to: holder.end + tail.length, inserted: tail + block(leadOf(text, holder.start).length + 2) };
  }
  if (holder.flow) return isJson ? undefined : { from: last.end, to: last.end, inserted: `, ${flowOf(rest, value)}` };
  const lead = leadOf(text, first.start);
  if (Array.isArray(holder.value)) return after(last.end - 1, lead.lastIndexOf("-"));
  // A list item starts with its first field, and has no line of its own.
  return after(first.start === holder.start ? first.end - 1 : holder.start, lead.length);
}

function removalSpan(text: string, parent: Entry, entry: Entry): { from: number; to: number } {
  const siblings = [...(parent.children?.values() ?? [])];
  const index = siblings.indexOf(entry);
  const [previous, next] = [siblings[index - 1], siblings[index + 1]];
  const ownsItsLines =
    !parent.flow && (Array.isArray(parent.value) ? /^ *- +$/ : /^ *$/).test(leadOf(text, entry.start));
  if (ownsItsLines) return { from: lineStart(text, entry.start), to: lineEnd(text, entry.end - 1) };
  return next ? { from: entry.start, to: next.start } : { from: previous?.end ?? entry.start, to: entry.end };
}
