import type { CheckOptions } from "../config/options.ts";
import type { Review } from "../engines/program.ts";
import { slipInType } from "../kubernetes/kinds.ts";
import { once, uniqueBy } from "../model/collections.ts";
import type { JsonObject } from "../model/json.ts";
import { asWarning, collecting, type Problem, problemAt } from "../model/problem.ts";
import { groupOf, type KubeObject, namespaceOf, type Resource } from "../model/resource.ts";
import { isGatekeepers } from "../policies/load.ts";
import { type Constraint, type PolicySet, speaks } from "../policies/types.ts";
import type { Repository } from "../sources/repository.ts";
import { Enforcer, type EnforcerOptions, type Services } from "./enforcer.ts";
import { coversOperation, Intake } from "./intake.ts";
import { inventoryOf, replicaOf } from "./inventory.ts";
import { matches } from "./match.ts";
import { admissionReview, bareReview, type Operation } from "./review.ts";
import type { Subject } from "./subject.ts";
import { Surroundings } from "./surroundings.ts";
import { type Task, type Verdict, verdictOf } from "./verdict.ts";

export type ClusterOptions = EnforcerOptions & Pick<CheckOptions, "workloadPods" | "userInfo">;

export interface Request {
  resource: Resource;
  /** The object as the base has it, which makes the request an UPDATE as well. */
  before?: KubeObject;
  deleting?: boolean;
}

export interface Admission<Given extends Request> {
  request: Given;
  verdicts: Verdict[];
  matched: Set<Constraint>;
  problems: Problem[];
}

const CONTROLLER_GROUPS = ["system:serviceaccounts", "system:serviceaccounts:kube-system", "system:authenticated"];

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
    const stored = (resource: Resource) =>
      collecting([], () => this.intakeOf(resource).original("CREATE").object) ?? [];
    let loaded: JsonObject | undefined;
    const data = () => {
      const objects = this.surroundings.everything().flatMap(stored);
      const replicated = policies.templates.some((template) => speaks(template, "admission")) ? objects : [];
      return {
        inventory: inventoryOf(objects),
        kubernetes: replicaOf(replicated, (object) => this.surroundings.kindOf(object).plural),
      };
    };
    this.enforcer = new Enforcer(policies, options, services, {
      loaded: () => loaded,
      load() {
        loaded ??= services.stopwatch.stage("inventory", data);
      },
    });
  }

  admit<Given extends Request>(request: Given): Admission<Given> {
    return this.admitAll([request])[0] as Admission<Given>;
  }

  admitAll<Given extends Request>(requests: Given[]): Admission<Given>[] {
    const prepared = requests.map((request) => ({ request, ...this.prepare(request) }));
    const violations = this.enforcer.run(prepared.flatMap(({ tasks }) => tasks));
    return prepared.map(({ request, tasks, problems }) => {
      const verdicts = tasks.flatMap((task) =>
        (violations.get(task) ?? []).map((violation) => verdictOf(task, violation)),
      );
      const matched = new Set(tasks.map(({ constraint }) => constraint));
      return {
        request,
        verdicts: uniqueBy(verdicts, ({ key, details }) => key + JSON.stringify(details)),
        matched,
        problems,
      };
    });
  }

  private prepare({ resource, before, deleting }: Request): { tasks: Task[]; problems: Problem[] } {
    const intake = this.intakeOf(resource);
    const { problems } = intake;
    const slip = deleting ? undefined : slipInType(resource.object);
    if (slip) problems.push(asWarning(problemAt(resource.origin, ["kind"], slip)));
    const tasksFor = (operation: Operation, old?: KubeObject) =>
      collecting(problems, () => this.tasksFor(intake, operation, old)) ?? [];
    const tasks = deleting
      ? tasksFor("DELETE")
      : [...tasksFor("CREATE"), ...(before ? tasksFor("UPDATE", before) : []), ...this.conftestTasks(resource)];
    // A constraint for every kind is not meant for the policies themselves.
    const namesGroup = ({ constraint }: Task) =>
      constraint.match.kinds?.some(({ apiGroups }) => apiGroups?.includes(groupOf(resource.object)));
    return isGatekeepers(resource) ? { tasks: tasks.filter(namesGroup), problems: [] } : { tasks, problems };
  }

  /** Conftest is no part of admission: it gets the object as it is written. */
  private conftestTasks({ object }: Resource): Task[] {
    const subject: Subject = { object, source: "Original", writes: [] };
    const candidates = this.enforcer
      .candidatesFor(object)
      .filter(({ constraint }) => speaks(constraint.template, "conftest"));
    return candidates.map((candidate) => ({ ...candidate, subject, review: bareReview(object) }));
  }

  private intakeOf(resource: Resource): Intake {
    return new Intake(resource, this.policies, this.surroundings);
  }

  private tasksFor(intake: Intake, operation: Operation, before?: KubeObject): Task[] {
    const original = intake.original(operation);
    if (intake.isExempt(original.object, "validation")) return [];
    const oldObject = before && intake.original("CREATE", before).object;
    // What a workload generates is never updated in place: a changed template creates new objects.
    const generated = operation === "CREATE" ? intake.generated(original, this.options) : [];
    return [original, ...generated].flatMap((subject) => {
      const { object, source } = subject;
      const review = once(() => this.reviewOf(subject, operation, oldObject));
      const reviewWithNamespace = once(() => ({
        ...review(),
        namespaceObject: namespaceOf(object) ? intake.namespaceOf(object).object : null,
      }));
      const [candidate, formerly] = [
        intake.candidate(object, source),
        oldObject && intake.candidate(oldObject, source),
      ];
      return this.enforcer.candidatesFor(object).flatMap(({ constraint, program }) => {
        if (speaks(constraint.template, "conftest") || !coversOperation(constraint.template.operations, operation))
          return [];
        const answer = (formerly && matches(constraint.match, formerly)) || matches(constraint.match, candidate);
        if (answer === undefined) intake.noteUnknownNamespace(object, `constraint ${constraint.name} was not applied`);
        if (!answer) return [];
        if (!program.usesNamespace) return [{ constraint, program, subject, review: review() }];
        if (!candidate.namespaceLabels().known)
          intake.noteUnknownNamespace(object, `constraint ${constraint.name} saw only its name`);
        return [{ constraint, program, subject, review: reviewWithNamespace() }];
      });
    });
  }

  private reviewOf({ object, controller }: Subject, operation: Operation, oldObject?: KubeObject): Review {
    const userInfo = controller
      ? { username: `system:serviceaccount:kube-system:${controller}`, groups: CONTROLLER_GROUPS }
      : this.options.userInfo;
    return admissionReview(object, { operation, oldObject, userInfo, plural: this.surroundings.kindOf(object).plural });
  }
}
