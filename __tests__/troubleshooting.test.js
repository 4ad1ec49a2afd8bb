// Holds docs/troubleshooting.md and the messages in src/ together, in both directions.
// For a new or reworded message, put a few of its words in the first column of the row that explains it, or add a row.
import fs from "node:fs";
import { GAP, readSources } from "./support/messages.js";
import { projectFile } from "./support/process.js";

// All messages in these places say the same kind of thing, so one entry with examples stands for them.
const FAMILIES = {
  "The object, or a Pod that it creates, is not valid":
    /^src\/(kubernetes\/(validation\/|custom-resource|go-types)|admission\/crd-rules)/,
  "Gatekeeper would refuse the object":
    /^src\/policies\/(constraint|match-schema|mutator|parameter-schema|template)\.ts/,
  "`verify` cannot run the case": /^src\/verify\/(assertion|gator-objects|gator-review|suite|suite-runner)\.ts/,
};

// These have sentences in the form of a problem, which are help or other text.
const OTHER_TEXT = [
  "src/commands/definitions.ts",
  "src/commands/init.ts",
  "src/config/options.ts",
  "src/engines/cel/libraries/named-formats.ts",
  "src/github/bodies.ts",
  "src/github/closing.ts",
  "src/report/formats/markdown.ts",
  "src/report/html/page.ts",
  "src/report/phrases.ts",
  "src/report/readable.ts",
  "src/run/into-diff.ts",
];

// These are joined at run time to other text, which is what the page quotes.
const ENDINGS = [
  ", so it was not checked.",
  ", so what it installs was not checked.",
  ". Its objects were not checked.",
  "Choose keys that tell them apart. With goTemplate, a key cannot be a nested one.",
  "Repair it, or exclude it",
  'a … in these groups. Add the group "…".',
  "gatelint: …. The job summary has the details.",
  "judge other objects than gatelint does. Check what they change in the cluster",
  "refuse more than gatelint does. Check them with another tool",
  "refuse more than gatelint does. Enforce them with --also validating-admission-policies, or the input or key also",
  'the group "…". Write the group without its version, and "" for the core group.',
];

// These construct or format a problem whose message another file wrote.
const PASS_ON = [
  "src/files/tree.ts",
  "src/gitops/applier.ts",
  "src/policies/shape.ts",
  "src/report/annotations.ts",
  "src/report/formats/sarif.ts",
  "src/sources/helm/values.ts",
  "src/sources/kustomize/patches.ts",
  "src/yaml/documents.ts",
];

const MOST_FILES_FOR_A_QUOTE = 4;

const page = fs.readFileSync(projectFile("docs/troubleshooting.md"), "utf8");
const entries = [...page.matchAll(/^\| What you see .*\n.*\n((?:\|.*\n)+)/gm)]
  .flatMap(([, rows]) => rows.trim().split("\n"))
  .map((row) => row.slice(2, -2).split(" | "))
  .map(([seen, meaning, remedy]) => ({ quotes: seen.split("`").filter((_, index) => index % 2), meaning, remedy }));
const quotes = entries.flatMap((entry) => entry.quotes);
const sources = readSources();

const patternOf = (quote) => new RegExp(quote.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replaceAll(GAP, ".*?"));
const filesWith = (quote) => {
  const pattern = patternOf(quote);
  return sources.filter(({ texts }) => texts.some((text) => pattern.test(text))).map(({ file }) => file);
};
const found = new Map(quotes.map((quote) => [quote, filesWith(quote)]));
const anyQuote = new RegExp(quotes.map((quote) => patternOf(quote).source).join("|"));
const isQuoted = ({ texts }) => texts.some((text) => anyQuote.test(text));
const isEnding = (text) => ENDINGS.includes(text);
const inFamily = ({ file }) => Object.values(FAMILIES).some((files) => files.test(file));

test("every entry quotes a message, and says what it means and what to do", () => {
  expect(entries.length).toBeGreaterThan(50);
  expect(entries.filter((entry) => !(entry.quotes.length > 0 && entry.meaning && entry.remedy))).toEqual([]);
});

test("every quote is in a string of the source", () => {
  expect(quotes.filter((quote) => found.get(quote).length === 0)).toEqual([]);
});

test("no quote is so general that it would cover unrelated messages", () => {
  expect([...found].filter(([, files]) => files.length > MOST_FILES_FOR_A_QUOTE)).toEqual([]);
});

test("every message in the source is quoted by an entry", () => {
  const messages = sources
    .filter((source) => !inFamily(source) && !OTHER_TEXT.includes(source.file))
    .flatMap(({ file, messages }) => messages.map((message) => ({ file, ...message })));
  expect(messages.length).toBeGreaterThan(200);
  const missing = messages.filter((message) => !isQuoted(message) && !message.texts.some(isEnding));
  expect(missing.map(({ file, line, texts }) => `${file}:${line} ${texts.join(" ")}`)).toEqual([]);
});

test("every file that constructs a problem is quoted, or is known to pass on another file's message", () => {
  const unquoted = sources.filter((source) => source.createsProblems && !inFamily(source) && !isQuoted(source));
  expect(unquoted.map(({ file }) => file).sort()).toEqual(PASS_ON);
});

test.each(Object.entries(FAMILIES))("the entry '%s' quotes an example of its family", (meaning, files) => {
  const examples = entries.find((entry) => entry.meaning === meaning)?.quotes ?? [];
  expect(examples.flatMap((quote) => found.get(quote)).some((file) => files.test(file))).toBe(true);
});

test("what is left out still exists, and the files of other text construct no problem", () => {
  expect(ENDINGS.filter((ending) => !sources.some(({ texts }) => texts.includes(ending)))).toEqual([]);
  const others = sources.filter(({ file, createsProblems }) => OTHER_TEXT.includes(file) && !createsProblems);
  expect(others.map(({ file }) => file).sort()).toEqual(OTHER_TEXT);
});
