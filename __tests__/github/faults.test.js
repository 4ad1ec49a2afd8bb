import { policies } from "../support/cases.js";
import { Refusal } from "../support/github/pull-request.js";
import { TOKEN } from "../support/github/server.js";
import { BROKEN_OFF } from "../support/github/server.js";
import { Workflow } from "../support/github/workflow.js";
import { configMap, parrot, widget } from "../support/manifests.js";

const base = policies("need-owner");
const BOTH = ["a.yaml:6", "b.yaml:6"];
const twoViolations = (options) => new Workflow(base, { "a.yaml": configMap("a"), "b.yaml": configMap("b") }, options);

const refuse = (status, message, extra) => () => {
  throw new Refusal(status, message, extra);
};
const storeThenFail = async (proceed) => {
  await proceed();
  throw new Refusal(502, "Bad Gateway");
};
const primaryLimit = (seconds) => () => {
  const headers = {
    "x-ratelimit-remaining": "0",
    "x-ratelimit-reset": String(Math.floor(Date.now() / 1000) + seconds),
  };
  throw new Refusal(403, "API rate limit exceeded", { headers });
};

test.each([
  [
    "a 422 on the review",
    /POST .*reviews/,
    refuse(422, "Unprocessable Entity", { errors: ["Line could not be resolved"] }),
  ],
  ["a 502 after the review was stored", /POST .*reviews/, storeThenFail],
  ["a 502 before it was", /POST .*reviews/, refuse(502, "Bad Gateway")],
  [
    "a secondary rate limit",
    /POST .*reviews/,
    refuse(403, "You have exceeded a secondary rate limit", { headers: { "retry-after": "1" } }),
  ],
  ["a primary rate limit that soon ends", /GET .*files/, primaryLimit(1)],
  ["a 503 on the list of files", /GET .*files/, refuse(503, "Unavailable")],
])("after %s every finding has one comment", async (_name, pattern, fault) => {
  const workflow = twoViolations();
  workflow.github.intercept(pattern, fault);
  expect([(await workflow.run()).exit, workflow.threads]).toEqual([1, BOTH]);
});

test("a comment that is refused on its line goes on its file, and failing that stays in the summary", async () => {
  const workflow = twoViolations();
  workflow.github.intercept(/POST \/pulls/, refuse(422, "Validation Failed", { errors: [{ code: "custom" }] }), 4);
  await workflow.run();
  expect([workflow.threads, workflow.pull.issueComments[0].body]).toEqual([
    ["b.yaml"],
    expect.stringContaining("a.yaml:6"),
  ]);
});

test("a 502 after the summary comment was stored does not repeat it", async () => {
  const workflow = twoViolations();
  workflow.github.intercept(/POST \/issues/, storeThenFail);
  await workflow.run({ "max-comments": 0 });
  expect(workflow.pull.issueComments).toHaveLength(1);
});

test.each([
  ["a rate limit of an hour", primaryLimit(3600)],
  ["an outage", refuse(500, `Server Error for ${TOKEN}`)],
])("%s leaves the verdict alone, and annotates instead", async (_name, fault) => {
  const workflow = new Workflow(
    { "p.yaml": parrot({ enforcementAction: "warn" }) },
    { "w.yaml": widget({ say: ["hi"] }) },
  );
  workflow.github.intercept(/POST \/pulls/, fault, Infinity);
  const { exit, annotations, log, summary } = await workflow.run();
  expect([exit, annotations]).toEqual([0, ["warning w.yaml:8"]]);
  expect(summary).toContain("Comments could not be brought up to date");
  expect(log + summary).not.toContain(TOKEN);
});

test.each([
  ["an output file that cannot be written", { output: "a.yaml/report.json" }, "cannot be written"],
  ["a Suite that does not exist", { suites: "tests/..." }, "does not exist"],
])("%s is an error, and the findings are still posted", async (_name, inputs, message) => {
  const workflow = twoViolations();
  const { exit, summary } = await workflow.run(inputs);
  expect([exit, summary, workflow.threads]).toEqual([2, expect.stringContaining(message), BOTH]);
});

test("after a push during the run, its own commit is judged and the newer run comments", async () => {
  const workflow = twoViolations();
  workflow.github.intercept(/GET .*files/, (proceed) => {
    workflow.push({ "a.yaml": null });
    return proceed();
  });
  expect(await workflow.run()).toMatchObject({
    exit: 1,
    writes: [],
    annotations: BOTH.map((place) => `error ${place}`),
  });
  await workflow.run();
  expect(workflow.threads).toEqual(["b.yaml:6"]);
});

