import { isDeepStrictEqual } from "node:util";
import { DEFAULT_USER } from "../config/options.ts";
import type { CheckOptions } from "../config/types.ts";
import type { EngineLimits, Review } from "../engines/program.ts";
import { applied, tracedLike } from "../kubernetes/apply.ts";
import { createdFrom } from "../kubernetes/controllers/index.ts";
import { decoded, validated } from "../kubernetes/decoding.ts";
import { hasRangeDefaults, type Wanted, withPlugins } from "../kubernetes/plugins.ts";
import { isRatcheted, rootOf } from "../kubernetes/ratchet.ts";
import type { Labels } from "../kubernetes/selector.ts";
import { created, updated } from "../kubernetes/storing.ts";
import { isAskedOnlyOfNew, updateFaults } from "../kubernetes/validation/updates.ts";
import { once } from "../model/collections.ts";
import type { FieldPath } from "../model/field-path.ts";
import { asText, type JsonObject } from "../model/json.ts";
import { lifecycleOf } from "../model/lifecycle.ts";
import { asWarning, ignoringFailure, type Problem, problemAt, causedBy } from "../model/problem.ts";
import { describeRef, isKind, type KubeObject, refOf, type Resource } from "../model/resource.ts";
import { derive, traceField, type Way } from "../model/way.ts";
import type { Mutator, Rules } from "../policies/types.ts";
import { expand } from "./expand.ts";
import { appliesTo, homeOf, matches } from "./match.ts";
import { AdmissionFault, mutate, type Placeholder } from "./mutate.ts";
import { withAnswers } from "./placeholders.ts";
import { isExcluded, isSent, meetsConditions } from "./reach.ts";
import type { Operation, Request } from "./request.ts";
import { admissionReview, bareReview, userOf } from "./review.ts";
import { storedNamespace, type Surroundings } from "./surroundings.ts";

export type IntakeOptions = Pick<
  CheckOptions,
  "workloadPods" | "asWritten" | "userInfo" | "reviewDeletes" | "externalData"
> &
  EngineLimits;

/** The cluster before the change. */
export interface Past {
  intakeOf(resource: Resource): Intake;
  /** Whether the change takes an object like this out of a source. Another source may still have it. */
  removes(wanted: Wanted): boolean;
}

export const coversOperation = (operations: string[] = [], operation: Operation): boolean =>
  operations.length === 0 || operations.includes("*") || operations.includes(operation);

const PLACING = { by: "Applying the manifest" };

/** One manifest's way to the validating webhook: placed, completed and mutated, and then its children. */
export class Intake {
  readonly problems: Problem[] = [];

  constructor(
    readonly resource: Resource,
    private readonly rules: Rules,
    readonly surroundings: Surroundings,
    readonly options: IntakeOptions,
    private readonly past?: Past,
  ) {}

  /** What the API server is asked when the change is applied: about the object, and then about its children. */
  readonly applied = once((): Request[] =>
    this.refusing(() =>
      this.resource.change === "removed" ? [this.deletion()] : this.withChildren(this.update() ?? this.creation()),
    ),
  );

  /** The requests that policies are asked about. */
  requests(): Request[] {
    const { object, earlier } = this.resource;
    const applied = this.applied();
    const isKept = applied[0]?.operation === "UPDATE" && isDeepStrictEqual(object, earlier?.object);
    const expander = {
      expansions: this.rules.expansions,
      templatePods: Boolean(this.options.asWritten && this.options.workloadPods),
      mutate: (each: Request) => this.mutated(each),
    };
    return [...applied, ...(isKept ? [{ ...this.creation(), isRebuild: true as const }] : [])].flatMap((request) => {
      if (!this.reaches("validation", request)) return this.rules.hasNative ? { ...request, isUnsent: true } : [];
      return request.operation === "DELETE" ? request : [request, ...this.refusing(() => expand(request, expander))];
    });
  }

  /** Whether the cluster had the object, and has it no longer. A source that cannot be read may still have it. */
  hasLost(wanted: Wanted): boolean {
    if (!this.past?.removes(wanted)) return false;
    return this.surroundings.lookUp(wanted).length === 0 && !this.surroundings.hasMissed(wanted.kind);
  }

  reviewOf(request: Request): Review {
    const { object, operation, account, expansion } = request;
    // Gatekeeper makes up no more of a request for what it generates than gator does.
    if (expansion && !this.options.asWritten) return { ...bareReview(object), operation };
    const userInfo = account ? userOf(account) : this.user();
    return admissionReview(request, this.surroundings.kindOf(object).plural, userInfo);
  }

