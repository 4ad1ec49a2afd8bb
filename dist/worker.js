import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  checkScope,
  scopesOf,
  shareTaker
} from "./chunk-66DZFSTK.js";
import "./chunk-UJSSBIUY.js";
import "./chunk-JQXPLHJ2.js";
import "./chunk-UUTPND7F.js";
import "./chunk-HPTXDHNT.js";
import {
  Workspace
} from "./chunk-3OLKB3MI.js";
import "./chunk-NJX24DC2.js";
import "./chunk-Z5IIZDVF.js";
import "./chunk-IAI7ANPB.js";
import "./chunk-RMZZXH5K.js";
import "./chunk-GHSUZ6P7.js";
import "./chunk-IWXFGLCB.js";
import "./chunk-BSM3TC5S.js";
import "./chunk-T4JR3QB5.js";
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
