import os from "node:os";
import fc from "fast-check";
import { Disk } from "../../src/files/disk.ts";
import { Tree } from "../../src/files/tree.ts";
import { deal, inShard, workIn } from "../../src/run/threads/shares.ts";
import { Thread } from "../../src/run/threads/thread.ts";
import { fileSource } from "../../src/sources/source.ts";
import { policies } from "../support/cases.js";
import { configMap, pod, yamlOf } from "../support/manifests.js";
import { check } from "../support/process.js";
import { Repository, scratch } from "../support/repository.js";

const sources = fc.array(fc.record({ id: fc.string({ maxLength: 3 }) }), { maxLength: 40 });
const idsOf = (list) => list.map(({ id }) => id);

test("every source goes to exactly one thread, and the shares of equal sources are even", () => {
  const property = fc.property(sources, fc.integer({ min: 1, max: 6 }), (all, threads) => {
    const empty = all.map((source) => ({ ...source, inputs: [] }));
    const dealt = deal(workIn(undefined, empty), threads).flatMap((share) => [...share]);
    const sizes = deal(new Map(idsOf(all).map((id) => [id, 1])), threads).map(({ size }) => size);
    expect(dealt.sort()).toEqual([...new Set(idsOf(all))].sort());
    expect(Math.max(...sizes) - Math.min(...sizes)).toBeLessThanOrEqual(1);
  });
  fc.assert(property, { seed: 1 });
});

test("of unequal sources, no share is larger than another by more than a source", () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 500 }), { maxLength: 40 });
  const property = fc.property(sizes, fc.integer({ min: 1, max: 6 }), (all, threads) => {
    const shares = deal(new Map(all.entries()), threads).map((share) => [...share]);
    const totals = shares.map((share) => share.reduce((total, id) => total + all[id], 0));
    expect(shares.flat().sort()).toEqual([...all.keys()].sort());
    expect(Math.max(...totals) - Math.min(...totals)).toBeLessThanOrEqual(Math.max(0, ...all));
  });
  fc.assert(property, { seed: 1 });
});

test("every source is in exactly one shard, whatever other sources there are", () => {
  const property = fc.property(sources, sources, (all, more) => {
    const shards = [1, 2, 3].map((index) => inShard(all, `${index}/3`));
    expect(idsOf(shards.flat()).sort()).toEqual(idsOf(all).sort());
    expect(inShard([...more, ...all], "2/3").filter((each) => all.includes(each))).toEqual(shards[1]);
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  ["a few small files take one thread", [1, 1, 1], 1],
  ["two large files take two", [500, 500], 2],
  ["one large file among small ones takes one", [5000, 1, 1], 1],
])("%s", (_name, counts, threads) => {
  const files = Object.fromEntries(
    counts.map((count, index) => [`${index}.yaml`, `${configMap("a")}---\n`.repeat(count)]),
  );
  const tree = new Tree(new Disk(new Repository(files).directory));
  const all = Object.keys(files).map((file) => fileSource(tree, file));
  expect(deal(workIn(tree, all))).toHaveLength(Math.min(threads, os.availableParallelism()));
});

test("a thread that fails, or is stopped, rejects instead of leaving the run waiting", async () => {
  const failing = new Thread("checker", { invocation: { directory: `${scratch()}/lost`, options: {} } });
  await expect(failing.answer).rejects.toMatchObject({ message: expect.stringContaining("is not a folder") });
  const stopped = new Thread("compiler");
  stopped.stop();
  await expect(stopped.answer).rejects.toThrow("ended without a result");
});

test("threads share the base, the environments and standard input, from a cold cache too", async () => {
  const environments = ["dev", "prod"].map((name) => ({ name, paths: [name, "-"] }));
  const repository = new Repository().commit({
    ...policies("need-owner", "need-limits"),
    ".gatelint.yaml": yamlOf({ version: 1, environments }),
    "dev/a.yaml": configMap("a"),
  });
  repository.branch().commit({ "dev/a.yaml": configMap("a", { tier: "db" }), "prod/b.yaml": pod("b") });
  const on = (workers) =>
    check(repository, ["dev", "prod", "-", "--base", "main", "--workers", workers, "--cache-dir", scratch()], {
      input: configMap("piped"),
    });
  const alone = await on("1");
  expect(new Set(alone.findings.map(({ file, status, environment }) => `${file} ${status} ${environment}`))).toEqual(
    new Set(["- new dev", "- new prod", "dev/a.yaml existing dev", "prod/b.yaml new prod"]),
  );
  expect(await on("3")).toEqual(alone);
});
