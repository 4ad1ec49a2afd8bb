import { generate, workloadPod } from "../kubernetes/workloads.ts";
import { formatPath } from "../model/field-path.ts";
import type { Expansion } from "../policies/types.ts";
import { appliesTo } from "./match.ts";
import { AdmissionFault } from "./mutate.ts";
import { type Request, requestFor } from "./request.ts";

const DEEPEST = 30;

export interface Expander {
  expansions: Expansion[];
  /** Whether a built-in workload that no ExpansionTemplate covers gives its Pod. */
  workloadPods: boolean;
  mutate(request: Request): Request;
}

function podRequest(request: Request): Request | undefined {
  const pod = workloadPod(request.object);
  return pod && { ...requestFor(pod.object), parent: { request, path: pod.path }, controller: pod.controller };
}

/** All that the request generates, directly or not, after mutation. */
export function expand(request: Request, expander: Expander, depth = 0): Request[] {
  if (depth >= DEEPEST)
    throw new AdmissionFault("its ExpansionTemplates generate each other's kinds without end. Break the cycle.");
  const expansions = expander.expansions.filter(({ applyTo }) =>
    applyTo.some((each) => appliesTo(each, request.object)),
  );
  const children = expansions.map(({ name, action, source, generated }): Request => {
    const object = generate(request.object, source, generated);
    if (!object)
      throw new AdmissionFault(`it has no ${formatPath(source)}, which the ExpansionTemplate ${name} expands. Add it.`);
    return {
      ...requestFor(object),
      source: "Generated",
      parent: { request, path: source },
      expansion: { name, action },
    };
  });
  const pod = expansions.length === 0 && expander.workloadPods ? podRequest(request) : undefined;
  return (pod ? [pod] : children)
    .map((child) => expander.mutate(child))
    .flatMap((child) => [child, ...expand(child, expander, depth + 1)]);
}
