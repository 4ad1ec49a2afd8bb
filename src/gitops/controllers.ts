import { groupOf, type Resource } from "../model/resource.ts";
import type { Applier, Context, Plan } from "./applier.ts";
import { planApplicationSet } from "./argo/application-set.ts";
import { planApplication } from "./argo/application.ts";
import { planRepo, planSync } from "./config-sync.ts";
import { planHelmRelease } from "./flux/helm-release.ts";
import { planInstance, planKustomization } from "./flux/kustomization.ts";

const PLANNERS = new Map<string, (context: Context, applier: Applier) => Plan>([
  ["kustomize.toolkit.fluxcd.io/Kustomization", planKustomization],
  ["helm.toolkit.fluxcd.io/HelmRelease", planHelmRelease],
  ["fluxcd.controlplane.io/FluxInstance", planInstance],
  ["argoproj.io/Application", planApplication],
  ["argoproj.io/ApplicationSet", planApplicationSet],
  ["configsync.gke.io/RootSync", planSync],
  ["configsync.gke.io/RepoSync", planSync],
  ["configmanagement.gke.io/Repo", planRepo],
]);

export const plannerOf = ({ object }: Resource) => PLANNERS.get(`${groupOf(object)}/${object.kind}`);
