import { checkEnvironment, scopeOf } from "./check.ts";
import { withDefaults } from "./config/options.ts";
import { checkOptions } from "./config/values.ts";
import { collecting, type Problem } from "./model/problem.ts";
import type { Report } from "./model/report.ts";
import { Stopwatch } from "./model/stopwatch.ts";
import { assemble, problemsOnly } from "./report/assemble.ts";
import { type Job, Workspace } from "./workspace.ts";

export interface Observer {
  stopwatch?: Stopwatch;
  onProgress?(done: number, total: number): void;
}

export async function runJob(job: Job, { stopwatch = new Stopwatch() }: Observer = {}): Promise<Report> {
  checkOptions(job.options);
  const problems: Problem[] = [];
  const workspace = collecting(problems, () => new Workspace(job, stopwatch));
  const share = { takes: () => true, advance: () => undefined };
  const parts =
    collecting(problems, () =>
      workspace
        ?.environments()
        .map(({ name, sides }) => checkEnvironment(workspace, scopeOf(workspace, sides), share, name)),
    ) ?? [];
  const { failOn, strict, policyImpact, paths } = workspace?.options ?? withDefaults(job.options);
  const scope = workspace?.job.base ? "change" : paths.length > 0 ? "paths" : "all";
  problems.push(...(workspace?.problems ?? []));
  return assemble(problems.length > 0 ? [...parts, problemsOnly(problems)] : parts, {
    gate: { failOn, strict, policyImpact },
    scope,
  });
}
