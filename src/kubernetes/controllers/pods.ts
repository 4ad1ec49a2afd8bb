import type { FieldPath } from "../../model/field-path.ts";
import {
  append,
  asNumber,
  asObject,
  asObjects,
  asText,
  copyOf,
  ensureObject,
  type JsonObject,
} from "../../model/json.ts";
import { type KubeObject, metadataOf, nameOf } from "../../model/resource.ts";
import type { Way } from "../../model/way.ts";
import { containersOf } from "../pod.ts";
import { NODE_NAME, TEMPLATE_HASH } from "../stand-ins.ts";
import { addTo, builtIn, type Child, asChild, type Controller, fromTemplate, ownerOf } from "./child.ts";

const TEMPLATE = ["spec", "template"];

interface Parts {
  metadata: JsonObject;
  spec: JsonObject;
}

/** The first Pod of a workload. The others differ only in their names. */
function podOf(parent: Way, account: string, adapt?: (pod: Parts) => void): Child[] {
  const pod = fromTemplate(parent.object, TEMPLATE, "v1", "Pod");
  if (!pod) return [];
  const metadata = Object.assign(metadataOf(pod), { generateName: `${nameOf(parent.object)}-` });
  adapt?.({ metadata, spec: asObject(pod.spec) });
  return [asChild(parent, pod, account, [[[], TEMPLATE]])];
}

export const replicaSet: Controller = (parent) => podOf(parent, builtIn("replicaset"));

export const replicationController: Controller = (parent) => podOf(parent, builtIn("replication"));

const NODE_TAINTS = {
  NoExecute: ["not-ready", "unreachable"],
  NoSchedule: ["disk-pressure", "memory-pressure", "pid-pressure", "unschedulable"],
};

export const daemonSet: Controller = (parent) =>
  podOf(parent, builtIn("daemon-set"), ({ metadata, spec }) => {
    addTo(metadata, "labels", { "controller-revision-hash": TEMPLATE_HASH, "pod-template-generation": "1" });
    for (const [effect, names] of Object.entries(NODE_TAINTS)) {
      for (const name of spec.hostNetwork && effect === "NoSchedule" ? [...names, "network-unavailable"] : names) {
        const key = `node.kubernetes.io/${name}`;
        const same = asObjects(spec.tolerations).filter(
          (each) => each.key === key && each.effect === effect && each.operator === "Exists",
        );
        for (const each of same) delete each.tolerationSeconds;
        if (same.length === 0) append(spec, "tolerations", { key, operator: "Exists", effect });
      }
    }
    ensureObject(ensureObject(spec, "affinity"), "nodeAffinity").requiredDuringSchedulingIgnoredDuringExecution = {
      nodeSelectorTerms: [{ matchFields: [{ key: "metadata.name", operator: "In", values: [NODE_NAME] }] }],
    };
  });

const INDEX = "batch.kubernetes.io/job-completion-index";

export const job: Controller = (parent) =>
  podOf(parent, builtIn("job"), ({ metadata, spec }) => {
    const { completionMode, backoffLimitPerIndex } = asObject(parent.object.spec);
    append(metadata, "finalizers", "batch.kubernetes.io/job-tracking");
    if (completionMode !== "Indexed") return;
    spec.hostname = `${nameOf(parent.object)}-0`;
    metadata.generateName = `${spec.hostname}-`;
    for (const key of ["labels", "annotations"]) addTo(metadata, key, { [INDEX]: "0" });
    if (backoffLimitPerIndex !== undefined)
      addTo(metadata, "annotations", { "batch.kubernetes.io/job-index-failure-count": "0" });
    const variable = {
      name: "JOB_COMPLETION_INDEX",
      valueFrom: { fieldRef: { fieldPath: `metadata.labels['${INDEX}']` } },
    };
    for (const container of containersOf(spec))
      if (!asObjects(container.env).some(({ name }) => name === variable.name)) append(container, "env", variable);
  });

