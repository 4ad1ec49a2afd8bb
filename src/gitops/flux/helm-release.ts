import { createHash } from "node:crypto";
import path from "node:path";
import type { Tree } from "../../files/tree.ts";
import { unique } from "../../model/collections.ts";
import { valueAt } from "../../model/field-path.ts";
import { asObject, asObjects, asText, asTexts, type JsonObject } from "../../model/json.ts";
import { collecting, type Problem, ProblemError } from "../../model/problem.ts";
import { nameOf, type Resource } from "../../model/resource.ts";
import { valuesAsText } from "../../sources/helm/headers.ts";
import { asInstalled, INSTALL_WORDS } from "../../sources/helm/release.ts";
import { hookOf, isOnlyTest } from "../../sources/helm/render.ts";
import { valuesIn } from "../../sources/helm/values.ts";
import type { Edits } from "../../sources/kustomize/edited.ts";
import { postRendered, postRenderedHeaders } from "../../sources/kustomize/post-render.ts";
import type { Loaded } from "../../sources/manifests.ts";
import { beforeAdding, type HasHeaders, headersOfResource, type Query } from "../../sources/query.ts";
import { originUnder, withFallbackNamespace, withMetadata } from "../../sources/steps.ts";
import { type Applier, type Context, doubt, fault, homeOf, type Part, partsOr, type Plan, specOf } from "../applier.ts";
import { fromTop } from "../folders.ts";
import { releasePart } from "../releases.ts";
import { accountOf } from "./accounts.ts";
import { destinationOf } from "./kustomization.ts";
import { chartOf } from "./release-chart.ts";
import { valuesOf } from "./release-values.ts";
import { ignoring, referenced } from "./sources.ts";

export const planHelmRelease = (context: Context, applier: Applier): Plan => ({
  destination: destinationOf(applier),
  account: accountOf(applier, "helm-controller"),
  parts: partsOr(applier, "chart", () => [installed(context, applier)]),
});

function installed(context: Context, applier: Applier): Part {
  const spec = specOf(applier);
  const { chart, at, versionLine, template } = chartOf(context, applier);
  const names = {
    name: releaseNameOf(applier),
    namespace: asText(spec.targetNamespace) ?? homeOf(applier) ?? context.options.namespace,
  };
  const values = context.memo(() => valuesOf(context, applier));
  const listed = asTexts(template.valuesFiles);
  const filesIn = (folder: string) =>
    listed.map((file) => (typeof chart === "string" ? fromTop(context.tree, file) : path.posix.join(folder, file)));
  const defaultsIn = (tree: Tree, folder: string) =>
    filesIn(folder).flatMap((file, index) => {
      if (tree.kindOf(file)) return valuesIn(tree, file);
      if (template.ignoreMissingValuesFiles) return [];
      throw fault(
        applier,
        [...at.slice(0, -1), "valuesFiles", index],
        `the values file ${listed[index]} does not exist. Correct the path.`,
      );
    });
  const leftOut = typeof chart === "string" ? ignoredFilesOf(context, applier, chart, template) : [];
  const part = releasePart(context, applier, {
    chart,
    at,
    versionLine,
    upgrades: true,
    namespace: names.namespace,
    values: () => [...(typeof chart === "string" ? defaultsIn(context.tree, chart) : []), ...values().layers],
    valuesFiles: typeof chart === "string" ? filesIn(chart) : [],
    release: (tree, folder) => ({
      ...names,
      values: values().layers,
      defaults: listed.length > 0 ? defaultsIn(tree, folder) : undefined,
      tests: valueAt(spec, ["test", "enable"]) ? "kept" : undefined,
      skipsSchema: ["install", "upgrade"].some((action) => valueAt(spec, [action, "disableSchemaValidation"])),
      versionMetadata: versionMetadataOf(applier, template, typeof chart === "string"),
      leftOut,
      valuesAt: { origin: originUnder(applier.resource.origin, "spec"), keys: ["values"] },
    }),
  });
  const load = (): Loaded => {
    const failures: Problem[] = [];
    const loaded = collecting(failures, part.load);
    const { hidden, layers, settledFrom, unknowns } = values();
    if (!loaded) {
      const lacking = hidden ?? unknowns.find((each) => valuesAsText(layers).includes(each));
      if (lacking === undefined || !failures.some(({ message }) => message.includes("Helm cannot render")))
        throw new ProblemError(...failures);
      throw doubt(
        applier,
        [hidden === undefined ? "values" : "valuesFrom"],
        `its chart does not render without the values of ${lacking}, which only the cluster has, so what it installs was not checked. ${failures[0]?.message}`,
      );
    }
    const settled = [applier.resource, ...layers.slice(settledFrom)].map(({ origin }) => origin.file);
    const provisional =
      hidden === undefined ? undefined : { settled, by: `${hidden}, which only the cluster can read,` };
    const resources = afterRendering(context, applier, loaded.resources).map((each) => ({
      ...asInstalled(each, names),
      unknowns,
      provisional,
    }));
    const isCreated = created && !context.find({ kind: "Namespace", name: names.namespace }, applier);
    return { resources: [...(isCreated ? [created] : []), ...resources], problems: loaded.problems };
  };
  const created = namespaceToCreate(applier);
  const settings: Part["settings"] = (changed) => {
    const problems: Problem[] = [];
    const { layers, hidden } = collecting(problems, values) ?? {};
    const written = created && context.declares({ kind: "Namespace", name: names.namespace }, applier);
    return [
      part.settings?.(changed),
      template,
      leftOut,
      layers?.map(({ value }) => value),
      hidden,
      problems,
      !part.isUnfetched && written,
    ];
  };
  const patched = postRenderersOf(applier).reduce<HasHeaders>(
    (earlier, edits) => postRenderedHeaders(context.tree, earlier, edits),
    part,
  );
  const words = () => JSON.stringify([INSTALL_WORDS, labelsOf(applier), spec.commonMetadata]);
  const headers = (query: Query) => [
    ...(created && !part.isUnfetched ? headersOfResource(created, query) : []),
    // The objects of crds/ go past the post-renderers.
    ...unique([part, patched]).flatMap((each) => each.headers(beforeAdding(query, words))),
  ];
  return { ...part, load, settings, headers };
}

