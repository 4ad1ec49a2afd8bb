import type { Printed } from "../engines/program.ts";
import { groupBy, unique, uniqueBy } from "../model/collections.ts";
import { STATES } from "../model/coverage.ts";
import { isError, type Problem } from "../model/problem.ts";
import {
  ACTIONS,
  constraintKey,
  type ConstraintSummary,
  type ExemptionSummary,
  type Finding,
  type Report,
  type TemplateSummary,
} from "../model/report.ts";
import { describeRef } from "../model/resource.ts";
import { listOf, plural } from "../model/wording.ts";
import { countOf } from "./coverage.ts";

/** What a format may need beyond the report. */
export interface RenderContext {
  colour?: boolean;
  /** The address of a line, where files can be linked to. */
  link?: (file: string, line?: number) => string | undefined;
  /** The folder of the run from the top of the repository, for formats that GitHub reads: empty, or ending in `/`. */
  prefix?: string;
  complianceOnly?: boolean;
  seconds?: number;
  /** The command that fixes this run's findings. */
  fixCommand?: string;
}

export const placeOf = ({ file, line }: Pick<Problem, "file" | "line">): string =>
  file && line ? `${file}:${line}` : (file ?? "");

export const describePrinted = (printed: Printed): string => `${placeOf(printed)} prints: ${printed.text}`;

export const some = (items: string[], most: number) =>
  listOf(items.length > most + 1 ? [...items.slice(0, most), `${items.length - most} more`] : items);

/** By which objects, and to which cluster, GitOps delivers the finding's object. */
export const wayOf = ({ deliveries }: Finding): string | undefined => deliveries && some(deliveries, 2);

const MOST_OBJECTS = 20;

/** The objects of findings on one line, and what renders them. */
export function objectOf(...same: [Finding, ...Finding[]]): string {
  const names = unique(same.map(({ resource, via }) => `${via ? `${via} of ` : ""}${describeRef(resource)}`));
  const targets = unique(same.flatMap((each) => each.targets ?? []));
  // The top of the repository has no name, and "." would look like the end of a sentence.
  const named =
    targets.join() === "."
      ? []
      : targets.map((each) => each.replace(/^\. \((.*)\)$/, "the release $1").replace(/^\.$/, "the top folder"));
  const { environment } = same[0];
  return [some(names, MOST_OBJECTS), named.length > 0 && `in ${some(named, 5)}`, environment && `(${environment})`]
    .filter(Boolean)
    .join(" ");
}

const MOST_MESSAGES = 3;

/** What is said of findings on one line. Messages often differ only in a name, so the first few stand for all. */
export function messagesOf(same: Finding[], textOf = ({ message }: Finding) => message): string[] {
  const all = unique(same.map(textOf));
  return all.length > MOST_MESSAGES + 1
    ? [...all.slice(0, MOST_MESSAGES), `…and ${all.length - MOST_MESSAGES} more. The JSON report has them all.`]
    : all;
}

const VERBS = { added: "adds", edited: "edits", removed: "removes" };

/** Such as "edits Namespace shop". `quote` makes a name safe for the format. */
export const changesOf = ({ dueTo }: Finding, quote = (name: string) => name): string | undefined =>
  dueTo &&
  some(
    dueTo.map(({ change, resource }) => `${VERBS[change]} ${quote(describeRef(resource))}`),
    3,
  );

/** The findings that are due to changed objects, under those. */
export const byChange = (findings: Finding[]): [Finding, ...Finding[]][] => [
  ...groupBy(
    findings.filter(({ dueTo }) => dueTo),
    (finding) => JSON.stringify(finding.dueTo),
  ).values(),
];

/** The policy's message and what explains it, for formats that have one field for both. */
export function explained(finding: Finding): string {
  const { message, filledIn, note, dueTo } = finding;
  return [message, ...[filledIn, note, dueTo && statusOf(finding)].flatMap((text) => (text ? `(${text})` : []))].join(
    " ",
  );
}

