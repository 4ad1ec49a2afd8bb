import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  problemBlock,
  renderText
} from "./chunk-GI62ZAC6.js";
import "./chunk-TB67U5C5.js";
import "./chunk-7S47NXMT.js";
import "./chunk-BSM3TC5S.js";
import "./chunk-C4TAATFY.js";
import "./chunk-M3ASEG5F.js";
export {
  problemBlock,
  renderText
};
