import { generate, workloadPod } from "../kubernetes/workloads.ts";
import { formatPath } from "../model/field-path.ts";
import type { Expansion } from "../policies/types.ts";
import { appliesTo } from "./match.ts";
import { AdmissionFault } from "./mutate.ts";
import type { Subject } from "./subject.ts";

const DEEPEST = 30;

export interface Expander {
  expansions: Expansion[];
  /** Whether a built-in workload that no ExpansionTemplate covers gives its Pod. */
  workloadPods: boolean;
  mutate(subject: Subject): Subject;
}

/** All that the subject generates, directly or not, after mutation. */
export function expand(subject: Subject, expander: Expander, depth = 0): Subject[] {
  if (depth >= DEEPEST)
    throw new AdmissionFault("its ExpansionTemplates generate each other's kinds without end. Break the cycle.");
  const expansions = expander.expansions.filter(({ applyTo }) =>
    applyTo.some((each) => appliesTo(each, subject.object)),
  );
  const children = expansions.map(({ name, action, source, generated }): Subject => {
    const object = generate(subject.object, source, generated);
    if (!object)
      throw new AdmissionFault(`it has no ${formatPath(source)}, which the ExpansionTemplate ${name} expands. Add it.`);
    return { object, source: "Generated", parent: { subject, path: source }, writes: [], expansion: { name, action } };
  });
  const pod = expansions.length === 0 && expander.workloadPods ? workloadPod(subject) : undefined;
  return (pod ? [pod] : children)
    .map((child) => expander.mutate(child))
    .flatMap((child) => [child, ...expand(child, expander, depth + 1)]);
}
