// A report as people are shown it. The JSON report keeps each finding, and each name as the policy saw it.
import { groupBy, unique } from "../model/collections.ts";
import { constraintKey, type Finding, type Report } from "../model/report.ts";

/** What `helm template` calls a release that has no name. No cluster will see that. */
const UNNAMED = /\brelease-name-/g;

export function withoutMadeUpNames(report: Report): Report {
  const bare = (text: string) => text.replace(UNNAMED, "");
  const findings = report.findings.map((each) => {
    const { targets, deliveries, resource, message, excerpt } = each;
    if (!targets || deliveries) return each;
    return {
      ...each,
      resource: { ...resource, name: bare(resource.name) },
      message: bare(message),
      excerpt: excerpt && bare(excerpt),
    };
  });
  return { ...report, findings };
}

/** A review comment has to stand in the diff. */
export function onLinesOfChange(report: Report): Report {
  const findings = report.findings.map((each): Finding => {
    if (!each.broughtBy) return each;
    const note = [
      `This line of the change brings the violation. The field is on line ${each.line} of ${each.file}.`,
      each.note,
    ]
      .filter(Boolean)
      .join(" ");
    return { ...each, ...each.broughtBy, column: 1, note, frame: undefined, fix: undefined, gap: undefined };
  });
  return { ...report, findings };
}

export type Same = [Finding, ...Finding[]];

/** One line that breaks one constraint in many objects is shown once. One object's findings stay apart. */
export function byLine(findings: Finding[]): Same[] {
  const keyOf = ({ file, line, constraint, environment, action, status, untouched, dueTo }: Finding) =>
    JSON.stringify([file, line, constraintKey(constraint, environment), action, status, untouched, dueTo]);
  const isOfSeveral = (same: Same) =>
    same.length > 1 && unique(same.map(({ resource, targets }) => JSON.stringify([resource, targets]))).length > 1;
  return [...groupBy(findings, keyOf).values()].flatMap((same) =>
    isOfSeveral(same) ? [same] : same.map((each): Same => [each]),
  );
}
