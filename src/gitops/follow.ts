import type { Cache } from "../files/cache.ts";
import type { Tree } from "../files/tree.ts";
import { hasFailed } from "../lookup/objects.ts";
import { explainedBy } from "../lookup/problems.ts";
import { remember, unique } from "../model/collections.ts";
import { digestOf } from "../model/digest.ts";
import { LIMITS } from "../model/limits.ts";
import { hidesObjects, type Problem } from "../model/problem.ts";
import { describeRef, groupOf, refOf, type Resource } from "../model/resource.ts";
import { kustomizationAt } from "../sources/kustomize/layers.ts";
import { isKustomizationFile } from "../sources/kustomize/source.ts";
import { declares, fetchedHeaders, hasRemotePart, type Query } from "../sources/query.ts";
import { mapOverlapping } from "../sources/render/overlap.ts";
import type { Repository } from "../sources/repository.ts";
import { loadAll, type Source } from "../sources/source.ts";
import { Remotes } from "./addresses.ts";
import { type Applier, type Context, doubt, type Part, type Plan, specOf, unfollowed } from "./applier.ts";
import { IN_CLUSTER } from "./argo/clusters.ts";
import { applyingOf, LOCAL_RELEASES, plannerOf, RELEASES, STRUCTURE } from "./controllers.ts";
import { sourceOf } from "./delivered.ts";
import { unfollowedFields } from "./fields/unfollowed.ts";
import { sourcesOf } from "./flux/sources.ts";
import { kustomizationPart } from "./folders.ts";
import { InForce } from "./in-force.ts";
import { Lookups } from "./lookups.ts";
import { References } from "./references.ts";
import { type Root, rootsAmong } from "./roots.ts";
import { isInertEdit, mayShape } from "./shape.ts";

/** A source that may hold appliers. */
interface Holder {
  source: Source;
  /** The file of the root that it is, or comes from. */
  root: string;
  cluster?: string;
  parent?: Applier;
}

const FLUX_KUSTOMIZATIONS: Query = { kinds: ["Kustomization"], apiVersion: /kustomize\.toolkit\.fluxcd\.io/ };

const hasDeclared = (source: Source) => declares(source, STRUCTURE) || declares(source, LOCAL_RELEASES);

/** Only rendering can show whether it has appliers. */
const isOpaque = (source: Source) => source.headers(STRUCTURE).some(({ guess }) => guess === "computed");

/** Which sources of one version of a repository go to which cluster. */
export type Followed = Pick<
  Deliveries,
  "sources" | "files" | "read" | "homes" | "destinations" | "problems" | "inForce"
>;

export class Deliveries {
  readonly sources: Source[] = [];
  /** The files of those, each with the clusters that get it. */
  readonly files = new Map<string, Set<string | undefined>>();
  /** The other files that a controller reads, and for which applier. */
  readonly read = new Map<string, string>();
  /** The cluster of each root, by its file. */
  readonly homes = new Map<string, string | undefined>();
  /** The clusters that an applier names, as opposed to those that a folder stands for. */
  readonly destinations = new Set<string>();
  readonly remotes: Remotes;
  private readonly roots: Root[] = [];
  /** What has no appliers by its headers, or only releases of remote charts. */
  private skipped: Holder[] = [];
  private readonly failed: Holder[] = [];
  /** For each source, how to get all of its applier's from other files. */
  private readonly planners = new Map<Source, (tree: Tree) => Source[]>();
  private readonly seen = new Set<string>();
  private readonly references: References;
  private readonly context: Omit<Context, "find" | "findAll" | "secrets">;

  constructor(
    private readonly repository: Repository,
    cache: Cache,
    hasBase: boolean,
  ) {
    const { tree, options } = repository;
    const gets = (file: string, { cluster }: Applier) => this.inForce().gets(file, cluster);
    const [references, remotes] = [new References(repository, gets), new Remotes(tree)];
    [this.references, this.remotes] = [references, remotes];
    this.context = {
      tree,
      options,
      cache,
      gets,
      declares: (reference, applier) => references.declares(reference, applier),
      memo: (make) => {
        const known = new Map<number, ReturnType<typeof make>>();
        return () => remember(known, references.size, make);
      },
      isLocal: (address, folder) => remotes.isLocal(address, folder),
      hasBase,
      ...repository.fetchers,
    };
    const written = repository.written().filter(({ file }) => !repository.isExcluded(file));
    const declaring = new Set(written.filter((source) => declares(source, STRUCTURE) || declares(source, RELEASES)));
    this.followRoots([...declaring]);
    // These are rendered last, when the values that they take from other deliveries are known.
    this.resume((source) => options.exhaustive || hasDeclared(source) || isOpaque(source), false);
    const others = written.filter(
      (each) => !declaring.has(each) && !this.files.has(each.file) && (options.exhaustive || isOpaque(each)),
    );
    loadAll(others);
    this.followRoots(
      others.filter((source) => source.load().resources.some(plannerOf)),
      true,
    );
  }

