// What a change's objects need from the rest of the cluster is found without rendering the rest.
import fs from "node:fs";
import path from "node:path";
import { kustomization } from "../support/gitops.js";
import { object, pod, policy, widget, yamlOf } from "../support/manifests.js";
import { check, projectFile } from "../support/process.js";
import { Repository, scratch } from "../support/repository.js";

/** A kustomize that notes the kinds that each of its builds gives. */
function watched() {
  const folder = scratch();
  const [program, log] = ["kustomize", "log"].map((name) => path.join(folder, name));
  const script = `#!/bin/sh\n"${projectFile(".tools/kustomize")}" "$@" > "${log}.$$" || exit\ngrep '^kind:' "${log}.$$" | tee -a "${log}" > /dev/null\ncat "${log}.$$"\n`;
  fs.writeFileSync(program, script, { mode: 0o755 });
  const built = () => {
    const kinds = fs.existsSync(log) ? fs.readFileSync(log, "utf8").match(/(?<=kind: )\w+/g) : [];
    fs.rmSync(log, { force: true });
    return kinds.sort();
  };
  return { env: { PATH: folder + path.delimiter + process.env.PATH }, built };
}

const range = (memory) =>
  object("v1", "LimitRange", "limits", { spec: { limits: [{ type: "Container", default: { memory } }] } });
const team = (name) => ({
  [`cluster/${name}/kustomization.yaml`]: `namespace: ${name}\nresources: [ns.yaml, role.yaml]\ncomponents: [../limits]\n`,
  [`cluster/${name}/ns.yaml`]: object("v1", "Namespace", name),
  [`cluster/${name}/role.yaml`]: object("rbac.authorization.k8s.io/v1", "Role", "reader"),
});
const versions = [
  {
    name: "v1",
    served: true,
    storage: true,
    schema: { openAPIV3Schema: { type: "object", "x-kubernetes-preserve-unknown-fields": true } },
  },
];
const cluster = (more = "") => ({
  ...team("shop"),
  ...team("other"),
  "cluster/limits/kustomization.yaml":
    "apiVersion: kustomize.config.k8s.io/v1alpha1\nkind: Component\nresources: [range.yaml]\n",
  "cluster/limits/range.yaml": range("1Gi"),
  "cluster/crd.yaml": object("apiextensions.k8s.io/v1", "CustomResourceDefinition", "widgets.example.com", {
    spec: { group: "example.com", scope: "Cluster", names: { kind: "Widget", plural: "widgets" }, versions },
  }),
  "cluster/budget.yaml": object("policy/v1", "PodDisruptionBudget", "budget", {}, { namespace: "shop" }),
  "cluster/kustomization.yaml": `resources: [shop, other, crd.yaml, budget.yaml]\n${more}`,
});
const saying = (kind, value) =>
  policy("Says", `violation contains {"msg": sprintf("%v", [${value}])} if it := input.review.object`, {
    match: { kinds: [{ apiGroups: ["*"], kinds: [kind] }] },
  });
const MEMORY = saying("Pod", "it.spec.containers[0].resources.limits.memory");
const PATCHED = yamlOf({
  patches: [
    { patch: range("2Gi").replace("name: limits", "name: limits\n  namespace: shop") },
    { patch: range("3Gi").replace("name: limits", "name: limits\n  namespace: other") },
    { patch: object("rbac.authorization.k8s.io/v1", "Role", "reader", { rules: [] }, { namespace: "shop" }) },
  ],
});
const LABELLED = "labels: [{pairs: {stage: live}}]\n";

test.concurrent.each([
  ["a LimitRange", { ...cluster(), "p.yaml": MEMORY }, pod("a"), "1Gi", ["LimitRange"]],
  ["a patched one", { ...cluster(PATCHED), "p.yaml": MEMORY }, pod("a"), "2Gi", ["LimitRange"]],
  [
    "one that Flux delivers",
    { ...cluster(PATCHED), "p.yaml": MEMORY, "flux.yaml": kustomization("all", "./cluster") },
    pod("a"),
    "2Gi",
    ["LimitRange"],
  ],
  [
    "a kind's scope",
    { ...cluster(LABELLED), "p.yaml": saying("Widget", 'object.get(it.metadata, "namespace", "none")') },
    widget({}),
    "none",
    ["CustomResourceDefinition"],
  ],
  [
    "a Namespace's labels",
    {
      ...cluster(LABELLED),
      "p.yaml": policy("Says", {
        validations: [{ expression: "false", messageExpression: "namespaceObject.metadata.labels.stage" }],
      }),
    },
    object("v1", "ConfigMap", "a", {}, { namespace: "shop" }),
    "live",
    ["Namespace"],
  ],
  [
    "one kind of the inventory",
    {
      ...cluster(LABELLED),
      "p.yaml": saying("ConfigMap", "data.inventory.namespace[_][_].PodDisruptionBudget[_].metadata.labels.stage"),
    },
    object("v1", "ConfigMap", "a"),
    "live",
    ["PodDisruptionBudget"],
  ],
])("%s comes from a build of that alone, as it does from the whole", async (_name, base, manifest, message, kinds) => {
  const repository = new Repository().commit(base).branch().commit({ "a.yaml": manifest });
  const { env, built } = watched();
  const messagesOf = async (...args) =>
    (await check(repository, [...args, "--cache-dir", scratch()], { env })).findings
      .filter(({ file }) => file === "a.yaml")
      .map((each) => each.message);
  expect([await messagesOf("--base", "main"), built()]).toEqual([[message], kinds]);
  expect(await messagesOf()).toEqual([message]);
});

