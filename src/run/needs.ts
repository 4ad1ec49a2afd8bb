// How much of what the repository takes from elsewhere a run has to fetch, besides what the change touches.
import type { Followed } from "../gitops/follow.ts";
import { pathMatcher } from "../model/globs.ts";
import { isKustomizationFile } from "../sources/kustomize/source.ts";
import { isDataFile, looksLikeManifest } from "../sources/manifests.ts";
import type { Repository } from "../sources/repository.ts";
import type { Source } from "../sources/source.ts";
import type { Inputs } from "./inputs.ts";

export interface Needs {
  /** The change touches no manifest and no policy. */
  isIdle: boolean;
  /** Whether policies are sought in the source. Any chart may have some, so it has to be fetched for that. */
  isSearched: (source: Source) => boolean;
}

/** `repository` and `deliveries` are those of the version that is checked. */
export function needsOf(
  { base, tree, options, fetchers }: Inputs,
  repository: Repository,
  deliveries?: Followed,
): Needs {
  if (!base || options.exhaustive || !fetchers.releaseFetcher) return { isIdle: false, isSearched: () => true };
  const sources = [...repository.written(), ...repository.writtenForPolicies(), ...(deliveries?.sources ?? [])];
  const isRead = (file: string) =>
    deliveries?.read.has(file) === true ||
    sources.some(({ rendered, inputs, extras }) => rendered && (inputs.includes(file) || extras?.().includes(file)));
  const mayMatter = (file: string) =>
    /\.rego$|(^|\/)\.(gatelint\.|sourceignore)/i.test(file) ||
    file === options.config ||
    isKustomizationFile(file) ||
    // Whatever read a file that is gone does not name it any more.
    (!tree.kindOf(file) && !file.endsWith(".md")) ||
    (isDataFile(file) && [tree, base.tree].some((each) => looksLikeManifest(each.skim(file)))) ||
    isRead(file);
  const isIdle = ![...base.files].some(mayMatter);
  const { policies } = repository.options;
  const isPolicy = pathMatcher(policies);
  return {
    isIdle,
    isSearched: ({ file, inputs }) => !isIdle && (policies.length === 0 || [file, ...inputs].some(isPolicy)),
  };
}
