import { type FieldPath, valueAt } from "../model/field-path.ts";
import { asList, asObject, isObject, type JsonObject } from "../model/json.ts";
import { groupOf, type KubeObject, metadataOf, nameOf, namespaceOf } from "../model/resource.ts";

type Type = Pick<KubeObject, "apiVersion" | "kind">;

/** The object that the template at `path` stands for, named and owned as Gatekeeper's expansion does it. */
export function generate(
  parent: KubeObject,
  path: FieldPath,
  type: Type,
  owner: JsonObject = {},
): KubeObject | undefined {
  const template = valueAt(parent, path);
  if (!isObject(template)) return undefined;
  const reference = { apiVersion: parent.apiVersion, kind: parent.kind, name: nameOf(parent), uid: "", ...owner };
  const owners = asList(metadataOf(template).ownerReferences);
  const isListed = owners.map(asObject).some(({ kind, name }) => kind === reference.kind && name === reference.name);
  const metadata = {
    ...metadataOf(template),
    name: `${nameOf(parent)}-${type.kind}`.toLowerCase(),
    ...(namespaceOf(parent) ? { namespace: namespaceOf(parent) } : {}),
    ...(isListed || !reference.name ? {} : { ownerReferences: [...owners, reference] }),
  };
  return { ...template, ...type, metadata };
}

const TEMPLATE = ["spec", "template"];
const WORKLOADS = new Map<string, { groups: string[]; path: FieldPath; owner: string; controller: string }>([
  ["Deployment", { groups: ["apps", "extensions"], path: TEMPLATE, owner: "ReplicaSet", controller: "replicaset" }],
  ["ReplicaSet", { groups: ["apps", "extensions"], path: TEMPLATE, owner: "ReplicaSet", controller: "replicaset" }],
  [
    "ReplicationController",
    { groups: [""], path: TEMPLATE, owner: "ReplicationController", controller: "replication" },
  ],
  ["StatefulSet", { groups: ["apps"], path: TEMPLATE, owner: "StatefulSet", controller: "statefulset" }],
  ["DaemonSet", { groups: ["apps", "extensions"], path: TEMPLATE, owner: "DaemonSet", controller: "daemon-set" }],
  ["Job", { groups: ["batch"], path: TEMPLATE, owner: "Job", controller: "job" }],
  ["CronJob", { groups: ["batch"], path: ["spec", "jobTemplate", ...TEMPLATE], owner: "Job", controller: "job" }],
]);

/** The API groups that have a built-in workload of this kind, the current one first. */
export const workloadGroupsOf = (kind: string): string[] => WORKLOADS.get(kind)?.groups ?? [];

/** The Pod that a built-in workload's controller would ask the cluster to admit. */
export function workloadPod(
  parent: KubeObject,
): { object: KubeObject; path: FieldPath; controller: string } | undefined {
  const workload = WORKLOADS.get(parent.kind);
  if (!workload?.groups.includes(groupOf(parent))) return undefined;
  const { path, owner, controller } = workload;
  const object = generate(parent, path, { apiVersion: "v1", kind: "Pod" }, { kind: owner, controller: true });
  return object && { object, path, controller: `${controller}-controller` };
}
