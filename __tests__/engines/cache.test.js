import fs from "node:fs";
import path from "node:path";
import { policies } from "../support/cases.js";
import { configMap } from "../support/manifests.js";
import { check, projectFile, runNode, spots } from "../support/process.js";
import { filesIn, Repository, scratch } from "../support/repository.js";

const files = { ...policies("need-owner"), "a.yaml": configMap("a") };

/** A copy of the package in which any attempt to load OPA fails. */
function withoutCompiler() {
  const copy = new Repository({ "package.json": fs.readFileSync(projectFile("package.json")) });
  fs.cpSync(projectFile("dist"), copy.path("dist"), { recursive: true, filter: (file) => !file.endsWith(".br") });
  return (repository, ...args) => runNode(copy.path("dist/cli.js"), ["check", ...args], { cwd: repository.directory });
}

test("a second run needs no compiler, and a changed policy does", async () => {
  const [repository, cache, crippled] = [new Repository(files), scratch(), withoutCompiler()];
  await check(repository, ["--cache-dir", cache]);
  expect((await crippled(repository, "--cache-dir", cache)).exit).toBe(1);
  repository.write({ "policy/need-owner.yaml": files["policy/need-owner.yaml"].replace("add labels", "labels:") });
  expect((await crippled(repository, "--cache-dir", cache)).exit).toBe(2);
  expect((await check(repository, ["--cache-dir", cache])).findings[0].message).toBe('labels: {"owner"}');
});

test("a change without manifests or policies never loads the compiler", async () => {
  const repository = new Repository().commit(files).branch().commit({ "README.md": "words", "ci.yml": "on: push" });
  expect(await withoutCompiler()(repository, "--base", "main", "--cache-dir", scratch())).toMatchObject({ exit: 0 });
});

test("a damaged cache, or one that cannot be written, only costs time", async () => {
  const [repository, cache] = [new Repository(files), scratch()];
  await check(repository, ["--cache-dir", cache]);
  const [wasm] = fs.readdirSync(cache, { recursive: true }).filter((name) => name.endsWith(".wasm"));
  fs.truncateSync(path.join(cache, wasm), 1000);
  for (const directory of [cache, path.join(cache, wasm, "not-a-folder")]) {
    expect(spots(await check(repository, ["--cache-dir", directory]))).toEqual(["a.yaml:6 need-owner"]);
  }
});

test("no manifest's text is cached", async () => {
  const secret = "apiVersion: v1\nkind: Secret\nmetadata: {name: s}\nstringData: {key: swordfish}\n";
  const cache = scratch();
  const together = `${files["policy/need-owner.yaml"]}\n---\n${secret}`;
  await check(new Repository({ ...files, "policy/need-owner.yaml": together }), ["--cache-dir", cache]);
  const stored = Object.values(filesIn(cache)).join();
  expect([stored.includes("NeedLabels"), stored.includes("swordfish")]).toEqual([true, false]);
});

test("the user's cache folder is passed over if it lies in the work tree", async () => {
  const repository = new Repository().commit(files);
  const { exit, problems } = await check(repository, [], { env: { XDG_CACHE_HOME: repository.path(".cache") } });
  expect([exit, problems, repository.git("status", "--porcelain")]).toEqual([1, [], ""]);
});

test.each([
  [".", ".cache"],
  ["policy", "../.cache"],
])("a cache in the work tree is not used: -C %s --cache-dir %s", async (folder, cache) => {
  const repository = new Repository().commit(files);
  const { problems } = await check(repository, ["-C", folder, "--cache-dir", cache]);
  expect([problems.map(({ message }) => message).join(), repository.git("status", "--porcelain")]).toEqual([
    expect.stringContaining("was not used"),
    "",
  ]);
});
