import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  deliver
} from "./chunk-VGM5PN6T.js";
import {
  renderStats
} from "./chunk-4Z7K4FJ7.js";
import "./chunk-4YY5EFQT.js";
import {
  runJob
} from "./chunk-W3RDJGVP.js";
import "./chunk-Y636SDTA.js";
import "./chunk-VVFV4D7O.js";
import "./chunk-F6PTB4QC.js";
import {
  writeFile
} from "./chunk-HPLRPCQX.js";
import "./chunk-BB5KENYK.js";
import {
  STANDARD_INPUT,
  Stopwatch
} from "./chunk-DPOMZFDZ.js";
import "./chunk-67FMCWMC.js";
import {
  rewriteLines
} from "./chunk-3UAURHMW.js";
import "./chunk-IAI7ANPB.js";
import {
  withDefaults
} from "./chunk-LAUIHJAY.js";
import {
  UsageError
} from "./chunk-NBCAV3GC.js";
import "./chunk-6M3BBWFG.js";
import "./chunk-IWXFGLCB.js";
import "./chunk-TB67U5C5.js";
import "./chunk-7S47NXMT.js";
import {
  plural
} from "./chunk-BSM3TC5S.js";
import {
  groupBy,
  sortBy
} from "./chunk-C4TAATFY.js";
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

// src/commands/progress.ts
var QUIET_MILLISECONDS = 1e3;
var INTERVAL_MILLISECONDS = 100;
var CLEAR_LINE = "\r\x1B[K";
function progressOn({ stderr, env }, now = () => performance.now()) {
  let next = stderr.isTTY && env.TERM !== "dumb" ? now() + QUIET_MILLISECONDS : Infinity;
  let isShown = false;
  return {
    show: (done, total) => {
      if (now() < next) return;
      [next, isShown] = [now() + INTERVAL_MILLISECONDS, true];
      stderr.write(`${CLEAR_LINE}Checked ${done} of ${total} files`);
    },
    clear: () => void (isShown && stderr.write(CLEAR_LINE))
  };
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
  const [stopwatch, progress] = [new Stopwatch(), progressOn(terminal)];
  const run = () => runJob(job, { stopwatch, onProgress: progress.show }).finally(progress.clear);
  let report = await run();
  for (let round = 0; options.fix && round < MOST_FIX_ROUNDS; round++) {
    const applied = applyFixes(directory, report.findings);
    if (applied === 0) break;
    terminal.stderr.write(`Fixed ${plural(applied, "finding")}.
`);
    report = await run();
  }
  if (options.stats) terminal.stderr.write(renderStats(stopwatch.timings));
  return deliver(report, directory, options, terminal);
}
export {
  checkCommand
};
