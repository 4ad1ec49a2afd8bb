import path from "node:path";
import { type FieldPath, valueAt } from "../../model/field-path.ts";
import { asObject, asText, type JsonObject, merged, sizeOf } from "../../model/json.ts";
import type { Origin } from "../../model/resource.ts";
import { versionOf } from "../../sources/helm/chart.ts";
import { valuesIn } from "../../sources/helm/values.ts";
import { kustomizationIn } from "../../sources/kustomize/edited.ts";
import { looksLikeManifest } from "../../sources/manifests.ts";
import { originUnder } from "../../sources/steps.ts";
import { type Applier, type Context, doubt, fault, type Part, unfollowed, watching } from "../applier.ts";
import { filePart, localFolder } from "../folders.ts";
import { crossingMatcher } from "./globs.ts";
import { helmParts } from "./helm.ts";
import { kustomizePart } from "./kustomize.ts";
import { instanceNameOf } from "./settings.ts";

/** The address of a source that is a remote chart. Argo CD writes a registry of charts without a scheme. */
export function addressOfCharts({ repoURL, chart, helm, path: folder }: JsonObject): string | undefined {
  const address = asText(repoURL) ?? "";
  if (!chart && !(address.startsWith("oci://") && (helm ?? (folder ?? ".") === "."))) return undefined;
  return /^\w+:\/\//.test(address) ? address : `oci://${address}`;
}

/** One of an Application's sources, which its spec has at `at`. */
export function partsOfSource(context: Context, applier: Applier, own: JsonObject, at: FieldPath): Part[] {
  const { tree } = context;
  const [address, written] = [asText(own.repoURL), originUnder(applier.resource.origin, "spec", ...at)];
  const charts = addressOfCharts(own);
  if (charts !== undefined) {
    // With its scheme, the address names the whole artifact.
    const name = address?.startsWith("oci://") ? undefined : asText(own.chart);
    const chart = { address: charts, name, version: versionOf(own.targetRevision) ?? "*" };
    return helmParts(context, applier, chart, { fields: own, origin: written }, at);
  }
  if (own.ref && !own.path) return [];
  if (asText(own.path)?.startsWith("/") && applier.resource.template === undefined)
    throw fault(applier, [...at, "path"], "Argo CD refuses a path that starts with a slash. Remove the slash.");
  const folder = localFolder(
    context,
    applier,
    { address, revision: asText(own.targetRevision) },
    asText(own.path) ?? ".",
    [...at, "path"],
  );
  const overrides = ["", `-${instanceNameOf(context, applier)}`]
    .map((suffix) => path.posix.join(folder, `.argocd-source${suffix}.yaml`))
    .filter((file) => tree.kindOf(file));
  const layers = overrides.flatMap((file) => valuesIn(tree, file));
  const fields = asObject(layers.reduce<JsonObject>((all, { value }) => asObject(merged(all, value, true)), own));
  const place: Origin["place"] = (field, ...rest) =>
    (layers.findLast(({ value }) => valueAt(value, field) !== undefined)?.origin ?? written).place(field, ...rest);
  const source = { fields, origin: { file: written.file, place } };

  if (fields.plugin) {
    const { problems } = doubt(
      applier,
      [...at, "plugin"],
      "it is rendered by a plug-in, and plug-ins are never run, so what it applies was not checked. Pipe the output to gatelint check -.",
    );
    return [watching(unfollowed(applier, problems), context, tree.filesUnder(folder))];
  }
  const [chosen, another] = ["helm", "kustomize", "directory"].filter((tool) =>
    Object.values(asObject(fields[tool])).some((value) => (typeof value === "object" ? sizeOf(value) : value)),
  );
  if (another)
    throw fault(
      applier,
      [...at, another],
      `Argo CD refuses a source that has both ${chosen} and ${another}. Remove one.`,
    );
  const kustomization = (chosen ?? "kustomize") === "kustomize" ? kustomizationIn(tree, folder) : undefined;
  if (chosen === "kustomize" && !kustomization)
    throw fault(applier, [...at, "kustomize"], `${folder} has no kustomization. Add one, or correct the path.`);
  const isChart = chosen === "helm" || (!chosen && tree.kindOf(path.posix.join(folder, "Chart.yaml")));
  if (!kustomization && !isChart) return directoryParts(context, applier, folder, asObject(fields.directory), at);
  const parts = kustomization
    ? [kustomizePart(context, applier, kustomization, source, at)]
    : helmParts(context, applier, folder, source, at);
  return parts.map((part) => ({ ...part, inputs: [...part.inputs, ...overrides] }));
}

function directoryParts(
  context: Context,
  applier: Applier,
  folder: string,
  { recurse, include, exclude, disableExtensionFilter }: JsonObject,
  at: FieldPath,
): Part[] {
  const { tree } = context;
  const [isIncluded, isExcluded] = [include, exclude].map((glob) =>
    asText(glob) ? crossingMatcher(asText(glob) ?? "") : undefined,
  );
  const files = (recurse ? tree.filesUnder(folder) : tree.entriesOf(folder)).filter((file) => {
    const below = path.posix.relative(folder, file);
    return (isIncluded?.(below) ?? true) && !isExcluded?.(below);
  });
  const isManifest = (text: string) => looksLikeManifest(text) && !text.includes("+argocd:skip-file-rendering");
  const isRead = (file: string) => (disableExtensionFilter ? !file.endsWith(".jsonnet") : /\.(ya?ml|json)$/.test(file));
  const programs = files.filter((file) => file.endsWith(".jsonnet"));
  const { problems } =
    programs.length > 0
      ? doubt(
          applier,
          [...at, "path"],
          "Jsonnet is never run, so what its .jsonnet files make was not checked. Pipe the output to gatelint check -.",
        )
      : { problems: [] };
  return [
    ...files.filter((file) => isRead(file) && isManifest(tree.skim(file))).map((file) => filePart(context, file)),
    ...(programs.length > 0 ? [{ ...unfollowed(applier, problems), inputs: programs }] : []),
  ];
}
