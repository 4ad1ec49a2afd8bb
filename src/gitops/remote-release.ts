// A release whose chart lies in a chart repository or a registry.
import type { Tree } from "../files/tree.ts";
import { remember } from "../model/collections.ts";
import { asWarning, causedBy, ignoringFailure, ProblemError } from "../model/problem.ts";
import { objectsInValues } from "../sources/embedded.ts";
import { filesOfChart } from "../sources/helm/archive.ts";
import { readChart } from "../sources/helm/chart.ts";
import { type Given, headersOfRelease } from "../sources/helm/headers.ts";
import type { Loaded } from "../sources/manifests.ts";
import type { Query } from "../sources/query.ts";
import {
  FETCH_IS_OFF,
  FETCHED,
  isRefusal,
  notFetched,
  onOwnLines,
  type Refusal,
  type RemoteChart,
  withMounts,
} from "../sources/remote.ts";
import { type Applier, type Context, type Part, titleOf } from "./applier.ts";
import type { ReleasePlan } from "./releases.ts";

const NO_SOURCE: Refusal = {
  kind: "withheld",
  reason: "fetch needs its source, which is not in this repository. Add that, or exclude this file.",
};

const mounted = new WeakMap<Tree, Map<Uint8Array, Tree>>();

/** `render` is given a tree that has the chart's files in the folder `FETCHED`, and its archive. */
export function remoteRelease(
  context: Context,
  applier: Applier,
  plan: ReleasePlan & { chart: RemoteChart | undefined },
  given: () => Given,
  render: (tree: Tree, archive: Uint8Array) => Loaded,
): Pick<Part, "isUnfetched" | "inValues" | "headers" | "load"> {
  const [{ tree, releaseFetcher }, { origin, provisional }, { chart, at }] = [context, applier.resource, plan];
  const fetched = () => {
    const archive = releaseFetcher ? ((chart && releaseFetcher.chart(chart)) ?? NO_SOURCE) : FETCH_IS_OFF;
    if (isRefusal(archive)) throw refused(archive);
    const known = remember(mounted, tree, () => new Map<Uint8Array, Tree>());
    return {
      archive,
      whole: remember(known, archive, () => withMounts(tree, [{ folder: FETCHED, files: filesOfChart(archive) }])),
    };
  };
  const refused = (refusal: Refusal) => {
    const wording = { subject: `${titleOf(applier)}: its chart`, loss: ", so what it installs was not checked." };
    const problem = notFetched(origin.place(["spec", ...at]), wording, refusal);
    // Without a base, there may be hundreds of these.
    if (refusal === FETCH_IS_OFF && !context.hasBase) return causedBy("remote charts", problem);
    return new ProblemError(provisional ? asWarning(problem) : problem);
  };
  const ofValues = context.memo(() => headersOfRelease(tree, origin.file, undefined, given()));
  const ofChart = context.memo(() => {
    const { whole } = ignoringFailure(fetched) ?? {};
    return whole && headersOfRelease(whole, origin.file, readChart(whole, FETCHED), given());
  });
  const headers = (query: Query) => {
    const exact = query.fetches ? ofChart() : undefined;
    if (exact) return exact(query);
    const guess = query.fetches ? ("missing" as const) : ("remote" as const);
    return [...ofValues()(query), ...(releaseFetcher ? [{ file: origin.file, guess }] : [])];
  };
  const load = () => {
    const { whole, archive } = fetched();
    const place = plan.versionLine ?? (() => origin.place(["spec", ...at]));
    return onOwnLines([{ folder: FETCHED, place }], () => render(whole, archive));
  };
  return {
    isUnfetched: !releaseFetcher,
    inValues: () => objectsInValues(ignoringFailure(() => plan.values()) ?? []),
    headers,
    load,
  };
}
