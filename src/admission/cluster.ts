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
import { type Operation, type Request, requestFor } from "./request.ts";
import { admissionReview, bareReview } from "./review.ts";
import { Surroundings } from "./surroundings.ts";
import type { Evaluation, Violation } from "./violation.ts";

export type ClusterOptions = EnforcerOptions & Pick<CheckOptions, "workloadPods" | "userInfo">;

/** What the cluster says of one resource, in all the requests that it leads to. */
export interface Admission {
  resource: Resource;
  violations: Violation[];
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

  admit(resource: Resource): Admission {
    return this.admitAll([resource])[0] as Admission;
  }

  admitAll(resources: Resource[]): Admission[] {
    const prepared = resources.map((resource) => ({ resource, ...this.prepare(resource) }));
    const found = this.enforcer.run(prepared.flatMap(({ evaluations }) => evaluations));
    return prepared.map(({ resource, evaluations, problems }) => {
      const violations = evaluations.flatMap((evaluation) => found.get(evaluation) ?? []);
      return {
        resource,
        violations: uniqueBy(violations, ({ key, details }) => key + JSON.stringify(details)),
        matched: new Set(evaluations.map(({ constraint }) => constraint)),
        problems,
      };
    });
  }

  private prepare(resource: Resource): { evaluations: Evaluation[]; problems: Problem[] } {
    const { earlier, change } = resource;
    const intake = this.intakeOf(resource);
    const { problems } = intake;
    const slip = change === "removed" ? undefined : slipInType(resource.object);
    if (slip) problems.push(asWarning(problemAt(resource.origin, ["kind"], slip)));
    const on = (operation: Operation, old?: KubeObject) =>
      collecting(problems, () => this.evaluationsFor(intake, operation, old)) ?? [];
    const evaluations =
      change === "removed"
        ? on("DELETE")
        : [...on("CREATE"), ...(earlier && !change ? on("UPDATE", earlier.object) : []), ...this.byConftest(resource)];
    // A constraint for every kind is not meant for the policies themselves.
    const namesGroup = ({ constraint }: Evaluation) =>
      constraint.match.kinds?.some(({ apiGroups }) => apiGroups?.includes(groupOf(resource.object)));
    return isGatekeepers(resource)
      ? { evaluations: evaluations.filter(namesGroup), problems: [] }
      : { evaluations, problems };
  }

  /** Conftest is no part of admission: it gets the object as it is written. */
  private byConftest({ object }: Resource): Evaluation[] {
    const request = requestFor(object);
    return this.enforcer
      .constraintsFor(object)
      .filter(({ constraint }) => speaks(constraint.template, "conftest"))
      .map((each) => ({ ...each, request, review: bareReview(object) }));
  }

  private intakeOf(resource: Resource): Intake {
    return new Intake(resource, this.policies, this.surroundings);
  }

  private evaluationsFor(intake: Intake, operation: Operation, before?: KubeObject): Evaluation[] {
    const original = intake.original(operation);
    if (intake.isExempt(original.object, "validation")) return [];
    const oldObject = before && intake.original("CREATE", before).object;
    // What a workload generates is never updated in place: a changed template creates new objects.
    const generated = operation === "CREATE" ? intake.generated(original, this.options) : [];
    return [{ ...original, oldObject }, ...generated].flatMap((request) => {
      const { object, source } = request;
      const review = once(() => this.reviewOf(request));
      const reviewWithNamespace = once(() => ({
        ...review(),
        namespaceObject: namespaceOf(object) ? intake.namespaceOf(object).object : null,
      }));
      const [labels, oldLabels] = [intake.namespaceLabels(object), intake.namespaceLabels(oldObject ?? object)];
      return this.enforcer.constraintsFor(object).flatMap(({ constraint, program }) => {
        const { template, match, name } = constraint;
        if (speaks(template, "conftest") || !coversOperation(template.operations, operation)) return [];
        const answer =
          (oldObject && matches(match, { object: oldObject, source }, oldLabels)) || matches(match, request, labels);
        if (answer === undefined) intake.noteUnknownNamespace(object, `constraint ${name} was not applied`);
        if (!answer) return [];
        if (!program.usesNamespace) return [{ constraint, program, request, review: review() }];
        if (!labels().known) intake.noteUnknownNamespace(object, `constraint ${name} saw only its name`);
        return [{ constraint, program, request, review: reviewWithNamespace() }];
      });
    });
  }

  private reviewOf(request: Request): Review {
    const { object, controller } = request;
    const userInfo = controller
      ? { username: `system:serviceaccount:kube-system:${controller}`, groups: CONTROLLER_GROUPS }
      : this.options.userInfo;
    return admissionReview(request, this.surroundings.kindOf(object).plural, userInfo);
  }
}
