// Needs the real helm and kustomize: npm run test:renderers.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { policies } from "../support/cases.js";
import { Workflow } from "../support/github/workflow.js";
import { object, pod, policy, yamlOf } from "../support/manifests.js";
import { check, projectFile, spots } from "../support/process.js";
import { Repository, scratch } from "../support/repository.js";

const TOOLS = projectFile(".tools");
process.env.PATH = [TOOLS, process.env.PATH].join(path.delimiter);

const rules = policies("trusted-images", "no-privileged", "need-limits");
const limited = { resources: { limits: { memory: "1Gi" } } };
const base = { ...rules, "base/kustomization.yaml": "resources: [web.yaml]\n", "base/web.yaml": pod("web", limited) };
const overlay = (fields) => ({ "prod/kustomization.yaml": `resources: [../base]\nnamePrefix: prod-\n${fields}` });
const run = (files, args, options) => check(new Repository(files), args, options);

/** Programs that write down how they were called, then act as the real one. */
function spies(...names) {
  const folder = new Repository({ calls: "" });
  for (const [name, real] of names) {
    folder.write({ [name]: `#!/bin/sh\necho "${name} $* $(export -p)" >> '${folder.path("calls")}'\n${real} "$@"\n` });
    fs.chmodSync(folder.path(name), 0o755);
  }
  const git = process.env.PATH.split(path.delimiter)
    .map((each) => path.join(each, "git"))
    .find((file) => fs.existsSync(file));
  fs.symlinkSync(git, folder.path("git"));
  return { env: { PATH: folder.directory, GITHUB_TOKEN: "hidden-token" }, calls: () => folder.read("calls") };
}

