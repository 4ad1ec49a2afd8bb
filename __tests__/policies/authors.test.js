// Prints, stand-ins for providers, and GitLab's report.
import { parse } from "yaml";
import { policies } from "../support/cases.js";
import { policy, yamlOf } from "../support/manifests.js";
import { check, gatelint } from "../support/process.js";
import { Repository } from "../support/repository.js";

const pod = (...images) =>
  yamlOf({
    apiVersion: "v1",
    kind: "Pod",
    metadata: { name: "web" },
    spec: { containers: images.map((image, index) => ({ name: `c${index}`, image })) },
  });
const suiteOf = (...cases) =>
  yamlOf({
    apiVersion: "test.gatekeeper.sh/v1alpha1",
    kind: "Suite",
    tests: [
      {
        name: "own",
        template: "p.yaml",
        constraint: "p.yaml",
        cases: cases.map((each, index) => ({ name: `case${index}`, assertions: [{ violations: 0 }], ...each })),
      },
    ],
  });

describe("print", () => {
  const printing = (body, more = "") =>
    policy("Printer", `violation contains {"msg": "never"} if {\n${body}\nfalse\n}\n${more}`);
  const verified = async (files, ...args) =>
    (await gatelint(new Repository(files), ["verify", "suite.yaml", ...args])).stdout;

  test("shows each call of each case with its line, and only on request", async () => {
    const text = printing(
      'print("a", {"b": [1]}, input.none, size("x"))',
      'size(word) := upper(word) if print("in", word)',
    );
    const files = {
      "p.yaml": text,
      "pod.yaml": pod("a"),
      "suite.yaml": suiteOf({ object: "pod.yaml" }, { object: "pod.yaml" }),
    };
    const lineOf = (piece) => text.split("\n").findIndex((line) => line.includes(piece)) + 1;
    const lines = `  p.yaml:${lineOf('"in"')} prints: in x\n  p.yaml:${lineOf("input.none")} prints: a {"b": [1]} <undefined> X\n`;
    expect(await verified(files, "-v")).toBe(
      `PASS suite.yaml own//case0\n${lines}PASS suite.yaml own//case1\n${lines}2 passed, 0 failed\n`,
    );
    expect(await verified(files)).toBe("2 passed, 0 failed\n");
    const repository = new Repository({ "p.yaml": text, "pod.yaml": pod("a") });
    expect((await gatelint(repository, ["explain", "pod.yaml"])).stdout).toContain("prints: in x");
    expect(JSON.stringify(await gatelint(repository, ["check"]))).not.toContain("in x");
  });

  test("is bounded, and stays text", async () => {
    const body = `some n in numbers.range(1, 500)\nprint("\\u001b[2J\\n::error::forged", n, "${"x".repeat(5000)}")`;
    const output = await verified(
      { "p.yaml": printing(body), "pod.yaml": pod("a"), "suite.yaml": suiteOf({ object: "pod.yaml" }) },
      "-v",
    );
    expect(output).toContain("…and 400 more, not shown.");
    expect(output.length).toBeLessThan(220_000);
    expect(output).not.toContain("\u001b");
    expect(output).not.toMatch(/^\s*::/m);
  });

  test("shows no value of a Secret, whether that is the object or in the inventory", async () => {
    const secret = (name, value) =>
      yamlOf({ apiVersion: "v1", kind: "Secret", metadata: { name, namespace: "shop" }, data: { key: btoa(value) } });
    const body =
      "some each in [input.review.object, data.inventory.namespace.shop.v1.Secret.other]\nprint(each, base64.decode(each.data.key))";
    const files = {
      "p.yaml": printing(body),
      "own.yaml": secret("own", "first-secret"),
      "other.yaml": secret("other", "second-secret"),
    };
    const outputs = [
      await verified({ ...files, "suite.yaml": suiteOf({ object: "own.yaml", inventory: ["other.yaml"] }) }, "-v"),
      (await gatelint(new Repository(files), ["explain", "own.yaml"])).stdout,
    ];
    for (const output of outputs) {
      expect(output.match(/prints: .*\*\*\*$/gm)).toHaveLength(2);
      expect(output).not.toMatch(new RegExp(["-secret", btoa("first-secret"), btoa("second-secret")].join("|")));
    }
  });
});

