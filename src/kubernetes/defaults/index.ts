import {
  asList,
  asObject,
  asObjects,
  asText,
  ensureObject,
  type JsonObject,
  setKey,
  sizeOf,
} from "../../model/json.ts";
import { isExternallyAccessible } from "../service.ts";
import { POD_DEFAULTS } from "./pods.ts";
import { fill, plain, type Setter } from "./setter.ts";
import { WORKLOAD_DEFAULTS } from "./workloads.ts";

export const NAME_LABEL = "kubernetes.io/metadata.name";
const RBAC = "rbac.authorization.k8s.io";

function serviceSpec(spec: JsonObject): void {
  fill(spec, { sessionAffinity: "None", type: "ClusterIP" });
  if (spec.sessionAffinity === "None") delete spec.sessionAffinityConfig;
  if (spec.sessionAffinity === "ClientIP")
    fill(ensureObject(ensureObject(spec, "sessionAffinityConfig"), "clientIP"), { timeoutSeconds: 10_800 });
  for (const port of asObjects(spec.ports)) port.targetPort ||= port.port;
  if (isExternallyAccessible(spec)) spec.externalTrafficPolicy ??= "Cluster";
  if (spec.type !== "ExternalName") spec.internalTrafficPolicy ??= "Cluster";
  if (spec.type === "LoadBalancer") spec.allocateLoadBalancerNodePorts ??= true;
}

function secret(value: JsonObject): void {
  value.type ??= "Opaque";
  for (const [key, text] of Object.entries(asObject(value.stringData)))
    setKey(ensureObject(value, "data"), key, Buffer.from(asText(text) ?? JSON.stringify(text)).toString("base64"));
  delete value.stringData;
}

function namespace({ metadata }: JsonObject): void {
  const { name } = asObject(metadata);
  if (name) ensureObject(asObject(metadata), "labels")[NAME_LABEL] = name;
}

function nodeSpec(spec: JsonObject): void {
  const [first] = asList(spec.podCIDRs);
  if (spec.podCIDR && spec.podCIDR !== first) spec.podCIDRs = [spec.podCIDR];
  else if (first) spec.podCIDR = first;
}

function limitRangeItem(item: JsonObject): void {
  if (item.type !== "Container") return;
  const limits = { ...asObject(item.max), ...asObject(item.default) };
  const requests = { ...asObject(item.min), ...limits, ...asObject(item.defaultRequest) };
  if (sizeOf(limits) > 0) item.default = limits;
  if (sizeOf(requests) > 0) item.defaultRequest = requests;
}

function definitionSpec(spec: JsonObject): void {
  const names = asObject(spec.names);
  const kind = asText(names.kind);
  if (kind) fill(names, { singular: kind.toLowerCase(), listKind: `${kind}List` });
  spec.conversion ??= { strategy: "None" };
}

function deviceRequest(request: JsonObject): void {
  if ((request.allocationMode ??= "ExactCount") === "ExactCount") request.count ??= 1;
}

const SELECTS_ALL = { matchPolicy: "Equivalent", namespaceSelector: {}, objectSelector: {} };
const WEBHOOK = { ...SELECTS_ALL, failurePolicy: "Fail", timeoutSeconds: 10 };
const [tcp, https, anyScope] = [plain({ protocol: "TCP" }), plain({ port: 443 }), plain({ scope: "*" })];

/** Kubernetes' defaults, by type, with what its conversions do on the way to a webhook. */
export const DEFAULTS: Record<string, Setter> = {
  ...POD_DEFAULTS,
  ...WORKLOAD_DEFAULTS,
  "core/v1.ServiceSpec": serviceSpec,
  "core/v1.ServicePort": tcp,
  "core/v1.EndpointPort": tcp,
  "core/v1.Secret": secret,
  "core/v1.Namespace": namespace,
  "core/v1.NamespaceStatus": plain({ phase: "Active" }),
  "core/v1.NodeSpec": nodeSpec,
  "core/v1.NodeStatus": (status) => fill(status, { allocatable: status.capacity }),
  "core/v1.LimitRangeItem": limitRangeItem,
  "core/v1.PersistentVolume": ({ spec }) =>
    fill(asObject(spec), { persistentVolumeReclaimPolicy: "Retain", volumeMode: "Filesystem" }),
  "core/v1.PersistentVolumeStatus": plain({ phase: "Pending" }),
  "core/v1.PersistentVolumeClaimSpec": plain({ volumeMode: "Filesystem" }),
  "core/v1.PersistentVolumeClaimStatus": plain({ phase: "Pending" }),
  "discovery/v1.EndpointPort": plain({ name: "", protocol: "TCP" }),
  "networking/v1.NetworkPolicyPort": tcp,
  "networking/v1.NetworkPolicySpec": (spec) =>
    fill(spec, { policyTypes: spec.egress ? ["Ingress", "Egress"] : ["Ingress"] }),
  "networking/v1.IngressClassParametersReference": plain({ scope: "Cluster" }),
  "rbac/v1.RoleRef": (reference) => void (reference.apiGroup ||= RBAC),
  "rbac/v1.Subject": (each) => void ((each.kind === "User" || each.kind === "Group") && (each.apiGroup ??= RBAC)),
  "scheduling/v1.PriorityClass": plain({ preemptionPolicy: "PreemptLowerPriority" }),
  "storage/v1.StorageClass": plain({ reclaimPolicy: "Delete", volumeBindingMode: "Immediate" }),
  "storage/v1.CSIDriverSpec": plain({
    attachRequired: true,
    podInfoOnMount: false,
    storageCapacity: false,
    fsGroupPolicy: "ReadWriteOnceWithFSType",
    volumeLifecycleModes: ["Persistent"],
    requiresRepublish: false,
    seLinuxMount: false,
  }),
  "admissionregistration/v1.ValidatingWebhook": plain(WEBHOOK),
  "admissionregistration/v1.MutatingWebhook": plain({ ...WEBHOOK, reinvocationPolicy: "Never" }),
  "admissionregistration/v1.RuleWithOperations": anyScope,
  "admissionregistration/v1.NamedRuleWithOperations": anyScope,
  "admissionregistration/v1.MatchResources": plain(SELECTS_ALL),
  "admissionregistration/v1.ValidatingAdmissionPolicySpec": plain({ failurePolicy: "Fail" }),
  "admissionregistration/v1.MutatingAdmissionPolicySpec": plain({ failurePolicy: "Fail" }),
  "admissionregistration/v1.ServiceReference": https,
  "apiregistration/v1.ServiceReference": https,
  "apiextensions/v1.ServiceReference": https,
  "apiextensions/v1.CustomResourceDefinitionSpec": definitionSpec,
  "flowcontrol/v1.FlowSchemaSpec": (spec) => void (spec.matchingPrecedence ||= 1000),
  "flowcontrol/v1.ExemptPriorityLevelConfiguration": plain({ nominalConcurrencyShares: 0, lendablePercent: 0 }),
  "flowcontrol/v1.LimitedPriorityLevelConfiguration": plain({ nominalConcurrencyShares: 30, lendablePercent: 0 }),
  "flowcontrol/v1.QueuingConfiguration": (queuing) => {
    queuing.handSize ||= 8;
    queuing.queues ||= 64;
    queuing.queueLengthLimit ||= 50;
  },
  "resource/v1.ExactDeviceRequest": deviceRequest,
  "resource/v1.DeviceSubRequest": deviceRequest,
  "resource/v1.DeviceToleration": plain({ operator: "Equal" }),
};
