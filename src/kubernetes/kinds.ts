import { asObject } from "../model/json.ts";
import { apiVersionOf, groupOf, isKind, type KubeObject, versionOf } from "../model/resource.ts";
import { workloadGroupsOf } from "./workloads.ts";

const CLUSTER_SCOPED: Record<string, string> = {
  "": "Namespace Node PersistentVolume ComponentStatus",
  "admissionregistration.k8s.io":
    "MutatingWebhookConfiguration ValidatingWebhookConfiguration ValidatingAdmissionPolicy ValidatingAdmissionPolicyBinding MutatingAdmissionPolicy MutatingAdmissionPolicyBinding",
  "apiextensions.k8s.io": "CustomResourceDefinition",
  "apiregistration.k8s.io": "APIService",
  "authentication.k8s.io": "TokenReview SelfSubjectReview",
  "authorization.k8s.io": "SubjectAccessReview SelfSubjectAccessReview SelfSubjectRulesReview",
  "certificates.k8s.io": "CertificateSigningRequest ClusterTrustBundle",
  extensions: "PodSecurityPolicy",
  "flowcontrol.apiserver.k8s.io": "FlowSchema PriorityLevelConfiguration",
  "internal.apiserver.k8s.io": "StorageVersion",
  "networking.k8s.io": "IngressClass IPAddress ServiceCIDR",
  "node.k8s.io": "RuntimeClass",
  policy: "PodSecurityPolicy",
  "rbac.authorization.k8s.io": "ClusterRole ClusterRoleBinding",
  "resource.k8s.io": "DeviceClass DeviceTaintRule ResourceSlice",
  "scheduling.k8s.io": "PriorityClass",
  "storage.k8s.io": "StorageClass CSIDriver CSINode VolumeAttachment VolumeAttributesClass",
  "storagemigration.k8s.io": "StorageVersionMigration",
  apps: "",
  autoscaling: "",
  batch: "",
  "coordination.k8s.io": "",
  "discovery.k8s.io": "",
  "events.k8s.io": "",
};

/** Why no cluster has the object's type, where that is plain. Such an object would slip past every constraint. */
export function slipInType(object: KubeObject): string | undefined {
  const { apiVersion, kind, metadata } = object;
  const group = groupOf(object);
  if (!metadata || !Object.hasOwn(CLUSTER_SCOPED, group) || !/^v\d/.test(versionOf(object))) return undefined;
  const consequence = "so the cluster would refuse this object, and policies for the kind that was meant do not see it";
  if (!/^[A-Z][A-Za-z\d]*$/.test(kind) || kind === kind.toUpperCase())
    return `Kubernetes has no kind "${kind}", ${consequence}. Spell it as in ConfigMap, with capitals.`;
  const [home, ...older] = workloadGroupsOf(kind);
  if (home === undefined || home === group || older.includes(group)) return undefined;
  return `${apiVersion} has no ${kind}, ${consequence}. Use apiVersion: ${apiVersionOf(home, "v1")}.`;
}

export interface KindInfo {
  namespaced: boolean;
  /** The name of the kind's resource in the API, such as `ingresses`. */
  plural: string;
}

function guessPlural(kind: string): string {
  const name = kind.toLowerCase();
  return name === "endpoints" ? name : `${name.replace(/(?<=[^aeiou])y$/, "ie").replace(/(s|x|ch|sh)$/, "$1e")}s`;
}

/** `definitions` gives the objects among which the kind's CRD may be. A kind that nobody defines counts as namespaced. */
export function describeKind(object: KubeObject, definitions: () => KubeObject[]): KindInfo {
  const { kind } = object;
  const group = groupOf(object);
  const plural = guessPlural(kind);
  if (Object.hasOwn(CLUSTER_SCOPED, group))
    return { namespaced: !CLUSTER_SCOPED[group]?.split(" ").includes(kind), plural };
  if (group.endsWith(".gatekeeper.sh")) return { namespaced: kind === "Config", plural };
  const spec = definitions()
    .filter((each) => isKind(each, "apiextensions.k8s.io", "CustomResourceDefinition"))
    .map((each) => asObject(each.spec))
    .find((each) => each.group === group && asObject(each.names).kind === kind);
  const declared = asObject(spec?.names).plural;
  return { namespaced: spec?.scope !== "Cluster", plural: typeof declared === "string" ? declared : plural };
}
