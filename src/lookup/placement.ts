import type { Problem } from "../model/problem.ts";
import type { Source } from "../sources/source.ts";

/** What controllers deliver in one version of a repository. */
export interface Delivered {
  sources: Source[];
  /** The files of those, which are not judged as written as well. */
  files: ReadonlyMap<string, unknown>;
  /** The files that controllers read and do not apply, with the applier for which they do. */
  read: ReadonlyMap<string, string>;
  /** The clusters that an applier names, as opposed to those that a folder stands for. */
  destinations: ReadonlySet<string>;
  problems(): Problem[];
  inForce(): { isRoot(file: string): boolean };
}

/** How a repository's sources are divided among clusters, as one of those sees it. */
export interface Placement {
  deliveries?: Delivered;
  /** It is checked as part of this cluster, and is in its inventory. */
  holds: (source: Source) => boolean;
  /** It may have the Namespace, CRD or ServiceAccount that an object of the cluster needs. */
  sees: (source: Source) => boolean;
  /** Whether the cluster really gets it. Only set where controllers show that. */
  gets?: (source: Source) => boolean;
  enforces: (source: Source) => boolean;
  /** The user has said which files the policies are. */
  policiesAsWritten?: boolean;
}

export const EVERYTHING: Placement = { holds: () => true, sees: () => true, enforces: () => true };
