import type { Cache } from "../files/cache.ts";
import type { Tree } from "../files/tree.ts";
import { once, remember } from "../model/collections.ts";
import { collecting, type Problem } from "../model/problem.ts";
import type { Applying, Resource } from "../model/resource.ts";
import { headersOfFile } from "./headers.ts";
import { isForCluster, type Loaded, readManifests } from "./manifests.ts";
import type { HasHeaders, Header, Query } from "./query.ts";
import { mapOverlapping } from "./render/overlap.ts";

/** The objects of a source, and what is known of them without rendering it. */
export interface Contents extends HasHeaders {
  load: () => Loaded;
  /** At least the objects of the wanted headers, from a smaller build. Nothing if they might differ from the whole's. */
  slice?: (query: Query, isWanted: (header: Header) => boolean) => Loaded | undefined;
}

/** What is applied to a cluster as one: a plain file, a kustomization that no other includes, or a chart. */
export interface Source extends Contents {
  /** The manifest, kustomization file or Chart.yaml. */
  file: string;
  /** Tells apart two renderings of one chart; otherwise the file. */
  id: string;
  rendered: boolean;
  /** The `target` of its resources. */
  target?: string;
  /** The files that it is made of. They are not checked on their own. */
  inputs: readonly string[];
  /** The other files that its renderer is given, such as a chart's README. */
  extras?: () => readonly string[];
  /** All that its objects depend on besides those files, such as a release's name, as JSON. It is for comparing two versions, which differ in the `changed` files. */
  settings?: (changed: ReadonlySet<string>) => unknown;
  /** It is checked in place of the excluded overlays that include it. Their policies count, and not its own. */
  standsIn?: boolean;
  /** It is a release of a remote chart that is not fetched, so it has no objects. */
  isUnfetched?: boolean;
  /** For a release of a remote chart: the whole objects that its values spell out. */
  inValues?: () => Resource[];
  /** Set if a GitOps controller applies it. */
  delivery?: Delivery;
}

export interface Delivery {
  /** None if it is not known which. */
  cluster?: string;
  /** The `delivery` of its resources. */
  way: string;
  /** The file of the source that it starts from, which nothing delivered before. */
  root: string;
  applying: Applying;
  /** The files of the objects that deliver it. */
  through: string[];
  /** Files that it would have read, had it been followed. */
  watched?: string[];
}

/** The sources that a renderer found, and the files that they are made of, which are not judged alone. */
export interface Discovery {
  sources: Source[];
  claimed: string[];
}

/** Their renders run side by side. */
export const loadAll = (sources: readonly Pick<Source, "load">[]): Loaded[] =>
  mapOverlapping(sources, (source) => source.load());

export const manifestsOf = (source: Source): Resource[] => source.load().resources.filter(isForCluster);

/** Loads at most once, and turns a failure into the source's problems. */
export const loadOnce = (load: () => Loaded): (() => Loaded) =>
  once(() => {
    const problems: Problem[] = [];
    return collecting(problems, load) ?? { resources: [], problems };
  });

/** A file that a change leaves alone is one text in both versions, and may be delivered many times. */
const manifestsByText = new WeakMap<object, Loaded>();

export function fileSource(tree: Tree, file: string, cache?: Cache): Source {
  const load = loadOnce(() => {
    const text = tree.text(file) ?? { text: "" };
    return remember(manifestsByText, text, () => readManifests(file, text, cache));
  });
  const headers = (query: Query) => headersOfFile(tree, file, load, query);
  return { file, id: file, rendered: false, inputs: [file], load, headers };
}