describe("Kustomize", () => {
  const target = "patches:\n- target: {kind: Pod, name: web}\n  patch: |-\n";
  test.concurrent.each([
    [
      "images",
      "images:\n- name: registry.example.com/web\n  newTag: '2'\n  newName: nginx\n",
      "prod/kustomization.yaml:6 trusted-images",
    ],
    [
      "an inline JSON patch",
      `${target}    - op: replace\n      path: /spec/containers/0/image\n      value: nginx\n`,
      "prod/kustomization.yaml:8 trusted-images",
    ],
    [
      "an appended container",
      `${target}    - op: add\n      path: /spec/containers/-\n      value:\n        name: side\n        image: registry.example.com/side\n`,
      "prod/kustomization.yaml:8 need-limits",
    ],
    ["a component", "components: [../debug]\n", "debug/patch.yaml:14 no-privileged"],
  ])("a value from %s is found there", async (_name, fields, spot) => {
    const component = {
      "debug/kustomization.yaml":
        "apiVersion: kustomize.config.k8s.io/v1alpha1\nkind: Component\npatches: [{path: patch.yaml}]\n",
      "debug/patch.yaml": pod("web", { ...limited, securityContext: { privileged: true } }),
    };
    const report = await run({ ...base, ...(fields.includes("debug") && component), ...overlay(fields) });
    expect([spots(report), report.problems]).toEqual([[spot], []]);
  });

  test("one cause in two overlays is one finding that names them, though its message has their names", async () => {
    const named = policy(
      "Named",
      'violation contains {"msg": input.review.name} if input.review.object.spec.containers[_].image',
    );
    const { findings } = await run({
      ...base,
      "p.yaml": named,
      ...overlay(""),
      "dev/kustomization.yaml": "resources: [../base]\n",
    });
    expect(findings).toMatchObject([{ file: "base/web.yaml", line: 9, targets: ["dev", "prod"] }]);
  });

  test("policies are rendered too", async () => {
    const patch =
      "patches:\n- target: {kind: TrustedImages}\n  patch: '- {op: add, path: /spec/enforcementAction, value: warn}'\n";
    const { findings } = await run({
      ...policies("trusted-images"),
      "policy/kustomization.yaml": `resources: [trusted-images.yaml]\n${patch}`,
      "a.yaml": pod("a", { image: "nginx" }),
    });
    expect(findings).toMatchObject([{ action: "warn", file: "a.yaml" }]);
  });

  test("a change renders only the roots that depend on it, with kubectl if need be, and without the token", async () => {
    const repository = new Repository().commit({
      ...base,
      ...overlay(""),
      "--help/kustomization.yaml": "resources: [../base]\n",
    });
    repository.branch().commit({
      "--help/kustomization.yaml": "resources: [../base]\nimages: [{name: registry.example.com/web, newName: nginx}]\n",
    });
    const { env, calls } = spies(["kubectl", `shift; exec '${TOOLS}/kustomize' build`]);
    expect(spots(await check(repository, ["--base", "main"], { env }))).toEqual([
      "--help/kustomization.yaml:2 trusted-images",
    ]);
    expect(
      calls()
        .match(/^kubectl kustomize \S+/gm)
        .map((call) => path.basename(call)),
    ).toEqual(["--help", "--help"]);
    expect(calls()).not.toContain("hidden-token");
  });

  const saysBeforeAnyProgram = (exit) => async (_name, text, message) => {
    const { env, calls } = spies(["kustomize", "false"]);
    expect(await run({ ...rules, "app/kustomization.yaml": text }, [], { env })).toMatchObject({
      exit,
      problems: [{ file: "app/kustomization.yaml", line: 1, message: expect.stringContaining(message) }],
    });
    expect(calls()).toBe("");
  };

  test.each([
    ["a remote base", "resources: ['https://git.example/base?ref=v1']\n", "Set fetch to known"],
    ["a remote patch", "patches: [{path: 'https://git.example/patch.yaml'}]\n", "Set fetch to known"],
    [
      "a remote file in a transformer",
      "transformers: ['{apiVersion: builtin, kind: PatchTransformer, metadata: {name: a}, path: \"https://git.example/p\"}']\n",
      "Set fetch to known",
    ],
    ["a remote chart", "helmCharts: [{name: db, repo: 'https://charts.example'}]\n", "The chart db is remote"],
  ])("%s is a warning, and no program runs", saysBeforeAnyProgram(0));

  test.each([
    ["a flag for a name", "helmCharts: [{name: db, releaseName: --post-renderer=x}]\n", "take it for a flag"],
    ["a missing file", "resources: [lost.yaml]\n", "lost.yaml is not a file"],
  ])("%s is an error before any program runs", saysBeforeAnyProgram(2));

  test("an exec function is not run, and a cycle is an error", async () => {
    const marker = new Repository().path("ran");
    const annotations = { "config.kubernetes.io/function": `exec: {path: /usr/bin/touch, args: [${marker}]}` };
    const { problems } = await run({
      ...base,
      ...overlay("transformers: [fn.yaml]\n"),
      "prod/fn.yaml": yamlOf({ apiVersion: "example.com/v1", kind: "Function", metadata: { name: "f", annotations } }),
      "loop/kustomization.yaml": "resources: [.]\n",
    });
    expect([problems.map(({ file }) => file), fs.existsSync(marker)]).toEqual([
      ["loop/kustomization.yaml", "prod/kustomization.yaml"],
      false,
    ]);
  });
});

