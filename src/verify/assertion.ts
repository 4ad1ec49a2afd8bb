import { messageOf } from "../model/problem.ts";
import { re2 } from "../model/re2.ts";
import { plural } from "../model/wording.ts";
import type { Assertion } from "./suite.ts";

const WORDS = { true: "yes", false: "no" };

/** Why the messages fail the assertion, if they do. */
export function failureOf({ violations = "yes", message }: Assertion, messages: string[]): string | undefined {
  // Unquoted, yes and no are booleans in YAML.
  const wanted = typeof violations === "boolean" ? WORDS[`${violations}`] : violations;
  if (typeof wanted === "number" ? wanted < 0 : wanted !== "yes" && wanted !== "no")
    return "violations must be yes, no or a count. Change its value.";
  let count;
  try {
    const pattern = re2(message ?? "");
    count = messages.filter((each) => pattern.test(each)).length;
  } catch (error) {
    return `message is not a valid regular expression (${messageOf(error)}). Write it in RE2 syntax.`;
  }
  if (wanted === "yes" ? count > 0 : count === (wanted === "no" ? 0 : wanted)) return undefined;
  const expected = { yes: "at least 1", no: "none" }[wanted] ?? `exactly ${wanted}`;
  const got = `got ${plural(count, "violation")}${message === undefined ? "" : ` containing "${message}"`} but want ${expected}`;
  return [got, ...messages.map((each) => `- ${each}`)].join("\n");
}
