import path from "node:path";
import { missingPath } from "../../config/paths.ts";
import type { CheckOptions, HelmRelease } from "../../config/types.ts";
import type { Tree } from "../../files/tree.ts";
import { once, unique } from "../../model/collections.ts";
import { asOutside, collecting, isOutside, type Problem, ProblemError } from "../../model/problem.ts";
import { wordsOf } from "../headers.ts";
import type { Loaded } from "../manifests.ts";
import { beforeAdding } from "../query.ts";
import type { Fetchers } from "../remote.ts";
import { isUnanswered, unlessRefused, wasNotFetched } from "../render/failures.ts";
import { mapOverlapping } from "../render/overlap.ts";
import { type Discovery, loadOnce, type Source } from "../source.ts";
import { kindsToCompare } from "./capabilities.ts";
import { type Chart, extrasOf, readChart } from "./chart.ts";
import { headersWithDependencies } from "./headers.ts";
import { asInstalled, INSTALL_WORDS, resourcesOfRelease } from "./release.ts";
import { NEEDS_VALUES } from "./render.ts";
import { valuesIn } from "./values.ts";

/** The charts among `files` that are neither a library nor part of another, each once for every configured release. */
export function findCharts(tree: Tree, files: string[], options: CheckOptions & Fetchers): Discovery {
  const charts = files
    .filter((file) => file === "Chart.yaml" || file.endsWith("/Chart.yaml"))
    .map((file) => readChart(tree, path.posix.dirname(file)));
  const dependencies = new Set(charts.flatMap(({ subcharts }) => subcharts.map(({ chart }) => chart.folder)));
  const sources = charts.flatMap((chart) => {
    const configured = options.helm.filter((release) => release.chart === chart.folder);
    if (configured.length === 0)
      return chart.isLibrary || dependencies.has(chart.folder) ? [] : chartSource(tree, chart, options, chart.folder);
    return configured.map((release) => {
      const label = [release.releaseName, release.namespace, ...(release.values ?? [])].filter(Boolean).join(", ");
      return chartSource(
        tree,
        chart,
        options,
        configured.length > 1 && label ? `${chart.folder} (${label})` : chart.folder,
        release,
      );
    });
  });
  return { sources, claimed: [...charts.flatMap((chart) => chart.files), ...sources.flatMap(({ inputs }) => inputs)] };
}

function chartSource(
  tree: Tree,
  chart: Chart,
  options: CheckOptions & Fetchers,
  target: string,
  configured?: HelmRelease,
): Source {
  const file = path.posix.join(chart.folder, "Chart.yaml");
  const {
    releaseName: name = "release-name",
    namespace = options.namespace,
    kubeVersion = options.kubeVersion,
    values = [],
  } = configured ?? {};
  const examples = configured
    ? []
    : tree.entriesOf(path.posix.join(chart.folder, "ci")).filter((each) => each.endsWith("-values.yaml"));
  const renderWith = (files: string[]): Loaded => {
    const missing = files.find((each) => !tree.kindOf(each));
    if (missing) throw new ProblemError(missingPath(missing, "helm"));
    const release = {
      name,
      namespace,
      kubeVersion,
      allowRemote: options.allowRemote,
      fetcher: options.fetcher,
      values: files.flatMap((each) => valuesIn(tree, each)),
    };
    const { resources, problems } = resourcesOfRelease(tree, chart, release, true);
    return {
      resources: resources.map((each) => ({ ...(options.asWritten ? each : asInstalled(each, release)), target })),
      problems,
    };
  };
  const load = loadOnce(() => {
    const problems: Problem[] = [];
    const own = collecting(problems, () => renderWith(values));
    // A chart that needs values has those with which its own CI installs it.
    const tried =
      own || problems.some((each) => isOutside(each) || isUnanswered(each) || wasNotFetched(each)) ? [] : examples;
    const loaded = [own, ...mapOverlapping(tried, (each) => unlessRefused(() => renderWith([each])))].flatMap(
      (each) => each ?? [],
    );
    // With no release, the values that it lacks are given elsewhere.
    const withLevel = (each: Problem) =>
      !configured && each.cause?.startsWith(NEEDS_VALUES) ? asOutside(each, each.cause) : each;
    if (loaded.length === 0) throw new ProblemError(...problems.map(withLevel));
    return { resources: loaded.flatMap((each) => each.resources), problems: loaded.flatMap((each) => each.problems) };
  });
  const text = once(() => [...values, ...examples].map((each) => wordsOf(tree, each)).join("\n"));
  const layers = () =>
    [values, ...examples.map((each) => [each])].map((files) => files.flatMap((each) => valuesIn(tree, each)));
  const headers = once(() =>
    headersWithDependencies(tree, file, chart, {
      allowRemote: options.allowRemote,
      fetcher: options.fetcher,
      values: text(),
      namespace,
      layers,
    }),
  );
  return {
    file,
    id: `${file} ${target}`,
    rendered: true,
    target,
    inputs: unique([...chart.files, ...values, ...examples]),
    extras: () => extrasOf(chart),
    settings: (changed) => [
      name,
      namespace,
      kubeVersion,
      values,
      options.asWritten,
      kindsToCompare(changed, tree, chart, text()),
    ],
    load,
    headers: (query) => headers()(beforeAdding(query, () => INSTALL_WORDS)),
  };
}
