import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  ACTION_ICONS,
  findingsTable,
  linkTo,
  renderMarkdown
} from "./chunk-5DGFB6P5.js";
import "./chunk-ED6KZNMQ.js";
import "./chunk-7S47NXMT.js";
import "./chunk-KHX636W3.js";
import "./chunk-M3ASEG5F.js";
export {
  ACTION_ICONS,
  findingsTable,
  linkTo,
  renderMarkdown
};
