import fs from "node:fs";
import path from "node:path";
import { catalogue, type CatalogueOptions } from "../authoring/catalogue.ts";
import { converted } from "../authoring/convert.ts";
import { type CreateOptions, generate } from "../authoring/create.ts";
import { describeRule, ruleNames, starterFiles } from "../authoring/starter.ts";
import { withDefaults } from "../config/options.ts";
import { uniqueBy } from "../model/collections.ts";
import { type Problem, UsageError } from "../model/problem.ts";
import { EXIT_CODES } from "../model/report.ts";
import { plural } from "../model/wording.ts";
import { forTerminal } from "../report/escape.ts";
import { problemBlock } from "../report/formats/text.ts";
import { Repository } from "../sources/repository.ts";
import { writeFile, writeInside } from "../sources/write.ts";
import { Workspace } from "../workspace.ts";
import type { Terminal } from "./terminal.ts";

const say = ({ stdout }: Terminal, line: string) => stdout.write(`${forTerminal(line)}\n`);

/** Runs a command on a folder of policies, then prints the problems that it met. */
function onFolder(
  directory: string,
  given: string,
  terminal: Terminal,
  work: (workspace: Workspace, folder: string, problems: Problem[]) => number | void,
): number {
  const workspace = new Workspace({ directory, options: { policies: [given] } });
  const [folder = "."] = workspace.options.policies;
  if (!workspace.tree.kindOf(folder))
    throw new UsageError(`${given} does not exist. Name the folder that holds the policies.`);
  const problems: Problem[] = [];
  const exitCode = work(workspace, folder, problems);
  for (const problem of uniqueBy(problems, (each) => JSON.stringify(each)))
    terminal.stderr.write(`${problemBlock(problem)}\n`);
  return problems.some(({ level }) => level === "error") ? EXIT_CODES.error : (exitCode ?? EXIT_CODES.passed);
}

export function createCommand(
  directory: string,
  given: string,
  flags: CreateOptions & { check?: boolean },
  terminal: Terminal,
): number {
  return onFolder(directory, given, terminal, ({ tree, services }, folder, problems) => {
    const output = flags.output && tree.disk.relative(flags.output);
    if (output) tree.disk.allow(output);
    const files = generate(tree, folder, { ...flags, output }, services, problems);
    if (files.length + problems.length === 0)
      throw new UsageError(
        `No Rego file under ${given} has a violation rule. Name the folder that holds the policies.`,
      );
    const outdated = files.filter(({ isCurrent }) => !isCurrent);
    for (const { file, text } of outdated) {
      if (!flags.check)
        writeInside(path.resolve(tree.disk.root, output ?? folder), path.resolve(tree.disk.root, file), text);
      say(terminal, flags.check ? `${file} is not what its Rego gives. Run gatelint create.` : `Wrote ${file}`);
    }
    if (outdated.length < files.length) say(terminal, `${plural(files.length - outdated.length, "file")} up to date.`);
    return flags.check && outdated.length > 0 ? EXIT_CODES.failed : EXIT_CODES.passed;
  });
}

export function docCommand(directory: string, given: string, flags: CatalogueOptions, terminal: Terminal): number {
  return onFolder(directory, given, terminal, ({ tree, services }, folder, problems) => {
    const repository = new Repository(tree, { ...withDefaults({ policies: [folder] }), belongs: () => true });
    const output = tree.disk.relative(flags.output);
    const { text, count } = catalogue(repository, { ...flags, output }, services.cache, problems);
    if (count === 0)
      problems.push({
        level: "warning",
        file: folder,
        message: "No template, and no Rego policy with a title, is here outside dryrun. Look at the folder.",
      });
    writeFile(path.resolve(tree.disk.root, output), text);
    say(terminal, `Wrote ${output}`);
  });
}

export function convertCommand(directory: string, given: string, terminal: Terminal): number {
  return onFolder(directory, given, terminal, ({ tree }, folder, problems) => {
    const files = converted(tree, folder, problems);
    for (const [file, content] of files) writeFile(path.resolve(tree.disk.root, file), content);
    say(terminal, `Converted ${plural(files.size, "file")}.`);
  });
}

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
