// Seeded edits of one field. An edit is a sample whose `earlier` is its base, and a round has one edit of each base.
import { isDeepStrictEqual } from "node:util";
import { projectFile } from "../process.js";
import { gatelintAnswers } from "./answers.js";
import { ownSamples, TABLES } from "./samples.js";

export const UPDATE_RECORDINGS = projectFile("__tests__/kubernetes/update-recordings.jsonl");

export const ownBases = () =>
  ownSamples("kinds", "completion", "updates")
    .filter(({ object }) => object.metadata.name)
    .map(({ earlier, ...sample }) => sample);

const PROBE = { httpGet: { path: "/", port: 8080 } };
const SCALARS = {
  string: ["b", "b-c"],
  bool: [true, false],
  int32: [1, 2, 30],
  int64: [1, 600, 1000],
  float64: [1.5],
  intOrString: [1, 2],
  bytes: ["YQ==", "Yg=="],
  quantity: ["512Mi", "2Gi", "200Gi"],
  resources: [{ cpu: "500m" }, { memory: "256Mi" }],
  time: ["2030-01-02T00:00:00Z"],
  microTime: ["2030-01-02T00:00:00.000001Z"],
  any: [{ b: 1 }],
};
/** What people write, by a field's name or type, where any value of the type would mostly be invalid. */
const USUAL = {
  image: ["web:2", "web:latest", "example.com/web"],
  cpu: ["100m", "500m", 2],
  schedule: ["0 4 * * *", "@daily"],
  timeZone: ["Etc/UTC"],
  path: ["/b", "/b/c"],
  mountPath: ["/b", "/b/c"],
  ip: ["192.0.2.7"],
  externalIPs: ["192.0.2.7"],
  loadBalancerIP: ["192.0.2.7"],
  clusterIP: ["None", "127.96.0.77"],
  clusterIPs: ["None", "127.96.0.77"],
  nodePort: [30007, 30008],
  cidr: ["198.51.100.0/24"],
  cidrs: ["198.51.100.0/24"],
  podCIDR: ["198.51.100.0/24"],
  podCIDRs: ["198.51.100.0/24"],
  loadBalancerSourceRanges: ["198.51.100.0/24"],
  finalizers: ["example.com/b"],
  controller: ["example.com/b"],
  signerName: ["example.com/b"],
  managedBy: ["example.com/b"],
  loadBalancerClass: ["example.com/b"],
  trafficDistribution: ["PreferClose"],
  addresses: ["192.0.2.7"],
  expression: ["false"],
  messageExpression: ["'b'"],
  valueExpression: ["'b'"],
  apiVersion: ["apps/v1", "example.com/v2"],
  apiGroup: ["rbac.authorization.k8s.io"],
  admissionReviewVersions: ["v1beta1"],
  fieldPath: ["metadata.name"],
  nonResourceURLs: ["/b"],
  url: ["https://example.com/b"],
  host: ["b.example.com"],
  hosts: ["b.example.com"],
  restartPolicy: ["Always"],
  volumeLifecycleModes: ["Persistent", "Ephemeral"],
  "meta/v1.ObjectMeta": [{ labels: { b: "c" } }],
  "core/v1.PodOS": [{ name: "linux" }],
  "core/v1.ContainerResizePolicy": [{ resourceName: "cpu", restartPolicy: "NotRequired" }],
  "core/v1.LimitRangeItem": [{ type: "Pod", max: { cpu: 4 } }],
  "core/v1.NodeSelectorTerm": [{ matchExpressions: [{ key: "b", operator: "Exists" }] }],
  "core/v1.NodeSelectorRequirement": [{ key: "b", operator: "Exists" }],
  "core/v1.HostAlias": [{ ip: "192.0.2.7", hostnames: ["b"] }],
  "core/v1.EndpointSubset": [{ addresses: [{ ip: "192.0.2.7" }], ports: [{ port: 81 }] }],
  "rbac/v1.PolicyRule": [{ apiGroups: [""], resources: ["services"], verbs: ["list"] }],
  "rbac/v1.Subject": [{ kind: "Group", name: "b" }],
  "networking/v1.IngressBackend": [{ service: { name: "b", port: { number: 81 } } }],
  "networking/v1.HTTPIngressPath": [
    { path: "/b", pathType: "Prefix", backend: { service: { name: "b", port: { number: 81 } } } },
  ],
  "core/v1.Container": [{ name: "helper", image: "helper:1" }],
  "core/v1.Probe": [PROBE],
  "core/v1.LifecycleHandler": [PROBE],
  "core/v1.Volume": [{ name: "b", emptyDir: {} }],
  "core/v1.EnvFromSource": [{ configMapRef: { name: "b" } }],
  "core/v1.Toleration": [{ key: "b", operator: "Exists" }],
  "core/v1.ServicePort": [{ name: "b", port: 8081 }],
  "core/v1.PersistentVolumeClaim": [
    { metadata: { name: "b" }, spec: { accessModes: ["ReadWriteOnce"], resources: { requests: { storage: "1Gi" } } } },
  ],
  "meta/v1.LabelSelector": [{ matchLabels: { b: "c" } }],
  "meta/v1.LabelSelectorRequirement": [{ key: "b", operator: "DoesNotExist" }],
};

const isCollection = (value) => typeof value === "object" && value !== null;
const itemOf = (field) => ({ ...field, type: field.type === "resources" ? "quantity" : field.type.slice(2) });
const isMap = ({ type }) => type.startsWith("{}") || type === "resources";
const structOf = ({ type }) => TABLES.types[type.replace("?", "")];

