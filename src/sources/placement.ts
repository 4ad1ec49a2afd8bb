import type { Source } from "./source.ts";

/** How a repository's sources are divided among clusters, as one of those sees it. */
export interface Placement {
  /** What controllers deliver, and the files that they read for it, which are not judged as written as well. */
  deliveries?: { sources: Source[]; files: ReadonlySet<string>; read: ReadonlyMap<string, string> };
  /** It is applied to the cluster. */
  holds: (source: Source) => boolean;
  /** It may have the Namespace, CRD or ServiceAccount that an object of the cluster needs. */
  sees: (source: Source) => boolean;
  enforces: (source: Source) => boolean;
  /** The user has said which files the policies are. */
  policiesAsWritten?: boolean;
}

export const EVERYTHING: Placement = { holds: () => true, sees: () => true, enforces: () => true };
