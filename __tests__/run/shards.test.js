import { policies } from "../support/cases.js";
import { Workflow } from "../support/github/workflow.js";
import { configMap, pod, yamlOf } from "../support/manifests.js";
import { check, gatelint, projectFile } from "../support/process.js";
import { Repository } from "../support/repository.js";

const ingress = (name) =>
  yamlOf({
    apiVersion: "networking.k8s.io/v1",
    kind: "Ingress",
    metadata: { name },
    spec: { rules: [{ host: "a.example.com" }] },
  });
const manifests = Object.fromEntries(
  Array.from({ length: 24 }, (_none, index) => [`m${index}.yaml`, [configMap, pod, ingress][index % 3](`m${index}`)]),
);
const rules = {
  ...policies("need-owner", "need-limits", "unique-host"),
  ".gatelint.yaml": yamlOf({ version: 1, exemptions: [{ path: "m0.yaml", reason: "Old." }] }),
};
const repository = new Repository({ ...rules, ...manifests, "bad.yaml": "apiVersion: v1\nkind: [\n" });
const json = async (...args) => (await gatelint(repository, [...args, "--format", "json"])).stdout;

test("the report is the same for any number of workers", async () => {
  const alone = await json("check", "--workers", "1");
  expect(JSON.parse(alone).summary).toMatchObject({ resources: 24, deny: 63, warn: 8, exempted: 1 });
  expect([await json("check", "--workers", "2"), await json("check", "--workers", "5")]).toEqual([alone, alone]);
});

test("shards see the whole inventory and merge into the report of one run; a missing one is an error", async () => {
  const saved = new Repository();
  for (const index of [1, 2, 3])
    await gatelint(repository, [
      "check",
      "--shard",
      `${index}/3`,
      "--workers",
      `${index}`,
      "--format",
      "json",
      "--output",
      saved.path(`${index}.json`),
    ]);
  expect(await json("merge", saved.directory)).toBe(await json("check"));
  const messages = async (...names) =>
    JSON.parse(await json("merge", ...names.map((name) => saved.path(name))))
      .problems.map(({ message }) => message)
      .join();
  saved.write({ "again.json": saved.read("1.json"), "cut.json": saved.read("2.json").slice(0, 99) });
  saved.write({ "latin.json": Buffer.from(saved.read("2.json").replace("add", "ådd"), "latin1") });
  expect(await messages("latin.json")).toContain("not valid UTF-8");
  expect(await messages("1.json", "3.json")).toContain("shard 2/3 is missing");
  expect(await messages("1.json", "again.json", "cut.json")).toMatch(/second report of shard 1.*cut short/);
});

test("in the Action, shards stay silent and the merging step posts one review", async () => {
  const workflow = new Workflow(policies("need-owner"), {
    "a.yaml": configMap("a"),
    "b.yaml": configMap("b"),
    "c.yaml": configMap("c"),
  });
  const saved = new Repository();
  for (const index of [1, 2])
    expect((await workflow.run({ shard: `${index}/2`, output: saved.path(`${index}.json`) })).writes).toEqual([]);
  expect((await workflow.run({ merge: saved.path("*.json") })).exit).toBe(1);
  expect([workflow.pull.reviews.length, workflow.threads]).toEqual([1, ["a.yaml:6", "b.yaml:6", "c.yaml:6"]]);
});

test("a stored report of version 1 still opens", async () => {
  const { exit, stdout } = await gatelint(repository, ["merge", projectFile("__tests__/stored/report-v1.json")]);
  expect([exit, stdout]).toEqual([1, expect.stringContaining("Failed: 1 deny, 1 warn.")]);
});

test("--stats says where the time went, on standard error", async () => {
  expect((await check(repository, ["--stats"])).stderr).toMatch(
    /By stage.* ms {2}locate\n.*by constraint.* ms {2}NeedLabels\/need-owner\n/s,
  );
});
