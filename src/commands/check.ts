import { buffer } from "node:stream/consumers";
import { fixCommandFor } from "../config/command-line.ts";
import { withDefaults } from "../config/options.ts";
import type { Options } from "../config/types.ts";
import { type Problem, UsageError } from "../model/problem.ts";
import type { Finding } from "../model/report.ts";
import { Stopwatch } from "../model/stopwatch.ts";
import { plural } from "../model/wording.ts";
import { assemble, problemsOnly } from "../report/assemble.ts";
import { renderStats } from "../report/stats.ts";
import type { Invocation } from "../run/inputs.ts";
import { type Extras, run } from "../run/run.ts";
import type { CompilerThread } from "../run/threads/compiler-thread.ts";
import { STANDARD_INPUT } from "../sources/repository.ts";
import { applyFixes, cautionsOf } from "./fix.ts";
import { deliver } from "./output.ts";
import { progressOn } from "./progress.ts";
import type { Terminal } from "./terminal.ts";

const MOST_FIX_ROUNDS = 10;

export async function checkCommand(
  directory: string,
  given: Partial<Options>,
  terminal: Terminal,
  compiler?: CompilerThread,
): Promise<number> {
  const options = withDefaults(given);
  if (options.base === undefined && (given.onlyNew || given.policiesFrom === "base")) {
    throw new UsageError(
      `${given.onlyNew ? "--only-new" : "--policies-from base"} needs a base to compare with. Add --base, such as --base main.`,
    );
  }
  const invocation: Invocation = { directory, options: given };
  if (options.paths.includes(STANDARD_INPUT))
    invocation.head = new Map([[STANDARD_INPUT, await buffer(terminal.stdin)]]);
  const [stopwatch, progress] = [new Stopwatch(), progressOn(terminal)];
  const check = (more?: Extras) =>
    run(invocation, { stopwatch, onProgress: progress.show, ...more }).finally(progress.clear);
  let report = await check({ compiler });
  const unwritten: Problem[] = [];
  // One fix may uncover the next. But a fixed file counts as changed, which must not bring in its other objects.
  const subjectOf = ({ constraint, resource, targets }: Finding) => JSON.stringify([constraint, resource, targets]);
  const subjects = new Set(report.findings.map(subjectOf));
  const isOwn = (finding: Finding) => options.base === undefined || subjects.has(subjectOf(finding));
  const fixed: Finding[] = [];
  for (let round = 0; options.fix && round < MOST_FIX_ROUNDS; round++) {
    const applied = applyFixes(directory, report.findings.filter(isOwn), unwritten);
    if (applied.length === 0) break;
    terminal.stderr.write(`Fixed ${plural(applied.length, "finding")}.\n`);
    fixed.push(...applied);
    report = await check();
  }
  if (unwritten.length > 0) report = assemble([report, problemsOnly(unwritten)], report);
  if (options.stats) terminal.stderr.write(renderStats(stopwatch.timings));
  const exit = await deliver(report, directory, options, terminal, fixCommandFor(given, directory));
  terminal.stderr.write(cautionsOf(fixed));
  return exit;
}
