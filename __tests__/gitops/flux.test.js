// What needs no renderer. flux.renderers.js has the rest.
import { policies } from "../support/cases.js";
import { Workflow } from "../support/github/workflow.js";
import {
  delivered,
  expectFindingsHere,
  expectWarningHere,
  helmRelease,
  judged,
  kustomization,
  object,
  web,
} from "../support/gitops.js";
import { check, gatelint } from "../support/process.js";
import { Repository } from "../support/repository.js";

const ROOT = "clusters/prod/apps.yaml";
const holder = (kind, data, more = "") =>
  `---\napiVersion: v1\nkind: ${kind}\nmetadata: {name: settings, namespace: flux-system}\n${data}\n${more}`;
const from = (kind) =>
  kustomization("apps", "./apps", `postBuild:\n  substituteFrom: [{kind: ${kind}, name: settings}]`);
const source = (url, more = "") =>
  object("source.toolkit.fluxcd.io/v1", "GitRepository")("flux-system", `url: ${url}\n${more}`, "flux-system");

describe("a variable", () => {
  const pod = { "apps/web.yaml": web("${REGISTRY}/web:1") };
  test.concurrent.each([
    [
      "that is inline",
      { [ROOT]: kustomization("apps", "./apps", "postBuild:\n  substitute:\n    REGISTRY: evil.example # here") },
    ],
    ["of a ConfigMap", { [ROOT]: from("ConfigMap") + holder("ConfigMap", "data:\n  REGISTRY: evil.example # here") }],
    [
      "of a plain Secret",
      { [ROOT]: from("Secret") + holder("Secret", `data:\n  REGISTRY: ${btoa("evil.example")} # here`) },
    ],
    [
      "that another Kustomization delivers",
      {
        [ROOT]: from("ConfigMap") + kustomization("vars", "./vars"),
        "vars/a.yaml": holder("ConfigMap", "data:\n  REGISTRY: evil.example # here"),
      },
    ],
  ])("%s has the finding", (_name, files) => expectFindingsHere({ ...pod, ...files }));

  test("that is not at fault leaves the finding on the manifest", () =>
    expectFindingsHere({
      [ROOT]: kustomization("apps", "./apps", "postBuild: {substitute: {TAG: v1}}"),
      "apps/web.yaml": web("nginx:${TAG} # here"),
    }));

  test.concurrent.each([
    ["encrypted", holder("Secret", "stringData:\n  REGISTRY: ENC[AES256_GCM,data:abc]", "sops: {version: 3.9.0}\n")],
    ["in no file", ""],
  ])("that is %s makes a finding a warning", (_name, secret) =>
    expectWarningHere(
      { [ROOT]: from("Secret") + secret, "apps/web.yaml": web("${REGISTRY}/web:1 # here") },
      "${REGISTRY}",
    ),
  );

  test("that has no value is told of", () =>
    expectWarningHere(
      {
        [ROOT]: kustomization("apps", "./apps", "postBuild: {substitute: {A: b}}"),
        "apps/web.yaml": web("registry.example.com/web${SUFFIX}:1 # here"),
      },
      "no variable SUFFIX",
    ));

  test("that changes has only the objects checked that use it", async () => {
    const settings = (registry) => ({
      [ROOT]: from("ConfigMap"),
      "clusters/prod/vars.yaml": holder("ConfigMap", `data:\n  REGISTRY: ${registry}`),
    });
    await expectFindingsHere(
      { ...settings("registry.example.com"), ...pod, "apps/old.yaml": web("nginx", "old") },
      { change: settings("evil.example # here") },
    );
  });

  test("of a Secret never shows its line", async () => {
    const { findings } = await judged({
      ...pod,
      [ROOT]: from("Secret") + holder("Secret", "stringData:\n  PASSWORD: hidden-word\n  REGISTRY: evil.example"),
    });
    expect(findings).toHaveLength(1);
    expect(JSON.stringify(findings)).not.toContain("hidden-word");
  });
});

