import { differing } from "../change/touched.ts";
import type { CheckOptions } from "../config/types.ts";
import type { Tree } from "../files/tree.ts";
import { RELEASES } from "../gitops/controllers.ts";
import { Deliveries } from "../gitops/follow.ts";
import { unique } from "../model/collections.ts";
import { POLICY_WORDS } from "../policies/find.ts";
import { mayHave, type Query } from "../sources/query.ts";
import { Repository } from "../sources/repository.ts";
import type { Inputs } from "./inputs.ts";

/** One version of the repository, before it is divided among clusters. */
export interface Version {
  repository: Repository;
  deliveries?: Deliveries;
}

export interface Versions {
  head: Version;
  base?: Version;
  /** The one whose policies count. */
  judge: Version;
  /** The addresses that were taken to be this repository's. */
  assumed: string[];
}

/** `own` gives an environment's options from the general ones. */
export function openVersions(inputs: Inputs, own: (general: CheckOptions) => CheckOptions): Versions {
  const { tree, policyTree, options, services } = inputs;
  const open = (version: Tree, general: CheckOptions): Version => {
    // Under the base's policies, a change cannot make fixtures of manifests either.
    const trusted = version === policyTree || version !== tree ? undefined : policyTree;
    const repository = new Repository(version, own(general), services.cache, trusted);
    const deliveries =
      general.gitops === false ? undefined : new Deliveries(repository, services.cache, inputs.base?.tree);
    return { repository, deliveries: deliveries?.isEmpty ? undefined : deliveries };
  };
  const head = open(tree, options);
  const base = inputs.base && open(inputs.base.tree, inputs.base.options);
  const third = policyTree === tree || policyTree === inputs.base?.tree ? undefined : open(policyTree, options);

  // Releases of remote charts are looked at only where a change can reach them, unless their charts are fetched.
  const reached =
    base && (options.remoteCharts ?? "none") === "none"
      ? reachedBy(new Set(inputs.base?.contents.keys()), head, base)
      : undefined;
  for (const version of [head, base, third])
    version?.deliveries?.resume((source) => (reached?.has(source.id) ?? true) || mayHave(source, WITH_POLICIES));
  return {
    head,
    base,
    judge: third ?? (policyTree === tree ? head : (base ?? head)),
    assumed: [...(head.deliveries?.remotes.assumed ?? [])],
  };
}

const WITH_POLICIES: Query = { ...RELEASES, mentions: [POLICY_WORDS] };

/** What a release of a remote chart takes its values, its address and its version from. */
const REFERRED_TO: Query = { kinds: ["ConfigMap", "Secret", "OCIRepository", "HelmRepository"] };

/** The ids of the waiting sources that differ, or that name an object which may differ. */
function reachedBy(files: Set<string>, head: Version, base: Version): Set<string> {
  const waiting = [head, base].flatMap(({ deliveries }) => deliveries?.waiting ?? []);
  if (waiting.length === 0) return new Set();
  const sourcesOf = ({ repository, deliveries }: Version) => [...repository.written(), ...(deliveries?.sources ?? [])];
  const { now, before } = differing(sourcesOf(head), sourcesOf(base), files);
  const changed = [...now, ...before];
  const names = changed
    // Controllers are not taken to read what a chart makes.
    .filter(({ extras, isUnfetched }) => !extras && !isUnfetched)
    .flatMap((source) => source.headers(REFERRED_TO))
    .flatMap(({ name, guess }) => (guess === "missing" ? [] : [name?.includes("$") ? "" : (name ?? "")]));
  const naming = { ...RELEASES, mentions: [unique(names)] };
  const reached = names.length > 0 ? waiting.filter((source) => mayHave(source, naming)) : [];
  return new Set([...changed, ...reached].map(({ id }) => id));
}
