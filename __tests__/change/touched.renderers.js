// Which renders a change touches, and what a lookup says when one fails. Needs the real helm and kustomize.
import fs from "node:fs";
import path from "node:path";
import { policies } from "../support/cases.js";
import { RENDERED } from "../support/changes/spellings.js";
import { chart, kustomization, localRelease, web } from "../support/gitops.js";
import { configMap, object, pod, policy } from "../support/manifests.js";
import { check, projectFile, spots } from "../support/process.js";
import { Repository, scratch } from "../support/repository.js";
import { parseAllDocuments } from "yaml";

const TOOLS = projectFile(".tools");

/** `shims` are shell scripts that run before a real renderer does. */
async function changed(base, head, shims = {}) {
  const folder = scratch();
  for (const [name, script] of Object.entries(shims))
    fs.writeFileSync(path.join(folder, name), `#!/bin/sh\n${script}\nexec "${TOOLS}/${name}" "$@"\n`, { mode: 0o755 });
  const env = { PATH: [folder, TOOLS, process.env.PATH].join(path.delimiter) };
  const repository = new Repository().commit(base).branch().commit(head);
  return check(repository, ["--base", "main", "--cache-dir", scratch()], { env });
}

const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([file, text]) => [`${folder}/${file}`, text]));
const PRIVILEGED = pod("a", { securityContext: { privileged: true } });
const RULE = Object.values(policies("no-privileged"))[0];
const KILLED = "kill -9 $$";

test.concurrent.each(Object.keys(RENDERED).filter((style) => !/^(retyped|component)$/.test(style)))(
  "policies in an untouched source are in force, if it is written as %s",
  async (style) => {
    const files = RENDERED[style](parseAllDocuments(RULE).map((each) => each.toJSON()));
    expect(spots(await changed(under("platform", files), { "a.yaml": PRIVILEGED }))).toEqual([
      "a.yaml:11 no-privileged",
    ]);
  },
);

test.concurrent("a refusal that Kustomize words with memory addresses is the same for both versions", async () => {
  const merging = "resources: [a.yaml]\nconfigMapGenerator: [{name: none, behavior: merge}]\n";
  const base = { "p.yaml": RULE, "app/kustomization.yaml": merging, "app/a.yaml": pod("a") };
  expect((await changed(base, { "app/a.yaml": pod("b") })).problems).toMatchObject([
    { level: "warning", message: expect.stringContaining("merging from generator: id") },
  ]);
});

describe("a renderer that is killed fails the run", () => {
  const stopped = (file) => ({
    exit: 2,
    problems: [{ level: "error", file, message: expect.stringContaining("SIGKILL") }],
  });
  const labelled = "labels: [{pairs: {tier: prod}}]\n";
  const inProd = policy("Rule", 'violation contains {"msg": "no"}', {
    match: { kinds: [{ apiGroups: [""], kinds: ["ConfigMap"] }], namespaceSelector: { matchLabels: { tier: "prod" } } },
  });
  const namespace = (labels) => object("v1", "Namespace", "shop", {}, { labels });

  test("on the root that says where a changed file goes", async () => {
    const base = {
      "policy/p.yaml": `${RULE}    namespaces: [blog]\n`,
      "clusters/prod/kustomization.yaml": `resources: [apps.yaml]\n${labelled}`,
      "clusters/prod/apps.yaml": kustomization("apps", "./apps", "targetNamespace: blog"),
      "apps/a.yaml": pod("old"),
    };
    expect((await changed(base, { "apps/a.yaml": PRIVILEGED })).exit).toBe(1);
    expect(await changed(base, { "apps/a.yaml": PRIVILEGED }, { kustomize: KILLED })).toMatchObject(
      stopped("clusters/prod/kustomization.yaml"),
    );
  });

  test("on the source of a changed object's Namespace", async () => {
    const base = {
      "p.yaml": inProd,
      "ns/kustomization.yaml": `resources: [ns.yaml]\n${labelled}`,
      "ns/ns.yaml": namespace(),
    };
    expect(await changed(base, { "a.yaml": configMap("a") }, { kustomize: KILLED })).toMatchObject(
      stopped("ns/kustomization.yaml"),
    );
  });

  test("on a source whose objects the change may break", async () => {
    const base = {
      "p.yaml": inProd,
      "ns.yaml": namespace(),
      "app/kustomization.yaml": `resources: [a.yaml]\n${labelled}`,
      "app/a.yaml": configMap("a"),
    };
    expect(await changed(base, { "ns.yaml": namespace({ tier: "prod" }) }, { kustomize: KILLED })).toMatchObject(
      stopped("app/kustomization.yaml"),
    );
  });

  test("on what a chart writes only for an upgrade", async () => {
    const head = { ...chart(), "chart/templates/job.yaml": `{{- if .Release.IsUpgrade }}\n${PRIVILEGED}{{- end }}\n` };
    const helm = `case "$*" in *--is-upgrade*) ${KILLED};; esac`;
    expect(await changed({ "p.yaml": RULE }, head, { helm })).toMatchObject(stopped("chart/Chart.yaml"));
  });
});

