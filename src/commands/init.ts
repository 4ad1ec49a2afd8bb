import fs from "node:fs";
import path from "node:path";
import { describeRule, ruleNames, starterFiles } from "../authoring/starter.ts";
import { writeInside } from "../files/write.ts";
import { EXIT_CODES } from "../model/report.ts";
import { say, type Terminal } from "./terminal.ts";

export function initCommand(
  directory: string,
  rules: string[],
  flags: { action: string; list?: boolean },
  terminal: Terminal,
): number {
  if (flags.list) {
    for (const rule of ruleNames()) say(terminal, `${rule.padEnd(26)}${describeRule(rule)}`);
    return EXIT_CODES.passed;
  }
  for (const [file, text] of starterFiles(rules.length > 0 ? rules : ["required-labels"], flags.action)) {
    const target = path.resolve(directory, file);
    const exists = fs.lstatSync(target, { throwIfNoEntry: false }) !== undefined;
    if (!exists) writeInside(path.resolve(directory), target, text);
    say(terminal, exists ? `Kept ${file}, which is already there` : `Wrote ${file}`);
  }
  say(
    terminal,
    "\nThe constraints start at warn. Set their parameters, run gatelint check, and switch to deny once they are clean.",
  );
  if (flags.action.startsWith("OWNER/"))
    say(terminal, "In the workflow, replace OWNER with the owner of the repository that has gatelint.");
  return EXIT_CODES.passed;
}