test("a large file without a patch is checked against its base, and gets a comment on the file", async () => {
  const bulk = `# ${"x".repeat(2 ** 20)}\n`;
  const workflow = new Workflow(
    { ...base, "a.yaml": configMap("a") + bulk },
    { "a.yaml": `${configMap("a")}${bulk}---\n${configMap("b")}` },
  );
  workflow.pull.withoutPatch.add("a.yaml");
  const { report } = await workflow.run({ "only-new": true });
  expect([report.findings.map(({ resource }) => resource.name), workflow.threads]).toEqual([["b"], ["a.yaml"]]);
});

test("a manifest beyond the 3,000th file is still checked", async () => {
  const notes = Object.fromEntries(Array.from({ length: 3000 }, (_none, index) => [`notes/${index}.md`, `${index}\n`]));
  const workflow = new Workflow({ ...base, "y.yaml": configMap("y") }, { ...notes, "z.yaml": configMap("z") });
  expect([(await workflow.run()).exit, workflow.threads]).toEqual([1, ["z.yaml"]]);
});

test("bodies and the summary stay within GitHub's limits, and the report keeps everything", async () => {
  const say = [
    `a ${"\u0007".repeat(70_000)}`,
    ...Array.from({ length: 900 }, (_none, index) => `b${index} ${"語".repeat(600)}`),
  ];
  const workflow = new Workflow(
    { "p.yaml": parrot({ description: "&".repeat(70_000) }) },
    { "long.yaml": widget({ say: say.slice(0, 1) }, "long"), "many.yaml": widget({ say: say.slice(1) }, "many") },
  );
  const { summary, report } = await workflow.run({ "max-comments": 2, "time-limit": 2 });
  expect([workflow.threads.length, report.findings.length]).toEqual([2, 901]);
  expect(Buffer.byteLength(summary)).toBeLessThan(2 ** 20);
  for (const text of [summary, workflow.pull.issueComments[0].body]) expect(text).toMatch(/…and \d+ more/);
});

test("GitHub Enterprise Server's URLs are used for REST, GraphQL and links", async () => {
  const workflow = twoViolations({ enterprise: true });
  workflow.serverUrl = "https://git.corp.example";
  await workflow.run();
  expect((await workflow.run()).writes).toEqual([]);
  expect(workflow.github.requests).toContain("POST /api/graphql");
  expect(workflow.pull.comments[0].body).toContain("(https://git.corp.example/example/platform/blob/");
});

test.each([
  [401, "Bad credentials", "does not accept the token"],
  [403, "Resource not accessible by integration", "Give the job contents: read"],
  [404, "Not Found", "The commit may be gone"],
  [502, "Bad Gateway", "Run the job again"],
])("a %i for the base's tree is an error with a remedy of its own", async (status, message, remedy) => {
  const workflow = twoViolations();
  workflow.github.intercept(/GET .*trees/, refuse(status, message), Infinity);
  expect(await workflow.run()).toMatchObject({
    exit: 2,
    outputs: { result: "error" },
    summary: expect.stringMatching(new RegExp(`changed files could not be had.*${remedy}`)),
  });
});

describe("a reply that breaks off", () => {
  test("is asked for again, and doubles no comment", async () => {
    const workflow = twoViolations();
    await workflow.run();
    for (const pattern of [/GET .pulls.1.comments/, /GET .issues.1.comments/, /GET .*trees/, /GET .*files/])
      workflow.github.intercept(pattern, () => BROKEN_OFF);
    expect(await workflow.run()).toMatchObject({ exit: 1, writes: [] });
  });

  test("is an error if it always does", async () => {
    const workflow = twoViolations();
    workflow.github.intercept(/GET .*trees/, () => BROKEN_OFF, Infinity);
    expect(await workflow.run()).toMatchObject({ exit: 2, summary: expect.stringContaining("the reply broke off") });
  });
});

test.each([
  ["pull_request", /^GET .pulls.1$/, 422],
  ["pull_request_target", /compare/, 503],
])("on %s, %s may answer %i for good", async (event, pattern, status) => {
  const workflow = twoViolations();
  workflow.github.intercept(pattern, refuse(status, "Failed"), Infinity);
  expect([(await workflow.run({}, { event })).exit, workflow.threads]).toEqual([1, BOTH]);
});

test("the review is posted although the summary comment is refused", async () => {
  const workflow = twoViolations();
  workflow.github.intercept(/POST \/issues/, refuse(422, "Validation Failed"));
  const { summary } = await workflow.run();
  expect([workflow.threads, summary]).toEqual([BOTH, expect.stringContaining("could not be brought up to date")]);
});
