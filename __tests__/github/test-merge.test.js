// A pull request is what it brings to the target branch as that is now, whatever is checked out.
import { spawnSync } from "node:child_process";
import { mergedText } from "../../src/github/diff.ts";
import { policies } from "../support/cases.js";
import { picker } from "../support/cluster/generated.js";
import { Workflow } from "../support/github/workflow.js";
import { configMap } from "../support/manifests.js";
import { Repository } from "../support/repository.js";

const rules = policies("need-owner");
const RULE = "policy/need-owner.yaml";
const owned = (name) => configMap(name, { owner: "pay" });
const joined = (...texts) => texts.join("---\n");
const statuses = ({ findings }) => findings.map(({ resource, status }) => `${resource.name} ${status}`);

describe.each([
  ["the test merge", () => ({})],
  ["an archive of it", () => ({ checkout: { archive: true } })],
  ["the head commit", (workflow) => ({ branch: workflow.testMerge(), workspace: workflow.checkOut("change") })],
  ["the target branch, under pull_request_target", () => ({ event: "pull_request_target" })],
])("in a checkout of %s", (_name, settingOf) => {
  test.concurrent("a violation that the target branch added to the same file is not new", async () => {
    const text = joined(owned("a"), owned("b"), owned("c"));
    const workflow = new Workflow({ ...rules, "a.yaml": text }, { "a.yaml": text.replace(owned("b"), configMap("b")) });
    workflow.pushToMain({ "a.yaml": joined(configMap("theirs"), text) });
    const { report } = await workflow.run({}, settingOf(workflow));
    expect(statuses(report)).toEqual(["theirs existing", "b new"]);
    expect(workflow.threads).toEqual(["a.yaml:14"]);
  });

  test.concurrent("policies-from: base has the target branch's newest policy", async () => {
    const mild = rules[RULE].replace("spec:\n  match:", "spec:\n  enforcementAction: dryrun\n  match:");
    const workflow = new Workflow({ [RULE]: mild }, { "a.yaml": configMap("a"), [RULE]: `# A note.\n${mild}` });
    workflow.pushToMain(rules);
    expect((await workflow.run({ "policies-from": "base" }, settingOf(workflow))).exit).toBe(1);
  });

  test.concurrent("a policy that the target branch has added since judges the change", async () => {
    const workflow = new Workflow({ "b.yaml": owned("b") }, { "a.yaml": configMap("a") }).pushToMain(rules);
    expect(statuses((await workflow.run({}, settingOf(workflow))).report)).toEqual(["a new"]);
  });

  test.concurrent("an edit of a file that the target branch has moved is judged", async () => {
    const padding = "# padding\n".repeat(20);
    const workflow = new Workflow({ ...rules, "a.yaml": owned("a") + padding }, { "a.yaml": configMap("a") + padding });
    workflow.pushToMain({ "a.yaml": null, "apps/a.yaml": owned("a") + padding });
    expect(statuses((await workflow.run({}, settingOf(workflow))).report)).toEqual(["a new"]);
  });
});

describe("the test merge of an earlier push", () => {
  test("does not hide what the newest one brings", async () => {
    const workflow = new Workflow({ ...rules, "a.yaml": owned("a") }, { "a.yaml": `# A note.\n${owned("a")}` });
    const branch = workflow.testMerge();
    workflow.push({ "a.yaml": configMap("a") });
    expect([(await workflow.run({}, { branch })).exit, workflow.threads]).toEqual([1, ["a.yaml:6"]]);
  });

  test("does not keep what the newest one took back", async () => {
    const workflow = new Workflow({ ...rules, "b.yaml": owned("b") }, { [RULE]: null, "b.yaml": configMap("b") });
    const branch = workflow.testMerge();
    workflow.push({ ...rules, "a.yaml": configMap("a"), "b.yaml": owned("b") });
    expect(statuses((await workflow.run({}, { branch })).report)).toEqual(["a new"]);
  });
});

test("under pull_request_target, a change to another branch is compared with that, by the default branch's policies", async () => {
  const workflow = new Workflow({ "a.yaml": configMap("a") }, { "a.yaml": `# A note.\n${configMap("a")}` });
  const base = { ref: "release", sha: workflow.origin.git("rev-parse", "main") };
  workflow.pushToMain({ ...rules, "a.yaml": owned("a") });
  const payload = { pull_request: { number: 1, head: { sha: workflow.pull.head }, base } };
  expect(statuses((await workflow.run({}, { event: "pull_request_target", payload })).report)).toEqual(["a existing"]);
});

test("without a test merge, two edits of one file are joined as git joins them", () => {
  const pick = picker(1);
  const folder = new Repository();
  const common = Array.from({ length: 12 }, (_none, index) => `line ${index}`);
  const edited = (mark) =>
    common.flatMap((line) =>
      pick([[], [`${mark} ${line}`], [line, `after ${mark} ${line}`], ...Array(16).fill([line])]),
    );
  const outcomes = Array.from({ length: 200 }, () => {
    const end = pick(["\n", "\n", ""]);
    const [base, own, other] = [common, edited("own"), edited("other")].map((lines) =>
      Buffer.from(lines.join("\n") + end),
    );
    const args = ["merge-file", "-p", "own", "base", "other"];
    const { status, stdout } = spawnSync("git", args, { cwd: folder.write({ base, own, other }).directory });
    return { ours: mergedText(base, own, other)?.toString(), gits: status === 0 ? stdout.toString() : undefined };
  });
  // What git cannot join cannot be merged at all.
  const joined = outcomes.filter(({ ours, gits }) => ours !== undefined && gits !== undefined);
  expect(joined.length).toBeGreaterThan(50);
  expect(joined.filter(({ ours, gits }) => ours !== gits)).toEqual([]);
});
