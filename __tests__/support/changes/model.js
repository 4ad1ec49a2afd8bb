// A seeded repository as a list of units, each some objects and a way to write them, and seeded changes to it.
import { parseAllDocuments } from "yaml";
import { policy } from "../manifests.js";

export function randomFrom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const below = (count) => {
    state = (state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), state | 1);
    return ((mixed ^ (mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61))) >>> 8) % count;
  };
  return { pick: (...items) => items[below(items.length)], chance: (percent) => below(100) < percent };
}

const NAMESPACES = ["shop", "blog"];
const of = (apiVersion, kind, name, namespace, rest, metadata) => ({
  apiVersion,
  kind,
  metadata: { name, ...(namespace && { namespace }), ...metadata },
  ...rest,
});

/** By name: how to make an object of that name in a namespace. Making it again is an edit. The first choice is the harmless one. */
const MAKERS = {
  web: ({ pick }, namespace, name = "web") => {
    const labels = { app: name };
    const container = {
      name: "web",
      image: "web:1",
      securityContext: { privileged: pick(false, true) },
      ...pick({}, {}, { resources: { limits: { memory: "1Gi" } } }),
    };
    const spec = { ...pick({}, { serviceAccountName: "runner" }), containers: [container] };
    return of("apps/v1", "Deployment", name, namespace, {
      spec: { selector: { matchLabels: labels }, template: { metadata: { labels }, spec } },
    });
  },
  api: (random, namespace) => MAKERS.web(random, namespace, "api"),
  settings: ({ pick }, namespace) =>
    of("v1", "ConfigMap", "settings", namespace, {}, { labels: pick({ a: "b" }, { a: "c" }, { owner: "us" }) }),
  widget: ({ pick }, namespace) =>
    of("example.com/v1", "Widget", "widget", namespace, { spec: pick({}, {}, { size: "small" }) }),
  claim: (_random, namespace) =>
    of("v1", "PersistentVolumeClaim", "claim", namespace, {
      spec: { accessModes: ["ReadWriteOnce"], resources: { requests: { storage: "1Gi" } } },
    }),
  door: ({ pick }, namespace) =>
    of("networking.k8s.io/v1", "Ingress", "door", namespace, {
      spec: { rules: [{ host: pick("a.example", "b.example") }] },
    }),
  namespace: ({ pick }, name) => {
    const more = pick({ mend: "yes" }, {}, {}, { "admission.gatekeeper.sh/ignore": "true" });
    return of("v1", "Namespace", name, undefined, {}, { labels: { tier: pick("test", "prod", "dev"), ...more } });
  },
  limits: ({ pick }, namespace) =>
    of("v1", "LimitRange", "limits", namespace, {
      spec: { limits: [{ type: "Container", default: pick({ memory: "1Gi" }, { cpu: "1" }) }] },
    }),
  runner: ({ pick }, namespace, name = "runner") =>
    of("v1", "ServiceAccount", name, namespace, pick({ automountServiceAccountToken: false }, {})),
  default: (random, namespace) => MAKERS.runner(random, namespace, "default"),
  budget: ({ pick }, namespace) =>
    of("policy/v1", "PodDisruptionBudget", "budget", namespace, { spec: { minAvailable: pick(1, 0), selector: {} } }),
};

const CLUSTER_MAKERS = {
  definition: ({ pick }) => {
    const size = { type: "string", ...pick({}, { default: "huge" }) };
    const openAPIV3Schema = { type: "object", properties: { spec: { type: "object", properties: { size } } } };
    const versions = [{ name: "v1", served: true, storage: true, schema: { openAPIV3Schema } }];
    return of("apiextensions.k8s.io/v1", "CustomResourceDefinition", "widgets.example.com", undefined, {
      spec: { group: "example.com", scope: "Namespaced", names: { kind: "Widget", plural: "widgets" }, versions },
    });
  },
  urgent: ({ pick }) =>
    of("scheduling.k8s.io/v1", "PriorityClass", "urgent", undefined, { value: 9, globalDefault: pick(false, true) }),
  slow: ({ pick }) => {
    const annotations = { "storageclass.kubernetes.io/is-default-class": pick("false", "true") };
    return of(
      "storage.k8s.io/v1",
      "StorageClass",
      "slow",
      undefined,
      { provisioner: "example.com/slow" },
      { annotations },
    );
  },
};

const rule = (name, kind, condition, { match, ...spec } = {}) =>
  parseAllDocuments(
    policy(name, `violation contains {"msg": "${name}"} if {\n  it := input.review.object\n  ${condition}\n}`, {
      match: { kinds: [{ apiGroups: ["*"], kinds: [kind] }], ...match },
      ...spec,
    }),
  ).map((each) => each.toJSON());

const MENDING = of("mutations.gatekeeper.sh/v1", "Assign", "mend", undefined, {
  spec: {
    applyTo: [{ groups: [""], versions: ["v1"], kinds: ["Pod"] }],
    match: { namespaceSelector: { matchLabels: { mend: "yes" } } },
    location: "spec.containers[name: *].securityContext.privileged",
    parameters: { assign: { value: false } },
  },
});

const PRIVILEGED = rule("Privileged", "Pod", "it.spec.containers[_].securityContext.privileged");

