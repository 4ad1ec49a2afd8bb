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
  const { writes } = await workflow.run();
  expect([writes, workflow.threads]).toEqual([[expect.stringMatching(/^PATCH .issues/)], ["a.yaml:8"]]);
  expect(workflow.summary).toContain("a.yaml:8");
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
  expect(writes).toEqual([expect.stringMatching(/^PATCH .issues/), expect.stringMatching(/^PATCH .pulls/)]);
  expect(workflow.pull.comments[0].body).toContain("**deny**");
});

test.each([
  ["the file", { "a.yaml": `${configMap("a")}data: [\n` }],
  ["its policy", { "policy/need-owner.yaml": base["policy/need-owner.yaml"].replace("count(", "no_such(") }],
])("nothing is withdrawn when %s could not be read", async (_what, files) => {
  const workflow = (await commented()).push(files);
  const [comment] = structuredClone(workflow.pull.comments);
  expect([(await workflow.run()).exit, workflow.pull.comments[0]]).toEqual([2, comment]);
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
  expect((await workflow.run()).writes).toEqual(["POST /issues/1/comments", expect.stringMatching(/^PATCH /)]);
});

test("the summary comment is updated in place, and turns green", async () => {
  const workflow = new Workflow(base, { "a.yaml": pod("a"), "b.yaml": pod("b"), "z.yaml": configMap("z") });
  const run = () => workflow.run({ "max-comments": 1 });
  await run();
  expect(workflow.threads).toEqual(["z.yaml:6"]);
  expect(workflow.summary).toMatch(/⛔ gatelint · Failed: 1 deny, 2 warn.*z\.yaml:6.*a\.yaml:8.*b\.yaml:8.*2 entries/s);
  expect((await run()).writes).toEqual([]);
  workflow.push({ "README.md": "A push that changes nothing here.\n" });
  expect((await run()).writes).toEqual([]);

  workflow.push({ "a.yaml": null, "b.yaml": null, "z.yaml": owned });
  await run();
  expect([workflow.summary, workflow.threads]).toEqual([
    expect.stringMatching(/^### ✅ gatelint · Passed: no violations\n\nNothing to do\./),
    [],
  ]);
  expect(JSON.stringify([workflow.pull.reviews.map(({ body }) => body), workflow.summary])).not.toContain("deny");
});

test("a run that could check nothing does not leave the summary comment green", async () => {
  const workflow = await commented();
  await workflow.run({ "fail-on": "always" });
  expect([workflow.summary, workflow.threads]).toEqual([
    expect.stringMatching(/Not fully checked.*fail-on is "always"/s),
    ["a.yaml:6"],
  ]);
});

describe("a comment with a reply is not called fixed", () => {
  const touched = `${configMap("a")}# touched\n`;
  const configured = (text) => ({ "a.yaml": touched, ".gatelint.yaml": `version: 1\n${text}\n` });
  const policy = base["policy/need-owner.yaml"];

  test.each([
    ["the file is reverted", { "a.yaml": configMap("a", { tier: "db" }) }, "no longer changes this file"],
    ["the file is deleted", { "a.yaml": null }, "deletes this file"],
    ["the file is renamed", { "a.yaml": null, "b.yaml": configMap("a") }, "still objects"],
    ["the file is excluded", configured("exclude: [a.yaml]"), "no longer reports"],
    ["it is exempted", configured("exemptions: [{constraint: need-owner, reason: later}]"), "no longer reports"],
    ["the constraint is skipped", configured("skip: [{constraint: need-owner, reason: later}]"), "no longer reports"],
    ["only-new hides it", configured("onlyNew: true"), "no longer reports"],
    ["the constraint is deleted", { "a.yaml": touched, "policy/need-owner.yaml": null }, "no longer reports"],
    ["the policy words it anew", { "policy/need-owner.yaml": policy.replace("add labels", "add") }, "still objects"],
  ])("when %s", async (_what, files, words) => {
    const workflow = new Workflow({ ...base, "a.yaml": configMap("a", { tier: "db" }) }, { "a.yaml": configMap("a") });
    await workflow.run();
    workflow.pull.reply(workflow.pull.comments[0], "Why?");
    await workflow.push(files).run();
    const [headline] = workflow.pull.comments[0].body.split("\n");
    expect([headline.includes("Fixed"), headline]).toEqual([false, expect.stringContaining(words)]);
  });

  test("when the default branch loosens the constraint", async () => {
    const workflow = await commented();
    workflow.pull.reply(workflow.pull.comments[0], "Why?");
    await workflow.pushToMain({ "policy/need-owner.yaml": policy.replace(/owner(?=\])/, "tier") }).run();
    expect(workflow.pull.comments[0].body).toMatch(/^➖ \*\*Withdrawn/);
  });
});
