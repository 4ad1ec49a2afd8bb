// Needs the real kustomize, and Helm 3 and 4: npm run test:renderers.
import fs from "node:fs";
import path from "node:path";
import { CASES, departuresFrom, hasChart, needsRenderers } from "./support/cases.js";
import { projectFile } from "./support/process.js";
import { scratch } from "./support/repository.js";

const TOOLS = projectFile(".tools");
const older = scratch();
fs.symlinkSync(path.join(TOOLS, "helm3"), path.join(older, "helm"));
const withPath = (...folders) => ({ env: { PATH: [...folders, process.env.PATH].join(path.delimiter) } });

test.concurrent.each(CASES.filter(needsRenderers))("%s", async (name) => {
  expect(await departuresFrom(name, withPath(TOOLS))).toEqual([]);
});

test.concurrent.each(CASES.filter(hasChart))("%s, with Helm 3", async (name) => {
  expect(await departuresFrom(name, withPath(older, TOOLS))).toEqual([]);
});
