import path from "node:path";
import type { Tree } from "../files/tree.ts";
import { unique } from "../model/collections.ts";
import type { FieldPath } from "../model/field-path.ts";
import { ignoringFailure } from "../model/problem.ts";
import type { Place } from "../model/resource.ts";
import { kindsToCompare } from "../sources/helm/capabilities.ts";
import { extrasOf, readChart } from "../sources/helm/chart.ts";
import { headersWithDependencies, valuesAsText } from "../sources/helm/headers.ts";
import { resourcesOfRelease } from "../sources/helm/release.ts";
import type { Release } from "../sources/helm/render.ts";
import type { Values } from "../sources/helm/values.ts";
import type { Loaded } from "../sources/manifests.ts";
import { FETCHED, type RemoteChart } from "../sources/remote.ts";
import { type Applier, type Context, fault, type Part, through } from "./applier.ts";
import { remoteRelease } from "./remote-release.ts";

export interface ReleasePlan {
  /** A folder of the repository, or where to fetch it. None if the repository does not say where. */
  chart: string | RemoteChart | undefined;
  /** Where the applier's spec names the chart. */
  at: FieldPath;
  /** Where a remote chart's version is written, if it is. */
  versionLine?: () => Place;
  /** The repository's files that have values for it. */
  valuesFiles?: string[];
  /** It is installed and upgraded, and not only rendered. */
  upgrades?: boolean;
  /** Its values, as far as the repository has them. */
  values(): Values[];
  /** Where its objects go unless they name a namespace. None if that is not certain. */
  namespace?: string;
  /** `folder` is the chart's in `tree`. */
  release(tree: Tree, folder: string): Release;
}

/** Without the objects of the chart's `crds/`. */
export const withoutCrds = (part: Part): Part =>
  through(part, { apply: (each) => ("isFromCrds" in each && each.isFromCrds ? undefined : each) });

/** A chart with an applier's values. */
export function releasePart(context: Context, applier: Applier, plan: ReleasePlan): Part {
  const { tree, options } = context;
  const { chart, at, valuesFiles = [] } = plan;
  const folder = typeof chart === "string" ? chart : FETCHED;
  const target = typeof chart === "string" ? chart : (chart?.name ?? chart?.address.split("/").at(-1));
  const gets = (file: string) => context.gets(file, applier);
  const { allowRemote } = options;
  const fetcher = context.releaseFetcher;
  // If the values cannot be read, the release does not render, and says so.
  const values = context.memo(() => valuesAsText(ignoringFailure(() => plan.values()) ?? []));
  const given = () => ({ values: values(), namespace: plan.namespace });
  const settings = [options.namespace, options.kubeVersion];
  const render = (version: Tree, archive?: Uint8Array): Loaded => {
    const { kubeVersion = options.kubeVersion, valuesAt, ...release } = plan.release(version, folder);
    const { resources, problems } = resourcesOfRelease(
      version,
      readChart(version, folder),
      {
        ...release,
        kubeVersion,
        gets,
        secrets: context.secrets(),
        ...(archive ? { archive, valuesAt } : { allowRemote, fetcher }),
      },
      plan.upgrades,
    );
    return { resources: resources.map((each) => ({ ...each, target })), problems };
  };
  if (typeof chart !== "string")
    return {
      file: applier.resource.origin.file,
      key: String(at),
      rendered: true,
      target,
      inputs: valuesFiles,
      settings: () => [chart, fetcher && settings],
      ...remoteRelease(context, applier, { ...plan, chart }, given, render),
    };
  const file = path.posix.join(folder, "Chart.yaml");
  if (!tree.kindOf(file)) throw fault(applier, at, `${folder} has no Chart.yaml. Correct the path.`);
  const local = readChart(tree, folder);
  const headers = context.memo(() =>
    headersWithDependencies(tree, file, local, { ...given(), allowRemote, fetcher, layers: () => [plan.values()] }),
  );
  return {
    file,
    rendered: true,
    target,
    inputs: unique([...local.files, ...valuesFiles]),
    extras: () => extrasOf(local),
    settings: (changed) => [settings, kindsToCompare(changed, tree, local, values(), gets)],
    headers: (query) => headers()(query),
    load: () => render(tree),
  };
}
