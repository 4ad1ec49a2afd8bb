// Lines and fixes in charts and overlays.
import fs from "node:fs";
import path from "node:path";
import { policies } from "../support/cases.js";
import { Workflow } from "../support/github/workflow.js";
import { application, expectFindingsHere, judged, kustomization, localRelease } from "../support/gitops.js";
import { check, gatelint, projectFile } from "../support/process.js";
import { filesIn, Repository, scratch } from "../support/repository.js";

process.env.PATH = [projectFile(".tools"), process.env.PATH].join(path.delimiter);

const rule = (name) =>
  Object.fromEntries(
    ["template", "constraint"].map((each) => [
      `policy/${name}/${each}.yaml`,
      fs.readFileSync(projectFile(`rules/${name}/${each}.yaml`), "utf8"),
    ]),
  );
const [LIMITS, READ_ONLY, PRIVILEGED] = [
  policies("need-limits"),
  rule("read-only-root-filesystem"),
  policies("no-privileged"),
];

const pod = (container, name = "web") =>
  `apiVersion: v1\nkind: Pod\nmetadata:\n  name: ${name}\nspec:\n  containers:\n    - name: ${name.replace(/\W/g, "")}\n      image: registry.example.com/web:1\n${container.replace(/^(?=.)/gm, "      ")}\n`;
const chart = (values, templates, folder = "chart") => ({
  [`${folder}/Chart.yaml`]: `apiVersion: v2\nname: ${path.basename(folder)}\nversion: 1.0.0\n`,
  [`${folder}/values.yaml`]: values,
  ...Object.fromEntries(Object.entries(templates).map(([name, text]) => [`${folder}/templates/${name}`, text])),
});
const copying = (key, value = `.Values.${key}`) =>
  `{{- with ${value} }}\n${key}:\n  {{- toYaml . | nindent 8 }}\n{{- end }}`;
const GUARDED =
  '{{- if .Values.securityContext.enabled }}\nsecurityContext: {{- omit .Values.securityContext "enabled" | toYaml | nindent 8 }}\n{{- end }}';

const BARE = "apiVersion: v1\nkind: Service\nmetadata:\n  name: web\nspec: {ports: [{port: 80}]}\n";

test.concurrent.each([
  ["Helm", chart("", { "web.yaml": BARE })],
  [
    "Kustomize",
    { "app/kustomization.yaml": "resources: [web.yaml]\nlabels: [{pairs: {a: b}}]\n", "app/web.yaml": BARE },
  ],
])("the lines to add start with labels if only %s gives the object some", async (_name, files) => {
  expect((await check(new Repository({ ...rule("required-labels"), ...files }))).findings).toMatchObject([
    { line: 3, gap: { lines: ["labels:", expect.stringMatching(/^ {2}owner: </)] } },
  ]);
});

