// A change answers for the objects that it leaves alone and yet breaks, through what their admission looks up.
import { policies } from "../support/cases.js";
import { Workflow } from "../support/github/workflow.js";
import { application, kustomization } from "../support/gitops.js";
import { configMap, deployment, object, pod, policy, yamlOf } from "../support/manifests.js";
import { check, gatelint } from "../support/process.js";
import { Repository } from "../support/repository.js";
import { changed } from "../support/updates.js";

const repositoryOf = (base, head) => new Repository().commit(base).branch().commit(head);

const causes = ({ findings }) =>
  findings.map(({ file, dueTo = [] }) =>
    [file, ...dueTo.map((each) => `${each.change} ${each.resource.kind} in ${each.file}`)].join(", "),
  );

const namespace = (labels, name = "shop") => object("v1", "Namespace", name, {}, { labels });
const range = (limit = { memory: "1Gi" }, name = "limits") =>
  object(
    "v1",
    "LimitRange",
    name,
    { spec: { limits: [{ type: "Container", default: limit }] } },
    { namespace: "shop" },
  );
const denying = (kind, condition, match) =>
  policy("Rule", `violation contains {"msg": "no"} if {\n  it := input.review.object\n  ${condition}\n}`, {
    match: { kinds: [{ apiGroups: ["*"], kinds: [kind] }], ...match },
  });
const MEMORY = { "policy/p.yaml": denying("Pod", "not it.spec.containers[0].resources.limits.memory") };
const IN_PROD = {
  "policy/p.yaml": denying("ConfigMap", "true", { namespaceSelector: { matchLabels: { tier: "prod" } } }),
};
const RELABELLED = [
  { ...IN_PROD, "ns.yaml": namespace({ tier: "dev" }), "a.yaml": configMap("a") },
  { "ns.yaml": namespace({ tier: "prod" }) },
];

