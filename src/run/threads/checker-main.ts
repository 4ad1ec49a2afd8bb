import { workerData } from "node:worker_threads";
import { renderings } from "../../sources/render/renderings.ts";
import { check } from "../check.ts";
import { openEnvironments } from "../environments.ts";
import { resolveInputs } from "../inputs.ts";
import { type Assignment, type CheckerResult, readAhead, type Shared } from "./checkers.ts";
import { answerWith, tellInterim } from "./thread.ts";

const assignment = workerData as Assignment;
const { invocation, done, ids } = assignment;
const inputs = resolveInputs(invocation);
const { cache, stopwatch } = inputs.services;
const share = { ids, advance: (sources: number) => void Atomics.add(done, 0, sources) };
function adopt({ cached, rendered }: Shared): void {
  cache.adopt(cached);
  for (const [key, rendering] of rendered) renderings.set(key, rendering);
}

adopt(assignment);
const environments = openEnvironments(inputs);
readAhead(inputs, environments, share);
tellInterim([...renderings]);

answerWith((shared: Shared): CheckerResult => {
  adopt(shared);
  return { reports: environments.map((environment) => check(inputs, environment, share)), timings: stopwatch.timings };
});
