import type { FieldPath } from "./field-path.ts";
import type { Origin } from "./resource.ts";

/** Something that could not be read, compiled, rendered or decided. */
export interface Problem {
  level: "error" | "warning";
  file?: string;
  line?: number;
  /** The cause and the remedy. */
  message: string;
  /** In how many places it arose, if in several. */
  count?: number;
  /** Problems with the same are joined. Only a shard's report still has it. */
  cause?: string;
}

export function problemAt(origin: Origin, path: FieldPath, message: string, row?: number): Problem {
  const { file, line } = origin.place(path, row);
  return { level: "error", file, line, message };
}

export const isError = ({ level }: Problem): boolean => level === "error";

export const asWarning = (problem: Problem): Problem => ({ ...problem, level: "warning" });

const OUTSIDE = "outside ";

/** A warning that objects are missing, for a cause that lies outside the repository, such as a remote base. */
export const asOutside = (problem: Problem, cause: string): Problem => ({
  ...asWarning(problem),
  cause: OUTSIDE + cause,
});

export const isOutside = (problem: Problem, cause = ""): boolean => problem.cause?.startsWith(OUTSIDE + cause) ?? false;

/** Whether a source with this problem may have more objects than it gave. */
export const hidesObjects = (problem: Problem): boolean => isError(problem) || isOutside(problem);

/** Ends the work on one file, policy or run. Whoever catches it reports the problems and carries on. */
export class ProblemError extends Error {
  readonly problems: Problem[];

  constructor(...problems: Problem[]) {
    super(problems.map((problem) => problem.message).join("\n"));
    this.problems = problems;
  }
}

export const causedBy = (cause: string | undefined, ...problems: Problem[]): ProblemError =>
  new ProblemError(...problems.map((problem) => ({ ...problem, cause })));

export const failure = (message: string, file?: string, line?: number): ProblemError =>
  new ProblemError({ level: "error", file, line, message });

/** Runs `work`; if it ends in a ProblemError, adds the problems to the list and gives nothing. */
export function collecting<Result>(problems: Problem[], work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    problems.push(...error.problems);
    return undefined;
  }
}

/** For work whose failure cannot change a verdict, such as a guess at a line, or that another stage reports. */
export const ignoringFailure = <Result>(work: () => Result): Result | undefined => collecting([], work);

/** The arguments or inputs are wrong, so there is no report. */
export class UsageError extends Error {}

/** What to tell the user of an error that ended a whole run. */
export function problemsOf(error: unknown): Problem[] {
  if (error instanceof ProblemError) return error.problems;
  const unexpected = `gatelint failed unexpectedly: ${messageOf(error)}. Please report this; GATELINT_DEBUG=1 shows where.`;
  return [{ level: "error", message: error instanceof UsageError ? error.message : unexpected }];
}

export const messageOf = (error: unknown): string =>
  typeof error === "object" && error !== null && "message" in error ? String(error.message) : String(error);