/** The files of a chart that its GitRepository leaves out of the artifact. */
function ignoredFilesOf(context: Context, applier: Applier, folder: string, { sourceRef }: JsonObject): string[] {
  const own = asText(valueAt(referenced(context, applier, sourceRef)?.object, ["spec", "ignore"]));
  if (asObject(sourceRef).kind !== "GitRepository") return [];
  const files = context.tree.filesUnder(folder).filter(ignoring(context.tree, own));
  if (!files.includes(path.posix.join(folder, "Chart.yaml"))) return files;
  const message = `its source ignores ${folder}, so Flux finds no chart there. Correct .sourceignore or the source's ignore.`;
  throw fault(applier, ["chart", "spec", "chart"], message);
}

/** Flux tells builds of one version apart by the commit, the digest or the HelmChart's generation. These stand in. */
function versionMetadataOf(applier: Applier, template: JsonObject, isLocal: boolean): string | undefined {
  const hasRevision =
    (isLocal && template.reconcileStrategy === "Revision") ||
    asObject(specOf(applier).chartRef).kind === "OCIRepository";
  const pieces = [...(hasRevision ? ["a".repeat(12)] : []), ...(asTexts(template.valuesFiles).length > 0 ? ["1"] : [])];
  return pieces.join(".") || undefined;
}

function releaseNameOf(applier: Applier): string {
  const { releaseName, targetNamespace } = specOf(applier);
  const name =
    asText(releaseName) ?? [asText(targetNamespace), nameOf(applier.resource.object)].filter(Boolean).join("-");
  return name.length <= 53
    ? name
    : `${name.slice(0, 40)}-${createHash("sha256").update(name).digest("hex").slice(0, 12)}`;
}

const postRenderersOf = (applier: Applier): Edits[] =>
  asObjects(specOf(applier).postRenderers).flatMap(({ kustomize }, index) =>
    kustomize
      ? {
          fields: { patches: asObject(kustomize).patches, images: asObject(kustomize).images },
          origin: originUnder(applier.resource.origin, "spec", "postRenderers", index, "kustomize"),
        }
      : [],
  );

const labelsOf = (applier: Applier) => ({
  "helm.toolkit.fluxcd.io/name": nameOf(applier.resource.object),
  "helm.toolkit.fluxcd.io/namespace": homeOf(applier) ?? "default",
});

function afterRendering(
  { tree }: Context,
  applier: Applier,
  rendered: (Resource & { isFromCrds?: boolean })[],
): Resource[] {
  const spec = specOf(applier);
  const origin = originUnder(applier.resource.origin, "spec");
  const skipsHooks = ["install", "upgrade"].every((action) => valueAt(spec, [action, "disableHooks"]));
  const skipsCrds =
    (valueAt(spec, ["install", "crds"]) ?? (valueAt(spec, ["install", "skipCRDs"]) && "Skip")) === "Skip";
  const appliesCrds = !skipsCrds || (valueAt(spec, ["upgrade", "crds"]) ?? "Skip") !== "Skip";
  // The controller applies these itself, before the release.
  const crds = rendered.filter(
    (each) => appliesCrds && each.isFromCrds && each.object.kind === "CustomResourceDefinition",
  );
  const isRun = (each: Resource) => (isOnlyTest(each) ? isTestChosen(spec, each) : !(skipsHooks && hookOf(each)));
  const templated = rendered.filter((each) => !each.isFromCrds && isRun(each));
  const patched = postRenderersOf(applier).reduce<Resource[]>(
    (all, edits) => postRendered(tree, all, edits),
    templated,
  );
  const labels = labelsOf(applier);
  const placed = patched.map((each) => {
    const own = withFallbackNamespace(each, asText(spec.targetNamespace), originUnder(origin, "targetNamespace"));
    return withMetadata(own, asObject(spec.commonMetadata), originUnder(origin, "commonMetadata"));
  });
  return [...crds, ...placed].map((each) => withMetadata(each, { labels }));
}

function isTestChosen(spec: JsonObject, { object }: Resource): boolean {
  const filters = asObjects(valueAt(spec, ["test", "filters"]));
  const own = filters.filter(({ name }) => name === nameOf(object));
  return !own.some(({ exclude }) => exclude) && (own.length > 0 || filters.every(({ exclude }) => exclude));
}

/** The one that the release creates unless it is there. */
function namespaceToCreate(applier: Applier): Resource | undefined {
  const spec = specOf(applier);
  const name = asText(spec.targetNamespace);
  if (!name || !valueAt(spec, ["install", "createNamespace"])) return undefined;
  const { origin } = applier.resource;
  const place = () => origin.place(["spec", "install", "createNamespace"]);
  return {
    object: { apiVersion: "v1", kind: "Namespace", metadata: { name, labels: { name } } },
    origin: { file: origin.file, place },
  };
}
