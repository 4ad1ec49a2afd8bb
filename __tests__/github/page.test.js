import fs from "node:fs";
import MarkdownIt from "markdown-it";
import { policies } from "../support/cases.js";
import { Workflow } from "../support/github/workflow.js";
import { configMap, parrot, policy, widget } from "../support/manifests.js";
import { projectFile } from "../support/process.js";

const padding = "# padding\n".repeat(12);
const times = (count, make) => Array.from({ length: count }, (_none, index) => make(index));
const unfolded = (body) => new MarkdownIt({ html: true }).render(body).replace(/<\/summary>.*?<\/details>/gs, "");
const twice = (kind, options) =>
  policy(
    kind,
    `violation contains {"msg": concat(" ", ["${kind}", n])} if { some n in ["one", "two"]; not input.review.object.spec[n] }`,
    options,
  );

describe("several violations on a line", () => {
  const base = { "p.yaml": twice("Left"), "q.yaml": twice("Right", { enforcementAction: "warn" }) };
  const messagesIn = ({ pull }) => pull.comments.map(({ body }) => body.match(/(Left|Right) (one|two)/g).join());

  test("share a comment if they are of one constraint, which follows as they are fixed", async () => {
    const workflow = new Workflow(base, { "w.yaml": widget({ size: 1 }) });
    await workflow.run();
    expect([workflow.threads, messagesIn(workflow)]).toEqual([
      ["w.yaml:6", "w.yaml:6"],
      ["Left one,Left two", "Right one,Right two"],
    ]);
    expect((await workflow.run()).writes).toEqual([]);

    const { writes } = await workflow.push({ "w.yaml": widget({ size: 1, one: true }) }).run();
    expect([messagesIn(workflow), writes.filter((name) => !name.startsWith("PATCH"))]).toEqual([
      ["Left two", "Right two"],
      [],
    ]);
  });

  test("all share one with comment-per: line", async () => {
    const workflow = new Workflow(base, { "w.yaml": widget({ size: 1 }) });
    await workflow.run({ "comment-per": "line" });
    expect(messagesIn(workflow)).toEqual(["Left one,Left two,Right one,Right two"]);
    expect((await workflow.run({ "comment-per": "line" })).writes).toEqual([]);
  });

  test("keep the comments that the first release posted for each, until they are fixed", async () => {
    const workflow = new Workflow(base, { "w.yaml": widget({ size: 1 }) });
    const stored = JSON.parse(fs.readFileSync(projectFile("__tests__/stored/page-v1.json"), "utf8"));
    const ids = stored.comments.map((comment) => workflow.pull.addComment(comment).id);
    workflow.pull.reviews.push({ body: stored.review });
    workflow.pull.addIssueComment(stored.list);
    await workflow.run();
    expect(messagesIn(workflow)).toEqual(["Left one", "Left two", "Right one,Right two"]);
    expect(workflow.pull.comments.map(({ id }) => id)).toEqual(ids);
    expect([workflow.summary, workflow.pull.reviews]).toEqual([
      expect.stringContaining("Failed: 2 deny, 2 warn"),
      [{ body: expect.not.stringMatching(/\d/) }],
    ]);

    await workflow.push({ "w.yaml": widget({ size: 1, one: true, two: true }) }).run();
    expect([workflow.threads, workflow.summary]).toEqual([[], expect.stringContaining("Passed")]);
  });
});

test("an old violation outside the diff is in the summary alone, still fails, and only-new is named", async () => {
  const old = configMap("a") + padding;
  const workflow = new Workflow({ ...policies("need-owner"), "a.yaml": old }, { "a.yaml": `${old}data: {}\n` });
  const { exit, annotations } = await workflow.run();
  expect([exit, annotations, workflow.threads]).toEqual([1, [], []]);
  expect(workflow.summary).toMatch(/1 violation that the changed files had before fails.*`only-new: true`.*a\.yaml:6/s);
  expect(unfolded(workflow.summary)).not.toContain("a.yaml:6");
});

test("the cap is shared out: denies, then new ones, a file at a time", async () => {
  const many = (name, count, text = "no") =>
    times(count, (index) => widget({ say: [text] }, `${name}${index}`)).join("---\n");
  const base = {
    "p.yaml": parrot(),
    "q.yaml": policy("Mild", 'violation contains {"msg": "mild"} if input.review.object.spec.mild', {
      enforcementAction: "warn",
    }),
    "0-old.yaml": many("old", 1),
  };
  const change = {
    ...Object.fromEntries(times(12, (index) => [`f${10 + index}.yaml`, many(`f${index}-`, 10)])),
    "0-mild.yaml": widget({ mild: true }),
    "0-old.yaml": `${many("old", 1)}  touched: true\n`,
  };
  const workflow = new Workflow(base, change);
  await workflow.run({ "max-comments": 14 });
  expect(workflow.threads).toEqual(
    [...times(12, (index) => `f${10 + index}.yaml:8`), "f10.yaml:17", "f11.yaml:17"].sort(),
  );

  const [verdict, advice] = workflow.summary.split("\n\n");
  expect([verdict, advice]).toEqual([
    "### ⛔ gatelint · Failed: 121 deny, 1 warn",
    expect.stringMatching(/^\*\*To pass, fix 120 violations/),
  ]);
  expect(unfolded(workflow.summary)).not.toContain("<li>");
  expect(unfolded(workflow.summary).match(/<summary>/g)).toHaveLength(10);
  expect(workflow.summary.match(/^- /gm)).toHaveLength(122);
});

test("the summary has the verdict, the new findings, the problems and what was not checked, in that order", async () => {
  const workflow = new Workflow(
    {
      ...policies("need-owner", "need-limits"),
      ".gatelint.yaml": "version: 1\nskip: [{constraint: need-limits, reason: soon}]\n",
    },
    { "apps/a.yaml": configMap("a"), "b.txt": configMap("b") },
  );
  await workflow.run();
  expect(workflow.summary).toMatch(
    /^### ⛔.*To pass.*New in this change.*`apps\/a\.yaml`.*add labels.*Problems.*b\.txt.*Not checked.*need-limits.*soon/s,
  );
});
