import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  render
} from "./chunk-FRKWDML7.js";
import {
  runJob
} from "./chunk-66DZFSTK.js";
import "./chunk-UJSSBIUY.js";
import "./chunk-JQXPLHJ2.js";
import "./chunk-UUTPND7F.js";
import "./chunk-HPTXDHNT.js";
import "./chunk-3OLKB3MI.js";
import "./chunk-NJX24DC2.js";
import "./chunk-Z5IIZDVF.js";
import "./chunk-IAI7ANPB.js";
import "./chunk-RMZZXH5K.js";
import "./chunk-GHSUZ6P7.js";
import "./chunk-IWXFGLCB.js";
import "./chunk-BSM3TC5S.js";
import "./chunk-T4JR3QB5.js";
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
