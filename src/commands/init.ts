import fs from "node:fs";
import path from "node:path";
import { describeRule, ruleNames, starterFiles } from "../authoring/starter.ts";
import { configurationFor, describeSurvey } from "../authoring/survey.ts";
import { writeInside } from "../files/write.ts";
import { EXIT_CODES } from "../model/report.ts";
import { run } from "../run/run.ts";
import { say, type Terminal } from "./terminal.ts";

export async function initCommand(
  directory: string,
  rules: string[],
  flags: { action: string; list?: boolean },
  terminal: Terminal,
): Promise<number> {
  if (flags.list) {
    for (const rule of ruleNames()) say(terminal, `${rule.padEnd(26)}${describeRule(rule)}`);
    return EXIT_CODES.passed;
  }
  const add = (file: string, text: string) => {
    const target = path.resolve(directory, file);
    const exists = fs.lstatSync(target, { throwIfNoEntry: false }) !== undefined;
    if (!exists) writeInside(path.resolve(directory), target, text);
    say(terminal, exists ? `Kept ${file}, which is already there` : `Wrote ${file}`);
  };
  for (const [file, text] of starterFiles(rules.length > 0 ? rules : ["required-labels"], flags.action))
    add(file, text);
  const survey = await run({ directory, options: {} });
  const configuration = configurationFor(survey);
  if (configuration && !fs.existsSync(path.resolve(directory, ".gatelint.yml"))) add(".gatelint.yaml", configuration);
  say(terminal, `\n${describeSurvey(survey).join("\n")}`);
  say(
    terminal,
    "\nThe constraints start at warn. Set their parameters, run gatelint check, and switch to deny once they are clean.",
  );
  if (flags.action.startsWith("OWNER/"))
    say(terminal, "In the workflow, replace OWNER with the owner of the repository that has gatelint.");
  return EXIT_CODES.passed;
}
