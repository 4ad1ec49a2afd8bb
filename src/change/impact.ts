// What a change does to the objects that it leaves alone, through the objects that their admission looks up.
import { isDeepStrictEqual } from "node:util";
import type { Admission, Cluster } from "../admission/cluster.ts";
import { Dependents } from "../admission/dependents.ts";
import type { Request } from "../admission/request.ts";
import type { Violation } from "../admission/violation.ts";
import type { Wanted } from "../kubernetes/plugins.ts";
import type { Finder, Match, Objects } from "../lookup/objects.ts";
import type { ClusterObjects } from "../lookup/view.ts";
import { groupBy, once, remember, sortBy, unique, uniqueBy } from "../model/collections.ts";
import { lifecycleOf } from "../model/lifecycle.ts";
import type { ChangedObject } from "../model/report.ts";
import {
  identityOf,
  isKind,
  type ResourceRef,
  isKubeObject,
  type KubeObject,
  namespaceOf,
  refOf,
  type Resource,
} from "../model/resource.ts";
import { answers, keyOf, mayHave, type Query } from "../sources/query.ts";
import { loadAll, manifestsOf, type Source } from "../sources/source.ts";
import { differing } from "./touched.ts";

/** An object that is not the same in both versions. */
interface Difference {
  identity: string;
  before: Match[];
  after: Match[];
  /** The objects that could look it up. */
  queries: Query[];
}

const isOwn = ({ parent, expansion }: Request): boolean => !parent || (expansion !== undefined && isOwn(parent));

const goesLast = ({ before, after }: Difference) =>
  after.length === 0 && before.some(({ resource }) => lifecycleOf(resource).pruned !== "first");

export class Impact {
  private readonly dependents: Dependents;
  private readonly denials = new Map<Difference, Violation[]>();
  private readonly orders = new Map<string, Record<"denied" | "late", Difference[]>>();
  private readonly undone = new Map<string, Cluster>();

  constructor(
    private readonly cluster: Cluster,
    private readonly head: ClusterObjects<Objects>,
    private readonly base: ClusterObjects<Objects>,
    private readonly changed: ReadonlySet<string>,
  ) {
    this.dependents = new Dependents(cluster);
  }

  /** The untouched objects that have to be judged again answer one of these. */
  readonly queries = once((): Query[] =>
    uniqueBy(
      this.differences().flatMap(({ queries }) => queries),
      keyOf,
    ),
  );

  /**
   * The changed objects that a new violation of an untouched object is due to, if they can be told. Gives nothing if
   * the violation would never arise: that object is new and denied, or the same constraint denies its change.
   */
  causesOf(resource: Resource, violation: Violation, isOnlyExplanation: boolean): ChangedObject[] | undefined {
    const { params } = violation.review;
    const parameters = this.differences().filter(
      ({ identity }) => isKubeObject(params) && identity === identityOf(refOf(params)),
    );
    if (parameters.length > 0) return parameters.map((each) => this.describe(each));
    const clears = (some: Difference[]) =>
      some.length > 0 &&
      !this.without(some)
        .admit(resource)
        .violations.some(({ key, action }) => key === violation.key && action === violation.action);
    const suspects = this.differences().filter(({ queries }) => queries.some((query) => answers(resource, query)));
    const isRefused = (each: Difference) =>
      this.denialsOf(each).some(({ constraint }) => constraint === violation.constraint || each.before.length === 0);
    if (violation.program.inventory && clears(suspects.filter(isRefused))) return undefined;
    if (!(isOnlyExplanation || clears(suspects))) return [];
    const narrowed = (some: Difference[]): Difference[] => {
      const half = some.length > 1 && [some.slice(0, some.length >> 1), some.slice(some.length >> 1)].find(clears);
      return half ? narrowed(half) : some;
    };
    return narrowed(suspects).map((each) => this.describe(each));
  }

  removes({ kind, namespace, name }: Wanted): boolean {
    return this.removed().has([kind, namespace, name].join("/"));
  }

