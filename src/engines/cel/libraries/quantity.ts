import { NANO, parseQuantity } from "../../../kubernetes/quantity.ts";
import { fail, instance, type Library, Ordered, string, succeeds } from "../values.ts";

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
  const parsed = parseQuantity(text);
  if (!parsed) {
    const hasOddSuffix = /^[-+]?[\d.]+[eEinumkKMGTP]*[-+]?\d*$/.test(text);
    fail(
      hasOddSuffix
        ? "unable to parse quantity's suffix"
        : "quantities must match the regular expression '^([+-]?[0-9.]+)([eEinumkKMGTP]*[-+]?[0-9]*)$'",
    );
  }
  return new Quantity(parsed.nanos, parsed.isInteger);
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