describe("a missing field", () => {
  test.concurrent.each([
    ["a null", "a: 1\nresources: # here\n", copying("resources"), ["limits:", "  memory: <fill in>"]],
    ["the deepest parent", "resources:\n  limits: # here\n    cpu: 1\n", copying("resources"), ["memory: <fill in>"]],
    [
      "a value that only the template has",
      "a: 1\nweb: # here\n  a: 1\n",
      copying("resources", ".Values.web.resources"),
      ["resources:", "  limits:", "    memory: <fill in>"],
    ],
    [
      "the one of two that it reads",
      "db:\n  resources: {}\nweb:\n  resources: {} # here\n",
      copying("resources", '(index .Values "web").resources'),
      ["limits:", "  memory: <fill in>"],
    ],
    [
      "a value of another shape",
      "web:\n  limits: {} # here\n",
      "resources:\n  limits: {{ toJson .Values.web.limits }}",
      ["memory: <fill in>"],
    ],
  ])("goes to %s, with the lines to add there", async (_name, values, container, lines) => {
    const { findings, places, here } = await judged(chart(values, { "pod.yaml": pod(container) }), { rules: LIMITS });
    expect({ findings, places }).toMatchObject({ findings: [{ gap: { lines } }], places: here });
  });

  test.concurrent("goes to the switch that keeps it out, and gets no fix there", async () => {
    const values = "securityContext:\n  enabled: false # here\n  readOnlyRootFilesystem: true\n";
    const { findings, places, here } = await judged(chart(values, { "pod.yaml": pod(GUARDED) }), { rules: READ_ONLY });
    expect({ findings, places }).toMatchObject({
      findings: [{ note: expect.stringContaining("This switch") }],
      places: here,
    });
    expect(findings[0].fix).toBeUndefined();
  });

  test.concurrent("goes to a switch of any name", () =>
    expectFindingsHere(
      chart("other: false\nhardened: false # here\n", {
        "pod.yaml": pod("{{- if .Values.hardened }}\nsecurityContext:\n  readOnlyRootFilesystem: true\n{{- end }}"),
      }),
      { rules: READ_ONLY },
    ),
  );

  test.concurrent("goes to the container that the values spell out", () =>
    expectFindingsHere(
      chart("sidecars:\n  - name: logs # here\n    image: logs\n", {
        "pod.yaml": `${pod("resources: {limits: {memory: 1Gi}}")}    {{- toYaml .Values.sidecars | nindent 4 }}\n`,
      }),
      { rules: LIMITS },
    ),
  );

  test.concurrent("is found although the chart has a schema and checks its values", () =>
    expectFindingsHere(
      {
        ...chart("resources: {} # here\n", {
          "pod.yaml": pod(copying("resources")),
          "check.yaml": '{{ if .Values.resources }}{{ fail "no" }}{{ end }}',
        }),
        "chart/values.schema.json": '{"properties": {"resources": {"maxProperties": 0}}}',
      },
      { rules: LIMITS },
    ),
  );

  test.concurrent("goes to the branch that wrote the container, if the value does not reach it", () => {
    const item = (mark) => `    - name: web${mark}\n      image: web\n`;
    const template = `apiVersion: v1\nkind: Pod\nmetadata:\n  name: web\nspec:\n  containers:\n{{- if .Values.old }}\n${item("")}{{- else }}\n${item(" # here")}{{- end }}\n`;
    return expectFindingsHere(chart("old: false\nresources: {}\n", { "pod.yaml": template }), { rules: LIMITS });
  });

  test.concurrent("goes to a subchart's values, or to its parent's if those have the key", async () => {
    const inner = (mark) =>
      chart(`resources: {}${mark}\n`, { "pod.yaml": pod(copying("resources")) }, "chart/charts/db");
    await expectFindingsHere({ ...chart("a: 1\n", {}), ...inner(" # here") }, { rules: LIMITS });
    await expectFindingsHere({ ...chart("db:\n  resources: {} # here\n", {}), ...inner("") }, { rules: LIMITS });
  });

  test.concurrent("is fixed in the release's own values, and not in the chart's", async () => {
    const shared = chart("securityContext: {}\n", { "pod.yaml": pod(copying("securityContext")) });
    const repository = new Repository({
      ...READ_ONLY,
      ...shared,
      "flux.yaml": localRelease("values:\n  a: 1"),
      "argo.yaml": application("web", "chart", "helm: {valueFiles: [/prod.yaml]}"),
      "prod.yaml": "a: 1\n",
    });
    expect(await check(repository, ["--fix"])).toMatchObject({ exit: 0, findings: [] });
    expect(filesIn(repository.directory)).toMatchObject({
      ...shared,
      "flux.yaml": expect.stringContaining(
        "  values:\n    securityContext:\n      readOnlyRootFilesystem: true\n    a: 1\n",
      ),
      "prod.yaml": "a: 1\nsecurityContext:\n  readOnlyRootFilesystem: true\n",
    });
  });

  test.concurrent("keeps its exemption by the template's path", async () => {
    const exemption = "version: 1\nexemptions: [{path: chart/templates/pod.yaml, reason: Old.}]\n";
    const files = {
      ...chart("resources: {}\n", { "pod.yaml": pod(copying("resources")) }),
      ".gatelint.yaml": exemption,
    };
    expect(await judged(files, { rules: LIMITS })).toMatchObject({ findings: [], problems: [] });
  });
});

test.concurrent.each([
  ["the template, if only the tag is a value", "tag: v1\n", "nginx:{{ .Values.tag }} # here"],
  ["an empty value that takes over once it is set", 'image: "" # here\n', '{{ .Values.image | default "nginx" }}'],
])("a wrong image is on %s", (_name, values, image) =>
  expectFindingsHere(chart(values, { "pod.yaml": pod("").replace("registry.example.com/web:1", image) })),
);

