// What the API server refuses in an update, beyond what it refuses in a new object.
import { isDeepStrictEqual } from "node:util";
import { type FieldPath, valueAt } from "../../model/field-path.ts";
import { asList, asObject, asObjects, asText, type JsonObject } from "../../model/json.ts";
import { groupOf, type KubeObject, metadataOf } from "../../model/resource.ts";
import type { SchemaFault } from "../../model/schema-faults.ts";
import { quantityOf } from "../quantity.ts";
import { DNS_NAME } from "./rules.ts";
import {
  all,
  firstFixed,
  FIXED,
  fixed,
  fixedAnnotations,
  fixedBut,
  fixedOnceSet,
  pathOf,
  refused,
  type Rule,
  type Update,
  when,
} from "./update-rules.ts";

const specOf = (object: JsonObject) => asObject(object.spec);

/** Every item of the list in `one` is in that of `other`, apart from the `free` key. */
function isWithin(one: KubeObject, other: KubeObject, list: string, free = ""): boolean {
  const texts = (object: KubeObject) =>
    asObjects(specOf(object)[list]).map(({ [free]: _free, ...item }) => JSON.stringify(Object.entries(item).sort()));
  return texts(one).every((each) => texts(other).includes(each));
}

const POD_FREE = [
  "containers.*.image",
  "initContainers.*.image",
  "activeDeadlineSeconds",
  "tolerations",
  "schedulingGates",
];
const deadlineOf = (pod: KubeObject) => Number(specOf(pod).activeDeadlineSeconds ?? Infinity);

const pod = all(
  fixedAnnotations("container.apparmor.security.beta.kubernetes.io/"),
  when(
    ({ old }) => asList(specOf(old).schedulingGates).length > 0,
    fixedBut("spec", ...POD_FREE, "nodeSelector", "affinity.nodeAffinity"),
    fixedBut("spec", ...POD_FREE),
  ),
  when(
    ({ object, old }) => deadlineOf(object) > deadlineOf(old),
    refused("spec.activeDeadlineSeconds", "can only be lowered."),
  ),
  when(
    ({ object, old }) => !isWithin(old, object, "tolerations", "tolerationSeconds"),
    refused("spec.tolerations", "can only be added to."),
  ),
  when(
    ({ object, old }) => !isWithin(object, old, "schedulingGates"),
    refused("spec.schedulingGates", "can only be removed."),
  ),
);

const WHILE_SUSPENDED = [
  ...["labels", "annotations"].map((each) => `metadata.${each}`),
  ...["nodeSelector", "tolerations", "schedulingGates", "affinity.nodeAffinity"].map((each) => `spec.${each}`),
  ...["containers", "initContainers"].map((each) => `spec.${each}.*.resources`),
];

const job = all(
  fixed(
    "spec.selector",
    "spec.completionMode",
    "spec.podFailurePolicy",
    "spec.backoffLimitPerIndex",
    "spec.managedBy",
    "spec.successPolicy",
  ),
  when(({ old }) => specOf(old).suspend, fixedBut("spec.template", ...WHILE_SUSPENDED), fixed("spec.template")),
  when(
    ({ object }) =>
      specOf(object).completionMode !== "Indexed" || specOf(object).completions !== specOf(object).parallelism,
    fixed("spec.completions"),
  ),
);

const isBalanced = (service: KubeObject) => specOf(service).type === "LoadBalancer";

const service = when(
  ({ object, old }) => [object, old].every((each) => specOf(each).type !== "ExternalName"),
  all(
    when(
      ({ object, old }) => specOf(object).clusterIP === specOf(old).clusterIP,
      firstFixed("clusterIPs"),
      fixed("spec.clusterIP"),
    ),
    when(
      ({ object, old }) => [object, old].every((each) => specOf(each).clusterIP !== "None"),
      firstFixed("ipFamilies"),
    ),
    when(({ object, old }) => isBalanced(object) && isBalanced(old), fixed("spec.loadBalancerClass")),
    when(({ object }) => specOf(object).healthCheckNodePort, fixedOnceSet("spec.healthCheckNodePort")),
  ),
);

