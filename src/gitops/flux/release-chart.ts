// Where a HelmRelease's chart is.
import path from "node:path";
import type { FieldPath } from "../../model/field-path.ts";
import { asObject, asText, type Json, type JsonObject } from "../../model/json.ts";
import { ignoringFailure } from "../../model/problem.ts";
import { namespaceOf } from "../../model/resource.ts";
import { versionOf } from "../../sources/helm/chart.ts";
import type { RemoteChart } from "../../sources/remote.ts";
import { type Applier, type Context, specOf } from "../applier.ts";
import type { ReleasePlan } from "../releases.ts";
import { folderIn, referenced } from "./sources.ts";

/** `template` is the spec of the HelmChart. */
export function chartOf(
  context: Context,
  applier: Applier,
): Pick<ReleasePlan, "chart" | "at" | "versionLine"> & { template: JsonObject } {
  const { chart, chartRef } = specOf(applier);
  const at: FieldPath = chartRef ? ["chartRef", "name"] : ["chart", "spec", "chart"];
  if (asObject(chartRef).kind === "ExternalArtifact")
    return { at, template: {}, chart: chartInArtifact(context, applier, chartRef, at) };
  const direct = chartRef ? referenced(context, applier, chartRef) : undefined;
  const template = asObject(chartRef ? direct?.object.spec : asObject(chart).spec);
  if (direct?.object.kind === "OCIRepository") {
    const ref = asObject(template.ref);
    const key = ["digest", "semver", "tag"].find((each) => versionOf(ref[each]));
    const tagFilter = key === "semver" ? (asText(ref.semverFilter) ?? "") : undefined;
    return {
      at,
      template,
      versionLine: () => direct.origin.place(key ? ["spec", "ref", key] : ["spec", "url"]),
      chart: { ...addressOf(template), version: versionOf(ref[key ?? ""]) ?? "latest", tagFilter },
    };
  }
  const reference = { namespace: direct && namespaceOf(direct.object), ...asObject(template.sourceRef) };
  const name = asText(template.chart);
  if (name === undefined) return { at, template, chart: undefined };
  if (asObject(template.sourceRef).kind !== "HelmRepository")
    return { at, template, chart: folderIn(context, applier, reference, name, at) };
  const source = asObject(referenced(context, applier, reference)?.object.spec);
  const version = versionOf(template.version);
  const [{ origin }, above] = direct ? [direct, ["spec"]] : [applier.resource, ["spec", "chart", "spec"]];
  return {
    at,
    template,
    versionLine: () => origin.place([...above, version ? "version" : "chart"]),
    chart: typeof source.url === "string" ? { ...addressOf(source), name, version: version ?? "*" } : undefined,
  };
}

const addressOf = ({
  url,
  insecure,
  secretRef,
  certSecretRef,
  serviceAccountName,
  provider,
}: JsonObject): RemoteChart => ({
  address: asText(url) ?? "",
  insecure: insecure === true,
  isPrivate: Boolean(secretRef ?? certSecretRef ?? serviceAccountName) || (provider ?? "generic") !== "generic",
});

/** An artifact has its chart at its top, or in a folder of its own name. */
function chartInArtifact(
  context: Context,
  applier: Applier,
  reference: Json | undefined,
  at: FieldPath,
): string | undefined {
  const folders = [".", asText(asObject(reference).name) ?? "."].flatMap(
    (each) => ignoringFailure(() => folderIn(context, applier, reference, each, at)) ?? [],
  );
  return folders.find((folder) => context.tree.kindOf(path.posix.join(folder, "Chart.yaml")));
}
