import { policies } from "../support/cases.js";
import { Workflow } from "../support/github/workflow.js";
import { configMap, parrot, pod, widget } from "../support/manifests.js";

const base = policies("need-owner", "need-limits", "no-privileged");
const limited = { resources: { limits: { memory: "1Gi" } } };
const padding = Array.from({ length: 12 }, (_none, index) => `# line ${index}\n`).join("");

test("one review has a comment for each violation, and a deny fails the check", async () => {
  const workflow = new Workflow(
    { ...base, "old.yaml": configMap("old") },
    { "a.yaml": configMap("a"), "web.yaml": pod("web") },
  );
  const { exit, outputs, summary, annotations } = await workflow.run();

  expect(workflow.pull.reviews).toEqual([
    { event: "COMMENT", body: expect.not.stringMatching(/\d/), commit_id: workflow.pull.head },
  ]);
  expect(workflow.threads).toEqual(["a.yaml:6", "web.yaml:8"]);
  const [{ body }] = workflow.pull.comments;
  expect(body).toContain("⛔ **deny** · `need-owner` · `ConfigMap shop/a`");
  expect(body).toContain('add labels {"owner"}');
  expect(body).toContain(
    `(https://github.example/example/platform/blob/${workflow.pull.head}/policy/need-owner.yaml#L29)`,
  );
  expect(exit).toBe(1);
  expect(outputs).toMatchObject({
    result: "failed",
    "deny-count": "1",
    "warn-count": "1",
    "dryrun-count": "0",
    "problem-count": "0",
  });
  expect(summary).toContain("**Failed: 1 deny, 1 warn.** Checked 2 objects in 2 files against 3 constraints.");
  expect(annotations).toEqual([]);

  expect(await workflow.run()).toMatchObject({ exit: 1, writes: [] });
});

test("a warn comments with the template's description and passes, unless fail-on says otherwise", async () => {
  const workflow = new Workflow(
    { "p.yaml": parrot({ enforcementAction: "warn", description: "Says things." }) },
    { "w.yaml": widget({ say: ["hi"] }) },
  );
  expect((await workflow.run()).exit).toBe(0);
  expect(workflow.pull.comments[0].body).toContain("> Says things.");
  expect((await workflow.run({ "fail-on": "warn" })).exit).toBe(1);
});

test("a dryrun is in the summary and nowhere else", async () => {
  const workflow = new Workflow(
    { "p.yaml": parrot({ enforcementAction: "dryrun" }) },
    { "w.yaml": widget({ say: ["only a trial"] }) },
  );
  expect(await workflow.run()).toMatchObject({
    exit: 0,
    writes: [],
    annotations: [],
    summary: expect.stringContaining("only a trial"),
  });
});

test("a clean change posts nothing, and still has a summary", async () => {
  const workflow = new Workflow(base, { "a.yaml": configMap("a", { owner: "pay" }) });
  expect(await workflow.run()).toMatchObject({
    exit: 0,
    writes: [],
    summary: expect.stringContaining("Passed: no violations"),
  });
});

const withLabel = (key) => `${configMap("a")}${padding}    ${key}: pay\n`;

test("a new violation outside the hunks gets a comment on the hunk that brings it", async () => {
  const workflow = new Workflow({ ...base, "a.yaml": withLabel("owner") }, { "a.yaml": withLabel("team") });
  await workflow.run();
  expect(workflow.threads).toEqual(["a.yaml:20"]);
  expect(workflow.pull.comments[0].body).toContain("It shows on line 6.");
});

test("one that no hunk of its file brings gets a comment on the file, with a permalink", async () => {
  const workflow = new Workflow(
    { ...policies("no-privileged"), "a.yaml": withLabel("squad") },
    { ...base, "a.yaml": withLabel("team"), "b.yaml": configMap("b") },
  );
  await workflow.run();
  expect(workflow.threads).toEqual(["a.yaml", "b.yaml:6"]);
  expect(workflow.pull.comments[1].body).toContain(`/blob/${workflow.pull.head}/a.yaml#L6`);
  expect((await workflow.run()).writes).toEqual([]);
});