const SIZE = "spec.resources.requests.storage";
const sizeOf = (claim: KubeObject) => quantityOf(valueAt(claim, pathOf(SIZE)))?.nanos ?? 0n;

const OLDER_CLASS = "volume.beta.kubernetes.io/storage-class";

/** A class that the repository does not have is taken to allow it. */
function cannotGrow({ object, old, lookUp }: Update): boolean {
  const older = asObject(metadataOf(old).annotations)[OLDER_CLASS];
  const name = asText(older ?? specOf(old).storageClassName);
  if (sizeOf(object) <= sizeOf(old) || name === undefined) return false;
  return name === "" || lookUp({ kind: "StorageClass", name }).some((each) => !each.allowVolumeExpansion);
}

/** A claim that was in the cluster before the change is taken to be bound. */
const claim = all(
  fixedBut("spec", "resources.requests.storage", "volumeAttributesClassName", "storageClassName", "volumeName"),
  fixedOnceSet("spec.storageClassName", "spec.volumeName"),
  // The annotation may give way to the field.
  when(
    ({ object, old }) => specOf(old).storageClassName ?? !specOf(object).storageClassName,
    fixedAnnotations(OLDER_CLASS),
  ),
  when(({ object, old }) => sizeOf(object) < sizeOf(old), refused(SIZE, "cannot shrink.")),
  when(cannotGrow, refused(SIZE, "can grow only if the claim's StorageClass has allowVolumeExpansion: true.")),
);

const VOLUME_FREE = [
  "capacity",
  "accessModes",
  "claimRef",
  "persistentVolumeReclaimPolicy",
  "storageClassName",
  "mountOptions",
  "nodeAffinity",
  "volumeAttributesClassName",
  "csi.controllerExpandSecretRef",
];

/** A selector that the manifest leaves out was made from the first labels, and stays. */
const controller: Rule = ({ object, old }) => {
  const path = pathOf("spec.template.metadata.labels");
  const [labels, selector] = [asObject(valueAt(object, path)), asObject(specOf(object).selector)];
  const isLost = ([key, value]: [string, unknown]) =>
    labels[key] !== value && asObject(specOf(old).selector)[key] === value;
  return Object.entries(selector).some(isLost)
    ? [{ path, complaint: "must still fit the selector that the object has in the cluster." }]
    : [];
};

const drivers: Rule = ({ object, old }) => {
  const fixedPartOf = ({ allocatable, ...driver }: JsonObject) => driver;
  return asObjects(specOf(object).drivers).flatMap((driver, index) => {
    const twin = asObjects(specOf(old).drivers).find(({ name }) => name === driver.name);
    return twin && !isDeepStrictEqual(fixedPartOf(twin), fixedPartOf(driver))
      ? [{ path: ["spec", "drivers", index], complaint: FIXED }]
      : [];
  });
};

const EVENT_FIXED = [
  "action",
  "deprecatedCount",
  "deprecatedFirstTimestamp",
  "deprecatedLastTimestamp",
  "deprecatedSource",
  "eventTime",
  "note",
  "reason",
  "regarding",
  "related",
  "reportingController",
  "reportingInstance",
  "type",
];

const scopesOf = (quota: KubeObject) => new Set(asList(specOf(quota).scopes));

const strategyOf = (set: KubeObject) => asObject(specOf(set).updateStrategy);

const statefulSet = all(
  fixedBut(
    "spec",
    "replicas",
    "ordinals",
    "template",
    "updateStrategy",
    "revisionHistoryLimit",
    "persistentVolumeClaimRetentionPolicy",
    "minReadySeconds",
  ),
  when(
    ({ object, old }) =>
      strategyOf(object).type === "OnDelete" && strategyOf(object).rollingUpdate && strategyOf(old).type !== "OnDelete",
    refused(
      "spec.updateStrategy.type",
      "needs rollingUpdate: null beside it, since the object in the cluster has one.",
    ),
  ),
);

const definition = all(
  fixed("spec.scope", "spec.names.kind"),
  when(
    ({ object, old }) => {
      const stored = asObjects(specOf(old).versions).find(({ storage }) => storage);
      return stored && !asObjects(specOf(object).versions).some(({ name }) => name === stored.name);
    },
    refused("spec.versions", "must keep the version in which objects are stored, until they have been migrated."),
  ),
);

