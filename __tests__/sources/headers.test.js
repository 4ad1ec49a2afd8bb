import fc from "fast-check";
import { spelledOut, typesIn } from "../../src/sources/headers.ts";
import { readManifests } from "../../src/sources/manifests.ts";

const LINES = [
  ...["kind: Pod", "kind: 'Role' # note", '"kind": Secret', "kind:", "  Job", "kind: &k Node", "kind: *k", "kind: >-"],
  ...[
    "kind: List",
    "kind: PodList",
    "items:",
    "- {apiVersion: v1, kind: Event}",
    "- metadata: {}",
    "? kind",
    ": Lease",
  ],
  ...[
    "apiVersion: v1",
    "apiVersion: v1",
    "apiVersion: v1",
    "apiVersion: v1",
    "apiVersion: apps/v1",
    "  apiVersion: v2",
  ],
  ...["  kind: Service", "<<: {kind: Ingress}", "{apiVersion: v1, kind: Binding}", "--- {apiVersion: v1, kind: Scale}"],
  ...[
    "---",
    "---",
    "--- # note",
    "# note",
    "",
    'a: "open',
    'close"',
    "a: |",
    "metadata: {name: a}",
    'kind: "\\u0050od"',
  ],
];

// A value that goes on in the next line has a space in it, and so is no type that anything looks up.
const firstWord = (value) => value.split(/\s/)[0];

test("the top lines of a text have every type that parsing it gives", () => {
  let decided = 0;
  const holds = (lines) => {
    const text = `${lines.join("\n")}\n`;
    const types = typesIn(text);
    for (const { object } of types ? readManifests("a.yaml", { text }).resources : []) {
      decided++;
      expect([types.kind, types.apiVersion]).toEqual([
        expect.arrayContaining([firstWord(object.kind)]),
        expect.arrayContaining([firstWord(object.apiVersion)]),
      ]);
    }
  };
  fc.assert(fc.property(fc.array(fc.constantFrom(...LINES), { minLength: 1, maxLength: 5 }), holds), {
    seed: 1,
    numRuns: 20_000,
  });
  expect(decided).toBeGreaterThan(100);
});

test.each(['"a.io\\x2fb"', '"\\u0061.io\\/b"', '"a.i\\\n   o/b"', "/labels/a.io~1b", "!!binary YS5pby9i"])(
  "a word is found in %j",
  (text) => expect(spelledOut(text)).toContain("a.io/b"),
);
