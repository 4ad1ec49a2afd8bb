import type { Review } from "../engines/program.ts";
import { validated } from "../kubernetes/decoding.ts";
import { once, unique, uniqueBy } from "../model/collections.ts";
import type { JsonObject } from "../model/json.ts";
import { asWarning, collecting, type Problem, problemAt } from "../model/problem.ts";
import { groupOf, type KubeObject, lineOrigin, metadataOf, namespaceOf, type Resource } from "../model/resource.ts";
import { isGatekeepers } from "../policies/load.ts";
import { looksUpNamespaces } from "../policies/sync.ts";
import { type Constraint, type PolicySet, speaks } from "../policies/types.ts";
import type { Repository } from "../sources/repository.ts";
import { Enforcer, type EnforcerOptions, type Services } from "./enforcer.ts";
import { coversOperation, Intake, type IntakeOptions } from "./intake.ts";
import { growingInventory, inventoryOf, replicaOf } from "./inventory.ts";
import { matches, mismatch } from "./match.ts";
import { NativeAdmission } from "./native.ts";
import { refusalsOf } from "./refusals.ts";
import { type Operation, type Request, requestFor } from "./request.ts";
import { admissionReview, bareReview } from "./review.ts";
import { storedNamespace, Surroundings } from "./surroundings.ts";
import type { Evaluation, Violation } from "./violation.ts";

export type ClusterOptions = EnforcerOptions & IntakeOptions;

/** What the cluster says of one resource, in all the requests that it leads to. */
export interface Admission {
  resource: Resource;
  /** Those that policies are asked about. */
  requests: Request[];
  violations: Violation[];
  matched: Set<Constraint>;
  /** What kept it from being checked in full. */
  problems: Problem[];
  /** What the API server would refuse it for. The policies have judged it all the same. */
  refusals: Problem[];
}

// Objects go through together because the watchdog that times a policy costs more than a typical evaluation.
export const BATCH = 25;

const userOf = (account: string): JsonObject => ({
  username: `system:serviceaccount:${account}`,
  groups: ["system:serviceaccounts", `system:serviceaccounts:${account.split(":")[0]}`, "system:authenticated"],
});

/** Does to a manifest what a cluster with these policies would do. */
export class Cluster {
  readonly surroundings: Surroundings;
  readonly enforcer: Enforcer;
  private readonly native: NativeAdmission;

  constructor(
    readonly policies: PolicySet,
    repository: Repository,
    private readonly options: ClusterOptions,
    services: Services,
  ) {
    this.surroundings = new Surroundings(repository);
    this.native = new NativeAdmission(this.surroundings, (each) => this.intakeOf(each), repository.options.kubeVersion);
    const dataOf = (kinds?: readonly string[]) => {
      const objects = this.storedObjects(kinds);
      const replicated = policies.templates.some((template) => speaks(template, "admission")) ? objects : [];
      return {
        inventory: inventoryOf(objects),
        kubernetes: replicaOf(replicated, (object) => this.surroundings.kindOf(object).plural),
      };
    };
    const inventory = growingInventory(
      (kinds) => services.stopwatch.stage("inventory", () => dataOf(kinds)),
      (kind) => kind !== "Namespace" || this.surroundings.fewHomes().length > 0,
    );
    this.enforcer = new Enforcer(policies, options, services, inventory);
  }

  admit(resource: Resource): Admission {
    return this.admitAll([resource])[0] as Admission;
  }

  /** `isDue` may spare some evaluations, which then give no violations. */
  admitAll(resources: Resource[], isDue?: (evaluation: Evaluation, resource: Resource) => boolean): Admission[] {
    const prepared = resources.map((resource) => ({ resource, ...this.prepare(resource) }));
    const found = this.enforcer.run(
      prepared.flatMap(({ evaluations, resource }) =>
        isDue ? evaluations.filter((each) => isDue(each, resource)) : evaluations,
      ),
    );
    return prepared.map(({ evaluations, ...admission }) => {
      const results = evaluations.flatMap((evaluation) => found.get(evaluation) ?? []);
      const violations = results.filter(({ error }) => error !== "undecided");
      for (const { constraint, policyMessage } of results.filter(({ error }) => error === "undecided")) {
        const message = `Constraint ${constraint.name} was not decided: ${policyMessage}. Check this in the cluster, or name the constraint under skip in .gatelint.yaml.`;
        admission.problems.push({ ...asWarning(problemAt(admission.resource.origin, [], message)), cause: message });
      }
      return {
        ...admission,
        violations: uniqueBy(violations, ({ key, details }) => key + JSON.stringify(details)),
        matched: new Set(evaluations.map(({ constraint }) => constraint)),
      };
    });
  }

  /** Finds what the resource needs from the rest of the cluster, which takes no compiled policy. */
  lookAround(resource: Resource): void {
    if (!isGatekeepers(resource)) collecting([], () => this.intakeOf(resource).requests("CREATE"));
  }

  /** What the API server would refuse the resource for, without asking the policies. */
  refusalsOf(resource: Resource): Problem[] {
    const kind = this.surroundings.kindOf(resource.object, resource.kubeVersion);
    const placed = { object: this.surroundings.placed(resource.object, resource.namespace) };
    return refusalsOf(resource, kind, validated(placed, kind).faults);
  }

