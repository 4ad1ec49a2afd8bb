import { groupBy } from "../../model/collections.ts";
import {
  type Action,
  constraintKey,
  type ConstraintSummary,
  namesConstraint,
  type Report,
} from "../../model/report.ts";
import { urlPath, visible } from "../escape.ts";
import { explained, judgesOf, placeOf, type RenderContext, objectOf, templateOf } from "../phrases.ts";

export interface Link {
  text: string;
  href: string;
}

/** All that the page's script shows. */
export interface PageData {
  templates: { kind: string; description: string; compliance: boolean; source: Link }[];
  constraints: {
    name: string;
    kind: string;
    action: Action;
    matched: number;
    violations: number;
    note: string;
    compliance: boolean;
    source: Link;
  }[];
  findings: {
    constraint: number;
    action: Action;
    namespace: string;
    object: string;
    message: string;
    code: string;
    source: Link;
  }[];
}

const isCompliance = (annotations: Record<string, string> = {}) =>
  Object.entries(annotations).some(
    ([key, value]) => key.toLowerCase() === "knodex.io/compliance" && value.toLowerCase() === "true",
  );

export const linkFor = (place: { file: string; line?: number }, { link }: RenderContext): Link => ({
  text: visible(placeOf(place)),
  href: link?.(place.file, place.line) ?? `./${urlPath(place.file)}${place.line ? `#L${place.line}` : ""}`,
});

/** Only a complete run over the whole repository can vouch for a constraint. */
function noteOn(report: Report, constraint: ConstraintSummary, violations: number): string {
  if (constraint.skipped) return `Not evaluated: ${visible(constraint.skipped)}`;
  if (violations > 0 || report.scope !== "all" || report.shard) return "";
  if (constraint.matched === 0) return "Matches nothing";
  if (constraint.action === "deny" || report.unchecked.length > 0) return "";
  const isExempted = report.exemptions.some(
    (each) => each.count > 0 && namesConstraint(each.constraint ?? "*", constraint),
  );
  return isExempted ? "Clean but for exemptions, which the cluster does not know" : "Clean: ready for deny";
}

export function pageData(report: Report, context: RenderContext): PageData {
  const constraints = judgesOf(report);
  const indexes = new Map(constraints.map((each, index) => [constraintKey(each, each.environment), index]));
  const found = groupBy(report.findings, (each) => constraintKey(each.constraint, each.environment));
  return {
    templates: report.templates.map((each) => ({
      kind: each.kind,
      description: visible(each.description ?? ""),
      compliance: isCompliance(each.annotations),
      source: linkFor(each, context),
    })),
    constraints: constraints.map((each) => {
      const { name, kind, action, matched, environment } = each;
      const violations = found.get(constraintKey(each, environment))?.length ?? 0;
      const compliance = isCompliance(templateOf(report, each)?.annotations);
      return {
        name: environment ? `${name} (${environment})` : name,
        kind,
        action,
        matched,
        violations,
        note: noteOn(report, each, violations),
        compliance,
        source: linkFor(each, context),
      };
    }),
    findings: report.findings.map((each) => ({
      constraint: indexes.get(constraintKey(each.constraint, each.environment)) ?? 0,
      action: each.action,
      namespace: visible(each.resource.namespace ?? "(cluster)"),
      object: visible(objectOf(each)),
      message: visible(explained(each)),
      code: visible(each.frame?.lines[each.line - each.frame.line]?.trim() ?? ""),
      source: linkFor(each, context),
    })),
  };
}
