import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  render
} from "./chunk-4YY5EFQT.js";
import {
  runJob
} from "./chunk-W3RDJGVP.js";
import "./chunk-Y636SDTA.js";
import "./chunk-VVFV4D7O.js";
import "./chunk-F6PTB4QC.js";
import "./chunk-BB5KENYK.js";
import "./chunk-DPOMZFDZ.js";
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

// src/index.ts
var check = ({
  directory = ".",
  ...options
} = {}) => runJob({ directory, options });
var formatReport = (report, format) => render(report, format);
export {
  check,
  formatReport
};