/** A custom resource has no table, so its values tell their types. */
function guessed(value) {
  if (Array.isArray(value)) return { type: `[]${guessed(value[0]).type}` };
  return { type: { string: "string", boolean: "bool", number: "int32" }[typeof value] ?? "unknown" };
}

function plausible(pick, field, key) {
  if (field.type.startsWith("[]")) return [plausible(pick, itemOf(field), key)];
  if (field.type.startsWith("{}")) return { b: plausible(pick, itemOf(field), "") };
  if (USUAL[field.type]) return pick(USUAL[field.type]);
  if (!structOf(field)) return pick(field.enum ?? USUAL[key] ?? SCALARS[field.type] ?? [{}]);
  const fields = Object.entries(structOf(field));
  const required = fields.filter(([, each]) => each.required);
  const chosen = required.length > 0 || fields.length === 0 ? required : [pick(fields)];
  return Object.fromEntries(chosen.map(([name, each]) => [name, plausible(pick, each, name)]));
}

/** The rest of the metadata names the object, or is the cluster's to write. */
const METADATA = {
  labels: { type: "{}string" },
  annotations: { type: "{}string" },
  finalizers: { type: "[]string" },
};

/** The places in a collection, filled or not, as [key, field]. */
function placesIn(value, field, path) {
  const keys = Object.keys(value);
  if (Array.isArray(value)) return [...keys, value.length].map((index) => [Number(index), itemOf(field)]);
  if (isMap(field))
    return [...new Set([...keys, field.type === "resources" ? "memory" : "b"])].map((key) => [key, itemOf(field)]);
  if (path.at(-1) === "metadata") return Object.entries(METADATA);
  const places = structOf(field) ? Object.entries(structOf(field)) : keys.map((key) => [key, guessed(value[key])]);
  return places.filter(([key]) => path.length > 0 || !/^(apiVersion|kind|status)$/.test(key));
}

function sitesIn(value, field, path = []) {
  return placesIn(value, field, path).flatMap(([key, inner]) => {
    const site = { path: [...path, key], field: inner, old: value[key] ?? undefined };
    const below = isCollection(site.old) && inner.type !== "any" ? sitesIn(site.old, inner, site.path) : [];
    return site.path.join() === "metadata" ? below : [site, ...below];
  });
}

const ACTIONS = {
  change: ({ old }) => old !== undefined && !isCollection(old),
  add: ({ old }) => old === undefined,
  remove: ({ old, field, path }) => old !== undefined && (!field.required || typeof path.at(-1) === "number"),
};

function withValue(value, [key, ...rest], inner) {
  const next = rest.length > 0 ? withValue(value[key], rest, inner) : inner;
  if (Array.isArray(value)) return value.toSpliced(key, 1, ...(next === undefined ? [] : [next]));
  return JSON.parse(JSON.stringify({ ...value, [key]: next }));
}

function editOf(pick, base) {
  const { object } = base;
  const sites = sitesIn(object, { type: TABLES.kinds[`${object.apiVersion} ${object.kind}`]?.type ?? "unknown" });
  for (;;) {
    const action = pick(["change", "change", "add", "add", "remove"]);
    const possible = sites.filter(ACTIONS[action]);
    if (possible.length === 0) continue;
    // The depth comes first, or the many fields of a Pod's template would crowd out those of its owner.
    const depth = pick([...new Set(possible.map(({ path }) => path.length))]);
    const { path, field, old } = pick(possible.filter((each) => each.path.length === depth));
    const key = path.findLast((each) => typeof each === "string");
    const value = action === "remove" ? undefined : plausible(pick, field, key);
    if (isDeepStrictEqual(value, old)) continue;
    const why = `${base.why}: ${action} ${path.join(".")} ${JSON.stringify(value ?? old)}`;
    return { ...base, why, earlier: object, object: withValue(object, path, value) };
  }
}

/** `count` different edits, spread evenly over the bases as far as they have that many. */
export function roundsOf(pick, bases, count) {
  const [rounds, seen] = [[], new Set()];
  while (bases.length > 0 && seen.size < count) {
    const round = bases.flatMap((base) => {
      for (let tries = 0; tries < 20 && seen.size < count; tries++) {
        const edit = editOf(pick, base);
        if (seen.size < seen.add(base.id + edit.why).size) return [edit];
      }
      return [];
    });
    if (round.length === 0) break;
    rounds.push(round);
  }
  return rounds;
}

/** Each edit of a round, with how gatelint differs from its `answer`, which is `{ refused }` or `{ fired }`. */
export async function judged(round, surroundings) {
  const answers = await gatelintAnswers(round, surroundings, { keepsErrors: true });
  return round.map((edit) => {
    const [{ refused, fired }, { warnings, violations, error }] = [edit.answer, answers.get(edit.id)];
    // What Gatekeeper cannot mutate or expand is an error, and any other refusal is a warning.
    if (refused) return { ...edit, difference: !(warnings[0] ?? error) && `missed refusal: ${refused}` };
    if (warnings[0] ?? error) return { ...edit, difference: `false refusal: ${warnings[0] ?? error}` };
    // What Gatekeeper expands is part of the object's own request.
    const own = violations
      .filter(({ kind, message }) => kind === edit.object.kind || message.startsWith("[Implied by"))
      .map(({ constraint }) => constraint);
    const [there, here] = [fired, own].map((names) => [...new Set(names)].sort().join(", ") || "none");
    return { ...edit, difference: there !== here && `verdict: ${there} there, ${here} here` };
  });
}
