import { policies } from "../support/cases.js";
import { Workflow } from "../support/github/workflow.js";
import { configMap, parrot, pod, widget } from "../support/manifests.js";

const base = policies("need-owner", "need-limits");
const owned = configMap("a", { owner: "pay" });

async function commented() {
  const workflow = new Workflow(base, { "a.yaml": configMap("a") });
  await workflow.run();
  return workflow;
}

test("a violation whose line moves keeps its comment", async () => {
  const workflow = (await commented()).push({ "a.yaml": `# moved\n# down\n${configMap("a")}` });
  expect([(await workflow.run()).writes, workflow.threads]).toEqual([[], ["a.yaml:8"]]);
});

test("a fixed violation's comment is deleted", async () => {
  const workflow = (await commented()).push({ "a.yaml": owned });
  expect([(await workflow.run()).exit, workflow.threads]).toEqual([0, []]);
});

test.each([
  ["read", 0],
  ["write", 1],
])("one with a reply is marked fixed; with contents: %s, %i threads are resolved", async (contents, resolved) => {
  const workflow = await commented();
  workflow.github.permissions.contents = contents;
  workflow.pull.reply(workflow.pull.comments[0], "On it.");
  await workflow.push({ "a.yaml": owned }).run();
  expect(workflow.pull.comments.map(({ body }) => body.slice(0, 12))).toEqual(["✅ **Fixed.**", "On it."]);
  expect(workflow.pull.resolved.size).toBe(resolved);
  expect((await workflow.run()).writes).toEqual([]);

  await workflow.push({ "a.yaml": configMap("a") }).run();
  expect(workflow.pull.comments[2].body).toContain("**deny**");
});

test("an outdated comment whose violation remains is renewed", async () => {
  const workflow = (await commented()).push({ "a.yaml": configMap("a").replace("labels:", "labels: # still none") });
  expect(workflow.threads).toEqual(["a.yaml:outdated"]);
  await workflow.run();
  expect(workflow.threads).toEqual(["a.yaml:6"]);
});

test("a comment whose action changes is edited in place", async () => {
  const workflow = new Workflow(
    { "p.yaml": parrot({ enforcementAction: "warn" }) },
    { "w.yaml": widget({ say: ["hi"] }) },
  );
  await workflow.run();
  const { writes } = await workflow.pushToMain({ "p.yaml": parrot() }).run();
  expect(writes).toEqual([expect.stringMatching(/^PATCH /)]);
  expect(workflow.pull.comments[0].body).toContain("**deny**");
});

test.each([
  ["the file", { "a.yaml": `${configMap("a")}data: [\n` }],
  ["its policy", { "policy/need-owner.yaml": base["policy/need-owner.yaml"].replace("count(", "no_such(") }],
])("nothing is withdrawn when %s could not be read", async (_what, files) => {
  const workflow = (await commented()).push(files);
  expect([(await workflow.run()).exit, workflow.threads]).toEqual([2, ["a.yaml:6"]]);
});

test("a marker that someone else pasted neither silences a finding nor gets their comment deleted", async () => {
  const workflow = await commented();
  workflow.pull.comments[0].user = { login: "author", type: "User" };
  await workflow.run();
  expect(workflow.pull.comments.map(({ user }) => user.login)).toEqual(["author", "github-actions[bot]"]);
  await workflow.push({ "a.yaml": owned }).run();
  expect(workflow.pull.comments.map(({ user }) => user.login)).toEqual(["author"]);
});

test("two steps with their own ids leave each other's comments alone", async () => {
  const workflow = new Workflow(base, { "a.yaml": configMap("a"), "b.yaml": configMap("b") });
  await workflow.run({ id: "first", paths: "a.yaml" });
  await workflow.run({ id: "second", paths: "b.yaml" });
  expect([(await workflow.run({ id: "first", paths: "a.yaml" })).writes, workflow.threads]).toEqual([
    [],
    ["a.yaml:6", "b.yaml:6"],
  ]);
});

test("a version 1 marker is recognised", async () => {
  const workflow = new Workflow(base, { "a.yaml": configMap("a") });
  const body =
    "An earlier release wrote this.\n\n<!-- gatelint:v1 id=default state=open fingerprint=68e2c235a94daac81880677f135313a5 digest=0 -->";
  workflow.pull.addComment({ path: "a.yaml", line: 6, body });
  expect((await workflow.run()).writes).toEqual([expect.stringMatching(/^PATCH /)]);
});

test("past the cap, denies come first and the rest are in one list that is updated", async () => {
  const workflow = new Workflow(base, { "a.yaml": pod("a"), "b.yaml": pod("b"), "z.yaml": configMap("z") });
  const run = () => workflow.run({ "max-comments": 1 });
  await run();
  expect(workflow.threads).toEqual(["z.yaml:6"]);
  expect(workflow.pull.issueComments).toEqual([
    expect.objectContaining({ body: expect.stringMatching(/2 findings.*a\.yaml:8.*b\.yaml:8/s) }),
  ]);
  expect((await run()).writes).toEqual([]);

  workflow.push({ "a.yaml": null });
  await run();
  expect(workflow.pull.issueComments).toEqual([
    expect.objectContaining({ body: expect.stringContaining("1 finding ") }),
  ]);
  workflow.push({ "b.yaml": null });
  await run();
  expect(workflow.pull.issueComments).toEqual([]);
});
