import path from "node:path";
import type { Tree } from "../../files/tree.ts";
import { uniqueBy } from "../../model/collections.ts";
import { isError, type Problem, ProblemError } from "../../model/problem.ts";
import type { Resource } from "../../model/resource.ts";
import type { Loaded } from "../manifests.ts";
import { unlessRefused } from "../render/failures.ts";
import { withMetadata } from "../steps.ts";
import { apiVersionsFor, asksForKinds, kindsDefinedBy, kindsInRepository } from "./capabilities.ts";
import { type Chart, hasArchive } from "./chart.ts";
import { isAlias, type MissingDependency, withDependencies } from "./dependencies.ts";
import { textOfChart, valuesAsText } from "./headers.ts";
import { helmOrigin } from "./origin.ts";
import { hookOf, type Release, renderChart } from "./render.ts";

/** One of helm's objects. Those of `crds/` are installed as they are. */
export type ChartResource = Resource & { isFromCrds: boolean };

type Rendered = Loaded & { resources: ChartResource[] };

/** The objects of a release. A dependency that cannot be had is left out, unless the chart's own templates need it. */
export function resourcesOfRelease(local: Tree, own: Chart, release: Release, upgrades = false): Rendered {
  const { tree, chart, missing } = release.allowRemote
    ? { tree: local, chart: own, missing: [] }
    : withDependencies(local, own, release);
  const problemsOf = (dependencies: MissingDependency[], isNeeded: boolean) =>
    dependencies.flatMap((each) =>
      release.onAlias && isAlias(each.address) ? release.onAlias(each.name, each.address) : each.problem(isNeeded),
    );
  const read = missing.filter(({ isRead }) => isRead);
  if (read.length > 0) throw new ProblemError(...problemsOf(read, true));
  const refusals: Problem[] = [];
  const rest = unlessRefused(() => asInCluster(tree, chart, release, upgrades), refusals);
  if (rest) return { ...rest, problems: [...rest.problems, ...problemsOf(missing, false)] };
  const lacksTemplate = refusals.some(({ message }) => /no template "|template "[^"]*" not defined/.test(message));
  if (lacksTemplate && missing.length > 0) throw new ProblemError(...problemsOf(missing, true));
  throw new ProblemError(...refusals, ...problemsOf(missing, false).filter(isError));
}

/** Renders a chart as the cluster would have it: with its kinds, and with what only an upgrade writes if `upgrades`. */
function asInCluster(tree: Tree, chart: Chart, given: Release, upgrades: boolean): Rendered {
  const values = valuesAsText([...(given.defaults ?? []), ...given.values]);
  const text = `${textOfChart(tree, chart)}\n${values}`;
  const knowing = (kinds: string[]): Release => {
    const more = [...kindsInRepository(tree, chart, values, given.gets), ...kinds];
    return { ...given, apiVersions: apiVersionsFor(given.kubeVersion, more) };
  };
  const render = (release: Release) => {
    const { objects, problems } = renderChart(tree, chart, release);
    const resources = objects.map((each) => ({
      object: each.object,
      target: chart.folder,
      namespace: release.namespace,
      kubeVersion: release.kubeVersion,
      origin: helmOrigin(tree, chart, release, objects, each),
      template: path.posix.join(chart.folder, each.template.replace(/^[^/]*/, ".")),
      isFromCrds: !each.template.includes("/templates/"),
    }));
    return { resources, problems };
  };
  // A chart may write more once the kinds that it brings are there. If it cannot, the second render is the first.
  const ownKinds = () =>
    kindsDefinedBy(renderChart(tree, chart, knowing([])).objects.map(({ object }) => object)).filter(
      (kind) => hasArchive(chart) || text.includes(kind.split("/")[0] ?? ""),
    );
  const release = !given.apiVersions?.length && asksForKinds(tree, chart, values) ? knowing(ownKinds()) : given;
  const installed = render(release);
  if (!upgrades || !(hasArchive(chart) || /\bIs(Upgrade|Install)\b/.test(text))) return installed;
  // Charts refuse an upgrade when `lookup` does not find the first release's passwords.
  const upgraded = unlessRefused(() => render({ ...release, isUpgrade: true }))?.resources ?? [];
  return {
    ...installed,
    resources: uniqueBy([...installed.resources, ...upgraded], ({ object }) => JSON.stringify(object)),
  };
}

/** The words that `asInstalled` adds. */
export const INSTALL_WORDS =
  "app.kubernetes.io/managed-by Helm meta.helm.sh/release-name meta.helm.sh/release-namespace";

/** What `helm install` and `helm upgrade` add, and `helm template` does not. */
export function asInstalled(
  resource: Resource & { isFromCrds?: boolean },
  { name, namespace }: Pick<Release, "name" | "namespace">,
): Resource {
  if (resource.isFromCrds || hookOf(resource) !== undefined) return resource;
  return withMetadata(resource, {
    labels: { "app.kubernetes.io/managed-by": "Helm" },
    annotations: { "meta.helm.sh/release-name": name, "meta.helm.sh/release-namespace": namespace },
  });
}
