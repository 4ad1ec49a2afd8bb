import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  checkScope,
  scopesOf,
  shareTaker
} from "./chunk-XVF3UQPR.js";
import {
  Workspace
} from "./chunk-ZAMT5QP6.js";
import "./chunk-JHDMR3O6.js";
import "./chunk-2JQPHBQJ.js";
import "./chunk-YOIZIELZ.js";
import "./chunk-PZDTXOWG.js";
import "./chunk-M3ASEG5F.js";

// src/worker.ts
import { parentPort, workerData } from "node:worker_threads";
var { job, cached, done, thread, threads } = workerData;
var workspace = new Workspace(job);
workspace.services.cache.adopt(cached);
var share = {
  takes: shareTaker(workspace.options.shard, thread, threads),
  advance: () => void Atomics.add(done, 0, 1)
};
var parts = scopesOf(workspace).map((scope) => checkScope(workspace, scope, share));
parentPort?.postMessage({ parts, timings: workspace.services.stopwatch.timings });
