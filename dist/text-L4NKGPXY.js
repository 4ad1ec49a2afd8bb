import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  problemBlock,
  renderText
} from "./chunk-2YIJTWY6.js";
import "./chunk-7S47NXMT.js";
import "./chunk-KHX636W3.js";
import "./chunk-M3ASEG5F.js";
export {
  problemBlock,
  renderText
};
