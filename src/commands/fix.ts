import fs from "node:fs";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { withEdits } from "../files/encoding.ts";
import { replaceFile } from "../files/write.ts";
import { groupBy, sortBy, unique } from "../model/collections.ts";
import type { Problem } from "../model/problem.ts";
import type { Finding } from "../model/report.ts";
import { plural } from "../model/wording.ts";
import { forTerminal, oneLine } from "../report/escape.ts";
import { STANDARD_INPUT } from "../sources/repository.ts";

/** Applies the fixes that do not overlap, and gives their findings. A file that cannot be written is a problem. */
export function applyFixes(directory: string, findings: Finding[], problems: Problem[]): Finding[] {
  const applied: Finding[] = [];
  const fixable = findings.filter(({ fix, file }) => fix && file !== STANDARD_INPUT);
  // Two names may lead to one file.
  for (const [file, group] of groupBy(fixable, (each) => fs.realpathSync(path.resolve(directory, each.file)))) {
    const fixes = sortBy(
      group.flatMap(({ fix }) => fix ?? []),
      ({ startLine }) => [-startLine],
    );
    let firstEdited = Infinity;
    // Findings may share one fix, and two names for a file may have different ones.
    const apart = fixes.filter(({ startLine, endLine }) => {
      if (endLine >= firstEdited) return false;
      firstEdited = startLine;
      return true;
    });
    try {
      replaceFile(file, withEdits(fs.readFileSync(file), apart));
      for (const finding of group)
        if (apart.some((each) => isDeepStrictEqual(each, finding.fix))) applied.push(finding);
    } catch (error) {
      const message = `The fixes could not be written (${(error as NodeJS.ErrnoException).code}), and the file is as it was. Make it writable, or fix it by hand.`;
      problems.push({ level: "error", file: group[0].file, message });
    }
  }
  return applied;
}

/** The list of the applied fixes that may stop a workload. Empty if there are none. */
export function cautionsOf(fixed: Finding[]): string {
  const lines = unique(
    fixed.flatMap(({ file, fix }) =>
      fix?.caution ? forTerminal(oneLine(`${file}:${fix.startLine}: ${fix.description}. ${fix.caution}`)) : [],
    ),
  );
  if (lines.length === 0) return "";
  return `\nCaution: look at ${plural(lines.length, "applied fix", "applied fixes")} before you commit.\n${lines.map((line) => `  ${line}\n`).join("")}`;
}
