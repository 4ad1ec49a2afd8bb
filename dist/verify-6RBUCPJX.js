import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  titleOf,
  verify
} from "./chunk-YAQM4KH6.js";
import "./chunk-UJSSBIUY.js";
import "./chunk-JQXPLHJ2.js";
import {
  Workspace
} from "./chunk-3OLKB3MI.js";
import "./chunk-NJX24DC2.js";
import "./chunk-Z5IIZDVF.js";
import "./chunk-IAI7ANPB.js";
import {
  withDefaults
} from "./chunk-RMZZXH5K.js";
import "./chunk-GHSUZ6P7.js";
import {
  problemBlock
} from "./chunk-S7ADWTR2.js";
import "./chunk-IWXFGLCB.js";
import {
  placeOf
} from "./chunk-NX47HR5H.js";
import {
  forTerminal,
  oneLine
} from "./chunk-7S47NXMT.js";
import "./chunk-BSM3TC5S.js";
import {
  EXIT_CODES
} from "./chunk-T4JR3QB5.js";
import {
  toJson
} from "./chunk-WHAFKEL7.js";
import "./chunk-M3ASEG5F.js";

// src/commands/verify.ts
function describe(result) {
  const { outcome, failure, suite } = result;
  const title = oneLine(
    `${{ passed: "PASS", failed: "FAIL", skipped: "SKIP" }[outcome]} ${failure ? placeOf(failure) : suite} ${titleOf(result)}`
  );
  return forTerminal(failure ? `${title}
${failure.message.replace(/^/gm, "  ")}
` : `${title}
`);
}
function verifyCommand(directory, targets, given, flags, terminal) {
  const { tree, services } = new Workspace({ directory, options: given });
  const { results, problems } = verify(tree, targets, { ...withDefaults(given), run: flags.run }, services);
  const count = (outcome) => results.filter((result) => result.outcome === outcome).length;
  if (flags.run && results.length > 0 && count("skipped") === results.length) {
    problems.push({
      level: "error",
      message: `--run "${flags.run}" matches no case, so nothing was verified. Look at the names with --verbose.`
    });
  }
  if (flags.json) terminal.stdout.write(toJson({ version: 1, results, problems }));
  else {
    for (const result of results.filter(({ failure }) => failure ?? flags.verbose))
      terminal.stdout.write(describe(result));
    for (const problem of problems) terminal.stdout.write(`${problemBlock(problem)}
`);
    terminal.stdout.write(
      `${count("passed")} passed, ${count("failed")} failed${count("skipped") > 0 ? `, ${count("skipped")} skipped` : ""}
`
    );
  }
  return EXIT_CODES[problems.some(({ level }) => level === "error") ? "error" : count("failed") > 0 ? "failed" : "passed"];
}
export {
  verifyCommand
};
