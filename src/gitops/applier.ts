import type { CheckOptions } from "../config/types.ts";
import type { Cache } from "../files/cache.ts";
import type { Tree } from "../files/tree.ts";
import { digestOf } from "../model/digest.ts";
import type { FieldPath } from "../model/field-path.ts";
import { asObject, type JsonObject } from "../model/json.ts";
import { asWarning, collecting, type Problem, problemAt, ProblemError } from "../model/problem.ts";
import { nameOf, namespaceOf, type Resource } from "../model/resource.ts";
import type { Loaded } from "../sources/manifests.ts";
import type { Source } from "../sources/source.ts";

/** An object that has a controller apply others: a Kustomization, a HelmRelease, an Application, a RootSync. */
export interface Applier {
  resource: Resource;
  /** The cluster that it is in itself. */
  cluster?: string;
  /** What was applied together with it. */
  siblings: Resource[];
  parent?: Applier;
}

/** One source that an applier has applied, with what is done to it on the way. */
export interface Part extends Pick<Source, "file" | "rendered" | "target" | "inputs" | "load"> {
  /** Tells apart two parts of one applier that have one file. */
  key?: string;
  /** Files that it would have read, had it been followed. */
  watched?: string[];
  /** What it takes from other objects, such as variables. */
  borrowed?: () => unknown;
  /** Its objects as other appliers read them. A chart has none: finding a ConfigMap must not render every release. */
  offered?: () => Loaded;
}

/** What an applier asks for. */
export interface Plan {
  parts: Part[];
  /** If that is not its own cluster. */
  destination?: string;
  /** Files that the controller reads and does not apply. */
  claimed?: string[];
  /** The appliers that it makes. */
  made?: Resource[];
}

export interface Reference {
  kind: string;
  name: string;
  namespace?: string;
}

export interface Context {
  tree: Tree;
  options: CheckOptions;
  cache: Cache;
  /** A change is checked, whose author is told of each of its releases. */
  hasBase: boolean;
  /** The object as the applier's controller would find it in the cluster. */
  find(reference: Reference, applier: Applier): Resource | undefined;
  /** The objects of a kind whose text has the word. */
  findAll(kind: string, word: string): Resource[];
  /** Whether the folder at that address is one of this repository. */
  isLocal(address: string | undefined, folder: string): boolean;
  /** Whether the base names the address of a chart repository. */
  isKnown: (address: string) => boolean;
}

export const specOf = ({ resource }: Pick<Applier, "resource">): JsonObject => asObject(resource.object.spec);

export const homeOf = ({ resource }: Applier): string | undefined => namespaceOf(resource.object) ?? resource.namespace;

export const titleOf = ({ resource: { object } }: Pick<Applier, "resource">): string =>
  `${object.kind} ${nameOf(object)}`;

/** An error of the applier's, on the line of a field of its spec. */
export const fault = (applier: Applier, path: FieldPath, text: string): ProblemError =>
  new ProblemError(problemAt(applier.resource.origin, ["spec", ...path], `${titleOf(applier)}: ${text}`));

/** The same for what is not wrong, but out of reach. */
export const doubt = (applier: Applier, path: FieldPath, text: string): ProblemError =>
  new ProblemError(...fault(applier, path, text).problems.map(asWarning));

/** Stands for what could not be followed, so that whoever changes the applier hears of it. */
export const unfollowed = ({ resource }: Applier, problems: Problem[], key?: string): Part => ({
  file: resource.origin.file,
  key: `unfollowed ${key}`,
  rendered: true,
  inputs: [],
  borrowed: () => problems.map(({ message }) => message),
  load: () => ({ resources: [], problems }),
});

/** The same, for whoever changes one of these files as well. */
export const watching = (part: Part, { tree }: Context, files: string[]): Part => ({
  ...part,
  watched: files,
  borrowed: () => [part.borrowed?.(), digestOf(files.map((file) => [file, tree.skim(file)]))],
});

/** The parts, or the one that says why there are none. */
export function partsOr(applier: Applier, key: string, make: () => Part[]): Part[] {
  const problems: Problem[] = [];
  return collecting(problems, make) ?? [unfollowed(applier, problems, key)];
}

/** The part with one more step for each of its objects. A step that gives nothing leaves the object out. */
export function through(part: Part, step: (resource: Resource, problems: Problem[]) => Resource | undefined): Part {
  const load = () => {
    const loaded = part.load();
    const problems = [...loaded.problems];
    return {
      resources: loaded.resources.flatMap((each) => collecting(problems, () => step(each, problems)) ?? []),
      problems,
    };
  };
  return { ...part, load };
}
