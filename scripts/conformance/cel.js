// Expressions whose value both tools print, or whose failure they both report.
import fs from "node:fs";
import { policy, widget } from "../../__tests__/support/manifests.js";

const SPEC = {
  ...{ n: 3, big: 1_000_660_000, ratio: 1.5, name: "wéb-🚀-1", none: null, on: true, constructor: "c" },
  ...{
    tags: ["b", "a", "b"],
    nums: [3, 1, 2],
    labels: { app: "web" },
    boxes: [{ name: "a", ports: [80] }, { name: "b" }],
    mixed: [{ x: 1 }, "s"],
  },
};

export function celFiles() {
  const lines = fs.readFileSync(new URL("cel-expressions.txt", import.meta.url), "utf8").split("\n");
  const validations = lines
    .filter((line) => line && !line.startsWith("#"))
    .flatMap((expression, index) => [
      {
        expression: `dyn(${expression}) == 'never'`,
        message: `${index} cannot be printed`,
        messageExpression: `'${index}: %s'.format([dyn(${expression})])`,
      },
    ]);
  const variables = [
    { name: "spec", expression: "variables.anyObject.spec" },
    { name: "broken", expression: "object.spec.absent" },
    { name: "maybe", expression: "object.spec.?absent" },
  ];
  const never = { validations: [{ expression: "false" }] };
  const when = (...expressions) => expressions.map((expression, index) => ({ name: `c${index}`, expression }));
  const policies = [
    policy("Values", { variables, validations }, { parameters: { limit: 2, words: ["a"] } }),
    policy("Messages", {
      validations: ["'a\\nb'", "' padded '", "''", "string(object.absent)"].map((messageExpression, index) => ({
        expression: `${index} < 0`,
        messageExpression,
      })),
    }),
    policy("Ignored", {
      failurePolicy: "Ignore",
      validations: [{ expression: "object.absent == 1" }, { expression: "false", message: " said " }],
    }),
    policy("Unmet", { ...never, matchCondition: when("object.absent == 1", "false") }),
    policy("Met", { ...never, matchCondition: when("true") }),
    policy("Faulty", { ...never, matchCondition: when("object.absent == 1") }),
    policy("Plural", { ...never, matchConditions: when("false") }),
    policy("NoParams", { validations: [{ expression: "variables.params != null" }] }),
  ];
  return { "policies.yaml": policies.join("---\n"), "widget.yaml": widget(SPEC) };
}

/** Only a missing key, the usual run-time error, is worded as cel-go words it. */
export const withoutErrorWording = (finding) => finding.replace(/(resulted in error: )(?!.*no such key).*/s, "$1…");
