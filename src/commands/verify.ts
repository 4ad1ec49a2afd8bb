import { withDefaults } from "../config/options.ts";
import type { Options } from "../config/types.ts";
import { isError } from "../model/problem.ts";
import { EXIT_CODES, resultOf } from "../model/report.ts";
import { forTerminal, oneLine } from "../report/escape.ts";
import { toJson } from "../report/formats/json.ts";
import { problemBlock } from "../report/formats/text.ts";
import { describePrinted, placeOf } from "../report/phrases.ts";
import { resolveInputs } from "../run/inputs.ts";
import { titleOf } from "../verify/findings.ts";
import { type CaseResult, verify } from "../verify/run.ts";
import type { Terminal } from "./terminal.ts";

export interface VerifyFlags {
  run?: string;
  verbose?: boolean;
  json?: boolean;
}

function describe(result: CaseResult): string {
  const { outcome, failure, suite } = result;
  const title = oneLine(
    `${{ passed: "PASS", failed: "FAIL", skipped: "SKIP" }[outcome]} ${failure ? placeOf(failure) : suite} ${titleOf(result)}`,
  );
  const details = [...(result.printed ?? []).map(describePrinted), ...(failure ? [failure.message] : [])];
  return forTerminal(`${[title, ...details.map((text) => text.replace(/^/gm, "  "))].join("\n")}\n`);
}

export function verifyCommand(
  directory: string,
  targets: string[],
  given: Partial<Options>,
  flags: VerifyFlags,
  terminal: Terminal,
): number {
  const { tree, services, options, optionsOrigin, problems: ofInputs } = resolveInputs({ directory, options: given });
  const own = {
    ...withDefaults(given),
    externalData: options.externalData,
    run: flags.run,
    showsPrints: flags.verbose,
  };
  const { results, problems } = verify(tree, targets, own, services);
  problems.push(
    ...ofInputs.filter(({ file, message }) => file === optionsOrigin?.file && message.startsWith("externalData")),
  );
  const count = (outcome: CaseResult["outcome"]) => results.filter((result) => result.outcome === outcome).length;
  if (flags.run && results.length > 0 && count("skipped") === results.length) {
    problems.push({
      level: "error",
      message: `--run "${flags.run}" matches no case, so nothing was verified. Look at the names with --verbose.`,
    });
  }
  if (flags.json) terminal.stdout.write(toJson({ version: 1, results, problems }));
  else {
    for (const result of results.filter(({ failure }) => failure ?? flags.verbose))
      terminal.stdout.write(describe(result));
    for (const problem of problems) terminal.stdout.write(`${problemBlock(problem)}\n`);
    terminal.stdout.write(
      `${count("passed")} passed, ${count("failed")} failed${count("skipped") > 0 ? `, ${count("skipped")} skipped` : ""}\n`,
    );
  }
  return EXIT_CODES[resultOf({ error: problems.some(isError), failed: count("failed") > 0 })];
}
