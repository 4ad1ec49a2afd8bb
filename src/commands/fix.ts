import fs from "node:fs";
import path from "node:path";
import { rewriteLines } from "../files/encoding.ts";
import { writeFile } from "../files/write.ts";
import { groupBy, sortBy } from "../model/collections.ts";
import type { Finding } from "../model/report.ts";
import { STANDARD_INPUT } from "../sources/repository.ts";

/** Applies the fixes that do not overlap, and says how many those were. */
export function applyFixes(directory: string, findings: Finding[]): number {
  let applied = 0;
  const fixable = findings.filter(({ fix, file }) => fix && file !== STANDARD_INPUT);
  // Two names may lead to one file.
  for (const [file, group] of groupBy(fixable, (each) => fs.realpathSync(path.resolve(directory, each.file)))) {
    const fixes = sortBy(
      group.flatMap(({ fix }) => fix ?? []),
      ({ startLine }) => [-startLine],
    );
    const content = rewriteLines(fs.readFileSync(file), (lines) => {
      let firstEdited = Infinity;
      for (const { startLine, endLine, lines: replacement } of fixes) {
        // Two removals next to each other could empty their parent, which neither was checked for.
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
