// Holds the built CLI to what a real control plane said of edits.
// `npm run conformance:cluster -- --updates --record` asks it anew.
import fs from "node:fs";
import { judged, ownBases, UPDATE_RECORDINGS } from "../support/cluster/edits.js";
import { ownSamples, ownSurroundings } from "../support/cluster/samples.js";

const bases = new Map(ownBases().map((base) => [base.id, base]));
const edits = fs
  .readFileSync(UPDATE_RECORDINGS, "utf8")
  .trimEnd()
  .split("\n")
  .map((line) => JSON.parse(line))
  .map((edit) => ({ ...bases.get(edit.id), earlier: bases.get(edit.id).object, ...edit }));

test("the recordings have edits of every kind's sample, both refused and taken", () => {
  expect(ownSamples("kinds").filter(({ id }) => !edits.some((edit) => edit.id === id))).toEqual([]);
  expect(edits.filter(({ answer }) => answer.refused).length).toBeGreaterThan(50);
  expect(edits.filter(({ answer }) => answer.fired?.length).length).toBeGreaterThan(50);
});

test("at most 2% of them are known to differ", () => {
  expect(edits.filter(({ isKnown }) => isKnown).length).toBeLessThanOrEqual(0.02 * edits.length);
});

test.each([...new Set(edits.map(({ round }) => round))])("round %i has no other difference", async (round) => {
  const own = edits.filter((edit) => edit.round === round);
  const rows = await judged(own, ownSurroundings("cluster", "edit-policies"));
  const unexpected = rows.filter(
    ({ difference, isKnown }) => difference && (!isKnown || difference.startsWith("false")),
  );
  expect(unexpected.map(({ why, difference }) => `${why}: ${difference}`)).toEqual([]);
});
