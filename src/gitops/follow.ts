import type { CheckOptions } from "../config/types.ts";
import type { Cache } from "../files/cache.ts";
import type { Mark, Tree } from "../files/tree.ts";
import { once, remember, unique } from "../model/collections.ts";
import { pathMatcher } from "../model/globs.ts";
import { LIMITS } from "../model/limits.ts";
import { describeRef, groupOf, refOf, type Resource } from "../model/resource.ts";
import { kustomizationAt } from "../sources/kustomize/layers.ts";
import { isKustomizationFile } from "../sources/kustomize/source.ts";
import { looksLikeManifest } from "../sources/manifests.ts";
import { type Delivery, loadAll, loadOnce, type Source } from "../sources/source.ts";
import { addressesIn, Remotes } from "./addresses.ts";
import { type Applier, type Context, doubt, type Part, type Plan, specOf, unfollowed } from "./applier.ts";
import { IN_CLUSTER } from "./argo/clusters.ts";
import { plannerOf } from "./controllers.ts";
import { kustomizationPart } from "./folders.ts";
import { Holdings } from "./holdings.ts";
import { hasLocalRelease, hasRelease, hasStructure, mayHaveAppliers } from "./marks.ts";
import { rootsAmong } from "./roots.ts";

/** A source that may hold appliers. */
interface Holder {
  source: Source;
  cluster?: string;
  parent?: Applier;
}

/** Which sources of one version of a repository go to which cluster. */
export type Delivered = Pick<Deliveries, "sources" | "files" | "read" | "homes" | "destinations">;

export class Deliveries {
  readonly sources: Source[] = [];
  /** The files of those. */
  readonly files = new Set<string>();
  /** The other files that a controller reads, and for which applier. */
  readonly read = new Map<string, string>();
  /** The cluster of each root, by its file. */
  readonly homes = new Map<string, string | undefined>();
  /** The clusters that an applier names, as opposed to those that a folder stands for. */
  readonly destinations = new Set<string>();
  readonly remotes: Remotes;
  /** What holds only releases of remote charts. Rendering all of it for every change would be slow and show nothing. */
  private deferred: Holder[] = [];
  private readonly holders: Source[] = [];
  private readonly seen = new Set<string>();
  private readonly makers = new Map<Source, { applier: Applier; key?: string }>();
  private readonly holdings: Holdings;
  private readonly context: Context;
  private readonly isExcluded: (file: string) => boolean;

  /** `written` are the sources as they would be judged without GitOps. The addresses in `base` count as known. */
  constructor(tree: Tree, options: CheckOptions, cache: Cache, written: Source[], base?: Tree) {
    const [holdings, remotes] = [(this.holdings = new Holdings(tree)), (this.remotes = new Remotes(tree))];
    this.isExcluded = pathMatcher(options.exclude);
    this.context = {
      tree,
      options,
      cache,
      find: (reference, applier) => holdings.find(reference, applier),
      findAll: (kind, word) => holdings.findAll(kind, word),
      isLocal: (address, folder) => remotes.isLocal(address, folder),
      isKnown: addressesIn(base ?? tree),
      hasBase: base !== undefined,
    };
    const holders = written.filter(
      (source) => !this.isExcluded(source.file) && this.has(source, hasStructure, hasRelease),
    );
    for (const { source, folder } of rootsAmong(tree, holders))
      if (!this.files.has(source.file)) this.follow([{ source: this.asRoot(source, folder), cluster: folder }]);
  }

  get waiting(): Source[] {
    return this.deferred.map(({ source }) => source);
  }

  /** Follows the releases in those of the waiting sources that are wanted. */
  resume(isWanted: (source: Source) => boolean): void {
    const wanted = new Set(this.deferred.filter(({ source }) => isWanted(source)));
    this.deferred = this.deferred.filter((each) => !wanted.has(each));
    this.follow([...wanted], true);
  }