describe("stand-ins", () => {
  const ASK =
    'answer := external_data({"provider": "signatures", "keys": [c.image | some c in input.review.object.spec.containers]})';
  const asking = (condition, message) =>
    policy("Signed", `violation contains {"msg": ${message}} if {\n${ASK}\n${condition}\n}`, {
      match: { kinds: [{ apiGroups: [""], kinds: ["Pod"] }] },
    });
  const BY_ERRORS = asking("some refused in answer.errors", 'sprintf("%v: %v", refused)');
  const BY_RESPONSES = asking(
    "some c in input.review.object.spec.containers\nnot c.image in {each[0] | some each in answer.responses}",
    'sprintf("%v is not signed", [c.image])',
  );
  const configured = (...answers) => ({
    ".gatelint.yaml": yamlOf({ version: 1, externalData: [{ provider: "signatures", answers }] }),
  });
  const SOME = configured({ key: "good*", value: "signed" }, { key: "bad*:1", error: "no signature" });

  test("answer in Gatekeeper's shape", async () => {
    const files = {
      ...configured({ key: "a", value: { ok: true } }, { key: "*", error: "no" }),
      "p.yaml": asking("true", "json.marshal(answer)"),
      "pod.yaml": pod("a", "b"),
    };
    expect(JSON.parse((await check(new Repository(files))).findings[0].message)).toEqual({
      responses: [["a", { ok: true }]],
      errors: [["b", "no"]],
      status_code: 200,
      system_error: "",
    });
  });

  test.each([
    ["errors", BY_ERRORS],
    ["responses", BY_RESPONSES],
  ])(
    "a key with no answer is a warning on its line, beside the others' verdicts, for a policy that reads %s",
    async (_name, text) => {
      const repository = new Repository({
        ...SOME,
        "p.yaml": text,
        "pod.yaml": pod("good:1", "bad:1", "bad:2"),
        "other.yaml": pod("bad:3"),
      });
      const lineOf = (image) =>
        repository
          .read("pod.yaml")
          .split("\n")
          .findIndex((line) => line.endsWith(image)) + 1;
      expect(await check(repository)).toMatchObject({
        exit: 1,
        findings: [
          {
            file: "pod.yaml",
            line: lineOf("bad:1"),
            note: expect.stringContaining("rests on the stand-in for signatures"),
          },
        ],
        problems: [
          { level: "warning", file: "other.yaml" },
          {
            level: "warning",
            file: "pod.yaml",
            line: lineOf("bad:2"),
            message: expect.stringContaining("fits the key bad:2"),
          },
        ],
      });
      expect((await gatelint(repository, ["explain", "other.yaml"])).stdout).toContain("not evaluated");
    },
  );

  test("are the base's under policies-from base, and a change that loosens its own is told", async () => {
    const repository = new Repository()
      .commit({ ...SOME, "p.yaml": BY_ERRORS })
      .branch()
      .commit({ ...configured({ key: "*", value: "signed" }), "pod.yaml": pod("bad:1") });
    expect(await check(repository, ["--base", "main", "--policies-from", "base"])).toMatchObject({ exit: 1 });
    const { exit, problems } = await check(repository, ["--base", "main"]);
    expect([exit, problems]).toEqual([
      0,
      expect.arrayContaining([expect.objectContaining({ message: expect.stringContaining("edits externalData") })]),
    ]);
  });

  test("serve a Suite, where a key with no answer fails the case", async () => {
    const cases = [
      { object: "good.yaml" },
      { object: "bad.yaml", assertions: [{ violations: 1 }] },
      { object: "open.yaml" },
    ];
    const files = {
      ...SOME,
      "p.yaml": BY_ERRORS,
      "good.yaml": pod("good"),
      "bad.yaml": pod("bad:1"),
      "open.yaml": pod("open"),
      "suite.yaml": suiteOf(...cases),
    };
    expect((await gatelint(new Repository(files), ["verify", "suite.yaml"])).stdout).toMatch(
      /case2\n.*fits the key open.*\n2 passed, 1 failed/,
    );
  });

  test("need a value or an error", async () => {
    const { problems } = await check(new Repository({ ...configured({ key: "a" }), ...policies("trusted-images") }));
    expect(problems).toContainEqual(
      expect.objectContaining({
        file: ".gatelint.yaml",
        message: expect.stringContaining("either a value or an error"),
      }),
    );
  });

  const mutator = (more) =>
    yamlOf({
      apiVersion: "mutations.gatekeeper.sh/v1",
      kind: "Assign",
      metadata: { name: "resolve" },
      spec: {
        applyTo: [{ groups: [""], versions: ["v1"], kinds: ["Pod"] }],
        location: "spec.containers[name: *].image",
        parameters: { assign: { externalData: { provider: "signatures", ...more } } },
      },
    });
  const ANSWERS = configured(
    { key: "short", value: "registry.example.com/a" },
    { key: "away", value: "example.net/a" },
    { key: "gone", error: "no" },
  );
  const denied = (image) => [
    { file: "pod.yaml", message: expect.stringContaining(image), note: expect.stringContaining("stand-in") },
  ];

  test.each([
    ["short", {}, { exit: 0, findings: [], problems: [] }],
    ["away", {}, { exit: 1, findings: denied("example.net/a"), problems: [] }],
    ["gone", {}, { exit: 2, problems: [{ message: expect.stringContaining('answers gone with the error "no"') }] }],
    ["gone", { failurePolicy: "Ignore" }, { exit: 1, findings: denied("gone") }],
    ["gone", { failurePolicy: "UseDefault", default: "registry.example.com/b" }, { exit: 0, problems: [] }],
    [
      "open",
      {},
      {
        exit: 0,
        findings: [],
        problems: [{ level: "warning", line: 8, message: expect.stringContaining("fits the key open") }],
      },
    ],
  ])("give a mutator its value for %s, with %j", async (image, more, expected) => {
    const files = { ...ANSWERS, ...policies("trusted-images"), "m.yaml": mutator(more), "pod.yaml": pod(image) };
    expect(await check(new Repository(files))).toMatchObject(expected);
  });
});

