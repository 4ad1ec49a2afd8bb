import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  problemBlock,
  renderText
} from "./chunk-S7ADWTR2.js";
import "./chunk-NX47HR5H.js";
import "./chunk-7S47NXMT.js";
import "./chunk-BSM3TC5S.js";
import "./chunk-T4JR3QB5.js";
import "./chunk-M3ASEG5F.js";
export {
  problemBlock,
  renderText
};