function claimOf(parent: Way, path: FieldPath, account: string, template: JsonObject, metadata: JsonObject): Child {
  const claim: KubeObject = { apiVersion: "v1", kind: "PersistentVolumeClaim", metadata, spec: template.spec };
  return asChild(parent, copyOf(claim), account, [[[], path]]);
}

export const statefulSet: Controller = (parent) => {
  const { ordinals, serviceName, selector, volumeClaimTemplates } = asObject(parent.object.spec);
  const index = asNumber(asObject(ordinals).start) ?? 0;
  const [account, name, templates] = [
    builtIn("statefulset"),
    `${nameOf(parent.object)}-${index}`,
    asObjects(volumeClaimTemplates),
  ];
  const claimNameOf = (template: JsonObject) => `${nameOf(template)}-${name}`;
  const claims = templates.map((template, at) => {
    const metadata = { ...metadataOf(template), name: claimNameOf(template) };
    addTo(metadata, "labels", asObject(asObject(selector).matchLabels));
    return claimOf(parent, ["spec", "volumeClaimTemplates", at], account, template, metadata);
  });
  const pod = podOf(parent, account, ({ metadata, spec }) => {
    metadata.name = name;
    addTo(metadata, "labels", {
      "controller-revision-hash": `${nameOf(parent.object)}-${TEMPLATE_HASH}`,
      "statefulset.kubernetes.io/pod-name": name,
      "apps.kubernetes.io/pod-index": String(index),
    });
    const volumes = [
      ...templates.map((each) => ({ name: nameOf(each), persistentVolumeClaim: { claimName: claimNameOf(each) } })),
      ...asObjects(spec.volumes).filter((volume) => !templates.some((each) => nameOf(each) === volume.name)),
    ];
    Object.assign(spec, { hostname: name, subdomain: serviceName, volumes });
  });
  return [...pod, ...claims];
};

export const ephemeralVolumes: Controller = (parent) =>
  asObjects(asObject(parent.object.spec).volumes).flatMap(({ name, ephemeral }, index) => {
    if (!ephemeral) return [];
    const template = asObject(asObject(ephemeral).volumeClaimTemplate);
    const metadata = {
      ...metadataOf(template),
      name: `${nameOf(parent.object)}-${asText(name)}`,
      ownerReferences: ownerOf(parent.object),
    };
    return claimOf(
      parent,
      ["spec", "volumes", index, "ephemeral", "volumeClaimTemplate"],
      builtIn("ephemeral-volume"),
      template,
      metadata,
    );
  });

/** The Revision and the Deployment in between, and the queue-proxy container, depend on how Knative is set up. */
export const knative: Controller = (parent) =>
  podOf(parent, builtIn("replicaset"), ({ metadata, spec }) => {
    const name = nameOf(parent.object);
    const revision = nameOf(asObject(asObject(parent.object.spec).template)) || `${name}-00001`;
    const owner = `${revision}-deployment-${TEMPLATE_HASH}`;
    metadata.generateName = `${owner}-`;
    metadata.ownerReferences = [
      { ...ownerOf(parent.object)[0], apiVersion: "apps/v1", kind: "ReplicaSet", name: owner },
    ];
    metadata.labels = { app: revision, ...asObject(metadataOf(parent.object).labels), ...asObject(metadata.labels) };
    addTo(metadata, "labels", {
      "pod-template-hash": TEMPLATE_HASH,
      "serving.knative.dev/configuration": name,
      "serving.knative.dev/revision": revision,
      ...(parent.object.kind === "Service" ? { "serving.knative.dev/service": name } : {}),
    });
    // These are the Revision's own, and no fields of a Pod.
    delete spec.containerConcurrency;
    delete spec.timeoutSeconds;
    delete spec.responseStartTimeoutSeconds;
    delete spec.idleTimeoutSeconds;
    spec.enableServiceLinks ??= false;
    const containers = asObjects(spec.containers);
    containers.forEach(
      (each, index) => (each.name ??= containers.length > 1 ? `user-container-${index}` : "user-container"),
    );
  });
