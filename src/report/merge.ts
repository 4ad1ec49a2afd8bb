import { isDeepStrictEqual } from "node:util";
import { withDefaults } from "../config/options.ts";
import { collecting, type Problem } from "../model/problem.ts";
import type { Report } from "../model/report.ts";
import { listOf } from "../model/wording.ts";
import { assemble, gateOf, problemsOnly } from "./assemble.ts";
import type { ReportFile } from "./report-files.ts";
import { readReport } from "./stored.ts";

/** Joins the JSON reports of all the shards of one run. */
export function mergeReports(files: ReportFile[]): Report {
  const problems: Problem[] = [];
  const refuse = (message: string, file?: string) => problems.push({ level: "error", file, message });
  const reports = new Map<number, Report>();
  let first: Report | undefined;
  for (const { file, text } of files) {
    const report = collecting(problems, () => readReport(file, text()));
    if (!report) continue;
    first ??= report;
    const setting = ({ shard, gate, scope }: Report) => [shard?.count, gate, scope];
    const { index = 1 } = report.shard ?? {};
    if (!isDeepStrictEqual(setting(report), setting(first)))
      refuse("This report is from a run with other settings. Give every shard the same inputs.", file);
    else if (reports.has(index)) refuse(`This is a second report of shard ${index}. Merge each shard once.`, file);
    else reports.set(index, report);
  }
  const total = first?.shard?.count ?? 1;
  const missing = Array.from({ length: total }, (_none, index) => index + 1).filter((index) => !reports.has(index));
  if (!first) refuse("There is no report to merge. Check the paths, and that the shards saved their reports.");
  else if (missing.length > 0)
    refuse(
      `The report of shard ${listOf(missing.map((index) => `${index}/${total}`))} is missing, so its share was not checked. Run it again.`,
    );
  const inOrder = [...reports].sort(([a], [b]) => a - b).map(([, report]) => report);
  return assemble([...inOrder, problemsOnly(problems)], {
    gate: first?.gate ?? gateOf(withDefaults()),
    scope: first?.scope ?? "all",
  });
}
