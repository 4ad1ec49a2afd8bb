import { isUtf8 } from "node:buffer";
import { diffArrays, structuredPatch } from "diff";

/** The ranges of the head's lines that can take a comment. */
export function hunksOf(patch = ""): { start: number; end: number }[] {
  return [...patch.matchAll(/(?<=^|\n)@@ -\d+(?:,\d+)? \+(\d+)(?:,(\d+))? @@/g)].map(([, start, count = 1]) => ({
    start: Number(start),
    end: Number(start) + Number(count) - 1,
  }));
}

/** The edits from `common` to `own`, made in `other`. Nothing if they touch a line that `other` has edited too. */
export function mergedText(common: Buffer, own: Buffer, other: Buffer): Buffer | undefined {
  if (![common, own, other].every((each) => isUtf8(each) && !each.includes(0))) return undefined;
  // The marks give the first and the last line a neighbour.
  const [before = "", after = "", target = ""] = [common, own, other].map((each) => `\0\n${each.toString()}\n\0`);
  const [places, lines] = [lineMap(before, target), target.split("\n")];
  const edits = structuredPatch("", "", `${before}\n`, `${after}\n`, "", "", { context: 1, timeout: 5000 })?.hunks;
  for (const { oldStart, oldLines, lines: marked } of edits?.toReversed() ?? []) {
    const start = places.get(oldStart) ?? NaN;
    if (Array.from({ length: oldLines }).some((_none, offset) => places.get(oldStart + offset) !== start + offset))
      return undefined;
    lines.splice(start - 1, oldLines, ...marked.filter((line) => !line.startsWith("-")).map((line) => line.slice(1)));
  }
  return edits && Buffer.from(lines.slice(1, -1).join("\n"));
}

/** For each line of `from` that `to` has too, its number there. */
export function lineMap(from: string, to: string): Map<number, number> {
  const map = new Map<number, number>();
  let [source, target] = [1, 1];
  for (const { added, removed, count } of diffArrays(from.split("\n"), to.split("\n"), { timeout: 5000 }) ?? []) {
    for (let offset = 0; !added && !removed && offset < count; offset++) map.set(source + offset, target + offset);
    if (!added) source += count;
    if (!removed) target += count;
  }
  return map;
}
