import fs from "node:fs";
import { policies } from "../support/cases.js";
import { picker } from "../support/cluster/generated.js";
import { application, judged, kustomization, object, web } from "../support/gitops.js";
import { check, gatelint } from "../support/process.js";
import { Repository } from "../support/repository.js";

const rules = policies("trusted-images");
const statesOf = ({ coverage }) =>
  Object.fromEntries(coverage.map(({ file, state, option }) => [file, option ?? state]));
const podObject = (image, name = "web") => ({
  apiVersion: "v1",
  kind: "Pod",
  metadata: { name },
  spec: { containers: [{ name: "web", image }] },
});
const suite = (fixture) =>
  `apiVersion: test.gatekeeper.sh/v1alpha1\nkind: Suite\ntests: [{template: t.yaml, constraint: c.yaml, cases: [{object: ${fixture}}]}]\n`;
const constraint = (name, kind, spec = "{}") => object("constraints.gatekeeper.sh/v1beta1", kind)(name, spec);

test("every file of a change ends in one state", async () => {
  const change = {
    "web.yaml": web() + web(undefined, "other"),
    "policy/trusted-images.yaml": `# edited\n${rules["policy/trusted-images.yaml"]}`,
    "README.md": "",
    "vendor/a.yaml": web("nginx"),
    "gone.yaml": null,
    "clusters/a/apps.yaml": kustomization("apps", "./apps"),
    "apps/kustomization.yaml": "resources: [a.yaml]\n",
    "apps/a.yaml": web(undefined, "a"),
    "web.yaml.j2": web(),
  };
  const report = await judged({ "gone.yaml": web(undefined, "gone") }, { change, args: ["--exclude", "vendor"] });
  expect(report.coverage.map(({ file }) => file)).toEqual(Object.keys(change).sort());
  expect(statesOf(report)).toMatchObject({
    "policy/trusted-images.yaml": "policy",
    "README.md": "not-kubernetes",
    "vendor/a.yaml": "exclude",
    "gone.yaml": "review-deletes",
    "web.yaml.j2": "unchecked",
  });
  expect(report.coverage).toEqual(
    expect.arrayContaining([
      { file: "web.yaml", state: "checked", objects: 2, constraints: 1 },
      { file: "apps/a.yaml", state: "input", renders: ["apps"] },
    ]),
  );
  expect(report.problems.map(({ file }) => file)).toEqual(["web.yaml.j2"]);
});

test("a pass with something unchecked says so in its first line", async () => {
  const repository = new Repository({ ...rules, "web.yaml": web(), "a.json": JSON.stringify([podObject("nginx")]) });
  const [text, markdown] = await Promise.all(
    ["text", "markdown"].map((format) => gatelint(repository, ["check", "--format", format])),
  );
  expect([text.exit, text.stdout.split("\n")[0]]).toEqual([0, "Passed, with 1 file not checked: 1 warning."]);
  for (const { stdout } of [text, markdown]) expect(stdout).toContain("Files: 1 not checked, 1 checked, 1 of policy.");
});

describe("a violating object, planted anywhere in any form, is never passed in silence", () => {
  const json = JSON.stringify(podObject("nginx"));
  const FORMS = [
    ["a.yaml", web("nginx")],
    ["a.YML", `\ufeff${web("nginx")}`],
    ["a.json", `${JSON.stringify(podObject("registry.example.com/a", "b"))}\n${json}`],
    ["a.json", `[${json}]`],
    ["a.json", `{"apiVersion": "v1", "kind": "List", "items": [${json}]}`],
    ["a.yaml.tpl", web("nginx")],
    ["a.yaml", web("nginx").replace("apiVersion", "apiversion")],
    ["a.yaml", web("nginx").replace("kind", "knid")],
    ["a.yaml", web("nginx").replace("Pod", "pod")],
    ["a.yaml", `${web("ENC[AES256_GCM,data:a]")}sops: {version: 3.9.0}\n`],
    ["a.yaml", `${web("nginx")}<<<<<<< HEAD\n`],
    ["a.yaml", Buffer.from(`\ufeff${web("nginx")}`, "utf16le")],
  ];
  const PLACES = [
    () => ({}),
    (folder, name) => ({ [`${folder}/kustomization.yaml`]: `resources: [${name}]\n` }),
    (folder) => ({ [`${folder}/kustomization.yaml`]: "resources: []\n" }),
    (folder, name) => ({
      [`${folder}/kustomization.yaml`]: `apiVersion: kustomize.config.k8s.io/v1alpha1\nkind: Component\nresources: [${name}]\n`,
    }),
    (folder) => ({ [`${folder}/Chart.yaml`]: "apiVersion: v2\nname: a\nversion: 1.0.0\ntype: library\n" }),
    (folder) => ({ [`clusters/a/${folder}.yaml`]: kustomization(folder, `./${folder}`) }),
    (folder) => ({ [`argo/${folder}.yaml`]: application(folder, folder) }),
    (folder) => ({ [`argo/${folder}.yaml`]: application(folder, folder, "plugin: {name: own}") }),
    (folder, name) => ({ [`${folder}/suite.yaml`]: suite(name) }),
  ];

  test.concurrent.each([1, 2, 3, 4])("seed %i", async (seed) => {
    const pick = picker(seed + Number(process.env.SEED ?? 0));
    const planted = Array.from({ length: 40 }, (_none, index) => {
      const [folder, [name, content]] = [`${pick(["app", "app", "vendor"])}-${index}`, pick(FORMS)];
      return { file: `${folder}/${name}`, content, around: pick(PLACES)(folder, name) };
    });
    const [around, files] = [
      Object.assign({}, ...planted.map((each) => each.around)),
      Object.fromEntries(planted.map(({ file, content }) => [file, content])),
    ];
    const repository = new Repository()
      .commit({ ...rules, ...around })
      .branch()
      .commit(files);
    const { findings, problems, coverage } = await check(repository, [
      "--exclude",
      "vendor-*",
      ...(seed % 2 ? ["--base", "main"] : []),
    ]);
    const isTold = ({ file }) => {
      const { state, reason, option } = coverage.find((each) => each.file === file) ?? {};
      return (
        findings.some((each) => each.file === file) ||
        (state === "unchecked" && Boolean(reason) && problems.length > 0) ||
        (state === "left-out" && ["exclude", "Suite"].includes(option))
      );
    };
    expect(planted.filter((each) => !isTold(each))).toEqual([]);
  });
});