test("objects get Flux's labels, and commonMetadata over them", async () => {
  const common = "targetNamespace: shop\ncommonMetadata: {labels: {owner: us}, annotations: {a: b}}";
  const [{ metadata }] = await delivered({ [ROOT]: kustomization("apps", "./apps", common), "apps/web.yaml": web() });
  expect(metadata).toEqual({
    name: "web",
    namespace: "shop",
    labels: {
      owner: "us",
      "kustomize.toolkit.fluxcd.io/name": "apps",
      "kustomize.toolkit.fluxcd.io/namespace": "flux-system",
    },
    annotations: { a: "b" },
  });
});

test("a folder gives its YAML at any depth, without what the source ignores or what opts out", async () => {
  const objects = await delivered({
    [ROOT]: kustomization("apps", "./apps"),
    ".sourceignore": "drafts/\n",
    "apps/deep/er/a.yml": web("x", "a"),
    "apps/drafts/b.yaml": web("x", "b"),
    "apps/c.json": '{"apiVersion": "v1", "kind": "ConfigMap", "metadata": {"name": "c"}}',
    "apps/d.yaml": web("x", "d, annotations: {kustomize.toolkit.fluxcd.io/reconcile: disabled}"),
    "apps/e/kustomization.yaml": "resources: [e.yaml]\n",
    "apps/e/e.yaml": web("x", "e"),
    "apps/e/unlisted.yaml": web("x", "f"),
  });
  expect(objects.map(({ metadata }) => metadata.name)).toEqual(["a", "e"]);
});

describe("the way", () => {
  const nested = {
    "clusters/prod/flux-system/sync.yaml": kustomization("flux-system", "./clusters/prod"),
    [ROOT]: kustomization("apps", "./apps"),
    "apps/web.yaml": web("nginx"),
  };
  const way = "Kustomization flux-system/flux-system > Kustomization flux-system/apps to clusters/prod";

  test("is in the report, and a root that manages itself is no cycle", async () => {
    expect(await judged(nested)).toMatchObject({ findings: [{ deliveries: [way] }], problems: [] });
    const { stdout } = await gatelint(new Repository({ ...policies("trusted-images"), ...nested }), ["check"]);
    expect(stdout).toContain(`delivered by ${way}`);
  });

  test("is in the comment", async () => {
    const { "apps/web.yaml": added, ...base } = nested;
    const workflow = new Workflow(
      { ...policies("trusted-images"), ...base, "apps/README.md": "" },
      { "apps/web.yaml": added },
    );
    await workflow.run();
    expect(workflow.pull.comments.map(({ body }) => body)).toEqual([expect.stringContaining(way)]);
  });

  test("is not followed under --no-gitops", async () => {
    const { findings } = await judged(nested, { args: ["--no-gitops"] });
    expect(findings.map(({ file, deliveries }) => [file, deliveries])).toEqual([["apps/web.yaml", undefined]]);
  });

  test("that leads back to its start is reported", async () => {
    const { problems } = await judged({ "a/b.yaml": kustomization("b", "./b"), "b/a.yaml": kustomization("a", "./a") });
    expect(problems).toMatchObject([{ level: "warning", message: expect.stringContaining("Break the cycle") }]);
  });

  test("leads through an ArtifactGenerator", async () => {
    const generator = object("source.extensions.fluxcd.io/v1beta1", "ArtifactGenerator")(
      "g",
      'sources: [{alias: all, kind: GitRepository, name: flux-system}]\nartifacts: [{name: apps, copy: [{from: "@all/apps/**", to: "@artifact/"}]}]',
      "flux-system",
    );
    const own = kustomization("apps", "./prod").replace(
      "GitRepository, name: flux-system",
      "ExternalArtifact, name: apps",
    );
    expect(await delivered({ [ROOT]: generator + own, "apps/prod/web.yaml": web() })).toMatchObject([{ kind: "Pod" }]);
  });

  test("starts at a FluxInstance", async () => {
    const instance = object("fluxcd.controlplane.io/v1", "FluxInstance")(
      "flux",
      "sync: {url: https://git.example.com/a/b, path: apps}",
      "flux-system",
    );
    expect(await delivered({ "flux.yaml": instance, "apps/web.yaml": web() })).toMatchObject([{ kind: "Pod" }]);
  });
});

