// Finding a few objects of the cluster without rendering more than the answer depends on.
import type { Tree } from "../files/tree.ts";
import { remember } from "../model/collections.ts";
import { isError } from "../model/problem.ts";
import { kustomizationAt } from "./kustomize/layers.ts";
import { isSelfContained, Slice, type Wanted } from "./kustomize/slice.ts";
import { isKustomizationFile } from "./kustomize/source.ts";
import type { Loaded } from "./manifests.ts";
import type { Source } from "./source.ts";

export interface Search {
  kinds: readonly string[];
  /** What the object's own file has. */
  marks?: RegExp[];
  namespace?: string;
  /** Whether the caller tells of what could not be rendered. */
  wantsProblems?: boolean;
}

const NOTHING: Loaded = { resources: [], problems: [] };
// Past this, one build of the whole is cheaper.
const MOST_SLICES = 4;

const slices = new WeakMap<Source, Map<string, Loaded>>();

/** The pattern that finds just this text. */
export const literal = (text: string): string => text.replace(/\W/g, "\\$&");

export const declaring = (kinds: string): RegExp =>
  new RegExp(`\\bkind\\\\?["']?\\s*:\\s*\\\\?["']?(?:${kinds})(?:List)?\\b`);

/** At least the source's objects that fit the search. `isDue` says that the run renders all of the source anyway. */
export function searched(tree: Tree, source: Source, search: Search, isDue: boolean): Loaded {
  const { kinds, marks = [], namespace, wantsProblems } = search;
  const root = source.on && isKustomizationFile(source.file) ? kustomizationAt(tree, source.file) : undefined;
  const known = remember(slices, source, () => new Map<string, Loaded>());
  const key = JSON.stringify([kinds, marks.map(String), namespace, wantsProblems]);
  const isSpent = known.size >= MOST_SLICES && !known.has(key) && !wantsProblems;
  if (!root || isSpent || kinds.some((kind) => kind === "ConfigMap" || kind === "Secret")) return source.load();
  // A controller may set the namespace or a prefix, patch, or add a Namespace.
  const settings = source.delivery?.settings ?? "";
  const wanted: Wanted = {
    kinds,
    marks: [declaring(kinds.join("|")), ...marks],
    namespace: /targetNamespace|"kustomize":\{[^}]*"namespace"/.test(settings) ? undefined : namespace,
    keepsObstacles: wantsProblems,
  };
  if (known.has(key)) return known.get(key) ?? NOTHING;
  const slice = new Slice(tree, root, wanted);
  const isAltered =
    /"components"/.test(settings) || (/"name(Prefix|Suffix)"/.test(settings) && !isSelfContained(wanted));
  if (isAltered || (slice.hasObjects && (isDue || !slice.isExact))) return source.load();
  if (slice.isEmpty && !settings.includes("CreateNamespace")) return NOTHING;
  return remember(known, key, () => {
    const loaded = source.on?.(slice.tree())?.load();
    const hasFailed = !loaded || (slice.hasObjects && loaded.resources.length === 0 && loaded.problems.some(isError));
    return hasFailed ? source.load() : loaded;
  });
}
