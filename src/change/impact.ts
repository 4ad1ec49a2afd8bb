// What a change does to the objects that it leaves alone, through the objects that their admission looks up.
import { isDeepStrictEqual } from "node:util";
import type { Admission, Cluster } from "../admission/cluster.ts";
import { Dependents } from "../admission/dependents.ts";
import type { Violation } from "../admission/violation.ts";
import type { Finder, Match, Objects } from "../lookup/objects.ts";
import type { ClusterObjects } from "../lookup/view.ts";
import { groupBy, once, remember, sortBy, unique, uniqueBy } from "../model/collections.ts";
import type { ChangedObject } from "../model/report.ts";
import { identityOf, isKubeObject, type KubeObject, namespaceOf, refOf, type Resource } from "../model/resource.ts";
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

export class Impact {
  private readonly dependents: Dependents;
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
   * the violation would never arise: the same constraint denies the change of that object, so the cluster keeps the old.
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
      this.admissionsOf(each).some(({ violations }) =>
        violations.some(({ constraint, action }) => constraint === violation.constraint && action === "deny"),
      );
    if (violation.program.inventory && clears(suspects.filter(isRefused))) return undefined;
    if (!(isOnlyExplanation || clears(suspects))) return [];
    const narrowed = (some: Difference[]): Difference[] => {
      const half = some.length > 1 && [some.slice(0, some.length >> 1), some.slice(some.length >> 1)].find(clears);
      return half ? narrowed(half) : some;
    };
    return narrowed(suspects).map((each) => this.describe(each));
  }

  private readonly admissions = new Map<Difference, Admission[]>();

  private admissionsOf(difference: Difference): Admission[] {
    return remember(this.admissions, difference, () =>
      this.cluster.admitAll(difference.after.map(({ resource }) => resource)),
    );
  }

  /** The cluster as it would be if the change had left these objects alone. */
  private without(some: Difference[]): Cluster {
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
    return remember(this.undone, [...identities].join(), () =>
      this.cluster.with({ ...head, seen: mixed(head.seen, base.seen), held: mixed(head.held, base.held) }),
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

  private describe({ before, after }: Difference): ChangedObject {
    const { resource } = (after.at(-1) ?? before.at(-1)) as Match;
    const { file, line } = resource.origin.place([]);
    const change = before.length === 0 ? "added" : "edited";
    return { change: after.length === 0 ? "removed" : change, resource: refOf(this.placed(resource)), file, line };
  }
}
