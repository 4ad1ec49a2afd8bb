// The TypeScript shortcuts are held to OPA's own Go code, which dist/opa carries as Wasm.
import fc from "fast-check";
import { callOpaBuiltin } from "../../src/engines/rego/builtins.ts";
import { FAILS, QUICK_BUILTINS } from "../../src/engines/rego/quick-builtins.ts";
import { parseValue, printValue } from "../../src/engines/rego/values.ts";

const pick = fc.constantFrom;
const text = fc
  .oneof(
    pick("", "a", "B c", 'a\n\t"\\', "é", "\u0000\u007f", "🚀", "1", "1.50", "-3", "1e3", "^a.*", "(", "\\d"),
    fc.string({ maxLength: 4 }),
  )
  .map(JSON.stringify);
const number = fc.oneof(
  fc.integer({ min: -20, max: 20 }).map(String),
  pick(
    "0.5",
    "0.1",
    "-2.5",
    "1.0",
    "1e+06",
    "1234567.5",
    "0.00001",
    "9007199254740993",
    "123456789012345678901",
    "1024",
  ),
);
const { value } = fc.letrec((tie) => {
  const several = (wrap, item) => fc.uniqueArray(item, { maxLength: 3 }).map((items) => wrap(items.join(",")));
  const member = fc.oneof(text, fc.nat(9).map(String), pick("null", "true", "[1]", "[]", '{"a":1}', "{1}"));
  const entries = fc.uniqueArray(fc.tuple(text, tie("value")), { maxLength: 3, selector: ([key]) => key });
  return {
    value: fc.oneof(
      { maxDepth: 2 },
      fc.oneof(text, number, pick("null", "true", "false")),
      several((inner) => `[${inner}]`, tie("value")),
      several((inner) => (inner ? `{${inner}}` : "set()"), member),
      entries.map((pairs) => `{${pairs.map((pair) => pair.join(":"))}}`),
    ),
  };
});

function expectAgreement(name, literals) {
  let answered = 0;
  const property = fc.property(literals, (given) => {
    const args = given.map(parseValue);
    const quick = QUICK_BUILTINS.get(name)(...args);
    if (quick === undefined) return;
    answered++;
    const real = callOpaBuiltin(name, args, { memoryLimit: 512 });
    expect(quick === FAILS ? undefined : printValue(quick)).toBe(real && printValue(parseValue(real)));
  });
  fc.assert(property, { seed: 7, numRuns: name === "sprintf" ? 3000 : 200 });
  expect(answered).toBeGreaterThan(20);
}

test("sprintf", () => {
  const calls = fc.array(
    fc.tuple(pick("%v", "%v", "%s", "%d", "%q", "%5v", "%.2f", "%x"), pick("", " ", "%%", "é"), value),
    { maxLength: 3 },
  );
  expectAgreement(
    "sprintf",
    calls.map((parts) => [
      JSON.stringify(parts.map(([verb, gap]) => verb + gap).join("")),
      `[${parts.map(([, , arg]) => arg)}]`,
    ]),
  );
});

const mostly = (arbitrary) => fc.oneof({ arbitrary, weight: 6 }, value);
const texts = fc
  .tuple(pick("[]", "{}"), fc.uniqueArray(text, { minLength: 1, maxLength: 3 }))
  .map(([[open, close], items]) => open + items + close);

test.each([
  ...["plus", "minus", "mul", "div", "rem"].map((name) => [name, [number, number]]),
  ...["abs", "ceil", "floor", "round"].map((name) => [name, [mostly(number)]]),
  ...["lower", "upper"].map((name) => [name, [mostly(text)]]),
  ...["indexof", "regex.match"].map((name) => [name, [mostly(text), mostly(text)]]),
  ...["strings.any_prefix_match", "strings.any_suffix_match", "concat"].map((name) => [
    name,
    [mostly(text), mostly(texts)],
  ]),
  ["replace", [mostly(text), text, text]],

  ["format_int", [number, pick("10", "16")]],
  ["to_number", [fc.oneof(number, number.map(JSON.stringify), pick('"x"', '""', '"Inf"', "null", "true", "[]"))]],
])("%s", (name, args) => expectAgreement(name, fc.tuple(...args)));
