import { pathOfKey } from "../engines/external-data.ts";
import { validated } from "../kubernetes/decoding.ts";
import { isSerious } from "../lookup/problems.ts";
import type { ClusterObjects } from "../lookup/view.ts";
import { groupBy, once, uniqueBy } from "../model/collections.ts";
import { asWarning, ignoringFailure, collecting, type Problem, problemAt } from "../model/problem.ts";
import { groupOf, metadataOf, namespaceOf, type Resource } from "../model/resource.ts";
import { traceField } from "../model/way.ts";
import { isGatekeepers } from "../policies/groups.ts";
import { looksUpNamespaces } from "../policies/sync.ts";
import { type Constraint, type PolicySet, speaks, type Variant } from "../policies/types.ts";
import { maskedIn, secretsOf } from "../sources/secrets.ts";
import type { Admission } from "./admission.ts";
import { strictestOf } from "./copies.ts";
import { Enforcer, type EnforcerOptions, type Services } from "./enforcer.ts";
import { coversOperation, Intake, type IntakeOptions, type Past } from "./intake.ts";
import { GrowingInventory, type Stored } from "./inventory.ts";
import { matches, mismatch } from "./match.ts";
import { unreadOf } from "./misses.ts";
import { NativeAdmission } from "./native.ts";
import { isSynced } from "./reach.ts";
import { manifestRefusals, refusalsOf } from "./refusals.ts";
import { isRebuild, type Request, requestFor } from "./request.ts";
import { bareReview } from "./review.ts";
import { Surroundings } from "./surroundings.ts";
import type { Evaluation } from "./violation.ts";

export type ClusterOptions = EnforcerOptions & IntakeOptions;

type IsDue = (evaluation: Evaluation, resource: Resource) => boolean;

// Objects go through together because the watchdog that times a policy costs more than a typical evaluation.
export const BATCH = 25;

const withSecretsOf = ({ secrets }: Resource, evaluations: Evaluation[]) =>
  secrets ? evaluations.map((each) => ({ ...each, secrets })) : evaluations;

/** Does to a manifest what a cluster with these policies would do. */
export class Cluster {
  readonly surroundings: Surroundings;
  readonly enforcer: Enforcer;
  private readonly inventory: GrowingInventory;
  private readonly native: NativeAdmission;

  constructor(
    readonly policies: PolicySet,
    private readonly objects: ClusterObjects,
    private readonly options: ClusterOptions,
    private readonly services: Services,
    private readonly past?: Past,
  ) {
    this.surroundings = new Surroundings(objects);
    this.native = new NativeAdmission((each) => this.intakeOf(each), objects.options.kubeVersion);
    const isReplicated = policies.templates.some((template) => speaks(template, "admission"));
    this.inventory = new GrowingInventory(objects, {
      store: (resource) => this.store(resource),
      pluralOf: isReplicated ? (object) => this.surroundings.kindOf(object).plural : undefined,
      impliesNamespaces: !options.asWritten,
      isSynced: (object) => Boolean(options.asWritten) || isSynced(policies.sync, object),
      timed: (work) => services.stopwatch.stage("inventory", work),
    });
    this.enforcer = new Enforcer(policies, options, services, this.inventory);
  }

  /** The same cluster with other objects in it. */
  with(objects: ClusterObjects): Cluster {
    return new Cluster(this.policies, objects, this.options, this.services, this.past);
  }

  admit(resource: Resource): Admission {
    return this.admitAll([resource])[0] as Admission;
  }

  /** `isDue` may spare some evaluations, which then give no violations. */
  admitAll(resources: Resource[], isDue?: IsDue): Admission[] {
    const { variants } = this.policies;
    const admitted = [...groupBy(variants, ({ rules }) => rules).values()].flatMap((alike) => {
      const admissions = this.admitUnder(alike, resources, isDue);
      return alike.map((variant) => ({ variant, admissions }));
    });
    return resources.map((_resource, index) =>
      strictestOf(admitted.map(({ variant, admissions }) => ({ variant, admission: admissions[index] as Admission }))),
    );
  }

  mutates(): boolean {
    return this.policies.variants.some(({ rules }) => rules.mutators.length > 0);
  }

