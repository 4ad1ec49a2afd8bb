import type { Scope } from "../change/scope.ts";
import { strayWarnings } from "../change/strays.ts";
import { withDefaults } from "../config/options.ts";
import { checkOptions, parseShard } from "../config/values.ts";
import { collecting, type Problem, ProblemError } from "../model/problem.ts";
import type { Report } from "../model/report.ts";
import { Stopwatch } from "../model/stopwatch.ts";
import { assemble, gateOf, type Part, problemsOnly } from "../report/assemble.ts";
import { checkScope, readAhead } from "./check.ts";
import { type Job, Workspace } from "./inputs.ts";
import { deal, inShard, startChecker } from "./threads/checkers.ts";
import { Precompiler } from "./threads/precompiler.ts";

export interface Observer {
  stopwatch?: Stopwatch;
  onProgress?: (done: number, total: number) => void;
}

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
  const options = workspace?.options ?? withDefaults(job.options);
  const { paths, shard } = options;
  const withoutBase = job.options.paths?.length && paths.join() !== "." ? "paths" : "all";
  return assemble([...parts, problemsOnly(problems)], {
    gate: gateOf(options),
    scope: workspace?.job.base ? "change" : withoutBase,
    shard: shard === undefined ? undefined : parseShard(shard),
  });
}

async function checkWorkspace(workspace: Workspace, onProgress: Observer["onProgress"]): Promise<Part[]> {
  const precompiler = Precompiler.startIfUseful(workspace);
  try {
    const scopes = workspace.services.stopwatch.stage("discovery", () => workspace.scopes(precompiler?.take));
    const parts = await checkOnThreads(workspace, scopes, precompiler, onProgress);
    const strays = workspace.environments().includes(undefined) ? [] : strayWarnings(workspace.sidesOf(undefined));
    return [...parts, problemsOnly([...workspace.problems, ...strays])];
  } finally {
    precompiler?.stop();
  }
}

async function checkOnThreads(
  workspace: Workspace,
  scopes: Scope[],
  precompiler: Precompiler | undefined,
  onProgress: Observer["onProgress"],
): Promise<Part[]> {
  const { job, options, services } = workspace;
  const { cache, stopwatch } = services;
  const all = stopwatch.stage("discovery", () => scopes.flatMap((scope) => scope.sources()));
  const sources = inShard(all, options.shard);
  const [ids = new Set<string>(), ...others] = deal(sources, options.workers);
  const done = new Int32Array(new SharedArrayBuffer(4));
  const advance = (count: number) => {
    const finished = Atomics.add(done, 0, count) + count;
    onProgress?.(finished, sources.length);
  };
  const share = { ids, advance };
  const checkers = others
    .filter(({ size }) => size > 0)
    .map((theirs) => startChecker({ job, cached: cache.entries(), done, share: theirs }));
  try {
    if (precompiler) {
      readAhead(workspace, scopes, share);
      await stopwatch.waiting("compile", precompiler.finish());
    }
    // Compiled once here, the policies reach the other threads in the cache.
    if (checkers.length > 0) for (const { cluster } of scopes) cluster.enforcer.load();
    for (const checker of checkers) checker.send(cache.entries());
    const own = scopes.map((scope) => checkScope(workspace, scope, share));
    const results = await Promise.all(checkers.map(({ answer }) => answer));
    for (const { timings } of results) stopwatch.add(timings);
    return [...own, ...results.flatMap(({ parts }) => parts)];
  } finally {
    for (const checker of checkers) checker.stop();
  }
}
