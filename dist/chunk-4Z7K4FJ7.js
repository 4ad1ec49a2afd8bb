import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  forTerminal
} from "./chunk-7S47NXMT.js";
import {
  sortBy
} from "./chunk-C4TAATFY.js";

// src/report/stats.ts
var MOST_CONSTRAINTS = 15;
function renderStats({ stages, constraints }) {
  const rows = (table) => sortBy(Object.entries(table), ([, ms]) => [-ms]).map(([name, ms]) => `${ms.toFixed(0).padStart(8)} ms  ${name}`);
  const slowest = rows(constraints);
  const rest = slowest.length > MOST_CONSTRAINTS ? [`             and ${slowest.length - MOST_CONSTRAINTS} quicker ones`] : [];
  const closing = `${(process.uptime() * 1e3).toFixed(0)} ms in all, with ${Math.round(process.resourceUsage().maxRSS / 1024)} MB at the peak.`;
  return forTerminal(
    [
      "By stage, summed over threads:",
      ...rows(stages),
      "Evaluation, by constraint:",
      ...slowest.slice(0, MOST_CONSTRAINTS),
      ...rest,
      closing,
      ""
    ].join("\n")
  );
}

export {
  renderStats
};
