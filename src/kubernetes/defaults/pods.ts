import {
  asObject,
  asObjects,
  asText,
  ensureObject,
  isObject,
  type Json,
  type JsonObject,
  sizeOf,
} from "../../model/json.ts";
import { containersOf, totalOf } from "../pod.ts";
import { dropAnnotations, fill, plain, type Setter } from "./setter.ts";

const HOST = String.raw`(?:[a-zA-Z\d]+(?:(?:\.|-+)[a-zA-Z\d]+)*|\[[a-fA-F\d:]+\])(?::\d+)?`;
const COMPONENT = String.raw`[a-z\d]+(?:(?:[._]|__|-+)[a-z\d]+)*`;
const LATEST = new RegExp(
  String.raw`^(?![a-f\d]{64}$)(?:${HOST}/)?${COMPONENT}(?:/${COMPONENT})*(?::latest(?:@sha256:[a-f\d]{64})?)?$`,
);

/** A reference that does not parse has no tag at all, not even the implied one. */
function pullPolicyOf(image: Json | undefined): string {
  const reference = asText(image) ?? "";
  return reference.length < 400 && LATEST.test(reference) ? "Always" : "IfNotPresent";
}

function container(value: JsonObject): void {
  value.imagePullPolicy ??= pullPolicyOf(value.image);
  value.terminationMessagePath ??= "/dev/termination-log";
  value.terminationMessagePolicy ??= "File";
}

function requestsFromLimits(resources: JsonObject): void {
  if (sizeOf(resources.limits) > 0)
    resources.requests = { ...asObject(resources.limits), ...asObject(resources.requests) };
}

const pick = (amounts: JsonObject, names: RegExp): JsonObject =>
  Object.fromEntries(Object.entries(amounts).filter(([name]) => names.test(name)));

/** Resources of the whole Pod start from the sums of its containers. */
function podResources(spec: JsonObject, resources: JsonObject): void {
  const requests = asObject(resources.requests);
  if (sizeOf(resources.limits) + sizeOf(requests) === 0) return;
  const hugePages = Object.entries(pick(totalOf(spec, "limits"), /^hugepages-/)).filter(
    ([name]) => !(name in requests),
  );
  const limits = { ...Object.fromEntries(hugePages), ...asObject(resources.limits) };
  if (sizeOf(limits) === 0) return;
  resources.limits = limits;
  const implied = {
    ...pick(limits, /^(cpu$|memory$|hugepages-)/),
    ...pick(totalOf(spec, "requests"), /^(cpu|memory)$/),
  };
  if (sizeOf(implied) > 0) resources.requests = { ...implied, ...requests };
}

const podTemplate: Setter = (value) =>
  dropAnnotations(value, /^pod\.(alpha|beta)\.kubernetes\.io\/init-container(s|-statuses)$/);

/** These apply to a Pod, and not to a template for one. */
function pod(value: JsonObject): void {
  const spec = ensureObject(value, "spec");
  podTemplate(value);
  for (const each of containersOf(spec)) {
    requestsFromLimits(asObject(each.resources));
    for (const port of spec.hostNetwork ? asObjects(each.ports) : [])
      fill(port, { hostPort: port.containerPort || undefined });
  }
  if (isObject(spec.resources)) podResources(spec, spec.resources);
  spec.enableServiceLinks ??= true;
  if (Number(spec.terminationGracePeriodSeconds) < 0) spec.terminationGracePeriodSeconds = 1;
}

function podSpec(spec: JsonObject): void {
  fill(spec, {
    dnsPolicy: "ClusterFirst",
    restartPolicy: "Always",
    securityContext: {},
    terminationGracePeriodSeconds: 30,
    schedulerName: "default-scheduler",
  });
  const account = spec.serviceAccountName ?? spec.serviceAccount;
  if (account !== undefined) spec.serviceAccountName = spec.serviceAccount = account;
}

function volume(value: JsonObject): void {
  if (sizeOf(value) === 1) value.emptyDir = {};
  if (isObject(value.image)) value.image.pullPolicy ??= pullPolicyOf(value.image.reference);
}

const readable = plain({ defaultMode: 0o644 });
const rbd = plain({ pool: "rbd", user: "admin", keyring: "/etc/ceph/keyring" });
const iscsi = plain({ iscsiInterface: "default" });
const scaleIo = plain({ storageMode: "ThinProvisioned", fsType: "xfs" });

export const POD_DEFAULTS: Record<string, Setter> = {
  "core/v1.Pod": pod,
  "core/v1.PodTemplateSpec": podTemplate,
  "core/v1.PodSpec": podSpec,
  "core/v1.Container": container,
  "core/v1.EphemeralContainer": container,
  "core/v1.ContainerPort": plain({ protocol: "TCP" }),
  "core/v1.Probe": plain({ timeoutSeconds: 1, periodSeconds: 10, successThreshold: 1, failureThreshold: 3 }),
  "core/v1.HTTPGetAction": plain({ path: "/", scheme: "HTTP" }),
  "core/v1.GRPCAction": plain({ service: "" }),
  "core/v1.ObjectFieldSelector": plain({ apiVersion: "v1" }),
  "core/v1.FileKeySelector": plain({ optional: false }),
  "core/v1.Volume": volume,
  "core/v1.SecretVolumeSource": readable,
  "core/v1.ConfigMapVolumeSource": readable,
  "core/v1.DownwardAPIVolumeSource": readable,
  "core/v1.ProjectedVolumeSource": readable,
  "core/v1.ServiceAccountTokenProjection": plain({ expirationSeconds: 3600 }),
  "core/v1.HostPathVolumeSource": plain({ type: "" }),
  "core/v1.AzureDiskVolumeSource": plain({ cachingMode: "ReadWrite", fsType: "ext4", readOnly: false, kind: "Shared" }),
  "core/v1.RBDVolumeSource": rbd,
  "core/v1.RBDPersistentVolumeSource": rbd,
  "core/v1.ISCSIVolumeSource": iscsi,
  "core/v1.ISCSIPersistentVolumeSource": iscsi,
  "core/v1.ScaleIOVolumeSource": scaleIo,
  "core/v1.ScaleIOPersistentVolumeSource": scaleIo,
};
