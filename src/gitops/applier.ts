import type { CheckOptions } from "../config/types.ts";
import type { Cache } from "../files/cache.ts";
import type { Tree } from "../files/tree.ts";
import { digestOf } from "../model/digest.ts";
import type { FieldPath } from "../model/field-path.ts";
import { asObject, type JsonObject } from "../model/json.ts";
import { asWarning, collecting, type Problem, problemAt, ProblemError } from "../model/problem.ts";
import { nameOf, namespaceOf, type Resource } from "../model/resource.ts";
import type { Loaded } from "../sources/manifests.ts";
import { beforeAdding, type Header, type Query, withoutWords } from "../sources/query.ts";
import type { Fetchers } from "../sources/remote.ts";
import type { Contents, Source } from "../sources/source.ts";

/** An object that has a controller apply others: a Kustomization, a HelmRelease, an Application, a RootSync. */
export interface Applier {
  resource: Resource;
  /** The cluster that it is in itself. */
  cluster?: string;
  /** What was applied together with it. */
  siblings: Resource[];
  parent?: Applier;
  /** If it is followed once for each of several values files, the one at hand. */
  valuesFile?: string;
}

/** One source that an applier has applied, with what is done to it on the way. */
export interface Part extends Omit<Source, "id" | "delivery" | "standsIn"> {
  /** Tells apart two parts of one applier that have one file. */
  key?: string;
  /** If the applier has one part for each of several values files, this one's. */
  valuesFile?: string;
  /** Files that it would have read, had it been followed. */
  watched?: string[];
  /** Its objects as other appliers read them. A chart has none: finding a ConfigMap must not render every release. */
  offered?: Contents;
}

/** What an applier asks for. */
export interface Plan {
  parts: Part[];
  /** If that is not its own cluster. */
  destination?: string;
  /** The service account that applies the parts, as `NAMESPACE:NAME`. None if it is not known. */
  account?: string;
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

export interface Context extends Fetchers {
  tree: Tree;
  options: CheckOptions;
  cache: Cache;
  /** A change is checked, whose author is told of each of its releases. */
  hasBase: boolean;
  /** The object as the applier's controller would find it in the cluster. */
  find(reference: Reference, applier: Applier): Resource | undefined;
  /** The values of the Secrets that the applier has read so far, or was filled in from. */
  secrets(): string[];
  /** The files in which `find` would look. Nothing is rendered for this. */
  declares(reference: Reference, applier: Applier): string[];
  /** The objects of a kind that have the word, as their files have them or else as their kustomizations build them. */
  findAll(kind: string, word: string, asBuilt?: boolean): Resource[];
  /** Whether the applier's cluster gets the objects of a file. */
  gets(file: string, applier: Applier): boolean;
  /** Like `once`, for what depends on `find`. That may have another answer once more has been followed. */
  memo<Value>(make: () => Value): () => Value;
  /** Whether the folder at that address is one of this repository. */
  isLocal(address: string | undefined, folder: string): boolean;
}

export const specOf = ({ resource }: Pick<Applier, "resource">): JsonObject => asObject(resource.object.spec);

export const homeOf = ({ resource }: Applier): string | undefined => namespaceOf(resource.object) ?? resource.namespace;

export const titleOf = ({ resource: { object } }: Pick<Applier, "resource">): string =>
  `${object.kind} ${nameOf(object)}`;

/** An error of the applier's, on the line of a field of its spec. It is a warning if the applier rests on a guess. */
export function fault(applier: Applier, path: FieldPath, text: string): ProblemError {
  const problem = problemAt(applier.resource.origin, ["spec", ...path], `${titleOf(applier)}: ${text}`);
  return new ProblemError(applier.resource.provisional ? asWarning(problem) : problem);
}

/** The same for what is not wrong, but out of reach. */
export const doubt = (applier: Applier, path: FieldPath, text: string): ProblemError =>
  new ProblemError(...fault(applier, path, text).problems.map(asWarning));

/** Stands for what could not be followed, so that whoever changes the applier hears of it. */
export const unfollowed = ({ resource }: Applier, problems: Problem[], key?: string): Part => ({
  file: resource.origin.file,
  key: `unfollowed ${key}`,
  rendered: true,
  inputs: [],
  settings: () => problems.map(({ message }) => message),
  headers: () => [],
  load: () => ({ resources: [], problems }),
});

/** The same, for whoever changes one of these files as well. */
export const watching = (part: Part, { tree }: Context, files: string[]): Part => ({
  ...part,
  watched: files,
  settings: (changed) => [part.settings?.(changed), digestOf(files.map((file) => [file, tree.skim(file)]))],
});

/** The parts, or the one that says why there are none. */
export function partsOr(applier: Applier, key: string, make: () => Part[]): Part[] {
  const problems: Problem[] = [];
  return collecting(problems, make) ?? [unfollowed(applier, problems, key)];
}

/** One thing that a controller does to each object. */
export interface Step {
  /** Gives nothing for an object that is left out. */
  apply: (resource: Resource, problems: Problem[]) => Resource | undefined;
  /** What it does to an object's namespace or name, if anything. */
  move?: (header: Header) => Header;
  /** A text with every word that it may add to an object. */
  words?: () => string;
}

/** The contents with one more step for each of their objects. */
export function through<Each extends Contents>(earlier: Each, { apply, move = (each) => each, words }: Step): Each {
  const applied = (loaded: Loaded): Loaded => {
    const problems = [...loaded.problems];
    return {
      resources: loaded.resources.flatMap((each) => collecting(problems, () => apply(each, problems)) ?? []),
      problems,
    };
  };
  const before = (query: Query) => (words ? beforeAdding(query, words) : query);
  const { slice } = earlier;
  const later: Contents = {
    load: () => applied(earlier.load()),
    headers: (query) => {
      // Working the words out may take a lookup, which a source with no object of the type is spared.
      if (query.mentions?.length && earlier.headers(withoutWords(query)).length === 0) return [];
      return earlier.headers(before(query)).map(move);
    },
    slice:
      slice &&
      ((query, isWanted) => {
        const loaded = slice(before(query), (header) => isWanted(move(header)));
        return loaded && applied(loaded);
      }),
  };
  return { ...earlier, ...later };
}
