import fc from "fast-check";
import { stringify } from "yaml";
import { callOpaBuiltin } from "../../src/engines/rego/builtins.ts";
import { decode } from "../../src/files/encoding.ts";
import { readManifests } from "../../src/sources/manifests.ts";
import { readDocuments } from "../../src/yaml/documents.ts";
import { outlineOf } from "../../src/yaml/outline.ts";
import { quickOutline } from "../../src/yaml/quick-outline.ts";
import { quickRead } from "../../src/yaml/quick-read.ts";
import { pod } from "../support/manifests.js";

const pick = fc.constantFrom;
const plain = (value) => JSON.parse(JSON.stringify(value));

/** OPA's yaml.unmarshal is kubectl's own YAML library, sigs.k8s.io/yaml. */
function asKubectl(text) {
  const json = callOpaBuiltin("yaml.unmarshal", [text], { memoryLimit: 512 });
  return json === undefined ? "refused" : plain(JSON.parse(json));
}

function asGatelint(text) {
  const { documents, problems } = readDocuments("f", text);
  return problems.length > 0 ? "refused" : plain(documents[0].value);
}

test("unquoted scalars are typed as kubectl types them", () => {
  const pieces = pick(
    ..."0 1 7 8 9 00 0x 0X 0o 0b 1F e E . _ + - : 2024-01-02 y N on Off TRUE tRue null ~ inf nan .inf 18446744073709551615 400".split(
      " ",
    ),
  );
  const scalars = fc
    .array(pieces, { minLength: 1, maxLength: 4 })
    .map((parts) => parts.join(""))
    .filter((text) => !/^-$|:$/.test(text));
  fc.assert(
    fc.property(scalars, (scalar) => void expect(asGatelint(`a: ${scalar}\n`)).toEqual(asKubectl(`a: ${scalar}\n`))),
    { seed: 3, numRuns: 4000 },
  );
});

test.each([
  "a: 1\na: 2\n",
  "on: 1\n0x10: 2\n1.50: 3\n",
  "base: &b {x: 1, z: 2}\nuse:\n  x: 0\n  <<: *b\n  z: 3\n",
  "a: &a {x: 1}\nb: &b {x: 2, z: 2}\nc:\n  <<: [*a, *b]\n",
  "a: !!str 1\nb: !!int '2'\nc: !!binary YQ==\nd: !Ref name\n",
  "a:\n  b: 'one\n  two'\n  c: \"three\nfour\"\n",
  "a:\n  - b: [\n  1,\n  'x]'\n  ]\n    c: |\n      d: 'open\n      e\n",
  "a: >-\n  one\n  two\n\n  three\nb: |+\n  kept\n\n",
  '{"a":\t[1,\n2.0, "\\u00e9"]}',
  "%YAML 1.1\n---\na: yes\n...\n",
  `a: ["x"]# note\nb: 'y'# note\nc: {d: "e"#f\n}\ng: |# note\n  "h"#i\n`,
  String.raw`{a: "it\'s", b: 'it\', c: it\'s, d: "\\'"}`,
  "a: {{ template }}\n",
  "a: *missing\n",
  "a: b: c\n",
  "a:\n\tb: 1\n",
])("%j is read as kubectl reads it", (text) => {
  expect(asGatelint(text)).toEqual(asKubectl(text));
});

const SAMPLE = `${pod("a", { args: ["-v", "x: y"], env: [{ name: "A", value: "one\ntwo\n" }] })}extra: {a: [1, "b"], c: 'd'} # note\n`;
const edits = fc.array(
  fc.tuple(
    fc.nat(SAMPLE.length),
    fc.nat(3),
    pick(..."\n|\t| |  |- |: |#|'|\"|[|]|{|}|,|&a |*a|!|>|? |---\n|<<: |\\|é|%|\r".split("|"), "|", ""),
  ),
  { maxLength: 4 },
);
const damaged = edits.map((list) =>
  list.reduce((text, [at, length, insert]) => text.slice(0, at) + insert + text.slice(at + length), SAMPLE),
);

const startsIn = ({ children = [] }) => [...children].map(([step, child]) => [step, child.start, startsIn(child)]);

test("the quick reader agrees with the full one, in values and positions, on whatever both read", () => {
  const styles = fc.record({
    indentSeq: fc.boolean(),
    lineWidth: pick(0, 20),
    collectionStyle: pick("any", "flow"),
    defaultStringType: pick("PLAIN", "QUOTE_SINGLE", "BLOCK_FOLDED", "BLOCK_LITERAL"),
  });
  const written = fc
    .tuple(fc.jsonValue({ maxDepth: 3 }), styles)
    .map(([value, style]) => stringify({ value }, { ...style, defaultKeyType: "PLAIN" }));
  let compared = 0;
  const property = fc.property(
    fc.oneof(
      written,
      damaged.map((text) => decode(Buffer.from(text)).text),
    ),
    (text) => {
      const quick = quickRead(text);
      let full, isRepaired;
      try {
        const outline = outlineOf(text);
        [full, isRepaired] = [outline.root, outline.text !== text];
      } catch {
        return;
      }
      if (quick === undefined) return;
      compared++;
      expect(JSON.stringify(quick)).toBe(JSON.stringify(full.value));
      const outline = quickOutline(text, quick);
      if (outline && isRepaired === false) expect(startsIn(outline.root)).toEqual(startsIn(full));
    },
  );
  fc.assert(property, { seed: 5, numRuns: 4000 });
  expect(compared).toBeGreaterThan(2000);
});

test("damaged files give objects or problems with lines that exist, and never a crash", () => {
  const bytes = fc.oneof(
    damaged.map((text) => Buffer.from(text)),
    fc.uint8Array().map((tail) => Buffer.concat([tail, Buffer.from(SAMPLE), tail])),
  );
  const property = fc.property(bytes, (content) => {
    const decoded = decode(content);
    const { resources, problems } = readManifests("f", decoded);
    for (const { line } of [
      ...problems,
      ...resources.map(({ origin }) => origin.place(["spec", "containers", 0, "image"])),
    ]) {
      expect(line >= 1 && line <= decoded.text.split("\n").length).toBe(true);
    }
  });
  fc.assert(property, { seed: 9, numRuns: 3000 });
});
