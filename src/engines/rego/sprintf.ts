import { goFloat } from "../go-float.ts";
import { printValue, RegoNumber, type RegoValue } from "./values.ts";

// Where Go's quoting and JSON's agree.
const PLAIN = /^[ -~\n\t\r]*$/;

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
    return verb === "d" ? `%!d(string=${text})` : verb === "q" ? quote(text) : text;
  };
  const result = format.replace(/%(.?)/gs, (_directive, verb: string) => {
    if (verb === "%") return "%";
    const value = args[used++];
    understood &&= /[vsdq]/.test(verb) && value !== undefined;
    return formatOne(verb, value ?? null);
  });
  return understood && used === args.length ? result : undefined;
}
