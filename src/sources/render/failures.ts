// A renderer that refuses its input has given an answer. One that is missing, or was stopped, has not.
import { collecting, type Problem, ProblemError } from "../../model/problem.ts";
import { shorten } from "../../model/wording.ts";
import { masked } from "../secrets.ts";

export const NO_KUSTOMIZE = "no kustomize";
export const NO_HELM = "no helm";
export const STOPPED = "renderer stopped";
/** How the cause starts of a download that was asked for, and failed. */
export const NOT_FETCHED = "not fetched";

export const wasNotFetched = ({ cause }: Problem): boolean => cause?.startsWith(NOT_FETCHED) ?? false;

export const wasStopped = ({ cause }: Problem): boolean => cause === STOPPED;

/** Whether the problem is the machine's, and says nothing about the files. */
export const isUnanswered = ({ cause }: Problem): boolean => [NO_KUSTOMIZE, NO_HELM, STOPPED].includes(cause ?? "");

/** What a renderer said, to show. It is cut only after it is masked, or half of a value could be left. */
export const refusalText = (error: string, secrets: string[] = []): string => shorten(masked(error, secrets), 1000);

/** For a render that is allowed to fail. Gives nothing if the renderer refuses, and throws if it gave no answer. */
export function unlessRefused<Result>(render: () => Result, problems: Problem[] = []): Result | undefined {
  const result = collecting(problems, render);
  if (problems.some(isUnanswered)) throw new ProblemError(...problems);
  return result;
}