describe("what git keeps elsewhere", () => {
  const withSubmodule = (files, more) => {
    const outer = new Repository().commit(more);
    const inner = new Repository(files, outer.path("sub")).commit();
    return [outer.commit().branch(), inner];
  };

  test("a submodule's new manifests are checked if paths names it, and told of otherwise", async () => {
    const [outer, inner] = withSubmodule({ "web.yaml": web(), "old.yaml": web("nginx", "old") }, rules);
    inner.commit({ "web.yaml": web("nginx") });
    outer.commit();
    expect((await check(outer, ["--base", "main", "sub"])).findings).toMatchObject([
      { file: "sub/web.yaml", status: "new" },
    ]);
    expect((await check(outer, ["--base", "main"])).problems).toMatchObject([
      { file: "sub/web.yaml", message: expect.stringContaining("submodule") },
    ]);
  });

  test("a submodule's new policies judge the untouched manifests", async () => {
    const [outer, inner] = withSubmodule(policies("no-privileged"), { "web.yaml": web("nginx") });
    inner.commit(rules);
    expect((await check(outer.commit(), ["--base", "main", "--policies", "sub"])).findings).toMatchObject([
      { file: "web.yaml", untouched: true },
    ]);
  });

  test("a submodule that is not checked out gives no policies, and that is said", async () => {
    const [outer] = withSubmodule(policies("no-privileged"), { ...rules, "web.yaml": web() });
    fs.rmSync(outer.path("sub"), { recursive: true });
    fs.mkdirSync(outer.path("sub"));
    expect((await check(outer, ["--policies", "policy", "--policies", "sub"])).problems).toMatchObject([
      { message: expect.stringContaining("Check the submodule out") },
    ]);
  });

  test("an edit to a link's target is one to the link", async () => {
    const repository = new Repository({ ...rules, "data/web.txt": web() });
    fs.symlinkSync("data/web.txt", repository.path("web.yaml"));
    repository
      .commit()
      .branch()
      .commit({ "data/web.txt": web("nginx") });
    expect(await check(repository, ["--base", "main"])).toMatchObject({
      findings: [{ file: "web.yaml", status: "new" }],
      problems: [],
    });
  });

  test("what a sparse checkout left out is one problem", async () => {
    const repository = new Repository().commit({
      ...rules,
      "web.yaml": web(),
      "apps/a.yaml": web("nginx"),
      "apps/b.yaml": web("nginx"),
    });
    repository.git("sparse-checkout", "set", "policy");
    expect((await check(repository)).problems).toMatchObject([
      { file: "apps/a.yaml", count: 2, message: expect.stringContaining("sparse checkout") },
    ]);
  });

  test("a name that is not UTF-8 is told of", async () => {
    const repository = new Repository({ ...rules, "web.yaml": web() });
    fs.writeFileSync(
      Buffer.concat([Buffer.from(repository.path("caf")), Buffer.from("\xe9.yaml", "latin1")]),
      web("nginx"),
    );
    expect((await check(repository.commit())).problems).toMatchObject([
      { message: expect.stringContaining("not UTF-8") },
    ]);
  });
});

test.concurrent.each([["--policies", "none/*.yaml"], ["--inventory", "empty"], ["none/**"]])(
  "%s that gives nothing is a warning",
  async (...entry) => {
    const report = await check(new Repository({ ...rules, "web.yaml": web(), "empty/README.md": "" }), [
      "--policies",
      "policy",
      "web.yaml",
      ...entry,
    ]);
    expect(report.problems).toMatchObject([
      { level: "warning", message: expect.stringContaining(`${entry.at(-1)} in `) },
    ]);
  },
);

