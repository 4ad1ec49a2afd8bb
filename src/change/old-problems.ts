import type { Admission } from "../admission/cluster.ts";
import { matchesKind } from "../admission/match.ts";
import { valueAt } from "../model/field-path.ts";
import { asObjects, asTexts } from "../model/json.ts";
import type { Problem } from "../model/problem.ts";
import type { KubeObject } from "../model/resource.ts";
import { isGatekeepers } from "../policies/load.ts";
import type { PolicySet } from "../policies/types.ts";

export const isSameProblem = (one: Problem, other: Problem): boolean =>
  one.file === other.file && one.message === other.message;

/** The kinds of object that a change has had admitted, which a broken policy may have been meant for. */
export class Admitted {
  private readonly byKind = new Map<string, KubeObject>();

  add({ resource, requests }: Admission): void {
    if (!isGatekeepers(resource))
      for (const { object } of [resource, ...requests]) this.byKind.set(`${object.apiVersion} ${object.kind}`, object);
  }

  /** Whether a problem of the policies keeps one of them from being checked. If it is not known what was lost, it does. */
  isHindered(problem: Problem, lost: PolicySet["lost"]): boolean {
    const policies = lost.get(problem);
    return [...this.byKind.values()].some((object) => policies?.some((policy) => mayApply(policy, object)) ?? true);
  }
}

function mayApply(policy: KubeObject, object: KubeObject): boolean {
  // A Config that only syncs keeps no object from a policy.
  if (policy.kind === "Config") return valueAt(policy, ["spec", "match"]) !== undefined;
  const entries = asObjects(valueAt(policy, ["spec", "applyTo"]) ?? valueAt(policy, ["spec", "match", "kinds"]));
  return matchesKind(
    {
      kinds: entries.map(({ apiGroups, groups, kinds }) => ({
        apiGroups: asTexts(apiGroups ?? groups),
        kinds: asTexts(kinds),
      })),
    },
    object,
  );
}
