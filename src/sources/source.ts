import type { Cache } from "../files/cache.ts";
import type { Tree } from "../files/tree.ts";
import { once, remember } from "../model/collections.ts";
import { collecting, type Problem } from "../model/problem.ts";
import type { Resource } from "../model/resource.ts";
import { isForCluster, type Loaded, readManifests } from "./manifests.ts";
import { mapOverlapping } from "./render/overlap.ts";

/** What is applied to a cluster as one: a plain file, a kustomization that no other includes, or a chart. */
export interface Source {
  /** The manifest, kustomization file or Chart.yaml. */
  file: string;
  /** Tells apart two renderings of one chart; otherwise the file. */
  id: string;
  rendered: boolean;
  /** The `target` of its resources. */
  target?: string;
  /** Every file on which the resources depend. */
  inputs: readonly string[];
  load: () => Loaded;
  /** The same source in another version of its files, where that can be had. */
  on?: (tree: Tree) => Pick<Source, "load"> | undefined;
  /** It is checked in place of the excluded overlays that include it. Their policies count, and not its own. */
  standsIn?: boolean;
  /** Set if a GitOps controller applies it. */
  delivery?: Delivery;
}

export interface Delivery {
  /** None if it is not known which. */
  cluster?: string;
  /** The `delivery` of its resources. */
  way: string;
  /** The files of the objects that deliver it. */
  through: string[];
  /** What those objects ask for, as far as it may become part of the resources. */
  settings: string;
  /** Files that it would have read, had it been followed. */
  watched?: string[];
  /** All besides the inputs that the resources depend on. */
  recipe: () => string;
}

/** The sources that a renderer found, and the files that they are made of, which are not judged alone. */
export interface Discovery {
  sources: Source[];
  claimed: string[];
}

/** Their renders run side by side. */
export const loadAll = (sources: readonly Pick<Source, "load">[]): Loaded[] =>
  mapOverlapping(sources, (source) => source.load());

export const manifestsOf = (source: Source): Resource[] =>
  source.load().resources.filter(({ object }) => isForCluster(object));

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
  return { file, id: file, rendered: false, inputs: [file], load };
}
