import { builtIn, INHERITED } from "../kubernetes/controllers/child.ts";
import { type FieldPath, formatPath, valueAt } from "../model/field-path.ts";
import { asList, asObject, isObject, type JsonObject } from "../model/json.ts";
import { groupOf, type KubeObject, metadataOf, nameOf, namespaceOf } from "../model/resource.ts";
import { derive } from "../model/way.ts";
import type { Expansion } from "../policies/types.ts";
import { appliesTo } from "./match.ts";
import { AdmissionFault } from "./mutate.ts";
import type { Request } from "./request.ts";

const DEEPEST = 30;

export interface Expander {
  expansions: Expansion[];
  /** Whether a built-in workload that no ExpansionTemplate covers gives its template as a Pod. */
  templatePods: boolean;
  mutate(request: Request): Request;
}

/** All that the request generates, directly or not, after mutation. */
export function expand(request: Request, expander: Expander, depth = 0): Request[] {
  if (depth >= DEEPEST)
    throw new AdmissionFault("its ExpansionTemplates generate each other's kinds without end. Break the cycle.");
  const expansions = expander.expansions.filter(({ applyTo }) =>
    applyTo.some((each) => appliesTo(each, request.object)),
  );
  const children = expansions.map(({ name, action, source, generated }): Request => {
    const child = generate(request, source, generated);
    if (!child)
      throw new AdmissionFault(
        `the ExpansionTemplate ${name} expands ${formatPath(source)}, which this ${request.object.kind} does not have. Correct its templateSource, or take the kind out of its applyTo.`,
        `expansion ${name} ${request.object.kind}`,
      );
    return { ...child, expansion: { name, action } };
  });
  const pod = expansions.length === 0 && expander.templatePods ? templatePod(request) : undefined;
  return (pod ? [pod] : children)
    .map((child) => expander.mutate(child))
    .flatMap((child) => [child, ...expand(child, expander, depth + 1)]);
}

/** The object that the template at `path` stands for, named and owned as Gatekeeper's expansion does it. */
function generate(
  request: Request,
  path: FieldPath,
  type: Pick<KubeObject, "apiVersion" | "kind">,
  owner: JsonObject = {},
): Request | undefined {
  const parent = request.object;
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
  const way = derive(request, { ...template, ...type, metadata }, { by: "Expansion" }, [...INHERITED, [[], path]]);
  return { ...way, operation: request.operation, parent: request };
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

/** For objects that are judged as written, where no controller adds anything. */
function templatePod(request: Request): Request | undefined {
  const workload = WORKLOADS.get(request.object.kind);
  if (!workload?.groups.includes(groupOf(request.object))) return undefined;
  const { path, owner, controller } = workload;
  const pod = generate(request, path, { apiVersion: "v1", kind: "Pod" }, { kind: owner, controller: true });
  return pod && { ...pod, account: builtIn(controller) };
}
