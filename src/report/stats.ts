import { sortBy } from "../model/collections.ts";
import type { Timings } from "../model/stopwatch.ts";
import { forTerminal } from "./escape.ts";

const MOST_CONSTRAINTS = 15;

export function renderStats({ stages, constraints }: Timings): string {
  const rows = (table: Record<string, number>) =>
    sortBy(Object.entries(table), ([, ms]) => [-ms]).map(([name, ms]) => `${ms.toFixed(0).padStart(8)} ms  ${name}`);
  const slowest = rows(constraints);
  const rest =
    slowest.length > MOST_CONSTRAINTS ? [`             and ${slowest.length - MOST_CONSTRAINTS} quicker ones`] : [];
  const closing = `${(process.uptime() * 1000).toFixed(0)} ms in all, with ${Math.round(process.resourceUsage().maxRSS / 1024)} MB at the peak.`;
  return forTerminal(
    [
      "By stage, summed over threads:",
      ...rows(stages),
      "Evaluation, by constraint:",
      ...slowest.slice(0, MOST_CONSTRAINTS),
      ...rest,
      closing,
      "",
    ].join("\n"),
  );
}
