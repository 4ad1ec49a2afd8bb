import { groupBy } from "../../model/collections.ts";
import { ACTIONS, constraintKey, type Report } from "../../model/report.ts";
import { visible, withoutCommands } from "../escape.ts";
import type { RenderContext } from "../phrases.ts";

type Sample = [labels: Record<string, string | undefined>, value: number, suffix?: string];

function family(name: string, type: string, help: string, samples: Sample[]): string[] {
  const quote = (value: string) =>
    `"${withoutCommands(visible(value)).replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
  const lines = samples.map(([labels, value, suffix = ""]) => {
    const pairs = Object.entries(labels).flatMap(([key, text]) => (text === undefined ? [] : `${key}=${quote(text)}`));
    return `${name}${suffix}${pairs.length > 0 ? `{${pairs.join(",")}}` : ""} ${value}`;
  });
  return [`# HELP ${name} ${help}`, `# TYPE ${name} ${type}`, ...lines];
}

/** Gatekeeper's own metric names and labels where they apply, so that its dashboards work. */
export function renderPrometheus(
  { constraints, templates, findings, problems, summary }: Report,
  { seconds = 0 }: RenderContext,
): string {
  const statuses = ["active", "error"];
  const statusOf = (failed: unknown) => (failed ? "error" : "active");
  const byConstraint = groupBy(findings, ({ constraint, environment }) => constraintKey(constraint, environment));
  const lines = [
    family(
      "gatekeeper_constraints",
      "gauge",
      "Constraints, by action and by whether they were evaluated.",
      ACTIONS.flatMap((action) =>
        statuses.map((status): Sample => [
          { enforcement_action: action, status },
          constraints.filter((each) => each.action === action && statusOf(each.skipped) === status).length,
        ]),
      ),
    ),
    family(
      "gatekeeper_constraint_templates",
      "gauge",
      "Templates, by whether they could be loaded.",
      statuses.map((status) => [{ status }, templates.filter((each) => statusOf(each.broken) === status).length]),
    ),
    family(
      "gatekeeper_violations",
      "gauge",
      "Violations, by action.",
      ACTIONS.map((action) => [{ enforcement_action: action }, summary[action]]),
    ),
    family("gatekeeper_audit_duration_seconds", "histogram", "How long the check took.", [
      [{ le: "+Inf" }, 1, "_bucket"],
      [{}, Number(seconds.toFixed(3)), "_sum"],
      [{}, 1, "_count"],
    ]),
    family("gatekeeper_audit_last_run_time", "gauge", "When the check started, in seconds since the epoch.", [
      [{}, Math.floor(Date.now() / 1000 - seconds)],
    ]),
    family(
      "gatelint_constraint_violations",
      "gauge",
      "Violations, by constraint.",
      constraints.map(({ kind, name, environment }) => [
        { kind, name, environment },
        byConstraint.get(constraintKey({ kind, name }, environment))?.length ?? 0,
      ]),
    ),
    family(
      "gatelint_problems",
      "gauge",
      "What could not be checked, by level.",
      ["error", "warning"].map((level) => [{ level }, problems.filter((each) => each.level === level).length]),
    ),
  ];
  return `${lines.flat().join("\n")}\n`;
}
