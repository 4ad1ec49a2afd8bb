import { isDeepStrictEqual } from "node:util";
import {
  append,
  asObject,
  asObjects,
  asText,
  asTexts,
  copyOf,
  ensureObject,
  type JsonObject,
  sizeOf,
} from "../model/json.ts";
import { groupOf, type KubeObject, metadataOf, nameOf } from "../model/resource.ts";
import { derive, edited, type Move, type Way } from "../model/way.ts";
import { API_SERVER } from "./decoding.ts";
import { fill } from "./defaults/setter.ts";
import { TEMPLATE_GENERATION, templateLabelsOf } from "./defaults/workloads.ts";
import { withoutGatedFields } from "./gates.ts";
import { decode } from "./go-types.ts";
import type { Kind } from "./kinds.ts";
import { keepsItsSpec, prepareNewPod } from "./new-pod.ts";
import { allocate, release } from "./service.ts";
import { CREATION_TIME, generatedName, uidOf } from "./stand-ins.ts";
import { fieldsOf } from "./tables.ts";

const COUNTS_GENERATIONS =
  /^(admissionregistration|flowcontrol|apiextensions)\/|\.(Pod|PodTemplate|ReplicationController|Deployment|ReplicaSet|StatefulSet|DaemonSet|Job|CronJob|EndpointSlice|Ingress|IngressClass|NetworkPolicy|PodDisruptionBudget|DeviceClass|DeviceTaintRule|ResourceSlice|PriorityClass)$/;

interface Creation {
  way: Way;
  user: JsonObject;
}

/** What the API server does to a new object between the mutators and validation. */
export function created(way: Way, kind: Kind, user: JsonObject): Way {
  const named = withName(ungated(way));
  const prepare = kind.type ? PREPARE[`${groupOf(way.object)}/${way.object.kind}`] : undefined;
  // Most objects get only metadata and a status, and are not worth copying whole.
  const isPlain = !prepare || (prepare === prepareNewPod && keepsItsSpec(way.object));
  const object = isPlain ? { ...named.object } : copyOf(named.object);
  const { resourceVersion, selfLink, deletionTimestamp, deletionGracePeriodSeconds, managedFields, ...metadata } =
    metadataOf(object);
  object.metadata = Object.assign(metadata, { uid: uidOf(object), creationTimestamp: CREATION_TIME });
  if (!kind.type || COUNTS_GENERATIONS.test(kind.type)) metadata.generation = 1;
  const status = fieldsOf(kind.type).get("status");
  if (status && object.kind !== "Node") object.status = withoutPhase(decode(status.type, null));
  if (kind.definition?.hasStatus) delete object.status;
  return derive(named, object, API_SERVER, prepare?.(object, { way, user }) ?? []);
}

/** The default of a phase is for decoding, and is cleared with the rest of the status. */
const withoutPhase = (status: unknown): JsonObject => {
  const { phase, ...rest } = status as JsonObject;
  return rest;
};

function ungated(way: Way): Way {
  const object = withoutGatedFields(way.object);
  return object === way.object ? way : derive(way, object, API_SERVER);
}

function withName(way: Way): Way {
  const metadata = metadataOf(way.object);
  const prefix = asText(metadata.generateName);
  if (metadata.name || !prefix) return way;
  const object = { ...way.object, metadata: { ...metadata, name: generatedName(prefix) } };
  return derive(way, object, API_SERVER, [
    [
      ["metadata", "name"],
      ["metadata", "generateName"],
    ],
  ]);
}

function job(object: KubeObject, { way }: Creation): void {
  const [spec, { name, generateName, uid }] = [asObject(object.spec), metadataOf(object)];
  if (spec.manualSelector) return;
  const labels = ensureObject(ensureObject(asObject(spec.template), "metadata"), "labels");
  for (const prefix of ["", "batch.kubernetes.io/"])
    fill(labels, { [`${prefix}job-name`]: name, [`${prefix}controller-uid`]: uid });
  fill(ensureObject(ensureObject(spec, "selector"), "matchLabels"), { "batch.kubernetes.io/controller-uid": uid });
  // A Job that took its template's labels shares the one map with it, unless it was copied to be given a name.
  const undecoded = way.last?.from.object ?? {};
  const isShared = sizeOf(metadataOf(undecoded).labels) === 0 && templateLabelsOf(undecoded) && !generateName;
  if (isShared) metadataOf(object).labels = { ...labels };
}

