// What a fix may stop, and the command that applies a run's fixes.
import { cautionFor } from "../../src/locate/caution.ts";
import { policies } from "../support/cases.js";
import { Workflow } from "../support/github/workflow.js";
import { check, gatelint } from "../support/process.js";
import { Repository } from "../support/repository.js";

const pod = (name) =>
  `apiVersion: v1\nkind: Pod\nmetadata:\n  name: ${name}\nspec:\n  containers:\n    - name: c\n      image: nginx\n      securityContext:\n        privileged: true\n`;
const RULES = policies("no-privileged");
const CAUTION = "This can stop the workload if it needs the privileges that this takes away.";

test.each([
  ["spec.hostNetwork", /node's network/],
  ["spec.hostPID", /namespace/],
  ["spec.containers.0.securityContext.capabilities.drop.0", /capability/],
  ["spec.containers.0.securityContext.readOnlyRootFilesystem", /root file system/],
  ["spec.containers.0.securityContext.allowPrivilegeEscalation", /privileges/],
  ["spec.securityContext.runAsNonRoot", /as root/],
  ["spec.containers.0.volumeMounts.0.readOnly", /storage/],
  ["spec.storageClassName", /storage/],
  ["spec.containers.0.ports.0.hostPort", /reached/],
  ["spec.type", /reached/],
  ["spec.forProvider.publiclyAccessible", /reached/],
  ["metadata.labels.storage", undefined],
  ["spec.template.metadata.labels.public", undefined],
  ["metadata.annotations.support", undefined],
  ["spec.containers.0.imagePullPolicy", undefined],
  ["spec.revisionHistoryLimit", undefined],
])("a change of %s has the caution %s", (field, caution) => {
  const path = field.split(".").map((step) => (/^\d$/.test(step) ? Number(step) : step));
  expect(cautionFor({ kind: "Thing" }, [{ path }])).toEqual(caution && expect.stringMatching(caution));
});

test("the caution is in the JSON, the terminal and the comment, and --fix ends with it", async () => {
  const workflow = new Workflow(RULES, { "web.yaml": pod("web") });
  const { report, workspace } = await workflow.run();
  expect(report.findings).toMatchObject([{ fix: { caution: CAUTION } }]);
  expect(workflow.pull.currentComments()[0].body).toContain(`**Caution:** ${CAUTION}`);
  expect((await gatelint(workspace, ["check"])).stdout).toContain(`  caution: ${CAUTION}`);
  expect((await gatelint(workspace, ["check", "--fix"])).stderr).toBe(
    `Fixed 1 finding.\n\nCaution: look at 1 applied fix before you commit.\n  web.yaml:10: Set privileged to false. ${CAUTION}\n`,
  );
});

test.each([
  [["--base", "main"], "--base main"],
  [["new one.yaml", "--no-workload-pods"], "'new one.yaml' --no-workload-pods"],
  [["--exclude", "old*", "--format", "text"], "--exclude 'old*'"],
])("the command that %j recommends fixes its findings and no others", async (args, words) => {
  const repository = new Repository()
    .commit({ ...RULES, "old.yaml": pod("old") })
    .branch()
    .commit({ "new one.yaml": pod("web") });
  expect((await gatelint(repository, ["check", ...args])).stdout).toContain(
    `gatelint check ${words} --fix can fix 1 finding.`,
  );
  await gatelint(repository, ["check", ...words.match(/(?<=')[^' ][^']*(?=')|--?\S+|main/g), "--fix"]);
  expect((await check(repository)).findings).toMatchObject([{ file: "old.yaml" }]);
});

test("the Action's command names the target branch", async () => {
  const workflow = new Workflow(RULES, { "web.yaml": pod("web") });
  const base = { sha: workflow.origin.git("rev-parse", "main"), ref: "main" };
  await workflow.run(
    { "only-new": "true" },
    { payload: { pull_request: { number: 1, head: { sha: workflow.pull.head }, base } } },
  );
  expect(workflow.summary).toContain("`gatelint check --base origin/main --only-new --fix` fixes it.");
});

test("a web address in a template's description is a link that shows itself", async () => {
  const description = "See https://example.com/a_b#c. Or [this](https://example.org/d), @team and [x](javascript:a).";
  const [[file, text]] = Object.entries(RULES);
  const described = text.replace(
    "metadata:\n",
    `metadata:\n  annotations: {description: ${JSON.stringify(description)}}\n`,
  );
  const workflow = new Workflow({ [file]: described }, { "web.yaml": pod("web") });
  await workflow.run();
  expect(workflow.pull.currentComments()[0].body).toContain(
    "> See <https://example.com/a_b#c>. Or this (<https://example.org/d>), @\u200bteam and \\[x\\](javascript:a).",
  );
});
