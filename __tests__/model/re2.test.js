import fc from "fast-check";
import { matchesRe2, re2 } from "../../src/model/re2.ts";

const outcome = (match) => {
  try {
    return match();
  } catch {
    return "invalid";
  }
};
const joined = (maxLength, ...parts) =>
  fc.array(fc.constantFrom(...parts), { maxLength }).map((chosen) => chosen.join(""));

test("the shortcut for plain patterns agrees with RE2", () => {
  const atoms = [
    "a",
    "1",
    "-",
    ".",
    "\\.",
    "\\d",
    "\\w",
    "\\s",
    "\\-",
    "[0-9]",
    "[^a-z]",
    "[a-z.-]",
    "[]",
    "[^]",
    "[_/]",
  ];
  const pattern = joined(6, ...atoms, ...atoms, "^", "$", "+", "*", "?", "(", ")", "|", "(a|1)", "(\\.[0-9]+)?", "{2}");
  const text = joined(5, "a", "1", "A", ".", "-", "_", " ", "\n", "\r", "é", "🚀");
  const seen = new Set();
  const property = fc.property(pattern, text, (source, subject) => {
    const expected = outcome(() => re2(source).test(subject));
    seen.add(expected);
    expect(outcome(() => matchesRe2(source, subject))).toBe(expected);
  });
  fc.assert(property, { seed: 11, numRuns: 20_000 });
  expect(seen).toEqual(new Set([true, false, "invalid"]));
});
