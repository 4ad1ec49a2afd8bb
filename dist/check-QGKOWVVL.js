import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  render,
  writeFile
} from "./chunk-VUUKI3WD.js";
import {
  runJob
} from "./chunk-XVF3UQPR.js";
import {
  Git,
  STANDARD_INPUT,
  rewriteLines
} from "./chunk-ZAMT5QP6.js";
import "./chunk-JHDMR3O6.js";
import {
  UsageError,
  withDefaults
} from "./chunk-2JQPHBQJ.js";
import "./chunk-YOIZIELZ.js";
import {
  coverageOf,
  headlineOf
} from "./chunk-RYU3H6GD.js";
import {
  EXIT_CODES,
  groupBy,
  plural,
  sortBy
} from "./chunk-PZDTXOWG.js";
import "./chunk-M3ASEG5F.js";

// src/commands/check.ts
import { buffer } from "node:stream/consumers";

// src/commands/fix.ts
import fs from "node:fs";
import path from "node:path";
function applyFixes(directory, findings) {
  let applied = 0;
  const fixable = findings.filter(({ fix, file }) => fix && file !== STANDARD_INPUT);
  for (const [file, group] of groupBy(fixable, (each) => fs.realpathSync(path.resolve(directory, each.file)))) {
    const fixes = sortBy(
      group.flatMap(({ fix }) => fix ?? []),
      ({ startLine }) => [-startLine]
    );
    const content = rewriteLines(fs.readFileSync(file), (lines) => {
      let firstEdited = Infinity;
      for (const { startLine, endLine, lines: replacement } of fixes) {
        if (endLine + (replacement.length === 0 ? 1 : 0) >= firstEdited) continue;
        lines.splice(startLine - 1, endLine - startLine + 1, ...replacement);
        firstEdited = startLine;
        applied++;
      }
      return lines;
    });
    writeFile(file, content);
  }
  return applied;
}

// src/commands/output.ts
import path2 from "node:path";

// src/commands/terminal.ts
function wantsColour({ stdout, env }) {
  if (env.NO_COLOR) return false;
  return env.FORCE_COLOR ? env.FORCE_COLOR !== "0" : Boolean(stdout.isTTY) && env.TERM !== "dumb";
}

// src/commands/output.ts
async function deliver(report, directory, options, terminal) {
  const { format, output, complianceOnly } = options;
  const prefix = format === "sarif" || format === "github" ? Git.around(directory)?.prefix : void 0;
  const colour = output === void 0 && wantsColour(terminal);
  const text = await render(report, format, { colour, prefix, complianceOnly, seconds: process.uptime() });
  if (output === void 0) terminal.stdout.write(text);
  else {
    writeFile(path2.resolve(directory, output), text);
    terminal.stderr.write(`${headlineOf(report)}. ${coverageOf(report)}
`);
  }
  return EXIT_CODES[report.result];
}

// src/commands/check.ts
var MOST_FIX_ROUNDS = 10;
async function checkCommand(directory, given, terminal) {
  const options = withDefaults(given);
  if (options.base === void 0 && (given.onlyNew || given.policiesFrom === "base")) {
    throw new UsageError(
      `${given.onlyNew ? "--only-new" : "--policies-from base"} needs a base to compare with. Add --base, such as --base main.`
    );
  }
  const job = { directory, options: given };
  if (options.paths.includes(STANDARD_INPUT)) job.head = /* @__PURE__ */ new Map([[STANDARD_INPUT, await buffer(terminal.stdin)]]);
  let report = await runJob(job);
  for (let round = 0; options.fix && round < MOST_FIX_ROUNDS; round++) {
    const applied = applyFixes(directory, report.findings);
    if (applied === 0) break;
    terminal.stderr.write(`Fixed ${plural(applied, "finding")}.
`);
    report = await runJob(job);
  }
  return deliver(report, directory, options, terminal);
}
export {
  checkCommand
};
