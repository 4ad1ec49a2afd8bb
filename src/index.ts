import type { CheckOptions, Format } from "./config/types.ts";
import type { Report } from "./model/report.ts";
import { render } from "./report/render.ts";
import { run } from "./run/run.ts";

export type { CheckOptions, Format } from "./config/types.ts";
export type { Coverage } from "./model/coverage.ts";
export type { Problem } from "./model/problem.ts";
export type { Action, Finding, Report } from "./model/report.ts";

/**
 * Checks the manifests in a folder, as `gatelint check` does. What could not be checked is among the report's
 * problems; only wrong options make it reject.
 */
export const check = ({
  directory = ".",
  ...options
}: Partial<CheckOptions> & { directory?: string } = {}): Promise<Report> => run({ directory, options });

/** A report as text in one of the CLI's formats. */
export const formatReport = async (report: Report, format: Format): Promise<string> =>
  [...(await render(report, format))].join("");
