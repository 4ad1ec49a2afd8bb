import { fail, instance, type Library, Ordered, string, succeeds } from "../values.ts";

const NANO = 1_000_000_000n;
const LARGEST = 2n ** 63n - 1n;
const DECIMAL: Record<string, number> = { n: -9, u: -6, m: -3, "": 0, k: 3, M: 6, G: 9, T: 12, P: 15, E: 18 };
const SYNTAX = /^([-+]?)(\d*)(?:\.(\d*))?(?:([KMGTPE])i|[eE]([-+]?\d{1,3})|([numkMGTPE]?))$/;

export class Quantity extends Ordered {
  constructor(
    readonly nanos: bigint,
    /** Kubernetes converts to an int only what it holds without a negative exponent: 1 and 1.5k, but not 1000m. */
    readonly isInteger: boolean,
  ) {
    super();
  }

  compareTo({ nanos }: Quantity): number {
    return Math.sign(Number(this.nanos - nanos));
  }
}

function parse(source: unknown): Quantity {
  const text = string(source);
  const [matched, sign, whole = "", fraction = "", binary, exponent, suffix = ""] = SYNTAX.exec(text) ?? [];
  if (!matched) {
    const hasOddSuffix = /^[-+]?[\d.]+[eEinumkKMGTP]*[-+]?\d*$/.test(text);
    fail(
      hasOddSuffix
        ? "unable to parse quantity's suffix"
        : "quantities must match the regular expression '^([+-]?[0-9.]+)([eEinumkKMGTP]*[-+]?[0-9]*)$'",
    );
  }
  const scale = Number(exponent ?? DECIMAL[suffix]) - fraction.length;
  const digits = BigInt(whole + fraction || 0) * 1024n ** BigInt(binary ? "KMGTPE".indexOf(binary) + 1 : 0);
  const unit = 10n ** BigInt(Math.abs(scale + 9));
  // What is finer than a nano is rounded up.
  const exact = scale + 9 >= 0 ? digits * unit : (digits + unit - 1n) / unit;
  const nanos = binary && exact > LARGEST * NANO ? LARGEST * NANO : exact;
  return new Quantity(sign === "-" ? -nanos : nanos, scale >= 0 && exact <= LARGEST * NANO);
}

function combine(receiver: unknown, operand: unknown, sign: bigint): Quantity {
  const [a, b] = [
    instance(Quantity, receiver),
    typeof operand === "bigint" ? new Quantity(operand * NANO, true) : instance(Quantity, operand),
  ];
  return new Quantity(a.nanos + sign * b.nanos, a.isInteger && b.isInteger);
}

const sign = (value: unknown) => BigInt(Math.sign(Number(instance(Quantity, value).nanos)));

export const QUANTITY: Library = {
  quantity: parse,
  isQuantity: succeeds(parse),
  sign,
  ".add": (a, b) => combine(a, b, 1n),
  ".sub": (a, b) => combine(a, b, -1n),
  ".isInteger": (value) => instance(Quantity, value).isInteger,
  ".asInteger": (value) =>
    instance(Quantity, value).isInteger
      ? instance(Quantity, value).nanos / NANO
      : fail("cannot convert value to integer"),
  ".asApproximateFloat": (value) => Number(`${instance(Quantity, value).nanos}e-9`),
};
