import type { Exemption } from "../config/types.ts";
import { hasExpired } from "../config/values.ts";
import { nameMatches, pathMatcher } from "../model/globs.ts";
import type { Problem } from "../model/problem.ts";
import { type ExemptionSummary, type Finding, namesConstraint } from "../model/report.ts";
import type { Origin } from "../model/resource.ts";
import type { PartialReport } from "./assemble.ts";

export function matcherFor({ constraint, path, resource }: Exemption): (finding: Finding) => boolean {
  const isAtPath = pathMatcher(path === undefined ? [] : [path]);
  return (finding) => {
    const { kind, namespace, name } = finding.resource;
    // An overlay's findings may land in its base, so the overlay's own path counts too.
    const paths = [
      finding.file,
      finding.template ?? finding.file,
      ...(finding.targets ?? []).flatMap((target) => [target, `${target}/kustomization.yaml`]),
    ];
    return (
      (constraint === undefined || namesConstraint(constraint, finding.constraint)) &&
      (path === undefined || paths.some(isAtPath)) &&
      (resource === undefined ||
        [`${kind}/${name}`, `${kind}/${namespace}/${name}`].some((spelling) => nameMatches(resource, spelling)))
    );
  };
}

/** Takes the exempted findings out of a report, and counts them. */
export function applyExemptions(report: PartialReport, exemptions: Exemption[], origin?: Origin): PartialReport {
  let { findings } = report;
  const summaries = exemptions.map((exemption, index): ExemptionSummary => {
    const { file = "", line = 0 } = origin?.place(["exemptions", index]) ?? {};
    const expired = hasExpired(exemption);
    const [before, covers] = [findings.length, matcherFor(exemption)];
    if (!expired) findings = findings.filter((finding) => !covers(finding));
    return { ...exemption, file, line, expired, count: before - findings.length };
  });
  const warnings = summaries
    .filter(({ expired }) => expired)
    .map(({ file, line, expires }): Problem => ({
      level: "warning",
      file,
      line,
      message: `This exemption ended on ${expires} and no longer applies. Remove it, or give it a new date.`,
    }));
  return { ...report, findings, exemptions: summaries, problems: [...report.problems, ...warnings] };
}
