import { goFloat } from "../go-float.ts";
import { printValue, RegoNumber, type RegoValue } from "./values.ts";

// Where Go's quoting and JSON's agree.
const PLAIN = /^[ -~\n\t\r]*$/;

const VERBS = new Set("vsdq%");

/** Go's Sprintf as OPA calls it, for %v, %s, %d and %q without flags. Gives nothing for anything else. */
export function sprintf(format: string, args: RegoValue[]): string | undefined {
  let used = 0;
  let understood = true;
  const quote = (text: string) => {
    understood &&= PLAIN.test(text);
    return JSON.stringify(text);
  };
  const formatOne = (verb: string, value: RegoValue): string => {
    if (value instanceof RegoNumber) {
      const whole = /^(0|-?[1-9]\d{0,17})$/.test(value.text);
      understood &&=
        verb !== "q" && (whole || (/[.e]/i.test(value.text) && Math.abs(Number(value.text)) % Infinity > 0));
      const text = whole ? value.text : goFloat(Number(value.text));
      return verb === "v" || (verb === "d" && whole) ? text : `%!${verb}(${whole ? "int" : "float64"}=${text})`;
    }
    const text = typeof value === "string" ? value : printValue(value, quote);
    if (verb === "d") return `%!d(string=${text})`;
    return verb === "q" ? quote(text) : text;
  };
  let result = "";
  let start = 0;
  for (let at; (at = format.indexOf("%", start)) >= 0; start = at + 2) {
    const verb = format.charAt(at + 1);
    const value = verb === "%" ? "%" : args[used++];
    if (!VERBS.has(verb) || value === undefined) return undefined;
    result += format.slice(start, at) + formatOne(verb, value);
  }
  return understood && used === args.length ? result + format.slice(start) : undefined;
}
