// Needs the real helm and kustomize: npm run test:renderers.
import path from "node:path";
import { departuresOf, seeds } from "../support/changes/compare.js";
import { PLAIN, RENDERED } from "../support/changes/spellings.js";
import { projectFile } from "../support/process.js";

const env = { PATH: projectFile(".tools") + path.delimiter + process.env.PATH };
const STYLES = Object.keys({ ...PLAIN, ...RENDERED });

test.concurrent.each(seeds(20))("no shortcut changes the report of the change %i", async (seed) => {
  expect((await departuresOf(seed, STYLES, { env })).departures).toEqual([]);
});
