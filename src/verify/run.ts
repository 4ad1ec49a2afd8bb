import type { Services } from "../admission/enforcer.ts";
import type { Printed } from "../engines/program.ts";
import type { Tree } from "../files/tree.ts";
import { messageOf, type Problem, UsageError } from "../model/problem.ts";
import { re2 } from "../model/re2.ts";
import type { Place } from "../model/resource.ts";
import { type RunnerOptions, SuiteRunner } from "./suite-runner.ts";
import { findSuites } from "./suite.ts";

export type VerifyOptions = RunnerOptions & { run?: string; showsPrints?: boolean };

export interface CaseResult {
  suite: string;
  test: string;
  /** None for a test that has only a constraint to try. */
  name?: string;
  outcome: "passed" | "failed" | "skipped";
  /** What the policy said. */
  messages?: string[];
  /** What it printed, if that was asked for. */
  printed?: Printed[];
  failure?: Place & { message: string };
}

/** Runs gator's Suite files with gator's semantics. */
export function verify(
  tree: Tree,
  targets: string[],
  options: VerifyOptions,
  services: Services,
): { results: CaseResult[]; problems: Problem[] } {
  const problems: Problem[] = [];
  const isWanted = filterOf(options.run);
  const suites = targets.flatMap((target) => findSuites(tree, target, services.cache, problems));
  if (suites.length === 0 && problems.length === 0) {
    const remedy = targets.every((target) => target.endsWith("..."))
      ? "Name a folder that holds a file of kind Suite."
      : "Write FOLDER/... to search under a folder too.";
    problems.push({ level: "error", message: `No Suite was found in "${targets.join('", "')}". ${remedy}` });
  }
  const lines: Printed[] = [];
  const onPrinted: Services["onPrinted"] = (_evaluation, own) => lines.push(...own);
  const runner = new SuiteRunner(tree, suites, options, options.showsPrints ? { ...services, onPrinted } : services);
  const results = suites.flatMap((suite) =>
    (suite.tests ?? []).flatMap((test, index) => {
      const cases = test.cases?.length && !test.invalid ? test.cases : [undefined];
      return cases.map((each, caseIndex): CaseResult => {
        const named = { suite: suite.origin.file, test: test.name ?? "", name: each && (each.name ?? "") };
        if (suite.skip || test.skip || each?.skip || !isWanted(named.test, named.name ?? ""))
          return { ...named, outcome: "skipped" };
        const { messages, path, message } = runner.run(suite, test, each);
        const printed = lines.length > 0 ? lines.splice(0) : undefined;
        if (message === undefined) return { ...named, outcome: "passed", messages, printed };
        const place = suite.origin.place(["tests", index, ...(each ? ["cases", caseIndex] : []), ...(path ?? [])]);
        return { ...named, outcome: "failed", messages, printed, failure: { ...place, message } };
      });
    }),
  );
  return { results, problems };
}

/** `TEST//CASE` must match both names; a single expression may match either. */
function filterOf(run = ""): (test: string, name: string) => boolean {
  try {
    const [first, second, third] = run.split("//").map(re2);
    if (!first || third) throw new Error("it has more than one //");
    return (test, name) => (second ? first.test(test) && second.test(name) : first.test(test) || first.test(name));
  } catch (error) {
    throw new UsageError(`--run is not a valid filter: ${messageOf(error)}. Write REGEX or TEST-REGEX//CASE-REGEX.`);
  }
}
