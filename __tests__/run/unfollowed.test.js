// What deploys objects in a way that gatelint does not follow is a warning, and counts as not checked.
import { judged } from "../support/gitops.js";
import { object, pod, widget, yamlOf } from "../support/manifests.js";

const inner = { apiVersion: "v1", kind: "Pod", metadata: { name: "a" }, spec: { containers: [] } };
const stateOf = ({ coverage }, file) => coverage.find((each) => each.file === file).state;

test.concurrent.each([
  ["fleet.yaml", "helm:\n  values: {image: a}\n", "does not follow that tool"],
  ["helmfile.yaml.gotmpl", "releases:\n  - name: {{ .Name }}\n    chart: ./web\n", "does not follow that tool"],
  ["skaffold.yaml", "apiVersion: skaffold/v4beta6\nkind: Config\n", "does not follow that tool"],
  ["helmsman.toml", '[apps.web]\nchart = "stable/web"\n', "does not follow that tool"],
  ["main.tf", 'resource "helm_release" "web" {\n  chart = "web"\n}\n', "does not follow that tool"],
  ["prod/main.jsonnet", 'local k = import "k.libsonnet";\n{}\n', "does not follow that tool"],
  [
    "prod/spec.json",
    JSON.stringify(
      { apiVersion: "tanka.dev/v1alpha1", kind: "Environment", metadata: { name: "a" }, spec: { apiServer: "" } },
      undefined,
      2,
    ),
    "does not follow that tool",
  ],
  ["object.yaml", widget({ forProvider: { manifest: inner } }), "holds Pod a"],
  ["text.yaml", widget({ steps: [{ manifest: yamlOf(inner, inner) }] }), "holds Pod a and 1 more"],
  ["case.yaml", object("argoproj.io/v1alpha1", "Applicationset", "a"), "Did you mean ApplicationSet"],
  ["group.yaml", object("helm.fluxcd.io/v1", "HelmRelease", "a"), "of helm.toolkit.fluxcd.io?"],
  [
    "list.yaml",
    yamlOf({ apiVersion: "v1", kind: "List", items: [{ apiVersion: "a.io/v1", kind: "A" }] }),
    "This item of a List",
  ],
  ["pods.yaml", yamlOf({ apiVersion: "v1", kind: "PodList", items: [{ spec: {} }] }), "This item of a PodList"],
])("%s", async (file, text, message) => {
  const report = await judged({}, { change: { [file]: text } });
  expect(report).toMatchObject({
    exit: 0,
    problems: [{ level: "warning", file, message: expect.stringContaining(message) }],
  });
  expect(stateOf(report, file)).toBe("unchecked");
  expect((await judged({ [file]: text }, { change: { "a.yaml": pod("a") } })).problems).toEqual([]);
});

test.concurrent.each([
  [".github/workflows/release.yaml", "jobs:\n  a:\n    steps:\n      - with:\n          chart: web\n"],
  ["renovate.json", '{\n  "kustomize": {"enabled": true}\n}\n'],
  ["dashboard.jsonnet", 'local grafana = import "grafonnet/grafana.libsonnet";\n{}\n'],
  ["reference.yaml", widget({ targetRef: { apiVersion: "apps/v1", kind: "Deployment", name: "a" } })],
  ["application.yaml", object("app.k8s.io/v1beta1", "Application", "a")],
  ["workflow.yaml", object("argoproj.io/v1alpha1", "AppProject", "a")],
])("%s gets no warning", async (file, text) => {
  expect((await judged({}, { change: { [file]: text } })).problems).toEqual([]);
});

test("the items of a list are judged however its kind is spelt", async () => {
  const items = [{ ...inner, spec: { containers: [{ name: "web", image: "nginx" }] } }];
  expect((await judged({ "a.yaml": yamlOf({ apiVersion: "v1", kind: "list", items }) })).places).toEqual(["a.yaml:11"]);
});

test("a file that was broken before is a warning, and one that the change breaks is an error", async () => {
  const broken = `${pod("a")}  bad: [\n`;
  const old = { change: { "a.yaml": `# note\n${broken}` } };
  expect(await judged({ "a.yaml": broken }, old)).toMatchObject({ exit: 0, problems: [{ level: "warning" }] });
  expect((await judged({ "a.yaml": broken }, { ...old, args: ["--strict"] })).exit).toBe(2);
  expect((await judged({ "a.yaml": pod("a") }, old)).exit).toBe(2);
  expect((await judged({ "a.yaml": broken }, { change: { "a.yaml": `${broken}---\n${broken}` } })).exit).toBe(2);
});
