import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  deliver
} from "./chunk-VGM5PN6T.js";
import {
  mergeReports,
  readReportFiles
} from "./chunk-2DYRZI4T.js";
import "./chunk-4YY5EFQT.js";
import "./chunk-VVFV4D7O.js";
import "./chunk-HPLRPCQX.js";
import "./chunk-3UAURHMW.js";
import "./chunk-IAI7ANPB.js";
import {
  withDefaults
} from "./chunk-LAUIHJAY.js";
import "./chunk-NBCAV3GC.js";
import "./chunk-IWXFGLCB.js";
import "./chunk-TB67U5C5.js";
import "./chunk-7S47NXMT.js";
import "./chunk-BSM3TC5S.js";
import "./chunk-C4TAATFY.js";
import "./chunk-M3ASEG5F.js";

// src/commands/merge.ts
var mergeCommand = (directory, reports, given, terminal) => deliver(mergeReports(readReportFiles(directory, reports)), directory, withDefaults(given), terminal);
export {
  mergeCommand
};
