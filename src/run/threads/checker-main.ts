import { workerData } from "node:worker_threads";
import type { CacheEntries } from "../../files/cache.ts";
import { renderings } from "../../sources/sandbox.ts";
import { check } from "../check.ts";
import { openEnvironments } from "../environments.ts";
import { resolveInputs } from "../inputs.ts";
import { type Assignment, type CheckerResult, readAhead } from "./checkers.ts";
import { answerWith } from "./thread.ts";

const { invocation, cached, rendered, done, ids } = workerData as Assignment;
const inputs = resolveInputs(invocation);
const { cache, stopwatch } = inputs.services;
const share = { ids, advance: (sources: number) => void Atomics.add(done, 0, sources) };
cache.adopt(cached);
for (const [key, rendering] of rendered) renderings.set(key, rendering);
const environments = openEnvironments(inputs);
readAhead(inputs, environments, share);

answerWith((compiled: CacheEntries): CheckerResult => {
  cache.adopt(compiled);
  return { reports: environments.map((environment) => check(inputs, environment, share)), timings: stopwatch.timings };
});
