import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  visible,
  withoutCommands
} from "./chunk-7S47NXMT.js";
import {
  ACTIONS,
  constraintId,
  groupBy
} from "./chunk-C4TAATFY.js";
import "./chunk-M3ASEG5F.js";

// src/report/formats/prometheus.ts
function family(name, type, help, samples) {
  const quote = (value) => `"${withoutCommands(visible(value)).replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
  const lines = samples.map(([labels, value, suffix = ""]) => {
    const pairs = Object.entries(labels).flatMap(([key, text]) => text === void 0 ? [] : `${key}=${quote(text)}`);
    return `${name}${suffix}${pairs.length > 0 ? `{${pairs.join(",")}}` : ""} ${value}`;
  });
  return [`# HELP ${name} ${help}`, `# TYPE ${name} ${type}`, ...lines];
}
function renderPrometheus({ constraints, templates, findings, problems, summary }, { seconds = 0 }) {
  const statuses = ["active", "error"];
  const statusOf = (failed) => failed ? "error" : "active";
  const byConstraint = groupBy(findings, ({ constraint, environment }) => `${environment}/${constraintId(constraint)}`);
  const lines = [
    family(
      "gatekeeper_constraints",
      "gauge",
      "Constraints, by action and by whether they were evaluated.",
      ACTIONS.flatMap(
        (action) => statuses.map((status) => [
          { enforcement_action: action, status },
          constraints.filter((each) => each.action === action && statusOf(each.skipped) === status).length
        ])
      )
    ),
    family(
      "gatekeeper_constraint_templates",
      "gauge",
      "Templates, by whether they could be loaded.",
      statuses.map((status) => [{ status }, templates.filter((each) => statusOf(each.broken) === status).length])
    ),
    family(
      "gatekeeper_violations",
      "gauge",
      "Violations, by action.",
      ACTIONS.map((action) => [{ enforcement_action: action }, summary[action]])
    ),
    family("gatekeeper_audit_duration_seconds", "histogram", "How long the check took.", [
      [{ le: "+Inf" }, 1, "_bucket"],
      [{}, Number(seconds.toFixed(3)), "_sum"],
      [{}, 1, "_count"]
    ]),
    family("gatekeeper_audit_last_run_time", "gauge", "When the check started, in seconds since the epoch.", [
      [{}, Math.floor(Date.now() / 1e3 - seconds)]
    ]),
    family(
      "gatelint_constraint_violations",
      "gauge",
      "Violations, by constraint.",
      constraints.map(({ kind, name, environment }) => [
        { kind, name, environment },
        byConstraint.get(`${environment}/${kind}/${name}`)?.length ?? 0
      ])
    ),
    family(
      "gatelint_problems",
      "gauge",
      "What could not be checked, by level.",
      ["error", "warning"].map((level) => [{ level }, problems.filter((each) => each.level === level).length])
    )
  ];
  return `${lines.flat().join("\n")}
`;
}
export {
  renderPrometheus
};