  /** The object as the cluster keeps it. */
  stored(written = this.resource.object): KubeObject {
    return this.readBack(this.refusing(() => this.completed({ ...this.placed(written), operation: "CREATE" })));
  }

  namespaceLabels(object: KubeObject): () => Labels {
    return once(() => {
      const namespace = this.namespaceOf(object);
      return { labels: namespace.object.metadata.labels, known: namespace.known };
    });
  }

  namespaceOf(object: KubeObject): { object: ReturnType<typeof storedNamespace>; known: boolean } {
    const name = homeOf(object);
    if (name === undefined || isKind(object, "", "Namespace"))
      return { object: storedNamespace(name ?? "", object), known: true };
    const written = this.surroundings.namespace(name);
    const fresh = this.options.asWritten ? undefined : storedNamespace(name);
    const namespace = written ?? fresh;
    return { object: storedNamespace(name, namespace && this.stored(namespace)), known: written !== undefined };
  }

  noteUnknownNamespace(object: KubeObject, consequence: string): void {
    // The source that has it, and could not be read, is the cause then.
    if (this.surroundings.hasMissed("Namespace")) return;
    const where =
      this.resource.delivery === undefined
        ? "in the repository"
        : "in the repository, or is not delivered to this cluster";
    const message = `The Namespace "${homeOf(object)}" is not ${where}, so its labels are unknown and ${consequence}. Add its manifest, or a dump of it to inventory.`;
    this.problems.push({
      ...asWarning(problemAt(this.resource.origin, ["metadata", "namespace"], message)),
      cause: `Namespace ${homeOf(object)}`,
    });
  }

  /** Who applies the manifest: its controller, unless `user-info` names someone. */
  private user(): JsonObject {
    const [{ userInfo }, account] = [this.options, this.resource.applying?.account];
    return account && isDeepStrictEqual(userInfo, DEFAULT_USER) ? userOf(account) : userInfo;
  }

  private readonly creation = once(() =>
    this.completed({ ...this.placed(this.resource.object), operation: "CREATE" }, true),
  );

  /** Reading an object back applies the defaults once more, which gives a Job the labels that its template got. */
  private readBack(way: Way): KubeObject {
    return (this.options.asWritten ? way : decoded(way, this.surroundings.kindOf(way.object))).object;
  }

  /** None if the object is new to the cluster, or its controller replaces it. */
  private update(): Request | undefined {
    const { object, earlier } = this.resource;
    const { replaced, advice } = lifecycleOf(this.resource);
    if (!earlier || replaced === "always") return undefined;
    // The API server gives the stored object in the version of the request.
    const before = this.inPast({ ...earlier, object: { ...earlier.object, apiVersion: object.apiVersion } });
    const [first, creation] = [ignoringFailure(() => before.refusing(before.creation)), this.creation()];
    // A manifest that the change mends was never stored.
    if (!first || (first.faults?.length && !creation.faults?.length)) return undefined;
    const [placed, oldObject, kind] = [this.placed(object), before.readBack(first), this.surroundings.kindOf(object)];
    if (this.options.asWritten) return this.mutated({ ...placed, operation: "UPDATE", oldObject });
    const merged = applied(placed, before.placed(before.resource.object).object, oldObject, kind);
    const update = this.completed({ ...merged, operation: "UPDATE", oldObject });
    const lookUp = this.surroundings.lookUp.bind(this.surroundings);
    const versions = { object: update.object, old: oldObject, lookUp };
    const refused = updateFaults(versions);
    if (refused.length > 0 && replaced === "if-refused") return undefined;
    const root = kind.definition?.schema && rootOf(kind.definition.schema, update.object, oldObject);
    const isExcused = (path: FieldPath) =>
      root ? isRatcheted(root, path) : isAskedOnlyOfNew(versions, creation.object, path);
    const faults = [
      ...(creation.faults ?? []).filter(({ path }) => creation.isMalformed || !isExcused(path)),
      ...refused.map(({ path, complaint }) => ({ path, complaint: `${complaint} ${advice}` })),
    ];
    // An object that can only get there by being replaced keeps nothing of the old one.
    const way = refused.length > 0 ? creation : tracedLike(creation, update);
    return { ...way, operation: "UPDATE", oldObject, faults };
  }

  private deletion(): Request {
    const before = this.inPast(this.resource);
    const { object, last } = this.options.asWritten ? this.placed(this.resource.object) : before.creation();
    return { object, last, operation: "DELETE" };
  }

