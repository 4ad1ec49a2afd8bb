import { policies } from "../support/cases.js";
import { Refusal } from "../support/github/pull-request.js";
import { Workflow } from "../support/github/workflow.js";
import { configMap } from "../support/manifests.js";

const owned = (name, owner = "pay") => configMap(name, { owner });
const statuses = ({ findings }) => findings.map(({ file, status }) => `${file} ${status}`);

function eventsOf(workflow) {
  const [before, after] = ["change~", "change"].map((name) => workflow.origin.git("rev-parse", name));
  return {
    pull_request: { event: "pull_request" },
    pull_request_target: { event: "pull_request_target" },
    push: { event: "push", payload: { before, after } },
    "a new branch": { event: "push", payload: { before: "0".repeat(40), after } },
    merge_group: { event: "merge_group", payload: { merge_group: { base_sha: before, head_sha: after } } },
  };
}

describe("a change to 1,000 manifests, in a checkout of one commit", () => {
  const names = Array.from({ length: 998 }, (_none, index) => `apps/${index}.yaml`);
  const all = (owner) => Object.fromEntries(names.map((file, index) => [file, owned(`c${index}`, owner)]));
  const workflow = new Workflow(
    { ...policies("need-owner"), ...all("pay"), "y.yaml": configMap("y"), "z.yaml": owned("z") },
    { ...all("shop"), "y.yaml": `${configMap("y")}# touched\n`, "z.yaml": configMap("z") },
  );
  // GitHub gives no patches for a diff of this size.
  for (const file of [...names, "y.yaml", "z.yaml"]) workflow.pull.withoutPatch.add(file);

  test.each([
    ["push", 5],
    ["merge_group", 5],
    ["pull_request", 12],
    ["pull_request_target", 12],
  ])("takes %s %i requests", async (name, requests) => {
    Object.assign(workflow.pull, { comments: [], issueComments: [] });
    const { report } = await workflow.run({}, eventsOf(workflow)[name]);
    expect([report.summary.resources, statuses(report)]).toEqual([1000, ["y.yaml existing", "z.yaml new"]]);
    expect(workflow.github.requests).toHaveLength(requests);
  });
});

describe("when the diff takes GitHub too long, the trees tell the change", () => {
  const tooLong = (status) => () => {
    const errors = [{ resource: "PullRequest", field: "diff", code: "not_available" }];
    throw new Refusal(status, "Server Error: Sorry, this diff is taking too long to generate.", { errors });
  };
  const started = () => {
    const old = { "apps/deep/a.yaml": owned("a"), "apps/old.yaml": configMap("old"), "theirs.yaml": configMap("t") };
    const workflow = new Workflow({ ...policies("need-owner"), ...old }, { "apps/deep/a.yaml": configMap("a") });
    workflow.pushToMain({ "theirs.yaml": `${configMap("t")}# not of this change\n` });
    workflow.github.intercept(/GET .*files/, tooLong(422));
    workflow.github.intercept(/compare/, tooLong(500), Infinity);
    return workflow;
  };

  test.each(["pull_request", "pull_request_target", "push", "a new branch", "merge_group"])("on %s", async (name) => {
    const workflow = started();
    const { exit, report } = await workflow.run({}, eventsOf(workflow)[name]);
    expect([exit, statuses(report)]).toEqual([1, ["apps/deep/a.yaml new"]]);
    expect(workflow.github.requests.filter((request) => request.includes("compare")).length).toBeLessThan(2);
  });

  test("also where they are too large for one reply", async () => {
    const workflow = started();
    workflow.pull.mostTreeEntries = 4;
    await workflow.run();
    expect(workflow.threads).toEqual(["apps/deep/a.yaml"]);
  });
});

describe("SARIF", () => {
  const workflow = new Workflow(
    { ...policies("need-owner"), "old.yaml": configMap("old") },
    { "a.yaml": configMap("a") },
  );
  const sarif = { format: "sarif", output: "out.sarif" };
  const filesIn = ({ workspace }) =>
    JSON.parse(workspace.read("out.sarif")).runs[0].results.map(
      (each) => each.locations[0].physicalLocation.artifactLocation.uri,
    );

  test("of a push has everything with all-files, and warns without", async () => {
    const whole = await workflow.run({ ...sarif, "all-files": true }, eventsOf(workflow).push);
    const partial = await workflow.run(sarif, eventsOf(workflow).push);
    expect([filesIn(whole), filesIn(partial)]).toEqual([["a.yaml", "old.yaml"], ["a.yaml"]]);
    expect([whole, partial].map(({ log }) => log.includes("would close every other alert"))).toEqual([false, true]);
  });

  test("with all-files is still by the base's policies under pull_request_target", async () => {
    workflow.push({ "policy/need-owner.yaml": null });
    const run = await workflow.run({ ...sarif, "all-files": true }, { event: "pull_request_target" });
    expect(filesIn(run)).toEqual(["a.yaml", "old.yaml"]);
  });
});
