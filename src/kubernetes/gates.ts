// The API server drops the fields of features that are off by default.
import { changed, childOf, childrenOf, type FieldPath, valueAt } from "../model/field-path.ts";
import { type Json, sizeOf } from "../model/json.ts";
import { groupOf, type KubeObject } from "../model/resource.ts";

const IN_POD = [
  "schedulingGroup",
  "containers.*.lifecycle.stopSignal",
  "initContainers.*.lifecycle.stopSignal",
  "volumes.*.projected.sources.*.clusterTrustBundle",
  "volumes.*.projected.sources.*.podCertificate",
];
const inPod = (spec: string) => IN_POD.map((field) => `${spec}.${field}`);
const IN_TEMPLATE = inPod("spec.template.spec");

/** Steps are joined with dots, and `*` is every item of a list. */
const GATED: Record<string, string[]> = {
  "/Pod": inPod("spec"),
  "/PodTemplate": inPod("template.spec"),
  "/ReplicationController": IN_TEMPLATE,
  "apps/Deployment": IN_TEMPLATE,
  "apps/ReplicaSet": IN_TEMPLATE,
  "apps/DaemonSet": IN_TEMPLATE,
  "apps/StatefulSet": [...IN_TEMPLATE, "spec.updateStrategy.rollingUpdate.maxUnavailable"],
  "batch/Job": IN_TEMPLATE,
  "batch/CronJob": inPod("spec.jobTemplate.spec.template.spec"),
  "/Node": ["spec.configSource"],
  "coordination.k8s.io/Lease": ["spec.strategy", "spec.preferredHolder"],
  "storage.k8s.io/CSIDriver": ["spec.preventPodSchedulingIfMissing"],
};

function pathsTo(value: Json | undefined, [step, ...rest]: string[]): FieldPath[] {
  if (value === undefined || step === undefined) return value === undefined ? [] : [[]];
  const steps = step === "*" ? childrenOf(value).map(([index]) => index) : [step];
  return steps.flatMap((each) => pathsTo(childOf(value, each), rest).map((path) => [each, ...path]));
}

/** The same object if it has none. */
export const withoutGatedFields = (object: KubeObject): KubeObject =>
  (GATED[`${groupOf(object)}/${object.kind}`] ?? [])
    .flatMap((field) => pathsTo(object, field.split(".")))
    .reduce((rest, path) => {
      const parent = path.slice(0, -1);
      const isEmptied = parent.at(-1) === "lifecycle" && sizeOf(valueAt(rest, parent)) === 1;
      return changed(rest, { path: isEmptied ? parent : path });
    }, object);
