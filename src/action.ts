import { log } from "./github/results.ts";
import { runStep } from "./github/step.ts";
import { Stopwatch } from "./model/stopwatch.ts";
import { assemble } from "./report/assemble.ts";
import { mergeReports } from "./report/merge.ts";
import { findReportFiles } from "./report/report-files.ts";
import { renderStats } from "./report/stats.ts";
import { resolveInputs } from "./run/inputs.ts";
import { run } from "./run/run.ts";
import { suitesReport } from "./verify/findings.ts";

void runStep(async (invocation, { merge, suites, stats }) => {
  const stopwatch = new Stopwatch();
  const report =
    merge.length > 0
      ? mergeReports(findReportFiles(invocation.directory, merge))
      : await run(invocation, { stopwatch });
  if (stats) log(renderStats(stopwatch.timings));
  if (suites.length === 0) return report;
  const { tree, options, services } = resolveInputs(invocation);
  return assemble([report, suitesReport(tree, suites, options, services)], report);
});