  /**
   * The violations of a changed object, given the order in which a change reaches the inventory: what is denied never
   * does, what is removed goes last, and nothing is in a Namespace before that exists.
   */
  inOrder({ resource, violations, reads }: Admission): Violation[] {
    if (reads.length === 0 || resource.change) return violations;
    const isRead = (kind: string) => reads.some(({ kinds }) => kinds?.includes(kind) ?? true);
    const isNamespace = isKind(resource.object, "", "Namespace") && !resource.earlier;
    const key = JSON.stringify([unique(reads.flatMap(({ kinds }) => kinds ?? "*")).sort(), isNamespace]);
    const { denied, late } = remember(this.orders, key, () => {
      const read = this.differences().filter((each) => isRead(this.refOf(each).kind));
      return {
        denied: read.filter(
          (each) => each.before.length === 0 && this.denialsOf(each).some(({ program }) => !program.inventory),
        ),
        late: read.filter((each) => goesLast(each) || (isNamespace && this.isInNewNamespace(each))),
      };
    });
    const own = this.identityOf(resource);
    const ofInventory = (undone: Difference[]) => {
      const cluster = this.without(undone, "inventory");
      const [admission] = cluster.admitAll([resource], ({ program }) => program.inventory !== undefined);
      return (admission?.violations ?? []).map((each) => ({ ...each, inventory: cluster.enforcer.inventory }));
    };
    const isAltered = denied.some(({ identity }) => identity !== own);
    const atEnd = isAltered ? ofInventory(denied) : violations;
    const remaining = new Set(atEnd.map(({ key }) => key));
    return [
      ...violations.filter(({ program, key }) => !program.inventory || remaining.has(key)),
      ...(isAltered ? atEnd : []),
      ...(late.length > 0 ? ofInventory([...denied, ...late]) : []),
    ];
  }

  private readonly removed = once(() => {
    const refs = this.differences().flatMap((each) => (each.after.length === 0 ? this.refOf(each) : []));
    return new Set(refs.map(({ kind, namespace, name }) => [kind, namespace, name].join("/")));
  });

  private readonly newNamespaces = once(() => {
    const added = this.differences().flatMap((each) => (each.before.length === 0 ? this.refOf(each) : []));
    return new Set(added.flatMap(({ kind, name }) => (kind === "Namespace" ? name : [])));
  });

  private isInNewNamespace(difference: Difference): boolean {
    return difference.before.length === 0 && this.newNamespaces().has(this.refOf(difference).namespace ?? "");
  }

  /** The violations for which the cluster refuses the object itself. Those of its Pods do not keep it out. */
  private denialsOf(difference: Difference): Violation[] {
    const [earlier] = difference.before.map(({ resource }) => resource);
    return remember(this.denials, difference, () =>
      this.cluster
        .admitAll(difference.after.map(({ resource }) => ({ ...resource, earlier })))
        .flatMap(({ violations }) => violations.filter(({ action, request }) => action === "deny" && isOwn(request))),
    );
  }

  /** The cluster as it would be if the change had left these objects alone. */
  private without(some: Difference[], within?: "inventory"): Cluster {
    const identities = new Set(some.map(({ identity }) => identity));
    const isUndone = ({ resource }: Match) => identities.has(this.identityOf(resource));
    const mixed = (now: Finder, before: Finder): Finder => ({
      find: (...args) => ({
        misses: [],
        matches: [
          ...now.find(...args).matches.filter((each) => !isUndone(each)),
          ...before.find(...args).matches.filter(isUndone),
        ],
      }),
    });
    const { head, base } = this;
    return remember(this.undone, [within, ...identities].join(), () =>
      this.cluster.with({
        ...head,
        seen: within ? head.seen : mixed(head.seen, base.seen),
        held: mixed(head.held, base.held),
      }),
    );
  }