test("a chart costs at most three more renders, however many findings it has", async () => {
  const names = Array.from({ length: 60 }, (_none, index) => `web${index}`);
  const container = (name) =>
    `{{- $own := index .Values "${name}" }}\n${copying("resources", "$own.resources")}\n${copying("securityContext", "$own.securityContext")}`;
  const files = chart(
    names.map((name) => `${name}:\n  resources: {} # here\n  securityContext:\n    privileged: true # here\n`).join(""),
    Object.fromEntries(names.map((name) => [`${name}.yaml`, pod(container(name), name)])),
  );
  const spy = new Repository();
  spy.write({ helm: `#!/bin/sh\necho >>"${spy.path("log")}"\nexec "${projectFile(".tools/helm")}" "$@"\n` });
  fs.chmodSync(spy.path("helm"), 0o755);
  const env = { PATH: [spy.directory, process.env.PATH].join(path.delimiter) };
  await expectFindingsHere(files, { rules: { ...LIMITS, ...PRIVILEGED }, env, args: ["--cache-dir", scratch()] });
  // The chart's own render, and the one that tries the fixes, are no probes.
  expect(spy.read("log").length).toBeLessThanOrEqual(2 + 3);
});

describe("in an overlay, the nearest owner is", () => {
  const base = {
    "base/kustomization.yaml": "resources: [pod.yaml]\n",
    "base/pod.yaml": pod("resources:\n  limits: {memory: 1Gi}"),
  };
  const patched = (patch) => ({
    ...base,
    "prod/kustomization.yaml": "resources: [../base]\npatches: [{path: patch.yaml, target: {kind: Pod}}]\n",
    "prod/patch.yaml": patch,
  });

  test.concurrent.each([
    ["a null", pod("resources:\n  limits: null # here")],
    ["a removal", "- op: remove\n  path: /spec/containers/0/resources/limits # here\n"],
    ["a replacement", "- op: replace\n  path: /spec/containers/0/resources\n  value: # here\n    requests: {cpu: 1}\n"],
  ])("the patch with %s", (_name, patch) => expectFindingsHere(patched(patch), { rules: LIMITS }));

  test.concurrent("a replacement's source, also if that is generated and the rule has a file of its own", () =>
    expectFindingsHere({
      ...base,
      "prod/kustomization.yaml":
        "resources: [../base]\nreplacements: [{path: rule.yaml}]\nconfigMapGenerator:\n  - name: own\n    literals:\n      - a=b\n      - image=nginx # here\n",
      "prod/rule.yaml":
        "source: {kind: ConfigMap, name: own, fieldPath: data.image}\ntargets:\n  - select: {kind: Pod}\n    fieldPaths: ['spec.containers.[name=web].image']\n",
    }),
  );
});

describe("a change's own violation is in the diff:", () => {
  const gap = (name) => Array.from({ length: 9 }, (_none, index) => `${name}${index}: 1\n`).join("");
  // The API server would refuse the update of a Pod as well.
  const AS_WRITTEN = ["--as-written"];
  const debug = { "debug.yaml": `{{- if .Values.debug }}\n${pod("securityContext:\n  privileged: true")}{{- end }}\n` };

  test.concurrent("on the one of several hunks that switches the object on", async () => {
    const values = (first, second, third) => `a: ${first}\n${gap("b")}debug: ${second}\n${gap("c")}d: ${third}\n`;
    const change = { "chart/values.yaml": values(2, "true # here", 2), "README.md": "a" };
    const { findings, places, here } = await judged(chart(values(1, false, 1), debug), { rules: PRIVILEGED, change });
    expect({ findings, places }).toMatchObject({
      findings: [{ note: "This part of the change causes it. It shows on line 11 of chart/templates/debug.yaml." }],
      places: here,
    });
  });

  test.concurrent("where an overlay no longer lists a patch", () => {
    const own = (patches) => `resources: [../base] # here\n${patches}${gap("# a")}namespace: shop\n`;
    const files = {
      "base/kustomization.yaml": "resources: [pod.yaml]\n",
      "base/pod.yaml": pod(""),
      "prod/kustomization.yaml": own("patches: [{path: sized.yaml}]\n"),
      "prod/sized.yaml": pod("resources: {limits: {memory: 1Gi}}"),
    };
    return expectFindingsHere(files, {
      rules: LIMITS,
      args: AS_WRITTEN,
      change: { "prod/kustomization.yaml": own(""), "prod/sized.yaml": null },
    });
  });

  test.concurrent("where a manifest loses a field far from its parent", () => {
    const own = (rest) => pod(`args:\n${gap("  - a").replaceAll(": 1", "")}workingDir: / # here\n${rest}`);
    const files = { "pod.yaml": own("resources: {limits: {memory: 1Gi}}") };
    return expectFindingsHere(files, { rules: LIMITS, args: AS_WRITTEN, change: { "pod.yaml": own("") } });
  });

  test("as a comment on what delivers a manifest that stays as it is", async () => {
    const files = {
      ...PRIVILEGED,
      "clusters/a/policy.yaml": kustomization("policy", "./policy"),
      "apps/pod.yaml": pod("securityContext:\n  privileged: true"),
    };
    const workflow = new Workflow(files, { "clusters/a/apps.yaml": kustomization("apps", "./apps") });
    const { report } = await workflow.run();
    expect(report.findings).toMatchObject([
      { file: "apps/pod.yaml", broughtBy: { file: "clusters/a/apps.yaml", line: 7 } },
    ]);
    expect(workflow.threads).toEqual(["clusters/a/apps.yaml:7"]);
    expect(workflow.pull.currentComments()[0].body).toContain("The field is on line 10 of apps/pod.yaml");
  });
});