function claim({ spec: written }: KubeObject): void {
  const spec = asObject(written);
  const { kind, apiGroup = null, name } = asObject(spec.dataSourceRef ?? spec.dataSource);
  const isUsable =
    kind === "PersistentVolumeClaim" ? !apiGroup : kind === "VolumeSnapshot" && apiGroup === "snapshot.storage.k8s.io";
  if (spec.dataSourceRef ?? isUsable)
    fill(spec, { dataSource: { apiGroup, kind, name }, dataSourceRef: { apiGroup, kind, name } });
  else delete spec.dataSource;
}

const PREPARE: Record<string, (object: KubeObject, creation: Creation) => Move[] | void> = {
  "/Pod": prepareNewPod,
  "batch/Job": job,
  "/PersistentVolumeClaim": claim,
  "/Service": (service) => allocate(asObject(service.spec), uidOf(service)),
  "/PersistentVolume": (volume) => void (volume.status = { phase: "Pending", lastPhaseTransitionTime: CREATION_TIME }),
  "/Namespace": (namespace) => {
    namespace.status = { phase: "Active" };
    const spec = asObject(namespace.spec);
    if (!asTexts(spec.finalizers).includes("kubernetes")) append(spec, "finalizers", "kubernetes");
  },
  "/ServiceAccount": (account) => {
    if (account.secrets) account.secrets = asObjects(account.secrets).map(({ name }) => ({ name }));
  },
  "certificates.k8s.io/CertificateSigningRequest": ({ spec }, { user: { username, uid, groups, extra } }) =>
    void Object.assign(asObject(spec), { username, uid, groups, extra }),
  "apps/DaemonSet": (set) => {
    const annotations = asObject(metadataOf(set).annotations);
    if (!(Number(annotations[TEMPLATE_GENERATION]) >= 1)) annotations[TEMPLATE_GENERATION] = "1";
  },
  "apiextensions.k8s.io/CustomResourceDefinition": ({ spec, status }) => {
    const stored = asObjects(asObject(spec).versions).find(({ storage }) => storage);
    asObject(status).storedVersions = stored ? [stored.name ?? ""] : null;
  },
  "apiregistration.k8s.io/APIService": (service) => {
    const message = "Local APIServices are always available";
    const condition = {
      type: "Available",
      status: "True",
      reason: "Local",
      message,
      lastTransitionTime: CREATION_TIME,
    };
    if (!asObject(service.spec).service) service.status = { conditions: [condition] };
  },
};

/** What was allocated stays, even if the manifest no longer spells it out. */
function changedService(service: KubeObject, old: JsonObject): void {
  const [spec, { clusterIP, clusterIPs, healthCheckNodePort }] = [ensureObject(service, "spec"), old];
  fill(spec, { clusterIP, clusterIPs, healthCheckNodePort });
  const ports = asObjects(spec.ports);
  for (const { name, nodePort } of asObjects(old.ports)) {
    const twin = ports.find((each) => each.name === name);
    if (twin && !ports.some((each) => each.nodePort === nodePort)) fill(twin, { nodePort });
  }
  release(spec);
  allocate(spec, uidOf(service));
}

/** An edit of these specs is taken, and has no effect. */
const keepSpec = (object: KubeObject, spec: JsonObject) => void (object.spec = spec);

const KEEP: Record<string, (object: KubeObject, oldSpec: JsonObject) => void> = {
  "/Service": changedService,
  "/PersistentVolumeClaim": claim,
  "/Namespace": keepSpec,
  "certificates.k8s.io/CertificateSigningRequest": keepSpec,
};

/** The same for a changed object. */
export function updated(way: Way, old: KubeObject, kind: Kind): Way {
  return edited(ungated(way), API_SERVER, (object) => {
    const [metadata, { uid, creationTimestamp, generation }] = [metadataOf(object), metadataOf(old)];
    const contentOf = ({ metadata, status, ...content }: KubeObject) => content;
    if ((fieldsOf(kind.type).get("status") ?? kind.definition?.hasStatus) && old.status) object.status = old.status;
    else if (kind.definition?.hasStatus) delete object.status;
    Object.assign(metadata, { name: nameOf(old), uid, creationTimestamp });
    if (kind.type) KEEP[`${groupOf(object)}/${object.kind}`]?.(object, copyOf(asObject(old.spec)));
    if (generation)
      metadata.generation = Number(generation) + Number(!isDeepStrictEqual(contentOf(object), contentOf(old)));
  });
}
