import { goFloat } from "../../go-float.ts";
import { fail } from "../values.ts";

const ESCAPES: Record<string, string> = {
  "\u0007": "a",
  "\b": "b",
  "\f": "f",
  "\n": "n",
  "\r": "r",
  "\t": "t",
  "\v": "v",
  "\\": "\\",
  '"': '"',
};

export const quote = (text: string): string =>
  `"${[...text].map((character) => (ESCAPES[character] ? `\\${ESCAPES[character]}` : character)).join("")}"`;

function show(value: unknown, nested: boolean): string {
  if (typeof value === "string") return nested ? quote(value) : value;
  if (typeof value === "number") return nested ? value.toFixed(6) : goFloat(value);
  if (Array.isArray(value)) return `[${value.map((item) => show(item, true)).join(", ")}]`;
  if (value instanceof Map)
    return `{${[...value.keys()]
      .map((key) => `${show(key, true)}:${show(value.get(key), true)}`)
      .sort()
      .join(", ")}}`;
  if (value instanceof Date) return value.toISOString().replace(/\.?0*Z$/, "Z");
  if (value === null || typeof value === "bigint" || typeof value === "boolean") return String(value);
  return fail("error during formatting: string clause cannot be used on this type");
}

/** cel-go writes this for a reader, and takes the precision for a width. */
function scientific(value: number): string {
  const [digits, exponent = ""] = value.toExponential(6).split("e");
  const raised = exponent
    .slice(1)
    .padStart(2, "0")
    .replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(Number(digit)));
  return `${digits}×10${exponent.startsWith("-") ? "⁻" : ""}${raised}`;
}

function clause(verb: string, precision: number, value: unknown): string {
  if (verb === "s") return show(value, false);
  if (verb === "b" && typeof value === "boolean") return value ? "1" : "0";
  if (/[dbxo]/i.test(verb) && typeof value === "bigint") return value.toString({ d: 10, b: 2, o: 8 }[verb] ?? 16);
  if (/x/i.test(verb) && typeof value === "string") return Buffer.from(value).toString("hex");
  if (verb === "e" && typeof value === "number") return scientific(value).padStart(precision);
  if (verb === "f" && typeof value === "number") {
    const digits = {
      minimumFractionDigits: precision,
      maximumFractionDigits: precision,
      roundingMode: "halfEven",
    } as const;
    // As text, so that the binary value is rounded and not its shortest decimal spelling.
    return new Intl.NumberFormat("en-US", digits).format(value.toFixed(100) as `${number}`);
  }
  return fail(`error during formatting: %${verb} cannot be used on this type`);
}

/** cel-go's `string.format`, in the version that Kubernetes pins. */
export function format(template: string, args: unknown[]): string {
  let used = 0;
  return template.replace(/%(?:\.(\d+))?(.?)/gs, (_whole, precision: string | undefined, verb: string) => {
    if (verb === "%") return "%";
    if (used >= args.length) fail(`index ${used} out of range`);
    const text = clause(verb, Number(precision ?? 6), args[used++]);
    return verb === "X" ? text.toUpperCase() : text;
  });
}