describe("what differs on every render", () => {
  const secret = (action) =>
    `apiVersion: v1\nkind: Secret\nmetadata:\n  name: a\ndata:\n  a: {{ ${action} | b64enc }}\n`;
  const summed = pod("securityContext:\n  privileged: {{ .Values.privileged }}").replace(
    "spec:",
    '  annotations:\n    sum: {{ include (print .Template.BasePath "/secret.yaml") . | sha256sum }}\nspec:',
  );
  const VALUES = "privileged: true\nmany: {a: 1, b: 1, c: 1, d: 1, e: 1, f: 1, g: 1, h: 1, i: 1}\n";

  test.concurrent.each([
    '(genSignedCert "a" nil nil 1 (genCA "a" 1)).Key',
    '(genSelfSignedCert "a" nil (list "a") 1).Cert',
    'genPrivateKey "ecdsa"',
    'htpasswd "a" "b"',
    '"a" | bcrypt',
    "randBytes 8",
    "randInt 1 999999 | toString",
    'keys .Values.many | join ","',
  ])("is no change and blocks no fix: %s", async (action) => {
    const files = chart(VALUES, { "secret.yaml": secret(action), "pod.yaml": summed });
    const change = { "chart/values.yaml": `# A comment.\n${VALUES}` };
    expect(await judged(files, { rules: PRIVILEGED, change })).toMatchObject({ findings: [], problems: [] });
    expect((await judged(files, { rules: PRIVILEGED })).findings).toMatchObject([
      { fix: { lines: ["privileged: false"] } },
    ]);
  });
});

test.concurrent("a fix leaves alone a chart whose other release has no finding", async () => {
  const release = (name) => localRelease("").replace("name: web, namespace: shop", `name: ${name}, namespace: ${name}`);
  const files = {
    ...chart("privileged: true\n", { "pod.yaml": pod("securityContext:\n  privileged: {{ .Values.privileged }}") }),
    "storage.yaml": release("storage"),
    "blog.yaml": release("blog"),
  };
  const exemption = {
    ".gatelint.yaml": "version: 1\nexemptions: [{resource: Pod/storage/web, reason: It mounts disks.}]\n",
  };
  const fixesOf = async (more) =>
    (await judged({ ...files, ...more }, { rules: PRIVILEGED })).findings.map(({ fix }) => fix?.lines);
  expect([await fixesOf({}), await fixesOf(exemption)]).toEqual([[["privileged: false"]], [undefined]]);
});

test("one value that breaks many objects is shown once, without a made-up name or folder", async () => {
  const templates = Object.fromEntries(
    ["a", "b", "c", "d", "e", "f"].map((name) => [
      `${name}.yaml`,
      pod("securityContext:\n  privileged: {{ .Values.on2 }}", name).replace(
        `name: ${name}\n`,
        `name: {{ .Release.Name }}-${name}\n`,
      ),
    ]),
  );
  const files = Object.entries(chart("on2: true\n", templates)).map(([file, text]) => [
    file.replace("chart/", ""),
    text,
  ]);
  const workflow = new Workflow(PRIVILEGED, Object.fromEntries(files));
  const { report, workspace, summary } = await workflow.run();
  const { stdout } = await gatelint(workspace, ["check"]);
  expect(report.findings).toHaveLength(6);
  for (const text of [stdout, summary, workflow.summary, workflow.pull.currentComments()[0].body]) {
    expect(
      text.match(/Pod default\/a, Pod default\/b, Pod default\/c, Pod default\/d, Pod default\/e and Pod default\/f/g),
    ).toHaveLength(1);
    expect(text).not.toMatch(/release-name-| in \./);
  }
  expect(workflow.threads).toEqual(["values.yaml:1"]);
});
