// A change cannot take its own violation out of the check unseen.
import { policies } from "../support/cases.js";
import { Workflow } from "../support/github/workflow.js";
import { application, judged, kustomization } from "../support/gitops.js";
import { configMap, object, pod, policy } from "../support/manifests.js";

const BAD = pod("a", { image: "nginx" });
const configured = (text) => ({ ".gatelint.yaml": `version: 1\n${text}\n` });
const UNDER_BASE = ["--policies-from", "base"];

describe("a key that hides the change's own violation is a warning on its line", () => {
  test.concurrent.each([
    ["exclude", "exclude:\n  - docs\n  - a.yaml", 4],
    ["exemptions", "exemptions:\n  - {resource: Pod/a, reason: Because.}", 3],
    ["inventory", "inventory: [a.yaml]", 2],
    ["paths", "paths: [policy]", 2],
  ])("%s", async (key, text, line) => {
    const change = { "a.yaml": BAD, ...configured(text) };
    expect(await judged({}, { change })).toMatchObject({
      exit: 0,
      problems: [
        {
          level: "warning",
          file: ".gatelint.yaml",
          line,
          message: expect.stringContaining(`edits ${key} so that its own Pod shop/a`),
        },
      ],
    });
    expect((await judged({}, { change, args: UNDER_BASE })).exit).toBe(1);
  });

  test("namespace", async () => {
    const rules = {
      "p.yaml": policy("Never", 'violation contains {"msg": "no"}', { match: { excludedNamespaces: ["free"] } }),
    };
    const change = { "a.yaml": object("v1", "ConfigMap", "a"), ...configured("namespace: free") };
    expect(await judged({}, { change, rules })).toMatchObject({ exit: 0, problemPlaces: [".gatelint.yaml:2"] });
  });

  test("but not one that hides what the change leaves alone", async () => {
    const change = { "b.yaml": pod("b"), ...configured("exclude: [a.yaml]") };
    expect(await judged({ "a.yaml": BAD }, { change })).toMatchObject({ exit: 0, problems: [] });
  });
});

describe("under policies-from: base, a file stays judged on its own", () => {
  test.concurrent.each([
    [
      "a Flux Kustomization that does not apply it",
      { "flux.yaml": kustomization("apps", "./apps") },
      "kustomize.toolkit.fluxcd.io/reconcile: disabled",
    ],
    [
      "an Application that does not apply it",
      { "docs/app.yaml": application("apps", "apps") },
      "argocd.argoproj.io/hook: Skip",
    ],
  ])("although the change adds %s", async (_name, claim, annotation) => {
    const change = {
      ...claim,
      "apps/a.yaml": BAD.replace("  name: a\n", `  name: a\n  annotations: {${annotation}}\n`),
    };
    const files = { "apps/a.yaml": pod("old") };
    expect((await judged(files, { change })).findings).toEqual([]);
    expect((await judged(files, { change, args: UNDER_BASE })).places).toEqual(["apps/a.yaml:10"]);
  });

  test("and a violation that is also delivered is one finding", async () => {
    const change = { "flux.yaml": kustomization("apps", "./apps"), "apps/a.yaml": BAD };
    expect((await judged({ "apps/a.yaml": pod("old") }, { change, args: UNDER_BASE })).places).toEqual([
      "apps/a.yaml:9",
    ]);
  });
});

describe.each([[[]], [UNDER_BASE]])("a file that the configuration names, with %j", (args) => {
  const dump = { "dumps/a.yaml": configMap("a") };
  const naming = configured("inventory: [dumps]");

  test("fails the change that deletes it", async () => {
    const report = await judged({ ...dump, ...naming }, { change: { "dumps/a.yaml": null }, args });
    expect(report).toMatchObject({
      exit: 2,
      problems: expect.arrayContaining([expect.objectContaining({ level: "error", file: "dumps" })]),
    });
  });

  test.concurrent.each([
    ["adds it", dump],
    ["takes it out", configured("")],
  ])("passes the change that %s when it is missing", async (_name, change) => {
    expect((await judged(naming, { change, args })).exit).toBe(0);
  });
});

test("a configuration of a newer version does not lock the repository", async () => {
  const [newer, current] = [{ ".gatelint.yaml": "version: 2\n" }, configured("")];
  expect((await judged(current, { change: newer, args: UNDER_BASE })).exit).toBe(2);
  expect((await judged(newer, { change: current, args: UNDER_BASE })).exit).toBe(0);
});

test("under pull_request_target, deleting the last file of a named folder fails too", async () => {
  const base = { ...policies("need-owner"), "dumps/a.yaml": configMap("a"), ...configured("inventory: [dumps]") };
  const workflow = new Workflow(base, { "dumps/a.yaml": null });
  expect((await workflow.run({}, { event: "pull_request_target" })).exit).toBe(2);
});

describe("an object that is marked local-config", () => {
  const marked = (text) =>
    text.replace("  name: a\n", '  name: a\n  annotations: {config.kubernetes.io/local-config: "true"}\n');
  const listed = { "apps/kustomization.yaml": "resources: [a.yaml]\n" };

  test.concurrent.each([
    ["Argo CD applies it from a folder", { "app.yaml": application("apps", "apps") }, 1],
    ["Argo CD builds a kustomization", { "app.yaml": application("apps", "apps"), ...listed }, 0],
    ["Flux builds the folder", { "flux.yaml": kustomization("apps", "./apps") }, 0],
  ])("where %s", async (_name, files, exit) => {
    expect(await judged(files, { change: { "apps/a.yaml": marked(BAD), "apps/b.yaml": pod("b") } })).toMatchObject({
      exit,
    });
  });

  test("is a warning only for the change that marks it", async () => {
    const change = { "a.yaml": marked(BAD) };
    expect((await judged({}, { change })).problemPlaces).toEqual(["a.yaml:5"]);
    expect((await judged({ "a.yaml": marked(pod("a")) }, { change })).problems).toEqual([]);
  });
});
