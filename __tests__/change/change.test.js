import { policies } from "../support/cases.js";
import { configMap, policy, yamlOf } from "../support/manifests.js";
import { check } from "../support/process.js";
import { Repository } from "../support/repository.js";

const changed = (base, head, ...args) =>
  check(new Repository().commit(base).branch().commit(head), ["--base", "main", ...args]);
const statuses = ({ findings }) =>
  findings.map(({ file, resource, status, untouched }) => `${file} ${resource.name} ${status}${untouched ? "!" : ""}`);
const owner = policies("need-owner");
const both = `${configMap("a")}---\n${configMap("b")}`;

test.concurrent.each([
  [
    "an object that moves to another file",
    { "a.yaml": configMap("a"), "b.yaml": configMap("b") },
    ["a.yaml a existing", "b.yaml b existing"],
  ],
  [
    "a copy in another file",
    { "a.yaml": `# edited\n${both}`, "0.yaml": configMap("b") },
    ["0.yaml b new", "a.yaml a existing", "a.yaml b existing"],
  ],
  ["a renamed object", { "a.yaml": both.replace("name: b", "name: c") }, ["a.yaml a existing", "a.yaml c new"]],
  ["an object in another namespace", { "a.yaml": configMap("a").replace("shop", "blog") }, ["a.yaml a new"]],
  ["a deleted file", { "a.yaml": null }, []],
])("%s is told from the base's", async (_title, head, expected) => {
  expect(statuses(await changed({ ...owner, "a.yaml": both }, head))).toEqual(expected);
});

test("a warning that becomes a denial is new, also on objects that the change does not touch", async () => {
  const refuse = (enforcementAction) => policy("Refuse", 'violation contains {"msg": "no"}', { enforcementAction });
  const report = await changed({ "p.yaml": refuse("warn"), "a.yaml": configMap("a") }, { "p.yaml": refuse("deny") });
  expect(statuses(report)).toEqual(["a.yaml a new!"]);
});

test("a policy change reports only what it newly flags, and an untouched broken file is the base's problem", async () => {
  const base = { ...owner, "a.yaml": configMap("a"), "bad.yaml": "apiVersion: v1\nkind: [\n" };
  expect(await changed(base, policies("need-limits"))).toMatchObject({
    exit: 0,
    findings: [],
    problems: [],
    baseProblems: [{ file: "bad.yaml" }],
    summary: { resources: 1 },
  });
});

test("a change of the configuration that enforces more counts as a policy change", async () => {
  const skipping = yamlOf({ version: 1, skip: [{ constraint: "need-owner", reason: "Not yet." }] });
  const base = { ...owner, ".gatelint.yaml": skipping, "a.yaml": configMap("a") };
  expect(statuses(await changed(base, { ".gatelint.yaml": "version: 1\n" }))).toEqual(["a.yaml a new!"]);
});

test("the objects of a file that the change breaks are not taken for deleted", async () => {
  const keep = policy("Keep", 'violation contains {"msg": "keep it"} if input.review.operation == "DELETE"');
  const base = { "p.yaml": keep, "a.yaml": configMap("a") };
  expect(await changed(base, { "a.yaml": "apiVersion: v1\nkind: [\n" }, "--review-deletes")).toMatchObject({
    exit: 2,
    findings: [],
  });
});
