import { valueAt } from "../../model/field-path.ts";
import {
  asObject,
  asObjects,
  copyOf,
  ensureObject,
  isObject,
  type Json,
  type JsonObject,
  sizeOf,
} from "../../model/json.ts";
import { dropAnnotations, fill, plain, type Setter } from "./setter.ts";

export const TEMPLATE_GENERATION = "deprecated.daemonset.template.generation";

function rolling(strategy: JsonObject, defaults: JsonObject): void {
  if ((strategy.type ??= "RollingUpdate") === "RollingUpdate") fill(ensureObject(strategy, "rollingUpdate"), defaults);
  // Inside the API server, these are not pointers.
  else for (const key in defaults) asObject(strategy.rollingUpdate)[key] ??= 0;
}

function statefulSetSpec(spec: JsonObject): void {
  fill(spec, { podManagementPolicy: "OrderedReady", replicas: 1, revisionHistoryLimit: 10 });
  const strategy = ensureObject(spec, "updateStrategy");
  if (!strategy.type || strategy.rollingUpdate) rolling(strategy, { partition: 0 });
  fill(ensureObject(spec, "persistentVolumeClaimRetentionPolicy"), { whenDeleted: "Retain", whenScaled: "Retain" });
  for (const claim of asObjects(spec.volumeClaimTemplates))
    Object.assign(claim, { apiVersion: "v1", kind: "PersistentVolumeClaim" });
}

export const templateLabelsOf = (workload: JsonObject): Json | undefined =>
  valueAt(workload, ["spec", "template", "metadata", "labels"]);

function replicationController(value: JsonObject): void {
  const labels = templateLabelsOf(value);
  fill(ensureObject(value, "spec"), { replicas: 1, selector: labels });
  fill(ensureObject(value, "metadata"), { labels });
}

function job(value: JsonObject): void {
  const spec = ensureObject(value, "spec");
  fill(spec, {
    completions: spec.parallelism === undefined ? 1 : undefined,
    parallelism: 1,
    backoffLimit: spec.backoffLimitPerIndex === undefined ? 6 : 2 ** 31 - 1,
    completionMode: "NonIndexed",
    suspend: false,
    podReplacementPolicy: spec.podFailurePolicy ? "Failed" : "TerminatingOrFailed",
    manualSelector: false,
  });
  fill(ensureObject(value, "metadata"), { labels: templateLabelsOf(value) });
}

const PERCENT = { type: "Percent", value: 100, periodSeconds: 15 };
const CPU_METRIC = {
  type: "Resource",
  resource: { name: "cpu", target: { type: "Utilization", averageUtilization: 80 } },
};

function autoscalerSpec(spec: JsonObject): void {
  spec.minReplicas ??= 1;
  if (sizeOf(spec.metrics) === 0) spec.metrics = [copyOf(CPU_METRIC)];
  if (!isObject(spec.behavior)) return;
  const policies = [{ type: "Pods", value: 4, periodSeconds: 15 }, PERCENT];
  fill(ensureObject(spec.behavior, "scaleUp"), { stabilizationWindowSeconds: 0, selectPolicy: "Max", policies });
  fill(ensureObject(spec.behavior, "scaleDown"), { selectPolicy: "Max", policies: [PERCENT] });
}

function olderAutoscaler(value: JsonObject): void {
  const hasMetrics = valueAt(value, ["metadata", "annotations", "autoscaling.alpha.kubernetes.io/metrics"]);
  fill(ensureObject(value, "spec"), { minReplicas: 1, targetCPUUtilizationPercentage: hasMetrics ? undefined : 80 });
  dropAnnotations(value, /^autoscaling\.alpha\.kubernetes\.io\/(conditions|current-metrics)$/);
}

export const WORKLOAD_DEFAULTS: Record<string, Setter> = {
  "apps/v1.DeploymentSpec": plain({ replicas: 1, revisionHistoryLimit: 10, progressDeadlineSeconds: 600 }),
  "apps/v1.DeploymentStrategy": (strategy) => rolling(strategy, { maxUnavailable: "25%", maxSurge: "25%" }),
  "apps/v1.DaemonSet": ({ metadata }) =>
    fill(ensureObject(asObject(metadata), "annotations"), { [TEMPLATE_GENERATION]: "0" }),
  "apps/v1.DaemonSetSpec": plain({ revisionHistoryLimit: 10 }),
  "apps/v1.DaemonSetUpdateStrategy": (strategy) => rolling(strategy, { maxUnavailable: 1, maxSurge: 0 }),
  "apps/v1.StatefulSetSpec": statefulSetSpec,
  "apps/v1.ReplicaSetSpec": plain({ replicas: 1 }),
  "core/v1.ReplicationController": replicationController,
  "batch/v1.Job": job,
  "batch/v1.CronJobSpec": plain({
    concurrencyPolicy: "Allow",
    suspend: false,
    successfulJobsHistoryLimit: 3,
    failedJobsHistoryLimit: 1,
  }),
  "batch/v1.PodFailurePolicyOnPodConditionsPattern": (pattern) => void (pattern.status ||= "True"),
  "autoscaling/v1.HorizontalPodAutoscaler": olderAutoscaler,
  "autoscaling/v2.HorizontalPodAutoscalerSpec": autoscalerSpec,
};
