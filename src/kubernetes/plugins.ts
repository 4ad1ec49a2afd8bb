import { isDeepStrictEqual } from "node:util";
import { sortBy } from "../model/collections.ts";
import { valueAt } from "../model/field-path.ts";
import { append, asObject, asObjects, asText, asTexts, ensureObject, type JsonObject } from "../model/json.ts";
import { groupOf, type KubeObject, metadataOf, nameOf, namespaceOf } from "../model/resource.ts";
import { edited, type Way, withSpec } from "../model/way.ts";
import { containersOf } from "./pod.ts";
import { RANDOM_SUFFIX } from "./stand-ins.ts";

/** The kinds that plug-ins look up, each with the kinds of object for which they do. */
export const LOOKED_UP_FOR = {
  ServiceAccount: ["Pod"],
  LimitRange: ["Pod", "PersistentVolumeClaim"],
  PriorityClass: ["Pod"],
  RuntimeClass: ["Pod"],
  StorageClass: ["PersistentVolumeClaim"],
  IngressClass: ["Ingress"],
};

/** The objects that a plug-in wants. Finding them may mean rendering, so it says as much as it can. */
export interface Wanted {
  kind: keyof typeof LOOKED_UP_FOR;
  namespace?: string;
  name?: string;
  /** One that has none of these words is as good as none. */
  words?: string[];
}

/** Gives the cluster's objects, decoded. */
export type Lookup = (wanted: Wanted) => KubeObject[];

type Plugin = (way: Way, lookUp: Lookup) => Way;

const specOf = (object: JsonObject) => asObject(object.spec);
const annotationsOf = (object: JsonObject) => asObject(metadataOf(object).annotations);
const plugIn = (name: string, advice?: string) => ({ by: `The ${name} admission plug-in`, advice });

const limitRanger: Plugin = (start, lookUp) =>
  lookUp({ kind: "LimitRange", namespace: namespaceOf(start.object) }).reduce(
    (way, range) => edited(way, { by: `The LimitRange ${nameOf(range)}` }, (pod) => applyRange(pod, range)),
    start,
  );

const RANGE_NOTE = "kubernetes.io/limit-ranger";

export const hasRangeDefaults = (object: KubeObject): boolean => annotationsOf(object)[RANGE_NOTE] !== undefined;

function applyRange(pod: KubeObject, range: KubeObject): void {
  const items = asObjects(specOf(range).limits).filter(({ type }) => type === "Container");
  const notes: string[] = [];
  for (const [list, title] of Object.entries({ containers: "container", initContainers: "init container" })) {
    for (const container of asObjects(specOf(pod)[list])) {
      const resources = ensureObject(container, "resources");
      for (const [bound, key] of Object.entries({ request: "defaultRequest", limit: "default" })) {
        const defaults = items.reduce((all, item) => ({ ...all, ...asObject(item[key]) }), {});
        const own = asObject(resources[`${bound}s`]);
        const added = Object.keys(defaults).filter((name) => own[name] === undefined);
        if (added.length === 0) continue;
        resources[`${bound}s`] = { ...defaults, ...own };
        notes.push(`${added.sort().join(", ")} ${bound} for ${title} ${asText(container.name)}`);
      }
    }
  }
  if (notes.length > 0)
    ensureObject(metadataOf(pod), "annotations")[RANGE_NOTE] = `LimitRanger plugin set: ${notes.join("; ")}`;
}

const TOKEN_PATH = "/var/run/secrets/kubernetes.io/serviceaccount";
const TOKEN_VOLUME = "kube-api-access-";
const TOKEN_SOURCES = [
  { serviceAccountToken: { expirationSeconds: 3607, path: "token" } },
  { configMap: { name: "kube-root-ca.crt", items: [{ key: "ca.crt", path: "ca.crt" }] } },
  { downwardAPI: { items: [{ path: "namespace", fieldRef: { apiVersion: "v1", fieldPath: "metadata.namespace" } }] } },
];
export const ACCOUNT_SETTINGS = ["automountServiceAccountToken", "imagePullSecrets"];

