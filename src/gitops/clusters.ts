import { unique } from "../model/collections.ts";
import type { Source } from "../sources/source.ts";
import type { Followed } from "./follow.ts";

/**
 * The clusters that are judged apart. Any folder with a Kustomization that nothing applies would be one, so a folder
 * counts if it is laid out like a cluster's, or, where none is, if it gets policies.
 */
export function clustersOf({ sources, destinations }: Followed, hasPolicies: (source: Source) => boolean): string[] {
  const all = unique(sources.flatMap(({ delivery }) => delivery?.cluster ?? []));
  const folders = all.filter((name) => !destinations.has(name));
  const bootstrapped = new Set(
    sources.filter(({ file }) => file.includes("/flux-system/")).map(({ delivery }) => delivery?.cluster),
  );
  const plain = folders.filter((folder) => /(^|\/)clusters?\//.test(folder) || bootstrapped.has(folder));
  const governed = () => unique(sources.filter(hasPolicies).map(({ delivery }) => delivery?.cluster));
  const counted =
    plain.length > 0 || folders.length === 0 ? plain : governed().filter((name) => folders.includes(name ?? ""));
  return all.filter((name) => destinations.has(name) || counted.includes(name)).sort();
}

/** The cluster that a source goes to, if it is one of these. A root is applied by hand where its controller runs. */
export function clusterOf(source: Source, { homes }: Followed, clusters: string[]): string | undefined {
  const name = source.delivery ? source.delivery.cluster : homes.get(source.file);
  return name !== undefined && clusters.includes(name) ? name : undefined;
}
