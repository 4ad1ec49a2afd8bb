import { CREATION_TIME, RANDOM_SUFFIX } from "../../kubernetes/stand-ins.ts";

/** Takes the count as its last argument, as the function that it stands for does. */
const firstOf = (characters: string) => `printf \`%.[2]*[1]s\` (repeat 200 \`${characters}\`)`;

const STAND_INS: Record<string, string> = {
  randAlphaNum: firstOf(RANDOM_SUFFIX),
  randAscii: firstOf(RANDOM_SUFFIX),
  randAlpha: firstOf("xqkzp"),
  randNumeric: firstOf("73921"),
  uuidv4: "(print `00000000-0000-4000-8000-000000000000`)",
  now: `(toDate \`2006-01-02T15:04:05Z07:00\` \`${CREATION_TIME}\`)`,
};

const NAMES = Object.keys(STAND_INS).join("|");
const MENTION = new RegExp(`\\b(?:${NAMES})\\b`);
const STRING_OR_CALL = new RegExp(String.raw`"(?:[^"\\\n]|\\.)*"|${"`[^`]*`"}|(?<![\w.$])(${NAMES})\b`, "g");

/** A template whose random values and times are the same on every run, so that no old finding looks new. */
export function withoutChance(text: string): string {
  if (!MENTION.test(text)) return text;
  return text.replace(/\{\{[^]*?(?:\}\}|$)/g, (action) =>
    action.replace(STRING_OR_CALL, (whole, name?: string) => (name && STAND_INS[name]) || whole),
  );
}
