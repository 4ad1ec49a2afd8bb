// Needs the real helm and kustomize: npm run test:renderers.
import path from "node:path";
import { brokenCli, departuresOf, seeds } from "../support/changes/compare.js";
import { PLAIN, RENDERED } from "../support/changes/spellings.js";
import { projectFile } from "../support/process.js";

const env = { PATH: projectFile(".tools") + path.delimiter + process.env.PATH };
const STYLES = Object.keys({ ...PLAIN, ...RENDERED });

const outcomes = new Map();
const outcomeOf = (seed) => outcomes.get(seed) ?? outcomes.set(seed, departuresOf(seed, STYLES, { env })).get(seed);

test.concurrent.each(seeds(20))("no shortcut changes the report of the change %i", async (seed) => {
  expect((await outcomeOf(seed)).departures).toEqual([]);
});

test("many of the changes break an object that they do not touch", async () => {
  let count = 0;
  for (const seed of seeds(20)) count += Math.sign((await outcomeOf(seed)).dependents);
  expect(count).toBeGreaterThanOrEqual(Math.floor(seeds(20).length / 5));
});

test.concurrent.each([
  ["a chart's archive or computed kind is overlooked", "own.isOpaque || lacksParts", "lacksParts"],
  ["a patch that moves an object is overlooked", "effects.moves.push(", "[].push("],
  ["what a LimitRange or a class completes is not judged again", "!completed || isInert", "true"],
])("the same changes show it if %s", async (_name, text, replacement) => {
  const cli = brokenCli(text, replacement);
  let departures = [];
  for (let seed = 0; seed < 20 && departures.length === 0; seed++)
    ({ departures } = await departuresOf(seed, STYLES, { cli, env }));
  expect(departures).toContainEqual(expect.stringMatching(/with --exhaustive|missed/));
});
