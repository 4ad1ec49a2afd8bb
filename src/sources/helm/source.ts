import path from "node:path";
import type { CheckOptions } from "../../config/options.ts";
import type { Tree } from "../../files/tree.ts";
import { unique } from "../../model/collections.ts";
import { type Discovery, loadOnce, type Source } from "../source.ts";
import { type Chart, readChart } from "./chart.ts";
import { helmOrigin } from "./origin.ts";
import { type Release, renderChart } from "./render.ts";

type HelmOptions = Pick<CheckOptions, "helm" | "kubeVersion" | "namespace" | "allowRemote">;

/** The charts among `files` that are neither a library nor part of another, each once for every configured release. */
export function findCharts(
  tree: Tree,
  files: string[],
  { helm, kubeVersion, namespace, allowRemote }: HelmOptions,
): Discovery {
  const charts = files
    .filter((file) => file === "Chart.yaml" || file.endsWith("/Chart.yaml"))
    .map((file) => readChart(tree, path.posix.dirname(file)));
  const dependencies = new Set(charts.flatMap(({ subcharts }) => subcharts.map(({ chart }) => chart.folder)));
  const sources = charts.flatMap((chart) => {
    const configured = helm.filter((release) => release.chart === chart.folder);
    const releases =
      configured.length > 0 || chart.isLibrary || dependencies.has(chart.folder)
        ? configured
        : [{ chart: chart.folder }];
    return releases.map((release) => {
      const label = [release.releaseName, release.namespace, ...(release.values ?? [])].filter(Boolean).join(", ");
      const target = releases.length > 1 && label ? `${chart.folder} (${label})` : chart.folder;
      return chartSource(tree, chart, { namespace, kubeVersion, values: [], ...release, allowRemote }, target);
    });
  });
  return {
    sources,
    claimed: [...charts.flatMap((chart) => chart.files), ...helm.flatMap((release) => release.values ?? [])],
  };
}

function chartSource(tree: Tree, chart: Chart, release: Release, target: string): Source {
  const load = loadOnce(() => {
    const { objects, problems } = renderChart(tree, chart, release);
    const resources = objects.map((each) => ({
      object: each.object,
      target,
      namespace: release.namespace,
      kubeVersion: release.kubeVersion,
      origin: helmOrigin(tree, chart, release, objects, each),
    }));
    return { resources, problems };
  });
  const file = path.posix.join(chart.folder, "Chart.yaml");
  return {
    file,
    id: `${file} ${target}`,
    rendered: true,
    target,
    inputs: unique([...chart.files, ...release.values]),
    load,
  };
}