/** None reads the operation or the old object. Each depends on another kind of lookup. */
const RULES = [
  rule("Owner", "ConfigMap", "not it.metadata.labels.owner", {
    match: { namespaceSelector: { matchLabels: { tier: "prod" } } },
  }),
  rule("Memory", "Pod", "not it.spec.containers[0].resources.limits.memory"),
  rule("Token", "Pod", "it.spec.volumes[_].projected"),
  rule("Urgent", "Pod", "it.spec.priority > 0"),
  rule("Slow", "PersistentVolumeClaim", 'it.spec.storageClassName == "slow"'),
  rule("Huge", "Widget", 'it.spec.size == "huge"'),
  rule(
    "Budget",
    "Deployment",
    "count([1 | data.inventory.namespace[it.metadata.namespace][_].PodDisruptionBudget[_].spec.minAvailable > 0]) == 0",
  ),
  rule("Neighbour", "Widget", 'data.inventory.namespace[it.metadata.namespace][_][_][_].metadata.labels.a == "c"'),
  rule(
    "Tier",
    "PersistentVolumeClaim",
    'data.inventory.cluster.v1.Namespace[it.metadata.namespace].metadata.labels.tier == "dev"',
  ),
  rule("Blog", "Ingress", 'data.inventory.cluster.v1.Namespace.blog.metadata.labels.tier == "prod"'),
  // A second host that is denied never reaches the inventory, which a run of the whole head does not know.
  rule(
    "Host",
    "Ingress",
    "data.inventory.namespace[other][_].Ingress[_].spec == it.spec\n  other != it.metadata.namespace",
    { enforcementAction: "warn" },
  ),
  [MENDING],
];

function slotsOf() {
  return [
    ...NAMESPACES.flatMap((namespace) => Object.keys(MAKERS).map((name) => ({ name, namespace }))),
    ...Object.keys(CLUSTER_MAKERS).map((name) => ({ name })),
  ];
}

const made = (random, slot) => ({
  slot,
  object: (MAKERS[slot.name] ?? CLUSTER_MAKERS[slot.name])(random, slot.namespace),
});

/** `styles` are the names of the ways to write a unit. */
export function generateModel(random, styles) {
  const { pick, chance } = random;
  // Most of a base is in order, so that a change has something to break.
  const careful = { pick: (...items) => (chance(60) ? items[0] : pick(...items)) };
  const controller = pick(undefined, "flux", "argo");
  const clusters = controller ? pick(["prod"], ["prod"], ["prod", "lab"]) : [];
  const unit = (name, namespace) => ({
    name,
    namespace,
    items: [],
    style: pick(...styles),
    clusters: clusters.filter(() => chance(clusters.length > 1 ? 70 : 88)),
  });
  const units = [
    ...NAMESPACES.flatMap((each) => [1, 2, 3].map((index) => unit(`${each}${index}`, each))),
    unit("common"),
  ];
  for (const slot of slotsOf().filter(() => chance(85)))
    pick(...units.filter(({ namespace }) => namespace === slot.namespace)).items.push(made(careful, slot));
  const rules = RULES.filter(() => chance(75));
  const guards = { ...unit("guards"), clusters, items: [...PRIVILEGED, ...rules.flat()].map((object) => ({ object })) };
  const exemptions = chance(20) ? [{ constraint: pick("privileged", "memory", "token"), reason: "For now." }] : [];
  return { controller, clusters, units: [...units, guards], exemptions };
}

const ordinary = ({ units }) => units.filter(({ name }) => name !== "guards");
const LOOKED_UP = /^(namespace|limits|runner|default|budget|definition|urgent|slow|settings)$/;

/** One of the slots that are filled, most often with something that other objects look up. */
function someItem(model, { pick, chance }) {
  const all = ordinary(model).flatMap((unit) => unit.items.map((item) => ({ unit, item })));
  const lookedUp = all.filter(({ item }) => LOOKED_UP.test(item.slot.name));
  return pick(...(lookedUp.length > 0 && chance(80) ? lookedUp : all));
}

const CHANGES = {
  edit(model, random) {
    const { item } = someItem(model, random);
    const before = JSON.stringify(item.object);
    for (let tries = 0; tries < 9 && JSON.stringify(item.object) === before; tries++)
      item.object = made(random, item.slot).object;
  },
  remove(model, random) {
    const { unit, item } = someItem(model, random);
    unit.items.splice(unit.items.indexOf(item), 1);
  },
  add(model, random) {
    const filled = ordinary(model).flatMap(({ items }) => items.map(({ slot }) => JSON.stringify(slot)));
    const slot = random.pick(...slotsOf().filter((each) => !filled.includes(JSON.stringify(each))));
    if (slot)
      random
        .pick(...ordinary(model).filter(({ namespace }) => namespace === slot.namespace))
        .items.push(made(random, slot));
  },
  respell(model, { pick }, styles) {
    pick(...model.units).style = pick(...styles);
  },
  redeliver(model, { pick }) {
    const [unit, cluster] = [pick(...ordinary(model)), pick(...model.clusters)];
    unit.clusters = model.clusters.filter((each) => unit.clusters.includes(each) !== (each === cluster));
  },
  tighten(model, { pick }) {
    const { items } = model.units.at(-1);
    const isThere = ([first]) => items.some(({ object }) => object.metadata.name === first.metadata.name);
    items.push(...(pick(...RULES.filter((each) => !isThere(each))) ?? []).map((object) => ({ object })));
  },
  endExemptions(model) {
    model.exemptions = [];
  },
};

export function changedModel(base, random, styles) {
  const head = structuredClone(base);
  const usual = ["edit", "edit", "edit", "edit", "remove", "remove", "remove", "add", "add", "respell", "tighten"];
  const possible = [
    ...usual,
    ...(base.controller ? ["redeliver", "redeliver"] : []),
    ...base.exemptions.map(() => "endExemptions"),
  ];
  const changes = Array.from({ length: random.pick(1, 2, 3, 4) }, () => random.pick(...possible));
  for (const name of changes) CHANGES[name](head, random, styles);
  return { head, changes };
}
