import { policies } from "../support/cases.js";
import { Workflow } from "../support/github/workflow.js";
import { configMap, policy, yamlOf } from "../support/manifests.js";
import { gatelint } from "../support/process.js";
import { Repository } from "../support/repository.js";

const OWNER = "../policy/need-owner.yaml";
const suite = (...tests) => yamlOf({ apiVersion: "test.gatekeeper.sh/v1alpha1", kind: "Suite", tests });
const owner = (...cases) => ({ name: "owner", template: OWNER, constraint: OWNER, cases });
const expecting = (name, object, violations, message) => ({ name, object, assertions: [{ violations, message }] });
const files = {
  ...policies("need-owner"),
  "tests/bad.yaml": configMap("bad"),
  "tests/good.yaml": configMap("good", { owner: "pay" }),
};
const verify = (more, ...args) => gatelint(new Repository({ ...files, ...more }), ["verify", ...args]);

const MIXED = suite(
  owner(
    expecting("good", "good.yaml", "no"),
    expecting("bad", "bad.yaml", 1, "add l.*owner"),
    expecting("wrong", "bad.yaml", false),
    { name: "later", skip: true },
  ),
);

test("a failed assertion is shown on its line, the count comes last, and the exit code is 1", async () => {
  expect(await verify({ "tests/suite.yaml": MIXED }, "./...")).toMatchObject({
    exit: 1,
    stdout:
      'FAIL tests/suite.yaml:20 owner//wrong\n  got 1 violation but want none\n  - add labels {"owner"}\n2 passed, 1 failed, 1 skipped\n',
  });
});

test.each([
  [["tests", "--run", "//^(good|bad)$"], 0, "2 passed, 0 failed, 2 skipped"],
  [["tests/suite.yaml", "--run", "good"], 0, "1 passed, 0 failed, 3 skipped"],
  [["tests", "--run", "nothing"], 2, "matches no case"],
  [["."], 2, "No Suite was found"],
])("verify %j", async (args, exit, text) => {
  expect(await verify({ "tests/suite.yaml": MIXED }, ...args)).toMatchObject({
    exit,
    stdout: expect.stringContaining(text),
  });
});

test("objects are taken as gator takes them, and an AdmissionReview as it is", async () => {
  const object = { apiVersion: "v1", kind: "Pod", metadata: { name: "a" } };
  const cases = [
    expecting("bare", "bare.yaml", 1, '^\\["", "none"\\]$'),
    expecting("review", "review.yaml", 1, '^\\["DELETE", "none"\\]$'),
  ];
  const { stdout } = await verify(
    {
      "tests/p.yaml": policy(
        "Say",
        'violation contains {"msg": sprintf("%v", [[input.review.operation, object.get(input.review.object.metadata, "namespace", "none")]])}',
      ),
      "tests/bare.yaml": yamlOf(object),
      "tests/review.yaml": yamlOf({
        apiVersion: "admission.k8s.io/v1",
        kind: "AdmissionReview",
        request: { operation: "DELETE", oldObject: object },
      }),
      "tests/suite.yaml": suite({ name: "say", template: "p.yaml", constraint: "p.yaml", cases }),
    },
    "tests",
  );
  expect(stdout).toBe("2 passed, 0 failed\n");
});

test("a missing file fails its case and no other", async () => {
  const { stdout } = await verify(
    { "tests/suite.yaml": suite(owner(expecting("lost", "lost.yaml", "no"), expecting("good", "good.yaml", "no"))) },
    "tests",
  );
  expect(stdout).toMatch(/tests\/lost.yaml does not exist.*\n1 passed, 1 failed\n$/);
});

test("the Action runs Suites and comments on the line of the failure", async () => {
  const workflow = new Workflow(files, { "tests/suite.yaml": MIXED });
  expect([(await workflow.run({ suites: "tests/..." })).exit, workflow.threads]).toEqual([1, ["tests/suite.yaml:20"]]);
  expect(workflow.pull.comments[0].body).toContain("got 1 violation but want none");
});
