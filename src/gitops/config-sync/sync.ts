import path from "node:path";
import { isUnder } from "../../files/paths.ts";
import { asSelector, selects } from "../../kubernetes/selector.ts";
import { once } from "../../model/collections.ts";
import { valueAt } from "../../model/field-path.ts";
import { asObject, asText } from "../../model/json.ts";
import { groupOf, isKind, lineOrigin, metadataOf, nameOf, type Resource } from "../../model/resource.ts";
import { kustomizationIn } from "../../sources/kustomize/edited.ts";
import { isDataFile, looksLikeManifest } from "../../sources/manifests.ts";
import { mayHave, placedIn } from "../../sources/query.ts";
import { originUnder, withFallbackNamespace, withMetadata } from "../../sources/steps.ts";
import { type Applier, type Context, homeOf, type Part, partsOr, type Plan, specOf, through } from "../applier.ts";
import { filePart, kustomizationPart, localFolder } from "../folders.ts";
import { chartPart } from "./chart.ts";
import { GROUP, implicitNamespaces, SELECTOR, withSelectedNamespaces } from "./namespaces.ts";

const ROOT = ":root";
const HOME = "config-management-system";

/** A RootSync or a RepoSync. */
export function planSync(context: Context, applier: Applier): Plan {
  const spec = specOf(applier);
  const { object, origin } = applier.resource;
  const type = asText(spec.sourceType) ?? "git";
  const fields = asObject(spec[type]);
  const own = object.kind === "RepoSync" ? homeOf(applier) : undefined;
  const parts = partsOr(applier, type, () => {
    if (type === "helm") return [chartPart(context, applier, own)];
    const folder = localFolder(
      context,
      applier,
      { address: asText(fields.repo ?? fields.image), revision: asText(fields.branch) },
      asText(fields.dir) ?? ".",
      [type, "dir"],
    );
    const kustomization = kustomizationIn(context.tree, folder);
    const isHierarchy =
      !own &&
      !kustomization &&
      spec.sourceFormat !== "unstructured" &&
      context.tree.kindOf(path.posix.join(folder, "system"));
    if (isHierarchy) return hierarchy(context, folder);
    const written = kustomization
      ? [kustomizationPart(context, kustomization, { fields: {}, origin })]
      : manifestsUnder(context, folder);
    if (own) return written;
    const isExplicit = valueAt(spec, ["override", "namespaceStrategy"]) === "explicit";
    return [
      ...withSelectedNamespaces(applier, written),
      ...(isExplicit ? [] : [implicitNamespaces(context, applier, written)]),
    ];
  });
  const hasUsualName = nameOf(object) === (own ? "repo-sync" : "root-sync");
  const manager = `${own ?? ROOT}${hasUsualName ? "" : `_${nameOf(object)}`}`;
  const suffix = hasUsualName ? "" : `-${nameOf(object)}${own ? `-${nameOf(object).length}` : ""}`;
  return {
    account: `${HOME}:${own ? `ns-reconciler-${own}` : "root-reconciler"}${suffix}`,
    parts: parts.map((part) =>
      through(part, {
        apply: (each) =>
          managed(withFallbackNamespace(each, own, originUnder(origin, "metadata", "namespace")), manager),
        move: (header) => placedIn(header, own),
        words: () => JSON.stringify(marksOf(manager)),
      }),
    ),
  };
}

/** The Repo in `system/` marks a hierarchy, whose RootSync is usually not in it. */
export function planRepo(context: Context, { resource, parent }: Applier): Plan {
  const system = path.posix.dirname(resource.origin.file);
  if (parent || path.posix.basename(system) !== "system") return { parts: [] };
  return {
    account: `${HOME}:root-reconciler`,
    parts: hierarchy(context, path.posix.dirname(system)).map((part) =>
      through(part, { apply: (each) => managed(each, ROOT), words: () => JSON.stringify(marksOf(ROOT)) }),
    ),
  };
}

const manifestsUnder = (context: Context, folder: string): Part[] =>
  context.tree
    .filesUnder(folder)
    .filter((file) => isDataFile(file) && looksLikeManifest(context.tree.skim(file)))
    .map((file) => filePart(context, file));

/** An object under `namespaces/` goes to its folder's Namespace, or to every selected one below its folder. */
function hierarchy(context: Context, top: string): Part[] {
  const [system, cluster, namespaced] = ["system", "cluster", "namespaces"].map((name) =>
    manifestsUnder(context, path.posix.join(top, name)),
  ) as [Part[], Part[], Part[]];
  const holding = (kind: string) => namespaced.filter((part) => mayHave(part, { kinds: [kind] }));
  const [holders, selectors] = [holding("Namespace"), holding("NamespaceSelector")];
  const objectsIn = (parts: Part[]) => parts.flatMap((part) => part.load().resources);
  const selectorNamed = (name?: string) =>
    name === undefined ? undefined : objectsIn(selectors).find(({ object }) => nameOf(object) === name)?.object;
  const placed = (part: Part): Part => {
    const below = holders.filter(({ file }) => isUnder(path.posix.dirname(part.file), file));
    const namespaces = once(() => objectsIn(below).filter(({ object }) => isKind(object, "", "Namespace")));
    const copiesOf = (resource: Resource) => {
      if (isKind(resource.object, "", "Namespace")) return [resource];
      const selector = valueAt(selectorNamed(asText(valueAt(resource.object, ["metadata", "annotations", SELECTOR]))), [
        "spec",
        "selector",
      ]);
      return namespaces()
        .filter(({ object }) =>
          selects(asSelector(selector), { labels: asObject(metadataOf(object).labels), known: true }),
        )
        .map(({ object }) => withFallbackNamespace(resource, nameOf(object), lineOrigin(part.file)));
    };
    const settings = () =>
      [...below, ...selectors].filter(({ file }) => file !== part.file).map(({ file }) => context.tree.skim(file));
    return {
      ...part,
      settings,
      load: () => ({ ...part.load(), resources: part.load().resources.flatMap(copiesOf) }),
      headers: (query) => part.headers(query).map((header) => ({ ...header, namespace: undefined })),
    };
  };
  return [...system, ...cluster, ...namespaced.map(placed)];
}

function managed(resource: Resource, manager: string): Resource | undefined {
  const { object } = resource;
  if (groupOf(object) === GROUP || valueAt(object, ["metadata", "annotations", `${GROUP}/managed`]) === "disabled")
    return undefined;
  return withMetadata(resource, marksOf(manager));
}

const marksOf = (manager: string) => ({
  labels: { "app.kubernetes.io/managed-by": GROUP },
  annotations: { [`${GROUP}/managed`]: "enabled", "configsync.gke.io/manager": manager },
});