describe("a finding of an untouched object", () => {
  test("names the changed object, and follows policy-impact", async () => {
    const dueTo = [
      { change: "edited", resource: { apiVersion: "v1", kind: "Namespace", name: "shop" }, file: "ns.yaml", line: 1 },
    ];
    const findings = [{ file: "a.yaml", untouched: true, status: "new", dueTo }];
    expect(await changed(...RELABELLED)).toMatchObject({ exit: 1, findings });
    expect(await changed(...RELABELLED, "--policy-impact", "report")).toMatchObject({ exit: 0, findings });
  });

  test.concurrent.each([
    ["text", /because this change edits Namespace shop[^]*This change edits Namespace shop, .*: ConfigMap shop\/a\./],
    ["markdown", /### Because this change edits `Namespace shop`\n[^#]*ConfigMap shop\/a/],
    ["github", /because this change edits Namespace shop/],
    ["sarif", /because this change edits Namespace shop/],
    ["junit", /because this change edits Namespace shop/],
  ])("says so in %s", async (format, pattern) => {
    expect(
      (await gatelint(repositoryOf(...RELABELLED), ["check", "--base", "main", "--format", format])).stdout,
    ).toMatch(pattern);
  });

  test("is listed under the changed object in the summary comment, whose name stays text", async () => {
    const name = "<img src=x>@team";
    const workflow = new Workflow(
      { ...MEMORY, "r.yaml": range(undefined, name), "a.yaml": pod("a") },
      { "r.yaml": null },
    );
    expect((await workflow.run()).exit).toBe(1);
    expect(workflow.summary).toMatch(
      /Because this change removes `LimitRange shop\/<img src=x>@team`\*\*\n\n- .*a\.yaml:\d+.*Pod shop\/a/,
    );
  });

  test("is due to the one of several changed objects that brings it", async () => {
    const account = (rest) => object("v1", "ServiceAccount", "default", rest, { namespace: "shop" });
    const base = {
      ...MEMORY,
      "a.yaml": deployment("a"),
      "r.yaml": range(),
      "s.yaml": account({ automountServiceAccountToken: false }),
    };
    const head = { "r.yaml": range({ cpu: "1" }), "s.yaml": account({}), "t.yaml": range({ cpu: "2" }, "more") };
    expect(causes(await changed(base, head))).toEqual(["a.yaml, edited LimitRange in r.yaml"]);
  });

  test("is found once, by one shard or thread", async () => {
    const repository = repositoryOf(...RELABELLED);
    const run = (...args) => check(repository, ["--base", "main", ...args]);
    expect(await run("--workers", "3")).toEqual(await run());
    const shards = await Promise.all([1, 2, 3].map((index) => run("--shard", `${index}/3`)));
    expect(shards.flatMap(causes)).toEqual(["a.yaml, edited Namespace in ns.yaml"]);
  });
});

const settings = (fields) => ({ ".gatelint.yaml": yamlOf({ version: 1, ...fields }) });
const SCALED = 'not data.inventory.namespace[it.metadata.namespace]["apps/v1"][it.data.kind].a';
const pointing = object("v1", "ConfigMap", "to", { data: { kind: "Deployment" } }, { namespace: "shop" });
const parameter = (most) => object("v1", "ConfigMap", "most", { data: { most } }, { namespace: "shop" });
const NATIVE = [
  object("admissionregistration.k8s.io/v1", "ValidatingAdmissionPolicy", "few", {
    spec: {
      paramKind: { apiVersion: "v1", kind: "ConfigMap" },
      matchConstraints: {
        resourceRules: [{ apiGroups: [""], apiVersions: ["v1"], operations: ["*"], resources: ["pods"] }],
      },
      validations: [{ expression: "size(object.spec.containers) <= int(params.data.most)" }],
    },
  }),
  object("admissionregistration.k8s.io/v1", "ValidatingAdmissionPolicyBinding", "few", {
    spec: {
      policyName: "few",
      validationActions: ["Deny"],
      paramRef: { name: "most", namespace: "shop", parameterNotFoundAction: "Deny" },
    },
  }),
].join("---\n");

test.concurrent.each([
  [
    "an excluded file",
    { ...MEMORY, ...settings({ exclude: ["r.yaml"] }), "r.yaml": range() },
    { "r.yaml": null },
    "removed LimitRange in r.yaml",
  ],
  [
    "a file outside paths",
    { ...MEMORY, ...settings({ paths: ["a.yaml"] }), "r.yaml": range() },
    { "r.yaml": range({}) },
    "edited LimitRange in r.yaml",
  ],
  [
    "a dump",
    { ...MEMORY, ...settings({ inventory: ["dump"] }), "dump/r.yaml": range() },
    { "dump/r.yaml": range({}) },
    "edited LimitRange in dump/r.yaml",
  ],
  [
    "an object that moves to another namespace",
    { ...MEMORY, "r.yaml": range() },
    { "r.yaml": range().replace("shop", "blog") },
    "removed LimitRange in r.yaml",
  ],
  [
    "a kind that the policy computes",
    { "p.yaml": denying("ConfigMap", SCALED), "a.yaml": pointing, "d.yaml": deployment("a") },
    { "d.yaml": null },
    "removed Deployment in d.yaml",
  ],
  [
    "a Namespace that only an object implied",
    {
      "p.yaml": denying("Pod", "not data.inventory.cluster.v1.Namespace.blog"),
      "b.yaml": configMap("b").replace("shop", "blog"),
    },
    { "b.yaml": null },
    "removed ConfigMap in b.yaml",
  ],
  [
    "an object of the inventory that a LimitRange completes",
    {
      "p.yaml": denying("ConfigMap", "not data.inventory.namespace.shop.v1.Pod.b.spec.containers[0].resources.limits"),
      "a.yaml": configMap("a").replace("shop", "blog"),
      "b.yaml": pod("b"),
      "r.yaml": range(),
    },
    { "r.yaml": null },
    "removed LimitRange in r.yaml",
  ],
  [
    "a binding's parameters",
    { "p.yaml": NATIVE, ...settings({ also: ["validating-admission-policies"] }), "m.yaml": parameter("1") },
    { "m.yaml": parameter("0") },
    "edited ConfigMap in m.yaml",
  ],
  [
    "Pod Security's labels",
    {
      ...settings({ also: ["pod-security"] }),
      "a.yaml": pod("a", { securityContext: { privileged: true } }),
      "ns.yaml": namespace({}),
    },
    { "ns.yaml": namespace({ "pod-security.kubernetes.io/enforce": "baseline" }) },
    "edited Namespace in ns.yaml",
  ],
])("a change reaches an untouched object through %s", async (_name, base, head, cause) => {
  expect(causes(await changed({ "a.yaml": pod("a"), ...base }, head))).toEqual([`a.yaml, ${cause}`]);
});

test("a Namespace that the change removes is a warning for what is still in it", async () => {
  expect(await changed(RELABELLED[0], { "ns.yaml": null })).toMatchObject({
    findings: [],
    problems: [{ level: "warning", file: "a.yaml", message: expect.stringContaining("labels are unknown") }],
  });
});

test("a file that the change breaks is one error, and its objects do not count as removed", async () => {
  const report = await changed({ ...MEMORY, "a.yaml": pod("a"), "r.yaml": range() }, { "r.yaml": `${range()}  - [\n` });
  expect(report).toMatchObject({ exit: 2, findings: [], problems: [{ level: "error", file: "r.yaml" }] });
});

test.concurrent.each([
  ["is narrowed", { path: "b.yaml" }],
  ["gets a date that is past", { expires: "2020-01-01" }],
])("an exemption that %s uncovers what it covered, and nothing else", async (_name, fields) => {
  const exempting = (more) => settings({ exemptions: [{ resource: "ConfigMap/a", reason: "Old.", ...more }] });
  const base = { ...policies("need-owner"), ...exempting(), "a.yaml": configMap("a"), "b.yaml": configMap("b") };
  expect((await changed(base, exempting(fields))).findings).toMatchObject([
    { file: "a.yaml", status: "new", untouched: true },
  ]);
});

describe("a lookup that fails", () => {
  test("is a warning if the broken file may hold what was sought", async () => {
    const base = { ...IN_PROD, "ns.yaml": `${namespace({ tier: "prod" })}spec: [\n` };
    expect(await changed(base, { "a.yaml": configMap("a") })).toMatchObject({
      problems: [{ level: "warning", file: "ns.yaml", message: expect.stringContaining("may hold a Namespace") }],
      coverage: [{ file: "a.yaml", state: "unchecked" }],
    });
  });

  test("is not one if that holds something else, or is reported as broken anyway", async () => {
    const base = { ...MEMORY, "other.yaml": `${configMap("b")}data: [\n` };
    expect((await changed(base, { "a.yaml": pod("a") })).problems).toEqual([]);
    const whole = await check(new Repository({ ...MEMORY, "a.yaml": pod("a"), "r.yaml": `${range()}  - [\n` }));
    expect(whole.problems).toMatchObject([{ level: "error", file: "r.yaml" }]);
  });
});

describe("where controllers deliver", () => {
  const flux = (cluster, ...folders) => ({
    [`clusters/${cluster}/all.yaml`]: ["policy", ...folders]
      .map((each) => kustomization(each.split("/")[0], `./${each}`))
      .join(""),
  });
  const argo = { "argo/all.yaml": ["policy", "apps"].map((each) => application(each, each)).join("") };
  const OLD = { ...MEMORY, "apps/old.yaml": configMap("old") };

  test.concurrent.each([
    ["in docs/, under Flux,", { ...flux("prod", "apps"), "docs/r.yaml": range() }, 1],
    ["in another folder, under Argo CD,", { ...argo, "limits/r.yaml": range() }, 1],
    ["of another cluster", { ...flux("prod", "apps"), ...flux("lab", "limits"), "limits/r.yaml": range() }, 1],
    ["beside another cluster's root", { ...flux("prod", "apps"), ...flux("lab"), "clusters/lab/r.yaml": range() }, 1],
    [
      "that only an example delivers",
      { ...argo, "examples/app.yaml": application("limits", "limits"), "limits/r.yaml": range() },
      1,
    ],
    ["that the cluster gets", { ...flux("prod", "apps", "limits"), "limits/r.yaml": range() }, 0],
    ["that is applied by hand with the root", { ...flux("prod", "apps"), "clusters/prod/r.yaml": range() }, 0],
    ["in a dump", { ...argo, ...settings({ inventory: ["docs"] }), "docs/r.yaml": range() }, 0],
  ])("a LimitRange %s decides as it does in the cluster", async (_name, base, exit) => {
    expect(await changed({ ...OLD, ...base }, { "apps/a.yaml": pod("a") })).toMatchObject({ exit, problems: [] });
  });

  test("what nothing delivers still sees the files beside it", async () => {
    expect((await changed({ ...OLD, ...argo, "docs/r.yaml": range() }, { "docs/a.yaml": pod("a") })).exit).toBe(0);
  });

  test("a folder that is no longer delivered is gone from the cluster, although its files are the same", async () => {
    const base = { ...MEMORY, ...flux("prod", "apps", "limits"), "apps/a.yaml": pod("a"), "limits/r.yaml": range() };
    expect(causes(await changed(base, flux("prod", "apps")))).toEqual([
      "apps/a.yaml, removed LimitRange in limits/r.yaml",
    ]);
  });

  test("a Kustomization that is newly listed creates its objects", async () => {
    const listing = (...more) => ({ "clusters/prod/kustomization.yaml": yamlOf({ resources: ["all.yaml", ...more] }) });
    const base = {
      ...MEMORY,
      ...flux("prod", "clusters/prod"),
      ...listing(),
      "blog/ks.yaml": kustomization("blog", "./blog/app"),
      "blog/app/a.yaml": pod("a"),
    };
    const { findings } = await changed(base, listing("../../blog/ks.yaml"), "--only-new");
    expect(findings).toMatchObject([{ file: "blog/app/a.yaml", status: "new" }]);
  });

  test("a cluster's folder that is renamed brings nothing new", async () => {
    const base = { ...MEMORY, ...flux("prod", "apps"), "apps/a.yaml": pod("a") };
    expect(
      (await changed(base, { "clusters/prod/all.yaml": null, ...flux("live", "apps") }, "--only-new")).findings,
    ).toEqual([]);
  });
});
