import { buffer } from "node:stream/consumers";
import { withDefaults } from "../config/options.ts";
import type { Options } from "../config/types.ts";
import { type Problem, UsageError } from "../model/problem.ts";
import { Stopwatch } from "../model/stopwatch.ts";
import { plural } from "../model/wording.ts";
import { assemble, problemsOnly } from "../report/assemble.ts";
import { renderStats } from "../report/stats.ts";
import type { Invocation } from "../run/inputs.ts";
import { type Extras, run } from "../run/run.ts";
import type { CompilerThread } from "../run/threads/compiler-thread.ts";
import { STANDARD_INPUT } from "../sources/repository.ts";
import { applyFixes } from "./fix.ts";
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
  // One fix may uncover the next.
  for (let round = 0; options.fix && round < MOST_FIX_ROUNDS; round++) {
    const applied = applyFixes(directory, report.findings, unwritten);
    if (applied === 0) break;
    terminal.stderr.write(`Fixed ${plural(applied, "finding")}.\n`);
    report = await check();
  }
  if (unwritten.length > 0) report = assemble([report, problemsOnly(unwritten)], report);
  if (options.stats) terminal.stderr.write(renderStats(stopwatch.timings));
  return deliver(report, directory, options, terminal);
}
