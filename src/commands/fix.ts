import fs from "node:fs";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { withEdits } from "../files/encoding.ts";
import { replaceFile } from "../files/write.ts";
import { groupBy, sortBy } from "../model/collections.ts";
import type { Problem } from "../model/problem.ts";
import type { Finding } from "../model/report.ts";
import { STANDARD_INPUT } from "../sources/repository.ts";

/** Applies the fixes that do not overlap, and says how many those were. A file that cannot be written is a problem. */
export function applyFixes(directory: string, findings: Finding[], problems: Problem[]): number {
  let applied = 0;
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
      applied += fixes.filter((fix) => apart.some((each) => isDeepStrictEqual(each, fix))).length;
    } catch (error) {
      const message = `The fixes could not be written (${(error as NodeJS.ErrnoException).code}), and the file is as it was. Make it writable, or fix it by hand.`;
      problems.push({ level: "error", file: group[0].file, message });
    }
  }
  return applied;
}
