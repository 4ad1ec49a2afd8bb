import type { CheckOptions } from "../config/options.ts";
import type { Review, Violation } from "../engines/program.ts";
import { once, uniqueBy } from "../model/collections.ts";
import { asWarning, collecting, type Problem, problemAt } from "../model/problem.ts";
import { type Action, constraintId } from "../model/report.ts";
import { groupOf, isKind, type KubeObject, namespaceOf, type Resource } from "../model/resource.ts";
import { isGatekeepers } from "../policies/load.ts";
import type { Constraint, PolicySet } from "../policies/types.ts";
import type { Repository } from "../sources/repository.ts";
import { Enforcer, type EnforcerOptions, type Evaluation, type Services } from "./enforcer.ts";
import { workloadPod } from "./generate.ts";
import { inventoryOf } from "./inventory.ts";
import { type Candidate, homeOf, matches, matchesWildcard } from "./match.ts";
import { admissionReview, type Operation } from "./review.ts";
import type { Subject } from "./subject.ts";
import { storedNamespace, Surroundings } from "./surroundings.ts";

export type ClusterOptions = EnforcerOptions & Pick<CheckOptions, "workloadPods" | "userInfo">;

interface Task extends Evaluation {
  subject: Subject;
}

/** A violation, with all that is needed to evaluate it again. */
export interface Verdict extends Task, Violation {
  action: Action;
  /** The message before an ExpansionTemplate put its name in front. */
  policyMessage: string;
}

export interface Request {
  resource: Resource;
  /** The object as the base has it, which makes the request an UPDATE as well. */
  before?: KubeObject;
  deleting?: boolean;
}

export interface Admission {
  verdicts: Verdict[];
  matched: Set<Constraint>;
  problems: Problem[];
}

export const viaOf = ({ subject }: Task): string | undefined => subject.parent && subject.object.kind;

/** What makes two verdicts on one object the same. */
export const verdictKey = (verdict: Verdict): string =>
  JSON.stringify([constraintId(verdict.constraint), viaOf(verdict), verdict.message]);

/** Does to a manifest what a cluster with these policies would do. */
export class Cluster {
  readonly surroundings: Surroundings;
  readonly enforcer: Enforcer;

  constructor(
    readonly policies: PolicySet,
    repository: Repository,
    private readonly options: ClusterOptions,
    services: Services,
  ) {
    this.surroundings = new Surroundings(repository);
    const stored = (resource: Resource) => collecting([], () => this.subjectOf(resource, "CREATE").object) ?? [];
    const data = once(() =>
      services.stopwatch.stage("inventory", () => ({
        inventory: inventoryOf(this.surroundings.everything().flatMap(stored)),
      })),
    );
    this.enforcer = new Enforcer(policies, options, services, data);
  }

  admit({ resource, before, deleting }: Request): Admission {
    const problems: Problem[] = [];
    const operations: Operation[] = deleting ? ["DELETE"] : before ? ["CREATE", "UPDATE"] : ["CREATE"];
    const tasks = operations.flatMap((operation) => {
      const old = before && operation === "UPDATE" ? { ...resource, object: before } : undefined;
      return collecting(problems, () => this.tasksFor(resource, operation, old, problems)) ?? [];
    });
    const verdicts = this.enforcer.run(tasks).map(([task, violation]): Verdict => {
      const { expansion } = task.subject;
      const message = expansion ? `[Implied by ${expansion.name}] ${violation.message}` : violation.message;
      return {
        ...task,
        ...violation,
        message,
        policyMessage: violation.message,
        action: expansion?.action ?? task.constraint.action,
      };
    });
    return {
      verdicts: uniqueBy(verdicts, (verdict) => verdictKey(verdict) + JSON.stringify(verdict.details)),
      matched: new Set(tasks.map(({ constraint }) => constraint)),
      problems,
    };
  }

