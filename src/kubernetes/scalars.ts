import { asText, type Json } from "../model/json.ts";
import { asInt64 } from "../model/whole-numbers.ts";
import { canonicalQuantity } from "./quantity.ts";

interface Scalar {
  /** Follows "must be". */
  name: string;
  zero: Json;
  /** Gives nothing for a value that Go refuses. */
  read(value: Json): Json | undefined;
}

const integer = (bits: number) => (value: Json) =>
  typeof value === "number" && Number.isInteger(value) && value >= -(2 ** bits) && value < 2 ** bits
    ? value
    : undefined;

const int64 = (value: Json) => (typeof value === "number" && asInt64(value) !== undefined ? value : undefined);

const quantity = (isResource: boolean): Scalar => ({
  name: "a quantity, such as 500m or 1Gi",
  zero: "0",
  read: (value) => canonicalQuantity(value, isResource),
});

const TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.(\d+))?(?:Z|[-+]\d\d:\d\d)$/;

const time = (hasMicroseconds: boolean): Scalar => ({
  name: `a time, such as 2030-01-31T12:00:00${hasMicroseconds ? ".000000" : ""}Z`,
  zero: null,
  read(value) {
    const [text, fraction = ""] = TIME.exec(asText(value) ?? "") ?? [];
    const seconds = text && (new Date(text).toJSON() as string | null)?.slice(0, 19);
    if (!seconds || (hasMicroseconds && fraction.length !== 6)) return undefined;
    return `${seconds}${hasMicroseconds ? `.${fraction}` : ""}Z`;
  },
});

function bytes(value: Json): string | undefined {
  const text = asText(value)?.replace(/[\r\n]/g, "");
  const isBase64 = text !== undefined && text.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(text);
  return isBase64 ? Buffer.from(text, "base64").toString("base64") : undefined;
}

/** By their names in the tables. */
export const SCALARS: Record<string, Scalar> = {
  string: { name: "a string", zero: "", read: asText },
  bool: { name: "true or false", zero: false, read: (value) => (typeof value === "boolean" ? value : undefined) },
  int32: { name: "a whole number of 32 bits", zero: 0, read: integer(31) },
  int64: { name: "a whole number", zero: 0, read: int64 },
  float64: { name: "a number", zero: 0, read: (value) => (typeof value === "number" ? value : undefined) },
  intOrString: { name: "a whole number or a string", zero: 0, read: (value) => asText(value) ?? integer(31)(value) },
  bytes: { name: "base64", zero: null, read: bytes },
  quantity: quantity(false),
  resource: quantity(true),
  time: time(false),
  microTime: time(true),
};
