import type { LocationStep } from "./types.ts";

const WORD = String.raw`[\w-]+|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
const STEP = new RegExp(String.raw`\s*(${WORD})\s*(?:\[\s*(${WORD})\s*:\s*(\*|${WORD})\s*\]\s*)?(?:\.(?!$)|$)`, "gy");

const unquoted = (word: string) => (/^["']/.test(word) ? word.slice(1, -1).replace(/\\(.)/g, "$1") : word);

const keyValue = (word: string) => (/^\d+$/.test(word) ? Number(word) : unquoted(word));

/** Reads a mutator's path, such as `spec.containers[name: *].image`. Gives nothing if it is not one. */
export function parseLocation(text: string): LocationStep[] | undefined {
  const matches = [...text.matchAll(STEP)];
  if (matches.length === 0 || matches.map(([whole]) => whole).join("") !== text) return undefined;
  return matches.flatMap(([, field = "", key, value = ""]) => {
    const item = key && {
      key: unquoted(key),
      value: value === "*" ? undefined : keyValue(value),
    };
    return [{ field: unquoted(field) }, ...(item ? [item] : [])];
  });
}
