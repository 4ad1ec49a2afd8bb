// What needs no renderer. argo.renderers.js has the rest.
import { ADDRESS, application, applicationSet, delivered, expectWarningHere, judged, web } from "../support/gitops.js";
import { policy } from "../support/manifests.js";
import { check } from "../support/process.js";
import { Repository } from "../support/repository.js";

const names = (objects) => objects.map(({ metadata }) => `${metadata.namespace ?? ""}/${metadata.name}`).sort();

describe("an Application", () => {
  const folder = {
    "apps/a.yaml": web("x", "a"),
    "apps/sub/b.yaml": web("x", "b"),
    "apps/sub/c.yml": web("x", "c, namespace: own"),
    "apps/d.yaml": `# +argocd:skip-file-rendering\n${web("x", "d")}`,
  };

  test.concurrent.each([
    ["", ["shop/a"]],
    ["directory: {recurse: true}", ["own/c", "shop/a", "shop/b"]],
    ["directory: {recurse: true, include: '*.yaml', exclude: '{a,z}.yaml'}", ["shop/b"]],
  ])("with %j takes the right files, and only fills in namespaces", async (source, expected) => {
    expect(names(await delivered({ "argo/a.yaml": application("a", "apps", source), ...folder }))).toEqual(expected);
  });

  test.concurrent.each([
    [undefined, { annotations: { "argocd.argoproj.io/tracking-id": "a:/Pod:shop/web" } }],
    ["label", { labels: { "app.kubernetes.io/instance": "a" } }],
  ])("marks its objects when the tracking method is %s", async (method, marks) => {
    const settings =
      method &&
      `apiVersion: v1\nkind: ConfigMap\nmetadata: {name: argocd-cm}\ndata: {application.resourceTrackingMethod: ${method}}\n`;
    const [{ metadata }] = await delivered({
      "argo/a.yaml": application("a", "apps"),
      "argo/cm.yaml": settings ?? "",
      "apps/web.yaml": web(),
    });
    expect(metadata).toEqual({ name: "web", namespace: "shop", ...marks });
  });

  test("creates its Namespace, unless the repository has it", async () => {
    const spec =
      "destination: {name: in-cluster, namespace: shop}\nsyncPolicy:\n  syncOptions: [CreateNamespace=true]\n  managedNamespaceMetadata: {labels: {owner: us}}";
    const files = { "argo/a.yaml": application("a", "apps", "", spec), "apps/README.md": "" };
    expect(await delivered(files)).toEqual([
      { apiVersion: "v1", kind: "Namespace", metadata: { name: "shop", labels: { owner: "us" } } },
    ]);
    expect(
      await delivered({ ...files, "shop.yaml": "apiVersion: v1\nkind: Namespace\nmetadata: {name: shop}\n" }),
    ).toEqual([]);
  });

  test("the labels of the Namespace that it creates select constraints", async () => {
    const spec =
      "destination: {name: in-cluster, namespace: shop}\nsyncPolicy:\n  syncOptions: [CreateNamespace=true]\n  managedNamespaceMetadata: {labels: {tier: prod}}";
    const match = {
      kinds: [{ apiGroups: [""], kinds: ["Pod"] }],
      namespaceSelector: { matchLabels: { tier: "prod" } },
    };
    const report = await check(
      new Repository({
        "argo/a.yaml": application("a", "apps", "", spec),
        "apps/web.yaml": web(),
        "p.yaml": policy("Never", { validations: [{ expression: "false" }] }, { match }),
      }),
    );
    expect(report).toMatchObject({ exit: 1, problems: [], findings: [{ file: "apps/web.yaml" }] });
  });

  test("leaves out the hooks that never run", async () => {
    const hook = (name, annotation) => web("x", `${name}, annotations: {${annotation}}`);
    const pods =
      hook("a", "argocd.argoproj.io/hook: Skip") +
      hook("b", "helm.sh/hook: test") +
      hook("c", "argocd.argoproj.io/hook: PreSync");
    expect(names(await delivered({ "argo/a.yaml": application("a", "apps"), "apps/hooks.yaml": pods }))).toEqual([
      "shop/c",
    ]);
  });

  test("with two sources that have one object applies the later", async () => {
    const both = application("a", "one").replace(
      / {2}source:[^]*path: one/,
      `  sources: [{repoURL: ${ADDRESS}, path: one}, {repoURL: ${ADDRESS}, path: two}]`,
    );
    expect(await judged({ "argo/a.yaml": both, "one/web.yaml": web("nginx"), "two/web.yaml": web() })).toMatchObject({
      findings: [],
      problems: [],
    });
  });

  test("with a plug-in warns whoever changes its folder", () =>
    expectWarningHere(
      { "argo/a.yaml": application("a", "apps", "plugin: {name: tanka} # here"), "apps/main.txt": "a" },
      "plug-in",
      { change: { "apps/main.txt": "b" } },
    ));

  test("names its cluster", async () => {
    const to = (name) => application(name, "apps", "", `destination: {name: ${name}, namespace: shop}`);
    const { findings } = await judged({ "argo/a.yaml": to("east") + to("west"), "apps/web.yaml": web("nginx") });
    expect(findings.map(({ environment }) => environment)).toEqual(["east", "west"]);
  });
});

