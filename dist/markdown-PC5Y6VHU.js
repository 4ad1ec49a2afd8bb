import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  ACTION_ICONS,
  findingsTable,
  linkTo,
  renderMarkdown
} from "./chunk-YNULL5XY.js";
import "./chunk-7S47NXMT.js";
import "./chunk-RYU3H6GD.js";
import "./chunk-PZDTXOWG.js";
import "./chunk-M3ASEG5F.js";
export {
  ACTION_ICONS,
  findingsTable,
  linkTo,
  renderMarkdown
};
