import fc from "fast-check";
import { deal, inShard } from "../../src/run/threads/shares.ts";
import { Thread } from "../../src/run/threads/thread.ts";
import { policies } from "../support/cases.js";
import { configMap, pod, yamlOf } from "../support/manifests.js";
import { check } from "../support/process.js";
import { Repository, scratch } from "../support/repository.js";

const sources = fc.array(fc.record({ id: fc.string({ maxLength: 3 }), rendered: fc.boolean() }), { maxLength: 40 });
const idsOf = (list) => list.map(({ id }) => id);

test("every source goes to exactly one thread, and the shares are even", () => {
  const property = fc.property(sources, fc.integer({ min: 1, max: 6 }), (all, threads) => {
    const shares = deal(all, threads);
    const sizes = shares.map(({ size }) => size);
    expect(shares.flatMap((share) => [...share]).sort()).toEqual([...new Set(idsOf(all))].sort());
    expect(Math.max(...sizes) - Math.min(...sizes)).toBeLessThanOrEqual(1);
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

test("a small run takes one thread", () => {
  expect(deal([{ id: "a" }, { id: "b" }])).toHaveLength(1);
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
