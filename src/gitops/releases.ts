import path from "node:path";
import type { Tree } from "../files/tree.ts";
import { unique } from "../model/collections.ts";
import type { FieldPath } from "../model/field-path.ts";
import { asText, type Json } from "../model/json.ts";
import { readChart } from "../sources/helm/chart.ts";
import { resourcesOfRelease } from "../sources/helm/release.ts";
import type { RemoteChart } from "../sources/helm/remote/protocol.ts";
import type { Release } from "../sources/helm/render.ts";
import type { Loaded } from "../sources/manifests.ts";
import { type Applier, type Context, fault, type Part } from "./applier.ts";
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
  /** `folder` is the chart's in `tree`. */
  release(tree: Tree, folder: string): Release;
}

/** A chart with an applier's values. */
export function releasePart(context: Context, applier: Applier, plan: ReleasePlan): Part {
  const { tree, options } = context;
  const { chart, at, valuesFiles = [] } = plan;
  const folder = typeof chart === "string" ? chart : FETCHED;
  const target = typeof chart === "string" ? chart : (chart?.name ?? chart?.address.split("/").at(-1));
  const render = (version: Tree): Loaded => {
    const { kubeVersion = options.kubeVersion, ...release } = plan.release(version, folder);
    const { resources, problems } = resourcesOfRelease(
      version,
      readChart(version, folder),
      { ...release, kubeVersion, allowRemote: options.allowRemote },
      plan.upgrades,
    );
    return { resources: resources.map((each) => ({ ...each, target })), problems };
  };
  if (typeof chart !== "string") {
    const load = () => withFetched(context, applier, at, [{ chart, folder, role: "its chart" }], render);
    return {
      file: applier.resource.origin.file,
      key: String(at),
      rendered: true,
      target,
      inputs: valuesFiles,
      borrowed: () => chart,
      load,
    };
  }
  const file = path.posix.join(folder, "Chart.yaml");
  if (!tree.kindOf(file)) throw fault(applier, at, `${folder} has no Chart.yaml. Correct the path.`);
  const { files, remoteDependencies } = readChart(tree, folder);
  // With allow-remote, helm gets them itself.
  const wanted = (options.allowRemote ? [] : remoteDependencies).map((each) => ({
    chart: each,
    folder: path.posix.join(folder, "charts", each.name),
    role: `the dependency ${each.name} of its chart`,
  }));
  return {
    file,
    rendered: true,
    target,
    inputs: unique([...files, ...valuesFiles]),
    load: () => withFetched(context, applier, at, wanted, render),
  };
}