const serviceAccount: Plugin = (start, lookUp) => {
  const { serviceAccountName, imagePullSecrets, automountServiceAccountToken } = specOf(start.object);
  if (annotationsOf(start.object)["kubernetes.io/config.mirror"] !== undefined) return start;
  const name = asText(serviceAccountName) ?? "default";
  const [account] = lookUp({
    kind: "ServiceAccount",
    namespace: namespaceOf(start.object),
    name,
    words: ACCOUNT_SETTINGS,
  });
  const secrets = !imagePullSecrets && account?.imagePullSecrets ? { imagePullSecrets: account.imagePullSecrets } : {};
  const named = withSpec(start, plugIn("ServiceAccount"), {
    serviceAccountName: name,
    serviceAccount: name,
    ...secrets,
  });
  if ((automountServiceAccountToken ?? account?.automountServiceAccountToken) === false) return named;
  const advice =
    "That is the API token: automountServiceAccountToken: false, on the Pod or its ServiceAccount, leaves it out.";
  return edited(named, plugIn("ServiceAccount", advice), (pod) => mountToken(specOf(pod)));
};

function mountToken(spec: JsonObject): void {
  const existing = asObjects(spec.volumes).find(({ name }) => asText(name)?.startsWith(TOKEN_VOLUME));
  const name = existing?.name ?? TOKEN_VOLUME + RANDOM_SUFFIX;
  const lacking = containersOf(spec).filter(
    (each) => !asObjects(each.volumeMounts).some(({ mountPath }) => mountPath === TOKEN_PATH),
  );
  for (const container of lacking) append(container, "volumeMounts", { name, readOnly: true, mountPath: TOKEN_PATH });
  if (!existing && lacking.length > 0)
    append(spec, "volumes", { name, projected: { sources: TOKEN_SOURCES, defaultMode: 0o644 } });
}

const SYSTEM_PRIORITIES = new Map([
  ["system-cluster-critical", 2_000_000_000],
  ["system-node-critical", 2_000_001_000],
]);

const priority: Plugin = (way, lookUp) => {
  const spec = specOf(way.object);
  const name = asText(spec.priorityClassName);
  const candidates = () =>
    name
      ? lookUp({ kind: "PriorityClass", name })
      : lookUp({ kind: "PriorityClass", words: ["globalDefault"] }).filter(({ globalDefault }) => globalDefault);
  const system = SYSTEM_PRIORITIES.get(name ?? "");
  const [chosen] = system ? [] : sortBy(candidates(), ({ value }) => [Number(value)]);
  return withSpec(way, plugIn("Priority"), {
    ...(chosen && { priorityClassName: nameOf(chosen) }),
    priority: spec.priority ?? system ?? chosen?.value ?? 0,
    preemptionPolicy: spec.preemptionPolicy ?? chosen?.preemptionPolicy ?? "PreemptLowerPriority",
  });
};

const NODE_FAILURES = ["not-ready", "unreachable"].map((name) => ({
  key: `node.kubernetes.io/${name}`,
  operator: "Exists",
  effect: "NoExecute",
  tolerationSeconds: 300,
}));

const defaultTolerationSeconds: Plugin = (way) => {
  const own = asObjects(specOf(way.object).tolerations);
  const added = NODE_FAILURES.filter(
    (each) => !own.some(({ key, effect }) => (key ?? each.key) === each.key && (effect ?? each.effect) === each.effect),
  );
  return withSpec(way, plugIn("DefaultTolerationSeconds"), { tolerations: [...own, ...added] });
};

function toleratesAllOf(wide: JsonObject, narrow: JsonObject): boolean {
  const isAnyValue = wide.operator === "Exists";
  const lastsAsLong = Number(narrow.tolerationSeconds ?? Infinity) <= Number(wide.tolerationSeconds ?? Infinity);
  return (
    (wide.key === narrow.key || (!wide.key && isAnyValue)) &&
    (wide.effect === narrow.effect || !wide.effect) &&
    (wide.effect !== "NoExecute" || lastsAsLong) &&
    (isAnyValue || (narrow.operator === "Equal" && narrow.value === wide.value))
  );
}