describe("Helm", () => {
  const template = (image, rest = "      resources: {{ toJson .Values.resources }}\n") =>
    `{{- if .Values.enabled }}\napiVersion: v1\nkind: Pod\nmetadata:\n  name: {{ .Release.Name }}-{{ .Chart.Name }}\nspec:\n  containers:\n    - name: web\n      image: ${image}\n${rest}{{- end }}\n`;
  const chart = (folder, name, values, text, more = "") => ({
    [`${folder}/Chart.yaml`]: `apiVersion: v2\nname: ${name}\nversion: 1.0.0\n${more}`,
    [`${folder}/values.yaml`]: `enabled: true\nresources: {limits: {memory: 1Gi}}\n${values}`,
    [`${folder}/templates/pod.yaml`]: text,
  });
  const joined = template('"{{ .Values.image.repository }}:{{ .Values.image.tag }}"');
  const web = chart("web", "web", "decoy: nginx\nimage:\n  repository: nginx\n  tag: latest\n", joined);

  test("of a joined value, the part that the violation is about is found, and not an equal one", async () => {
    const tags = policy(
      "Tags",
      'violation contains {"msg": "pin the tag"} if endswith(input.review.object.spec.containers[_].image, ":latest")',
    );
    expect(spots(await run({ ...rules, "p.yaml": tags, ...web }))).toEqual([
      "web/values.yaml:5 trusted-images",
      "web/values.yaml:6 tags",
    ]);
  });

  test("what the template writes or leaves out is found there, with the rendered lines", async () => {
    const report = await run({ ...rules, ...chart("web", "web", "", template("nginx", "")) });
    expect(spots(report)).toEqual(["web/templates/pod.yaml:8 need-limits", "web/templates/pod.yaml:9 trusted-images"]);
    expect(report.findings[1].excerpt).toContain("image: nginx");
  });

  test("configured releases bring their values, name and namespace", async () => {
    const config = yamlOf({
      version: 1,
      helm: [{ chart: "web", values: ["env/a,b.yaml"], releaseName: "shop", namespace: "live" }],
    });
    const { findings } = await run({
      ...rules,
      ...web,
      ".gatelint.yaml": config,
      "env/a,b.yaml": "image:\n  repository: redis\n",
    });
    expect(findings).toMatchObject([
      { file: "env/a,b.yaml", line: 2, resource: { name: "shop-web", namespace: "live" } },
    ]);
  });

  test("subcharts, vendored or linked, are rendered with their parent, and a library is not rendered", async () => {
    const sub = (folder, name) => chart(folder, name, "image: redis\n", template("{{ .Values.image }}"));
    const dependencies =
      "dependencies:\n- {name: cache, version: 1.0.0}\n- {name: db, alias: store, version: 1.0.0, repository: 'file://../db'}\n";
    const report = await run({
      ...rules,
      ...chart("web", "web", "store:\n  image: postgres\n", "", dependencies),
      ...sub("web/charts/cache", "cache"),
      ...sub("db", "db"),
      ...chart("common", "common", "", "", "type: library\n"),
    });
    expect([spots(report), report.problems]).toEqual([
      ["web/charts/cache/values.yaml:3 trusted-images", "web/values.yaml:4 trusted-images"],
      [],
    ]);
  });

  test("a dependency is not downloaded unasked", async () => {
    const needy = chart(
      "web",
      "web",
      "",
      "",
      "dependencies: [{name: db, version: 1.0.0, repository: 'https://charts.example'}]\n",
    );
    expect((await run({ ...rules, ...needy })).problems).toMatchObject([
      { file: "web/Chart.yaml", message: expect.stringContaining("helm dependency build") },
    ]);
  });

  test("the Action comments on a template with the rendered excerpt, and only for objects that differ", async () => {
    const before = {
      ...chart("web", "web", "", template("registry.example.com/a")),
      "web/templates/old.yaml": pod("old", { image: "nginx" }),
    };
    const workflow = new Workflow(
      { ...rules, ...before },
      { "web/templates/pod.yaml": template('{{ lower "NGINX" }}') },
    );
    await workflow.run();
    expect([workflow.threads, workflow.pull.comments[0].body]).toEqual([
      ["web/templates/pod.yaml:9"],
      expect.stringMatching(/Rendered as:.*image: nginx/s),
    ]);
  });

  test("a Namespace is sought in the charts that declare one, and not in those that only have the word", async () => {
    const match = {
      kinds: [{ apiGroups: [""], kinds: ["Pod"] }],
      namespaceSelector: { matchLabels: { tier: "prod" } },
    };
    const repository = new Repository()
      .commit({
        "p.yaml": policy("Never", { validations: [{ expression: "false" }] }, { match }),
        ...chart("homes", "homes", "", object("v1", "Namespace", "shop", {}, { labels: { tier: "prod" } })),
        ...chart("other", "other", "# The Namespace to use.\n", template("{{ .Release.Namespace }}")),
      })
      .branch()
      .commit({ "a.yaml": pod("a") });
    const { env, calls } = spies(["helm", `exec '${TOOLS}/helm'`]);
    const report = await check(repository, ["--base", "main", "--cache-dir", scratch()], { env });
    expect([report.exit, calls().match(/(?<=^helm .*\/tree\/)\w+(?= export)/gm)]).toEqual([1, ["homes"]]);
  });

  test("a Namespace whose kind a chart takes from its values still reaches a policy", async () => {
    const frozen = "data.inventory.cluster.v1.Namespace[input.review.namespace].metadata.labels.frozen";
    const home = object("v1", "KIND", "shop", {}, { labels: { frozen: "always" } }).replace(
      "KIND",
      "{{ .Values.what }}",
    );
    const repository = new Repository()
      .commit({
        "p.yaml": policy("Frozen", `violation contains {"msg": "frozen"} if ${frozen}`),
        ...chart("homes", "homes", "what: Namespace\n", home),
      })
      .branch()
      .commit({ "a.yaml": pod("a") });
    expect(await check(repository, ["--base", "main"])).toMatchObject({
      exit: 1,
      problems: [],
      findings: [{ file: "a.yaml", message: "frozen" }],
    });
  });

  test("a missing program is an error that says what to install", async () => {
    const { exit, problems } = await run({ ...base, ...web }, [], { env: spies().env });
    expect([exit, problems.map(({ message }) => /Install \w+/.exec(message)[0])]).toEqual([
      2,
      ["Install one", "Install Helm"],
    ]);
  });
});

