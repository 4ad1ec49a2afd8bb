import path from "node:path";
import { foldersAbove } from "../../files/paths.ts";
import { once, unique } from "../../model/collections.ts";
import { valueAt } from "../../model/field-path.ts";
import { asObject, asText, asTexts, type JsonObject, sizeOf } from "../../model/json.ts";
import { nameOf, type Origin } from "../../model/resource.ts";
import { wordsOf } from "../../sources/headers.ts";
import { type Edits, kustomizationIn, kustomizationOf } from "../../sources/kustomize/edited.ts";
import { inNamespace } from "../../sources/kustomize/namespace.ts";
import { isKustomizationFile } from "../../sources/kustomize/source.ts";
import { looksLikeManifest } from "../../sources/manifests.ts";
import { mayHave, movedTo } from "../../sources/query.ts";
import { loadOnce } from "../../sources/source.ts";
import { originUnder, withMetadata } from "../../sources/steps.ts";
import {
  type Applier,
  type Context,
  homeOf,
  type Part,
  partsOr,
  type Plan,
  specOf,
  type Step,
  through,
} from "../applier.ts";
import { filePart, kustomizationPart } from "../folders.ts";
import { joined } from "../pieces.ts";
import { accountOf } from "./accounts.ts";
import { substituted } from "./envsubst.ts";
import { decrypted, fluxSetting, variablesOf, withVariables } from "./post-build.ts";
import { folderIn, ignoring, referenced } from "./sources.ts";

/** The cluster that `kubeConfig` leads to, by the name of the object that has the keys to it. */
export function destinationOf(applier: Applier): string | undefined {
  const { secretRef, configMapRef } = asObject(specOf(applier).kubeConfig);
  const name = asText(asObject(secretRef ?? configMapRef).name);
  return name && `${homeOf(applier) ?? "default"}/${name}`;
}

