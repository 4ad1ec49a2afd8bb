// Runs each example's own workflow file against the stand-in, on a pull request that adds its manifests.
import path from "node:path";
import { parse } from "yaml";
import { Workflow } from "./support/github/workflow.js";
import { projectFile } from "./support/process.js";
import { filesIn } from "./support/repository.js";
import { findingsOfExample, lost } from "./support/surface.js";

process.env.PATH = [projectFile(".tools"), process.env.PATH].join(path.delimiter);

async function runExample(name) {
  const files = Object.entries(filesIn(projectFile(`examples/${name}`)));
  const part = (isBase) => Object.fromEntries(files.filter(([file]) => /^(polic|\.git)/.test(file) === isBase));
  const { on, jobs } = parse(files.find(([file]) => file.startsWith(".github/"))[1]);
  const workflow = new Workflow(part(true), part(false));
  const event = typeof on === "string" ? on : Object.keys(on)[0];
  // One workspace for all jobs stands in for the artifacts that they hand on.
  const branch = event === "pull_request" ? workflow.testMerge() : "change";
  const setting = { event, branch, workspace: workflow.checkOut(branch) };
  let last;
  for (const { steps, strategy } of Object.values(jobs)) {
    const inputs = JSON.stringify(steps.find(({ uses }) => uses.includes("gatelint")).with ?? {});
    for (const shard of strategy?.matrix.shard ?? [""])
      last = await workflow.run(JSON.parse(inputs.replaceAll("${{ matrix.shard }}", shard)), setting);
  }
  return { ...last, threads: workflow.threads };
}

test.each([
  ["required-labels", ["apps/web.yaml:26", "apps/web.yaml:6"]],
  ["kustomize", ["dev/debug.yaml:11"]],
  ["helm", ["values/prod.yaml:2"]],
  ["flux", ["clusters/staging/apps.yaml:16"]],
  ["argo-cd", ["teams/blog.yaml:2"]],
  ["konstraint", ["apps/probe.yaml:7"]],
  ["shards", ["apps/blog.yaml:8", "apps/shop.yaml:8"]],
])("%s", async (name, threads) => {
  expect(await runExample(name)).toMatchObject({ exit: 1, threads });
});

test("audit", async () => {
  const { exit, outputs, workspace } = await runExample("audit");
  expect([exit, outputs["warn-count"], workspace.read("compliance.html")]).toEqual([
    0,
    "2",
    expect.stringContaining("Clean: ready for deny"),
  ]);
});

test.each(["kustomize", "helm"])("the findings of %s keep their released fingerprints", async (name) => {
  expect(lost(`example:${name}`, await findingsOfExample(name))).toEqual([]);
});
