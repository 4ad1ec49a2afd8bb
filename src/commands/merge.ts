import { withDefaults } from "../config/options.ts";
import type { Options } from "../config/types.ts";
import { mergeReports } from "../report/merge.ts";
import { findReportFiles } from "../report/report-files.ts";
import { deliver } from "./output.ts";
import type { Terminal } from "./terminal.ts";

export const mergeCommand = (
  directory: string,
  reports: string[],
  given: Partial<Options>,
  terminal: Terminal,
): Promise<number> =>
  deliver(mergeReports(findReportFiles(directory, reports)), directory, withDefaults(given), terminal);