  private inPast(resource: Resource): Intake {
    return this.past?.intakeOf(resource) ?? new Intake(resource, this.rules, this.surroundings, this.options);
  }

  private placed(written: KubeObject): Way {
    const [start, object] = [{ object: written }, this.surroundings.placed(written, this.resource.namespace)];
    return object === written ? start : derive(start, object, PLACING);
  }

  /** The API server's part, around the mutators and in its order. */
  private completed(start: Request, isValidated = false): Request & { isMalformed?: boolean } {
    if (this.options.asWritten) return this.mutated(start);
    const { operation, oldObject } = start;
    const kind = this.surroundings.kindOf(start.object);
    const lookUp = this.surroundings.lookUp.bind(this.surroundings);
    const admitted = (way: Way): Request => ({
      ...start,
      ...withPlugins(way, operation === "CREATE" ? operation : "UPDATE", lookUp),
    });
    const first = isValidated ? validated(start, kind) : { way: decoded(start, kind), faults: [], isMalformed: false };
    const unmutated = admitted(first.way);
    const mutated = this.mutated(unmutated);
    // What a mutator wrote gets its defaults, and the plug-ins run again.
    const way = mutated.object === unmutated.object ? mutated : admitted(decoded(mutated, kind));
    // Unknown fields are refused at once, and values only after the mutators and the plug-ins.
    const isAltered = way !== mutated || hasRangeDefaults(way.object);
    const { faults, isMalformed } = isValidated && isAltered && !first.isMalformed ? validated(way, kind) : first;
    const stored = oldObject ? updated(way, oldObject, kind) : created(way, kind, this.user());
    return { ...start, ...stored, faults, isMalformed };
  }

  /** Children are judged even if their parent is denied, so that the author hears of everything at once. */
  private withChildren(request: Request): Request[] {
    const children = this.options.workloadPods && !this.options.asWritten ? createdFrom(request) : [];
    // A workload's children are never updated in place: a changed template creates new ones.
    const completed = children.map(({ way, account }) =>
      this.completed(
        { object: way.object, last: way.last, operation: "CREATE", parent: request, account },
        way.object.kind !== "ReplicaSet",
      ),
    );
    return [request, ...completed.flatMap((each) => this.withChildren(each))];
  }

  private reaches(process: keyof Rules["reach"], request: Request): boolean {
    const [{ object }, { webhooks, excluded }] = [request, this.rules.reach[process]];
    if (isExcluded(excluded, object)) return false;
    // What Gatekeeper generates itself passes through no webhook.
    if (this.options.asWritten || request.expansion) return true;
    const answers = webhooks.map((webhook) => {
      const answer = isSent(webhook, request, this.surroundings, this.options.reviewDeletes);
      return answer !== false && meetsConditions(webhook, () => this.reviewOf(request), this.options) && answer;
    });
    if (answers.includes(true) || !answers.includes(undefined)) return answers.includes(true);
    this.noteUnknownNamespace(object, "Gatekeeper's webhook was taken to select it");
    return true;
  }

  private mutated(request: Request): Request {
    const { mutators } = this.rules;
    if (mutators.length === 0 || !this.reaches("mutation", request)) return request;
    const applies = ({ kind, name, applyTo, match }: Mutator, object: KubeObject) => {
      if (
        applyTo &&
        !applyTo.some((each) => appliesTo(each, object) && coversOperation(each.operations, request.operation))
      )
        return false;
      const answer = matches(match, { ...request, object }, this.namespaceLabels(object));
      if (answer === undefined) this.noteUnknownNamespace(object, `${kind} ${name} was not applied`);
      return answer ?? false;
    };
    const placeholders = new Map<string, Placeholder>();
    const settled = mutate(request, mutators, applies, placeholders);
    const username = asText((request.account ? userOf(request.account) : this.user()).username) ?? "";
    const onOpen = (path: FieldPath, message: string) =>
      this.problems.push({
        ...asWarning(problemAt(this.resource.origin, traceField(request, path).path, message)),
        cause: message,
      });
    return {
      ...request,
      ...withAnswers(settled, placeholders.values(), { standIns: this.options.externalData ?? [], username }, onOpen),
    };
  }

  private refusing<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof AdmissionFault)) throw error;
      const { origin, object } = this.resource;
      throw causedBy(
        error.sharedCause,
        problemAt(origin, [], `${describeRef(refOf(object))} cannot be admitted: ${error.message}`),
      );
    }
  }
}
