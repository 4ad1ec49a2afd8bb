import { differing } from "../change/touched.ts";
import type { CheckOptions } from "../config/types.ts";
import type { Tree } from "../files/tree.ts";
import { RELEASES } from "../gitops/controllers.ts";
import { Deliveries, type Followed } from "../gitops/follow.ts";
import { once, remember, unique } from "../model/collections.ts";
import { POLICY_WORDS } from "../policies/find.ts";
import { mayHave, type Query } from "../sources/query.ts";
import { Repository } from "../sources/repository.ts";
import type { Source } from "../sources/source.ts";
import type { Inputs } from "./inputs.ts";
import { type Needs, needsOf } from "./needs.ts";

/** One version of the repository, before it is divided among clusters. */
export interface Version {
  repository: Repository;
  deliveries?: Followed;
}

export interface Versions {
  head: Version;
  base?: Version;
  /** The one whose policies count. */
  judge: Version;
  /** The addresses that were taken to be this repository's. */
  assumed: string[];
  /** The change touches no manifest and no policy, so nothing is fetched for it. */
  isIdle: boolean;
  /** Whether the remote part of a source is fetched only if the inventory needs it, or its objects are judged. */
  isSpared: (source: Source) => boolean;
}

/** Environments with the same options share a version, and so do a run and the trials of its fixes. */
const opened = new WeakMap<Tree, Map<string, Version>>();

/** `own` gives an environment's options from the general ones. */
export function openVersions(inputs: Inputs, own: (general: CheckOptions) => CheckOptions): Versions {
  const { tree, policyTree, options, services, fetchers } = inputs;
  let needs: Needs | undefined;
  const open = (version: Tree, general: CheckOptions): Version => {
    // Under the base's policies, a change cannot make fixtures of manifests either.
    const trusted = version === policyTree || version !== tree ? undefined : policyTree;
    const known = remember(opened, version, () => new Map<string, Version>());
    const key = JSON.stringify([{ ...own(general), reviewDeletes: undefined }, trusted !== undefined]);
    return remember(known, key, () => {
      const repository = new Repository(version, own(general), services.cache, trusted, fetchers);
      if (general.gitops === false) return { repository };
      const { edited } = version;
      const similar = edited && !general.exhaustive ? opened.get(edited.from)?.get(key)?.deliveries : undefined;
      const reused = edited && similar instanceof Deliveries ? similar.in(version, edited.files) : undefined;
      if (reused) return { repository, deliveries: reused };
      const deliveries = new Deliveries(repository, services.cache, inputs.base !== undefined);
      // Releases of remote charts are looked at only where a change can reach them, unless their charts are fetched.
      const wantsAll = !inputs.base || fetchers.releaseFetcher !== undefined;
      deliveries.resume((source) => wantsAll || mayHave(source, WITH_POLICIES));
      needs ??= needsOf(inputs, repository, deliveries);
      if (fetchers.releaseFetcher) deliveries.followRemote(needs.isSearched);
      return { repository, deliveries: deliveries.isEmpty ? undefined : deliveries };
    });
  };
  const head = open(tree, options);
  const base = inputs.base && open(inputs.base.tree, inputs.base.options);
  const third = policyTree === tree || policyTree === inputs.base?.tree ? undefined : open(policyTree, options);
  const followed = [head, base].flatMap((each) => (each?.deliveries instanceof Deliveries ? each.deliveries : []));
  const waiting = followed.flatMap((each) => each.waiting);
  if (inputs.base && base && waiting.length > 0) {
    const reached = reachedAmong(waiting, inputs.base.files, head, base);
    for (const deliveries of followed) deliveries.resume(({ id }) => reached.has(id));
  }
  const { isIdle, isSearched } = needs ?? needsOf(inputs, head.repository, head.deliveries);
  const touched = once(() => {
    const { now, before } = differing(sourcesOf(head), base ? sourcesOf(base) : [], inputs.base?.files ?? new Set());
    return new Set([...now, ...before].map(({ id }) => id));
  });
  if (fetchers.releaseFetcher)
    for (const deliveries of followed) deliveries.followRemote((each) => !isSearched(each) && touched().has(each.id));
  return {
    head,
    base,
    isIdle,
    isSpared: (source) => !isSearched(source) && !touched().has(source.id),
    judge: third ?? (policyTree === tree ? head : (base ?? head)),
    assumed: head.deliveries instanceof Deliveries ? [...head.deliveries.remotes.assumed] : [],
  };
}

const sourcesOf = ({ repository, deliveries }: Version) => [...repository.written(), ...(deliveries?.sources ?? [])];

const WITH_POLICIES: Query = { ...RELEASES, mentions: [POLICY_WORDS] };

/** What a release of a remote chart takes its values, its address and its version from. */
const REFERRED_TO: Query = { kinds: ["ConfigMap", "Secret", "OCIRepository", "HelmRepository"] };

/** The ids of the waiting sources that differ, or that name an object which may differ. */
function reachedAmong(waiting: Source[], files: ReadonlySet<string>, head: Version, base: Version): Set<string> {
  const { now, before } = differing(sourcesOf(head), sourcesOf(base), files);
  const changed = [...now, ...before];
  const names = changed
    // Controllers are not taken to read what a chart makes.
    .filter(({ extras, isUnfetched }) => !extras && !isUnfetched)
    .flatMap((source) => source.headers(REFERRED_TO))
    .flatMap(({ name, guess }) =>
      guess === "missing" || guess === "remote" ? [] : [name?.includes("$") ? "" : (name ?? "")],
    );
  const naming = { ...RELEASES, mentions: [unique(names)] };
  const reached = names.length > 0 ? waiting.filter((source) => mayHave(source, naming)) : [];
  return new Set([...changed, ...reached].map(({ id }) => id));
}
