import { unique } from "../../model/collections.ts";
import {
  asNumber,
  asObject,
  asText,
  copyOf,
  ensureObject,
  isObject,
  type Json,
  type JsonObject,
} from "../../model/json.ts";
import { groupOf, type KubeObject, metadataOf, nameOf } from "../../model/resource.ts";
import type { Move, Way } from "../../model/way.ts";
import { CREATION_TIME, SCHEDULED_MINUTE, TEMPLATE_HASH } from "../stand-ins.ts";
import { addTo, builtIn, type Child, asChild, type Controller, fromTemplate, ownerOf } from "./child.ts";
import { daemonSet, ephemeralVolumes, job, knative, replicaSet, replicationController, statefulSet } from "./pods.ts";

const [LABELS, ANNOTATIONS] = [
  ["metadata", "labels"],
  ["metadata", "annotations"],
];
const FROM_TEMPLATE_LABELS: Move = [LABELS, ["spec", "template", ...LABELS]];

interface Revision {
  apiVersion: string;
  kind: string;
  name: string;
  /** They tell its Pods from those of other revisions. */
  labels: JsonObject;
}

/** A set of replicas for one version of the parent's template. */
function revisionOf(parent: KubeObject, { apiVersion, kind, name, labels }: Revision): KubeObject | undefined {
  const { replicas, minReadySeconds, selector, template } = copyOf(asObject(parent.spec));
  if (!isObject(template)) return undefined;
  addTo(ensureObject(template, "metadata"), "labels", labels);
  const spec = { replicas, minReadySeconds, selector: asObject(selector), template };
  addTo(kind === "ReplicaSet" ? spec.selector : spec, kind === "ReplicaSet" ? "matchLabels" : "selector", labels);
  const metadata = { name, labels: metadataOf(template).labels, ownerReferences: ownerOf(parent) };
  return { apiVersion, kind, metadata, spec };
}

const replicaSetOf = (parent: KubeObject, hashLabel: string) =>
  revisionOf(parent, {
    apiVersion: "apps/v1",
    kind: "ReplicaSet",
    name: `${nameOf(parent)}-${TEMPLATE_HASH}`,
    labels: { [hashLabel]: TEMPLATE_HASH },
  });

function surgeOf(maxSurge: Json | undefined, replicas: number): number {
  return asNumber(maxSurge) ?? Math.ceil((replicas * (parseInt(asText(maxSurge) ?? "") || 0)) / 100);
}

const deployment: Controller = (parent) => {
  const set = replicaSetOf(parent.object, "pod-template-hash");
  if (!set) return [];
  const spec = asObject(parent.object.spec);
  const replicas = asNumber(spec.replicas) ?? 1;
  const { "kubectl.kubernetes.io/last-applied-configuration": applied, ...annotations } = asObject(
    metadataOf(parent.object).annotations,
  );
  metadataOf(set).annotations = {
    ...annotations,
    "deployment.kubernetes.io/revision": "1",
    "deployment.kubernetes.io/desired-replicas": String(replicas),
    "deployment.kubernetes.io/max-replicas": String(
      replicas + surgeOf(asObject(asObject(spec.strategy).rollingUpdate).maxSurge, replicas),
    ),
  };
  return [asChild(parent, set, builtIn("deployment"), [FROM_TEMPLATE_LABELS, [ANNOTATIONS, ANNOTATIONS]])];
};

const cronJob: Controller = (parent) => {
  const path = ["spec", "jobTemplate"];
  const run = fromTemplate(parent.object, path, "batch/v1", "Job");
  if (!run) return [];
  Object.assign(metadataOf(run), { name: `${nameOf(parent.object)}-${SCHEDULED_MINUTE}`, finalizers: undefined });
  addTo(metadataOf(run), "annotations", { "batch.kubernetes.io/cronjob-scheduled-timestamp": CREATION_TIME });
  return [asChild(parent, run, builtIn("cronjob"), [[[], path]])];
};

const rollout: Controller = (parent) => {
  const set = replicaSetOf(parent.object, "rollouts-pod-template-hash");
  return set ? [asChild(parent, set, "argo-rollouts:argo-rollouts", [FROM_TEMPLATE_LABELS])] : [];
};

const deploymentConfig: Controller = (parent) => {
  const name = `${nameOf(parent.object)}-1`;
  const labels = { deployment: name, deploymentconfig: nameOf(parent.object) };
  const controller = revisionOf(parent.object, { apiVersion: "v1", kind: "ReplicationController", name, labels });
  if (!controller) return [];
  const own = asObject(metadataOf(parent.object).labels);
  metadataOf(controller).labels = { ...own, "openshift.io/deployment-config.name": nameOf(parent.object) };
  return [asChild(parent, controller, "openshift-infra:deploymentconfig-controller", [])];
};

const CONTROLLERS = new Map<string, Controller>([
  ...["apps", "extensions"].flatMap((group): [string, Controller][] => [
    [`${group}/Deployment`, deployment],
    [`${group}/ReplicaSet`, replicaSet],
    [`${group}/DaemonSet`, daemonSet],
  ]),
  ["apps/StatefulSet", statefulSet],
  ["batch/CronJob", cronJob],
  ["batch/Job", job],
  ["/ReplicationController", replicationController],
  ["/Pod", ephemeralVolumes],
  ["argoproj.io/Rollout", rollout],
  ["serving.knative.dev/Service", knative],
  ["serving.knative.dev/Configuration", knative],
  ["apps.openshift.io/DeploymentConfig", deploymentConfig],
  ["/DeploymentConfig", deploymentConfig],
]);

/** What controllers create as soon as the object is stored. */
export const createdFrom = (parent: Way): Child[] =>
  CONTROLLERS.get(`${groupOf(parent.object)}/${parent.object.kind}`)?.(parent) ?? [];

/** The kinds that have children, and the kinds of those. */
export const PARENT_KINDS = unique([...CONTROLLERS.keys()].map((type) => type.slice(type.indexOf("/") + 1)));
export const CHILD_KINDS = ["Pod", "ReplicaSet", "ReplicationController", "Job", "PersistentVolumeClaim"];
