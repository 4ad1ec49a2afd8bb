// Holds the built CLI to what a real API server said of generated objects of the kinds that people write most.
// `npm run conformance:cluster -- --invalid --record` asks it anew.
import fs from "node:fs";
import { gatelintAnswers } from "../support/cluster/answers.js";
import { ownSurroundings } from "../support/cluster/samples.js";
import { projectFile } from "../support/process.js";

const recorded = fs
  .readFileSync(projectFile("__tests__/kubernetes/invalid-recordings.jsonl"), "utf8")
  .trimEnd()
  .split("\n")
  .map((line) => JSON.parse(line));
const [taken, invalid] = ["taken", "invalid"].map((key) => recorded.filter(({ answer }) => answer[key]));
let ours;

beforeAll(async () => {
  ours = await gatelintAnswers(recorded, ownSurroundings("echo"));
});

test("no object that the API server takes is warned of", () => {
  expect(taken.length).toBeGreaterThanOrEqual(100);
  expect(taken.flatMap(({ id, why }) => ours.get(id).warnings.map((each) => `${why}: ${each}`))).toEqual([]);
});

test("at least 97% of the objects that it refuses are reported", () => {
  expect(invalid.length).toBeGreaterThanOrEqual(200);
  const missed = invalid.filter(({ id }) => ours.get(id).warnings.length === 0).map(({ answer }) => answer.invalid);
  expect(missed.slice(Math.floor(0.03 * invalid.length))).toEqual([]);
});

test("the recordings cover the fifteen kinds", () => {
  expect(new Set(invalid.map(({ object }) => object.kind)).size).toBe(15);
});
