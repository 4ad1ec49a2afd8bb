import { policies } from "../support/cases.js";
import { Workflow } from "../support/github/workflow.js";
import { configMap, parrot, pod, widget } from "../support/manifests.js";
import { spots } from "../support/process.js";

const base = { ...policies("need-owner", "trusted-images", "no-privileged"), "old.yaml": configMap("old") };
const ZEROS = "0".repeat(40);
const padding = Array.from({ length: 8 }, (_none, index) => `# line ${index}\n`).join("");

test("comments and annotations have the head's lines, although the base has shifted the file", async () => {
  const file = (privileged) => padding + pod("web", { securityContext: { privileged } });
  const workflow = new Workflow({ ...base, "web.yaml": file(false) }, { "web.yaml": file(true) });
  workflow.pushToMain({ "web.yaml": `# one\n# two\n# three\n${file(false)}` });
  const { report, annotations } = await workflow.run({ comments: false });
  // The warning says that a Pod cannot be edited there.
  expect([spots(report), annotations]).toEqual([
    ["web.yaml:22 no-privileged"],
    ["warning web.yaml:19", "error web.yaml:19"],
  ]);
  await workflow.run();
  expect(workflow.threads).toEqual(["web.yaml:19"]);
  expect(workflow.pull.comments.map(({ body }) => body)).toContainEqual(expect.stringContaining("```suggestion"));
});

test("only-new keeps what the change brought, through a rename and a UTF-16 file", async () => {
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
  const workflow = new Workflow(
    { ...base, "web.yaml": pod("web", { image: "nginx" }), "wide.yaml": utf16(configMap("wide")) },
    {
      "old.yaml": null,
      "moved.yaml": configMap("old"),
      "web.yaml": pod("web", { image: "nginx" }, { name: "side", image: "redis" }),
      "wide.yaml": utf16(`# note\n${configMap("wide")}`),
    },
  );
  const all = await workflow.run({ comments: false });
  expect(all.report.findings.map(({ file, status }) => `${file} ${status}`)).toEqual([
    "moved.yaml existing",
    "web.yaml existing",
    "web.yaml new",
    "wide.yaml existing",
  ]);
  await workflow.run({ "only-new": true });
  // The first says that a Pod cannot get another container.
  expect(workflow.threads).toEqual(["web.yaml:10", "web.yaml:11"]);
});

test("a stricter policy lists the untouched manifests that it breaks, and may do so without failing", async () => {
  const workflow = new Workflow({ ...base, "w.yaml": widget({ say: ["caught"] }) }, { "p.yaml": parrot() });
  expect((await workflow.run()).exit).toBe(1);
  expect(workflow.summary).toMatch(/Failed: 1 deny.*w\.yaml:8.*newly flagged.*caught/s);
  expect(await workflow.run({ "policy-impact": "report" })).toMatchObject({
    exit: 0,
    outputs: { "deny-count": "1" },
  });
  expect([workflow.summary, workflow.threads]).toEqual([
    expect.stringMatching(/Passed: 1 deny.*Nothing here fails/s),
    [],
  ]);
});

test("loosening the constraint that would block the change is a warning, and policies-from: base overrules it", async () => {
  const workflow = new Workflow(
    { "p.yaml": parrot() },
    { "p.yaml": parrot({ enforcementAction: "dryrun" }), "w.yaml": widget({ say: ["caught"] }) },
  );
  const { exit, summary } = await workflow.run();
  expect([exit, summary]).toEqual([
    0,
    expect.stringContaining("loosens the constraint parrot, which would have denied its own Widget shop/w"),
  ]);
  expect((await workflow.run({ "policies-from": "base" })).exit).toBe(1);
});

test("under pull_request_target the change is data, and the default branch's policies judge it", async () => {
  const workflow = new Workflow(
    { ...base, "web.yaml": pod("web") },
    {
      "web.yaml": pod("web", { image: "nginx" }),
      "new.yaml": configMap("new"),
      "old.yaml": null,
      "policy/need-owner.yaml": null,
      ".gatelint.yaml": "version: 1\nfailOn: never\n",
    },
  );
  const { exit, workspace } = await workflow.run({}, { event: "pull_request_target" });
  expect([exit, workflow.threads]).toEqual([1, ["new.yaml:6", "web.yaml:9"]]);
  expect(workspace.git("status", "--porcelain")).toBe("");
});

test("a checkout of the wrong commit does not pass for the change", async () => {
  const workflow = new Workflow({ ...base, "web.yaml": pod("web") }, { "web.yaml": pod("web", { image: "nginx" }) });
  expect(spots((await workflow.run({}, { workspace: workflow.checkOut("main") })).report)).toEqual([
    "web.yaml:9 trusted-images",
  ]);
});

describe("events without a pull request annotate", () => {
  const workflow = new Workflow(base, { "first.yaml": configMap("first") }).push({
    "second.yaml": configMap("second"),
  });
  const [main, first, second] = ["main", "change~", "change"].map((name) => workflow.origin.git("rev-parse", name));

  test.each([
    ["a push", "push", { before: first, after: second }, ["second"]],
    ["a new branch", "push", { before: ZEROS, after: second, created: true }, ["first", "second"]],
    ["a force push", "push", { before: "f".repeat(40), after: second, forced: true }, ["first", "second"]],
    ["a push after a commit that is gone", "push", { before: "f".repeat(40), after: second }, ["first", "second"]],
    [
      "a force push to the default branch",
      "push",
      { before: first, after: second, forced: true, repository: { default_branch: "change" } },
      ["first", "old", "second"],
    ],
    ["a merge group", "merge_group", { merge_group: { base_sha: main, head_sha: second } }, ["first", "second"]],
    ["a schedule", "schedule", {}, ["first", "old", "second"]],
    ["a manual run", "workflow_dispatch", {}, ["first", "old", "second"]],
  ])("%s", async (_name, event, payload, files) => {
    expect(await workflow.run({}, { event, payload })).toMatchObject({
      exit: 1,
      writes: [],
      annotations: files.map((name) => `error ${name}.yaml:6`),
    });
  });
});
