// What gatelint adds to OPA's Wasm for speed must not show in a result.
import { policy, widget } from "../support/manifests.js";
import { check } from "../support/process.js";
import { Repository } from "../support/repository.js";

async function messagesOf(rego, ...specs) {
  const widgets = specs.map((spec, index) => [`w${index}.yaml`, widget(spec, `w${index}`)]);
  const report = await check(new Repository({ "p.yaml": policy("Probe", rego), ...Object.fromEntries(widgets) }));
  expect(report.problems).toEqual([]);
  return report.findings.map(({ message }) => message);
}

const SAY = 'violation contains {"msg": say("x")}';

test.concurrent.each([
  ["reads the input", 'say(text) := concat("-", [text, input.review.object.spec.word])'],
  ["reads a rule", 'word := input.review.object.spec.word\nsay(text) := concat("-", [text, word])'],
  ["calls one that reads", 'word(_) := input.review.object.spec.word\nsay(text) := concat("-", [text, word(1)])'],
  [
    "takes the input whole",
    'say(text) := concat("-", [text, object.get(input, ["review", "object", "spec", "word"], "")])',
  ],
  [
    "reads in a comprehension",
    'say(text) := concat("-", array.concat([text], [word | word := input.review.object.spec[_]]))',
  ],
  [
    "reads the inventory",
    `say(text) := concat("-", [text, data.inventory.namespace.shop[_].Widget[name].spec.word]) if name := input.review.name`,
  ],
])("the result of a function that %s is not reused", async (_name, rego) => {
  expect(await messagesOf(`${rego}\n${SAY}`, { word: "a" }, { word: "b" })).toEqual(["x-a", "x-b"]);
});

test("a pure function gives each argument its own result, or none", async () => {
  const rego = `
half(text) := to_number(text) / 2
shout(text) := upper(text)
violation contains {"msg": sprintf("%v", [[[half(each), shout(each)] | some each in input.review.object.spec.all]])}`;
  const all = ["4", "x", "3", "4", 4, "x", "3"];
  const expected = '[[2, "4"], [1.5, "3"], [2, "4"], [1.5, "3"]]';
  expect(await messagesOf(rego, { all }, { all })).toEqual([expected, expected]);
});

test("numbers and strings cross to the host and back unchanged", async () => {
  const rego = `violation contains {"msg": sprintf("%v", [[
    0 - 4294967297, 4294967296 * 3, 9007199254740990 + 1, count("abc") - 4, 2147483647 + 1 in {2147483648},
    upper("é🚀"), concat("", ["a", input.review.object.spec.long]), replace("a.b", ".", "$&"), replace("ab", "", "-"),
  ]])}`;
  expect(await messagesOf(rego, { long: "z".repeat(30) })).toEqual([
    `[-4294967297, 12884901888, 9007199254740991, -1, true, "É🚀", "a${"z".repeat(30)}", "a$&b", "-a-b-"]`,
  ]);
});
