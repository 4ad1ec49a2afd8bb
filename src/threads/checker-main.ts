import { workerData } from "node:worker_threads";
import { checkScope, readAhead } from "../check.ts";
import type { CacheEntries } from "../sources/cache.ts";
import { Workspace } from "../workspace.ts";
import { type Assignment, type CheckerResult, shareTaker } from "./checkers.ts";
import { answerWith } from "./thread.ts";

const { job, cached, done, thread, threads } = workerData as Assignment;
const workspace = new Workspace(job);
const { cache, stopwatch } = workspace.services;
const share = {
  takes: shareTaker(workspace.options.shard, thread, threads),
  advance: (sources: number) => void Atomics.add(done, 0, sources),
};
cache.adopt(cached);
const scopes = workspace.scopes();
readAhead(workspace, scopes, share);

answerWith((compiled: CacheEntries): CheckerResult => {
  cache.adopt(compiled);
  return { parts: scopes.map((scope) => checkScope(workspace, scope, share)), timings: stopwatch.timings };
});
