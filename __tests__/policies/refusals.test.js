import { policies } from "../support/cases.js";
import { configMap, policy, yamlOf } from "../support/manifests.js";
import { check, spots } from "../support/process.js";
import { Repository } from "../support/repository.js";

const QUIET = 'violation contains {"msg": "x"} if false';
const good = (options) => policy("Tried", QUIET, options);
const counted = {
  schema: {
    type: "object",
    properties: { count: { type: "integer", minimum: 1 }, word: { type: "string", pattern: "^[a-z]+$" } },
  },
};
const mutator = (kind, spec) =>
  yamlOf({ apiVersion: "mutations.gatekeeper.sh/v1", kind, metadata: { name: "m" }, spec });
const applyTo = [{ groups: [""], versions: ["v1"], kinds: ["Pod"] }];

// The policy, a part of the line that is blamed, and a part of the message.
const REFUSED = [
  [good().replace("name: tried", "name: other"), "name: other", "its kind in lower case"],
  [good().replace("admission.k8s", "other.k8s"), "target:", "is not allowed"],
  [good().replace("engine: Rego", "engine: Lua"), "target:", "it has no code"],
  [good().replace("version: v1\n", "version: v0\n"), "violation contains", "version: v1"],
  [policy("Tried", "deny contains 1"), "package p", "no rule named violation"],
  [policy("Tried", `import rego.v1\n${QUIET}`), "import rego", "refuses the import of rego.v1"],
  [policy("Tried", `import data.inventory\n${QUIET}`), "import data", "refuses the import"],
  [policy("Tried", `${QUIET}\nother := data.secrets.a`), "other :=", "refuses the reference data.secrets.a"],
  [policy("Tried", `${QUIET}\nr := external_data({"provider": "p"})`), "r :=", "Not enforced: tried"],
  [policy("Tried", `${QUIET}\nr := net.lookup_ip_addr("localhost")`), "r :=", "no network"],
  [
    good().replace("version: v1\n", "version: v1\n            libs: [package helpers]\n"),
    "libs:",
    "Rename it to lib.NAME",
  ],
  [good({ schema: { properties: { a: { type: "string" } } } }), "openAPIV3Schema:", "needs a type"],
  [good({ schema: { type: "object", properties: { a: { type: "array" } } } }), " a:", "one schema for its items"],
  [good({ schema: { type: "object", properties: { a: { type: "text" } } } }), "type: text", "not a schema type"],
  [good({ ...counted, parameters: { cuont: 1 } }), "cuont:", 'Did you mean "count"?'],
  [good({ ...counted, parameters: { count: 0 } }), "count: 0", "must be >= 1"],
  [good({ ...counted, parameters: { word: "A" } }), "word: A", "must match pattern"],
  [good({ match: { kind: ["Pod"] } }), "  kind:", 'Did you mean "kinds"?'],
  [good({ match: { namespaces: ["a*b"] } }), "a*b", "only at the start or the end"],
  [
    good({ match: { labelSelector: { matchExpressions: [{ key: "a", operator: "In" }] } } }),
    "key: a",
    "In needs values",
  ],
  [good({ enforcementAction: "scoped" }), "enforcementAction:", "needs scopedEnforcementActions"],
  [
    policy("Tried", { validations: [{ expression: "arbiter.group('a').allowed()" }] }),
    "expression:",
    "its CEL does not compile",
  ],
  [policy("Tried", { validations: [{ expression: "object.kind.shout() == 'A'" }] }), "expression:", "shout"],
  [
    policy("Tried", { validations: [{ expression: "variables.absent" }] }),
    "expression:",
    "variables.absent is not defined",
  ],
  [
    mutator("Assign", { applyTo, location: "metadata.name", parameters: { assign: { value: "a" } } }),
    "location:",
    "Use AssignMetadata",
  ],
  [
    mutator("Assign", { applyTo, location: "spec..a", parameters: { assign: { value: "a" } } }),
    "location:",
    "is not a path",
  ],
  [
    mutator("Assign", { applyTo, location: "spec.a", parameters: { assign: { externalData: { provider: "p" } } } }),
    "assign:",
    "external provider",
  ],
];

let report;
beforeAll(async () => {
  const renamed = REFUSED.map(([text], index) => [
    `p${index}.yaml`,
    text.replace(/Tried|name: (tried|m)$/gm, `$&${index}`),
  ]);
  report = await check(
    new Repository({ ...policies("need-owner"), "a.yaml": configMap("a"), ...Object.fromEntries(renamed) }),
  );
});

test.each(REFUSED.map(([text, line, message], index) => [message, text, line, index]))(
  "refused: %s",
  (message, text, line, index) => {
    const found = report.problems
      .filter(({ file }) => file === `p${index}.yaml`)
      .map((each) => `${each.level} ${text.split("\n")[each.line - 1]} ${each.message}`);
    expect(
      found.filter((each) => each.startsWith("error") && each.includes(line) && each.includes(message)).length || found,
    ).toBeGreaterThan(0);
  },
);

test("the sound policy is still enforced", () => {
  expect([report.exit, spots(report)]).toEqual([2, ["a.yaml:6 need-owner"]]);
});
