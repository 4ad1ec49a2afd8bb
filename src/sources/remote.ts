// What a source takes from outside the repository, and what to say when that cannot be had. `fetch/` does the fetching.
import type { Files } from "../files/archives.ts";
import type { Tree } from "../files/tree.ts";
import { asOutside, collecting, failure, type Problem, ProblemError } from "../model/problem.ts";
import type { Origin, Place } from "../model/resource.ts";
import type { Loaded } from "./manifests.ts";
import { NO_HELM, NOT_FETCHED } from "./render/failures.ts";

/** A chart in a Helm repository, or, if the address starts with `oci://`, in a registry. */
export interface RemoteChart {
  /** Or a name that `helm repo add` has given, such as `@stable`. */
  address: string;
  /** None if the address of a registry names the chart itself. */
  name?: string;
  /** A version or a range. For a registry, also a tag or a digest. */
  version?: string;
  /** `version` is a range over the tags that this expression matches, as an OCIRepository's `semver` is. */
  tagFilter?: string;
  /** The registry speaks plain HTTP. */
  insecure?: boolean;
  /** Its controller has credentials for it. */
  isPrivate?: boolean;
}

export interface RemoteRepository {
  url: string;
  ref: string;
}

/** Why something was not fetched. It never quotes a server. */
export interface Refusal {
  /** A download that `failed` is an error. What is `withheld` is only out of reach. */
  kind: "failed" | "withheld" | "no helm";
  /** With the remedy. */
  reason: string;
}

export const isRefusal = (result: object): result is Refusal => "reason" in result;

/** Fetches what the workflow allows. Asking again costs nothing. */
export interface Fetcher {
  /** The archive. */
  chart(chart: RemoteChart): Uint8Array | Refusal;
  file(url: string): Uint8Array | Refusal;
  repository(repository: RemoteRepository): Files | Refusal;
}

/** None if nothing may be fetched. `remote-charts` is only for the releases of a GitOps controller. */
export interface Fetchers {
  fetcher?: Fetcher;
  releaseFetcher?: Fetcher;
}

export const FETCH_IS_OFF: Refusal = { kind: "withheld", reason: "Set fetch to known to download it." };

/** `subject` is what was not fetched, and `loss` says what therefore was not checked. `cause` joins warnings. */
export function notFetched(
  { file, line }: Pick<Place, "file" | "line">,
  { subject, loss, cause }: { subject: string; loss: string; cause?: string },
  { kind, reason }: Refusal,
): Problem {
  if (kind === "withheld") {
    const warning: Problem = { level: "warning", file, line, message: `${subject} is remote${loss} ${reason}` };
    return cause ? asOutside(warning, reason === FETCH_IS_OFF.reason ? cause : `${cause} ${reason}`) : warning;
  }
  const message = `${subject} could not be fetched${loss} ${reason}`;
  return { level: "error", file, line, message, cause: kind === "no helm" ? NO_HELM : `${NOT_FETCHED} ${reason}` };
}

/** The name of the folders in which fetched files stand among the repository's. */
export const FETCHED = ".gatelint-fetched";

/** Fetched files, where a renderer is to find them. */
export interface Mount {
  folder: string;
  files: Files;
  /** The line that asks for them. */
  place: () => Place;
}

export function withMounts(tree: Tree, mounts: Pick<Mount, "folder" | "files">[]): Tree {
  if (mounts.length === 0) return tree;
  const taken = mounts.find(({ folder }) => tree.kindOf(folder));
  if (taken) throw failure("Fetched files go here, so the repository must not have it. Remove it.", taken.folder);
  return tree.with(
    new Map(mounts.flatMap(({ folder, files }) => [...files].map(([file, bytes]) => [`${folder}/${file}`, bytes]))),
  );
}

/** Nobody can change a fetched line, so what lies on one is shown on the line that asks for it. */
export function onOwnLines(mounts: Omit<Mount, "files">[], load: () => Loaded): Loaded {
  const askingFor = (file?: string): Place | undefined => {
    const place = mounts.findLast(({ folder }) => file?.startsWith(`${folder}/`))?.place();
    return place && (askingFor(place.file) ?? place);
  };
  const moved = (problem: Problem): Problem => {
    const { file, line } = askingFor(problem.file) ?? problem;
    return { ...problem, file, line };
  };
  const originOf = (origin: Origin): Origin => ({
    file: askingFor(origin.file)?.file ?? origin.file,
    place: (...args) => {
      const place = origin.place(...args);
      const own = askingFor(place.file);
      return own ? { ...own, excerpt: place.excerpt ?? place.frame?.lines.join("\n"), isReference: true } : place;
    },
  });
  const failures: Problem[] = [];
  const loaded = collecting(failures, load);
  if (!loaded) throw new ProblemError(...failures.map(moved));
  return {
    resources: loaded.resources.map((each) => ({ ...each, origin: originOf(each.origin) })),
    problems: loaded.problems.map(moved),
  };
}