describe("an ApplicationSet", () => {
  const set = (generator, namespace, more = "") =>
    applicationSet(
      `${more}\ngenerators:\n  - ${generator}\ntemplate:\n  metadata: {name: ${JSON.stringify(namespace)}}\n  spec:\n    source: {repoURL: ${ADDRESS}, path: app}\n    destination: {name: in-cluster, namespace: ${JSON.stringify(namespace)}}`,
    );
  const secret = (name, tier) =>
    `---\napiVersion: v1\nkind: Secret\nmetadata: {name: ${name}, labels: {argocd.argoproj.io/secret-type: cluster, tier: ${tier}}}\nstringData: {name: ${name}, server: "https://${name}.example.com"}\n`;
  const files = {
    "app/web.yaml": web(),
    "teams/a/team.json": '{"team": {"name": "red"}}',
    "teams/b/deep/team.json": '[{"team": {"name": "green"}}, {"team": {"name": "blue"}}]',
    "teams/.hidden/x": "",
    "teams/My_Team/x": "",
    "secrets.yaml": secret("east", "gold") + secret("west", "tin"),
  };
  const GO = "goTemplate: true";
  const git = (fields) => `git: {repoURL: ${ADDRESS}, ${fields}}`;
  const list = (...elements) => `list: {elements: ${JSON.stringify(elements)}}`;

  test.concurrent.each([
    ["list", list({ n: "a" }, { n: "b" }), "{{n}}", "", ["a", "b"]],
    [
      "directories",
      git("directories: [{path: teams/*}, {path: teams/b, exclude: true}]"),
      "{{path[0]}}-{{ path.basenameNormalized }}",
      "",
      ["teams-a", "teams-my-team"],
    ],
    [
      "files",
      git("files: [{path: teams/*.json}]"),
      "{{team.name}}-{{path.basename}}",
      "",
      ["blue-deep", "green-deep", "red-a"],
    ],
    [
      "files, in Go",
      git("files: [{path: teams/**/team.json}]"),
      "{{ .team.name }}-{{ index .path.segments 1 }}",
      GO,
      ["blue-b", "green-b", "red-a"],
    ],
    [
      "matrix",
      `matrix: {generators: [{${list({ t: "a" })}}, {${git("files: [{path: 'teams/{{.t}}/*.json'}]")}}]}`,
      "{{.t}}-{{.team.name}}",
      GO,
      ["a-red"],
    ],
    [
      "merge",
      `merge: {mergeKeys: [k], generators: [{${list({ k: "a", n: "x" }, { k: "b", n: "x" })}}, {${list({ k: "b", n: "y" }, { k: "c", n: "z" })}}]}`,
      "{{k}}-{{n}}",
      "",
      ["a-x", "b-y"],
    ],
    [
      "a selector",
      `{${list({ n: "a" }, { n: "b" })}, selector: {matchLabels: {n: b}}}`.replace("{n: b}", '{"n": b}'),
      "{{n}}",
      "",
      ["b"],
    ],
    [
      "clusters",
      "clusters: {selector: {matchLabels: {tier: gold}}, values: {own: '{{name}}-x'}}",
      "{{values.own}}-{{metadata.labels.tier}}",
      "",
      ["east-x-gold"],
    ],
    [
      "pipelines",
      list({ n: "A_b" }),
      '{{ .n | lower | replace "_" "-" }}-{{ default "d" .missing }}-{{ printf "%s%d" "v" (len .n) }}',
      GO,
      ["a-b-d-v3"],
    ],
    [
      "control",
      list({ l: ["a", "b"], on: false }),
      '{{- $s := "" }}{{ range $i, $e := .l }}{{ $s = print $s $e $i }}{{ end }}{{ $s }} {{- if .on }}y{{ else if and .l (not .on) }}n{{ end }}',
      GO,
      ["a0b1n"],
    ],
    [
      "a patch",
      list({ n: "a" }),
      "x",
      `${GO}\ntemplatePatch: |\n  spec:\n    destination:\n      namespace: {{ .n }}-patched`,
      ["a-patched"],
    ],
  ])("with %s makes its Applications", async (_name, generator, namespace, more, expected) => {
    expect(names(await delivered({ ...files, "argo/set.yaml": set(generator, namespace, more) }))).toEqual(
      expected.map((each) => `${each}/web`),
    );
  });

  test.concurrent.each([
    ["pullRequest: {github: {owner: a, repo: b}} # here", "asks a cluster or an API"],
    ["clusters: {} # here", "Secrets that are not in the repository"],
    [`${git("directories: [{path: elsewhere/*}]")} # here`, "remote"],
  ])("with %s is a warning", (generator, text) =>
    expectWarningHere({ "app/web.yaml": web(), "argo/set.yaml": set(generator, "a") }, text),
  );

  test("that cannot be followed warns whoever changes its values", () =>
    expectWarningHere(
      { "app/values-prod.yaml": "a: 1", "argo/set.yaml": set("clusters: {} # here", "a") },
      "not checked",
      { change: { "app/values-prod.yaml": "a: 2" } },
    ));

  test.concurrent.each([
    ["{{ mystery 1 }}", 'function "mystery" not defined'],
    ['{{ env "HOME" }}', 'function "env" not defined'],
    ["{{ if .n }}", "unexpected EOF"],
    ["{{ range 9999999 }}aaaaaaaa{{ end }}", "grows too long", ["--time-limit", "100"]],
    ["{{ range 999999 }}{{ range 999999 }}{{ end }}{{ end }}", "limit of 0.5 s", ["--time-limit", "0.5"]],
    [
      "{{ $l := list 1 }}{{ range 40 }}{{ $l = concat $l $l }}{{ end }}",
      "limit of 64 MB",
      ["--memory-limit", "64", "--time-limit", "100"],
    ],
    ['{{ define "a" }}{{ template "a" }}{{ end }}{{ template "a" }}', "could not be filled in"],
  ])("with the template %s is an error, and the rest is checked", async (template, cause, args = []) => {
    const { problems, places } = await judged(
      { "app/web.yaml": web("other.example.net/web:1"), "argo/set.yaml": set(list({ a: "b" }), template, GO) },
      { args },
    );
    expect(problems).toMatchObject([
      { level: "error", file: "argo/set.yaml", message: expect.stringContaining(cause) },
    ]);
    expect(places).toEqual(["app/web.yaml:8"]);
  });

  const many = (key) => list(...Array.from({ length: 2000 }, (_each, index) => ({ [key]: `v${index}` })));

  test.concurrent.each([
    ["a matrix of 2,000 by 2,000", `matrix: {generators: [{${many("a")}}, {${many("b")}}]}`, "more than 10000"],
    ["a number in a flat list", list({ a: 1 }), "the parameter a is no string"],
    [
      "a key in both halves of a matrix",
      `matrix: {generators: [{${list({ a: "x" })}}, {${list({ a: "z" })}}]}`,
      "set a",
    ],
    [
      "two rows with one merge key",
      `merge: {mergeKeys: [a], generators: [{${list({ a: "x" }, { a: "x" })}}, {${list()}}]}`,
      "the same mergeKeys",
    ],
  ])("with %s is an error", async (_name, generator, cause) => {
    const { problems } = await judged({ "app/web.yaml": web(), "argo/set.yaml": set(generator, "a") });
    expect(problems).toMatchObject([
      { level: "error", file: "argo/set.yaml", message: expect.stringContaining(cause) },
    ]);
  });
});
