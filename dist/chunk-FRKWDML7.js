import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/report/render.ts
var RENDERERS = {
  text: async () => (await import("./text-2O6KMO4N.js")).renderText,
  json: async () => (await import("./json-EDVB5ZNR.js")).renderJson,
  sarif: async () => (await import("./sarif-T65HWJFP.js")).renderSarif,
  junit: async () => (await import("./junit-XIK23GPL.js")).renderJunit,
  github: async () => (await import("./github-RSN2VLKL.js")).renderGithub,
  markdown: async () => (await import("./markdown-CT4KTOLW.js")).renderMarkdown,
  html: async () => (await import("./page-JWQRUGG6.js")).renderHtml,
  prometheus: async () => (await import("./prometheus-NONZQI3R.js")).renderPrometheus
};
async function render(report, format, context = {}) {
  return (await RENDERERS[format]())(report, context);
}

export {
  render
};
