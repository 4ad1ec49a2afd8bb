import path from "node:path";
import type { Tree } from "../files/tree.ts";
import { unique } from "../model/collections.ts";
import type { FieldPath } from "../model/field-path.ts";
import { collecting, type Problem, ProblemError } from "../model/problem.ts";
import type { Origin } from "../model/resource.ts";
import { readChart } from "../sources/helm/chart.ts";
import { resourcesOfRelease } from "../sources/helm/release.ts";
import { FETCHED, withRemoteChart } from "../sources/helm/remote/fetch.ts";
import type { RemoteChart } from "../sources/helm/remote/protocol.ts";
import type { Release } from "../sources/helm/render.ts";
import type { Loaded } from "../sources/manifests.ts";
import { type Applier, type Context, doubt, fault, type Part, titleOf } from "./applier.ts";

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
  const render = (version: Tree, folder: string) =>
    resourcesOfRelease(
      version,
      readChart(version, folder),
      {
        kubeVersion: options.kubeVersion,
        allowRemote: options.allowRemote,
        ...withoutGaps(plan.release(version, folder)),
      },
      plan.upgrades,
    );
  if (typeof chart === "string") {
    const file = path.posix.join(chart, "Chart.yaml");
    if (!tree.kindOf(file)) throw fault(applier, at, `${chart} has no Chart.yaml. Correct the path.`);
    return {
      file,
      rendered: true,
      target: chart,
      inputs: unique([...readChart(tree, chart).files, ...valuesFiles]),
      load: () => render(tree, chart),
    };
  }
  const target = chart?.name ?? chart?.address.split("/").at(-1);
  const load = () => onAppliersLine(applier, at, target, () => render(fetched(context, applier, plan, chart), FETCHED));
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

const withoutGaps = ({ kubeVersion, ...release }: Release): Release =>
  kubeVersion ? { ...release, kubeVersion } : release;

function fetched(
  { tree, options, cache, isKnown }: Context,
  applier: Applier,
  { at }: ReleasePlan,
  chart?: RemoteChart,
): Tree {
  const unchecked = (reason: string) =>
    doubt(applier, at, `its chart is remote, so what it installs was not checked. ${reason}`);
  if ((options.remoteCharts ?? "none") === "none") throw unchecked("Set remote-charts to known to fetch it.");
  if (!chart)
    throw unchecked("remote-charts needs its source, which is not in this repository. Add that, or exclude this file.");
  if (options.remoteCharts === "known" && !isKnown(chart.address))
    throw unchecked(
      `remote-charts is known, and the base does not name ${chart.address}. Merge the source first, or use all for a trusted change.`,
    );
  const result = withRemoteChart(tree, chart, cache);
  if ("tree" in result) return result.tree;
  const name = [chart.name, chart.version].filter(Boolean).join(" ");
  throw fault(
    applier,
    at,
    `the chart ${name} could not be fetched from ${chart.address}: ${result.error}. Check the address and the version.`,
  );
}

/** No line of a fetched chart is in the repository. What no value of the applier's caused is shown on its chart. */
function onAppliersLine(applier: Applier, at: FieldPath, target: string | undefined, render: () => Loaded): Loaded {
  const isFetched = (file?: string) => file?.startsWith(`${FETCHED}/`);
  const own = () => applier.resource.origin.place(["spec", ...at]);
  const moved = (problem: Problem): Problem =>
    isFetched(problem.file)
      ? { ...problem, file: own().file, line: own().line, message: `${titleOf(applier)}: ${problem.message}` }
      : problem;
  const failures: Problem[] = [];
  const loaded = collecting(failures, render);
  if (!loaded) throw new ProblemError(...failures.map(moved));
  const originOf = (origin: Origin): Origin => ({
    file: applier.resource.origin.file,
    place: (...args) => {
      const place = origin.place(...args);
      return isFetched(place.file) ? { ...own(), excerpt: place.excerpt ?? place.frame?.lines.join("\n") } : place;
    },
  });
  return {
    resources: loaded.resources.map((each) => ({ ...each, target, origin: originOf(each.origin) })),
    problems: loaded.problems.map(moved),
  };
}
