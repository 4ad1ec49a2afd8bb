// What a run answers for. Each source that these give has only those of its resources.
import { hearsOfDeletions } from "../admission/reach.ts";
import type { ClusterView } from "../lookup/view.ts";
import { lifecycleOf } from "../model/lifecycle.ts";
import { ignoringFailure, type Problem } from "../model/problem.ts";
import type { Resource } from "../model/resource.ts";
import { answers, fetchedHeaders, type Header } from "../sources/query.ts";
import { isUnanswered, wasStopped } from "../sources/render/failures.ts";
import { mapOverlapping } from "../sources/render/overlap.ts";
import { manifestsOf, type Source } from "../sources/source.ts";
import type { Baseline } from "./baseline.ts";

/** Whether a source of either version is among those that one cluster of the run judges. */
export type Belongs = (view: ClusterView, source: Source) => boolean;

const giving = (
  view: ClusterView,
  source: Source,
  resources: () => Resource[],
  problems = () => source.load().problems,
): Source => ({
  ...source,
  load: () => ({ resources: resources().filter((each) => !view.leavesOut(each)), problems: problems() }),
});

/** Everything, or what a change touches. A change of the policies or of what is exempt may break any object. */
export function selectSources(view: ClusterView, belongs: Belongs, baseline?: Baseline): Source[] {
  const all = view.selected().filter((source) => belongs(view, source));
  if (!baseline) return all.map((source) => giving(view, source, () => manifestsOf(source)));
  const { change } = baseline;
  const reachesAll = baseline.reachesAll();
  const present = all
    .filter((source) => change.touches(source) || (reachesAll && !source.isUnfetched))
    .map((source) =>
      giving(
        view,
        source,
        () => change.resourcesOf(source).filter((each) => reachesAll || each.change !== "untouched"),
        () => [...source.load().problems, ...change.newlyLocalIn(source)],
      ),
    );
  const { reviewDeletes } = view.options;
  const removed = reviewDeletes || hearsOfDeletions(baseline.cluster.policies) ? [...change.removed()] : [];
  const isDeleted = (each: Resource) => reviewDeletes || lifecycleOf(each).pruned !== "never";
  return [
    ...present,
    ...removed
      .filter(([source]) => belongs(change.base, source))
      .map(([source, resources]) => ({
        ...source,
        load: () => ({ resources: resources.filter(isDeleted), problems: [] }),
      })),
  ];
}

/** The untouched objects whose admission could look up something that the change adds, edits or removes. */
export function selectDependents(view: ClusterView, belongs: Belongs, baseline?: Baseline): Source[] {
  if (!baseline || baseline.reachesAll()) return [];
  const { change, impact } = baseline;
  const { exhaustive = false } = view.options;
  const headersOf = (source: Source) =>
    source.isUnfetched ? [] : impact.queries().flatMap((query) => fetchedHeaders(source, query));
  const own = view.selected().filter((source) => belongs(view, source));
  // The queries take renders of their own, which must not be cut short.
  if (own.length > 0) impact.queries();
  return mapOverlapping(own, (source): Source[] => {
    const headers = headersOf(source);
    if (headers.length === 0 && !exhaustive) return [];
    const isTouched = change.touches(source);
    const oldProblems = isTouched ? undefined : partsLeftOut(source, headers);
    const mayDepend = headers.length > 0 && !oldProblems;
    // If an exhaustive run finds an object or a problem that differs in a source that is not touched, it reports that.
    const isJudged = (each: Resource) =>
      each.change === "untouched" ? exhaustive || impact.queries().some((query) => answers(each, query)) : !isTouched;
    const problems = () => {
      const old = isTouched || mayDepend ? [] : change.harmlessProblemsOf(source.id);
      const all = isTouched ? [] : source.load().problems;
      return all.filter((each) => !old.includes(each) && (mayDepend || !isUnanswered(each) || wasStopped(each)));
    };
    const judged = giving(view, source, () => change.resourcesOf(source).filter(isJudged), problems);
    const loaded = mayDepend || exhaustive ? judged.load : () => ({ resources: [], problems: [] });
    return [{ ...source, load: () => ({ ...loaded(), oldProblems }) }];
  }).flat();
}

/** If only the parts of a kustomization that cannot be built may fit, their problems. These take no render to tell. */
function partsLeftOut(source: Source, fitting: Header[]): Problem[] | undefined {
  if (fitting.length === 0 || fitting.some(({ guess }) => guess !== "missing")) return undefined;
  return ignoringFailure(() => source.slice?.({ kinds: [] }, () => false))?.problems;
}
