import type { RE2JS } from "re2js";
import { BoundedMap, remember } from "./collections.ts";
import { re2Package } from "./packages.ts";

const compiled = new BoundedMap<string, RE2JS>(1000);

/** A regular expression with Go's syntax and linear running time. Throws if the pattern is not valid. */
export const re2 = (pattern: string): RE2JS => remember(compiled, pattern, () => re2Package().RE2JS.compile(pattern));

const CHARACTER = String.raw`(?:[\w /:@=,.-]|\\[.dw/-]|\[\^?(?:a-[fz]|A-[FZ]|[01]-9|[\w./])+-?\])`;
const RUN = String.raw`(?:${CHARACTER}[+*?]?)`;
/** Patterns that JavaScript reads as Go does, at least on printable ASCII. */
const PLAIN = new RegExp(String.raw`^\^?(?:${RUN}|\(${RUN}+(?:\|${RUN}+)*\)\??)*\$?$`);
// These two keep backtracking harmless.
const [MOST_CHOICES, LONGEST_TEXT] = [3, 100];

const plain = new BoundedMap<string, RegExp | undefined>(1000);

/** Whether the pattern matches anywhere. The simplest go to V8, which spares most runs from loading RE2. */
export function matchesRe2(pattern: string, text: string): boolean {
  const native = remember(plain, pattern, () =>
    pattern.length <= 60 && pattern.replace(/[^+*?|]/g, "").length <= MOST_CHOICES && PLAIN.test(pattern)
      ? new RegExp(pattern)
      : undefined,
  );
  return native && text.length <= LONGEST_TEXT && !/[^ -~]/.test(text) ? native.test(text) : re2(pattern).test(text);
}
