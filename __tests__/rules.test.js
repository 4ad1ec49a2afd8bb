// The Suites of rules/ judge objects as written. These hold the rules to the same cases as a cluster would see them.
import fs from "node:fs";
import { parse } from "yaml";
import { object, pod } from "./support/manifests.js";
import { check, gatelint, projectFile } from "./support/process.js";
import { filesIn, Repository, scratch } from "./support/repository.js";

const policyOf = (files) => ({ "template.yaml": files["template.yaml"], "constraint.yaml": files["constraint.yaml"] });

test.concurrent.each(fs.readdirSync(projectFile("rules")))(
  "%s gives the same verdicts on completed objects",
  async (rule) => {
    const files = filesIn(projectFile(`rules/${rule}`));
    for (const { object: file, inventory = [], assertions } of parse(files["suite.yaml"]).tests.flatMap(
      ({ cases }) => cases,
    )) {
      const repository = new Repository({
        ...policyOf(files),
        ...Object.fromEntries([file, ...inventory].map((each) => [each, files[each]])),
      });
      const { findings, problems } = await check(repository, [file]);
      const isAllowed = assertions.every(({ violations }) => violations === "no" || violations === 0);
      // Samples with ephemeral containers stand for running Pods.
      const others = problems.filter(({ message }) => !message.includes("ephemeralContainers"));
      expect({ file, isAllowed: findings.length === 0, problems: others }).toEqual({ file, isAllowed, problems: [] });
    }
  },
);

test("allowed-annotations allows what the API server adds", async () => {
  const [labels, containers] = [{ app: "a" }, [{ name: "a", image: "a" }]];
  const spec = { selector: { matchLabels: labels }, template: { metadata: { labels }, spec: { containers } } };
  const files = policyOf(filesIn(projectFile("rules/allowed-annotations")));
  const { findings, summary } = await check(
    new Repository({ ...files, "a.yaml": object("apps/v1", "DaemonSet", "a", { spec }) }),
  );
  expect([findings, summary.resources]).toEqual([[], 1]);
});

test("the rules come compiled", async () => {
  const [repository, cache] = [new Repository({ "a.yaml": pod("a") }), scratch()];
  await gatelint(repository, ["init", "required-labels", "non-root"]);
  expect((await check(repository, ["--cache-dir", cache])).findings).not.toEqual([]);
  expect(Object.keys(filesIn(cache)).filter((file) => file.endsWith(".wasm"))).toEqual([]);
});