// Each waits for the other to start, and fails if it is still alone after ten seconds.
test("two renders run side by side, and their copies are gone afterwards", async () => {
  const [meeting, temporary] = [scratch(), scratch()];
  const wanted = Math.min(2, os.availableParallelism());
  const together = `[ "$(/bin/ls '${meeting}' | /usr/bin/wc -l)" -ge ${wanted} ]`;
  const wait = `: > '${meeting}'/$$; n=0; until ${together}; do n=$((n+1)); [ $n -lt 100 ] || exit 1; /bin/sleep 0.1; done`;
  const { env } = spies(["kustomize", `${wait}; exec '${TOOLS}/kustomize'`]);
  const files = { ...base, ...overlay(""), "dev/kustomization.yaml": "resources: [../base]\n" };
  const report = await run(files, ["--cache-dir", scratch()], { env: { ...env, TMPDIR: temporary } });
  expect([report.problems, report.summary.resources, fs.readdirSync(temporary)]).toEqual([[], 2, []]);
});

test.each([
  ["exits with no word", "exit 3", "it exited with 3"],
  ["is killed", "kill -9 $$", "it exited with SIGKILL"],
])("a renderer that %s is an error, and the other sources are still checked", async (_name, script, cause) => {
  const { env } = spies(["kustomize", `${script}; :`]);
  const report = await run({ ...base, "a.yaml": pod("a") }, ["--cache-dir", scratch()], { env });
  expect([report.problems, spots(report).length]).toEqual([
    [{ level: "error", file: "base/kustomization.yaml", message: expect.stringContaining(cause) }],
    1,
  ]);
});

test("an old remote base does not fail a change whose objects are all seen", async () => {
  const files = { ...base, "base/kustomization.yaml": "resources: [web.yaml, https://git.example.com/a/b//c]\n" };
  const changing = (change) => check(new Repository().commit(files).branch().commit(change), ["--base", "main"]);
  expect(await changing({ "base/web.yaml": pod("other", limited) })).toMatchObject({
    exit: 0,
    problems: [],
    baseProblems: [{ file: "base/kustomization.yaml" }],
  });
  expect(
    await changing({ "base/kustomization.yaml": `${files["base/kustomization.yaml"]}namePrefix: a-\n` }),
  ).toMatchObject({ exit: 0, problems: [{ level: "warning", file: "base/kustomization.yaml", line: 1 }] });
});

// Here, and not in npm test, because root needs setpriv to be refused anything.
test("a folder or an excluded file that cannot be read is told of", () => {
  const repository = new Repository()
    .commit({ ...rules, "web.yaml": pod("web", limited), "vendor/a.yaml": "a: 1" })
    .write({ "locked/a.yaml": "" });
  const lock = (mode) => ["locked", "vendor/a.yaml"].forEach((file) => fs.chmodSync(repository.path(file), mode));
  const plain = process.getuid() === 0 ? ["setpriv", "--bounding-set=-dac_override,-dac_read_search"] : [];
  const [program, ...args] = [
    ...plain,
    process.execPath,
    projectFile("dist/cli.js"),
    "check",
    "--format=json",
    "--exclude=vendor",
    `--cache-dir=${scratch()}`,
  ];
  lock(0);
  const { stdout } = spawnSync(program, args, { cwd: repository.directory, encoding: "utf8" });
  lock(0o700);
  expect(JSON.parse(stdout).problems.map(({ file }) => file)).toEqual(["locked", "vendor/a.yaml"]);
});