  private readonly differences = once((): Difference[] => {
    const { now, before } = differing(this.head.seen.sources, this.base.seen.sources, this.changed);
    if (!this.hasOtherObjects(now, before)) return [];
    const query = { kinds: this.dependents.kindsLookedUp() };
    const byIdentity = (sources: Source[]) => {
      const wanted = sources.filter((source) => this.head.options.exhaustive || mayHave(source, query));
      loadAll(wanted);
      const all = wanted.flatMap((source) => manifestsOf(source).map((resource): Match => ({ resource, source })));
      return groupBy(
        all.filter(({ resource }) => answers(resource, query)),
        ({ resource }) => this.identityOf(resource),
      );
    };
    const [after, earlier] = [byIdentity(now), byIdentity(before)];
    const essence = (matches: Match[]) => matches.map(({ resource, source }) => [source.id, resource.object]);
    return unique([...after.keys(), ...earlier.keys()])
      .sort()
      .map((identity) => ({ identity, before: earlier.get(identity) ?? [], after: after.get(identity) ?? [] }))
      .filter((each) => !isDeepStrictEqual(essence(each.before), essence(each.after)))
      .map((each) => ({ ...each, queries: this.queriesFor(each) }));
  });

  /** What the policies could look up is known only once they are compiled, which a change to no object must not need. */
  private hasOtherObjects(now: Source[], before: Source[]): boolean {
    const [own, earlier] = [now, before].map((all) => new Map(all.map((source) => [source.id, source])));
    const objectsIn = (source?: Source) =>
      source && mayHave(source, {}) ? manifestsOf(source).map(({ object }) => object) : [];
    return sortBy([...now, ...before], ({ rendered }) => [Number(rendered)]).some(
      ({ id }) => !isDeepStrictEqual(objectsIn(own?.get(id)), objectsIn(earlier?.get(id))),
    );
  }

  private queriesFor({ before, after }: Omit<Difference, "queries" | "identity">): Query[] {
    const placed = (matches: Match[]) => matches.map(({ resource }) => this.placed(resource));
    const versions = { before: placed(before), after: placed(after) };
    const namespace = namespaceOf([...versions.before, ...versions.after][0] ?? {});
    const implied =
      namespace !== undefined && before.length !== after.length && this.comesOrGoes(namespace)
        ? this.dependents.throughInventory({ kinds: ["Namespace"], namespace })
        : [];
    return [...this.dependents.of(versions), ...implied].map((query) => this.withDefault(query));
  }

  private readonly impliedNamespaces = new Map<string, boolean>();

  /** Without a manifest, a Namespace is in the inventory as long as any object is in it. */
  private comesOrGoes(namespace: string): boolean {
    const has = ({ held }: ClusterObjects, query: Query) => held.find(query).matches.length > 0;
    return remember(
      this.impliedNamespaces,
      namespace,
      () =>
        this.dependents.scansNamespaces() &&
        !has(this.head, { kinds: ["Namespace"], name: namespace }) &&
        has(this.head, this.withDefault({ namespace })) !== has(this.base, this.withDefault({ namespace })),
    );
  }

  private withDefault(query: Query): Query {
    return { ...query, orUnplaced: query.namespace === this.head.options.namespace };
  }

  private placed({ object, namespace }: Resource): KubeObject {
    return this.cluster.surroundings.placed(object, namespace);
  }

  private identityOf(resource: Resource): string {
    return identityOf(refOf(this.placed(resource)));
  }

  private refOf({ before, after }: Difference): ResourceRef {
    return refOf(this.placed(((after.at(-1) ?? before.at(-1)) as Match).resource));
  }

  private describe({ before, after }: Difference): ChangedObject {
    const { resource } = (after.at(-1) ?? before.at(-1)) as Match;
    const { file, line } = resource.origin.place([]);
    const change = before.length === 0 ? "added" : "edited";
    return { change: after.length === 0 ? "removed" : change, resource: refOf(this.placed(resource)), file, line };
  }
}
