import type { PolicyResult } from "../program.ts";
import type { Activation, Expression } from "./expression.ts";
import { celMessage, Undecided } from "./values.ts";

const LONGEST_MESSAGE = 5 * 1024;

export interface Checks {
  conditions: { source: string; run: Expression }[];
  validations: { source: string; run: Expression; message: string; explain?: Expression }[];
}

/** What Kubernetes makes of the match conditions and validations. `error` says what becomes of one that fails. */
export function resultsOf(
  { conditions, validations }: Checks,
  activation: Activation,
  error: PolicyResult["error"],
): PolicyResult[] {
  const attempt = ({ source, run }: { source: string; run: Expression }): boolean | PolicyResult => {
    try {
      return run(activation) === true;
    } catch (thrown) {
      return thrown instanceof Undecided
        ? { message: thrown.message, details: {}, error: "undecided" }
        : { message: `expression '${source}' resulted in error: ${celMessage(thrown)}`, details: {}, error };
    }
  };
  const answers = conditions.map(attempt);
  if (answers.includes(false)) return [];
  const failures = answers.filter((answer) => typeof answer === "object");
  const undecided = failures.find((each) => each.error === "undecided");
  if (undecided) return [undecided];
  if (failures.length > 1)
    return [{ message: `[${failures.map(({ message }) => message).join(", ")}]`, details: {}, error }];
  if (failures.length > 0) return failures;
  const results: PolicyResult[] = [];
  for (const validation of validations) {
    const answer = attempt(validation);
    if (typeof answer === "object") results.push(answer);
    else if (!answer)
      results.push({ message: explanationOf(validation.explain, activation) || validation.message, details: {} });
  }
  return results;
}

/** Kubernetes passes over a message that fails, has several lines or is too long. */
function explanationOf(explain: Expression | undefined, activation: Activation): string | undefined {
  try {
    const result = explain?.(activation);
    const text = typeof result === "string" ? result.trim() : "";
    return text.includes("\n") || Buffer.byteLength(text) > LONGEST_MESSAGE ? undefined : text;
  } catch {
    return undefined;
  }
}
