import type { Resource } from "../model/resource.ts";
import type { Repository } from "../sources/repository.ts";
import { manifestsOf, type Source } from "../sources/source.ts";
import type { Baseline } from "./baseline.ts";

/**
 * What a run answers for: everything, or what a change touches and what its policies may newly break. Each source
 * gives only those of its resources.
 */
export function selectSources(repository: Repository, baseline?: Baseline): Source[] {
  const kept = (resources: Resource[]) => resources.filter((each) => !repository.leavesOut(each));
  if (!baseline)
    return repository
      .selected()
      .map((source) => ({ ...source, load: () => ({ ...source.load(), resources: kept(manifestsOf(source)) }) }));
  const { change } = baseline;
  const coversUntouched = baseline.policiesChanged();
  const present = repository
    .selected()
    .filter((source) => coversUntouched || change.touches(source))
    .map((source) => ({
      ...source,
      load: () => ({
        resources: kept(change.resourcesOf(source)).filter((each) => coversUntouched || each.change !== "untouched"),
        problems: source.load().problems,
      }),
    }));
  const removed = repository.options.reviewDeletes ? [...change.removed()] : [];
  return [
    ...present,
    ...removed.map(([source, resources]) => ({ ...source, load: () => ({ resources, problems: [] }) })),
  ];
}