describe("a source", () => {
  const run = (url, path, remote, env) => {
    const repository = new Repository().commit({
      ...policies("trusted-images"),
      [ROOT]: source(url) + kustomization("apps", path),
      "apps/web.yaml": web(),
    });
    if (remote) repository.git("remote", "add", "upstream", remote);
    return check(repository, [], { env });
  };

  test.concurrent.each([
    "ssh://git@git.example.com:22/Team/config",
    "git@git.example.com:team/config.git",
    "https://user@git.example.com/team/config/",
  ])("at %s is this repository", async (url) => {
    const { notes, problems } = await run(url, "./", "https://git.example.com/team/config.git");
    expect([notes, problems]).toEqual([undefined, []]);
  });

  test("that GITHUB_REPOSITORY names is this repository", async () => {
    expect(
      (await run("https://github.com/team/config", "./", undefined, { GITHUB_REPOSITORY: "team/config" })).problems,
    ).toEqual([]);
  });

  test("whose path is a folder here is taken to be, with a note", async () => {
    expect(await run("https://mirror.example.com/a/b", "./apps")).toMatchObject({
      exit: 0,
      problems: [],
      notes: [expect.stringContaining("mirror.example.com")],
    });
  });

  test.concurrent.each(["./", "./elsewhere"])("with the path %s is remote", async (path) => {
    expect((await run("https://git.example.com/other/repo", path)).problems).toMatchObject([
      { level: "warning", message: expect.stringContaining("is remote") },
    ]);
  });

  test("that is this repository and lacks the path is an error", async () => {
    const { exit, problems } = await run("https://git.example.com/a/b", "./gone", "https://git.example.com/a/b");
    expect([exit, problems]).toMatchObject([
      2,
      [{ file: ROOT, message: expect.stringContaining("./gone is not a folder") }],
    ]);
  });
});

describe("clusters", () => {
  const rule = policies("trusted-images")["policy/trusted-images.yaml"];
  const clusters = (names, path) =>
    Object.fromEntries(names.map((name) => [`clusters/${name}/all.yaml`, kustomization("apps", path(name))]));
  const environments = ({ findings }) => findings.map(({ file, environment }) => `${file} ${environment}`);

  test("policies that nothing delivers apply to all", async () => {
    const report = await judged({ ...clusters(["a", "b"], () => "./apps"), "apps/web.yaml": web("nginx") });
    expect(environments(report)).toEqual(["apps/web.yaml clusters/a", "apps/web.yaml clusters/b"]);
  });

  test("one that gets no policies is not passed in silence, and what goes nowhere is judged by all", async () => {
    const files = {
      ...clusters(["a", "b"], (name) => `./${name}`),
      "a/rule.yaml": rule,
      "b/web.yaml": web("nginx"),
      "stray.yaml": web("nginx"),
    };
    const report = await judged(files, { rules: {} });
    expect(environments(report)).toEqual(["stray.yaml undefined"]);
    expect(report.problems).toMatchObject([
      { level: "warning", message: expect.stringContaining("delivered to clusters/b") },
    ]);
  });

  test("with no policies at all, a change to one is not passed", async () => {
    const report = await judged(
      { ...clusters(["a", "b"], () => "./apps"), "apps/web.yaml": web() },
      { rules: {}, change: { "apps/web.yaml": web("nginx") } },
    );
    expect(report).toMatchObject({
      exit: 2,
      problems: [{ message: expect.stringContaining("No constraints were found") }],
    });
  });

  test("each has its own inventory", async () => {
    const init = new Repository();
    await gatelint(init, ["init", "unique-ingress-hosts"]);
    const ingress = (name) => object("networking.k8s.io/v1", "Ingress")(name, "rules: [{host: www.example.com}]", name);
    init.write({
      ...clusters(["a", "b"], (name) => `./${name}`),
      "a/one.yaml": ingress("one"),
      "b/two.yaml": ingress("two"),
      "b/three.yaml": ingress("three"),
    });
    expect(environments(await check(init))).toEqual(["b/three.yaml clusters/b", "b/two.yaml clusters/b"]);
  });

  test("environments wins, and may name the roots", async () => {
    const config =
      "version: 1\nenvironments:\n  - {name: one, paths: [clusters/a, policy]}\n  - {name: two, paths: [clusters/b]}\n";
    const report = await judged({
      ...clusters(["a", "b"], (name) => `./${name}`),
      ".gatelint.yaml": config,
      "a/web.yaml": web("nginx"),
      "b/web.yaml": web("nginx"),
    });
    expect([environments(report), report.problems]).toEqual([["a/web.yaml one", "b/web.yaml two"], []]);
  });

  test("a change that delivers a policy to a cluster has that cluster's objects checked", async () => {
    const files = {
      ...clusters(["a", "b"], (name) => `./${name}`),
      "clusters/a/rules.yaml": kustomization("rules", "./rules"),
      "rules/rule.yaml": rule,
      "a/web.yaml": web(),
      "b/web.yaml": web("nginx"),
    };
    const report = await judged(files, {
      rules: {},
      change: { "clusters/b/rules.yaml": kustomization("rules", "./rules") },
    });
    expect(report.findings).toMatchObject([{ file: "b/web.yaml", untouched: true, status: "new" }]);
  });
});