  /** Whether these files, which another version has too, have no say in what is delivered where, here or there. */
  keepsShape(other: Tree, files: ReadonlySet<string>): boolean {
    const isPlain = (text: string) =>
      looksLikeManifest(text) && !mayHaveAppliers(text) && !/kind["']?: *["']?(ConfigMap|Secret|Namespace)/.test(text);
    return (
      [...files].every(
        (file) => !isKustomizationFile(file) && isPlain(other.skim(file)) && isPlain(this.context.tree.skim(file)),
      ) && !this.holders.some(({ inputs }) => inputs.some((file) => files.has(file)))
    );
  }

  /** The deliveries of a version that keeps the shape. Only the appliers that the files reach are asked again. */
  in(other: Tree, files: ReadonlySet<string>): Delivered {
    const plans = new Map<Applier, Plan | undefined>();
    const sources = [...this.makers].map(([source, { applier, key }]) => {
      const { file, id, inputs, delivery } = source;
      if (!delivery || (!inputs.some((each) => files.has(each)) && !key?.includes("unfollowed"))) return source;
      const plan = remember(plans, applier, () =>
        plannerOf(applier.resource)?.({ ...this.context, tree: other }, applier),
      );
      const part = plan?.parts.find((each) => each.file === file && each.key === key);
      return part ? sourceOf(part, id, delivery) : source;
    });
    return { sources, files: this.files, read: this.read, homes: this.homes, destinations: this.destinations };
  }

  /** Level by level, so that an applier finds what its cluster gets from those beside it. */
  private follow(start: Holder[], isResumed = false): void {
    for (let level = start; level.length > 0;) {
      const isDue = (source: Source) =>
        (isResumed && level === start) || this.has(source, hasStructure, hasLocalRelease);
      const due = new Set(level.map(({ source }) => source).filter(isDue));
      loadAll([...due]);
      const appliers = level.flatMap((holder) => {
        const { source, cluster, parent } = holder;
        if (!due.has(source)) {
          if (!this.has(source, hasRelease)) return [];
          this.deferred.push(holder);
          this.holders.push(source);
          return [];
        }
        this.holders.push(source);
        const siblings = source.load().resources;
        return siblings
          .filter((each) => plannerOf(each) && !this.isExcluded(each.origin.file))
          .map((resource) => {
            // A folder stands for a cluster of Flux or Config Sync. Argo CD's are named by their Applications.
            const own = parent || groupOf(resource.object) !== "argoproj.io" ? cluster : undefined;
            if (!parent)
              this.homes.set(source.file, own ?? (groupOf(resource.object) === "argoproj.io" ? IN_CLUSTER : undefined));
            return { resource, cluster: own, siblings, parent };
          });
      });
      level = appliers.flatMap((applier) => this.apply(applier));
    }
  }

  private apply(applier: Applier): Holder[] {
    const { resource, parent } = applier;
    const chain = chainOf(applier);
    const twin = chain
      .slice(0, -1)
      .findLast((each) => each.cluster === applier.cluster && sameAs(each.resource) === sameAs(resource));
    // A root that manages its own folder is the usual way to bootstrap.
    if (twin && (twin === parent || (twin === parent?.parent && resource.object.kind === "ApplicationSet"))) return [];
    const way = chain.map((each) => describeRef(refOf(each.resource.object))).join(" > ");
    const trouble = twin
      ? `it is applied by what it applies: ${way}. Break the cycle.`
      : chain.length > LIMITS.deliveryDepth &&
        `it is more than ${LIMITS.deliveryDepth} levels deep, so it was not followed. Flatten it.`;
    const plan = trouble
      ? { parts: [unfollowed(applier, doubt(applier, [], trouble).problems)] }
      : plannerOf(resource)?.(this.context, applier);
    const { parts = [], destination, claimed = [], made = [] } = plan ?? {};
    const cluster = destination ?? applier.cluster;
    if (destination !== undefined && destination !== applier.cluster) this.destinations.add(destination);
    for (const file of claimed) this.read.set(file, way);
    const settings = JSON.stringify(specOf(applier));
    const delivery = {
      cluster,
      way: cluster === undefined ? way : `${way} to ${cluster}`,
      through: unique(chain.map((each) => each.resource.origin.file)),
      settings,
    };
    const holders = parts.flatMap((part) => {
      // Two ways to one applier are one delivery, and need not be multiplied.
      const own = [resource.origin.file, resource.target, part.file, part.key].join(" ");
      const essence = [cluster, sameAs(resource), own, settings].join(" ");
      if (this.seen.has(essence)) return [];
      this.seen.add(essence);
      this.holdings.add(part, cluster);
      for (const file of part.inputs) this.files.add(file);
      const id = `${delivery.way} ${own}`;
      const on = (tree: Tree) => {
        const again = plannerOf(resource)?.({ ...this.context, tree }, applier)?.parts;
        const twin = again?.find((each) => each.file === part.file && each.key === part.key);
        return twin && sourceOf(twin, id, delivery);
      };
      const source = { ...sourceOf(part, id, delivery), on };
      this.sources.push(source);
      this.makers.set(source, { applier, key: part.key });
      return { source, cluster, parent: applier };
    });
    return [...holders, ...made.flatMap((each) => this.apply({ ...applier, resource: each, parent: applier }))];
  }

  /** A root is built as its controller would, which needs no renderer if it only lists files. */
  private asRoot(source: Source, cluster?: string): Source {
    const own = isKustomizationFile(source.file) ? kustomizationAt(this.context.tree, source.file) : undefined;
    const part = own
      ? kustomizationPart(this.context, own, { fields: {}, origin: own.origin })
      : { ...source, offered: source.rendered ? undefined : source.load };
    this.holdings.add(part, this.has(source, /kustomize\.toolkit\.fluxcd\.io\/v/) ? cluster : undefined);
    return { ...source, load: part.load };
  }

  private has({ inputs }: Source, ...marks: Mark[]): boolean {
    return marks.some((mark) => inputs.some((file) => this.context.tree.has(file, mark)));
  }
}

const chainOf = (applier: Applier): Applier[] => [...(applier.parent ? chainOf(applier.parent) : []), applier];

const sameAs = ({ object }: Resource) => describeRef(refOf(object));

function sourceOf(part: Part, id: string, delivery: Omit<Delivery, "recipe">): Source {
  const { file, rendered, target, inputs } = part;
  const load = loadOnce(() => {
    const { resources, problems } = part.load();
    return { resources: resources.map((each) => ({ ...each, delivery: delivery.way })), problems };
  });
  const recipe = once(() => delivery.settings + JSON.stringify(part.borrowed?.() ?? null));
  return { file, id, rendered, target, inputs, load, delivery: { ...delivery, recipe, watched: part.watched } };
}
