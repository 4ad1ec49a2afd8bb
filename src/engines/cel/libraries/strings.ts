import { messageOf } from "../../../model/problem.ts";
import { re2 } from "../../../model/re2.ts";
import { type CelFunction, equal, fail, int, type Library, list, string } from "../values.ts";
import { format, quote } from "./format.ts";

// CEL counts code points where JavaScript counts UTF-16 units.
const runes = (text: unknown) => [...string(text)];

function position(text: string[], index: unknown): number {
  return int(index) >= 0 && int(index) <= text.length ? int(index) : fail(`index out of range: ${int(index)}`);
}

const searcher =
  (method: "indexOf" | "lastIndexOf"): CelFunction =>
  (receiver, sought, from) => {
    if (Array.isArray(receiver)) return BigInt(receiver.map((item) => equal(item, sought))[method](true));
    const text = runes(receiver);
    const offset =
      from === undefined
        ? undefined
        : text.slice(0, int(from) > text.length ? undefined : position(text, from)).join("").length;
    const found = string(receiver)[method](string(sought), offset);
    return BigInt(found < 0 ? found : runes(string(receiver).slice(0, found)).length);
  };

function split(text: unknown, separator: unknown, limit: unknown = -1n): string[] {
  const parts = separator === "" ? runes(text) : string(text).split(string(separator));
  const count = int(limit);
  if (count === 0) return [];
  if (count < 0 || parts.length <= count) return parts;
  return [...parts.slice(0, count - 1), parts.slice(count - 1).join(string(separator))];
}

function replace(text: unknown, old: unknown, replacement: unknown, limit: unknown = -1n): string {
  const parts = old === "" ? ["", ...runes(text), ""] : string(text).split(string(old));
  return parts.reduce(
    (result, part, index) =>
      result + (int(limit) < 0 || index <= int(limit) ? string(replacement) : string(old)) + part,
  );
}

function pattern(source: unknown) {
  const text = string(source);
  try {
    return re2(text);
  } catch (error) {
    return fail(messageOf(error));
  }
}

function findAll(text: unknown, source: unknown, limit: unknown = -1n): string[] {
  const matcher = pattern(source).matcher(string(text));
  const found: string[] = [];
  for (let end = -1; found.length !== int(limit) && matcher.find(); end = matcher.end()) {
    // Go passes over an empty match right after another match.
    if (matcher.end() > end) found.push(matcher.group() ?? "");
  }
  return found;
}

const matches: CelFunction = (text, source) => pattern(source).test(string(text));

export const STRINGS: Library = {
  ".startsWith": (text, prefix) => string(text).startsWith(string(prefix)),
  ".endsWith": (text, suffix) => string(text).endsWith(string(suffix)),
  ".contains": (text, part) => string(text).includes(string(part)),
  ".charAt": (text, index) => runes(text)[position(runes(text), index)] ?? "",
  ".indexOf": searcher("indexOf"),
  ".lastIndexOf": searcher("lastIndexOf"),
  ".lowerAscii": (text) => string(text).replace(/[A-Z]+/g, (letters) => letters.toLowerCase()),
  ".upperAscii": (text) => string(text).replace(/[a-z]+/g, (letters) => letters.toUpperCase()),
  ".replace": replace,
  ".split": split,
  ".substring": (receiver, start, end) => {
    const text = runes(receiver);
    if (end !== undefined && int(start) > int(end))
      fail(`invalid substring range. start: ${int(start)}, end: ${int(end)}`);
    return text.slice(position(text, start), end === undefined ? undefined : position(text, end)).join("");
  },
  ".join": (items, separator = "") => list(items).map(string).join(string(separator)),
  ".format": (template, args) => format(string(template), list(args)),
  "strings.quote": (text) => quote(string(text)),
  matches,
  ".matches": matches,
  ".find": (text, source) => findAll(text, source, 1n)[0] ?? "",
  ".findAll": findAll,
};