test("with a read-only token the findings become annotations and the verdict is the same", async () => {
  const workflow = new Workflow(base, { "a.yaml": configMap("a"), "web.yaml": pod("web") });
  workflow.github.permissions.pullRequests = "read";
  const { exit, annotations, summary } = await workflow.run();
  expect([exit, annotations]).toEqual([1, ["error a.yaml:6", "warning web.yaml:8"]]);
  expect(summary).toContain("pull-requests: write");
});

test("inputs switch comments and annotations off", async () => {
  const workflow = new Workflow(base, { "a.yaml": configMap("a") });
  expect(await workflow.run({ comments: false })).toMatchObject({
    exit: 1,
    writes: [],
    annotations: ["error a.yaml:6"],
  });
  expect(await workflow.run({ comments: false, annotations: false })).toMatchObject({
    exit: 1,
    writes: [],
    annotations: [],
  });
});

test("only the page of changed files that has a finding is read, and paths and exclude narrow them", async () => {
  const notes = Object.fromEntries(Array.from({ length: 230 }, (_none, index) => [`notes/${index}.md`, `${index}\n`]));
  const manifests = { "z/a.yaml": configMap("a"), "z/old/b.yaml": configMap("b"), "y/c.yaml": configMap("c") };
  const workflow = new Workflow(base, { ...notes, ...manifests });
  await workflow.run({ paths: "z/**/*.{yaml,yml}\nx/**", exclude: "**/old" });
  expect(workflow.threads).toEqual(["z/a.yaml:6"]);
  expect(workflow.github.requests.filter((name) => name.endsWith("/files"))).toHaveLength(1);
});

test("in a working directory, comments have the repository's paths", async () => {
  const workflow = new Workflow(
    { "deploy/p.yaml": base["policy/need-owner.yaml"] },
    { "deploy/a b.yaml": configMap("a"), "other.yaml": configMap("b") },
  );
  const { report } = await workflow.run({ "working-directory": "deploy" });
  expect([report.findings[0].file, workflow.threads]).toEqual(["a b.yaml", ["deploy/a b.yaml:6"]]);
});

test("a broken manifest is an error with a comment on its line, and the rest is still reviewed", async () => {
  const workflow = new Workflow(base, {
    "a.yaml": configMap("a"),
    "bad.yaml": "apiVersion: v1\nkind: Pod\nmetadata: {a: b\n",
  });
  const { exit, outputs, annotations } = await workflow.run();
  expect([exit, outputs.result, workflow.threads]).toEqual([2, "error", ["a.yaml:6", "bad.yaml:3"]]);
  expect([annotations, workflow.pull.comments[0].body]).toEqual([
    [],
    expect.stringMatching(/^❗ \*\*error\*\* · .*YAML/),
  ]);
  expect(workflow.summary).toMatch(
    /^### ❗ gatelint · Not fully checked.*repair 1 problem.*#### Problems.*bad\.yaml:3/s,
  );
  expect((await workflow.run()).writes).toEqual([]);
  expect((await workflow.run({ comments: false })).annotations).toContain("error bad.yaml:3");

  await workflow.push({ "bad.yaml": configMap("b", { owner: "pay" }) }).run();
  expect(workflow.threads).toEqual(["a.yaml:6"]);
});

test("a wrong input is named, in the log and in the summary", async () => {
  const { exit, log, summary } = await new Workflow(base, {}).run({ "fail-on": "always" });
  expect(exit).toBe(2);
  for (const text of [log, summary])
    expect(text).toContain('fail-on is "always", which is not allowed. Use "deny", "warn" or "never".');
});

test("a fix is a suggestion on the lines that it replaces", async () => {
  const workflow = new Workflow(base, {
    "web.yaml": pod("web", { securityContext: { privileged: true }, ...limited }).replace("true", "yes # debugging"),
  });
  await workflow.run();
  expect(workflow.threads).toEqual(["web.yaml:11"]);
  expect(workflow.pull.comments[0].body).toContain("```suggestion\n        privileged: false # debugging\n```");
});

test("the report can be written in another format", async () => {
  const { workspace } = await new Workflow(base, { "a.yaml": configMap("a") }).run({
    format: "sarif",
    output: "out/gatelint.sarif",
  });
  expect(JSON.parse(workspace.read("out/gatelint.sarif")).runs[0].results).toHaveLength(1);
});
