import { log } from "./github/results.ts";
import { runStep } from "./github/step.ts";
import { Stopwatch } from "./model/stopwatch.ts";
import { assemble } from "./report/assemble.ts";
import { mergeReports } from "./report/merge.ts";
import { findReportFiles } from "./report/report-files.ts";
import { renderStats } from "./report/stats.ts";
import { Workspace } from "./run/inputs.ts";
import { runJob } from "./run/run.ts";
import { suitesPart } from "./verify/findings.ts";

void runStep(async (job, { merge, suites, stats }) => {
  const stopwatch = new Stopwatch();
  const report =
    merge.length > 0 ? mergeReports(findReportFiles(job.directory, merge)) : await runJob(job, { stopwatch });
  if (stats) log(renderStats(stopwatch.timings));
  if (suites.length === 0) return report;
  const { tree, options, services } = new Workspace(job);
  return assemble([report, suitesPart(tree, suites, options, services)], report);
});
