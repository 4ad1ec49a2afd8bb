// Flux's variables: `${name}`, and bash's forms for defaults, length, case, substrings, trimming and replacing.
import type { Entry } from "../entries.ts";
import { joined, type Piece } from "../pieces.ts";

export interface Variables {
  entries: Map<string, Entry>;
  /** More may come from an object that is not in the repository. */
  areOpen: boolean;
}

export interface Substitution {
  pieces: Piece[];
  /** The placeholders that stay, since only the cluster has their value. */
  unknowns: string[];
  /** The variables that have no value anywhere. */
  unset: string[];
}

const FORM = /^(#?)([A-Za-z_]\w*)(:[-=+?]|=|:|\^\^?|,,?|##?|%%?|\/[/#%]?|$)([^]*)$/;
const DEEPEST = 20;

export function substituted(text: string, variables: Variables, depth = 0): Substitution {
  const result: Substitution = { pieces: [], unknowns: [], unset: [] };
  const inner = (argument: string) => {
    const { pieces, unknowns, unset } =
      depth < DEEPEST ? substituted(argument, variables, depth + 1) : { ...result, pieces: [] };
    result.unknowns.push(...unknowns);
    result.unset.push(...unset);
    return pieces;
  };
  let done = 0;
  for (const { 0: mark, index } of text.matchAll(/\$[${]/g)) {
    if (index < done) continue;
    const end = mark === "$$" ? index + 2 : closing(text, index);
    if (end < 0) continue;
    const placeholder = text.slice(index, end);
    const [, length, name, operator = "", argument = ""] = FORM.exec(placeholder.slice(2, -1)) ?? [];
    result.pieces.push({ text: text.slice(done, index) });
    done = end;
    const entry = variables.entries.get(name ?? "");
    const hasDefault = /^(:[-=+?]|=)$/.test(operator);
    if (name === undefined) result.pieces.push({ text: mark === "$$" ? "$" : placeholder });
    else if (entry ? entry.text === undefined : variables.areOpen && !hasDefault) {
      result.pieces.push({ text: `\${${name}}` });
      result.unknowns.push(`\${${name}}`);
    } else if (hasDefault && !entry?.text) result.pieces.push(...inner(argument));
    else {
      if (!entry) result.unset.push(name);
      const value = entry?.text ?? "";
      const whole = hasDefault ? value : edited(value, operator, joined(inner(argument)));
      result.pieces.push({ text: length ? String(Buffer.byteLength(value)) : whole, origin: entry?.origin });
    }
  }
  result.pieces.push({ text: text.slice(done) });
  return result;
}

/** The end of the placeholder that starts here, or -1. */
function closing(text: string, start: number): number {
  let open = 0;
  for (let at = start; at < Math.min(text.length, start + 4096); at++) {
    if (text.startsWith("${", at)) open++;
    else if (text[at] === "}" && --open === 0) return at + 1;
  }
  return -1;
}

function edited(value: string, operator: string, argument: string): string {
  if (operator.startsWith("/")) return replaced(value, operator, argument);
  if (/^[#%]/.test(operator)) return trimmed(value, operator, argument);
  if (operator === ":") {
    const [offset = 0, length] = argument.split(":").map(Number);
    const rest = value.slice(offset);
    return length === undefined ? rest : rest.slice(0, length);
  }
  const count = operator.length === 2 ? value.length : operator.length;
  return (
    (operator.startsWith("^") ? value.slice(0, count).toUpperCase() : value.slice(0, count).toLowerCase()) +
    value.slice(count)
  );
}

function replaced(value: string, operator: string, argument: string): string {
  const [from = "", ...rest] = argument.split(/(?<!\\)\//).map((each) => each.replace(/\\([/\\])/g, "$1"));
  const to = rest.join("/");
  if (operator === "//") return value.replaceAll(from, () => to);
  if (operator === "/#") return value.startsWith(from) ? to + value.slice(from.length) : value;
  if (operator === "/%") return value.endsWith(from) ? value.slice(0, value.length - from.length) + to : value;
  return value.replace(from, () => to);
}

function trimmed(value: string, operator: string, glob: string): string {
  const isPrefix = operator.startsWith("#");
  const [letters, pattern] = [value, glob].map((text) => (isPrefix ? [...text] : [...text].reverse())) as [
    string[],
    string[],
  ];
  // The lengths of the starts of the value that match as much of the pattern as has been read.
  let lengths = [0];
  for (const letter of pattern) {
    const [shortest = letters.length + 1] = lengths;
    lengths =
      letter === "*"
        ? Array.from({ length: letters.length + 1 - shortest }, (_none, index) => shortest + index)
        : lengths.filter((at) => at < letters.length && (letter === "?" || letters[at] === letter)).map((at) => at + 1);
  }
  const rest = letters.slice(lengths.filter(Boolean).at(operator.length === 2 ? -1 : 0) ?? 0);
  return (isPrefix ? rest : rest.reverse()).join("");
}