/** A stored report does not say with which options it was made. */
export const fixCommandOf = ({ scope }: Report, { fixCommand }: RenderContext): string =>
  fixCommand ?? `gatelint check ${{ all: "", change: "--base BASE ", paths: "PATHS " }[scope]}--fix`;

export const ALREADY_THERE = "already in the base";

export function statusOf(finding: Finding, quote?: (name: string) => string): string | undefined {
  if (finding.dueTo) return `newly flagged because this change ${changesOf(finding, quote)}`;
  if (finding.untouched) return "newly flagged by the changed policy or configuration";
  return finding.status === "existing" ? ALREADY_THERE : undefined;
}

export function countsOf({ summary, problems, constraints }: Report): string {
  const errors = problems.filter(isError).length;
  const skipped = constraints.filter((each) => each.skipped).length;
  const counts = [
    ...ACTIONS.map((action) => summary[action] && `${summary[action]} ${action}`),
    summary.exempted && `${summary.exempted} exempted`,
    errors && plural(errors, "error"),
    problems.length > errors && plural(problems.length - errors, "warning"),
    skipped && `${plural(skipped, "constraint")} not evaluated`,
  ];
  return counts.filter(Boolean).join(", ") || "no violations";
}

const RESULT_NAMES = { passed: "Passed", failed: "Failed", error: "Not fully checked" } as const;

export function headlineOf(report: Report): string {
  const unchecked = report.result === "error" ? 0 : countOf(report.coverage, "unchecked");
  return `${RESULT_NAMES[report.result]}${unchecked ? `, with ${plural(unchecked, "file")} not checked` : ""}: ${countsOf(report)}`;
}

const STATE_NAMES = {
  unchecked: "not checked",
  checked: "checked",
  policy: "of policy",
  input: "rendered",
  "left-out": "left out",
  "not-kubernetes": "not Kubernetes",
};

/** What follows the findings and problems, a sentence each. */
export function remarksOf({ notes = [], baseProblems = [], coverage }: Report): string[] {
  const counts = STATES.flatMap((state) =>
    countOf(coverage, state) ? `${countOf(coverage, state)} ${STATE_NAMES[state]}` : [],
  );
  const [first] = baseProblems;
  const where = first?.file ? `, such as in ${placeOf(first)}` : "";
  return [
    ...notes.slice(0, 10).map((note) => `Note: ${note}`),
    ...(first
      ? [`The base has ${plural(baseProblems.length, "problem")} of its own${where}. A run without a base shows them.`]
      : []),
    ...(counts.length > 0 ? [`Files: ${counts.join(", ")}.`] : []),
  ];
}

export function coverageOf({ summary, shard, scope }: Report): string {
  const share = shard ? ` (shard ${shard.index}/${shard.count})` : "";
  if (scope === "change" && summary.resources === 0) return `The change has no manifest to check${share}.`;
  return `Checked ${plural(summary.resources, "object")} in ${plural(summary.files, "file")} against ${plural(summary.constraints, "constraint")}${share}.`;
}

export const describeExemption = ({ constraint, resource, path }: ExemptionSummary): string =>
  [constraint ?? "all constraints", resource && `on ${resource}`, path && `in ${path}`].filter(Boolean).join(" ");

export const templateOf = ({ templates }: Report, { kind }: { kind: string }): TemplateSummary | undefined =>
  templates.find((each) => each.kind === kind);

/** The constraints, and whatever else has findings, such as a Suite's test. */
export const judgesOf = ({ constraints, findings }: Report): ConstraintSummary[] =>
  uniqueBy(
    [
      ...constraints,
      ...findings.map(({ constraint, action, file, line, environment }) => ({
        ...constraint,
        action,
        file,
        line,
        environment,
        matched: 0,
      })),
    ],
    (each) => constraintKey(each, each.environment),
  );

export const constraintOf = ({ constraints }: Report, { constraint, environment }: Finding) =>
  constraints.find(
    (each) => each.kind === constraint.kind && each.name === constraint.name && each.environment === environment,
  );