describe("a change to one Pod does not build", () => {
  const builtFor = async (base, edits) => {
    const repository = new Repository().commit(base).branch().commit(edits);
    const { env, built } = watched();
    const run = (...args) => check(repository, ["--base", "main", "--cache-dir", scratch(), ...args], { env });
    const [report, kinds] = [await run(), built()];
    expect(await run("--exhaustive")).toEqual(report);
    return { kinds, baseProblems: report.baseProblems };
  };
  // It makes every object that the change touches one that others may depend on.
  const READS_ANY_KIND = saying("Service", "count(data.inventory.namespace[it.metadata.namespace][_][_])");

  test.concurrent("the whole of an overlay with a remote entry, which any lookup may be about", async () => {
    const base = {
      ...cluster(),
      "cluster/kustomization.yaml": "resources: [shop, other, crd.yaml, https://example.invalid/more.yaml]\n",
      "p.yaml": READS_ANY_KIND,
    };
    const { kinds, baseProblems } = await builtFor(base, { "a.yaml": pod("a") });
    expect(kinds).toEqual(["LimitRange", "Namespace"]);
    expect(JSON.stringify(baseProblems)).toContain("example.invalid/more.yaml is remote");
  });

  test.concurrent("the CRDs of the objects beside it", async () => {
    const base = {
      ...cluster(),
      "p.yaml": READS_ANY_KIND,
      "app/kustomization.yaml": "resources: [pod.yaml, widget.yaml]\n",
      "app/pod.yaml": pod("a"),
      "app/widget.yaml": widget({}),
    };
    const { kinds } = await builtFor(base, { "app/pod.yaml": pod("a", { image: "registry.example.com/a:2" }) });
    expect(kinds).toEqual(["LimitRange", "Pod", "Pod", "Widget", "Widget"]);
  });
});

const NAMESPACES = "data.inventory.cluster.v1.Namespace";
const named = (name) => `${NAMESPACES}[${name}].metadata.labels["kubernetes.io/metadata.name"]`;

test.concurrent.each([
  ["its own", "shop", `${NAMESPACES}[it.metadata.namespace].metadata.labels.stage == "live"`, ["Namespace"]],
  ["its own, which only the object implies,", "new", `${named("it.metadata.namespace")} == "new"`, []],
  ["another", "shop", `${NAMESPACES}.other.metadata.labels.stage == "live"`],
  ["one that only a rendered object implies", "shop", `${named('"far"')} == "far"`],
  ["every", "shop", `count([name | ${NAMESPACES}[name]]) == 3`],
  ["the number of", "shop", `count(${NAMESPACES}) == 3`],
])(
  "a policy that asks for %s Namespace gets it, from no more than it takes",
  async (_name, namespace, holds, kinds) => {
    const code = `violation contains {"msg": "unseen"} if not seen\nseen if { it := input.review.object; ${holds} }`;
    const repository = new Repository()
      .commit({
        ...cluster(LABELLED),
        "far/kustomization.yaml": "namespace: far\nresources: [service.yaml]\n",
        "far/service.yaml": object("v1", "Service", "far", { spec: { ports: [{ port: 80 }] } }),
        "p.yaml": policy("Asks", code, { match: { kinds: [{ apiGroups: [""], kinds: ["ConfigMap"] }] } }),
      })
      .branch()
      .commit({ "a.yaml": object("v1", "ConfigMap", "a", {}, { namespace }) });
    const { env, built } = watched();
    const { findings, constraints } = await check(repository, ["--base", "main", "--cache-dir", scratch()], { env });
    expect([findings, constraints[0].matched, built()]).toEqual([[], 1, kinds ?? expect.arrayContaining(["Service"])]);
  },
);

test("a render is kept for the next run, until its input changes, unless it has a Secret", async () => {
  const repository = new Repository({
    "p.yaml": saying("ConfigMap", "it.metadata.name"),
    "open/kustomization.yaml": "namePrefix: a-\nresources: [map.yaml]\n",
    "open/map.yaml": object("v1", "ConfigMap", "one"),
    "closed/kustomization.yaml": "secretGenerator: [{name: key, literals: [key=hunter2]}]\n",
  });
  const [{ env, built }, cache] = [watched(), scratch()];
  const run = async () => [(await check(repository, ["--cache-dir", cache], { env })).findings[0].message, built()];
  expect(await run()).toEqual(["a-one", ["ConfigMap", "Secret"]]);
  expect(await run()).toEqual(["a-one", ["Secret"]]);
  repository.write({ "open/map.yaml": object("v1", "ConfigMap", "two") });
  expect(await run()).toEqual(["a-two", ["ConfigMap", "Secret"]]);
});
