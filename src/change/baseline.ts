import type { Cluster } from "../admission/cluster.ts";
import type { Verdict } from "../admission/verdict.ts";
import { groupBy } from "../model/collections.ts";
import { asWarning, type Problem, problemAt } from "../model/problem.ts";
import { ACTIONS, constraintId, type Finding } from "../model/report.ts";
import { describeRef, refOf } from "../model/resource.ts";
import type { ChangeRequest } from "./change.ts";

export type RatedVerdict = Verdict & Pick<Finding, "status" | "untouched">;

/** Marks each verdict as new or existing. An untouched object answers only for the new ones. */
export function compareWithBase(
  verdicts: Verdict[],
  { counterpart, untouched }: ChangeRequest,
  base: () => Cluster,
): RatedVerdict[] {
  const key = (verdict: Verdict) => verdict.key + verdict.action;
  const earlier = new Set(
    counterpart && verdicts.length > 0 ? base().admit({ resource: counterpart }).verdicts.map(key) : [],
  );
  const rated = verdicts.map((verdict): RatedVerdict => ({
    ...verdict,
    status: earlier.has(key(verdict)) ? "existing" : "new",
    untouched,
  }));
  return untouched ? rated.filter(({ status }) => status === "new") : rated;
}

/** Warns of each constraint that the change deletes or loosens although it would have flagged this changed object. */
export function weakenings(
  request: ChangeRequest,
  verdicts: Verdict[],
  now: Cluster,
  underOldPolicies: Cluster,
): Problem[] {
  const idOf = ({ constraint }: Verdict) => constraintId(constraint);
  const flagged = underOldPolicies.admit(request).verdicts.filter(({ action }) => action !== "dryrun");
  return [...groupBy(flagged, idOf)].flatMap(([id, old]) => {
    const [{ constraint, action }] = old;
    const asStrict = verdicts.filter(
      (each) => idOf(each) === id && ACTIONS.indexOf(each.action) <= ACTIONS.indexOf(action),
    );
    if (asStrict.length >= old.length) return [];
    const current = now.policies.constraints.find((each) => constraintId(each) === id);
    const subject = `${describeRef(refOf(request.resource.object))} in ${request.resource.origin.file}`;
    const message =
      `This change ${current ? "loosens" : "deletes"} the constraint ${constraint.name}, which would have ${action === "deny" ? "denied" : "warned of"} ` +
      `its own ${subject}. Make sure that is intended, or judge changes with policies-from: base.`;
    return [asWarning(problemAt((current ?? constraint).origin, ["metadata", "name"], message))];
  });
}
