import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/report/render.ts
var RENDERERS = {
  text: async () => (await import("./text-BCXHFZAM.js")).renderText,
  json: async () => (await import("./json-EDVB5ZNR.js")).renderJson,
  sarif: async () => (await import("./sarif-K7VWQ4GC.js")).renderSarif,
  junit: async () => (await import("./junit-KOHQPRLS.js")).renderJunit,
  github: async () => (await import("./github-6VD7ZL24.js")).renderGithub,
  markdown: async () => (await import("./markdown-3NRJA6ZL.js")).renderMarkdown,
  html: async () => (await import("./page-A7XTP2JT.js")).renderHtml,
  prometheus: async () => (await import("./prometheus-JNDQYDHV.js")).renderPrometheus
};
async function render(report, format, context = {}) {
  return (await RENDERERS[format]())(report, context);
}

export {
  render
};
