import type { Cluster } from "../admission/cluster.ts";
import { valueAt } from "../model/field-path.ts";
import { ACTIONS, type Report } from "../model/report.ts";
import { nameOf, type Origin } from "../model/resource.ts";
import { type Constraint, descriptionOf } from "../policies/types.ts";

function startOf(origin: Origin): { file: string; line: number } {
  const { file, line } = origin.place([]);
  return { file, line };
}

export function summarisePolicies(
  { policies, enforcer }: Cluster,
  matched: Map<Constraint, number>,
  environment?: string,
): Pick<Report, "templates" | "constraints"> {
  return {
    templates: policies.templates.flatMap((template) =>
      template.code.engine === "built-in"
        ? []
        : {
            kind: template.kind,
            engine: template.code.engine,
            ...startOf(template.origin),
            description: descriptionOf(template),
            annotations: Object.fromEntries(
              Object.entries(template.annotations).filter(([key]) => key !== "description"),
            ),
            broken: enforcer.broken.has(template) || undefined,
          },
    ),
    constraints: [
      ...policies.constraints.map((constraint) => ({
        kind: constraint.kind,
        name: constraint.name,
        action: constraint.action,
        ...startOf(constraint.origin),
        environment,
        matched: matched.get(constraint) ?? 0,
        skipped: enforcer.skipped.get(constraint),
      })),
      ...policies.unusable.map(({ resource: { object, origin }, reason }) => ({
        kind: object.kind,
        name: nameOf(object),
        action: ACTIONS.find((each) => each === valueAt(object, ["spec", "enforcementAction"])) ?? "deny",
        ...startOf(origin),
        environment,
        matched: 0,
        skipped: reason,
      })),
    ],
  };
}
