// The objects that a change adds, edits or removes, of the kinds that admission could look up.
import { isDeepStrictEqual } from "node:util";
import type { Cluster } from "../admission/cluster.ts";
import { Dependents } from "../admission/dependents.ts";
import type { Request } from "../admission/request.ts";
import type { Violation } from "../admission/violation.ts";
import type { Exemption } from "../config/types.ts";
import type { Finder, Match, Objects } from "../lookup/objects.ts";
import type { ClusterObjects } from "../lookup/view.ts";
import { groupBy, once, remember, sortBy, unique } from "../model/collections.ts";
import { type ChangedObject, namesConstraint } from "../model/report.ts";
import {
  identityOf,
  type KubeObject,
  nameOf,
  namespaceOf,
  refOf,
  type Resource,
  type ResourceRef,
} from "../model/resource.ts";
import { answers, mayHave, type Query } from "../sources/query.ts";
import { loadAll, manifestsOf, type Source } from "../sources/source.ts";
import { differing } from "./touched.ts";

/** An object that is not the same in both versions. */
export interface Difference {
  identity: string;
  before: Match[];
  after: Match[];
  /** The objects that could look it up. */
  queries: Query[];
}

export function changeIn({ before, after }: Difference): ChangedObject["change"] {
  if (after.length === 0) return "removed";
  return before.length === 0 ? "added" : "edited";
}

const latestOf = ({ before, after }: Difference) => ((after.at(-1) ?? before.at(-1)) as Match).resource;

const isOwn = ({ parent, expansion }: Request): boolean => !parent || (expansion !== undefined && isOwn(parent));

/** Whether any object of a match's kind and name, in whatever namespace, is not the same in both versions. */
function differenceTest(now: Match[], before: Match[]): (match: Match) => boolean {
  const keyOf = ({ resource: { object } }: Match) => `${object.kind} ${nameOf(object)}`;
  const [own, earlier] = [groupBy(now, keyOf), groupBy(before, keyOf)];
  const essence = (matches: Match[] = []) =>
    matches.map(({ resource, source }) => [source.id, resource.namespace, resource.object]);
  const same = new Set(
    [...own.keys()].filter((key) => isDeepStrictEqual(essence(own.get(key)), essence(earlier.get(key)))),
  );
  return (match) => !same.has(keyOf(match));
}

export class Differences {
  private readonly dependents: Dependents;
  private readonly denials = new Map<Difference, Violation[]>();
  private readonly undone = new Map<string, Cluster>();

  constructor(
    private readonly cluster: Cluster,
    private readonly head: ClusterObjects<Objects>,
    private readonly base: ClusterObjects<Objects>,
    private readonly changed: ReadonlySet<string>,
    private readonly exemptions: Exemption[],
  ) {
    this.dependents = new Dependents(cluster);
  }

  readonly all = once((): Difference[] => {
    const { now, before } = differing(this.head.seen.sources, this.base.seen.sources, this.changed);
    if (!this.hasOtherObjects(now, before)) return [];
    const query = { kinds: this.dependents.kindsLookedUp() };
    const matchesIn = (sources: Source[]) => {
      const wanted = sources.filter((source) => this.head.options.exhaustive || mayHave(source, query));
      loadAll(wanted);
      return wanted
        .flatMap((source) => manifestsOf(source).map((resource): Match => ({ resource, source })))
        .filter(({ resource }) => answers(resource, query));
    };
    const versions = [matchesIn(now), matchesIn(before)] as const;
    // The identity of a custom object takes a search for its CRD, which an object that is as it was does not need.
    const mayDiffer = this.head.options.exhaustive ? () => true : differenceTest(...versions);
    const byIdentity = (matches: Match[]) =>
      groupBy(matches.filter(mayDiffer), ({ resource }) => this.identityOf(resource));
    const [after, earlier] = [byIdentity(versions[0]), byIdentity(versions[1])];
    const essence = (matches: Match[]) => matches.map(({ resource, source }) => [source.id, resource.object]);
    return unique([...after.keys(), ...earlier.keys()])
      .sort()
      .map((identity) => ({ identity, before: earlier.get(identity) ?? [], after: after.get(identity) ?? [] }))
      .filter((each) => !isDeepStrictEqual(essence(each.before), essence(each.after)))
      .map((each) => ({ ...each, queries: this.queriesFor(each) }));
  });

  /** What the change does to an object of a kind that admission could look up, if anything. */
  changeOf({ kind, namespace, name }: Partial<ResourceRef>): ChangedObject["change"] | undefined {
    return this.changes().get([kind, namespace, name].join("/"));
  }

  /**
   * The violations for which the cluster refuses the object itself, and which the report is sure to show. Those of its
   * Pods do not keep it out.
   */
  denialsOf(difference: Difference): Violation[] {
    const [earlier] = difference.before.map(({ resource }) => resource);
    const isJudged = ({ resource, source }: Match) =>
      !this.head.isExcluded(source.file) && !resource.unknowns?.length && !resource.provisional;
    const counts = ({ action, request, constraint }: Violation) =>
      action === "deny" &&
      isOwn(request) &&
      !this.exemptions.some((each) => !each.constraint || namesConstraint(each.constraint, constraint));
    return remember(this.denials, difference, () =>
      this.cluster
        .admitAll(difference.after.filter(isJudged).map(({ resource }) => ({ ...resource, earlier })))
        .flatMap(({ violations }) => violations.filter(counts)),
    );
  }

  /** The cluster as it would be if the change had left these objects alone. */
  without(some: Difference[], within?: "inventory"): Cluster {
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

  identityOf(resource: Resource): string {
    return identityOf(refOf(this.placed(resource)));
  }

  refOf(difference: Difference): ResourceRef {
    return refOf(this.placed(latestOf(difference)));
  }

  describe(difference: Difference): ChangedObject {
    const { file, line } = latestOf(difference).origin.place([]);
    return { change: changeIn(difference), resource: this.refOf(difference), file, line };
  }

  private readonly changes = once(() => {
    const keyOf = ({ kind, namespace, name }: ResourceRef) => [kind, namespace, name].join("/");
    return new Map(this.all().map((each) => [keyOf(this.refOf(each)), changeIn(each)]));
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
}
