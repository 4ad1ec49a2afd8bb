import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  titleOf,
  verify
} from "./chunk-WGU7BK2E.js";
import "./chunk-Y636SDTA.js";
import "./chunk-VVFV4D7O.js";
import {
  Workspace
} from "./chunk-DPOMZFDZ.js";
import "./chunk-67FMCWMC.js";
import "./chunk-3UAURHMW.js";
import "./chunk-IAI7ANPB.js";
import {
  withDefaults
} from "./chunk-LAUIHJAY.js";
import "./chunk-NBCAV3GC.js";
import {
  problemBlock
} from "./chunk-GI62ZAC6.js";
import "./chunk-6M3BBWFG.js";
import "./chunk-IWXFGLCB.js";
import {
  placeOf
} from "./chunk-TB67U5C5.js";
import {
  forTerminal,
  oneLine
} from "./chunk-7S47NXMT.js";
import "./chunk-BSM3TC5S.js";
import {
  EXIT_CODES
} from "./chunk-C4TAATFY.js";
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
