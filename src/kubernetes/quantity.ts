import { BoundedMap, remember } from "../model/collections.ts";
import type { Json } from "../model/json.ts";

export const NANO = 1_000_000_000n;
const MILLI = NANO / 1000n;
const LARGEST = (2n ** 63n - 1n) * NANO;
const BINARY = "KMGTPE";
const DECIMAL = ["n", "u", "m", "", "k", "M", "G", "T", "P", "E"];
const SYNTAX = /^([-+]?)(\d*)(?:\.(\d*))?(?:([KMGTPE])i|[eE]([-+]?\d{1,3})|([numkMGTPE]?))$/;

export interface Quantity {
  nanos: bigint;
  format: "binary" | "decimal" | "exponent";
  /** Kubernetes holds it without a negative exponent: 1 and 1.5k, but not 1000m. */
  isInteger: boolean;
  /** Kubernetes takes the text for canonical and gives it back as it is, as it does 1.234. */
  keepsText: boolean;
}

const roundedUp = (amount: bigint, unit: bigint) => (amount + (amount < 0n ? 1n - unit : unit - 1n)) / unit;

export function parseQuantity(text: string): Quantity | undefined {
  const [matched, sign, written = "", fraction = "", binary, exponent, suffix = ""] = SYNTAX.exec(text) ?? [];
  if (!matched) return undefined;
  const whole = written.replace(/^0+/, "") || "0";
  const [digits, power] = [whole + fraction, binary ? BINARY.indexOf(binary) + 1 : 0];
  const scale = Number(exponent ?? DECIMAL.indexOf(suffix) * 3 - 9) - fraction.length;
  const [amount, unit] = [BigInt(digits) * 1024n ** BigInt(power), 10n ** BigInt(Math.abs(scale + 9))];
  const exact = scale + 9 >= 0 ? amount * unit : roundedUp(amount, unit);
  const nanos = binary && exact > LARGEST ? LARGEST : exact;
  const decimal = exponent === undefined ? "decimal" : "exponent";
  return {
    nanos: sign === "-" ? -nanos : nanos,
    format: binary ? "binary" : decimal,
    isInteger: scale >= 0 && exact <= LARGEST,
    keepsText: binary
      ? !fraction && whole.length + 3 * power <= 14 && Number(whole) % 8 !== 0
      : digits.length <= 18 && scale >= -9 && scale % 3 === 0 && !/^0|000$/.test(digits),
  };
}

export function formatQuantity({ nanos, format }: Pick<Quantity, "nanos" | "format">): string {
  if (nanos === 0n) return "0";
  const isBinary = format === "binary" && nanos % NANO === 0n && (nanos < 0n ? -nanos : nanos) >= 1024n * NANO;
  const base = isBinary ? 1024n : 1000n;
  let [amount, steps] = [isBinary ? nanos / NANO : nanos, 0];
  for (; amount % base === 0n; steps++) amount /= base;
  if (isBinary) return `${amount}${steps === 0 ? "" : `${BINARY[steps - 1]}i`}`;
  return `${amount}${format === "exponent" && steps !== 3 ? `e${steps * 3 - 9}` : (DECIMAL[steps] ?? "")}`;
}

const texts = new BoundedMap<Json, { quantity?: Quantity; plain?: string; resource?: string }>(1000);

function read(value: Json | undefined) {
  if (typeof value !== "string" && typeof value !== "number") return {};
  return remember(texts, value, () => {
    const text = String(value).trim();
    const quantity = text ? parseQuantity(text) : undefined;
    if (!quantity) return {};
    const spell = (nanos: bigint) =>
      quantity.keepsText && nanos === quantity.nanos ? text : formatQuantity({ ...quantity, nanos });
    return { quantity, plain: spell(quantity.nanos), resource: spell(roundedUp(quantity.nanos, MILLI) * MILLI) };
  });
}

/** Of a value in a manifest, which may be a number. */
export const quantityOf = (value: Json | undefined): Quantity | undefined => read(value).quantity;

/** The text that the API server gives back. It rounds an amount of a resource up to thousandths. */
export const canonicalQuantity = (value: Json, isResource: boolean): string | undefined =>
  read(value)[isResource ? "resource" : "plain"];
