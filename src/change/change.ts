import { isDeepStrictEqual } from "node:util";
import { groupBy, once } from "../model/collections.ts";
import type { Problem } from "../model/problem.ts";
import { identityOf, namespaceOf, refOf, type Resource } from "../model/resource.ts";
import type { Repository } from "../sources/repository.ts";
import { loadAll, manifestsOf, type Source } from "../sources/source.ts";
import { isSameProblem } from "./old-problems.ts";

/** The difference between two versions of a repository, in sources and objects. */
export class Change {
  constructor(
    readonly head: Repository,
    readonly base: Repository,
    private readonly files: Set<string>,
  ) {}

  touches(source: Source): boolean {
    const earlier = this.baseSources().get(source.id);
    const settingsOf = ({ options }: Repository) => [options.helm, options.kubeVersion];
    const isReconfigured = source.rendered && !isDeepStrictEqual(settingsOf(this.head), settingsOf(this.base));
    if (isReconfigured || this.readsChangedFile(source)) return true;
    // What is no longer delivered is not thereby new.
    if (!earlier) return !this.base.isDelivered(source);
    return this.readsChangedFile(earlier) || source.delivery?.recipe() !== earlier.delivery?.recipe();
  }

  /** Whether a source of either version is missing from the other, or is delivered otherwise there. */
  redelivers(source: Source): boolean {
    if (!source.delivery) return this.head.isDelivered(source) !== this.base.isDelivered(source);
    const [now, before] = this.deliveries().map((all) => all.get(source.id)?.delivery);
    return !now || !before || now.recipe() !== before.recipe();
  }

  private readonly deliveries = once(() =>
    [this.head, this.base].map(({ delivered }) => new Map(delivered.map((source) => [source.id, source]))),
  );

  readsChangedFile({ inputs }: Source): boolean {
    return inputs.some((file) => this.files.has(file));
  }

  has(isIt: (file: string) => boolean): boolean {
    return [...this.files].some(isIt);
  }

  /** Every object of a changed file, and every rendered object that differs, is touched. */
  resourcesOf(source: Source): Resource[] {
    if (!this.touches(source))
      return manifestsOf(source).map((resource) => ({ ...resource, earlier: resource, change: "untouched" }));
    const pairs = source.rendered ? this.pair([source], this.earlierVersionOf(source)) : this.plainPairs();
    return manifestsOf(source).map((resource) => {
      const earlier = pairs.get(resource);
      const isSame =
        (source.rendered || !this.readsChangedFile(source)) && isDeepStrictEqual(resource.object, earlier?.object);
      return { ...resource, earlier, change: isSame ? "untouched" : undefined };
    });
  }

  /** The problems of a source that the base had too, if all that the change did to it is seen in its objects regardless. */
  harmlessProblemsOf(id: string): Problem[] {
    const source = this.headSources().get(id);
    if (!source) return [];
    const { resources, problems } = source.load();
    if (problems.length === 0 || !this.touches(source)) return problems;
    const edited = source.inputs.filter((file) => this.files.has(file));
    const isSeen =
      source.rendered &&
      edited.length > 0 &&
      edited.every(
        (file) => resources.some(({ origin }) => origin.file === file) && !problems.some((each) => each.file === file),
      );
    const before = isSeen ? this.earlierVersionOf(source).flatMap((each) => each.load().problems) : [];
    return problems.filter((problem) => before.some((each) => isSameProblem(each, problem)));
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
  private earlierVersionOf({ id, file, delivery }: Source): Source[] {
    const earlier = this.baseSources().get(id);
    return earlier
      ? [earlier]
      : this.replacedSources().filter((each) => each.file === file && (delivery ?? each.delivery));
  }

  /** Plain files are paired all at once, because objects move between them. */
  private readonly plainPairs = once(() => {
    const plain = (sources: Source[]) => sources.filter(({ rendered }) => !rendered);
    return this.pair(plain(this.touchedSources()), plain(this.replacedSources()));
  });

  private pair(now: Source[], before: Source[]): Map<Resource, Resource> {
    loadAll([...now, ...before]);
    const unclaimed: Map<string, Resource[]> = groupBy(before.flatMap(manifestsOf), (each) => this.identityOf(each));
    const resources = now.flatMap(manifestsOf);
    const pairs = new Map<Resource, Resource>();
    // An object stays with its file if it can, so that a copy in another file is new.
    for (const anyFile of [false, true]) {
      for (const resource of resources.filter((each) => !pairs.has(each))) {
        const candidates = unclaimed.get(this.identityOf(resource)) ?? [];
        const index = candidates.findIndex(({ origin }) => anyFile || origin.file === resource.origin.file);
        if (index >= 0) pairs.set(resource, candidates.splice(index, 1)[0] as Resource);
      }
    }
    return pairs;
  }

  private identityOf({ object, namespace }: Resource): string {
    return identityOf({ ...refOf(object), namespace: namespaceOf(object) ?? namespace ?? this.head.options.namespace });
  }
}
