import fs from "node:fs";
import path from "node:path";
import type { Options } from "../config/types.ts";
import { explain } from "../explain/explain.ts";
import { renderExplanation } from "../explain/text.ts";
import { isError, UsageError } from "../model/problem.ts";
import { EXIT_CODES } from "../model/report.ts";
import { toJson } from "../report/formats/json.ts";
import type { Terminal } from "./terminal.ts";

export function explainCommand(
  directory: string,
  place: string,
  options: Partial<Options>,
  terminal: Terminal,
): number {
  const { format = "text" } = options;
  if (format !== "text" && format !== "json")
    throw new UsageError(`explain has no format ${format}. Use text or json.`);
  // A column may follow, as in a finding's place.
  const [, file = place, line] =
    (!fs.existsSync(path.resolve(directory, place)) && /^(.+?):(\d+)(?::\d+)?$/.exec(place)) || [];
  const explanation = explain({ directory, options }, file, line === undefined ? undefined : Number(line));
  terminal.stdout.write(format === "json" ? toJson(explanation) : renderExplanation(explanation));
  return explanation.problems.some(isError) ? EXIT_CODES.error : EXIT_CODES.passed;
}
