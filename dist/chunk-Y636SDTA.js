import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  appliesTo
} from "./chunk-67FMCWMC.js";
import {
  changed,
  childOf,
  descendants,
  formatPath,
  startsWith,
  valueAt
} from "./chunk-NBCAV3GC.js";
import {
  asList,
  asObject,
  asText,
  groupOf,
  isCollection,
  isObject,
  metadataOf,
  nameOf,
  namespaceOf,
  setKey,
  versionOf
} from "./chunk-BSM3TC5S.js";

// src/admission/inventory.ts
function treeOf(objects, pathOf) {
  const root = {};
  for (const object of objects) {
    let node = root;
    for (const key of pathOf(object, namespaceOf(object))) {
      if (!Object.hasOwn(node, key)) setKey(node, key, {});
      node = node[key];
    }
    setKey(node, nameOf(object), object);
  }
  return root;
}
var inventoryOf = (objects) => treeOf(objects, ({ apiVersion, kind }, namespace) => [
  ...namespace ? ["namespace", namespace] : ["cluster"],
  apiVersion,
  kind
]);
var replicaOf = (objects, pluralOf) => treeOf(objects, (object, namespace) => [pluralOf(object), ...namespace ? [namespace] : []]);

// src/admission/mutate.ts
import { isDeepStrictEqual } from "node:util";
var AdmissionFault = class extends Error {
};
function mutate(start, mutators, applies) {
  let subject = start;
  for (let round = 0; round <= mutators.length; round++) {
    const before = subject.object;
    for (const mutator of mutators) if (applies(mutator, subject)) subject = applyMutator(mutator, subject);
    if (subject.object === before || isDeepStrictEqual(subject.object, before)) return subject;
  }
  throw new AdmissionFault("the mutators keep changing it. Make them agree with each other.");
}
function applyMutator(mutator, subject) {
  const { location, mustExist } = mutator;
  const written = [];
  const mayExist = (depth) => mustExist.get(depth) !== false;
  const mayBeMissing = (depth) => ![...mustExist].some(([tested, exists]) => exists && tested >= depth);
  const mismatch = (path, type) => {
    throw new AdmissionFault(
      `${mutator.kind} ${mutator.name} needs ${formatPath(path)} to be ${type}. Correct the object or the mutator's location.`
    );
  };
  const visit = (node, depth, path) => {
    const step = location[depth];
    if (!step) {
      const value = newValue(mutator, node, subject.object, (type) => mismatch(path, type));
      if (value !== void 0) written.push(...differences(node, value, path));
      return value;
    }
    if ("field" in step) {
      const parent = node === void 0 ? {} : isObject(node) ? node : mismatch(path, "a mapping");
      const child = childOf(parent, step.field);
      const value = (child === void 0 ? mayBeMissing(depth) : mayExist(depth)) ? visit(child, depth + 1, [...path, step.field]) : void 0;
      return value === void 0 ? void 0 : changed(parent, { path: [step.field], value });
    }
    const items = node === void 0 ? [] : Array.isArray(node) ? node : mismatch(path, "a list");
    const isMeant = (item) => step.value === void 0 || childOf(item, step.key) === step.value;
    const isAdded = step.value !== void 0 && !items.some(isMeant);
    if (!(isAdded ? mayBeMissing(depth) : mayExist(depth))) return void 0;
    const all = isAdded ? [...items, { [step.key]: step.value }] : items;
    const values = all.map((item, index) => isMeant(item) ? visit(item, depth + 1, [...path, index]) : void 0);
    if (values.every((value) => value === void 0)) return void 0;
    if (isAdded) written.push([...path, items.length]);
    return all.map((item, index) => values[index] ?? item);
  };
  const object = visit(subject.object, 0, []);
  return object && written.length > 0 ? { ...subject, object, writes: [...subject.writes, ...written.map((path) => ({ path, mutator }))] } : subject;
}
function differences(before, after, path) {
  if (isDeepStrictEqual(before, after)) return [];
  const inner = [...descendants(after)].filter(([at, value]) => !isCollection(value) && valueAt(before, at) !== value);
  return isCollection(before) && inner.length > 0 ? inner.map(([at]) => [...path, ...at]) : [path];
}
function newValue({ kind, parameters }, old, object, mismatch) {
  if (kind === "AssignImage")
    return withImageParts(old === void 0 ? "" : asText(old) ?? mismatch("a string"), parameters);
  if (kind === "ModifySet") {
    const values = asList(asObject(parameters.values).fromList);
    const items = old === void 0 ? [] : Array.isArray(old) ? old : mismatch("a list");
    const isIn = (list, value2) => list.some((item) => isDeepStrictEqual(item, value2));
    if (parameters.operation === "prune")
      return old === void 0 ? void 0 : items.filter((item) => !isIn(values, item));
    return values.reduce((merged, value2) => isIn(merged, value2) ? merged : [...merged, value2], items);
  }
  const { value, fromMetadata } = asObject(parameters.assign);
  return fromMetadata ? asText(metadataOf(object)[asText(asObject(fromMetadata).field) ?? ""]) ?? "" : value;
}
function withImageParts(image, { assignDomain, assignPath, assignTag }) {
  const [, oldDomain, path, tag] = /^(?:([^/]*[.:][^/]*|localhost)\/)?([^:@]*)(.*)$/s.exec(image) ?? [];
  const domain = asText(assignDomain) || oldDomain;
  return `${domain ? `${domain}/` : ""}${asText(assignPath) || path}${asText(assignTag) || tag}`;
}

