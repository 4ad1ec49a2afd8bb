import path from "node:path";
import { decode } from "../files/encoding.ts";
import type { Tree } from "../files/tree.ts";
import { remember } from "../model/collections.ts";
import type { Finding, Fix, Report } from "../model/report.ts";
import type { ChangedFile } from "./changed-files.ts";
import { hunksOf, lineMap } from "./diff.ts";
import { isFinding, type Remark } from "./remarks.ts";

/** The report with the head commit's lines, which are those that comments, annotations and links refer to. */
export function withHeadLines(report: Report, tree: Tree, shifted: Map<string, Buffer>): Report {
  const maps = new Map<string, Map<number, number> | undefined>();
  const mapOf = (file = "") =>
    remember(maps, file, () => {
      const head = shifted.get(file);
      return head && lineMap(decode(tree.read(file) ?? head).text, decode(head).text);
    });
  // A line that only the base has is told by the nearest one above it.
  const nearest = (map: Map<number, number>, line: number) => {
    while (line > 1 && !map.has(line)) line--;
    return map.get(line) ?? 1;
  };
  const findings = report.findings.map((finding): Finding => {
    const map = mapOf(finding.file);
    if (!map) return finding;
    const { fix } = finding;
    const startLine = fix && map.get(fix.startLine);
    const span = fix ? fix.endLine - fix.startLine : 0;
    const isIntact =
      fix &&
      startLine &&
      Array.from({ length: span + 1 }).every((_none, offset) => map.get(fix.startLine + offset) === startLine + offset);
    return {
      ...finding,
      line: nearest(map, finding.line),
      frame: undefined,
      fix: isIntact ? { ...fix, startLine, endLine: startLine + span } : undefined,
    };
  });
  const problems = report.problems.map((problem) => {
    const map = mapOf(problem.file);
    return map && problem.line ? { ...problem, line: nearest(map, problem.line) } : problem;
  });
  return { ...report, findings, problems };
}

/** Where a comment can go: on lines of a hunk, or, without `line`, on a changed file as a whole. */
export interface Anchor {
  path: string;
  line?: number;
  startLine?: number;
}

/** A suggestion replaces the lines that its comment is on. */
export const covers = ({ line, startLine = line }: Anchor, fix: Fix): boolean =>
  startLine === fix.startLine && line === fix.endLine;

/** Gives no anchor for a file that the pull request does not change. */
export function anchorFinder(files: ChangedFile[], prefix: string): (remark: Remark) => Anchor | undefined {
  const byName = new Map(files.map((file) => [file.filename, file]));
  return (remark) => {
    const [{ file, line }, fix] = [remark, isFinding(remark) ? remark.fix : undefined];
    const changed = byName.get(path.posix.join(prefix, file));
    if (!changed) return undefined;
    const hunks = hunksOf(changed.patch);
    const inOneHunk = (first: number, last: number) => hunks.some(({ start, end }) => start <= first && last <= end);
    if (fix && inOneHunk(fix.startLine, fix.endLine)) {
      return {
        path: changed.filename,
        line: fix.endLine,
        startLine: fix.startLine < fix.endLine ? fix.startLine : undefined,
      };
    }
    return { path: changed.filename, line: inOneHunk(line, line) ? line : undefined };
  };
}
