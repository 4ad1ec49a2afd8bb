// The one comment that has the verdict and the counts.
import path from "node:path";
import { groupBy, sortBy } from "../model/collections.ts";
import { digestOf } from "../model/digest.ts";
import { isError } from "../model/problem.ts";
import { ACTIONS, type Finding, type Report } from "../model/report.ts";
import { plural, shorten } from "../model/wording.ts";
import { failsGate } from "../report/assemble.ts";
import { forXml, inlineCode, oneLine, prose } from "../report/escape.ts";
import { ACTION_ICONS, LEVEL_ICONS, linkTo, RESULT_ICONS } from "../report/formats/markdown.ts";
import {
  byChange,
  changesOf,
  coverageOf,
  explained,
  fixCommandOf,
  headlineOf,
  objectOf,
  type RenderContext,
  statusOf,
} from "../report/phrases.ts";
import { byLine, type Same } from "../report/readable.ts";
import { withMarker } from "./marker.ts";
import { enforced, gravityOf, isExisting } from "./remarks.ts";

/** Stands in the marker where the list of the first release has `none`. */
export const SUMMARY = "summary";

const MOST_UNFOLDED = { findings: 10, files: 8, lines: 5 };
// GitHub refuses a body over 65,536 bytes.
const BYTES = { fresh: 30_000, dependent: 6000, existing: 10_000, problems: 8000, unchecked: 4000 };

export const hasNews = ({ findings, problems }: Report): boolean => enforced(findings).length + problems.length > 0;

export function summaryComment(report: Report, context: RenderContext, id: string, capped: number) {
  // Links name the commit, and would make every push an edit.
  const digest = digestOf(summaryOf(report, { fixCommand: context.fixCommand }, id, capped)).slice(0, 12);
  const marker = { id, state: "list" as const, fingerprints: [SUMMARY], digest };
  return { digest, body: withMarker(summaryOf(report, context, id, capped), marker) };
}

function summaryOf(report: Report, context: RenderContext, id: string, capped: number): string {
  const findings = enforced(report.findings);
  const [fresh, existing] = [findings.filter((each) => !isExisting(each)), findings.filter(isExisting)];
  const direct = fresh.filter(({ dueTo }) => !dueTo);
  const told = new Set(report.problems.map(({ file }) => file));
  const problems = report.problems.map(
    (each) =>
      `- ${LEVEL_ICONS[each.level]} ${each.file ? `${linkTo(each, context)}: ` : ""}${prose(shorten(each.message, 700))}`,
  );
  const unchecked = [
    ...(report.coverage ?? [])
      .filter(({ state, file }) => state === "unchecked" && !told.has(file))
      .map(({ file }) => `- ${linkTo({ file }, context)}`),
    ...report.constraints.flatMap(({ name, skipped }) =>
      skipped ? `- The constraint ${code(name)}: ${prose(shorten(skipped, 300))}` : [],
    ),
  ];
  const oldLines = byLine(byGravity(existing)).map((same) => lineOf(same, linkTo(same[0], context)));
  const footer = [
    report.summary.resources > 0 && coverageOf(report),
    capped > 0 &&
      `${plural(capped, "entry has", "entries have")} no comment on the line, to stay within \`max-comments\`.`,
    "This comment is updated on every push.",
  ];
  return [
    `### ${RESULT_ICONS[report.result]} gatelint${id === "default" ? "" : ` (${code(id)})`} · ${headlineOf(report)}`,
    adviceOn(report, fresh, existing, fixCommandOf(report, context)),
    ...(direct.length > 0 ? [`#### ${report.scope === "change" ? "New in this change" : "Findings"}`] : []),
    ...byFile(direct, context),
    ...underChangedObjects(fresh, context),
    ...section("Problems", problems, BYTES.problems),
    ...section("Not checked", unchecked, BYTES.unchecked),
    ...(existing.length > 0
      ? [fold(`<b>Already in the base</b>: ${countsIn(existing)}`, fitted(oldLines, BYTES.existing))]
      : []),
    `<sub>${footer.filter(Boolean).join(" ")}</sub>`,
  ].join("\n\n");
}

