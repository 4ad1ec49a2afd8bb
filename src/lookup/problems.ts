// What to say when a lookup could not read a source.
import { hidesObjects, type Problem } from "../model/problem.ts";
import { isUnanswered, wasStopped } from "../sources/render/failures.ts";
import type { Miss } from "./objects.ts";

export const LOOKUP = "lookup";

/** Whether the lookup's answer may well be wrong, as opposed to not being proven right. */
export const isSerious = ({ isDeclared, hasFailed, problems }: Miss): boolean =>
  (isDeclared && hasFailed) || problems.some(isUnanswered);

/** A renderer that was stopped fails the run. Any other fault is not the change's own, so it is a warning. */
export const explainedBy = (problem: Problem, consequence: string, cause = `${LOOKUP} ${problem.file}`): Problem =>
  wasStopped(problem) ? problem : { ...problem, level: "warning", message: `${consequence} ${problem.message}`, cause };

export const asLookupProblems = (miss: Miss, what: string): Problem[] =>
  isSerious(miss)
    ? miss.problems
        .filter(hidesObjects)
        .map((problem) =>
          explainedBy(
            problem,
            `This may hold a ${what} that other objects depend on, and they were checked without it.`,
          ),
        )
    : [];
