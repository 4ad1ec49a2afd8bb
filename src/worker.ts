import { parentPort, workerData } from "node:worker_threads";
import { checkScope } from "./check.ts";
import { scopesOf } from "./run.ts";
import { type Assignment, shareTaker, type WorkerResult } from "./workers.ts";
import { Workspace } from "./workspace.ts";

const { job, cached, done, thread, threads } = workerData as Assignment;
const workspace = new Workspace(job);
workspace.services.cache.adopt(cached);
const share = {
  takes: shareTaker(workspace.options.shard, thread, threads),
  advance: (sources: number) => void Atomics.add(done, 0, sources),
};
const parts = scopesOf(workspace).map((scope) => checkScope(workspace, scope, share));
parentPort?.postMessage({ parts, timings: workspace.services.stopwatch.timings } satisfies WorkerResult);
