import { standInFor } from "../model/whole-numbers.ts";

type Scalar = null | boolean | number | string;

const spelled = (value: Scalar, spellings: string) => spellings.split(" ").map((word) => [word, value] as const);

const WORDS = new Map<string, Scalar>([
  ...spelled(true, "y Y yes Yes YES true True TRUE on On ON"),
  ...spelled(false, "n N no No NO false False FALSE off Off OFF"),
  ...spelled(null, " ~ null Null NULL"),
  ...spelled(NaN, ".nan .NaN .NAN"),
  ...spelled(Infinity, ".inf .Inf .INF +.inf +.Inf +.INF"),
  ...spelled(-Infinity, "-.inf -.Inf -.INF"),
]);

const INTEGER = /^([-+]?)(0x[\da-f]+|0o[0-7]+|0b[01]+|0[0-7]*|[1-9]\d*)$/i;
const FLOAT = /^[-+]?(\.\d+|\d+(\.\d*)?)(e[-+]?\d+)?$/i;
const BARE_FRACTION = /^\.\d+(_\d+)*(e[-+]?\d+(_\d+)*)?$/i;

/** Types an unquoted scalar as kubectl's YAML library does. */
export function typePlainScalar(text: string): Scalar {
  const word = text.length <= 5 ? WORDS.get(text) : undefined;
  if (word !== undefined) return word;
  if (!/^[-+\d]/.test(text) && !BARE_FRACTION.test(text)) return text;
  const digits = text.replaceAll("_", "");
  const [, sign, magnitude] = INTEGER.exec(digits.replace(/^0b([-+])(?=[01]+$)/, "$10b")) ?? [];
  if (magnitude) {
    const value = BigInt(magnitude.replace(/^0(?=\d)/, "0o"));
    const fits = sign === "-" ? value <= 2n ** 63n : value < 2n ** (sign ? 63n : 64n);
    if (fits) return standInFor(sign === "-" ? -value : value);
  }
  return FLOAT.test(digits) && Number.isFinite(Number(digits)) ? Number(digits) + 0 : text;
}
