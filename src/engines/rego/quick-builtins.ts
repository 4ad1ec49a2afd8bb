import { matchesRe2 } from "../../model/re2.ts";
import { goFloat } from "../go-float.ts";
import { sprintf } from "./sprintf.ts";
import { RegoNumber, RegoSet, type RegoValue } from "./values.ts";

/** The call fails, which leaves its expression undefined. */
export const FAILS = Symbol("fails");

/** Gives nothing for arguments that it is not sure of; those go to OPA's own implementation. */
type QuickBuiltin = (...args: RegoValue[]) => RegoValue | typeof FAILS | undefined;

const isAscii = (value: RegoValue): value is string => typeof value === "string" && /^\p{ASCII}*$/u.test(value);

const onAscii =
  (convert: (text: string) => string): QuickBuiltin =>
  (text) => {
    if (typeof text !== "string") return FAILS;
    return isAscii(text) ? convert(text) : undefined;
  };

function stringsOf(value: RegoValue): string[] | undefined {
  const items = value instanceof RegoSet ? value.items : value;
  return Array.isArray(items) && items.every((item) => typeof item === "string") ? items : undefined;
}

const anyMatch =
  (matches: (text: string, affix: string) => boolean): QuickBuiltin =>
  (...args) => {
    const [texts, affixes] = args.map((arg) => stringsOf(typeof arg === "string" ? [arg] : arg));
    return texts && affixes ? texts.some((text) => affixes.some((affix) => matches(text, affix))) : FAILS;
  };

// Whole numbers and short binary fractions are exact both in a double and in OPA's big.Float.
const isExact = (value: number) =>
  !Object.is(value, -0) && (Number.isSafeInteger(value) || (Math.abs(value) < 1e5 && Number.isInteger(value * 256)));

const arithmetic =
  (operate: (a: number, b: number) => number): QuickBuiltin =>
  (first, second = first) => {
    if (!(first instanceof RegoNumber && second instanceof RegoNumber)) return FAILS;
    const a = first.whole ?? (first.text.length < 16 ? Number(first.text) : NaN);
    const b = second.whole ?? (second.text.length < 16 ? Number(second.text) : NaN);
    const result = isExact(a) && isExact(b) ? operate(a, b) : NaN;
    if (!isExact(result)) return undefined;
    return new RegoNumber(Number.isInteger(result) ? result : goFloat(result));
  };

const regexMatch: QuickBuiltin = (pattern, text) => {
  if (typeof pattern !== "string" || typeof text !== "string") return FAILS;
  try {
    return matchesRe2(pattern, text);
  } catch {
    return undefined;
  }
};

const toNumber: QuickBuiltin = (value) => {
  if (value instanceof RegoNumber) return value;
  if (value === null || typeof value === "boolean") return new RegoNumber(value ? "1" : "0");
  if (typeof value !== "string") return FAILS;
  const plain = new RegoNumber(value);
  if (plain.whole !== undefined) return plain;
  if (!/^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(value)) return /^[-+]?0x/i.test(value) ? undefined : FAILS;
  if (!Number.isFinite(Number(value))) return FAILS;
  // OPA keeps spellings such as 007 and +1, which the Wasm runtime cannot parse.
  return new RegoNumber(/^-?(0|[1-9]\d*)(\.\d+)?(e|$)/i.test(value) ? value : String(Number(value)));
};

const wholeNumber = (value: RegoValue) => (value instanceof RegoNumber ? value.whole : undefined);

/** The common calls of common built-ins, so that most runs never have to start OPA's own. */
export const QUICK_BUILTINS = new Map<string, QuickBuiltin>(
  Object.entries({
    sprintf: (format, args) => (typeof format === "string" && Array.isArray(args) ? sprintf(format, args) : FAILS),
    "strings.any_prefix_match": anyMatch((text, prefix) => text.startsWith(prefix)),
    "strings.any_suffix_match": anyMatch((text, suffix) => text.endsWith(suffix)),
    concat: (separator, items) => (typeof separator === "string" ? stringsOf(items)?.join(separator) : FAILS),
    lower: onAscii((text) => text.toLowerCase()),
    upper: onAscii((text) => text.toUpperCase()),
    replace: (text, old, replacement) => {
      if (typeof text !== "string" || typeof old !== "string" || typeof replacement !== "string") return FAILS;
      if (old) return text.split(old).join(replacement);
      // Beyond ASCII, what counts as one character is left to OPA.
      return Buffer.byteLength(text) === text.length ? ["", ...text, ""].join(replacement) : undefined;
    },

    indexof: (text, part) => (isAscii(text) && isAscii(part) && part ? new RegoNumber(text.indexOf(part)) : undefined),
    format_int: (number, base) => (wholeNumber(base) === 10 ? wholeNumber(number)?.toString() : undefined),
    "regex.match": regexMatch,
    re_match: regexMatch,
    to_number: toNumber,
    plus: arithmetic((a, b) => a + b),
    minus: arithmetic((a, b) => a - b),
    mul: arithmetic((a, b) => a * b),
    div: arithmetic((a, b) => ((a * 256) % b === 0 ? a / b : NaN)),
    rem: arithmetic((a, b) => (Number.isInteger(a) && Number.isInteger(b) ? a % b : NaN)),
    abs: arithmetic(Math.abs),
    ceil: arithmetic(Math.ceil),
    floor: arithmetic(Math.floor),
    round: arithmetic((a) => Math.sign(a) * Math.round(Math.abs(a))),
  } satisfies Record<string, QuickBuiltin>),
);
