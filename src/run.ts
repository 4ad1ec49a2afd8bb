import { Scope } from "./change/scope.ts";
import { strayWarnings } from "./change/strays.ts";
import { checkScope } from "./check.ts";
import { withDefaults } from "./config/options.ts";
import { checkOptions, parseShard } from "./config/values.ts";
import { collecting, type Problem, ProblemError } from "./model/problem.ts";
import type { Report } from "./model/report.ts";
import { Stopwatch } from "./model/stopwatch.ts";
import { assemble, type Part, problemsOnly } from "./report/assemble.ts";
import { shareTaker, startWorkers, threadsFor } from "./workers.ts";
import { type Job, Workspace } from "./workspace.ts";

export interface Observer {
  stopwatch?: Stopwatch;
  onProgress?: (done: number, total: number) => void;
}

export const scopesOf = (workspace: Workspace): Scope[] =>
  workspace.environments().map((name) => new Scope(workspace.sidesOf(name), workspace.services, name));

/** Checks every environment, on as many threads as pay off, and gives one report. */
export async function runJob(job: Job, { stopwatch = new Stopwatch(), onProgress }: Observer = {}): Promise<Report> {
  checkOptions(job.options);
  const problems: Problem[] = [];
  const parts: Part[] = [];
  const workspace = collecting(problems, () => new Workspace(job, stopwatch));
  try {
    if (workspace) parts.push(...(await checkWorkspace(workspace, onProgress)));
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    problems.push(...error.problems);
  }
  const { failOn, strict, policyImpact, paths, shard } = workspace?.options ?? withDefaults(job.options);
  return assemble([...parts, problemsOnly(problems)], {
    gate: { failOn, strict, policyImpact },
    scope: workspace?.job.base ? "change" : job.options.paths?.length && paths.join() !== "." ? "paths" : "all",
    shard: shard === undefined ? undefined : parseShard(shard),
  });
}

async function checkWorkspace(workspace: Workspace, onProgress: Observer["onProgress"]): Promise<Part[]> {
  const { options, services } = workspace;
  const scopes = services.stopwatch.stage("discovery", () => scopesOf(workspace));
  const isInShard = shareTaker(options.shard, 0, 1);
  const total = services.stopwatch.stage(
    "discovery",
    () => scopes.flatMap((scope) => scope.sources()).filter(({ id }) => isInShard(id)).length,
  );
  const threads = options.workers ?? threadsFor(total);
  // Compiled once here, the policies reach the other threads in the cache.
  if (threads > 1 && total > 0) for (const { cluster } of scopes) cluster.enforcer.load();
  const done = new Int32Array(new SharedArrayBuffer(4));
  const others = startWorkers(threads, { job: workspace.job, cached: services.cache.entries(), done });
  const advance = (sources: number) => {
    const count = Atomics.add(done, 0, sources) + sources;
    onProgress?.(count, total);
  };
  const own = scopes.map((scope) =>
    checkScope(workspace, scope, { takes: shareTaker(options.shard, 0, threads), advance }),
  );
  const results = await Promise.all(others);
  for (const { timings } of results) services.stopwatch.add(timings);
  const strays = workspace.environments().includes(undefined) ? [] : strayWarnings(workspace.sidesOf(undefined));
  return [...own, ...results.flatMap(({ parts }) => parts), problemsOnly([...workspace.problems, ...strays])];
}
