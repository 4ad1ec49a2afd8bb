import { groupBy, sortBy, sum, unique, uniqueBy } from "../model/collections.ts";
import { hidesObjects, isError, isOutside, type Problem } from "../model/problem.ts";
import {
  type Action,
  ACTIONS,
  constraintKey,
  type Finding,
  type Gate,
  type Report,
  resultOf,
  type Summary,
} from "../model/report.ts";
import { NEEDS_VALUES } from "../sources/helm/render.ts";
import { joinCauses, withoutEchoes } from "./causes.ts";
import { joinCoverage } from "./coverage.ts";
import { joinTargets } from "./targets.ts";

/** What one environment, thread or shard found: a report that has no result yet. */
export type PartialReport = Pick<
  Report,
  | "findings"
  | "problems"
  | "templates"
  | "constraints"
  | "exemptions"
  | "unchecked"
  | "notes"
  | "coverage"
  | "baseProblems"
> & {
  summary: Pick<Summary, "files" | "resources">;
};

type Setting = Pick<Report, "gate" | "scope" | "shard">;

export const gateOf = ({ failOn, strict, policyImpact }: Gate): Gate => ({ failOn, strict, policyImpact });

export function problemsOnly(problems: Problem[]): PartialReport {
  return {
    findings: [],
    problems,
    templates: [],
    constraints: [],
    exemptions: [],
    unchecked: problems.some(isError) ? ["*"] : [],
    summary: { files: 0, resources: 0 },
  };
}

/** `affected` are the files whose findings the problems leave incomplete. */
export function addProblems(report: PartialReport, problems: Problem[], affected: readonly string[] = []): void {
  for (const problem of problems) report.problems.push(problem);
  if (problems.length > 0) for (const file of affected) report.unchecked.push(file);
}

/** What was found in the `affected` files before is not known to be gone. */
export function addBaseProblems(report: PartialReport, problems: Problem[], affected: readonly string[] = []): void {
  if (problems.length === 0) return;
  (report.baseProblems ??= []).push(...problems);
  for (const file of affected) report.unchecked.push(file);
}

export function failsGate({ action, untouched }: Finding, { failOn, policyImpact }: Gate): boolean {
  if (failOn === "never" || (untouched && policyImpact === "report")) return false;
  return ACTIONS.indexOf(action) <= ACTIONS.indexOf(failOn);
}

/** Joins reports into one report, whose content and order do not depend on how the work was divided. */
export function assemble(reports: PartialReport[], { gate, scope, shard }: Setting): Report {
  const findings = inOrder(joinTargets(reports.flatMap((report) => report.findings)));
  const { templates, constraints, exemptions } = joinPolicies(reports);
  const count = (action: Action) => findings.filter((finding) => finding.action === action).length;
  const summary = {
    files: sum(reports.map((report) => report.summary.files)),
    resources: sum(reports.map((report) => report.summary.resources)),
    constraints: constraints.length,
    deny: count("deny"),
    warn: count("warn"),
    dryrun: count("dryrun"),
    exempted: sum(exemptions.map((each) => each.count)),
  };
  // A run over everything that could check nothing, for want of a chart's values, has not passed.
  const isEmpty = !shard && scope !== "change" && summary.resources === 0;
  const found = withoutEchoes(reports.flatMap((report) => report.problems)).map((each): Problem =>
    isEmpty && isOutside(each, NEEDS_VALUES) ? { ...each, level: "error" } : each,
  );
  const overall = shard || found.some(hidesObjects) ? [] : overallWarnings({ summary, exemptions, scope });
  // Errors sort first, so of an error and a warning that say the same, the error stays.
  const keyOf = ({ file, line, message }: Problem) => JSON.stringify([file, line, message]);
  const tidied = (all: Problem[]) => {
    const distinct = uniqueBy(
      sortBy(all, ({ level, file, line, message }) => [level, file ?? "", line ?? 0, message]),
      keyOf,
    );
    return shard ? distinct : joinCauses(distinct);
  };
  const [problems, told] = [tidied([...found, ...overall]), new Set(found.map(keyOf))];
  const baseProblems = tidied(
    reports.flatMap((report) => report.baseProblems ?? []).filter((each) => !told.has(keyOf(each))),
  );
  const result = resultOf({
    error: problems.some((problem) => gate.strict || isError(problem)),
    failed: findings.some((finding) => failsGate(finding, gate)),
  });
  const unchecked = unique(reports.flatMap((report) => report.unchecked)).sort();
  const notes = unique(reports.flatMap((report) => report.notes ?? [])).sort();
  return {
    version: 1,
    result,
    findings,
    problems,
    summary,
    templates,
    constraints,
    exemptions,
    unchecked,
    coverage: joinCoverage(reports.flatMap((report) => report.coverage ?? [])),
    baseProblems: baseProblems.length > 0 ? baseProblems : undefined,
    notes: notes.length > 0 ? notes : undefined,
    gate,
    scope,
    shard,
  };
}

/** Every report lists the same policies, each with what it saw of them. */
function joinPolicies(reports: PartialReport[]): Pick<Report, "templates" | "constraints" | "exemptions"> {
  const copiesOf = <Item>(listOf: (report: PartialReport) => Item[], keyOf: (item: Item) => string) => [
    ...groupBy(reports.flatMap(listOf), keyOf).values(),
  ];
  const templates = copiesOf(
    (report) => report.templates,
    ({ kind, file }) => `${kind}/${file}`,
  ).map((copies) => copies.find(({ broken }) => broken) ?? copies[0]);
  const constraints = copiesOf(
    (report) => report.constraints,
    (each) => constraintKey(each, each.environment),
  ).map((copies) => ({
    ...(copies.find(({ skipped }) => skipped) ?? copies[0]),
    matched: sum(copies.map(({ matched }) => matched)),
  }));
  const exemptions = copiesOf(
    (report) => report.exemptions,
    (each) => JSON.stringify({ ...each, count: 0 }),
  ).map((copies) => ({ ...copies[0], count: sum(copies.map(({ count }) => count)) }));
  return {
    templates: sortBy(templates, ({ kind, file }) => [kind, file]),
    constraints: sortBy(constraints, ({ environment, kind, name }) => [environment ?? "", kind, name]),
    exemptions,
  };
}

/** What only the whole of a run can show. */
function overallWarnings({ summary, exemptions, scope }: Pick<Report, "summary" | "exemptions" | "scope">): Problem[] {
  const warnings = exemptions
    .filter(({ count, expired }) => scope === "all" && count === 0 && !expired)
    .map(({ file, line }): Problem => ({
      level: "warning",
      file,
      line,
      message: "This exemption matches no finding. Remove it.",
    }));
  if (summary.resources === 0 && scope !== "change") {
    const message = "No manifests were found, so nothing was checked. Look at the folder, paths and exclude.";
    warnings.push({ level: "warning", message });
  }
  return warnings;
}

const inOrder = (findings: Finding[]) =>
  sortBy(findings, (each) => [
    each.file,
    each.line,
    each.column,
    each.constraint.name,
    each.constraint.kind,
    each.message,
    each.environment ?? "",
    each.fingerprint,
  ]);
