import { groupBy, sortBy, sum, unique, uniqueBy } from "../model/collections.ts";
import { isError, type Problem } from "../model/problem.ts";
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
import { joinTargets } from "./targets.ts";

/** What one environment, worker or shard found. A report is a part too. */
export type Part = Pick<Report, "findings" | "problems" | "templates" | "constraints" | "exemptions" | "unchecked"> & {
  summary: Pick<Summary, "files" | "resources">;
};

export type Run = Pick<Report, "gate" | "scope" | "shard">;

export const gateOf = ({ failOn, strict, policyImpact }: Gate): Gate => ({ failOn, strict, policyImpact });

export function problemsOnly(problems: Problem[]): Part {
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

export function failsGate({ action, untouched }: Finding, { failOn, policyImpact }: Gate): boolean {
  if (failOn === "never" || (untouched && policyImpact === "report")) return false;
  return ACTIONS.indexOf(action) <= ACTIONS.indexOf(failOn);
}

/** Joins parts into one report, whose content and order do not depend on how the work was divided. */
export function assemble(parts: Part[], { gate, scope, shard }: Run): Report {
  const findings = inOrder(joinTargets(parts.flatMap((part) => part.findings)));
  const { templates, constraints, exemptions } = joinPolicies(parts);
  const count = (action: Action) => findings.filter((finding) => finding.action === action).length;
  const summary = {
    files: sum(parts.map((part) => part.summary.files)),
    resources: sum(parts.map((part) => part.summary.resources)),
    constraints: constraints.length,
    deny: count("deny"),
    warn: count("warn"),
    dryrun: count("dryrun"),
    exempted: sum(exemptions.map((each) => each.count)),
  };
  const found = parts.flatMap((part) => part.problems);
  const overall = shard || found.some(isError) ? [] : overallWarnings({ summary, exemptions, scope });
  // Errors sort first, so of an error and a warning that say the same, the error stays.
  const problems = uniqueBy(
    sortBy([...found, ...overall], ({ level, file, line, message }) => [level, file ?? "", line ?? 0, message]),
    ({ file, line, message }) => JSON.stringify([file, line, message]),
  );
  const result = resultOf({
    error: problems.some((problem) => gate.strict || isError(problem)),
    failed: findings.some((finding) => failsGate(finding, gate)),
  });
  const unchecked = unique(parts.flatMap((part) => part.unchecked)).sort();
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
    gate,
    scope,
    shard,
  };
}

/** Every part lists the same policies, each with what it saw of them. */
function joinPolicies(parts: Part[]): Pick<Report, "templates" | "constraints" | "exemptions"> {
  const copiesOf = <Item>(listOf: (part: Part) => Item[], keyOf: (item: Item) => string) => [
    ...groupBy(parts.flatMap(listOf), keyOf).values(),
  ];
  const templates = copiesOf(
    (part) => part.templates,
    ({ kind, file }) => `${kind}/${file}`,
  ).map((copies) => copies.find(({ broken }) => broken) ?? copies[0]);
  const constraints = copiesOf(
    (part) => part.constraints,
    (each) => constraintKey(each, each.environment),
  ).map((copies) => ({
    ...(copies.find(({ skipped }) => skipped) ?? copies[0]),
    matched: sum(copies.map(({ matched }) => matched)),
  }));
  const exemptions = copiesOf(
    (part) => part.exemptions,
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
