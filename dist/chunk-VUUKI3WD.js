import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  UsageError
} from "./chunk-2JQPHBQJ.js";

// src/sources/write.ts
import fs from "node:fs";
import path from "node:path";
function writeFile(file, content) {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
  } catch (error) {
    throw new UsageError(
      `${file} cannot be written (${error.code}). Choose another path, or check its permissions.`
    );
  }
}

// src/report/render.ts
var RENDERERS = {
  text: async () => (await import("./text-5BR7RFVZ.js")).renderText,
  json: async () => (await import("./json-EDVB5ZNR.js")).renderJson,
  sarif: async () => (await import("./sarif-R5IU6DT4.js")).renderSarif,
  junit: async () => (await import("./junit-URCPGRVD.js")).renderJunit,
  github: async () => (await import("./github-UNX3MSMU.js")).renderGithub,
  markdown: async () => (await import("./markdown-PC5Y6VHU.js")).renderMarkdown,
  html: async () => (await import("./json-EDVB5ZNR.js")).renderJson,
  prometheus: async () => (await import("./json-EDVB5ZNR.js")).renderJson
};
async function render(report, format, context = {}) {
  return (await RENDERERS[format]())(report, context);
}

export {
  writeFile,
  render
};
