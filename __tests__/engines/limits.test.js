import { policies } from "../support/cases.js";
import { configMap, policy, widget } from "../support/manifests.js";
import { check, spots } from "../support/process.js";
import { Repository } from "../support/repository.js";

const rego = (body) => `violation contains {"msg": "never"} if { ${body} }`;
const cel = (expression, variables) => ({ variables, validations: [{ expression }] });
const doublings = Array.from({ length: 40 }, (_none, index) => ({
  name: `v${index + 1}`,
  expression: `variables.v${index} + variables.v${index}`,
}));

test.concurrent.each([
  [
    "Rego that loops",
    rego("r := numbers.range(1, 2000); some a in r; some b in r; some c in r; is_string(c)"),
    /limit of 3 s/,
  ],
  ["Rego that eats memory", rego("count(numbers.range(1, 1000000000)) == 0"), /limit of (32 MB|3 s)/],
  ["a built-in of OPA's that runs away", rego('count(net.cidr_expand("10.0.0.0/4")) == 0'), /limit of (32 MB|3 s)/],
  [
    "CEL that loops",
    cel("lists.range(9999).all(a, variables.r.all(b, variables.r.all(c, true))) || true", [
      { name: "r", expression: "lists.range(9999)" },
    ]),
    /limit of (32 MB|3 s)/,
  ],
  [
    "CEL that eats memory",
    cel("size(variables.v40) > 0", [{ name: "v0", expression: "[1]" }, ...doublings]),
    /limit of 32 MB/,
  ],
])("%s is stopped and named, and the other policies still run", async (_name, code, limit) => {
  const files = {
    ...policies("need-owner"),
    "p.yaml": policy("Greedy", code),
    "a.yaml": configMap("a"),
    "b.yaml": configMap("b"),
  };
  const report = await check(new Repository(files), ["--time-limit", "3", "--memory-limit", "32"]);
  expect([report.exit, spots(report)]).toEqual([2, ["a.yaml:6 need-owner", "b.yaml:6 need-owner"]]);
  expect(report.problems).toEqual([
    expect.objectContaining({ file: "p.yaml", message: expect.stringContaining("Constraint greedy was stopped") }),
  ]);
  expect(report.problems[0].message).toMatch(limit);
});

test("a policy that loops only on a variation of the object keeps its finding, with a note on the line", async () => {
  const code = `violation contains {"msg": "open"} if { input.review.object.spec.open }
${rego("not input.review.object.spec.open; r := numbers.range(1, 2000); some a in r; some b in r; some c in r; is_string(c)")}`;
  const files = { "p.yaml": policy("Shut", code), "w.yaml": widget({ open: true }) };
  expect(await check(new Repository(files), ["--time-limit", "1"])).toMatchObject({
    exit: 1,
    problems: [],
    findings: [{ fieldPath: ["metadata"], note: expect.stringContaining("The time limit stopped the search") }],
  });
});

test("a policy sees no environment", async () => {
  const files = {
    "p.yaml": policy("Spy", 'violation contains {"msg": json.marshal(opa.runtime())}'),
    "w.yaml": widget({}),
  };
  expect((await check(new Repository(files), [], { env: { SECRET: "x" } })).findings[0].message).toBe("{}");
});
