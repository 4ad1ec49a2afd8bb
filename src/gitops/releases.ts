import path from "node:path";
import type { Tree } from "../files/tree.ts";
import { unique } from "../model/collections.ts";
import type { FieldPath } from "../model/field-path.ts";
import { asText, type Json } from "../model/json.ts";
import { ignoringFailure } from "../model/problem.ts";
import { objectsInValues } from "../sources/embedded.ts";
import { kindsToCompare } from "../sources/helm/capabilities.ts";
import { type Chart, extrasOf, readChart } from "../sources/helm/chart.ts";
import { isAlias } from "../sources/helm/dependencies.ts";
import { headersOfRelease, valuesAsText } from "../sources/helm/headers.ts";
import { resourcesOfRelease } from "../sources/helm/release.ts";
import type { RemoteChart } from "../sources/helm/remote/protocol.ts";
import type { Release } from "../sources/helm/render.ts";
import type { Values } from "../sources/helm/values.ts";
import type { Loaded } from "../sources/manifests.ts";
import type { Query } from "../sources/query.ts";
import { type Applier, type Context, fault, type Part, through } from "./applier.ts";
import { withFetched } from "./remote-charts.ts";

/** Where a fetched chart stands in the tree that has it. No file of the repository is there. */
export const FETCHED = ".gatelint-fetched";

/** A version such as 1.2 is a number in YAML. */
export const versionOf = (value: Json | undefined): string | undefined =>
  typeof value === "number" ? String(value) : asText(value) || undefined;

export interface ReleasePlan {
  /** A folder of the repository, or where to fetch it. None if the repository does not say where. */
  chart: string | RemoteChart | undefined;
  /** Where the applier's spec names the chart. */
  at: FieldPath;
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
  const isFetching = (options.remoteCharts ?? "none") !== "none";
  // If the values cannot be read, the release does not render, and says so.
  const values = context.memo(() => valuesAsText(ignoringFailure(() => plan.values()) ?? []));
  const headersOf = (file: string, own?: Chart) => {
    const fetches = isFetching || (own && options.allowRemote);
    const known = context.memo(() =>
      headersOfRelease(tree, file, own, { values: values(), namespace: plan.namespace, fetches }),
    );
    return (query: Query) => known()(query);
  };
  const settings = [options.namespace, options.kubeVersion];
  const render = (version: Tree): Loaded => {
    const { kubeVersion = options.kubeVersion, ...release } = plan.release(version, folder);
    const { resources, problems } = resourcesOfRelease(
      version,
      readChart(version, folder),
      { ...release, kubeVersion, allowRemote: options.allowRemote, gets, secrets: context.secrets() },
      plan.upgrades,
    );
    return { resources: resources.map((each) => ({ ...each, target })), problems };
  };
  if (typeof chart !== "string") {
    const load = () => withFetched(context, applier, at, [{ chart, folder, role: "its chart" }], render);
    const { file } = applier.resource.origin;
    return {
      file,
      key: String(at),
      rendered: true,
      target,
      inputs: valuesFiles,
      settings: () => [chart, isFetching && settings],
      isUnfetched: !isFetching,
      inValues: () => objectsInValues(ignoringFailure(() => plan.values()) ?? []),
      headers: headersOf(file),
      load,
    };
  }
  const file = path.posix.join(folder, "Chart.yaml");
  if (!tree.kindOf(file)) throw fault(applier, at, `${folder} has no Chart.yaml. Correct the path.`);
  const local = readChart(tree, folder);
  // With allow-remote, helm gets them itself. The chart is rendered without those that may not be fetched.
  const isWanted = ({ address }: RemoteChart) =>
    !options.allowRemote &&
    !isAlias(address) &&
    (options.remoteCharts === "all" || (isFetching && context.isKnown(address)));
  const wanted = local.remoteDependencies.filter(isWanted).map((each) => ({
    chart: each,
    folder: path.posix.join(folder, "charts", each.name),
    role: `the dependency ${each.name} of its chart`,
  }));
  return {
    file,
    rendered: true,
    target,
    inputs: unique([...local.files, ...valuesFiles]),
    extras: () => extrasOf(local),
    settings: (changed) => [settings, kindsToCompare(changed, tree, local, values(), gets)],
    headers: headersOf(file, local),
    load: () => withFetched(context, applier, at, wanted, render),
  };
}
