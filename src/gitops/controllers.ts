import { posix as path } from "node:path";
import { distance } from "fastest-levenshtein";
import { valueAt } from "../model/field-path.ts";
import { asObject, asTexts } from "../model/json.ts";
import { type Applying, groupOf, type Resource } from "../model/resource.ts";
import type { Query } from "../sources/query.ts";
import type { Applier, Context, Plan } from "./applier.ts";
import { planApplication } from "./argo/application.ts";
import { planApplicationSet } from "./argo/application-set.ts";
import { planRepo, planSync } from "./config-sync/sync.ts";
import { planHelmRelease } from "./flux/helm-release.ts";
import { planInstance, planKustomization } from "./flux/kustomization.ts";
import { planResourceSet } from "./flux/resource-set.ts";

const PLANNERS = new Map<string, (context: Context, applier: Applier) => Plan>([
  ["kustomize.toolkit.fluxcd.io/Kustomization", planKustomization],
  ["helm.toolkit.fluxcd.io/HelmRelease", planHelmRelease],
  ["fluxcd.controlplane.io/FluxInstance", planInstance],
  ["fluxcd.controlplane.io/ResourceSet", planResourceSet],
  ["argoproj.io/Application", planApplication],
  ["argoproj.io/ApplicationSet", planApplicationSet],
  ["configsync.gke.io/RootSync", planSync],
  ["configsync.gke.io/RepoSync", planSync],
  ["configmanagement.gke.io/Repo", planRepo],
]);

export const plannerOf = ({ object }: Resource) => PLANNERS.get(`${groupOf(object)}/${object.kind}`);

/** The kind and group of a controller's that an object's nearly are. */
export function applierLike(resource: Resource): { group: string; kind: string } | undefined {
  const { apiVersion, kind } = resource.object;
  const own = groupOf(resource.object) || apiVersion;
  const domainOf = (group: string) => group.split(".").slice(-2).join(".");
  const isNear = (one: string, other: string) => distance(one.toLowerCase(), other.toLowerCase()) <= 2;
  const types = [...PLANNERS.keys()].map((type) => ({ group: path.dirname(type), kind: path.basename(type) }));
  return plannerOf(resource)
    ? undefined
    : types.find(
        (each) => isNear(each.kind, kind) && (isNear(each.group, own) || domainOf(each.group) === domainOf(own)),
      );
}

export function applyingOf({ object }: Resource): Applying {
  const { prune, force, syncPolicy } = asObject(object.spec);
  if (object.kind === "HelmRelease") return { tool: "Helm", prunes: true };
  if (groupOf(object).endsWith(".gke.io")) return { tool: "Config Sync", prunes: true };
  if (groupOf(object) !== "argoproj.io")
    return { tool: "Flux", prunes: prune !== false, forces: force === true || undefined };
  const prunes = valueAt(syncPolicy, ["automated", "prune"]) === true;
  return { tool: "Argo CD", prunes, syncOptions: asTexts(asObject(syncPolicy).syncOptions) };
}

const KINDS = [...PLANNERS.keys()].map((type) => type.slice(type.indexOf("/") + 1));

/** All appliers but HelmReleases. They give a repository its shape, so they are always followed. */
export const STRUCTURE: Query = {
  kinds: KINDS.filter((kind) => kind !== "HelmRelease"),
  apiVersion: /kustomize\.toolkit\.fluxcd\.io|fluxcd\.controlplane\.io|argoproj\.io|config(sync|management)\.gke\.io/,
};

export const RELEASES: Query = { kinds: ["HelmRelease"], apiVersion: /helm\.toolkit\.fluxcd\.io/ };

/** A chart that may be this repository's must not be judged without its release. One for another cluster adds a cluster. */
export const LOCAL_RELEASES: Query = {
  ...RELEASES,
  mentions: [["GitRepository", "HelmChart", "Bucket", "ExternalArtifact", "kubeConfig"]],
};
