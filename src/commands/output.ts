import path from "node:path";
import type { OutputOptions } from "../config/options.ts";
import { EXIT_CODES, type Report } from "../model/report.ts";
import { coverageOf, headlineOf } from "../report/phrases.ts";
import { render } from "../report/render.ts";
import { Git } from "../sources/git.ts";
import { writeFile } from "../sources/write.ts";
import { type Terminal, wantsColour } from "./terminal.ts";

/** Prints or saves the report, and gives the exit code. */
export async function deliver(
  report: Report,
  directory: string,
  options: OutputOptions,
  terminal: Terminal,
): Promise<number> {
  const { format, output, complianceOnly } = options;
  const prefix = format === "sarif" || format === "github" ? Git.around(directory)?.prefix : undefined;
  const colour = output === undefined && wantsColour(terminal);
  const text = await render(report, format, { colour, prefix, complianceOnly, seconds: process.uptime() });
  if (output === undefined) terminal.stdout.write(text);
  else {
    writeFile(path.resolve(directory, output), text);
    terminal.stderr.write(`${headlineOf(report)}. ${coverageOf(report)}\n`);
  }
  return EXIT_CODES[report.result];
}
