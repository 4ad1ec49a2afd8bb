import path from "node:path";
import type { Tree } from "../../files/tree.ts";
import { remember } from "../../model/collections.ts";
import { asObject, asObjects, asText, asTexts } from "../../model/json.ts";
import { ignoringFailure } from "../../model/problem.ts";
import type { Resource } from "../../model/resource.ts";
import { readChart } from "../helm/chart.ts";
import { resourcesOfRelease } from "../helm/release.ts";
import { valuesIn } from "../helm/values.ts";
import { originUnder } from "../steps.ts";
import type { Kustomization } from "./kustomization.ts";

/** The entries of `helmCharts` whose chart is in the repository. */
export function localChartsOf(tree: Tree, { folder, fields }: Kustomization) {
  return asObjects(fields.helmCharts).flatMap((entry, index) => {
    const name = asText(entry.name) ?? "";
    const home = path.posix.join(folder, asText(asObject(fields.helmGlobals).chartHome) ?? "charts");
    return [name, `${name}-${asText(entry.version)}/${name}`]
      .map((each) => path.posix.join(home, each))
      .filter((each) => tree.kindOf(`${each}/Chart.yaml`))
      .map((each) => ({ entry, index, chart: readChart(tree, each) }));
  });
}

const rendered = new WeakMap<Kustomization, Resource[]>();

/** The objects of a kustomization's local `helmCharts`, rendered once more, because only they lead to the values. */
export function chartResourcesOf(tree: Tree, layer: Kustomization, kubeVersion?: string): Resource[] {
  const { folder, fields, origin } = layer;
  return remember(rendered, layer, () =>
    localChartsOf(tree, layer).flatMap(({ entry, index, chart }) => {
      const inFiles = (files: string[]) => files.flatMap((file) => valuesIn(tree, path.posix.join(folder, file)));
      const release = () => ({
        name: asText(entry.releaseName) ?? "release-name",
        namespace: asText(entry.namespace ?? fields.namespace) ?? "default",
        kubeVersion: asText(entry.kubeVersion) ?? kubeVersion,
        valuesAt: entry.repo ? { origin: originUnder(origin, "helmCharts", index), keys: ["valuesInline"] } : undefined,
        values: [
          ...inFiles(asTexts([entry.valuesFile ?? null])),
          ...(entry.valuesInline
            ? [{ value: entry.valuesInline, origin: originUnder(origin, "helmCharts", index, "valuesInline") }]
            : []),
          ...inFiles(asTexts(entry.additionalValuesFiles)),
        ],
      });
      return ignoringFailure(() => resourcesOfRelease(tree, chart, release()).resources) ?? [];
    }),
  );
}