/** What the author has to do. */
function adviceOn(
  { problems, gate, result }: Report,
  fresh: Finding[],
  existing: Finding[],
  fixCommand: string,
): string {
  const failing = (findings: Finding[]) => findings.filter((each) => failsGate(each, gate));
  const [mine, theirs] = [failing(fresh), failing(existing)];
  const blocking = problems.filter((each) => gate.strict || isError(each)).length;
  const fixable = mine.filter(({ fix }) => fix).length;
  const tasks = [
    blocking > 0 && `repair ${plural(blocking, "problem")}`,
    mine.length > 0 && `fix ${plural(mine.length, "violation")}`,
  ].filter(Boolean);
  const isQuiet = fresh.length + existing.length + problems.length === 0;
  return [
    result === "passed" && (isQuiet ? "Nothing to do." : "Nothing here fails the check."),
    tasks.length > 0 && `**To pass, ${tasks.join(", and ")}.**`,
    fixable > 0 &&
      `${inlineCode(fixCommand)} fixes ${fixable === mine.length && fixable === 1 ? "it" : `${fixable} of them`}.`,
    theirs.length > 0 &&
      `${plural(theirs.length, "violation")} that the changed files had before ${tasks.length > 0 ? "also " : ""}${theirs.length === 1 ? "fails" : "fail"} the check. ` +
        "Fix what is listed as already in the base, or set `only-new: true` to count only what a change adds.",
    theirs.length === 0 && existing.length > 0 && "`only-new: true` leaves out what was already in the base.",
  ]
    .filter(Boolean)
    .join(" ");
}

function byFile(findings: Finding[], context: RenderContext): string[] {
  const isLong = findings.length > MOST_UNFOLDED.findings;
  const files = [...groupBy(byGravity(findings), ({ file }) => file)];
  const share = Math.max(1500, BYTES.fresh / Math.max(1, files.length) - 500);
  const blocks = files.map(([file, ofFile], index) => {
    const lines = byLine(sortBy(ofFile, (each) => [gravityOf(each), each.line])).map((same) => {
      const [finding] = same;
      const [place, url] = [code(`${path.posix.basename(file)}:${finding.line}`), context.link?.(file, finding.line)];
      return lineOf(same, url ? `[${place}](${url})` : place);
    });
    const title = `<code>${forXml(shorten(oneLine(file), 200))}</code>: ${countsIn(ofFile)}`;
    return isLong && index < MOST_UNFOLDED.files
      ? fold(title, fitted(lines, share))
      : `**${code(file)}**\n\n${fitted(lines, share)}`;
  });
  const [first, rest] = [blocks.slice(0, MOST_UNFOLDED.files), blocks.slice(MOST_UNFOLDED.files)];
  if (blocks.length === 0) return [];
  if (!isLong || rest.length === 0) return [fitted(blocks, BYTES.fresh, "\n\n")];
  const shown = fitted(first, BYTES.fresh, "\n\n");
  const others = files.slice(MOST_UNFOLDED.files).flatMap(([, ofFile]) => ofFile);
  const title = `${plural(rest.length, "more file")}: ${countsIn(others)}`;
  return [shown, fold(title, fitted(rest, BYTES.fresh - Buffer.byteLength(shown), "\n\n"))];
}

/** The objects that the change leaves alone and yet breaks, under the changed object that does it. */
function underChangedObjects(findings: Finding[], context: RenderContext): string[] {
  const groups = byChange(byGravity(findings));
  const share = Math.max(1500, BYTES.dependent / groups.length - 1000);
  const blocks = groups.map((same) => {
    const lines = byLine(same).map((each) => lineOf(each, linkTo(each[0], context)));
    return `**Because this change ${changesOf(same[0], code)}**\n\n${fitted(lines, share)}`;
  });
  return blocks.length > 0
    ? ["#### Untouched, and broken by this change", fitted(blocks, BYTES.dependent, "\n\n")]
    : [];
}

const code = (text: string) => inlineCode(shorten(text, 300));

const byGravity = (findings: Finding[]) => sortBy(findings, (each) => [gravityOf(each)]);

function lineOf(same: Same, place: string): string {
  const [finding] = same;
  const status = finding.untouched && !finding.dueTo ? `, ${statusOf(finding) ?? ""}` : "";
  return `- ${ACTION_ICONS[finding.action]} ${place} **${code(finding.constraint.name)}** on ${code(objectOf(...same))}${status}: ${code(explained({ ...finding, dueTo: undefined }))}`;
}

const countsIn = (findings: Finding[]) =>
  ACTIONS.map((action) => ({ action, count: findings.filter((each) => each.action === action).length }))
    .flatMap(({ action, count }) => (count > 0 ? `${count} ${action}` : []))
    .join(", ");

const fold = (title: string, text: string) => `<details><summary>${title}</summary>\n\n${text}\n\n</details>`;

function section(title: string, lines: string[], bytes: number): string[] {
  if (lines.length === 0) return [];
  const text = fitted(lines, bytes);
  return lines.length > MOST_UNFOLDED.lines
    ? [fold(`<b>${title}</b>: ${lines.length}`, text)]
    : [`#### ${title}`, text];
}

/** As many as fit, and how many did not. */
function fitted(items: string[], bytes: number, separator = "\n"): string {
  const shown = items.filter((item) => (bytes -= Buffer.byteLength(item) + 2) >= 0);
  const rest = items.length - shown.length;
  return shown.join(separator) + (rest > 0 ? `\n\n…and ${rest} more, in the job summary.` : "");
}
