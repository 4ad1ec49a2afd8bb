import { Command, CommanderError } from "commander";
import { problemsOf } from "../model/problem.ts";
import { EXIT_CODES } from "../model/report.ts";
import { forTerminal } from "../report/escape.ts";
import { problemBlock } from "../report/formats/text.ts";
import type { CompilerThread } from "../run/threads/compiler-thread.ts";
import { VERSION } from "../version.ts";
import { defineCommands } from "./definitions.ts";
import type { Terminal } from "./terminal.ts";

/** The CLI, from arguments to an exit code. */
export async function main(args: string[], terminal: Terminal, compiler?: CompilerThread): Promise<number> {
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
    .addHelpText(
      "after",
      "\nExit codes: 0 passed (warnings too, unless --strict), 1 failed, 2 wrong usage or an error.",
    )
    .exitOverride();
  defineCommands(program, { terminal, compiler, exit: (code) => (exitCode = code) });

  try {
    await program.parseAsync(args, { from: "user" });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_CODES.error;
    for (const problem of problemsOf(error)) terminal.stderr.write(`${problemBlock(problem)}\n`);
    if (terminal.env.GATELINT_DEBUG && error instanceof Error)
      terminal.stderr.write(`${forTerminal(error.stack ?? "")}\n`);
    return EXIT_CODES.error;
  }
}
