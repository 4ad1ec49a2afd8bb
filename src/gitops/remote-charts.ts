import type { Tree } from "../files/tree.ts";
import type { FieldPath } from "../model/field-path.ts";
import { causedBy, collecting, type Problem, ProblemError } from "../model/problem.ts";
import type { Origin } from "../model/resource.ts";
import { withRemoteChart } from "../sources/helm/remote/fetch.ts";
import type { RemoteChart } from "../sources/helm/remote/protocol.ts";
import type { Loaded } from "../sources/manifests.ts";
import { NOT_FETCHED } from "../sources/render/failures.ts";
import { type Applier, type Context, doubt, fault, titleOf } from "./applier.ts";

/** A chart to fetch, and the folder in which helm is to find it. No chart if the repository does not say where it is. */
export interface Wanted {
  chart?: RemoteChart;
  folder: string;
  /** What it is to the applier, such as "its chart". */
  role: string;
}

/** Renders with the charts fetched, if `remote-charts` allows that. `at` is where the applier's spec names its chart. */
export function withFetched(
  context: Context,
  applier: Applier,
  at: FieldPath,
  wanted: Wanted[],
  render: (tree: Tree) => Loaded,
): Loaded {
  const { options, cache, isKnown } = context;
  const tree = wanted.reduce((earlier, { chart, folder, role }) => {
    const unchecked = (reason: string) =>
      doubt(applier, at, `${role} is remote, so what it installs was not checked. ${reason}`);
    if ((options.remoteCharts ?? "none") === "none")
      throw causedBy(
        context.hasBase ? undefined : "remote-charts",
        ...unchecked("Set remote-charts to known to fetch it.").problems,
      );
    if (!chart)
      throw unchecked(
        "remote-charts needs its source, which is not in this repository. Add that, or exclude this file.",
      );
    if (options.remoteCharts === "known" && !isKnown(chart.address))
      throw unchecked(
        `remote-charts is known, and the base does not name ${chart.address}. Merge the source first, or use all for a trusted change.`,
      );
    const result = withRemoteChart(earlier, chart, folder, cache);
    if ("tree" in result) return result.tree;
    const name = [chart.name, chart.version].filter(Boolean).join(" ");
    const text = `the chart ${name} could not be fetched from ${chart.address}: ${result.error}. Check the address and the version.`;
    throw causedBy(`${NOT_FETCHED} ${text}`, ...fault(applier, at, text).problems);
  }, context.tree);
  return onAppliersLine(
    applier,
    at,
    (file) => wanted.some(({ folder }) => file?.startsWith(`${folder}/`)),
    () => render(tree),
  );
}

/** No line of a fetched chart is in the repository. What no value of the repository's caused is shown on the applier. */
function onAppliersLine(
  applier: Applier,
  at: FieldPath,
  isFetched: (file?: string) => boolean,
  render: () => Loaded,
): Loaded {
  const own = () => applier.resource.origin.place(["spec", ...at]);
  const moved = (problem: Problem): Problem =>
    isFetched(problem.file)
      ? { ...problem, file: own().file, line: own().line, message: `${titleOf(applier)}: ${problem.message}` }
      : problem;
  const failures: Problem[] = [];
  const loaded = collecting(failures, render);
  if (!loaded) throw new ProblemError(...failures.map(moved));
  const originOf = (origin: Origin): Origin => ({
    file: isFetched(origin.file) ? applier.resource.origin.file : origin.file,
    place: (...args) => {
      const place = origin.place(...args);
      return isFetched(place.file) ? { ...own(), excerpt: place.excerpt ?? place.frame?.lines.join("\n") } : place;
    },
  });
  return {
    resources: loaded.resources.map((each) => ({ ...each, origin: originOf(each.origin) })),
    problems: loaded.problems.map(moved),
  };
}
