import { policies } from "../support/cases.js";
import { configMap, object, pod, policy, widget, yamlOf } from "../support/manifests.js";
import { check, spots } from "../support/process.js";
import { Repository } from "../support/repository.js";

const say = (expression, options) =>
  policy("Say", `violation contains {"msg": sprintf("%v", [${expression}])}`, options);
const only = (kind) => ({ match: { kinds: [{ apiGroups: ["*"], kinds: [kind] }] } });
const messages = async (files, args) =>
  (await check(new Repository(files), args)).findings.map(({ message }) => message);
const ingress = (name) =>
  object("networking.k8s.io/v1", "Ingress", name, { spec: { rules: [{ host: "a.example.com" }] } });

test("the Pods of every kind of workload are reviewed, unless that is switched off", async () => {
  const template = { spec: { containers: [{ name: "web", image: "nginx" }] } };
  const kinds = {
    "apps/v1": ["DaemonSet", "Deployment", "ReplicaSet", "StatefulSet"],
    "batch/v1": ["Job"],
    v1: ["ReplicationController"],
  };
  const files = {
    ...policies("trusted-images"),
    ...Object.fromEntries(
      Object.entries(kinds).flatMap(([version, names]) =>
        names.map((kind) => [`${kind}.yaml`, object(version, kind, "w", { spec: { template } })]),
      ),
    ),
    "CronJob.yaml": object("batch/v1", "CronJob", "w", { spec: { jobTemplate: { spec: { template } } } }),
  };
  const { findings } = await check(new Repository(files));
  expect(findings.map(({ via, fieldPath }) => `${via} ${fieldPath.join(".")}`)).toEqual([
    "Pod spec.jobTemplate.spec.template.spec.containers.0.image",
    ...Array(6).fill("Pod spec.template.spec.containers.0.image"),
  ]);
  expect(await messages(files, ["--no-workload-pods"])).toEqual([]);
});

test("a CRD of the repository gives its kind's scope and plural", async () => {
  const crd = object("apiextensions.k8s.io/v1", "CustomResourceDefinition", "c", {
    spec: { group: "example.com", scope: "Cluster", names: { kind: "Widget", plural: "widgetry" } },
  });
  const files = {
    "p.yaml": say('[input.review.resource.resource, object.get(input.review, "namespace", "none")]', only("Widget")),
    "w.yaml": widget({}),
  };
  expect(await messages(files)).toEqual(['["widgets", "shop"]']);
  expect(await messages({ ...files, "crd.yaml": crd })).toEqual(['["widgetry", "none"]']);
});

test("the user and the default namespace can be chosen", async () => {
  const files = {
    "p.yaml": say("[input.review.userInfo.username, input.review.namespace]"),
    "a.yaml": object("v1", "Secret", "a"),
  };
  expect(await messages(files, ["--user-info", '{"username": "argo"}', "--namespace", "prod"])).toEqual([
    '["argo", "prod"]',
  ]);
});

test.each([
  ["Rego", say("input.review.namespaceObject.metadata.labels.env", only("Widget"))],
  [
    "CEL",
    policy(
      "Say",
      { validations: [{ expression: "false", messageExpression: "namespaceObject.metadata.labels.env" }] },
      only("Widget"),
    ),
  ],
])("%s sees the Namespace, from the repository or from a dump", async (_engine, text) => {
  const namespace = { apiVersion: "v1", kind: "Namespace", metadata: { name: "shop", labels: { env: "prod" } } };
  const files = { "p.yaml": text, "w.yaml": widget({}) };
  expect(await messages({ ...files, "ns.yaml": yamlOf(namespace) })).toEqual(["prod"]);
  const outside = new Repository({ "dump.txt": yamlOf({ apiVersion: "v1", kind: "List", items: [namespace] }) });
  expect(await messages(files, ["--inventory", outside.path("dump.txt")])).toEqual(["prod"]);
  expect((await check(new Repository(files))).problems[0].message).toContain("saw only its name");
});

test("a dump's objects are looked up and never checked", async () => {
  const files = { ...policies("unique-host"), "new.yaml": ingress("new"), "dump/live.yaml": ingress("live") };
  expect(spots(await check(new Repository(files), ["--inventory", "dump"]))).toEqual(["new.yaml:7 unique-host"]);
});

test("a kind that the cluster does not sync gets a warning", async () => {
  const syncing = (kind) =>
    object("syncset.gatekeeper.sh/v1alpha1", "SyncSet", "s", {
      spec: { gvks: [{ group: "networking.k8s.io", version: "v1", kind }] },
    });
  const problems = async (kind) =>
    (await check(new Repository({ ...policies("unique-host"), "a.yaml": ingress("a"), "sync.yaml": syncing(kind) })))
      .problems;
  expect(await problems("Ingress")).toEqual([]);
  expect(await problems("IngressClass")).toEqual([
    expect.objectContaining({ level: "warning", message: expect.stringContaining("looks up Ingress") }),
  ]);
});

test("removed objects are reviewed as DELETE on request, and moved ones are not", async () => {
  const guard = policy(
    "Keep",
    'violation contains {"msg": input.review.oldObject.metadata.name} if input.review.operation == "DELETE"',
  );
  const repository = new Repository().commit({
    "p.yaml": guard,
    "a.yaml": configMap("gone"),
    "b.yaml": configMap("moved"),
  });
  repository.branch().commit({ "a.yaml": null, "b.yaml": null, "c.yaml": configMap("moved") });
  expect(spots(await check(repository, ["--base", "main"]))).toEqual([]);
  expect(spots(await check(repository, ["--base", "main", "--review-deletes"]))).toEqual(["a.yaml:3 keep"]);
});

test("a value that a mutator set is blamed on the mutator", async () => {
  const spec = {
    applyTo: [{ groups: [""], versions: ["v1"], kinds: ["Pod"] }],
    location: "spec.containers[name: *].securityContext.privileged",
    parameters: { assign: { value: true } },
  };
  const mutator = object("mutations.gatekeeper.sh/v1", "Assign", "m", { spec });
  const report = await check(new Repository({ ...policies("no-privileged"), "m.yaml": mutator, "a.yaml": pod("a") }));
  expect([spots(report), report.findings[0].fix]).toEqual([["m.yaml:16 no-privileged"], undefined]);
});

test("a rule with two values is a violation in Gatekeeper's words", async () => {
  const code = 'size := n if some n in input.review.object.spec.sizes\nviolation contains {"msg": "big"} if size > 9';
  expect(await messages({ "p.yaml": policy("Torn", code), "w.yaml": widget({ sizes: [1, 2] }) })).toEqual([
    "template:2: eval_conflict_error: complete rules must not produce multiple outputs",
  ]);
});

test("a CEL finding gets its line and a fix, and Rego can be preferred", async () => {
  const cel = policy("Both", {
    validations: [{ expression: "object.spec.boxes.all(box, !box.?open.orValue(false))", message: "CEL" }],
  });
  const both = cel.replace(
    "      code:",
    `      rego: 'package p\n\n        violation[{"msg": "Rego"}] { true }'\n      code:`,
  );
  const files = { "p.yaml": both, "w.yaml": widget({ boxes: [{ open: false }, { open: true }] }) };
  expect((await check(new Repository(files))).findings).toMatchObject([
    { message: "CEL", line: 9, fix: { lines: ["    - open: false"] } },
  ]);
  expect(await messages(files, ["--engine", "rego"])).toEqual(["Rego"]);
});