  /** Whether the version has any applier. */
  get isEmpty(): boolean {
    return this.roots.length === 0;
  }

  /** The sources with releases of remote charts. Rendering all of them for every change would be slow and show nothing. */
  get waiting(): Source[] {
    return this.skipped.map(({ source }) => source).filter((source) => declares(source, RELEASES));
  }

  /** Follows the skipped sources that are wanted, and those that they lead to. */
  resume(isWanted: (source: Source) => boolean, onlyWaiting = true): void {
    const asked = new Set<Holder>();
    for (;;) {
      const fresh = this.skipped.filter((each) => !asked.has(each));
      for (const holder of fresh) asked.add(holder);
      const wanted = new Set(
        fresh.filter(({ source }) => (!onlyWaiting || declares(source, RELEASES)) && isWanted(source)),
      );
      if (wanted.size === 0) return;
      this.skipped = this.skipped.filter((each) => !wanted.has(each));
      this.follow([...wanted], true);
    }
  }

  /** Fetches what the wanted sources take from elsewhere, and follows the appliers in that. */
  followRemote(isWanted: (source: Source) => boolean): void {
    const asked = new Set<Source>();
    const mayApply = (source: Source) =>
      [STRUCTURE, RELEASES].some((query) => fetchedHeaders(source, query).some(({ guess }) => guess !== "missing"));
    for (;;) {
      const written = this.repository
        .written()
        .filter(({ file }) => !this.files.has(file) && !this.homes.has(file) && !this.repository.isExcluded(file));
      const fresh = [...this.skipped.map(({ source }) => source), ...written].filter((each) => !asked.has(each));
      for (const source of fresh) asked.add(source);
      const remote = fresh.filter((source) => hasRemotePart(source) && isWanted(source));
      const holders = new Set(mapOverlapping(remote, (source) => (mayApply(source) ? [source] : [])).flat());
      if (holders.size === 0) return;
      loadAll([...holders]);
      this.resume((source) => holders.has(source), false);
      this.followRoots(
        written.filter((each) => holders.has(each) && each.load().resources.some(plannerOf)),
        true,
      );
      this.resume(() => true);
    }
  }

  /** The sources that name appliers and could not be read. What those deliver is checked as if nothing did. */
  problems(): Problem[] {
    const consequence = "The GitOps objects in this were not followed, so what they deliver was checked without them.";
    return this.failed
      .filter(
        ({ source, parent }) => (parent ?? !this.files.has(source.file)) && !this.repository.isExcluded(source.file),
      )
      .flatMap(({ source }) => source.load().problems.filter(hidesObjects))
      .map((problem) => explainedBy(problem, consequence));
  }

  /** The deliveries of a version that only edits some files, if those have no say in what is delivered where. */
  in(other: Tree, files: ReadonlySet<string>): Followed | undefined {
    const isReached = ({ inputs, extras, delivery }: Source) =>
      [inputs, extras?.() ?? [], delivery?.watched ?? []].some((each) => each.some((file) => files.has(file)));
    const reached = [...this.repository.written(), ...this.sources].filter(isReached);
    const keepsShape =
      [...files].every((file) => !this.read.has(file) && isInertEdit(this.context.tree, other, file)) &&
      !reached.some(mayShape);
    if (!keepsShape) return undefined;
    const planners = unique(reached.flatMap((source) => this.planners.get(source) ?? []));
    const edited = new Map(planners.flatMap((again) => again(other)).map((source) => [source.id, source]));
    return {
      ...{ files: this.files, read: this.read, homes: this.homes, destinations: this.destinations },
      sources: this.sources.map((source) => edited.get(source.id) ?? source),
      problems: () => this.problems(),
      inForce: () => this.inForce(),
    };
  }

  private judged?: { size: number; inForce: InForce };

  inForce(): InForce {
    const size = this.sources.length + this.roots.length;
    if (this.judged?.size !== size) this.judged = { size, inForce: new InForce(this.roots, this) };
    return this.judged.inForce;
  }

  private followRoots(sources: Source[], areRendered = false): void {
    for (const root of rootsAmong(this.repository.tree, sources)) {
      const { source, folder } = root;
      if (this.files.has(source.file)) continue;
      this.roots.push(root);
      this.homes.set(source.file, folder);
      this.follow([{ source: this.asRoot(source, folder), root: source.file, cluster: folder }], areRendered);
    }
  }

  /** Level by level, so that an applier finds what its cluster gets from those beside it. */
  private follow(start: Holder[], isStartWanted: boolean): void {
    for (let level = start; level.length > 0;) {
      const wanted = new Set(level.filter(({ source }) => (isStartWanted && level === start) || hasDeclared(source)));
      for (const holder of level) if (!wanted.has(holder)) this.skipped.push(holder);
      loadAll([...wanted].map(({ source }) => source));
      const appliers = [...wanted].flatMap((holder) => this.appliersIn(holder).map((applier) => ({ applier, holder })));
      level = appliers.flatMap(({ applier, holder }) => this.apply(applier, holder.root));
    }
  }

