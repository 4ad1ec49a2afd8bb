import type { CheckOptions } from "../config/types.ts";
import type { Tree } from "../files/tree.ts";
import { type Delivered, Deliveries } from "../gitops/follow.ts";
import { mayHaveAppliers } from "../gitops/marks.ts";
import { isDataFile } from "../sources/manifests.ts";
import { Repository } from "../sources/repository.ts";
import type { Source } from "../sources/source.ts";
import type { Inputs } from "./inputs.ts";

/** One version of the repository, before it is divided among clusters. */
export interface Version {
  repository: Repository;
  deliveries?: Delivered;
}

interface Followed extends Version {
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
  const open = (version: Tree, general: CheckOptions): Followed => {
    // Under the base's policies, a change cannot make fixtures of manifests either.
    const trusted = version === policyTree || version !== tree ? undefined : policyTree;
    const written = new Repository(version, own(general), services.cache, trusted);
    const isFollowed =
      general.gitops !== false &&
      version.files().some((file) => isDataFile(file) && version.has(file, mayHaveAppliers));
    if (!isFollowed) return { repository: written };
    const deliveries = new Deliveries(version, written.options, services.cache, written.written(), inputs.base?.tree);
    return { repository: written, deliveries };
  };
  const head = open(tree, options);
  const changed = new Set(inputs.base?.contents.keys());
  // Most changes edit a workload, and the base then need not be followed from its roots.
  const keepsShape = inputs.base && head.deliveries?.keepsShape(inputs.base.tree, changed);
  const followed = inputs.base && !keepsShape ? open(inputs.base.tree, inputs.base.options) : undefined;
  const third = policyTree === tree || policyTree === inputs.base?.tree ? undefined : open(policyTree, options);

  // Releases of remote charts are looked at only where a change can reach them, unless their charts are fetched.
  const wantsAll = !inputs.base || (options.remoteCharts ?? "none") !== "none";
  const reached =
    followed && !wantsAll && (head.deliveries ?? followed.deliveries) ? reachedBy(changed, head, followed) : undefined;
  for (const { deliveries, repository } of [head, followed ?? [], third ?? []].flat()) {
    const isWanted = (source: Source) =>
      wantsAll || reached?.has(source.id) === true || repository.mayHavePolicies(source);
    while (deliveries?.waiting.some(isWanted)) deliveries.resume(isWanted);
  }
  const base =
    followed ??
    (inputs.base && {
      repository: new Repository(inputs.base.tree, own(inputs.base.options), services.cache),
      deliveries: head.deliveries?.in(inputs.base.tree, changed),
    });
  return {
    head,
    base,
    judge: third ?? (policyTree === tree ? head : (base ?? head)),
    assumed: [...(head.deliveries?.remotes.assumed ?? [])],
  };
}

function reachedBy(files: Set<string>, head: Followed, base: Followed): Set<string> {
  const versions = [head, base];
  // A release may take its values or its chart's version from an object in another file, or from a generator's file.
  const borrowed = /(ConfigMap|Secret|OCIRepository|HelmRepository)\b|(configMap|secret)Generator/;
  const names = versions.flatMap(({ repository }) =>
    [
      ...files,
      ...[...repository.written(), ...(head.deliveries?.sources ?? [])]
        .filter(({ inputs }) => inputs.some((file) => files.has(file)))
        .map(({ file }) => file),
    ]
      .map((file) => repository.tree.skim(file))
      .filter((text) => borrowed.test(text))
      .flatMap((text) =>
        [...text.matchAll(/^ {0,4}(?:- )?name: *(?:&\S+ +)?["']?([\w.-]+)/gm)].map(([, name = ""]) => name),
      ),
  );
  const naming =
    names.length > 0
      ? [new RegExp(`name: *["']?(${[...new Set(names)].join("|").replaceAll(".", "\\.")})(?![\\w.-])`)]
      : [];
  const [now, before] = versions.map(
    ({ deliveries }) => new Map(deliveries?.waiting.map((source) => [source.id, source])),
  );
  const isReached = (source: Source, other?: Source) =>
    !other ||
    source.inputs.some((file) => files.has(file)) ||
    source.delivery?.recipe() !== other.delivery?.recipe() ||
    head.repository.mentions(source, ...naming);
  const among = (own = new Map<string, Source>(), others = own) =>
    [...own].filter(([id, source]) => isReached(source, others.get(id))).map(([id]) => id);
  return new Set([...among(now, before), ...among(before, now)]);
}
