import { isDeepStrictEqual } from "node:util";
import type { Match } from "../lookup/objects.ts";
import type { ClusterView } from "../lookup/view.ts";
import { groupBy, once, remember } from "../model/collections.ts";
import { asWarning, hidesObjects, type Problem, problemAt } from "../model/problem.ts";
import { identityOf, namespaceOf, refOf, type Resource } from "../model/resource.ts";
import { isLocalConfig, isToolConfig, LOCAL_CONFIG } from "../sources/manifests.ts";
import { isUnanswered } from "../sources/render/failures.ts";
import { loadAll, manifestsOf, type Source } from "../sources/source.ts";
import { isSameProblem, levelled } from "./old-problems.ts";
import { differs, hasSameSettings, readsAny } from "./touched.ts";

/** The difference between two versions of a repository, in sources and objects. */
export class Change {
  private readonly touched = new Map<Source, boolean>();

  constructor(
    readonly head: ClusterView,
    readonly base: ClusterView,
    readonly files: ReadonlySet<string>,
  ) {}

  touches(source: Source): boolean {
    return remember(this.touched, source, () => {
      const earlier = this.baseSources().get(source.id);
      // A file that a controller stops deploying is checked as it is written again, but the change did not add it.
      if (!earlier && this.base.isDelivered(source)) return readsAny(source, this.files);
      return !earlier || differs(source, earlier, this.files) || !this.follows(source, earlier);
    });
  }

  /** Every object of a changed file, and every rendered object that differs, is touched. */
  resourcesOf(source: Source): Resource[] {
    const isTouched = this.touches(source);
    const isCompared = isTouched || (this.head.options.exhaustive && this.baseSources().has(source.id));
    const pairs =
      isCompared &&
      (source.rendered || !isTouched ? this.pair([source], this.earlierVersionOf(source)) : this.plainPairs());
    return manifestsOf(source).map((resource) => {
      // What the base excluded was never checked, so it counts as new.
      if (this.base.leavesOut(resource)) return resource;
      const earlier = pairs ? pairs.get(resource) : resource;
      const isSame =
        !isCompared ||
        ((source.rendered || !readsAny(source, this.files)) && isDeepStrictEqual(resource.object, earlier?.object));
      // A policy may refuse from one account what it admits from another.
      const [account, before] = [resource.applying?.account, earlier?.applying?.account];
      const keepsAccount = !account || !before || account === before;
      return { ...resource, earlier, change: isSame && keepsAccount ? "untouched" : undefined };
    });
  }

  /** The problems of a source that the base had too, if all that the change did to it is seen in its objects regardless. */
  harmlessProblemsOf(id: string): Problem[] {
    const [source, earlier] = [this.headSources().get(id), this.baseSources().get(id)];
    if (!source) return [];
    const { resources, problems: all } = source.load();
    // A renderer that gave no answer may have hidden what the change does.
    const problems = all.filter((problem) => !isUnanswered(problem));
    if (problems.length === 0 || (!this.touches(source) && !(this.head.options.exhaustive && earlier))) return problems;
    const edited = source.inputs.filter((file) => this.files.has(file));
    const shows = (file: string) =>
      resources.some(({ origin, provisional }) => origin.file === file && !provisional) &&
      !problems.some((each) => each.file === file);
    const isSeen =
      edited.length > 0
        ? source.rendered && edited.every(shows)
        : earlier && !readsAny(earlier, this.files) && hasSameSettings(source, earlier, this.files);
    const before = isSeen ? this.earlierVersionOf(source).flatMap((each) => each.load().problems) : [];
    return problems.filter((problem) => before.some((each) => isSameProblem(each, problem)));
  }

  /** The problems of a source, each at the level that says whether the change brought it. */
  levelled(id: string, problems: Problem[]): Problem[] {
    const source = this.headSources().get(id);
    // With allow-remote, a renderer's refusal may be a download that failed.
    if (!source || !problems.some(hidesObjects) || (source.rendered && this.head.options.allowRemote)) return problems;
    return levelled(problems, loadAll(this.earlierVersionOf(source)));
  }

  /** The changed files of a rendered source that none of its objects is written in. */
  unseenIn(id: string): string[] {
    const source = this.headSources().get(id);
    const edited = source?.rendered ? source.inputs.filter((file) => this.files.has(file)) : [];
    if (!source || edited.length === 0) return [];
    const seen = new Set(source.load().resources.map(({ origin }) => origin.file));
    return edited.filter((file) => !seen.has(file));
  }

  /** Warns of the objects that the change marks as local in a file that no tool is known to apply. */
  newlyLocalIn(source: Source): Problem[] {
    const isLocal = (each: Resource) => isLocalConfig(each) && !isToolConfig(each);
    const marked = source.rendered || source.delivery ? [] : source.load().resources.filter(isLocal);
    if (marked.length === 0 || !this.touches(source)) return [];
    const old = loadAll(this.replacedSources().filter(({ rendered }) => !rendered))
      .flatMap(({ resources }) => resources.filter(isLocal))
      .map((each) => this.identityOf(each));
    const message =
      "This change marks the object as local-config, so it was not checked. Kustomize and kpt leave it out, but kubectl apply sends it. Make sure that nothing applies this file as it is.";
    return marked
      .filter((each) => !old.includes(this.identityOf(each)))
      .map(({ origin }) => ({ ...asWarning(problemAt(origin, LOCAL_CONFIG, message)), cause: message }));
  }

