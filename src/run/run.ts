import { withDefaults } from "../config/options.ts";
import { checkOptions, parseShard } from "../config/values.ts";
import { collecting, type Problem, ProblemError } from "../model/problem.ts";
import type { Report } from "../model/report.ts";
import { Stopwatch } from "../model/stopwatch.ts";
import { assemble, type PartialReport, gateOf, problemsOnly } from "../report/assemble.ts";
import { accountForTheRest } from "./account.ts";
import { openEnvironments, outsideEnvironments } from "./environments.ts";
import { hiddenByConfiguration } from "./hidden.ts";
import { type Invocation, resolveInputs } from "./inputs.ts";
import { moveIntoDiff } from "./into-diff.ts";
import { verifyRenderedFixes } from "./rendered-fixes.ts";
import { checkOnThreads, type OnProgress } from "./threads/checkers.ts";
import type { CompilerThread } from "./threads/compiler-thread.ts";
import { Precompiler } from "./threads/precompiler.ts";

/** What only some callers have. */
export interface Extras {
  compiler?: CompilerThread;
  stopwatch?: Stopwatch;
  onProgress?: OnProgress;
}

/** Options to a report: resolve the inputs, open each environment, check it, and join the results. */
export async function run(
  invocation: Invocation,
  { stopwatch = new Stopwatch(), onProgress, compiler }: Extras = {},
): Promise<Report> {
  checkOptions(invocation.options);
  const problems: Problem[] = [];
  let reports: PartialReport[] = [];
  const inputs = collecting(problems, () => resolveInputs(invocation, stopwatch));
  if (inputs) {
    const precompiler = Precompiler.startIfUseful(inputs, compiler);
    try {
      const environments = stopwatch.stage("discovery", () => openEnvironments(inputs, precompiler?.take));
      reports = await checkOnThreads(invocation, inputs, environments, { precompiler, onProgress });
      const isFixing = invocation.options.fix ?? false;
      const findings = reports.flatMap((report) => report.findings);
      stopwatch.stage("locate", () => verifyRenderedFixes(inputs, findings, isFixing));
      reports.push(problemsOnly([...outsideEnvironments(inputs), ...hiddenByConfiguration(inputs, findings)]));
      reports.push(accountForTheRest(inputs, environments, reports));
      stopwatch.stage("locate", () => moveIntoDiff(inputs, environments, findings, isFixing));
      problems.push(...inputs.problems);
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      problems.push(...error.problems);
    } finally {
      precompiler?.stop();
    }
  }
  const options = inputs?.options ?? withDefaults(invocation.options);
  const withoutBase = invocation.options.paths?.length && options.paths.join() !== "." ? "paths" : "all";
  return assemble([...reports, problemsOnly(problems)], {
    gate: gateOf(options),
    scope: inputs?.base ? "change" : withoutBase,
    shard: options.shard === undefined ? undefined : parseShard(options.shard),
  });
}