  /** Why a constraint is not run on one of a resource's requests, if it is not. */
  mismatchOf(constraint: Constraint, resource: Resource, request: Request): string | undefined {
    const { template, match, native } = constraint;
    const applications = native && this.native.applicationsOf(constraint, request, this.intakeOf(resource));
    if (applications) return typeof applications === "string" ? applications : undefined;
    if (request.isUnsent) return "the webhook's reach";
    if (!coversOperation(template.operations, request.operation)) return "operations";
    return mismatch(match, request, this.intakeOf(resource).namespaceLabels(request.object));
  }

  private prepare(
    resource: Resource,
  ): Pick<Admission, "requests" | "problems" | "refusals"> & { evaluations: Evaluation[] } {
    const { object, earlier, change, kubeVersion } = resource;
    // A constraint for every kind is not meant for the policies themselves.
    const isMeant = ({ constraint }: { constraint: Constraint }) =>
      !isGatekeepers(resource) || constraint.match.kinds?.some(({ apiGroups }) => apiGroups?.includes(groupOf(object)));
    const intake = this.intakeOf(resource);
    const { problems } = intake;
    const requests: Request[] = [];
    const on = (operation: Operation) => {
      const own = collecting(problems, () => intake.requests(operation)) ?? [];
      requests.push(...own);
      return collecting(problems, () => own.flatMap((each) => this.evaluationsOf(each, intake))) ?? [];
    };
    if (isGatekeepers(resource) && !this.enforcer.constraintsFor(object).some(isMeant))
      return { requests, evaluations: [], problems, refusals: [] };
    const evaluations =
      change === "removed"
        ? on("DELETE")
        : [...on("CREATE"), ...(earlier && !change ? on("UPDATE") : []), ...this.byConftest(resource)];
    if (isGatekeepers(resource))
      return { requests, evaluations: evaluations.filter(isMeant), problems: [], refusals: [] };
    const kind = this.surroundings.kindOf(object, kubeVersion);
    // Policies for the kind that was meant have not seen it.
    const isMistyped = kind.absence?.field === "kind";
    const refusals = change || (this.options.asWritten && !isMistyped) ? [] : refusalsOf(resource, kind, intake.faults);
    return isMistyped
      ? { requests, evaluations, problems: [...problems, ...refusals], refusals: [] }
      : { requests, evaluations, problems, refusals };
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
    return new Intake(resource, this.policies, this.surroundings, this.options);
  }

  /** A cluster that holds an object holds its Namespace too, whether or not the repository has that. */
  private storedObjects(kinds?: readonly string[]): KubeObject[] {
    const store = (resource: Resource) =>
      // An object with a UID is from a dump, and has been through all of this.
      metadataOf(resource.object).uid && !this.options.asWritten
        ? this.surroundings.placed(resource.object, resource.namespace)
        : (collecting([], () => this.intakeOf(resource).stored()) ?? []);
    const objects = this.surroundings.inventory(kinds).flatMap(store);
    const asked = kinds?.includes("Namespace") ? this.surroundings.fewHomes() : [];
    const implied = kinds ? asked : unique(objects.flatMap((object) => namespaceOf(object) ?? []));
    const homes = this.options.asWritten ? [] : implied;
    return [...homes.flatMap((name) => store({ object: storedNamespace(name), origin: lineOrigin("") })), ...objects];
  }

  private evaluationsOf(request: Request, intake: Intake): Evaluation[] {
    const { object, oldObject, operation } = request;
    const review = once(() => this.reviewOf(request));
    const reviewWithNamespace = once(() => ({
      ...review(),
      namespaceObject: namespaceOf(object) ? intake.namespaceOf(object).object : null,
    }));
    const [labels, oldLabels] = [intake.namespaceLabels(object), intake.namespaceLabels(oldObject ?? object)];
    return this.enforcer.constraintsFor(object).flatMap(({ constraint, program }): Evaluation[] => {
      const { template, match, name } = constraint;
      if (constraint.native) {
        const applications = this.native.applicationsOf(constraint, request, intake);
        return (typeof applications === "string" ? [] : applications).map(({ action, ...given }) => {
          const isBlind = program.usesNamespace && !labels().known;
          if (isBlind) intake.noteUnknownNamespace(object, `the policy ${name} saw only its name`);
          const plain = program.usesNamespace ? reviewWithNamespace() : review();
          return {
            constraint,
            program,
            request,
            action,
            review: (given.params ?? given.misconfiguration) ? { ...plain, ...given } : plain,
          };
        });
      }
      if (request.isUnsent || speaks(template, "conftest") || !coversOperation(template.operations, operation))
        return [];
      const answer = (oldObject && matches(match, { object: oldObject }, oldLabels)) || matches(match, request, labels);
      if (answer === undefined) intake.noteUnknownNamespace(object, `constraint ${name} was not applied`);
      if (!answer) return [];
      const looksUpIt = program.usesInventory && !this.options.asWritten && looksUpNamespaces(template);
      if ((program.usesNamespace || looksUpIt) && !labels().known)
        intake.noteUnknownNamespace(object, `constraint ${name} saw only its name`);
      return [{ constraint, program, request, review: program.usesNamespace ? reviewWithNamespace() : review() }];
    });
  }

  private reviewOf(request: Request): Review {
    const { object, operation, account, expansion } = request;
    // Gatekeeper makes up no more of a request for what it generates than gator does.
    if (expansion && !this.options.asWritten) return { ...bareReview(object), operation };
    const userInfo = account ? userOf(account) : this.options.userInfo;
    return admissionReview(request, this.surroundings.kindOf(object).plural, userInfo);
  }
}
