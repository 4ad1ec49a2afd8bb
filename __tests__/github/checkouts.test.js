import fs from "node:fs";
import { policies } from "../support/cases.js";
import { Refusal } from "../support/github/pull-request.js";
import { Workflow } from "../support/github/workflow.js";
import { configMap } from "../support/manifests.js";
import { spots } from "../support/process.js";
import { Repository } from "../support/repository.js";

const owned = (name) => configMap(name, { owner: "pay" });
const base = { ...policies("need-owner"), "apps/a.yaml": owned("a"), "apps/old.yaml": configMap("old") };
const violating = (more) => new Workflow(base, { "apps/a.yaml": configMap("a"), ...more });
const statuses = ({ findings }) => findings.map(({ file, status }) => `${file} ${status}`);
// git's own switch for taking a repository to be someone else's.
const CONTAINER = { GIT_TEST_ASSUME_DIFFERENT_OWNER: "1" };

test.each([
  ["in a subfolder", {}, { checkout: { path: "src/app" } }],
  ["in a subfolder that working-directory names", { "working-directory": "app" }, { checkout: { path: "app" } }],
  ["in a subfolder that paths spells out", { paths: "app/apps" }, { checkout: { path: "app" } }],
  ["without .git", {}, { checkout: { archive: true } }],
  ["without .git, in a subfolder", {}, { checkout: { path: "app", archive: true } }],
  ["without .git, in a named subfolder", { "working-directory": "app" }, { checkout: { path: "app", archive: true } }],
  ["in a job container", {}, { env: CONTAINER }],
  ["in a subfolder, in a job container", {}, { checkout: { path: "app" }, env: CONTAINER }],
  ["that is sparse and lacks the policies", {}, { checkout: { sparse: ["apps"] } }],
  ["that is sparse and lacks the change", {}, { checkout: { sparse: ["policy"] } }],
  ["that is sparse, under pull_request_target", {}, { checkout: { sparse: ["apps"] }, event: "pull_request_target" }],
])("a checkout %s gives the same page", async (_name, inputs, setting) => {
  const workflow = violating();
  const { exit, report } = await workflow.run(inputs, setting);
  expect([exit, workflow.threads, statuses(report), report.problems]).toEqual([
    1,
    ["apps/a.yaml:6"],
    ["apps/a.yaml new"],
    [],
  ]);
  expect(workflow.pull.comments[0].body).toContain(`/blob/${workflow.pull.head}/policy/need-owner.yaml#L`);
});

test("an output file is written where the workflow looks for it, with the repository's paths", async () => {
  const { workspace } = await violating().run({ format: "sarif", output: "out.sarif" }, { checkout: { path: "app" } });
  expect(workspace.read("out.sarif")).toContain('"uri": "apps/a.yaml"');
});

test("without a checkout the check fails and says why", async () => {
  const workflow = violating();
  expect((await workflow.run({}, { workspace: new Repository({ "other.txt": "" }) })).exit).toBe(2);
  expect(workflow.summary).toContain("The workspace has no checkout of this repository");
});

test("beside a second checkout, which may hold the policies, the step asks for them to be named", async () => {
  const workflow = new Workflow({ "README.md": "" }, { "a.yaml": configMap("a") });
  const workspace = workflow.checkOut(workflow.testMerge(), { path: "app" });
  new Repository({}, workspace.path("shared")).write(policies("need-owner")).commit();
  expect((await workflow.run({}, { workspace, branch: "merge" })).exit).toBe(2);
  expect(workflow.summary).toContain("checked out in app, but the step runs in .");
  expect((await workflow.run({ policies: "shared" }, { workspace, branch: "merge" })).exit).toBe(1);
  expect(workflow.threads).toEqual(["a.yaml:6"]);
});

test("an archive of another commit does not pass for the change", async () => {
  const workflow = violating();
  await workflow.run({}, { workspace: workflow.checkOut("main", { archive: true }) });
  expect(workflow.threads).toEqual(["apps/a.yaml:6"]);
});

test("what an archive leaves out comes from the API", async () => {
  const workflow = violating({ "README.md": "" });
  const workspace = workflow.checkOut(workflow.testMerge(), { archive: true });
  fs.rmSync(workspace.path("policy"), { recursive: true });
  expect((await workflow.run({}, { workspace, branch: "merge" })).exit).toBe(1);
});

test.each([
  ["a job container", {}, CONTAINER],
  ["an archive", { archive: true }, {}],
])(
  "under pull_request_target, the change's own policies in %s are not taken for the base's",
  async (_name, checkout, env) => {
    const loosened = base["policy/need-owner.yaml"].replace(/owner(?=\])/, "tier");
    const workflow = violating({ "policy/need-owner.yaml": loosened, ".gatelint.yaml": "version: 1\nfailOn: never\n" });
    const workspace = workflow.checkOut("change", checkout);
    expect((await workflow.run({}, { event: "pull_request_target", workspace, env })).exit).toBe(1);
    expect(workflow.threads).toEqual(["apps/a.yaml:6"]);
  },
);

test("a blob:none clone that cannot reach its remote gets the base's files from the API", async () => {
  const workflow = violating({ "apps/old.yaml": `${configMap("old")}# touched\n` });
  for (const file of ["apps/a.yaml", "apps/old.yaml"]) workflow.pull.withoutPatch.add(file);
  const { report } = await workflow.run({}, { checkout: { filter: "blob:none", history: true } });
  expect(statuses(report)).toEqual(["apps/a.yaml new", "apps/old.yaml existing"]);
});

test("a sparse checkout is completed for a run with no change too, or is an error", async () => {
  const workflow = violating();
  const run = () => workflow.run({}, { event: "schedule", checkout: { sparse: ["apps"] } });
  expect((await run()).annotations).toEqual(["error apps/a.yaml:6", "error apps/old.yaml:6"]);
  workflow.github.intercept(/blobs/, () => Promise.reject(new Refusal(404, "Not Found")));
  expect(await run()).toMatchObject({ exit: 2, summary: expect.stringContaining("files that the checkout lacks") });
});

test("a renamed file in which GitHub counts no changes is compared by its hash", async () => {
  const padding = "# padding\n".repeat(20);
  const workflow = new Workflow(
    { ...base, "apps/a.yaml": owned("a") + padding },
    { "apps/a.yaml": null, "apps/b.yaml": configMap("a") + padding },
  );
  workflow.pull.uncounted.add("apps/b.yaml");
  expect(workflow.pull.files()).toMatchObject([{ status: "renamed", changes: 0 }]);
  expect(spots((await workflow.run({ "only-new": true })).report)).toEqual(["apps/b.yaml:6 need-owner"]);
});
