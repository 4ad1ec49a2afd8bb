// Generated changes that need no renderer. shortcuts.renderers.js has those with kustomizations and charts.
import { departuresOf, seeds } from "../support/changes/compare.js";
import { PLAIN } from "../support/changes/spellings.js";

test.concurrent.each(seeds(8))("no shortcut changes the report of the plain change %i", async (seed) => {
  expect((await departuresOf(seed, Object.keys(PLAIN))).departures).toEqual([]);
});
