import { uniqueBy } from "../model/collections.ts";
import { asWarning, type Problem, problemAt } from "../model/problem.ts";
import { groupOf, identityOf, isKind, type KubeObject, refOf, type Resource } from "../model/resource.ts";

const ENGINES: Record<string, (object: KubeObject) => boolean> = {
  "Kyverno policies": (object) => /(^|\.)kyverno\.io$/.test(groupOf(object)) && object.kind.endsWith("Policy"),
  ValidatingAdmissionPolicies: (object) => isKind(object, "admissionregistration.k8s.io", "ValidatingAdmissionPolicy"),
};

/** One warning for each other policy engine whose policies the repository holds. */
export function foreignPolicies(resources: Resource[]): Problem[] {
  return Object.entries(ENGINES).flatMap(([name, isIts]) => {
    const [first, ...others] = uniqueBy(
      resources.filter(({ object }) => isIts(object)),
      ({ object }) => identityOf(refOf(object)),
    );
    const message = `${name} are not evaluated (${others.length + 1} found), so the cluster may refuse more than gatelint does. Check them with another tool; to drop this warning, narrow policies.`;
    return first ? [asWarning(problemAt(first.origin, ["kind"], message))] : [];
  });
}
