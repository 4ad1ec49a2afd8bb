import type { CheckOptions } from "../config/options.ts";
import { once } from "../model/collections.ts";
import { asWarning, type Problem, problemAt, ProblemError } from "../model/problem.ts";
import { describeRef, isKind, type KubeObject, refOf, type Resource } from "../model/resource.ts";
import type { Mutator, PolicySet } from "../policies/types.ts";
import { expand } from "./expand.ts";
import { appliesTo, homeOf, matches, matchesWildcard, type NamespaceLabels } from "./match.ts";
import { AdmissionFault, mutate } from "./mutate.ts";
import { type Operation, type Request, requestFor } from "./request.ts";
import { storedNamespace, type Surroundings } from "./surroundings.ts";

export const coversOperation = (operations: string[] = [], operation: Operation): boolean =>
  operations.length === 0 || operations.includes("*") || operations.includes(operation);

/** What happens to one manifest before it is validated: it gets its namespace, is mutated and is expanded. */
export class Intake {
  readonly problems: Problem[] = [];

  constructor(
    private readonly resource: Resource,
    private readonly policies: PolicySet,
    private readonly surroundings: Surroundings,
  ) {}

  original(operation: Operation, written = this.resource.object): Request {
    const object = this.surroundings.placed(written, this.resource.namespace);
    return this.refusing(() => this.mutated(requestFor(object, operation)));
  }

  generated(original: Request, { workloadPods }: Pick<CheckOptions, "workloadPods">): Request[] {
    const { expansions } = this.policies;
    return this.refusing(() =>
      expand(original, { expansions, workloadPods, mutate: (request) => this.mutated(request) }),
    );
  }

  namespaceLabels(object: KubeObject): () => NamespaceLabels {
    return once(() => {
      const namespace = this.namespaceOf(object);
      return { labels: namespace.object.metadata.labels, known: namespace.known };
    });
  }

  namespaceOf(object: KubeObject): { object: ReturnType<typeof storedNamespace>; known: boolean } {
    const name = homeOf(object);
    if (name === undefined || isKind(object, "", "Namespace"))
      return { object: storedNamespace(name ?? "", object), known: true };
    const written = this.surroundings.namespace(name, this.resource.target);
    return {
      object: storedNamespace(name, written && this.original("CREATE", written).object),
      known: written !== undefined,
    };
  }

  isExempt(object: KubeObject, process: keyof PolicySet["excluded"]): boolean {
    const home = homeOf(object);
    return home !== undefined && this.policies.excluded[process].some((pattern) => matchesWildcard(pattern, home));
  }

  noteUnknownNamespace(object: KubeObject, consequence: string): void {
    const message = `The Namespace "${homeOf(object)}" is not in the repository, so its labels are unknown and ${consequence}. Add its manifest, or a dump of it to inventory.`;
    this.problems.push(asWarning(problemAt(this.resource.origin, ["metadata", "namespace"], message)));
  }

  private mutated(request: Request): Request {
    const { operation } = request;
    if (this.policies.mutators.length === 0 || operation === "DELETE" || this.isExempt(request.object, "mutation"))
      return request;
    return mutate(request, this.policies.mutators, ({ kind, name, applyTo, match }: Mutator, { object, source }) => {
      if (applyTo && !applyTo.some((each) => appliesTo(each, object) && coversOperation(each.operations, operation)))
        return false;
      const answer = matches(match, { object, source }, this.namespaceLabels(object));
      if (answer === undefined) this.noteUnknownNamespace(object, `${kind} ${name} was not applied`);
      return answer ?? false;
    });
  }

  private refusing<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof AdmissionFault)) throw error;
      const { origin, object } = this.resource;
      throw new ProblemError(
        problemAt(origin, [], `${describeRef(refOf(object))} cannot be admitted: ${error.message}`),
      );
    }
  }
}
