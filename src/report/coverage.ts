import { groupBy, sortBy, sum, unique } from "../model/collections.ts";
import { type Coverage, STATES } from "../model/coverage.ts";

/** One entry for each file, from those of all environments, threads and shards. */
export function joinCoverage(entries: Coverage[]): Coverage[] {
  const ordered = sortBy(entries, ({ file, state, reason, option }) => [
    file,
    STATES.indexOf(state),
    reason ?? option ?? "",
  ]);
  return [...groupBy(ordered, ({ file }) => file).values()].map(([first, ...others]) => {
    const all = [first, ...others.filter(({ state }) => state === first.state)];
    if (first.state === "input")
      return { ...first, renders: unique(all.flatMap(({ renders = [] }) => renders)).sort() };
    if (first.state !== "checked") return first;
    return {
      ...first,
      objects: sum(all.map(({ objects = 0 }) => objects)),
      constraints: Math.max(...all.map(({ constraints = 0 }) => constraints)),
    };
  });
}

export const countOf = (coverage: Coverage[] | undefined, wanted: Coverage["state"]): number =>
  (coverage ?? []).filter(({ state }) => state === wanted).length;
