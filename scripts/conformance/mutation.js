// Generated mutators, seen through a policy that prints the Pod which a Deployment expands to.
import fc from "fast-check";
import { policy, yamlOf } from "../../__tests__/support/manifests.js";
import { EXPANSION } from "./matching.js";

const pick = fc.constantFrom;
const optional = (fields) => fc.record(fields, { requiredKeys: [] });
const test = (subPath, condition) => ({ pathTests: [{ subPath, condition }] });

const MUTATORS = [
  ["Assign", "spec.containers[name: *].imagePullPolicy", { assign: { value: "Always" } }],
  [
    "Assign",
    "spec.containers[name:*].securityContext.runAsUser",
    { assign: { value: 7 }, ...test("spec.containers[name:*].securityContext.runAsUser", "MustNotExist") },
  ],
  [
    "Assign",
    'spec.containers[name: "web"].securityContext.privileged',
    { assign: { value: false }, ...test('spec.containers[name: "web"]', "MustExist") },
  ],
  ["Assign", "spec.containers[name: side].stdin", { assign: { value: true } }],
  ["Assign", "spec.initContainers[name: setup]", { assign: { value: { name: "setup", image: "tools" } } }],
  [
    "Assign",
    "spec.containers[name: *].ports[name: http].protocol",
    { assign: { value: "TCP" }, ...test("spec.containers[name: *].ports", "MustExist") },
  ],
  ["Assign", "spec.subdomain", { assign: { fromMetadata: { field: "namespace" } } }],
  ["AssignMetadata", "metadata.labels.owner", { assign: { value: "platform" } }],
  ["AssignMetadata", 'metadata.annotations."example.com/pod"', { assign: { fromMetadata: { field: "name" } } }],
  ["AssignImage", "spec.containers[name: *].image", { assignDomain: "mirror.example.com:5000", assignTag: ":pinned" }],
  ["AssignImage", "spec.initContainers[name: *].image", { assignPath: "base/tools" }],
  ["ModifySet", "spec.containers[name: *].args", { operation: "merge", values: { fromList: ["--safe", "-v"] } }],
  ["ModifySet", "spec.tolerations", { operation: "prune", values: { fromList: [{ key: "gpu" }] } }],
];

const container = (name) =>
  fc
    .tuple(
      pick("nginx", "nginx:1", "localhost/a/b", "a.io/b@sha256:00", "team/app:2"),
      optional({
        args: fc.subarray(["-v", "run"]),
        securityContext: optional({ runAsUser: pick(0, 5) }),
        ports: fc.subarray([{ name: "http" }, { name: "admin" }]),
      }),
    )
    .map(([image, rest]) => ({ name, image, ...rest }));
const template = fc.record({
  metadata: optional({ labels: optional({ owner: pick("pay"), tier: pick("web") }) }),
  spec: fc
    .tuple(
      fc.subarray(["web", "side", "log"], { minLength: 1 }).chain((names) => fc.tuple(...names.map(container))),
      optional({ tolerations: fc.subarray([{ key: "gpu" }, { key: "spot" }]) }),
    )
    .map(([containers, rest]) => ({ containers, ...rest })),
});

export const ECHO_GENERATED = policy("Echo", 'violation contains {"msg": sprintf("%v", [input.review.object])}', {
  match: { source: "Generated" },
});

export function mutationFiles(seed) {
  const applyTo = [{ groups: [""], versions: ["v1"], kinds: ["Pod"] }];
  const [chosen] = fc.sample(fc.shuffledSubarray(MUTATORS, { minLength: 7 }), { seed, numRuns: 1 });
  const mutators = chosen.map(([kind, location, parameters], index) => ({
    apiVersion: `mutations.gatekeeper.sh/${kind === "AssignImage" ? "v1alpha1" : "v1"}`,
    kind,
    metadata: { name: `m${index}` },
    spec: {
      applyTo: kind === "AssignMetadata" ? undefined : applyTo,
      match: { kinds: [{ apiGroups: [""], kinds: ["Pod"] }] },
      location,
      parameters,
    },
  }));
  const deployments = fc.sample(template, { seed, numRuns: 25 }).map((each, index) => ({
    apiVersion: "apps/v1",
    kind: "Deployment",
    metadata: { name: `web-${index}`, namespace: "shop" },
    spec: { template: each },
  }));
  const rollout = {
    apiVersion: "example.com/v1",
    kind: "Rollout",
    metadata: { name: "Outer", namespace: "shop" },
    spec: { deployment: { spec: deployments[0].spec } },
  };
  const nested = {
    ...EXPANSION,
    metadata: { name: "rollouts" },
    spec: {
      applyTo: [{ groups: ["example.com"], versions: ["v1"], kinds: ["Rollout"] }],
      templateSource: "spec.deployment",
      generatedGVK: { group: "apps", version: "v1", kind: "Deployment" },
      enforcementAction: "warn",
    },
  };
  return {
    "policy.yaml": ECHO_GENERATED,
    "mutators.yaml": yamlOf(EXPANSION, nested, ...mutators),
    "objects.yaml": yamlOf(rollout, ...deployments),
  };
}
