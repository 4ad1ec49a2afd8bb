import picocolors from "picocolors";
import { unique, uniqueBy } from "../../model/collections.ts";
import type { Problem } from "../../model/problem.ts";
import type { Finding, Report } from "../../model/report.ts";
import { plural } from "../../model/wording.ts";
import { STANDARD_INPUT } from "../../sources/repository.ts";
import { countOf } from "../coverage.ts";
import { forTerminal, oneLine } from "../escape.ts";
import {
  byChange,
  changesOf,
  coverageOf,
  describeExemption,
  fixCommandOf,
  headlineOf,
  messagesOf,
  placeOf,
  type RenderContext,
  some,
  statusOf,
  objectOf,
  wayOf,
  remarksOf,
} from "../phrases.ts";
import { byLine, type Same } from "../readable.ts";

type Colours = ReturnType<typeof picocolors.createColors>;

const line = (text: string) => forTerminal(oneLine(text));
const indented = (text: string) => forTerminal(text.trimEnd()).replace(/^/gm, "  ");

function frameOf({ frame, line: marked, column }: Finding, colours: Colours): string[] {
  const width = String((frame?.line ?? 0) + (frame?.lines.length ?? 1) - 1).length;
  return (frame?.lines ?? []).flatMap((source, index) => {
    const number = (frame?.line ?? 0) + index;
    const row = `${String(number).padStart(width)} | ${forTerminal(source)}`.trimEnd();
    if (number !== marked) return [colours.dim(`    ${row}`)];
    const pointer = source.slice(0, column - 1).replace(/[^\t]/g, " ");
    return [`  > ${row}`, `    ${" ".repeat(width)} | ${pointer}${colours.bold("^")}`];
  });
}

function findingBlock(same: Same, colours: Colours): string {
  const [finding] = same;
  const { action, constraint, excerpt, filledIn, note } = finding;
  const fixes = uniqueBy(
    same.flatMap(({ fix }) => fix ?? []),
    ({ description }) => description,
  );
  const gaps = unique(same.flatMap(({ gap }) => gap?.lines.join("\n") ?? []));
  const deliveries = unique(same.flatMap((each) => each.deliveries ?? []));
  const paint = { deny: colours.red, warn: colours.yellow, dryrun: colours.cyan }[action];
  const status = statusOf(finding);
  return [
    `${colours.bold(line(`${placeOf(finding)}:${finding.column}`))}: ${paint(action)} ${line(constraint.name)}: ${line(objectOf(...same))}${status ? colours.dim(` (${line(status)})`) : ""}`,
    ...messagesOf(same).map(indented),
    ...frameOf(finding, colours),
    ...[filledIn, note].flatMap((text) => (text ? `  ${colours.cyan("note:")} ${line(text)}` : [])),
    ...(finding.deliveries ? [colours.dim(`  delivered by ${line(wayOf({ ...finding, deliveries }) ?? "")}`)] : []),
    ...(excerpt ? [colours.dim(`  rendered as:\n${indented(indented(excerpt))}`)] : []),
    ...fixes.flatMap(({ description, caution }) => [
      `  ${colours.green("fix:")} ${line(description)}`,
      ...(caution ? [`  ${colours.yellow("caution:")} ${line(caution)}`] : []),
    ]),
    ...gaps.map((lines) => `  ${colours.green("add:")}\n${indented(indented(lines))}`),
  ].join("\n");
}

export function problemBlock(problem: Problem, colours: Colours = picocolors.createColors(false)): string {
  const level = problem.level === "error" ? colours.red("error") : colours.yellow("warning");
  return `${colours.bold(line(placeOf(problem) || "gatelint"))}: ${level}: ${indented(problem.message).trimStart()}`;
}

export function renderText(report: Report, context: RenderContext): string {
  const colours = picocolors.createColors(context.colour ?? false);
  const fixable = report.findings.filter(({ fix, file }) => fix && file !== STANDARD_INPUT).length;
  const notes = [
    ...byChange(report.findings).map(
      (same) =>
        `This change ${changesOf(same[0])}, which breaks what it does not touch: ${some(unique(same.map((each) => objectOf(each))), 5)}.`,
    ),
    ...remarksOf(report),
    ...report.constraints
      .filter(({ skipped }) => skipped)
      .map(({ name, skipped }) => `Not evaluated: ${name}: ${skipped}`),
    ...report.exemptions
      .filter(({ count }) => count > 0)
      .map((each) => `Exempted: ${plural(each.count, "finding")} of ${describeExemption(each)}: ${each.reason}`),
  ];
  const paint = report.result === "passed" ? colours.green : colours.red;
  const closing = [
    ...notes.map(line),
    `${colours.bold(paint(`${headlineOf(report)}.`))} ${coverageOf(report)}`,
    ...(fixable > 0 ? [`${line(fixCommandOf(report, context))} can fix ${plural(fixable, "finding")}.`] : []),
  ];
  // Whoever reads only the first line must not take it for a clean pass.
  const isPartial = report.result === "passed" && countOf(report.coverage, "unchecked") > 0;
  const blocks = [
    ...(isPartial ? [colours.bold(colours.yellow(`${headlineOf(report)}.`))] : []),
    ...byLine(report.findings).map((each) => findingBlock(each, colours)),
    ...report.problems.map((each) => problemBlock(each, colours)),
  ];
  return `${[...blocks, closing.join("\n")].join("\n\n")}\n`;
}
