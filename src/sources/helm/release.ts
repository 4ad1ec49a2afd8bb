import path from "node:path";
import type { Tree } from "../../files/tree.ts";
import { uniqueBy } from "../../model/collections.ts";
import { valueAt } from "../../model/field-path.ts";
import { asText } from "../../model/json.ts";
import { collecting } from "../../model/problem.ts";
import type { Resource } from "../../model/resource.ts";
import type { Loaded } from "../manifests.ts";
import { withMetadata } from "../steps.ts";
import { apiVersionsFor, kindsDefinedBy } from "./capabilities.ts";
import type { Chart } from "./chart.ts";
import { helmOrigin } from "./origin.ts";
import { type Release, renderChart } from "./render.ts";

/** One of helm's objects. Those of `crds/` are installed as they are. */
export type ChartResource = Resource & { isFromCrds: boolean };

/** Renders a chart as the cluster would have it: with its kinds, and with what only an upgrade writes if `upgrades`. */
export function resourcesOfRelease(
  tree: Tree,
  chart: Chart,
  given: Release,
  upgrades = false,
): Loaded & { resources: ChartResource[] } {
  // A CRD may be a megabyte of text that asks nothing.
  const texts = chart.files
    .map((file) => (file.endsWith(".tgz") ? "APIVersions" : tree.skim(file)))
    .filter((each) => !each.includes("openAPIV3Schema") || /APIVersions|\.Release\.Is/.test(each));
  const text = texts.join("\n") + JSON.stringify(given.values.map(({ value }) => value));
  const knowing = (kinds: string[]): Release =>
    text.includes("APIVersions")
      ? {
          ...given,
          apiVersions: apiVersionsFor(tree, text, given.kubeVersion, [...(given.apiVersions ?? []), ...kinds]),
        }
      : given;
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
  const release = knowing(
    text.includes("APIVersions")
      ? kindsDefinedBy(renderChart(tree, chart, knowing([])).objects.map(({ object }) => object)).filter((kind) =>
          text.includes(kind.split("/")[0] ?? ""),
        )
      : [],
  );
  const installed = render(release);
  if (!upgrades || !/\.Release\.Is(Upgrade|Install)/.test(text)) return installed;
  // Charts refuse an upgrade when `lookup` does not find the first release's passwords.
  const upgraded = collecting([], () => render({ ...release, isUpgrade: true }))?.resources ?? [];
  return {
    ...installed,
    resources: uniqueBy([...installed.resources, ...upgraded], ({ object }) => JSON.stringify(object)),
  };
}

export const hookOf = ({ object }: Resource): string | undefined =>
  asText(valueAt(object, ["metadata", "annotations", "helm.sh/hook"]));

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
