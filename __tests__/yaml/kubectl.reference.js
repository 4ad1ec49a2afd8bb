// Holds the reader to kubectl's own, through tools/cluster/read: npm run test:reference.
import { execFileSync } from "node:child_process";
import { isDeepStrictEqual } from "node:util";
import { decode } from "../../src/files/encoding.ts";
import { readDocuments } from "../../src/yaml/documents.ts";
import { picker } from "../support/cluster/generated.js";
import { projectFile } from "../support/process.js";

const BREAKS = ["\n", "\n", "\n", "\r\n", " # note\n", " # note\u2028", " # note\x85", "\u2029", "\n\n"];
const SEPARATORS = [
  "---\n",
  "--- \n",
  "---# note\n",
  "--- # note\n",
  "---\n\ufeff",
  "---\n---\n",
  "---\t\n",
  "...\n---\n",
];
const SCALARS = [
  "a",
  "a b",
  "yes",
  "~",
  "0644",
  "1e3",
  "0x1F",
  "1_000",
  "12:30",
  "2001-01-01",
  "-f",
  "'a''b'",
  '"a\\tb"',
  '"#a"',
  "a#b",
  "a:b",
  "😀",
  "!!str 1",
  "'a\n b'",
  "http://a/b",
];
const IN_FLOW = [...SCALARS, "-", "--", "{}", "[-]", "{a: -}"];

function textOf(pick) {
  const some = (make) => Array.from({ length: pick([1, 2, 3]) }, (_none, index) => make(index));
  const mapping = (indent) => some((index) => `${indent}${pick(["k", "k", "key"])}${index}:${value(indent)}`).join("");
  const value = (indent) =>
    pick([
      () => ` ${pick(SCALARS)}${pick(BREAKS)}`,
      () => ` [${some(() => pick(IN_FLOW)).join(pick([", ", ",", ",\n"]))}]${pick(BREAKS)}`,
      () => ` ${pick(["|", ">-"])}\n${indent}  text\n${indent}  [a, -]\n`,
      () => `${pick(BREAKS)}${some(() => `${indent}- ${pick(SCALARS)}${pick(BREAKS)}`).join("")}`,
      () => (indent.length < 4 ? pick(BREAKS) + mapping(`${indent}  `) : "\n"),
    ])();
  const json = () => JSON.stringify({ a: pick(["}{", "\u2028", '"', "---"]), b: [{}, 1] }, undefined, pick([0, 2]));
  return pick([false, false, false, true])
    ? some(json).join(pick(["", "\n", " "]))
    : pick(["", "\ufeff", "---\n"]) + some(() => mapping("")).join(`\n${pick(SEPARATORS)}`);
}

test("whatever kubectl reads is read the same", () => {
  const pick = picker(Number(process.env.SEED ?? 1));
  const texts = Array.from({ length: 3000 }, () => textOf(pick));
  const output = execFileSync(projectFile(".tools/read"), {
    input: texts.map((text) => JSON.stringify(text)).join("\n"),
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  const taken = output
    .trimEnd()
    .split("\n")
    .map((line, index) => ({ text: texts[index], theirs: JSON.parse(line) }))
    .filter(({ theirs }) => theirs);
  const differing = taken.flatMap(({ text, theirs }) => {
    const { documents, problems } = readDocuments("a.yaml", decode(Buffer.from(text)).text);
    const ours = JSON.parse(JSON.stringify(documents.map(({ value }) => value)));
    return problems.length === 0 && isDeepStrictEqual(ours, theirs)
      ? []
      : JSON.stringify({ text, theirs, ours, problems });
  });
  expect(taken.length).toBeGreaterThan(2000);
  expect(differing.sort((a, b) => a.length - b.length).slice(0, 8)).toEqual([]);
});
