// Which sources an environment holds, and whose policies it enforces.
import type { CheckOptions } from "../config/types.ts";
import { clusterOf } from "../gitops/clusters.ts";
import { EVERYTHING, type Placement } from "../lookup/placement.ts";
import { once } from "../model/collections.ts";
import { pathMatcher } from "../model/globs.ts";
import type { Source } from "../sources/source.ts";
import type { Version } from "./versions.ts";

/** As a cluster that GitOps shows sees the version. With no name, it is what goes to none of `clusters`. */
export function inCluster({ deliveries }: Version, name: string | undefined, clusters: string[]): Placement {
  if (!deliveries) return EVERYTHING;
  const home = (source: Source) => clusterOf(source, deliveries, clusters);
  const sees = (source: Source) => name === undefined || (home(source) ?? name) === name;
  // A change that adds a cluster is judged by all the policies of its base.
  const isKnown = deliveries.sources.some((source) => home(source) === name);
  const inForce = deliveries.inForce();
  return {
    deliveries,
    holds: (source) => home(source) === name,
    sees,
    gets: inForce.isKnown ? (source) => inForce.has(source, name) : undefined,
    enforces: (source) => !isKnown || sees(source),
  };
}

/** As the only cluster sees the version, which also has the `others`. */
export function inOnlyCluster(version: Version, others: string[]): Placement {
  const all = inCluster(version, undefined, others);
  return { ...all, sees: all.holds, enforces: all.holds };
}

/** As an entry of `environments` sees the version. With no name, it is what no entry lists. */
export function inEnvironment({ deliveries }: Version, name: string | undefined, general: CheckOptions): Placement {
  const entries = general.environments.map((each) => ({ ...each, lists: pathMatcher(each.paths) }));
  const isInventory = pathMatcher(entries.flatMap(({ inventory = [] }) => inventory));
  const own = entries.find((each) => each.name === name);
  // Its own file decides first, and then those that deliver it, from the innermost.
  const owners = ({ file, delivery }: Source) =>
    [file, ...(delivery?.through.toReversed() ?? [])].reduce(
      (left, each) => {
        const listing = (left.length > 0 ? left : entries).filter(({ lists }) => lists(each));
        return listing.length > 0 ? listing : left;
      },
      entries.slice(0, 0),
    );
  const holds = (source: Source) =>
    own ? owners(source).includes(own) : owners(source).length === 0 && !isInventory(source.file);
  const clusters = once(() => new Set(deliveries?.sources.filter(holds).map(({ delivery }) => delivery?.cluster)));
  const enforces = ({ delivery }: Source) =>
    delivery?.cluster === undefined ||
    clusters().size === 0 ||
    clusters().has(undefined) ||
    clusters().has(delivery.cluster);
  return {
    deliveries,
    holds,
    sees: holds,
    enforces,
    policiesAsWritten: own?.policies !== undefined,
  };
}
