import { configMap, pod, yamlOf } from "../support/manifests.js";
import { check, gatelint, spots } from "../support/process.js";
import { Repository } from "../support/repository.js";

const run = (files, args) => check(new Repository(files), args);
const said = ({ findings }) =>
  findings.map(
    ({ constraint, action, file, line, message }) => `${constraint.name} ${action} ${file}:${line} ${message}`,
  );
const header = (custom) =>
  `# METADATA\n# title: Tiers\n# custom:\n#   matchers: {kinds: [{kinds: [ConfigMap]}]}\n${custom}package tiers\n`;
const BODY =
  'import rego.v1\nimport data.lib.core\nviolation contains {"msg": "no web"} if core.labels.tier == "web"\n';
const konstraint = (custom = "") => ({
  "policies/no_web-tier/src.rego": header(custom) + BODY,
  "policies/no_web-tier/src_test.rego": `${header("")}violation[{"msg": "from a test"}] { true }\n`,
  "policies/lib/core.rego":
    "package lib.core\nimport data.lib.inner\nlabels = found { found := inner.object.metadata.labels }\n",
  "policies/lib/inner.rego": "package lib.inner\nobject := input.review.object\n",
  "policies/lib/unused.rego": "package lib.unused\nbroken := no_such_function()\n",
  "a.yaml": configMap("a"),
});

describe("Konstraint", () => {
  test("a v1 policy runs with the v0 libraries that it needs, and no others", async () => {
    const report = await run(konstraint());
    expect([said(report), report.problems]).toEqual([["nowebtier deny a.yaml:7 no web"], []]);
  });

  test("errors are on the lines of the source files", async () => {
    const broken = {
      ...konstraint(),
      "policies/lib/inner.rego": "package lib.inner\n\n# note\nobject := nothing(1)\n",
    };
    expect((await run(broken)).problems).toMatchObject([{ file: "policies/lib/inner.rego", line: 4 }]);
    expect((await run(konstraint("#   enforcement: block\n"))).problems).toMatchObject([
      { file: "policies/no_web-tier/src.rego", line: 5 },
    ]);
  });

  test("a policy with parameters waits for a constraint, and says so", async () => {
    const files = konstraint("#   parameters: {tier: {type: string}}\n");
    expect((await run(files)).problems.map(({ message }) => message)).toContainEqual(
      expect.stringContaining("takes parameters"),
    );
    const constraint = yamlOf({
      apiVersion: "constraints.gatekeeper.sh/v1beta1",
      kind: "NoWebTier",
      metadata: { name: "mine" },
      spec: { parameters: { tier: "web" } },
    });
    expect(await run({ ...files, "c.yaml": constraint })).toMatchObject({
      findings: [{ constraint: { name: "mine" } }],
      problems: [],
    });
  });

  test("generated YAML is what counts, with a warning once it is stale", async () => {
    const repository = new Repository(konstraint());
    await gatelint(repository, ["create", "policies"]);
    expect(await check(repository)).toMatchObject({ findings: [{ message: "no web" }], problems: [] });
    repository.write({ "policies/no_web-tier/src.rego": header("") + BODY.replace("no web", "changed") });
    expect(await check(repository)).toMatchObject({
      findings: [{ message: "no web" }],
      problems: [{ level: "warning", file: "policies/no_web-tier/template.yaml" }],
    });
  });
});

test("Conftest rules get the bare object, with their suffixes, exceptions and libraries, in v0 and v1", async () => {
  const files = {
    "policy/old.rego":
      'package main\nimport data.kubernetes\nviolation_bare[{"msg": "bare"}] { kubernetes.is_pod; not input.metadata.namespace }\n',
    "policy/new.rego":
      'package main\ndeny_named contains "named" if input.metadata.name\nexception contains ["named"] if input.kind == "Pod"\n',
    "policy/kubernetes.rego": 'package kubernetes\nis_pod { input.kind == "Pod" }\n',
    "checks/extra.rego": 'package team.extra\nwarn contains "extra" if input.kind == "Pod"\n',
    "a.yaml": pod("a").replace("  namespace: shop\n", ""),
    "b.yaml": configMap("b"),
  };
  expect(said(await run(files))).toEqual(["main deny a.yaml:3 bare", "main deny b.yaml:4 named"]);
  expect(said(await run(files, ["--conftest-packages", "team.extra"]))).toContain("team.extra warn a.yaml:2 extra");
});

test("an admission policy in a kube-mgmt ConfigMap sees the request and data.kubernetes", async () => {
  const rego =
    'package kubernetes.admission\nimport data.kubernetes.configmaps\ndeny[msg] {\n  input.request.operation == "CREATE"\n  name := input.request.object.spec.containers[_].image\n  configmaps.shop[name]\n  msg := name\n}\n';
  const holder = yamlOf({
    apiVersion: "v1",
    kind: "ConfigMap",
    metadata: { name: "p", labels: { "openpolicyagent.org/policy": "rego" } },
    data: { "main.rego": rego },
  });
  expect(said(await run({ "p.yaml": holder, "a.yaml": pod("a", { image: "b" }), "b.yaml": configMap("b") }))).toEqual([
    "kubernetes.admission deny a.yaml:9 b",
  ]);
});

test("another system's METADATA policy is left alone, and other engines' policies are mentioned once", async () => {
  const kyverno = (name) => yamlOf({ apiVersion: "kyverno.io/v1", kind: "ClusterPolicy", metadata: { name } });
  const report = await run({
    ...konstraint(),
    "terraform/tags/src.rego":
      '# METADATA\n# title: Tags\npackage tags\nviolation contains {"msg": "x"} if not input.resource_changes\n',
    "k1.yaml": kyverno("one"),
    "k2.yaml": kyverno("two"),
    "v.yaml": yamlOf({
      apiVersion: "admissionregistration.k8s.io/v1",
      kind: "ValidatingAdmissionPolicy",
      metadata: { name: "v" },
      spec: {
        matchConstraints: {
          resourceRules: [{ apiGroups: [""], apiVersions: ["v1"], operations: ["CREATE"], resources: ["pods"] }],
        },
        validations: [{ expression: "false" }],
      },
    }),
  });
  expect(spots(report)).toEqual(["a.yaml:7 nowebtier"]);
  expect(report.problems.map(({ message }) => message.split(",")[0])).toEqual([
    "Kyverno policies are not evaluated (2 found)",
    "ValidatingAdmissionPolicies are not evaluated (1 found)",
  ]);
});
