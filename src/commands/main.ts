import { Command, CommanderError } from "commander";
import { optionsOn } from "../config/options.ts";
import { checkOptions } from "../config/values.ts";
import { messageOf, ProblemError, UsageError } from "../model/problem.ts";
import { EXIT_CODES } from "../model/report.ts";
import { forTerminal } from "../report/escape.ts";
import { problemBlock } from "../report/formats/text.ts";
import { VERSION } from "../version.ts";
import { addFlags, givenOptions } from "./flags.ts";
import type { Terminal } from "./terminal.ts";
import type { VerifyFlags } from "./verify.ts";

/** The CLI, from arguments to an exit code. Each command's code is loaded only when it runs. */
export async function main(args: string[], terminal: Terminal): Promise<number> {
  let exitCode = 0;
  const program = new Command("gatelint")
    .description("Gatekeeper's verdict on Kubernetes manifests, on the line that has to change.")
    .version(VERSION)
    .option("-C <DIR>", "Run in this folder.")
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (text) => terminal.stdout.write(text),
      writeErr: (text) => terminal.stderr.write(forTerminal(text)),
    })
    .showHelpAfterError("Run gatelint --help to see the commands and their flags.")
    .addHelpText("after", "\nExit codes: 0 passed, 1 failed, 2 wrong usage or not fully checked.")
    .exitOverride();
  const directory = () => program.opts<{ C?: string }>().C ?? ".";
  const optionsOf = (command: Command) => {
    const given = givenOptions(command);
    checkOptions(given);
    return given;
  };

  addFlags(
    program.command("check"),
    optionsOn("flag").map(([key]) => key),
  )
    .description("Check manifests against the repository's policies.")
    .argument("[PATH...]", "Files, folders or globs to check, or - for standard input. Default: all.")
    .action(async (paths: string[], _flags, command: Command) => {
      const given = { ...optionsOf(command), paths: paths.length > 0 ? paths : undefined };
      exitCode = await (await import("./check.ts")).checkCommand(directory(), given, terminal);
    });

  addFlags(program.command("verify"), ["engine", "timeLimit", "memoryLimit", "cacheDir"])
    .description("Run gator Suites.")
    .argument("<SUITE...>", "Suite files, folders, or FOLDER/... for all under it.")
    .option("-r, --run <FILTER>", "Run only what matches REGEX, or TEST-REGEX//CASE-REGEX.")
    .option("-v, --verbose", "List every case.")
    .option("--json", "Print every case's outcome and messages as JSON.")
    .action(async (targets: string[], flags: VerifyFlags, command: Command) => {
      exitCode = (await import("./verify.ts")).verifyCommand(directory(), targets, optionsOf(command), flags, terminal);
    });

  try {
    await program.parseAsync(args, { from: "user" });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_CODES.error;
    const isExpected = error instanceof UsageError;
    const message = isExpected
      ? error.message
      : `gatelint failed unexpectedly: ${messageOf(error)}. Please report this; GATELINT_DEBUG=1 shows where.`;
    const problems = error instanceof ProblemError ? error.problems : [{ level: "error" as const, message }];
    for (const problem of problems) terminal.stderr.write(`${problemBlock(problem)}\n`);
    if (terminal.env.GATELINT_DEBUG && error instanceof Error)
      terminal.stderr.write(`${forTerminal(error.stack ?? "")}\n`);
    return EXIT_CODES.error;
  }
}
