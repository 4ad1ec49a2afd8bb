import type { Admission } from "../admission/admission.ts";
import { matchesKind } from "../admission/match.ts";
import { valueAt } from "../model/field-path.ts";
import { asObjects, asTexts } from "../model/json.ts";
import { asWarning, isError, isOutside, type Problem } from "../model/problem.ts";
import type { Action } from "../model/report.ts";
import type { KubeObject } from "../model/resource.ts";
import { isGatekeepers } from "../policies/groups.ts";
import type { PolicySet } from "../policies/types.ts";
import { NEEDS_VALUES } from "../sources/helm/render.ts";
import type { Loaded } from "../sources/manifests.ts";
import { isUnanswered, wasNotFetched } from "../sources/render/failures.ts";

export const isSameProblem = (one: Problem, other: Problem): boolean =>
  one.file === other.file && one.message === other.message;

/** A renderer's message has line numbers, which any edit moves. */
const gistOf = ({ file, message }: Problem) => `${file} ${message.replace(/\d+/g, "")}`;

const needsValues = (problem: Problem) => isOutside(problem, NEEDS_VALUES);

/**
 * The problems of a source that a change touches. What the base had too is a warning, and what the change broke is an
 * error. `earlier` is the source as the base has it.
 */
export function levelled(problems: Problem[], earlier: Loaded[]): Problem[] {
  const old = earlier.flatMap((each) => each.problems).map(gistOf);
  const didRender = earlier.some(({ resources }) => resources.length > 0);
  return problems.map((problem) => {
    if (needsValues(problem) && didRender) return { ...problem, level: "error" };
    const isOfRun = isUnanswered(problem) || wasNotFetched(problem);
    const index = isError(problem) && !isOfRun ? old.indexOf(gistOf(problem)) : -1;
    if (index < 0) return problem;
    old.splice(index, 1);
    return asWarning(problem);
  });
}

/** The kinds of object that a change has had admitted, which a broken policy may have been meant for. */
export class Admitted {
  private readonly byKind = new Map<string, KubeObject>();

  add({ resource, requests }: Admission): void {
    if (!isGatekeepers(resource))
      for (const { object } of [resource, ...requests]) this.byKind.set(`${object.apiVersion} ${object.kind}`, object);
  }

  /**
   * Whether a problem of the policies keeps one of them from being checked, by other constraints than those with an
   * `ignored` action. If it is not known what was lost, it does.
   */
  isHindered(problem: Problem, lost: PolicySet["lost"], ignored: Action[] = ["dryrun"]): boolean {
    const policies = lost
      .get(problem)
      ?.filter((policy) => !ignored.some((action) => action === valueAt(policy, ["spec", "enforcementAction"])));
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
