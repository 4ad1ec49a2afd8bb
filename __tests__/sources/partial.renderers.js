// What can be checked of a kustomization or a chart that lacks a part. Needs the real helm and kustomize.
import path from "node:path";
import { policies } from "../support/cases.js";
import { application, chart, judged as judgedWith, kustomization, web } from "../support/gitops.js";
import { object, pod } from "../support/manifests.js";
import { projectFile } from "../support/process.js";

const env = { PATH: projectFile(".tools") + path.delimiter + process.env.PATH };
const judged = (files, options) => judgedWith(files, { env, ...options });
const warning = (file, text) => ({ level: "warning", file, message: expect.stringContaining(text) });
const uncheckedIn = ({ coverage }) => coverage.filter(({ state }) => state === "unchecked").map(({ file }) => file);
const REMOTE = "https://git.example.com/org/tool//deploy";
const BAD = pod("a", { image: "nginx" });

describe("a kustomization with a remote entry", () => {
  test("has its local objects judged, and a patch of the remote ones is not checked", async () => {
    const files = {
      "app/kustomization.yaml": `resources: [${REMOTE}, a.yaml]\npatches: [{path: patch.yaml}]\n`,
      "app/a.yaml": pod("old"),
      "app/patch.yaml": pod("tool"),
    };
    const report = await judged(files, {
      change: { "app/a.yaml": BAD, "app/patch.yaml": pod("tool", { image: "b" }) },
    });
    expect(report).toMatchObject({
      exit: 1,
      places: ["app/a.yaml:9"],
      problems: [warning("app/kustomization.yaml", REMOTE)],
    });
    expect(uncheckedIn(report)).toEqual(["app/patch.yaml"]);
  });

  test("leaves undecided the objects that a remote Component may change, and only those", async () => {
    const files = {
      "all/kustomization.yaml": "resources: [../app, b.yaml]\n",
      "all/b.yaml": pod("b", { image: "nginx" }),
      "app/kustomization.yaml": `resources: [a.yaml]\ncomponents: [${REMOTE}]\n`,
      "app/a.yaml": BAD,
    };
    expect(await judged(files)).toMatchObject({
      places: ["all/b.yaml:9"],
      problems: [warning("app/a.yaml", "was not decided"), warning("app/kustomization.yaml", "is remote")],
    });
  });

  test("says so if the rest does not build without it", async () => {
    const replacement =
      "{source: {kind: Service, name: tool}, targets: [{select: {kind: Pod}, fieldPaths: [metadata.name]}]}";
    const files = {
      "app/kustomization.yaml": `resources: [${REMOTE}, a.yaml]\nreplacements: [${replacement}]\n`,
      "app/a.yaml": BAD,
    };
    const report = await judged(files);
    expect(report).toMatchObject({
      exit: 0,
      problems: [warning("app/kustomization.yaml", "Nothing else here was checked")],
    });
    expect(uncheckedIn(report)).toContain("app/a.yaml");
  });

  test("may have the template of a constraint, unless it is Gatekeeper's own manifest", async () => {
    const beside = (remote) => ({
      "gk/kustomization.yaml": `resources: [${remote}, c.yaml]\n`,
      "gk/c.yaml": object("constraints.gatekeeper.sh/v1beta1", "K8sBlockNodePort", "ports"),
    });
    const change = { "a.yaml": pod("a") };
    const { exit, problems } = await judged(beside("https://git.example.com/org/library//general"), { change });
    expect([exit, problems[0]]).toMatchObject([0, warning("gk/c.yaml", "may come from the remote source")]);
    expect((await judged(beside("https://example.com/deploy/gatekeeper.yaml"), { change })).exit).toBe(2);
  });
});

describe("a constraint that its kustomization has as a comment", () => {
  const listing = (mark) => ({
    "policy/kustomization.yaml": `resources:\n  - no-privileged.yaml\n  ${mark}- trusted-images.yaml\n`,
  });
  const rules = policies("no-privileged", "trusted-images");

  test("is not in force, and a note says so", async () => {
    const report = await judged(listing("# "), { rules, change: { "a.yaml": BAD } });
    expect(report).toMatchObject({
      exit: 0,
      problems: [],
      notes: [expect.stringContaining("policy/trusted-images.yaml")],
    });
  });

  test("judges untouched objects once it is listed", async () => {
    const report = await judged({ ...listing("# "), "a.yaml": BAD }, { rules, change: listing("") });
    expect(report).toMatchObject({ exit: 1, findings: [{ untouched: true }] });
  });

  test("cannot be switched off unseen by the change that it would deny", async () => {
    const report = await judged(listing(""), { rules, change: { ...listing("# "), "a.yaml": BAD } });
    expect(report.problems).toMatchObject([warning("policy/trusted-images.yaml", "This change deletes")]);
  });
});

