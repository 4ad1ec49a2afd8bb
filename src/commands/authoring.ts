import path from "node:path";
import { catalogue, type CatalogueOptions } from "../authoring/catalogue.ts";
import { converted } from "../authoring/convert.ts";
import { type CreateOptions, generate } from "../authoring/create.ts";
import { withDefaults } from "../config/options.ts";
import { writeFile, writeInside } from "../files/write.ts";
import { uniqueBy } from "../model/collections.ts";
import { isError, type Problem, UsageError } from "../model/problem.ts";
import { EXIT_CODES } from "../model/report.ts";
import { plural } from "../model/wording.ts";
import { problemBlock } from "../report/formats/text.ts";
import { type Inputs, resolveInputs } from "../run/inputs.ts";
import { Repository } from "../sources/repository.ts";
import { say, type Terminal } from "./terminal.ts";

/** Runs a command on a folder of policies, then prints the problems that it met. */
function onFolder(
  directory: string,
  given: string,
  terminal: Terminal,
  work: (inputs: Inputs, folder: string, problems: Problem[]) => number | void,
): number {
  const inputs = resolveInputs({ directory, options: { policies: [given] } });
  const [folder = "."] = inputs.options.policies;
  if (!inputs.tree.kindOf(folder))
    throw new UsageError(`${given} does not exist. Name the folder that holds the policies.`);
  const problems: Problem[] = [];
  const exitCode = work(inputs, folder, problems);
  for (const problem of uniqueBy(problems, (each) => JSON.stringify(each)))
    terminal.stderr.write(`${problemBlock(problem)}\n`);
  return problems.some(isError) ? EXIT_CODES.error : (exitCode ?? EXIT_CODES.passed);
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
    const repository = new Repository(tree, withDefaults({ policies: [folder] }));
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