test("a root that does not build is a warning for a change that it might deliver, and for no other", async () => {
  const base = {
    "p.yaml": RULE,
    "clusters/prod/kustomization.yaml": "resources: [apps.yaml, lost.yaml]\n",
    "clusters/prod/apps.yaml": kustomization("apps", "./apps"),
  };
  expect((await changed(base, { "apps/a.yaml": pod("a") })).problems).toMatchObject([
    { level: "warning", file: "clusters/prod/kustomization.yaml", message: expect.stringContaining("not followed") },
  ]);
  expect((await changed(base, { "README.md": "Read me.\n" })).problems).toEqual([]);
});

describe("a chart", () => {
  const reading = {
    ...policies("trusted-images"),
    ...chart(),
    "chart/templates/web.yaml": web('{{ index . "Files" | toJson | len }}'),
    "chart/.helmignore": "notes/\n*.bak\n",
  };

  test.concurrent.each([
    ["chart/data/any.txt", 1],
    ["chart/notes/any.txt", 0],
    ["chart/data/any.bak", 0],
  ])("is given %s unless .helmignore names it", async (file, count) => {
    const log = path.join(scratch(), "log");
    fs.writeFileSync(log, "");
    const { findings } = await changed(reading, { [file]: "text\n" }, { helm: `find . -name 'any.*' >> "${log}"` });
    expect([findings.length, fs.readFileSync(log, "utf8").includes("any.")]).toEqual([count, count > 0]);
  });

  test("that did not render before does not fail a change to its README", async () => {
    const base = { "p.yaml": RULE, ...chart(), "chart/templates/web.yaml": '{{ required "Set a" .Values.a }}\n' };
    expect(await changed(base, { "chart/README.md": "Read me.\n" })).toMatchObject({
      exit: 0,
      problems: [],
      baseProblems: [{}],
    });
  });

  test("that a controller installs is told only of the CRDs that its cluster gets", async () => {
    const versions = [{ name: "v1", served: true, storage: true }];
    const spec = { group: "example.com", scope: "Namespaced", names: { kind: "Widget", plural: "widgets" }, versions };
    const definition = object("apiextensions.k8s.io/v1", "CustomResourceDefinition", "widgets.example.com", { spec });
    const base = {
      "p.yaml": RULE,
      ...chart(),
      "chart/templates/web.yaml": PRIVILEGED.replace("true", '{{ .Capabilities.APIVersions.Has "example.com/v1" }}'),
      "clusters/prod/apps.yaml": kustomization("apps", "./apps"),
      "apps/web.yaml": localRelease(""),
    };
    expect((await changed(base, { "docs/crd.yaml": definition })).exit).toBe(0);
    expect((await changed(base, { "apps/crd.yaml": definition })).exit).toBe(1);
  });
});