describe("a chart with a remote dependency", () => {
  const depending = (more, image = "{{ .Values.image }}", values = "") => ({
    "chart/Chart.yaml": `apiVersion: v2\nname: web\nversion: 1.0.0\ndependencies:\n  - {name: db, version: 1.0.0, repository: "@vendor", ${more}}\n`,
    "chart/values.yaml": `image: nginx\n${values}`,
    "chart/templates/web.yaml": web(image),
  });

  test.each([
    ["takes nothing from it", depending("alias: store")],
    ["reads a value of it that it sets itself", depending("", "{{ .Values.db.image }}", "db: {image: nginx}\n")],
    [
      "is deployed by an Application",
      {
        ...depending(""),
        "chart/Chart.yaml": depending("")["chart/Chart.yaml"].replace("@vendor", "https://charts.example.com"),
        "app.yaml": application("web", "chart"),
      },
    ],
  ])("is judged without it if it %s", async (_name, files) => {
    expect(await judged(files)).toMatchObject({
      exit: 1,
      problemPlaces: ["chart/Chart.yaml:5"],
      problems: [warning("chart/Chart.yaml", "Its objects were not checked")],
    });
  });

  test.each([
    ["includes its template", depending("", '{{ include "db.image" . }}')],
    ["reads its default", depending("", '{{ (.Values.db).image | default "nginx" }}')],
    ["reads it by index", depending("alias: my-db", '{{ index .Values "my-db" "image" }}', "my-db: {}\n")],
    ["imports its values", depending("import-values: [data]")],
  ])("is not checked if it %s", async (_name, files) => {
    const report = await judged(files);
    expect(report).toMatchObject({
      exit: 0,
      findings: [],
      problems: [warning("chart/Chart.yaml", "templates need it")],
    });
    expect(uncheckedIn(report)).toContain("chart/templates/web.yaml");
  });

  test("gets no warning if the dependency is switched off", async () => {
    const files = depending("condition: db.enabled", undefined, "db: {enabled: false}\n");
    expect(await judged(files)).toMatchObject({ exit: 1, problems: [] });
  });
});

describe("a chart that requires a value", () => {
  const needy = (name) => ({
    ...chart(),
    "chart/templates/web.yaml": web('{{ required "set a tag" .Values.tag }}', name),
  });

  test.each([
    ["is new", {}, 0],
    ["required it before", needy("old"), 0],
    ["rendered before the change", chart(), 2],
  ])("and %s", async (_name, base, exit) => {
    const report = await judged(base, { change: needy("new") });
    expect(report).toMatchObject({ exit, problems: [{ file: "chart/templates/web.yaml", line: 8 }] });
    expect(uncheckedIn(report)).toContain("chart/templates/web.yaml");
  });

  test("is an error if a release of the repository does not give it", async () => {
    expect((await judged({ ...needy("web"), "app.yaml": application("web", "chart") })).exit).toBe(2);
  });
});

test("a changed template counts as checked if any release renders it, and a helper needs none", async () => {
  const agent = (name) => ({
    "chart/templates/agent.yaml": `{{- if .Values.agent }}\n${pod(name)}{{- end }}\n`,
    "chart/templates/_helpers.tpl": `{{- define "${name}" }}kind: Pod{{ end }}\n`,
  });
  const files = { ...chart(), ...agent("old"), "dev.yaml": application("dev", "chart") };
  const change = agent("new");
  expect(uncheckedIn(await judged(files, { change }))).toEqual(["chart/templates/agent.yaml"]);
  const prod = application("prod", "chart", "helm: {valuesObject: {agent: true}}");
  expect((await judged({ ...files, "prod.yaml": prod }, { change })).problems).toEqual([]);
});

test("a values file whose name lacks a bootstrap chart's value stands for each file that fits", async () => {
  const child = application("web", "chart", "helm:\n  values: |\n    image: {{ .Values.image }}");
  const files = {
    ...chart(),
    "bootstrap/Chart.yaml": "apiVersion: v2\nname: bootstrap\nversion: 1.0.0\n",
    "bootstrap/templates/apps.yaml": application(
      "apps",
      "apps",
      'helm: {valueFiles: ["values-{{ .Values.stage }}.yaml"]}',
    ),
    "apps/Chart.yaml": "apiVersion: v2\nname: apps\nversion: 1.0.0\n",
    "apps/templates/web.yaml": child,
    "apps/values-prod.yaml": "image: registry.example.com/web:1\n",
    "apps/values-test.yaml": "image: registry.example.com/web:2\n",
  };
  expect(await judged(files, { change: { "apps/values-prod.yaml": "image: nginx\n" } })).toMatchObject({
    exit: 1,
    places: ["apps/values-prod.yaml:1"],
    problems: [],
  });
});

test("the paths of an OCI artifact may start in a subfolder", async () => {
  const fromArtifact = (...args) => kustomization(...args).replace("GitRepository", "OCIRepository");
  const files = {
    "kubernetes/clusters/prod/ks.yaml": fromArtifact("cluster", "./apps/prod"),
    "kubernetes/apps/prod/ks.yaml": fromArtifact("web", "./apps/web", "targetNamespace: blog"),
    "kubernetes/apps/web/a.yaml": pod("old"),
  };
  const harmless = { "kubernetes/apps/prod/ks.yaml": `${files["kubernetes/apps/prod/ks.yaml"]}  wait: true\n` };
  expect(await judged(files, { change: harmless })).toMatchObject({ exit: 0, problems: [] });
  expect(await judged(files, { change: { "kubernetes/apps/web/a.yaml": BAD } })).toMatchObject({
    exit: 1,
    findings: [{ resource: { namespace: "blog" } }],
  });
});
