// What an object's admission could not look up, as problems.
import type { Miss } from "../lookup/objects.ts";
import { asLookupProblems, explainedBy, isSerious } from "../lookup/problems.ts";
import type { ClusterObjects } from "../lookup/view.ts";
import { hidesObjects, type Problem } from "../model/problem.ts";
import { wasStopped } from "../sources/render/failures.ts";

export interface Unread {
  /** The verdict may be wrong for these. */
  unread: Problem[];
  /** The problems of the sources that only could not be ruled out. */
  doubts: Problem[];
}

/** `sought` has the kind that was sought in each source. */
export function unreadOf(
  sought: ReadonlyMap<Miss, string>,
  ofInventory: Miss[],
  { isExcluded }: ClusterObjects,
): Unread {
  // Excluding a source is the remedy for its faults.
  const counts = ({ source, problems }: Miss) => !isExcluded(source.file) || problems.some(wasStopped);
  const misses = [...sought].filter(([miss]) => counts(miss));
  // A warning of a delivery is for whoever changes that.
  const unseen = ofInventory
    .filter(counts)
    .flatMap(({ source, problems }) => (source.rendered || source.delivery ? problems.filter(hidesObjects) : problems))
    .map((each) => explainedBy(each, "Policies that read the inventory did not see this file.", "inventory"));
  return {
    unread: [...misses.flatMap(([miss, kind]) => asLookupProblems(miss, kind)), ...unseen],
    doubts: misses.flatMap(([miss]) => (isSerious(miss) ? [] : miss.problems.filter(hidesObjects))),
  };
}
