import { CREATION_TIME, RANDOM_SUFFIX } from "../../kubernetes/stand-ins.ts";

/** Takes the count as its last argument, as the function that it stands for does. */
const firstOf = (characters: string) => `printf \`%.[2]*[1]s\` (repeat 200 \`${characters}\`)`;

/** Stands for a function whatever its arguments are, since `or` gives its first. */
const always = (value: string) => `or ${value}`;

const pem = (type: string) => `(printf \`-----BEGIN ${type}-----%cZ2F0ZWxpbnQ=%c-----END ${type}-----%c\` 10 10 10)`;
const [KEY, CERTIFICATE] = [pem("KEY"), pem("CERTIFICATE")];
const PAIR = always(`(dict \`Cert\` ${CERTIFICATE} \`Key\` ${KEY})`);
const HASH = "`$2a$10$gatelintgatelintgatelintgatelintgatelintgatelintgatel`";

const STAND_INS: Record<string, string> = {
  randAlphaNum: firstOf(RANDOM_SUFFIX),
  randAscii: firstOf(RANDOM_SUFFIX),
  randAlpha: firstOf("xqkzp"),
  randNumeric: firstOf("73921"),
  randBytes: always("`Z2F0ZWxpbnRnYXRlbGludA==`"),
  // Its first argument is the least that it may give.
  randInt: "min",
  shuffle: "print",
  ...Object.fromEntries(
    ["CA", "SelfSignedCert", "SignedCert"]
      .flatMap((name) => [`gen${name}`, `gen${name}WithKey`])
      .map((name) => [name, PAIR]),
  ),
  genPrivateKey: always(KEY),
  bcrypt: always(HASH),
  htpasswd: `printf (print \`%s:\` ${HASH} \`%.0s\`)`,
  encryptAES: always("`Z2F0ZWxpbnRnYXRlbGludA==`"),
  uuidv4: "(print `00000000-0000-4000-8000-000000000000`)",
  now: `(toDate \`2006-01-02T15:04:05Z07:00\` \`${CREATION_TIME}\`)`,
};

const NAMES = Object.keys(STAND_INS).join("|");
const MENTION = new RegExp(`\\b(?:${NAMES}|keys)\\b`);
// Sprig gives a mapping's keys in a random order.
const KEYS = String.raw`\|\s*keys(?=\s*(?:[|)]|-?\}\}))|(?<![\w.$]|\|\s*)keys +[.$][\w.$]*(?=\s*(?:[|)]|-?\}\}))`;
const STRING_OR_CALL = new RegExp(String.raw`"(?:[^"\\\n]|\\.)*"|${"`[^`]*`"}|(?<![\w.$])(${NAMES})\b|(${KEYS})`, "g");

/** A template whose random values and times are the same on every run, so that no old finding looks new. */
export function withoutChance(text: string): string {
  if (!MENTION.test(text)) return text;
  return text.replace(/\{\{[^]*?(?:\}\}|$)/g, (action) =>
    action.replace(STRING_OR_CALL, (whole, name?: string, keys?: string) => {
      if (keys) return keys.startsWith("|") ? `${keys} | sortAlpha` : `(${keys} | sortAlpha)`;
      return (name && STAND_INS[name]) || whole;
    }),
  );
}
