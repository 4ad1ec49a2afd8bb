import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  describeRef,
  listOf,
  plural
} from "./chunk-BSM3TC5S.js";
import {
  ACTIONS,
  constraintId,
  uniqueBy
} from "./chunk-C4TAATFY.js";

// src/report/phrases.ts
var placeOf = ({ file, line }) => file === void 0 ? "" : line ? `${file}:${line}` : file;
function subjectOf({ resource, via, targets, environment }) {
  const shown = targets && targets.length > 6 ? [...targets.slice(0, 5), `${targets.length - 5} more`] : targets;
  return [via && `${via} of`, describeRef(resource), shown && `in ${listOf(shown)}`, environment && `(${environment})`].filter(Boolean).join(" ");
}
var statusOf = ({ status, untouched }) => untouched ? "newly flagged by the changed policy" : status === "existing" ? "already in the base" : void 0;
function countsOf({ summary, problems, constraints }) {
  const errors = problems.filter(({ level }) => level === "error").length;
  const skipped = constraints.filter((each) => each.skipped).length;
  const counts = [
    ...ACTIONS.map((action) => summary[action] && `${summary[action]} ${action}`),
    summary.exempted && `${summary.exempted} exempted`,
    errors && plural(errors, "error"),
    problems.length > errors && plural(problems.length - errors, "warning"),
    skipped && `${plural(skipped, "constraint")} not evaluated`
  ];
  return counts.filter(Boolean).join(", ") || "no violations";
}
var RESULT_NAMES = { passed: "Passed", failed: "Failed", error: "Not fully checked" };
var headlineOf = (report) => `${RESULT_NAMES[report.result]}: ${countsOf(report)}`;
function coverageOf({ summary, shard, scope }) {
  const share = shard ? ` (shard ${shard.index}/${shard.count})` : "";
  if (scope === "change" && summary.resources === 0) return `The change has no manifest to check${share}.`;
  return `Checked ${plural(summary.resources, "object")} in ${plural(summary.files, "file")} against ${plural(summary.constraints, "constraint")}${share}.`;
}
var exemptionScope = ({ constraint, resource, path }) => [constraint ?? "all constraints", resource && `on ${resource}`, path && `in ${path}`].filter(Boolean).join(" ");
var templateOf = ({ templates }, { kind }) => templates.find((each) => each.kind === kind);
var judgesOf = ({ constraints, findings }) => uniqueBy(
  [
    ...constraints,
    ...findings.map(({ constraint, action, file, line, environment }) => ({
      ...constraint,
      action,
      file,
      line,
      environment,
      matched: 0
    }))
  ],
  (each) => `${each.environment}/${constraintId(each)}`
);
var constraintOf = ({ constraints }, { constraint, environment }) => constraints.find(
  (each) => each.kind === constraint.kind && each.name === constraint.name && each.environment === environment
);

export {
  placeOf,
  subjectOf,
  statusOf,
  countsOf,
  headlineOf,
  coverageOf,
  exemptionScope,
  templateOf,
  judgesOf,
  constraintOf
};