export function planKustomization(context: Context, applier: Applier): Plan {
  const spec = specOf(applier);
  const variables = context.memo(() => variablesOf(context, applier));
  const labels = {
    "kustomize.toolkit.fluxcd.io/name": nameOf(applier.resource.object),
    "kustomize.toolkit.fluxcd.io/namespace": homeOf(applier) ?? "default",
  };
  const ownWords = JSON.stringify([labels, spec.commonMetadata]);
  const apply: Step["apply"] = (built, problems) => {
    if (fluxSetting(built, "reconcile").includes("disabled") || fluxSetting(built, "ssa").includes("ignore"))
      return undefined;
    const known = spec.postBuild && /\$[${]/.test(JSON.stringify(built.object)) ? variables() : undefined;
    const resource = known ? withVariables(decrypted(built), known, applier, problems) : decrypted(built);
    return withMetadata(
      withMetadata(resource, { labels }),
      asObject(spec.commonMetadata),
      originUnder(applier.resource.origin, "spec", "commonMetadata"),
    );
  };
  const delivered = (part: Part): Part => {
    const placeholders = once(() =>
      (spec.postBuild ? [JSON.stringify(spec), ...part.inputs.map((file) => wordsOf(context.tree, file))] : []).filter(
        (text) => /\$[${]/.test(text),
      ),
    );
    const settings: Part["settings"] = (changed) => {
      const known = placeholders().length > 0 ? variables() : undefined;
      const used = [...(known?.entries ?? [])].filter(([name]) => placeholders().some((text) => text.includes(name)));
      return [part.settings?.(changed), used.map(([name, { text }]) => [name, text]), known?.areOpen];
    };
    const filledIn = context.memo(() => {
      const known = variables();
      return known ? placeholders().map((text) => joined(substituted(text, known).pieces)) : [];
    });
    const words = () => [ownWords, ...(placeholders().length > 0 ? filledIn() : [])].join("\n");
    return { ...through(part, { apply, words }), settings };
  };
  return {
    destination: destinationOf(applier),
    account: accountOf(applier, "kustomize-controller"),
    parts: partsOr(applier, "path", () => built(context, applier).map(delivered)),
  };
}

function built(context: Context, applier: Applier): Part[] {
  const { tree } = context;
  const spec = specOf(applier);
  const folder = folderIn(context, applier, spec.sourceRef, asText(spec.path) ?? ".", ["path"]);
  const edits = editsOf(context, applier, folder);
  const own = kustomizationIn(tree, folder);
  if (own) return [kustomizationPart(context, own, edits)];

  const entries = listed(
    context,
    folder,
    asText(valueAt(referenced(context, applier, spec.sourceRef)?.object, ["spec", "ignore"])),
  );
  const { namespace, ...others } = edits.fields;
  if (Object.values(others).some((value) => sizeOf(value) > 0 || asText(value))) {
    const resources = entries.map((entry) => path.posix.relative(folder, entry));
    return [kustomizationPart(context, kustomizationOf(tree, folder, { resources }, edits.origin), edits)];
  }
  // With nothing to edit, each entry stands alone, so that a change to one leaves the others unread.
  const parts = entries.map((entry) => {
    const inner = tree.kindOf(entry) === "file" ? undefined : kustomizationIn(tree, entry);
    return inner ? kustomizationPart(context, inner, { ...edits, fields: {} }) : filePart(context, entry);
  });
  const target = asText(namespace);
  if (!target) return parts;
  const all = once(() => parts.flatMap((part) => part.load().resources));
  const moving: Step = {
    apply: (each) => inNamespace(each, target, originUnder(edits.origin, "namespace"), all),
    move: (header) => movedTo(header, target),
  };
  // A reference to another object of the build moves with that, so what refers depends on the other entries.
  const referred = once(() =>
    parts.flatMap((part) => part.headers(REFERRED)).map((each) => [each.kind, each.namespace, each.name]),
  );
  return parts.map((part) => {
    const moved = through(part, moving);
    const own = { ...moved, load: loadOnce(moved.load) };
    return { ...own, offered: own, settings: () => mayHave(part, REFERRING) && referred() };
  });
}

const REFERRED = { kinds: ["ServiceAccount", "Service"] };
const REFERRING = {
  kinds: ["RoleBinding", "ClusterRoleBinding", "ValidatingWebhookConfiguration", "MutatingWebhookConfiguration"],
};

function editsOf({ tree }: Context, applier: Applier, folder: string): Edits {
  const {
    targetNamespace: namespace,
    namePrefix,
    nameSuffix,
    patches,
    images,
    components,
    ignoreMissingComponents,
    buildMetadata,
  } = specOf(applier);
  const present = asTexts(components).filter(
    (each) => !ignoreMissingComponents || tree.kindOf(path.posix.join(folder, each)),
  );
  const fields: JsonObject = { namespace, namePrefix, nameSuffix, patches, images, components: present, buildMetadata };
  const spec = originUnder(applier.resource.origin, "spec");
  const place: Origin["place"] = ([first = "path", ...rest], row, clue) =>
    spec.place([first === "namespace" ? "targetNamespace" : first, ...rest], row, clue);
  return { fields, origin: { file: spec.file, place } };
}

/** What Flux lists for a folder with no kustomization: the YAML files below it, and whole the folders that have one. */
function listed({ tree }: Context, folder: string, ignore?: string): string[] {
  const isIgnored = ignoring(tree, ignore);
  const files = tree.filesUnder(folder).filter((file) => !isIgnored(file));
  const whole = new Set(
    files
      .filter(isKustomizationFile)
      .map((file) => path.posix.dirname(file))
      .filter((each) => kustomizationIn(tree, each)),
  );
  const isManifest = (file: string) => /\.ya?ml$/.test(file) && looksLikeManifest(tree.skim(file));
  // A chart in the folder would fail Flux's build, so what is meant must be to leave it out.
  const charts = files.filter((file) => file.endsWith("/Chart.yaml")).map((file) => path.posix.dirname(file));
  return unique(
    files.flatMap((file) => {
      const above = foldersAbove(file);
      return (
        above.find((each) => whole.has(each)) ??
        (isManifest(file) && !charts.some((chart) => above.includes(chart)) ? file : [])
      );
    }),
  );
}

/** The Flux Operator's object stands for the source and the Kustomization that bootstrapping would commit. */
export function planInstance(context: Context, applier: Applier): Plan {
  const { url, path: folder, kind = "GitRepository" } = asObject(specOf(applier).sync);
  if (url === undefined) return { parts: [] };
  const metadata = { name: "flux-system", namespace: homeOf(applier) };
  const origin: Origin = {
    file: applier.resource.origin.file,
    place: () => applier.resource.origin.place(["spec", "sync", "path"]),
  };
  const spec = { path: folder, sourceRef: { kind, name: metadata.name } };
  const resource = {
    object: { apiVersion: "kustomize.toolkit.fluxcd.io/v1", kind: "Kustomization", metadata, spec },
    origin,
  };
  const source = {
    object: { apiVersion: "source.toolkit.fluxcd.io/v1", kind: asText(kind) ?? "", metadata, spec: { url } },
    origin,
  };
  return planKustomization(context, { ...applier, resource, siblings: [source] });
}
