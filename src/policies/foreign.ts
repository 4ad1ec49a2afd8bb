import { uniqueBy } from "../model/collections.ts";
import { asWarning, type Problem, problemAt } from "../model/problem.ts";
import { groupOf, identityOf, isKind, type KubeObject, refOf, type Resource } from "../model/resource.ts";

const isNative = (kind: string) => (object: KubeObject) => isKind(object, "admissionregistration.k8s.io", kind);

const ENGINES = [
  {
    name: "Kyverno policies",
    isIts: (object: KubeObject) => /(^|\.)kyverno\.io$/.test(groupOf(object)) && object.kind.endsWith("Policy"),
    advice: "refuse more than gatelint does. Check them with another tool",
  },
  {
    name: "ValidatingAdmissionPolicies",
    isIts: isNative("ValidatingAdmissionPolicy"),
    advice:
      "refuse more than gatelint does. Enforce them with --also validating-admission-policies, or the input or key also",
  },
  {
    name: "MutatingAdmissionPolicies",
    isIts: isNative("MutatingAdmissionPolicy"),
    advice: "judge other objects than gatelint does. Check what they change in the cluster",
  },
];

/** One warning for each kind of policy that the repository holds and that is not evaluated. */
export function foreignPolicies(resources: Resource[]): Problem[] {
  return ENGINES.flatMap(({ name, isIts, advice }) => {
    const [first, ...others] = uniqueBy(
      resources.filter(({ object }) => isIts(object)),
      ({ object }) => identityOf(refOf(object)),
    );
    const message = `${name} are not evaluated (${others.length + 1} found), so the cluster may ${advice}; to drop this warning, narrow policies.`;
    return first ? [asWarning(problemAt(first.origin, ["kind"], message))] : [];
  });
}