const runtimeClass: Plugin = (way, lookUp) => {
  const name = asText(specOf(way.object).runtimeClassName);
  const [runtime] = name ? lookUp({ kind: "RuntimeClass", name }) : [];
  if (!runtime) return way;
  return edited(way, { by: `The RuntimeClass ${name}` }, (pod) => {
    const [spec, { nodeSelector, tolerations }] = [specOf(pod), asObject(runtime.scheduling)];
    const overhead = valueAt(runtime, ["overhead", "podFixed"]);
    if (overhead) spec.overhead = overhead;
    if (nodeSelector) spec.nodeSelector = { ...asObject(spec.nodeSelector), ...asObject(nodeSelector) };
    if (!runtime.scheduling) return;
    const all = [...asObjects(spec.tolerations), ...asObjects(tolerations)];
    spec.tolerations = all.filter(
      (each, index) =>
        !all.some((other, at) => (isDeepStrictEqual(other, each) ? at < index : toleratesAllOf(other, each))),
    );
  });
};

const IS_DEFAULT = /(storage|ingress)class\.(beta\.)?kubernetes\.io\/is-default-class/;

/** Of several defaults a cluster takes the newest, which files do not tell, and then the first by name. */
const defaultClass =
  (kind: "StorageClass" | "IngressClass", field: string, olderAnnotation: string): Plugin =>
  (way, lookUp) => {
    if ((specOf(way.object)[field] ?? annotationsOf(way.object)[olderAnnotation]) !== undefined) return way;
    const [name] = lookUp({ kind, words: ["is-default-class"] })
      .filter((each) =>
        Object.entries(annotationsOf(each)).some(([key, value]) => IS_DEFAULT.test(key) && value === "true"),
      )
      .map(nameOf)
      .sort();
    return name ? withSpec(way, plugIn(`Default${kind}`), { [field]: name }) : way;
  };

const protection =
  (prefix: string): Plugin =>
  (way) =>
    edited(way, plugIn("StorageObjectInUseProtection"), (object) => {
      const finalizer = `kubernetes.io/${prefix}-protection`;
      if (!asTexts(metadataOf(object).finalizers).includes(finalizer))
        append(metadataOf(object), "finalizers", finalizer);
    });

const taintNodesByCondition: Plugin = (way) =>
  edited(way, plugIn("TaintNodesByCondition"), (node) => {
    const taint = { key: "node.kubernetes.io/not-ready", effect: "NoSchedule" };
    if (!asObjects(specOf(node).taints).some(({ key, effect }) => key === taint.key && effect === taint.effect))
      append(specOf(node), "taints", taint);
  });

/** The default plug-ins that change an object, in the API server's order. */
const ON_CREATE = new Map<string, Plugin[]>([
  ["/Pod", [limitRanger, serviceAccount, priority, defaultTolerationSeconds, runtimeClass]],
  [
    "/PersistentVolumeClaim",
    [defaultClass("StorageClass", "storageClassName", "volume.beta.kubernetes.io/storage-class"), protection("pvc")],
  ],
  ["/PersistentVolume", [protection("pv")]],
  ["/Node", [taintNodesByCondition]],
  ["storage.k8s.io/VolumeAttributesClass", [protection("vac")]],
  ["networking.k8s.io/Ingress", [defaultClass("IngressClass", "ingressClassName", "kubernetes.io/ingress.class")]],
]);
const ON_UPDATE = new Map<string, Plugin[]>([["/Pod", [defaultTolerationSeconds]]]);

export function withPlugins(start: Way, operation: "CREATE" | "UPDATE", lookUp: Lookup): Way {
  const plugins = (operation === "CREATE" ? ON_CREATE : ON_UPDATE).get(`${groupOf(start.object)}/${start.object.kind}`);
  return (plugins ?? []).reduce((way, plugin) => plugin(way, lookUp), start);
}