  private appliersIn(holder: Holder): Applier[] {
    const { source, cluster, parent } = holder;
    if (hasFailed(source, source.load()) && hasDeclared(source)) this.failed.push(holder);
    const siblings = source.load().resources;
    return siblings
      .filter((each) => plannerOf(each) && !this.repository.isExcluded(each.origin.file))
      .map((resource) => {
        // A folder stands for a cluster of Flux or Config Sync. Argo CD's are named by their Applications.
        const isArgos = !parent && groupOf(resource.object) === "argoproj.io";
        if (isArgos) this.homes.set(source.file, IN_CLUSTER);
        return { resource, cluster: isArgos ? undefined : cluster, siblings, parent };
      });
  }

  private apply(applier: Applier, root: string): Holder[] {
    const { resource, parent } = applier;
    const chain = chainOf(applier);
    const twin = chain
      .slice(0, -1)
      .findLast((each) => each.cluster === applier.cluster && sameAs(each.resource) === sameAs(resource));
    // A root that manages its own folder is the usual way to bootstrap.
    if (twin && (twin === parent || (twin === parent?.parent && resource.object.kind === "ApplicationSet"))) return [];
    const way = chain
      .map((each) => describeRef(refOf(each.resource.object)) + (each.valuesFile ? ` with ${each.valuesFile}` : ""))
      .join(" > ");
    const trouble = twin
      ? `it is applied by what it applies: ${way}. Break the cycle.`
      : chain.length > LIMITS.deliveryDepth &&
        `it is more than ${LIMITS.deliveryDepth} levels deep, so it was not followed. Flatten it.`;
    const lookups = new Lookups(this.references, applier, this.context.cache);
    const planIn = (tree: Tree): Plan | undefined => {
      const context: Context = { ...this.context, ...lookups.context, tree };
      if (trouble) return { parts: [unfollowed(applier, doubt(applier, [], trouble).problems)] };
      const plan = plannerOf(resource)?.(context, applier);
      return plan && { ...plan, parts: [...plan.parts, ...aboutFields(context, applier)] };
    };
    const plan = planIn(this.context.tree);
    const { parts = [], destination, account, claimed = [], made = [] } = plan ?? {};
    const cluster = destination ?? applier.cluster;
    if (destination !== undefined && destination !== applier.cluster) this.destinations.add(destination);
    for (const file of claimed) this.read.set(file, way);
    const spec = digestOf(specOf(applier));
    const delivery = {
      cluster,
      root,
      applying: { ...applyingOf(resource), account },
      way: cluster === undefined ? way : `${way} to ${cluster}`,
      through: unique(chain.map((each) => each.resource.origin.file)),
    };
    const ownOf = (part: Part) => [resource.origin.file, resource.target, part.file, part.key].join(" ");
    const delivered = (part: Part) => sourceOf(part, `${delivery.way} ${ownOf(part)}`, delivery, spec, lookups);
    const again = (tree: Tree) => (planIn(tree)?.parts ?? []).map(delivered);
    const holders = parts.flatMap((part) => {
      // Two ways to one applier are one delivery, and need not be multiplied.
      const essence = [cluster, sameAs(resource), ownOf(part), spec].join(" ");
      if (this.seen.has(essence)) return [];
      this.seen.add(essence);
      this.references.add(part, cluster);
      for (const file of part.inputs) remember(this.files, file, () => new Set<string | undefined>()).add(cluster);
      const source = delivered(part);
      this.planners.set(source, again);
      this.sources.push(source);
      return { source, root, cluster, parent: part.valuesFile ? { ...applier, valuesFile: part.valuesFile } : applier };
    });
    return [...holders, ...made.flatMap((each) => this.apply({ ...applier, resource: each, parent: applier }, root))];
  }

  /** A root is built as its controller would, which needs no renderer if it only lists files. */
  private asRoot(source: Source, cluster?: string): Source {
    const own = isKustomizationFile(source.file) ? kustomizationAt(this.context.tree, source.file) : undefined;
    const part = own
      ? kustomizationPart(this.context, own, { fields: {}, origin: own.origin })
      : { ...source, offered: source.rendered ? undefined : source };
    this.references.add(part, declares(source, FLUX_KUSTOMIZATIONS) ? cluster : undefined);
    return { ...source, load: part.load };
  }
}

/** A warning for each field that is not followed, of the applier and of the sources that it names. */
function aboutFields(context: Context, applier: Applier): Part[] {
  const problems = [applier.resource, ...sourcesOf(context, applier)].flatMap((resource) =>
    unfollowedFields({ ...applier, resource }),
  );
  return problems.length > 0 ? [unfollowed(applier, problems, "fields")] : [];
}

const chainOf = (applier: Applier): Applier[] => [...(applier.parent ? chainOf(applier.parent) : []), applier];

const sameAs = ({ object }: Resource) => describeRef(refOf(object));
