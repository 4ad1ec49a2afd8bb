// Kubernetes and CEL have 64-bit integers, and a double is exact only to 2^53. Each larger integer that is read gets a
// double of its own, the next that is free, by which its digits can be had again.
const exact = new Map<number, bigint>();

/** The double that stands for the integer. */
export function standInFor(whole: bigint): number {
  let double = Number(whole);
  if (Number.isSafeInteger(double)) return double;
  while ((exact.get(double) ?? whole) !== whole) double *= 1 + Number.EPSILON;
  exact.set(double, whole);
  return double;
}

/** Nothing for a number that is no int64. */
export function asInt64(value: number): bigint | undefined {
  if (Number.isSafeInteger(value)) return BigInt(value);
  const whole = exact.get(value) ?? (Number.isInteger(value) ? BigInt(value) : undefined);
  return whole !== undefined && BigInt.asIntN(64, whole) === whole ? whole : undefined;
}

/** As Go rounds the integer for Rego. */
export const asDouble = (value: number): number => Number(exact.get(value) ?? value);