const marked = when(({ old }) => old.immutable, fixed("immutable", "data", "binaryData"));

const RULES: Record<string, Rule> = {
  "/Pod": pod,
  "/Service": service,
  "/PersistentVolumeClaim": claim,
  "/PersistentVolume": all(
    fixedBut("spec", ...VOLUME_FREE),
    fixedOnceSet("spec.nodeAffinity", "spec.csi.controllerExpandSecretRef"),
    when(({ object }) => !specOf(object).volumeAttributesClassName, fixed("spec.volumeAttributesClassName")),
  ),
  "/Secret": all(fixed("type"), marked),
  "/ConfigMap": marked,
  "/ResourceQuota": when(
    ({ object, old }) => !isDeepStrictEqual(scopesOf(object), scopesOf(old)),
    fixed("spec.scopes"),
  ),
  "/ReplicationController": controller,
  "/Node": all(fixedOnceSet("spec.podCIDR", "spec.providerID"), fixed("spec.externalID")),
  "events.k8s.io/Event": fixed(...EVENT_FIXED),
  "apps/Deployment": fixed("spec.selector"),
  "apps/ReplicaSet": fixed("spec.selector"),
  "apps/DaemonSet": fixed("spec.selector"),
  "apps/StatefulSet": statefulSet,
  "apps/ControllerRevision": fixed("data"),
  "batch/Job": job,
  "rbac.authorization.k8s.io/RoleBinding": fixed("roleRef"),
  "rbac.authorization.k8s.io/ClusterRoleBinding": fixed("roleRef"),
  "storage.k8s.io/StorageClass": fixed("provisioner", "parameters", "reclaimPolicy", "volumeBindingMode"),
  "storage.k8s.io/CSIDriver": fixed("spec.attachRequired", "spec.volumeLifecycleModes"),
  "storage.k8s.io/CSINode": drivers,
  "storage.k8s.io/CSIStorageCapacity": fixed("nodeTopology", "storageClassName"),
  "storage.k8s.io/VolumeAttachment": fixed("spec"),
  "storage.k8s.io/VolumeAttributesClass": fixed("driverName", "parameters"),
  "scheduling.k8s.io/PriorityClass": fixed("value", "preemptionPolicy"),
  "node.k8s.io/RuntimeClass": fixed("handler"),
  "networking.k8s.io/IngressClass": fixed("spec.controller"),
  "networking.k8s.io/IPAddress": fixed("spec.parentRef"),
  "networking.k8s.io/ServiceCIDR": when(
    ({ old }) => asList(specOf(old).cidrs).length === 1,
    firstFixed("cidrs"),
    fixed("spec.cidrs"),
  ),
  "discovery.k8s.io/EndpointSlice": fixed("addressType"),
  "resource.k8s.io/ResourceClaim": fixed("spec"),
  "resource.k8s.io/ResourceClaimTemplate": fixed("spec"),
  "resource.k8s.io/ResourceSlice": fixed("spec.pool.name", "spec.driver", "spec.nodeName"),
  "apiextensions.k8s.io/CustomResourceDefinition": definition,
};

export const updateFaults = (update: Update): SchemaFault[] =>
  RULES[`${groupOf(update.object)}/${update.object.kind}`]?.(update) ?? [];

/** Whether the fault that the manifest would have at `path`, as the new object `anew`, is none in the update. */
export function isAskedOnlyOfNew({ object, old }: Update, anew: KubeObject, path: FieldPath): boolean {
  const field = `${object.kind} ${path.join(".")}`;
  // A Service that changes its type loses the unchanged fields of the old one.
  const [now, before] = [valueAt(object, path), valueAt(old, path)];
  if (object.kind === "Service" && now === undefined && before !== undefined)
    return isDeepStrictEqual(valueAt(anew, path), before);
  // A headless Service needs no ports, and stays headless when its manifest no longer says so.
  if (field === "Service spec.ports") return specOf(object).clusterIP === "None";
  // Only a new Ingress is asked whether its class agrees with the older annotation.
  return field === "Ingress spec.ingressClassName" && DNS_NAME.fits(asText(specOf(object).ingressClassName) ?? "");
}
