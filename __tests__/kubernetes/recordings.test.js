// Holds the built CLI to what a real control plane answered. `npm run conformance:cluster -- --record` asks it anew.
import fs from "node:fs";
import { differencesOf, gatelintAnswers } from "../support/cluster/answers.js";
import { ownSamples, ownSurroundings, RECORDINGS, TABLES } from "../support/cluster/samples.js";

const [versions, ...recorded] = fs
  .readFileSync(RECORDINGS, "utf8")
  .trimEnd()
  .split("\n")
  .map((line) => JSON.parse(line));
const [written, generated] = [true, false].map((wanted) =>
  recorded.filter(({ why }) => /variation \d/.test(why) !== wanted),
);
let ours;

beforeAll(async () => {
  ours = await gatelintAnswers(recorded, ownSurroundings("echo", "cluster"));
});

const differencesOn = ({ id, answer }) => Object.values(differencesOf(answer, ours.get(id))).flat();

test("the recordings are of today's samples and tables, and cover every kind that is stored", () => {
  expect(written.map(({ answer, ...sample }) => sample)).toEqual(
    ownSamples("kinds", "completion", "updates", "invalid"),
  );
  expect(versions.kubernetes).toMatch(`v1.${TABLES.minor}.`);
  const taken = written.filter(({ answer }) => answer.shown).map(({ object }) => `${object.apiVersion} ${object.kind}`);
  const stable = Object.keys(TABLES.kinds).filter(
    (name) => /v\d /.test(name) && !/Review$|^v1 (Binding|ComponentStatus)$/.test(name),
  );
  expect(stable.filter((name) => !taken.includes(name))).toEqual([]);
});

test.each(written.filter(({ answer }) => !answer.invalid))("$why", (sample) => {
  expect(differencesOn(sample)).toEqual([]);
  expect(Object.keys(ours.get(sample.id).shown).sort()).toEqual(Object.keys(sample.answer.shown).sort());
});

test.each(written.filter(({ id }) => id.includes("invalid")))("$why is refused, and one warning", ({ id, answer }) => {
  expect([answer.invalid, ours.get(id).warnings]).toEqual([expect.any(String), [expect.any(String)]]);
});

test("generated objects", () => {
  expect(generated.length).toBeGreaterThan(150);
  expect(generated.flatMap((sample) => differencesOn(sample).map((each) => `${sample.why}: ${each}`))).toEqual([]);
});
