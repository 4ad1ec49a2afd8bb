// The stretches of lines that a change adds, replaces or removes, and versions with some of them undone.
import { diffArrays } from "diff";
import type { FileContents } from "../files/git.ts";
import type { Tree } from "../files/tree.ts";
import { groupBy } from "../model/collections.ts";

export interface Hunk {
  file: string;
  /** Its first line in the changed file. If it only removes, the line that follows. */
  start: number;
  added: string[];
  removed: string[];
}

// As many as git shows around a hunk, and GitHub takes comments on.
const CONTEXT_LINES = 3;

const linesOf = (tree: Tree, file: string) => (tree.kindOf(file) ? tree.skim(file).split("\n") : []);

/** None for a file that is gone. Lines that are replaced one for one are a hunk each. */
export function hunksOf(head: Tree, base: Tree, file: string): Hunk[] {
  const hunks: Hunk[] = [];
  const [before, after] = [linesOf(base, file), linesOf(head, file)];
  let [line, open]: [number, Hunk?] = [1];
  const whole = [
    { removed: true, added: false, value: before },
    { removed: false, added: true, value: after },
  ];
  for (const { added, removed, value } of after.length === 0
    ? []
    : (diffArrays(before, after, { maxEditLength: 5000 }) ?? whole)) {
    if (!added && !removed) open = undefined;
    else if (!open) hunks.push((open = { file, start: line, added: [], removed: [] }));
    if (open) open[added ? "added" : "removed"] = value;
    if (!removed) line += value.length;
  }
  return hunks.flatMap((hunk) =>
    hunk.added.length === hunk.removed.length
      ? hunk.added.map((text, index) => ({
          file,
          start: hunk.start + index,
          added: [text],
          removed: hunk.removed.slice(index, index + 1),
        }))
      : hunk,
  );
}

export const isInDiff = (line: number, hunks: Hunk[]): boolean =>
  hunks.some(({ start, added }) => start - CONTEXT_LINES <= line && line < start + added.length + CONTEXT_LINES);

/** What the files hold without these hunks. */
export function undone(head: Tree, base: Tree, hunks: Hunk[]): FileContents {
  return new Map(
    [...groupBy(hunks, ({ file }) => file)].map(([file, own]) => {
      const lines = own.reduceRight(
        (all, { start, added, removed }) => all.toSpliced(start - 1, added.length, ...removed),
        linesOf(head, file),
      );
      return [file, base.kindOf(file) ? Buffer.from(lines.join("\n")) : null];
    }),
  );
}
