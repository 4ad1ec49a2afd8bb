import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  problemBlock,
  renderText
} from "./chunk-VG7VMHCS.js";
import "./chunk-7S47NXMT.js";
import "./chunk-7TR6X2U7.js";
import "./chunk-M3ASEG5F.js";
export {
  problemBlock,
  renderText
};