// src/admission/generate.ts
function generate(parent, path, type, owner = {}) {
  const template = valueAt(parent, path);
  if (!isObject(template)) return void 0;
  const reference = { apiVersion: parent.apiVersion, kind: parent.kind, name: nameOf(parent), uid: "", ...owner };
  const owners = asList(metadataOf(template).ownerReferences);
  const isListed = owners.map(asObject).some(({ kind, name }) => kind === reference.kind && name === reference.name);
  const metadata = {
    ...metadataOf(template),
    name: `${nameOf(parent)}-${type.kind}`.toLowerCase(),
    ...namespaceOf(parent) ? { namespace: namespaceOf(parent) } : {},
    ...isListed || !reference.name ? {} : { ownerReferences: [...owners, reference] }
  };
  return { ...template, ...type, metadata };
}
var TEMPLATE = ["spec", "template"];
var WORKLOADS = /* @__PURE__ */ new Map([
  ["Deployment", { groups: ["apps", "extensions"], path: TEMPLATE, owner: "ReplicaSet", controller: "replicaset" }],
  ["ReplicaSet", { groups: ["apps", "extensions"], path: TEMPLATE, owner: "ReplicaSet", controller: "replicaset" }],
  [
    "ReplicationController",
    { groups: [""], path: TEMPLATE, owner: "ReplicationController", controller: "replication" }
  ],
  ["StatefulSet", { groups: ["apps"], path: TEMPLATE, owner: "StatefulSet", controller: "statefulset" }],
  ["DaemonSet", { groups: ["apps", "extensions"], path: TEMPLATE, owner: "DaemonSet", controller: "daemon-set" }],
  ["Job", { groups: ["batch"], path: TEMPLATE, owner: "Job", controller: "job" }],
  ["CronJob", { groups: ["batch"], path: ["spec", "jobTemplate", ...TEMPLATE], owner: "Job", controller: "job" }]
]);
function workloadPod(subject) {
  const workload = WORKLOADS.get(subject.object.kind);
  if (!workload?.groups.includes(groupOf(subject.object))) return void 0;
  const { path, owner, controller } = workload;
  const object = generate(subject.object, path, { apiVersion: "v1", kind: "Pod" }, { kind: owner, controller: true });
  return object && {
    object,
    source: "Original",
    parent: { subject, path },
    writes: [],
    controller: `${controller}-controller`
  };
}

// src/admission/expand.ts
var DEEPEST = 30;
function expand(subject, expander, depth = 0) {
  if (depth >= DEEPEST)
    throw new AdmissionFault("its ExpansionTemplates generate each other's kinds without end. Break the cycle.");
  const expansions = expander.expansions.filter(
    ({ applyTo }) => applyTo.some((each) => appliesTo(each, subject.object))
  );
  const children = expansions.map(({ name, action, source, generated }) => {
    const object = generate(subject.object, source, generated);
    if (!object)
      throw new AdmissionFault(`it has no ${formatPath(source)}, which the ExpansionTemplate ${name} expands. Add it.`);
    return { object, source: "Generated", parent: { subject, path: source }, writes: [], expansion: { name, action } };
  });
  const pod = expansions.length === 0 && expander.workloadPods ? workloadPod(subject) : void 0;
  return (pod ? [pod] : children).map((child) => expander.mutate(child)).flatMap((child) => [child, ...expand(child, expander, depth + 1)]);
}

// src/admission/review.ts
function bareReview(object) {
  return {
    uid: "",
    kind: { group: groupOf(object), version: versionOf(object), kind: object.kind },
    resource: { group: "", version: "", resource: "" },
    name: nameOf(object) || void 0,
    namespace: namespaceOf(object),
    operation: "",
    userInfo: {},
    object,
    oldObject: null,
    options: null,
    namespaceObject: null
  };
}
var OPTION_KINDS = { CREATE: "CreateOptions", UPDATE: "UpdateOptions", DELETE: "DeleteOptions" };
function admissionReview(object, request) {
  const { operation, oldObject, plural, userInfo } = request;
  const bare = bareReview(object);
  const resource = { group: groupOf(object), version: versionOf(object), resource: plural };
  return {
    ...bare,
    uid: "00000000-0000-0000-0000-000000000000",
    resource,
    requestKind: bare.kind,
    requestResource: resource,
    operation,
    userInfo,
    oldObject: operation === "DELETE" ? object : oldObject ?? null,
    dryRun: false,
    options: { apiVersion: "meta.k8s.io/v1", kind: OPTION_KINDS[operation] }
  };
}

// src/admission/subject.ts
var INHERITED = [
  ["metadata", "name"],
  ["metadata", "namespace"]
];
function traceField(subject, path) {
  const write = subject.writes.findLast((each) => startsWith(path, each.path));
  const { parent } = subject;
  const inherited = INHERITED.some((each) => startsWith(path, each));
  const traced = parent ? traceField(parent.subject, inherited ? path : [...parent.path, ...path]) : { path };
  return write ? { ...traced, mutator: write.mutator } : traced;
}
var impliedMessage = ({ expansion }, message) => expansion ? `[Implied by ${expansion.name}] ${message}` : message;

export {
  AdmissionFault,
  mutate,
  expand,
  inventoryOf,
  replicaOf,
  bareReview,
  admissionReview,
  traceField,
  impliedMessage
};
