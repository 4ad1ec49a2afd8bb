import { workerData } from "node:worker_threads";
import type { CacheEntries } from "../../files/cache.ts";
import { checkScope, readAhead } from "../check.ts";
import { Workspace } from "../inputs.ts";
import type { Assignment, CheckerResult } from "./checkers.ts";
import { answerWith } from "./thread.ts";

const { job, cached, done, share: ids } = workerData as Assignment;
const workspace = new Workspace(job);
const { cache, stopwatch } = workspace.services;
const share = { ids, advance: (sources: number) => void Atomics.add(done, 0, sources) };
cache.adopt(cached);
const scopes = workspace.scopes();
readAhead(workspace, scopes, share);

answerWith((compiled: CacheEntries): CheckerResult => {
  cache.adopt(compiled);
  return { parts: scopes.map((scope) => checkScope(workspace, scope, share)), timings: stopwatch.timings };
});
