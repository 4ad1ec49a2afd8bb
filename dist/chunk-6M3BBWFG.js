import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  packageFile
} from "./chunk-IWXFGLCB.js";

// src/version.ts
import fs from "node:fs";
var manifest = JSON.parse(fs.readFileSync(packageFile("package.json"), "utf8"));
var VERSION = manifest.version;
var ACTION_REFERENCE = `${manifest.repository?.replace(/^github:/, "") ?? "OWNER/gatelint"}@v${VERSION.split(".")[0]}`;

export {
  VERSION,
  ACTION_REFERENCE
};