  /** The variants have the same rules, and their constraints are run together. */
  private admitUnder(variants: [Variant, ...Variant[]], resources: Resource[], isDue?: IsDue): Admission[] {
    const isOwn = ({ constraint }: Evaluation) => variants.some(({ constraints }) => constraints.has(constraint));
    const prepared = resources.map((resource) => {
      const intake = this.intakeOf(resource, variants[0].rules);
      const { evaluations, ...rest } = this.prepare(intake);
      return { resource, intake, ...rest, evaluations: withSecretsOf(resource, evaluations.filter(isOwn)) };
    });
    const found = this.enforcer.run(
      prepared.flatMap(({ evaluations, resource }) =>
        isDue ? evaluations.filter((each) => isDue(each, resource)) : evaluations,
      ),
    );
    return prepared.map(({ evaluations, intake, ...admission }) => {
      const results = evaluations.flatMap((evaluation) => found.get(evaluation) ?? []);
      const violations = results.filter(({ error }) => error !== "undecided");
      for (const { constraint, policyMessage, standIn, request } of results.filter(
        ({ error }) => error === "undecided",
      )) {
        const remedy = standIn
          ? ""
          : ". Check this in the cluster, or name the constraint under skip in .gatelint.yaml.";
        const message = `Constraint ${constraint.name} was not decided: ${policyMessage}${remedy}`;
        const { path } = traceField(request, pathOfKey(request.object, standIn?.key) ?? []);
        admission.problems.push({ ...asWarning(problemAt(admission.resource.origin, path, message)), cause: message });
      }
      const parts = evaluations.flatMap((evaluation) => this.enforcer.reads.get(evaluation) ?? []);
      const ofInventory = parts.flatMap((part) => this.inventory.missesOf(part));
      const isQuoted = admission.problems.length + admission.refusals.length > 0;
      const secrets = isQuoted ? secretsOf(admission.resource) : [];
      const shown = (problems: Problem[]) => problems.map((each) => maskedIn(each, ["message", "cause"], secrets));
      return {
        ...admission,
        problems: shown(admission.problems),
        refusals: shown(admission.refusals),
        ...unreadOf(intake.surroundings.misses, ofInventory, this.objects),
        violations: uniqueBy(violations, ({ key, details, request, constraint }) =>
          JSON.stringify([key, details, isRebuild(request), this.policies.constraints.indexOf(constraint)]),
        ),
        reads: parts,
        matched: new Set(evaluations.map(({ constraint }) => constraint)),
      };
    });
  }

  /** Finds what the resource needs from the rest of the cluster, which takes no compiled policy. */
  lookAround(resource: Resource): void {
    if (!isGatekeepers(resource)) ignoringFailure(() => this.intakeOf(resource).requests());
  }

  /** What the API server would refuse the resource for, without asking the policies. */
  refusalsOf(resource: Resource): Problem[] {
    const kind = this.surroundings.kindOf(resource.object, resource.kubeVersion);
    const placed = { object: this.surroundings.placed(resource.object, resource.namespace) };
    return manifestRefusals(resource, kind, validated(placed, kind).faults);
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

  intakeOf(resource: Resource, rules = this.policies.variants[0].rules): Intake {
    return new Intake(resource, rules, this.surroundings.around(resource), this.options, this.past);
  }

  private prepare(
    intake: Intake,
  ): Pick<Admission, "requests" | "problems" | "refusals"> & { evaluations: Evaluation[] } {
    const { resource, problems } = intake;
    const { object, change, kubeVersion } = resource;
    // A constraint for every kind is not meant for the policies themselves.
    const isMeant = ({ constraint }: { constraint: Constraint }) =>
      !isGatekeepers(resource) || constraint.match.kinds?.some(({ apiGroups }) => apiGroups?.includes(groupOf(object)));
    if (isGatekeepers(resource) && !this.enforcer.constraintsFor(object).some(isMeant))
      return { requests: [], evaluations: [], problems, refusals: [] };
    const requests = collecting(problems, () => intake.requests()) ?? [];
    const evaluations = [
      ...(collecting(problems, () => requests.flatMap((each) => this.evaluationsOf(each, intake))) ?? []),
      ...(change === "removed" ? [] : this.byConftest(resource)),
    ];
    if (isGatekeepers(resource))
      return { requests, evaluations: evaluations.filter(isMeant), problems: [], refusals: [] };
    const kind = intake.surroundings.kindOf(object, kubeVersion);
    // Policies for the kind that was meant have not seen it.
    const isMistyped = kind.absence?.field === "kind";
    const isValidated = change !== "removed" && (isMistyped || !this.options.asWritten);
    // What made its requests fail has been reported above.
    const refusals = (isValidated && ignoringFailure(() => refusalsOf(intake))) || [];
    return isMistyped && !change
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

  private store(resource: Resource): Stored {
    const intake = this.intakeOf(resource);
    // An object with a UID is from a dump, and has been through all of this. One that admission fails on is not stored.
    const object =
      metadataOf(resource.object).uid && !this.options.asWritten
        ? intake.surroundings.placed(resource.object, resource.namespace)
        : ignoringFailure(() => intake.stored());
    return { object, misses: [...intake.surroundings.misses.keys()].filter(isSerious) };
  }

  private evaluationsOf(request: Request, intake: Intake): Evaluation[] {
    const { object, oldObject, operation } = request;
    const review = once(() => intake.reviewOf(request));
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
      const looksUpIt = program.inventory && !this.options.asWritten && looksUpNamespaces(template);
      if ((program.usesNamespace || looksUpIt) && !labels().known)
        intake.noteUnknownNamespace(object, `constraint ${name} saw only its name`);
      return [{ constraint, program, request, review: program.usesNamespace ? reviewWithNamespace() : review() }];
    });
  }
}