test.each([
  ["an empty inventory", "data.inventory", pod("a"), {}],
  ["no Namespace", "input.review.namespaceObject", pod("a"), {}],
  ["an object with no apiVersion", "input.review.kind", "kind: Pod\n", { group: "", version: "", kind: "Pod" }],
  [
    "YAML 1.2's booleans",
    "input.review.object.spec",
    "kind: A\nspec: [yes, off, true, 0644, 12:30, 2020-01-02]\n",
    ["yes", "off", true, 420, "12:30", "2020-01-02T00:00:00Z"],
  ],
  ["a List", "input.review.object.kind", "apiVersion: v1\nkind: List\nitems: [{apiVersion: v1, kind: Pod}]\n", "List"],
])("verify gives a policy what gator does for %s", async (_name, expression, object, value) => {
  const files = {
    "p.yaml": policy("Echo", `violation contains {"msg": json.marshal(${expression})}`),
    "a.yaml": object,
    "suite.yaml": suiteOf({ object: "a.yaml" }),
  };
  const { results } = JSON.parse((await gatelint(new Repository(files), ["verify", "--json", "suite.yaml"])).stdout);
  expect(results[0].messages.map((each) => parse(each))).toEqual([value]);
});

test("verify names the line of an object that is not valid YAML, counting those that gator drops", async () => {
  const files = {
    "p.yaml": policy("Never", 'violation contains {"msg": "never"} if false'),
    "a.yaml": "# A Pod.\n\n---\nkind: Pod\n\nspec:\n\tcontainers: []\n",
    "suite.yaml": suiteOf({ object: "a.yaml" }),
  };
  expect((await gatelint(new Repository(files), ["verify", "suite.yaml"])).stdout).toContain(
    "a.yaml:7: This is not valid YAML",
  );
});

test("GitLab's report has paths from the top, problems too, and no fingerprint twice", async () => {
  const files = {
    ...policies("trusted-images"),
    "a.yaml": `${pod("nginx")}---\n${pod("nginx")}`,
    "b.yaml": "apiVersion: v1\nkind: Pod\nspec: [\n",
  };
  const repository = new Repository().commit(
    Object.fromEntries(Object.entries(files).map(([file, text]) => [`deploy/${file}`, text])),
  );
  const entries = JSON.parse((await gatelint(repository, ["-C", "deploy", "check", "--format", "gitlab"])).stdout);
  expect(entries).toMatchObject([
    { check_name: "gatelint", severity: "blocker", location: { path: "deploy/b.yaml" } },
    ...[8, 17].map((begin) => ({
      check_name: "trusted-images",
      severity: "critical",
      description: expect.stringContaining("nginx"),
      location: { path: "deploy/a.yaml", lines: { begin } },
    })),
  ]);
  expect(new Set(entries.map(({ fingerprint }) => fingerprint)).size).toBe(3);
});