  private tasksFor(resource: Resource, operation: Operation, old: Resource | undefined, problems: Problem[]): Task[] {
    const original = this.subjectOf(resource, operation);
    if (this.isExempt(original.object, "validation")) return [];
    const oldObject = old && this.subjectOf(old, "CREATE").object;
    // A workload's Pods are never updated in place: a changed template creates new ones.
    const generated = operation === "CREATE" ? this.generatedFrom(original, resource) : [];
    return [original, ...generated].flatMap((subject) => {
      const review = once(() => this.reviewOf(subject, operation, oldObject));
      const reviewWithNamespace = once((): Review => {
        const namespace =
          namespaceOf(subject.object) === undefined ? undefined : this.namespaceOf(subject.object, resource);
        return { ...review(), namespaceObject: namespace?.object ?? null };
      });
      const candidates = [subject.object, ...(oldObject ? [oldObject] : [])].map((object) =>
        this.candidate({ ...subject, object }, resource),
      );
      return this.enforcer.candidatesFor(subject.object).flatMap(({ constraint, program }) => {
        if (!concerns(constraint, resource, operation)) return [];
        const answers = candidates.map((candidate) => matches(constraint.match, candidate));
        const blind =
          program.usesNamespace && answers.includes(true) && candidates[0]?.namespaceLabels().known === false;
        if (blind || (answers.includes(undefined) && !answers.includes(true))) {
          problems.push(
            unknownNamespace(
              resource,
              subject.object,
              `constraint ${constraint.name} ${blind ? "saw only its name" : "was not applied"}`,
            ),
          );
        }
        if (!answers.includes(true)) return [];
        return [{ constraint, program, subject, review: program.usesNamespace ? reviewWithNamespace() : review() }];
      });
    });
  }

  private subjectOf(resource: Resource, _operation: Operation): Subject {
    return { object: this.surroundings.placed(resource.object, resource.namespace), source: "Original", writes: [] };
  }

  private generatedFrom(subject: Subject, _resource: Resource): Subject[] {
    const pod = this.options.workloadPods ? workloadPod(subject) : undefined;
    return pod ? [pod] : [];
  }

  private reviewOf({ object, controller }: Subject, operation: Operation, oldObject?: KubeObject): Review {
    const groups = ["system:serviceaccounts", "system:serviceaccounts:kube-system", "system:authenticated"];
    const userInfo = controller
      ? { username: `system:serviceaccount:kube-system:${controller}`, groups }
      : this.options.userInfo;
    return admissionReview(object, { operation, oldObject, userInfo, plural: this.surroundings.kindOf(object).plural });
  }

  private candidate({ object, source }: Subject, resource: Resource): Candidate {
    const namespaceLabels = once(() => {
      const namespace = this.namespaceOf(object, resource);
      return { labels: namespace.object.metadata.labels, known: namespace.known };
    });
    return { object, source, namespaceLabels };
  }

  private namespaceOf(object: KubeObject, resource: Resource) {
    const name = homeOf(object);
    if (name === undefined || isKind(object, "", "Namespace"))
      return { object: storedNamespace(name ?? "", object), known: true };
    const written = this.surroundings.namespace(name, resource.target);
    const mutated = written && this.subjectOf({ ...resource, object: written }, "CREATE").object;
    return { object: storedNamespace(name, mutated), known: written !== undefined };
  }

  private isExempt(object: KubeObject, process: keyof PolicySet["excluded"]): boolean {
    const home = homeOf(object);
    return home !== undefined && this.policies.excluded[process].some((pattern) => matchesWildcard(pattern, home));
  }
}

function concerns({ template: { operations }, match }: Constraint, resource: Resource, operation: Operation): boolean {
  // A constraint for every kind is not meant for the policies themselves.
  if (isGatekeepers(resource) && !match.kinds?.some(({ apiGroups }) => apiGroups?.includes(groupOf(resource.object))))
    return false;
  return operations.length === 0 || operations.includes("*") || operations.includes(operation);
}

function unknownNamespace({ origin }: Resource, object: KubeObject, consequence: string): Problem {
  const message = `The Namespace "${homeOf(object)}" is not in the repository, so its labels are unknown and ${consequence}. Add its manifest, or a dump of it to inventory.`;
  return asWarning(problemAt(origin, ["metadata", "namespace"], message));
}
