import { sortBy } from "../../model/collections.ts";
import type { Problem } from "../../model/problem.ts";
import { ACTIONS, type Finding, type Report } from "../../model/report.ts";
import { shorten } from "../../model/wording.ts";
import { codeCell, prose } from "../escape.ts";
import {
  byChange,
  changesOf,
  coverageOf,
  describeExemption,
  explained,
  headlineOf,
  messagesOf,
  placeOf,
  type RenderContext,
  statusOf,
  objectOf,
  remarksOf,
} from "../phrases.ts";
import { byLine } from "../readable.ts";

export const ACTION_ICONS = { deny: "⛔", warn: "⚠️", dryrun: "🔍" } as const;
export const LEVEL_ICONS = { error: "❗", warning: "⚠️" } as const;
export const RESULT_ICONS = { passed: "✅", failed: "⛔", error: "❗" } as const;

const MOST_HEADINGS = 10;

const cell = (text: string) => codeCell(shorten(text, 500));

export function linkTo(place: Pick<Problem, "file" | "line">, { link }: RenderContext): string {
  if (place.file === undefined) return "";
  const [text, url] = [cell(placeOf(place)), link?.(place.file, place.line)];
  return url ? `[${text}](${url})` : text;
}

/** As many rows as fit in `maxBytes`, and how many did not. */
function table(headers: string[], rows: string[][], maxBytes: number): string {
  const format = (cells: string[]) => `| ${cells.join(" | ")} |`;
  let used = 0;
  const shown = rows.map(format).filter((row) => (used += Buffer.byteLength(row) + 1) <= maxBytes);
  const rest =
    shown.length < rows.length ? ["", `…and ${rows.length - shown.length} more. The JSON report has them all.`] : [];
  return [format(headers), format(headers.map(() => "---")), ...shown, ...rest].join("\n");
}

function findingsTable(findings: Finding[], context: RenderContext, maxBytes: number): string {
  const rows = byLine(sortBy(findings, ({ action }) => [ACTIONS.indexOf(action)])).map((same) => [
    `${ACTION_ICONS[same[0].action]} ${same[0].action}`,
    cell(same[0].constraint.name),
    [cell(objectOf(...same)), statusOf(same[0], cell)].filter(Boolean).join(", "),
    linkTo(same[0], context),
    messagesOf(same, (each) => explained({ ...each, dueTo: undefined }))
      .map(cell)
      .join(" "),
  ]);
  return table(["Action", "Constraint", "Resource", "Where", "Message"], rows, maxBytes);
}

export function renderMarkdown(report: Report, context: RenderContext, maxBytes = Infinity): string {
  const { findings, problems, exemptions } = report;
  const skipped = report.constraints.filter((each) => each.skipped);
  const minor = (title: string, headers: string[], rows: string[][]) =>
    rows.length > 0 ? [`### ${title}`, table(headers, rows, maxBytes * 0.1)] : [];
  const text = (untrusted: string) => prose(shorten(untrusted, 1000));
  const [direct, groups] = [findings.filter(({ dueTo }) => !dueTo), byChange(findings)];
  const indirect = [
    ...groups.slice(0, MOST_HEADINGS),
    ...(groups.length > MOST_HEADINGS ? [groups.slice(MOST_HEADINGS).flat() as (typeof groups)[0]] : []),
  ];
  const shareOf = (some: Finding[]) => (maxBytes * 0.65 * some.length) / findings.length;
  const sections = [
    `## ${RESULT_ICONS[report.result]} gatelint`,
    `**${headlineOf(report)}.** ${coverageOf(report)}`,
    ...remarksOf(report).map(text),
    ...minor(
      "Problems",
      ["Level", "Where", "Cause and remedy"],
      problems.map((each) => [each.level, linkTo(each, context), text(each.message)]),
    ),
    ...(direct.length > 0 ? ["### Findings", findingsTable(direct, context, shareOf(direct))] : []),
    ...indirect.flatMap((same, index) => [
      index < MOST_HEADINGS
        ? `### Because this change ${changesOf(same[0], cell)}`
        : "### Because of other changed objects",
      findingsTable(same, context, shareOf(same)),
    ]),
    ...minor(
      "Constraints not evaluated",
      ["Constraint", "Where", "Why"],
      skipped.map((each) => [cell(each.name), linkTo(each, context), text(each.skipped ?? "")]),
    ),
    ...minor(
      "Exemptions",
      ["Exempts", "Findings", "Reason", "Until"],
      exemptions.map((each) => [
        cell(describeExemption(each)),
        String(each.count),
        text(each.reason),
        `${text(each.expires ?? "")}${each.expired ? " (expired)" : ""}`,
      ]),
    ),
  ];
  return `${sections.join("\n\n")}\n`;
}