  /** The objects that the change takes out of the cluster. */
  removed(): Map<Source, Resource[]> {
    loadAll([...this.touchedSources(), ...this.replacedSources()]);
    const broken = new Set(
      this.touchedSources()
        .filter((source) => source.load().problems.length > 0)
        .map(({ id }) => id),
    );
    const remaining = new Set(
      this.touchedSources()
        .flatMap(manifestsOf)
        .map((each) => this.identityOf(each)),
    );
    const earlier = this.replacedSources().filter(({ id }) => !broken.has(id));
    const goneFrom = (source: Source) =>
      manifestsOf(source)
        .filter((resource) => !remaining.has(this.identityOf(resource)))
        .map((resource): Resource => ({ ...resource, change: "removed" }));
    return new Map(earlier.map((source) => [source, goneFrom(source)]));
  }

  private readonly headSources = once(() => new Map(this.head.selected().map((source) => [source.id, source])));

  private readonly baseSources = once(() => new Map(this.base.selected().map((source) => [source.id, source])));

  private readonly touchedSources = once(() => this.head.selected().filter((source) => this.touches(source)));

  private readonly replacedSources = once(() => {
    const kept = new Set(
      this.head
        .selected()
        .filter((source) => !this.touches(source))
        .map(({ id }) => id),
    );
    return this.base.selected().filter(({ id }) => !kept.has(id));
  });

  /** A source's id changes with the way by which it is delivered. */
  private earlierVersionOf(source: Source): Source[] {
    const { id, file, delivery } = source;
    const earlier = this.baseSources().get(id);
    return earlier
      ? [earlier]
      : this.replacedSources().filter((each) => each.file === file && (delivery ?? each.delivery));
  }

  /** Where no controller shows what a cluster gets, it is taken to get everything. */
  private wasDeployed(earlier: Source): boolean {
    return this.base.placement.gets?.(earlier) ?? true;
  }

  /** Whether the cluster that a source goes to had the objects of one of the base's. If not, they are created there. */
  private follows(source: Source, earlier: Source): boolean {
    if (!this.head.isDeployed(source) || !source.delivery) return true;
    if (!this.wasDeployed(earlier)) return false;
    if (!earlier.delivery) return true;
    const [now, before] = [this.head.placement.deliveries, this.base.placement.deliveries];
    const [{ cluster, root }, old] = [source.delivery, earlier.delivery];
    // An applier that nothing applied has joined a tree that was there already.
    const isNewlyListed = old.root !== root && before?.inForce().isRoot(root) && now?.files.has(old.root);
    if (isNewlyListed) return false;
    if (cluster === undefined || old.cluster === undefined || cluster === old.cluster) return true;
    // Two folders that never stand side by side are one cluster, which has been renamed.
    const has = (deliveries: typeof now, name: string) =>
      deliveries?.sources.some((each) => each.delivery?.cluster === name);
    return !(now?.destinations.has(cluster) || has(before, cluster) || has(now, old.cluster));
  }

  /** Plain files are paired all at once, because objects move between them. */
  private readonly plainPairs = once(() => {
    const plain = (sources: Source[]) => sources.filter(({ rendered }) => !rendered);
    return this.pair(plain(this.touchedSources()), plain(this.replacedSources()));
  });

  private pair(now: Source[], before: Source[]): Map<Resource, Resource> {
    loadAll([...now, ...before]);
    const withSources = (sources: Source[]) =>
      sources.flatMap((source) => manifestsOf(source).map((resource) => ({ resource, source })));
    const unclaimed: Map<string, Match[]> = groupBy(withSources(before), ({ resource }) => this.identityOf(resource));
    const pairs = new Map<Resource, Resource>();
    // An object stays with its source, or else with its file, if it can, so that a copy in another file is new.
    const likeness = [
      (one: Match, other: Match) =>
        one.source.id === other.source.id && one.resource.origin.file === other.resource.origin.file,
      (one: Match, other: Match) => one.resource.origin.file === other.resource.origin.file,
      () => true,
    ];
    let left = withSources(now);
    for (const isLike of likeness) {
      for (const own of left) {
        const candidates = unclaimed.get(this.identityOf(own.resource)) ?? [];
        const index = candidates.findIndex((each) => isLike(own, each) && this.follows(own.source, each.source));
        if (index >= 0) pairs.set(own.resource, (candidates.splice(index, 1)[0] as Match).resource);
      }
      left = left.filter(({ resource }) => !pairs.has(resource));
    }
    return pairs;
  }

  private identityOf({ object, namespace }: Resource): string {
    return identityOf({ ...refOf(object), namespace: namespaceOf(object) ?? namespace ?? this.head.options.namespace });
  }
}
