import type { CheckOptions } from "../config/types.ts";
import { applied, needsReplacing } from "../kubernetes/apply.ts";
import { createdFrom } from "../kubernetes/controllers/index.ts";
import { decoded, validated } from "../kubernetes/decoding.ts";
import { withPlugins } from "../kubernetes/plugins.ts";
import type { Labels } from "../kubernetes/selector.ts";
import { created, updated } from "../kubernetes/storing.ts";
import { once } from "../model/collections.ts";
import { asWarning, type Problem, problemAt, causedBy } from "../model/problem.ts";
import { describeRef, isKind, type KubeObject, refOf, type Resource } from "../model/resource.ts";
import type { SchemaFault } from "../model/schema-faults.ts";
import { derive, type Way } from "../model/way.ts";
import type { Mutator, PolicySet } from "../policies/types.ts";
import { expand } from "./expand.ts";
import { appliesTo, homeOf, matches } from "./match.ts";
import { AdmissionFault, mutate } from "./mutate.ts";
import { isExcluded, isSent } from "./reach.ts";
import type { Operation, Request } from "./request.ts";
import { storedNamespace, type Surroundings } from "./surroundings.ts";

export type IntakeOptions = Pick<CheckOptions, "workloadPods" | "asWritten" | "userInfo">;

export const coversOperation = (operations: string[] = [], operation: Operation): boolean =>
  operations.length === 0 || operations.includes("*") || operations.includes(operation);

const PLACING = { by: "Applying the manifest" };

/** One manifest's way to the validating webhook: placed, completed and mutated, and then its children. */
export class Intake {
  readonly problems: Problem[] = [];
  /** For what the API server would refuse the manifest. Known once it has been created. */
  faults: SchemaFault[] = [];

  constructor(
    readonly resource: Resource,
    private readonly policies: PolicySet,
    readonly surroundings: Surroundings,
    private readonly options: IntakeOptions,
  ) {}

  /** The requests that policies are asked about, of those that the operation leads to. */
  requests(operation: Operation): Request[] {
    return this.refusing(() => {
      const own = { CREATE: this.creation, UPDATE: () => this.update(), DELETE: () => this.deletion() }[operation]();
      // A workload's children are never updated in place: a changed template creates new ones.
      return operation === "CREATE" ? this.withChildren(own) : this.sent(own, () => [own]);
    });
  }

  /** The object as the cluster keeps it. */
  stored(written = this.resource.object): KubeObject {
    const way = this.refusing(() => this.completed({ ...this.placed(written), operation: "CREATE" }));
    // Reading it back applies the defaults once more, which gives a Job the labels that its template got.
    return (this.options.asWritten ? way : decoded(way, this.surroundings.kindOf(written))).object;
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

  private readonly creation = once(() =>
    this.completed({ ...this.placed(this.resource.object), operation: "CREATE" }, (faults) => (this.faults = faults)),
  );

  private update(): Request {
    const { object, earlier = this.resource } = this.resource;
    const way = this.placed(object);
    if (this.options.asWritten)
      return this.mutated({ ...way, operation: "UPDATE", oldObject: this.stored(earlier.object) });
    // The API server gives the stored object in the version of the request.
    const before = this.placed({ ...earlier.object, apiVersion: object.apiVersion }).object;
    const [oldObject, kind] = [this.stored(before), this.surroundings.kindOf(object)];
    if (needsReplacing(before, object)) return { ...this.creation(), operation: "UPDATE", oldObject };
    return this.completed({ ...applied(way, before, oldObject, kind), operation: "UPDATE", oldObject });
  }

  private deletion(): Request {
    const way = this.options.asWritten ? this.placed(this.resource.object) : this.creation();
    return { ...way, operation: "DELETE" };
  }

  private placed(written: KubeObject): Way {
    const [start, object] = [{ object: written }, this.surroundings.placed(written, this.resource.namespace)];
    return object === written ? start : derive(start, object, PLACING);
  }

  /** The API server's part, around the mutators and in its order. */
  private completed(start: Request, onFaults?: (faults: SchemaFault[]) => void): Request {
    if (this.options.asWritten) return this.mutated(start);
    const { operation, oldObject } = start;
    const kind = this.surroundings.kindOf(start.object);
    const lookUp = this.surroundings.lookUp.bind(this.surroundings);
    const admitted = (way: Way): Request => ({
      ...start,
      ...withPlugins(way, operation === "CREATE" ? operation : "UPDATE", lookUp),
    });
    const first = onFaults ? validated(start, kind) : { way: decoded(start, kind), faults: [] };
    onFaults?.(first.faults);
    const unmutated = admitted(first.way);
    const mutated = this.mutated(unmutated);
    // What a mutator wrote gets its defaults, and the plug-ins run again.
    const way = mutated.object === unmutated.object ? mutated : admitted(decoded(mutated, kind));
    return { ...start, ...(oldObject ? updated(way, oldObject, kind) : created(way, kind, this.options.userInfo)) };
  }

  /** Children are judged even if their parent is denied, so that the author hears of everything at once. */
  private withChildren(request: Request): Request[] {
    const { asWritten, workloadPods } = this.options;
    const expander = {
      expansions: this.policies.expansions,
      templatePods: Boolean(asWritten && workloadPods),
      mutate: (each: Request) => this.mutated(each),
    };
    const children = workloadPods && !asWritten ? createdFrom(request) : [];
    return [
      ...this.sent(request, () => [request, ...expand(request, expander)]),
      ...children.flatMap(({ way, account }) =>
        this.withChildren(this.completed({ ...way, operation: "CREATE", parent: request, account })),
      ),
    ];
  }

  private sent(request: Request, toWebhook: () => Request[]): Request[] {
    if (this.reaches("validation", request)) return toWebhook();
    return this.policies.constraints.some(({ native }) => native) ? [{ ...request, isUnsent: true }] : [];
  }

  private reaches(process: keyof PolicySet["reach"], request: Request): boolean {
    const [{ object }, { webhooks, excluded }] = [request, this.policies.reach[process]];
    if (isExcluded(excluded, object)) return false;
    // What Gatekeeper generates itself passes through no webhook.
    if (this.options.asWritten || request.expansion) return true;
    const answers = webhooks.map((webhook) => isSent(webhook, request, this.surroundings));
    if (answers.includes(true) || !answers.includes(undefined)) return answers.includes(true);
    this.noteUnknownNamespace(object, "Gatekeeper's webhook was taken to select it");
    return true;
  }

  private mutated(request: Request): Request {
    const { mutators } = this.policies;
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
    return { ...request, ...mutate(request, mutators, applies) };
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
