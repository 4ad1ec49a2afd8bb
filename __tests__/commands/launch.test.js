import fs from "node:fs";
import path from "node:path";
import { policies } from "../support/cases.js";
import { configMap } from "../support/manifests.js";
import { check, spots } from "../support/process.js";
import { Repository, scratch } from "../support/repository.js";

const files = { ...policies("need-owner"), "a.yaml": configMap("a") };
const bytecodeIn = (cache) =>
  fs
    .readdirSync(cache, { recursive: true })
    .filter((name) => name.includes("bytecode"))
    .map((name) => path.join(cache, name));

async function expectVerdict(repository, cache, runs) {
  for (let run = 0; run < runs; run++)
    expect(spots(await check(repository, ["--cache-dir", cache]))).toEqual(["a.yaml:6 need-owner"]);
}

test("bytecode is kept from the second run on, and replaced when it is damaged", async () => {
  const [repository, cache] = [new Repository(files), scratch()];
  await expectVerdict(repository, cache, 3);
  const [bytecode] = bytecodeIn(cache);
  fs.truncateSync(bytecode, 5000);
  await expectVerdict(repository, cache, 1);
  expect(fs.statSync(bytecode).size).toBeGreaterThan(5000);
});

test.each([
  ["the checked folder", (repository) => repository.path("cache")],
  ["any repository", () => new Repository().commit().path("cache")],
])("no bytecode is kept in %s", async (_name, folderFor) => {
  const repository = new Repository(files);
  const cache = folderFor(repository);
  await expectVerdict(repository, cache, 2);
  expect([fs.readdirSync(cache).length, bytecodeIn(cache)]).toEqual([1, []]);
});
