// Generated match blocks against generated objects.
import fc from "fast-check";
import { policy, yamlOf } from "../../__tests__/support/manifests.js";

const pick = fc.constantFrom;
const some = (...values) => fc.subarray(values, { maxLength: 2 });
const optional = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const labels = optional({ env: pick("prod", "dev"), team: pick("pay", "lab", "") });
const expression = fc.oneof(
  fc.record({
    key: pick("env", "team"),
    operator: pick("In", "NotIn"),
    values: fc.subarray(["prod", "pay", ""], { minLength: 1 }),
  }),
  fc.record({ key: pick("env", "team"), operator: pick("Exists", "DoesNotExist") }),
);
const selector = optional({ matchLabels: labels, matchExpressions: fc.array(expression, { maxLength: 2 }) });
const namespaces = some("team-a", "team-*", "*-sandbox", "*am*", "*", "shop");
const rarely = (arbitrary) => fc.oneof({ arbitrary, weight: 1 }, { arbitrary: fc.constant(undefined), weight: 2 });
const matchBlock = fc.record({
  kinds: rarely(
    fc.array(
      optional({ apiGroups: some("", "apps", "*"), kinds: some("Pod", "Deployment", "Namespace", "ClusterRole", "*") }),
      { maxLength: 2 },
    ),
  ),
  scope: rarely(pick("*", "Cluster", "Namespaced")),
  namespaces: rarely(namespaces),
  excludedNamespaces: rarely(namespaces),
  name: rarely(pick("web-1", "web-*", "*-2", "*b*", "team-*")),
  labelSelector: rarely(selector),
  namespaceSelector: rarely(selector),
  source: rarely(pick("All", "Original", "Generated")),
});
const NAMESPACES = ["team-a", "team-sandbox", "shop"];
const scoped = (action) => ({
  enforcementAction: "scoped",
  scopedEnforcementActions: [{ action, enforcementPoints: [{ name: "gator.gatekeeper.sh" }] }],
});
const enforcement = pick({}, { enforcementAction: "warn" }, { enforcementAction: "dryrun" }, scoped("warn"));
const [TEMPLATE] = policy("Hit", 'violation contains {"msg": input.review.kind.kind}').split("---\n");

export const EXPANSION = {
  apiVersion: "expansion.gatekeeper.sh/v1alpha1",
  kind: "ExpansionTemplate",
  metadata: { name: "pods" },
  spec: {
    applyTo: [{ groups: ["apps"], versions: ["v1"], kinds: ["Deployment"] }],
    templateSource: "spec.template",
    generatedGVK: { group: "", version: "v1", kind: "Pod" },
  },
};

function generated(seed, count) {
  const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed, numRuns });
  const constraints = sample(fc.tuple(matchBlock, enforcement), count).map(([match, action], index) => ({
    apiVersion: "constraints.gatekeeper.sh/v1beta1",
    kind: "Hit",
    metadata: { name: `hit-${index}` },
    spec: { match, ...action },
  }));
  const type = pick(["v1", "Pod"], ["apps/v1", "Deployment"], ["v1", "ConfigMap"]);
  const objects = sample(fc.tuple(type, pick(...NAMESPACES), labels, labels), 24).map(
    ([[apiVersion, kind], namespace, own, inner], index) => ({
      apiVersion,
      kind,
      metadata: { name: `web-${index}`, namespace, labels: own },
      spec: { template: { metadata: { labels: inner } } },
    }),
  );
  const homes = sample(labels, 3).map((own, index) => ({
    apiVersion: "v1",
    kind: "Namespace",
    metadata: { name: NAMESPACES[index], labels: own },
  }));
  return { constraints, objects, homes };
}

/** For `gator test`, which gives an object without a namespace an empty one; the cluster does not, so those are left to the Suite. */
export function matchingFiles(seed) {
  const { constraints, objects, homes } = generated(seed, 300);
  return {
    "template.yaml": TEMPLATE,
    "constraints.yaml": yamlOf(EXPANSION, ...constraints),
    "objects.yaml": yamlOf(...objects, ...homes),
  };
}

export function matchingSuite(seed) {
  const { constraints, objects, homes } = generated(seed, 60);
  const role = {
    apiVersion: "rbac.authorization.k8s.io/v1",
    kind: "ClusterRole",
    metadata: { name: "web-2", labels: { env: "prod" } },
  };
  const unnamed = { apiVersion: "v1", kind: "Pod", metadata: { generateName: "web-" } };
  const subjects = [role, unnamed, homes[0], ...objects.slice(0, 3)];
  const cases = subjects.map((_object, index) => ({
    name: `object-${index}`,
    object: `object-${index}.yaml`,
    inventory: index < 5 ? ["homes.yaml"] : [],
    assertions: [{}],
  }));
  const tests = constraints.map((_constraint, index) => ({
    name: `hit-${index}`,
    template: "template.yaml",
    constraint: `hit-${index}.yaml`,
    expansion: "expansion.yaml",
    cases,
  }));
  return Object.fromEntries([
    ["suite.yaml", yamlOf({ apiVersion: "test.gatekeeper.sh/v1alpha1", kind: "Suite", tests })],
    ["template.yaml", TEMPLATE],
    ["expansion.yaml", yamlOf(EXPANSION)],
    ["homes.yaml", yamlOf(...homes)],
    ...constraints.map((constraint, index) => [`hit-${index}.yaml`, yamlOf(constraint)]),
    ...subjects.map((object, index) => [`object-${index}.yaml`, yamlOf(object)]),
  ]);
}
