import fs from "node:fs";
import path from "node:path";
import { describeRule, ruleNames, starterFiles } from "../authoring/starter.ts";
import { configurationFor, describeSurvey } from "../authoring/survey.ts";
import type { EnvironmentOptions } from "../config/types.ts";
import { writeInside } from "../files/write.ts";
import { ignoringFailure } from "../model/problem.ts";
import { EXIT_CODES, type Report } from "../model/report.ts";
import { openEnvironments } from "../run/environments.ts";
import { resolveInputs } from "../run/inputs.ts";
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
  const configuration = configurationFor(survey, overlaysAsEnvironments(directory, survey));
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

/** None if the clusters are known already, or if the policies have an overlay that no manifest has. */
function overlaysAsEnvironments(directory: string, { constraints }: Report): EnvironmentOptions[] {
  if (constraints.some(({ environment }) => environment !== undefined)) return [];
  const [first] = ignoringFailure(() => openEnvironments(resolveInputs({ directory, options: {} }))) ?? [];
  const entries = first?.cluster.policies.environments() ?? [];
  return entries.length > 1 && entries.every(({ paths }) => paths.length > 0) ? entries : [];
}
