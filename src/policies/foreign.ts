import type { Tree } from "../files/tree.ts";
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

/** The line on which a file has an Azure Policy definition that makes Gatekeeper constraints, if it has one. */
export function azurePolicyLine(tree: Tree, file: string): number | undefined {
  const text = /\.(json|ya?ml|bicep|tf)$/i.test(file) ? tree.skim(file) : "";
  const start = text.includes("Microsoft.Kubernetes.Data") ? text.search(/\b(templateInfo|constraintTemplate)\b/) : -1;
  return start < 0 ? undefined : text.slice(0, start).split("\n").length;
}

export function azurePolicies(tree: Tree, files: string[]): Problem[] {
  const message =
    "This Azure Policy definition makes Gatekeeper constraints from its assignments, and those were not enforced. Add the template and a constraint as manifests; to drop this warning, narrow policies.";
  return files.flatMap((file): Problem[] => {
    const line = azurePolicyLine(tree, file);
    return line === undefined ? [] : [{ level: "warning", file, line, message, cause: message }];
  });
}
