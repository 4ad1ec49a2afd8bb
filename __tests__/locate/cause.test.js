import { policy, widget } from "../support/manifests.js";
import { check } from "../support/process.js";
import { Repository } from "../support/repository.js";

// What the policy objects to, the object's spec, and the field to blame.
const CASES = [
  [
    "the offending item of a joined list",
    "some box in array.concat(spec.a, spec.b); box.open",
    { a: [{ open: false }], b: [{ open: false }, { open: true }] },
    "b.1.open",
  ],
  [
    "a value reached through object.get",
    'some box in object.get(input, ["review", "object", "spec", "boxes"], []); box.size > 3',
    { boxes: [{ size: 1 }, { size: 9 }] },
    "boxes.1.size",
  ],
  [
    "a value found by walking",
    'walk(spec, [_, node]); node.secret == "plain"',
    { x: { y: [{ secret: "plain" }] } },
    "x.y.0.secret",
  ],
  [
    "one of two fields that each suffice",
    "true in {spec.first, spec.second}",
    { other: 1, first: true, second: true },
    /^spec\.(first|second)$/,
  ],
  ["the list that lacks an item", 'not "ALL" in spec.caps.drop', { caps: { add: ["A"], drop: ["B"] } }, "caps.drop"],
  [
    "the parent of a missing field, not a guard",
    "is_string(spec.note); not spec.limits.cpu.max",
    { limits: { memory: 1 }, note: "x" },
    "limits",
    "set cpu",
  ],
  ["an empty field", "not spec.probe.path", { size: 1, probe: null }, "probe"],
  [
    "a word among several that must coincide",
    'some rule in spec.rules; "get" in rule.verbs; "secrets" in rule.on',
    {
      rules: [
        { verbs: ["get"], on: ["pods"] },
        { on: ["pods", "secrets"], verbs: ["get"] },
      ],
    },
    "rules.1.on.1",
    "no secrets",
  ],
  ["a list that is too long", "count(spec.items) > 2", { size: 1, items: [1, 2, 3] }, "items"],
  [
    "a name, when it is the cause",
    'some box in spec.boxes; startswith(box.name, "tmp")',
    { boxes: [{ name: "a" }, { name: "tmp1" }] },
    "boxes.1.name",
  ],
];

let findings;
beforeAll(async () => {
  const files = CASES.flatMap(([, condition, spec, , message = "no"], index) => [
    [
      `p${index}.yaml`,
      policy(
        `P${index}`,
        `violation contains {"msg": "${message}"} if { spec := input.review.object.spec; ${condition} }`,
        { match: { name: `w${index}` } },
      ),
    ],
    [`w${index}.yaml`, widget(spec, `w${index}`)],
  ]);
  ({ findings } = await check(new Repository(Object.fromEntries(files))));
});

test.each(CASES.map(([name, , , path], index) => [name, index, path]))("%s", (_name, index, path) => {
  expect(findings.filter(({ file }) => file === `w${index}.yaml`).map(({ fieldPath }) => fieldPath.join("."))).toEqual([
    path instanceof RegExp ? expect.stringMatching(path) : `spec.${path}`,
  ]);
});