describe("a change", () => {
  const base = { [ROOT]: kustomization("apps", "./apps"), "apps/web.yaml": web("nginx") };

  test.concurrent.each([
    ["to a field that no object depends on", { [ROOT]: kustomization("apps", "./apps", "interval: 1m") }],
    ["that ends a delivery", { [ROOT]: null }],
  ])("%s makes no old finding new", async (_name, change) => {
    expect(await judged(base, { change })).toMatchObject({ exit: 0, findings: [], problems: [] });
  });

  test("to a delivered workload is compared with the base's", async () => {
    const { findings } = await judged(base, {
      change: { "apps/web.yaml": `# edited\n${web("nginx")}${web("redis", "cache")}` },
    });
    expect(findings.map(({ resource, status }) => `${resource.name} ${status}`)).toEqual(["web existing", "cache new"]);
  });

  const release = (name, tag) =>
    helmRelease(
      name,
      `chartRef: {kind: OCIRepository, name: ${name}}\nvaluesFrom: [{kind: ConfigMap, name: ${name}}]\nvalues: {tag: ${tag}}`,
    );
  const values = (text) =>
    `apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: a\n  namespace: shop\ndata:\n  values.yaml: "${text}"\n`;
  const registry = (tag) =>
    `apiVersion: source.toolkit.fluxcd.io/v1\nkind: OCIRepository\nmetadata:\n  name: a\n  namespace: shop\nspec: {url: oci://registry.example.com/a, ref: {tag: ${tag}}}\n`;
  const releases = {
    [ROOT]: base[ROOT],
    "apps/releases.yaml": release("a", 1) + release("b", 1),
    "apps/values.yaml": values("a: 1"),
    "apps/registry.yaml": registry("1.0.0"),
  };

  test.concurrent.each([
    ["its values", { "apps/releases.yaml": release("a", 2) + release("b", 1) }],
    ["its ConfigMap", { "apps/values.yaml": values("a: 2") }],
    ["its chart's version", { "apps/registry.yaml": registry("2.0.0") }],
  ])(
    "to %s gets one warning for a release of a remote chart, and none for the release beside it",
    async (_name, change) => {
      expect((await judged(releases, { change })).problems).toMatchObject([
        {
          level: "warning",
          file: "apps/releases.yaml",
          message: expect.stringMatching(/^HelmRelease a: its chart is remote.*Set fetch to known/),
        },
      ]);
    },
  );
});
