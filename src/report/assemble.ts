import { groupBy, sortBy, sum, unique, uniqueBy } from "../model/collections.ts";
import type { Problem } from "../model/problem.ts";
import {
  type Action,
  ACTIONS,
  constraintId,
  type Finding,
  type Gate,
  type Report,
  type Summary,
} from "../model/report.ts";

/** What one environment, worker or shard found. A report is a part too. */
export type Part = Pick<Report, "findings" | "problems" | "templates" | "constraints" | "exemptions" | "unchecked"> & {
  summary: Pick<Summary, "files" | "resources">;
};

export type Run = Pick<Report, "gate" | "scope" | "shard">;

export function problemsOnly(problems: Problem[]): Part {
  return {
    findings: [],
    problems,
    templates: [],
    constraints: [],
    exemptions: [],
    unchecked: problems.some(({ level }) => level === "error") ? ["*"] : [],
    summary: { files: 0, resources: 0 },
  };
}

export function failsGate({ action, untouched }: Finding, { failOn, policyImpact }: Gate): boolean {
  if (failOn === "never" || (untouched && policyImpact === "report")) return false;
  return ACTIONS.indexOf(action) <= ACTIONS.indexOf(failOn);
}

/** Joins parts into one report, whose content and order do not depend on how the work was divided. */
export function assemble(parts: Part[], run: Run): Report {
  const findings = inOrder(joinTargets(parts.flatMap((part) => part.findings)));
  const constraints = [
    ...groupBy(
      parts.flatMap((part) => part.constraints),
      (each) => `${each.environment}/${constraintId(each)}`,
    ).values(),
  ].map((same) => ({
    ...(same.find(({ skipped }) => skipped) ?? same[0]),
    matched: sum(same.map(({ matched }) => matched)),
  }));
  const exemptions = [
    ...groupBy(
      parts.flatMap((part) => part.exemptions),
      (each) => JSON.stringify({ ...each, count: 0 }),
    ).values(),
  ].map((same) => ({
    ...same[0],
    count: sum(same.map(({ count }) => count)),
  }));
  const templates = [
    ...groupBy(
      parts.flatMap((part) => part.templates),
      ({ kind, file }) => `${kind}/${file}`,
    ).values(),
  ].map((same) => same.find(({ broken }) => broken) ?? same[0]);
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
  const overall =
    run.shard || found.some(({ level }) => level === "error")
      ? []
      : overallWarnings({ summary, exemptions, scope: run.scope });
  const problems = sortBy(
    uniqueBy([...found, ...overall], (each) => JSON.stringify([each.file, each.line, each.message])),
    ({ level, file, line, message }) => [level, file ?? "", line ?? 0, message],
  );
  const hasError = problems.some(({ level }) => level === "error" || run.gate.strict);
  return {
    version: 1,
    result: hasError ? "error" : findings.some((finding) => failsGate(finding, run.gate)) ? "failed" : "passed",
    findings,
    problems,
    summary,
    templates: sortBy(templates, ({ kind, file }) => [kind, file]),
    constraints: sortBy(constraints, ({ environment, kind, name }) => [environment ?? "", kind, name]),
    exemptions,
    unchecked: unique(parts.flatMap((part) => part.unchecked)).sort(),
    gate: run.gate,
    scope: run.scope,
    shard: run.shard,
  };
}

/** What only the whole of a run can show. */
function overallWarnings({ summary, exemptions, scope }: Pick<Report, "summary" | "exemptions" | "scope">): Problem[] {
  const unused = exemptions.filter(({ count, expired }) => scope === "all" && count === 0 && !expired);
  const warnings = unused.map(({ file, line }): Problem => ({
    level: "warning",
    file,
    line,
    message: "This exemption matches no finding. Remove it.",
  }));
  if (summary.resources > 0 || scope === "change") return warnings;
  return [
    ...warnings,
    {
      level: "warning",
      message: "No manifests were found, so nothing was checked. Look at the folder, paths and exclude.",
    },
  ];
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

/** One cause that shows in the output of several overlays is one finding that names them all. */
function joinTargets(findings: Finding[]): Finding[] {
  const causeOf = ({ constraint, action, message, resource, file, line, via, environment, fieldPath }: Finding) => {
    // Overlays rename and move the object, and messages tend to quote that.
    const names = [resource.name, resource.namespace].flatMap((name) => name || []);
    const bare = names.reduce((text, name) => text.replaceAll(name, ""), message);
    const where = [constraint, action, resource.kind, file, line, via, environment, fieldPath.at(-1)];
    return [JSON.stringify([...where, message]), JSON.stringify([...where, bare, "unnamed"])];
  };
  const rendered = sortBy(
    findings.filter(({ targets }) => targets),
    ({ targets, fingerprint }) => [targets?.[0] ?? "", fingerprint],
  );
  const joined: Finding[] = [];
  const byCause = new Map<string, Finding[]>();
  for (const finding of rendered) {
    const causes = causeOf(finding);
    const twin = causes
      .flatMap((cause) => byCause.get(cause) ?? [])
      .find(({ targets }) => !targets?.some((target) => finding.targets?.includes(target)));
    if (twin) {
      twin.targets = [...(twin.targets ?? []), ...(finding.targets ?? [])].sort();
      if (finding.status === "new") twin.status = "new";
      if (!finding.untouched) twin.untouched = undefined;
    } else {
      const copy = { ...finding };
      joined.push(copy);
      for (const cause of causes) byCause.set(cause, [...(byCause.get(cause) ?? []), copy]);
    }
  }
  return [...findings.filter(({ targets }) => !targets), ...joined];
}
