import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  checkScope,
  scopesOf,
  shareTaker
} from "./chunk-W3RDJGVP.js";
import "./chunk-Y636SDTA.js";
import "./chunk-VVFV4D7O.js";
import "./chunk-F6PTB4QC.js";
import "./chunk-BB5KENYK.js";
import {
  Workspace
} from "./chunk-DPOMZFDZ.js";
import "./chunk-67FMCWMC.js";
import "./chunk-3UAURHMW.js";
import "./chunk-IAI7ANPB.js";
import "./chunk-LAUIHJAY.js";
import "./chunk-NBCAV3GC.js";
import "./chunk-6M3BBWFG.js";
import "./chunk-IWXFGLCB.js";
import "./chunk-BSM3TC5S.js";
import "./chunk-C4TAATFY.js";
import "./chunk-M3ASEG5F.js";

// src/worker.ts
import { parentPort, workerData } from "node:worker_threads";
var { job, cached, done, thread, threads } = workerData;
var workspace = new Workspace(job);
workspace.services.cache.adopt(cached);
var share = {
  takes: shareTaker(workspace.options.shard, thread, threads),
  advance: (sources) => void Atomics.add(done, 0, sources)
};
var parts = scopesOf(workspace).map((scope) => checkScope(workspace, scope, share));
parentPort?.postMessage({ parts, timings: workspace.services.stopwatch.timings });
