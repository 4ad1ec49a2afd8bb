// Where a repository has different copies of a policy and an object's cluster is not known, the strictest counts.
import { groupBy, sortBy, uniqueBy } from "../model/collections.ts";
import { ACTIONS, constraintId } from "../model/report.ts";
import type { Variant } from "../policies/types.ts";
import type { Admission } from "./admission.ts";
import type { Violation } from "./violation.ts";

interface Judged {
  variant: Variant;
  /** It may have the violations of other variants too. */
  admission: Admission;
}

/** The lower, the stricter. Two copies that refuse an object for the same number of faults agree. */
const rankOf = (violations: Violation[]) => [
  Math.min(ACTIONS.length, ...violations.map(({ action }) => ACTIONS.indexOf(action))),
  -violations.length,
];

/** For each constraint, the violations of the variant that is strictest with the object. */
export function strictestOf(all: Judged[]): Admission {
  const admissions = uniqueBy(all, ({ admission }) => admission).map(({ admission }) => admission);
  const first = admissions[0] as Admission;
  if (all.length === 1) return first;
  const joined = <Item>(itemsOf: (admission: Admission) => Item[]) => admissions.flatMap(itemsOf);
  const ids = groupBy(
    joined((each) => each.violations),
    ({ constraint }) => constraintId(constraint),
  ).keys();
  const violations = [...ids].flatMap((id) => {
    const verdicts = all.map(({ variant, admission }) => {
      const own = admission.violations.filter(
        ({ constraint }) => constraintId(constraint) === id && variant.constraints.has(constraint),
      );
      return { variant, own, rank: rankOf(own) };
    });
    const [strictest, ...others] = sortBy(verdicts, ({ rank }) => rank);
    const milder = others.findLast(({ rank }) => rank.join() !== strictest?.rank.join());
    const dispute = strictest && milder && { stricter: strictest.variant, milder: milder.variant };
    return (strictest?.own ?? []).map((each) => ({ ...each, dispute }));
  });
  const problemsOf = (key: "problems" | "refusals" | "unread" | "doubts") =>
    uniqueBy(
      joined((each) => each[key]),
      ({ file, line, message }) => `${file} ${line} ${message}`,
    );
  return {
    resource: first.resource,
    requests: (
      admissions.find((each) => each.violations.length > 0) ??
      admissions.find(({ requests }) => requests.length > 0) ??
      first
    ).requests,
    violations,
    matched: new Set(
      uniqueBy(
        joined((each) => [...each.matched]),
        constraintId,
      ),
    ),
    reads: joined((each) => each.reads),
    problems: problemsOf("problems"),
    refusals: problemsOf("refusals"),
    unread: problemsOf("unread"),
    doubts: problemsOf("doubts"),
  };
}