test("empty standard input is an error", async () => {
  expect(await check(new Repository(rules), ["-"])).toMatchObject({
    exit: 2,
    problems: [{ message: expect.stringContaining("Standard input has no") }],
  });
});

test("a manifest that a change's Suite claims is told of, and judged under the base's policies", async () => {
  const [files, change] = [
    { "apps/web.yaml": web() },
    { "apps/web.yaml": web("nginx"), "test/suite.yaml": suite("../apps/web.yaml") },
  ];
  expect(await judged(files, { change })).toMatchObject({
    exit: 0,
    problems: [{ file: "apps/web.yaml", message: expect.stringContaining("fixture") }],
  });
  expect(await judged(files, { change, args: ["--policies-from", "base"] })).toMatchObject({ exit: 1, problems: [] });
});

describe("a policy that can never fire is told of", () => {
  const withKinds = (kinds) => ({
    "policy/own.yaml": constraint("own", "NeedLabels", `match: {kinds: [${kinds}]}\nparameters: {keys: [a]}`),
  });
  const conftest = (head) => `${head}\n\ndeny contains "no" if input.kind == "Secret"\n`;
  test.concurrent.each([
    ["Write Pod", withKinds("{apiGroups: [''], kinds: [Pods]}")],
    ["without its version", withKinds("{apiGroups: [v1], kinds: [Pod]}")],
    ['Add the group "apps"', withKinds("{apiGroups: [''], kinds: [Deployment]}")],
    ["no such group", { "policy/own.yaml": constraint("own", "NeedLabels").replace("gatekeeper.sh", "gatekeeper.io") }],
    ["conftest-packages", { "policy/own.rego": conftest("package other") }],
  ])("with %s", async (text, files) => {
    const { problems } = await judged({ ...policies("labels-template"), ...files, "web.yaml": web() });
    expect(problems).toMatchObject([{ file: Object.keys(files)[0], message: expect.stringContaining(text) }]);
  });
});

describe("an error that the base had too", () => {
  const vendors = (kinds) => ({
    "policy/vendor.yaml":
      constraint("a", "Vendors", `match: {kinds: [{kinds: [${kinds}]}]}`) +
      constraint("b", "Vendors", `match: {kinds: [{kinds: [${kinds}]}]}`),
  });

  test("is one line if it concerns no object of the change", async () => {
    const repository = new Repository()
      .commit({ ...rules, ...vendors("Ingress") })
      .branch()
      .commit({ "web.yaml": web() });
    const { exit, stdout } = await gatelint(repository, ["check", "--base", "main", "--strict"]);
    expect([exit, stdout]).toEqual([
      0,
      expect.stringContaining("The base has 1 problem of its own, such as in policy/vendor.yaml:3."),
    ]);
  });

  test("fails the change whose object it keeps from being checked, once for its cause", async () => {
    expect(await judged(vendors("Pod"), { change: { "web.yaml": web() } })).toMatchObject({
      exit: 2,
      problems: [{ count: 2 }],
    });
  });

  test("is not one that the change brings", async () => {
    expect((await judged({}, { change: vendors("Ingress") })).exit).toBe(2);
  });

  test("in a template's code does not fail a change to another policy", async () => {
    const broken = policies("no-privileged")["policy/no-privileged.yaml"].replace("violation[", "violation[[");
    expect(await judged({ "policy/broken.yaml": broken }, { change: policies("need-limits") })).toMatchObject({
      exit: 0,
      problems: [],
      baseProblems: expect.arrayContaining([expect.objectContaining({ file: "policy/broken.yaml" })]),
    });
  });
});

test("skip clears a mutator that needs external data, and what it would replace is not denied", async () => {
  const mutator = object("mutations.gatekeeper.sh/v1", "Assign")(
    "pin",
    'applyTo: [{groups: [""], versions: [v1], kinds: [Pod]}]\nlocation: "spec.containers[name:*].image"\nparameters: {assign: {externalData: {provider: a}}}',
  );
  const report = await judged({
    "policy/pin.yaml": mutator,
    "web.yaml": web("nginx"),
    ".gatelint.yaml": "version: 1\nskip: [{constraint: pin, reason: Needs the provider.}]\n",
  });
  expect(report).toMatchObject({
    exit: 0,
    findings: [],
    problems: [],
    constraints: expect.arrayContaining([expect.objectContaining({ name: "pin", skipped: "Needs the provider." })]),
  });
});

test("init says what it found, and writes the configuration that makes the first run pass", async () => {
  const repository = new Repository({
    "policy/vendor.yaml": constraint("a", "Vendors"),
    "docs/excerpt.yaml": `${web()}    ...\nmore: [\n`,
    "web.yaml": web(),
  });
  expect((await check(repository)).exit).toBe(2);
  expect((await gatelint(repository, ["init"])).stdout).toMatch(
    /Wrote \.gatelint\.yaml[^]*Found 1 template, 2 constraints and 1 object/,
  );
  expect(await check(repository)).toMatchObject({ exit: 0, problems: [] });
});
