import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  renderJson,
  toJson
} from "./chunk-WHAFKEL7.js";
import "./chunk-M3ASEG5F.js";
export {
  renderJson,
  toJson
};
