import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  deliver
} from "./chunk-7PIPDIJD.js";
import {
  mergeReports,
  readReportFiles
} from "./chunk-3J3OWQSI.js";
import "./chunk-FRKWDML7.js";
import "./chunk-JQXPLHJ2.js";
import "./chunk-OQQQZAXN.js";
import "./chunk-Z5IIZDVF.js";
import "./chunk-IAI7ANPB.js";
import {
  withDefaults
} from "./chunk-RMZZXH5K.js";
import "./chunk-GHSUZ6P7.js";
import "./chunk-NX47HR5H.js";
import "./chunk-7S47NXMT.js";
import "./chunk-BSM3TC5S.js";
import "./chunk-T4JR3QB5.js";
import "./chunk-M3ASEG5F.js";

// src/commands/merge.ts
var mergeCommand = (directory, reports, given, terminal) => deliver(mergeReports(readReportFiles(directory, reports)), directory, withDefaults(given), terminal);
export {
  mergeCommand
};
