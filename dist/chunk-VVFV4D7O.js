import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  ACTIONS,
  constraintId,
  groupBy,
  sortBy,
  sum,
  unique,
  uniqueBy
} from "./chunk-C4TAATFY.js";

// src/report/assemble.ts
function problemsOnly(problems) {
  return {
    findings: [],
    problems,
    templates: [],
    constraints: [],
    exemptions: [],
    unchecked: problems.some(({ level }) => level === "error") ? ["*"] : [],
    summary: { files: 0, resources: 0 }
  };
}
function failsGate({ action, untouched }, { failOn, policyImpact }) {
  if (failOn === "never" || untouched && policyImpact === "report") return false;
  return ACTIONS.indexOf(action) <= ACTIONS.indexOf(failOn);
}
function assemble(parts, run) {
  const findings = inOrder(joinTargets(parts.flatMap((part) => part.findings)));
  const constraints = [
    ...groupBy(
      parts.flatMap((part) => part.constraints),
      (each) => `${each.environment}/${constraintId(each)}`
    ).values()
  ].map((same) => ({
    ...same.find(({ skipped }) => skipped) ?? same[0],
    matched: sum(same.map(({ matched }) => matched))
  }));
  const exemptions = [
    ...groupBy(
      parts.flatMap((part) => part.exemptions),
      (each) => JSON.stringify({ ...each, count: 0 })
    ).values()
  ].map((same) => ({
    ...same[0],
    count: sum(same.map(({ count: count2 }) => count2))
  }));
  const templates = [
    ...groupBy(
      parts.flatMap((part) => part.templates),
      ({ kind, file }) => `${kind}/${file}`
    ).values()
  ].map((same) => same.find(({ broken }) => broken) ?? same[0]);
  const count = (action) => findings.filter((finding) => finding.action === action).length;
  const summary = {
    files: sum(parts.map((part) => part.summary.files)),
    resources: sum(parts.map((part) => part.summary.resources)),
    constraints: constraints.length,
    deny: count("deny"),
    warn: count("warn"),
    dryrun: count("dryrun"),
    exempted: sum(exemptions.map((each) => each.count))
  };
  const found = parts.flatMap((part) => part.problems);
  const overall = run.shard || found.some(({ level }) => level === "error") ? [] : overallWarnings({ summary, exemptions, scope: run.scope });
  const problems = sortBy(
    uniqueBy([...found, ...overall], (each) => JSON.stringify([each.file, each.line, each.message])),
    ({ level, file, line, message }) => [level, file ?? "", line ?? 0, message]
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
    shard: run.shard
  };
}
function overallWarnings({ summary, exemptions, scope }) {
  const unused = exemptions.filter(({ count, expired }) => scope === "all" && count === 0 && !expired);
  const warnings = unused.map(({ file, line }) => ({
    level: "warning",
    file,
    line,
    message: "This exemption matches no finding. Remove it."
  }));
  if (summary.resources > 0 || scope === "change") return warnings;
  return [
    ...warnings,
    {
      level: "warning",
      message: "No manifests were found, so nothing was checked. Look at the folder, paths and exclude."
    }
  ];
}
var inOrder = (findings) => sortBy(findings, (each) => [
  each.file,
  each.line,
  each.column,
  each.constraint.name,
  each.constraint.kind,
  each.message,
  each.environment ?? "",
  each.fingerprint
]);
function joinTargets(findings) {
  const causeOf = ({ constraint, action, message, resource, file, line, via, environment, fieldPath }) => {
    const names = [resource.name, resource.namespace].flatMap((name) => name || []);
    const bare = names.reduce((text, name) => text.replaceAll(name, ""), message);
    const where = [constraint, action, resource.kind, file, line, via, environment, fieldPath.at(-1)];
    return [JSON.stringify([...where, message]), JSON.stringify([...where, bare, "unnamed"])];
  };
  const rendered = sortBy(
    findings.filter(({ targets }) => targets),
    ({ targets, fingerprint }) => [targets?.[0] ?? "", fingerprint]
  );
  const joined = [];
  const byCause = /* @__PURE__ */ new Map();
  for (const finding of rendered) {
    const causes = causeOf(finding);
    const twin = causes.flatMap((cause) => byCause.get(cause) ?? []).find(({ targets }) => !targets?.some((target) => finding.targets?.includes(target)));
    if (twin) {
      twin.targets = [...twin.targets ?? [], ...finding.targets ?? []].sort();
      if (finding.status === "new") twin.status = "new";
      if (!finding.untouched) twin.untouched = void 0;
    } else {
      const copy = { ...finding };
      joined.push(copy);
      for (const cause of causes) byCause.set(cause, [...byCause.get(cause) ?? [], copy]);
    }
  }
  return [...findings.filter(({ targets }) => !targets), ...joined];
}

export {
  problemsOnly,
  failsGate,
  assemble
};
