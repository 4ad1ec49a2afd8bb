import { BATCH } from "../../admission/cluster.ts";
import type { CacheEntries } from "../../files/cache.ts";
import type { Timings } from "../../model/stopwatch.ts";
import type { PartialReport } from "../../report/assemble.ts";
import type { Outcome } from "../../sources/render/protocol.ts";
import { renderings } from "../../sources/render/renderings.ts";
import { loadAll } from "../../sources/source.ts";
import { check, type Share } from "../check.ts";
import type { Environment } from "../environments.ts";
import type { Inputs, Invocation } from "../inputs.ts";
import type { Precompiler } from "./precompiler.ts";
import { deal, inShard, workIn } from "./shares.ts";
import { Thread } from "./thread.ts";

export interface Assignment {
  invocation: Invocation;
  cached: CacheEntries;
  rendered: [string, Outcome][];
  /** How many sources all threads have finished. */
  done: Int32Array;
  /** The ids of its sources. */
  ids: Set<string>;
}

/** What a thread is sent once all have read their shares. */
export type Shared = Pick<Assignment, "cached" | "rendered">;

export interface CheckerResult {
  reports: PartialReport[];
  timings: Timings;
}

export type OnProgress = (done: number, total: number) => void;

const READ_AHEAD = 1000;

/** Reads a thread's sources, and the surroundings of their first objects, while it waits for the compiler. */
export function readAhead({ services }: Inputs, environments: Environment[], share: Share): void {
  const own = environments
    .flatMap(({ sources, cluster }) => sources.map(({ id, load }) => ({ id, load, cluster })))
    .filter(({ id }) => share.ids.has(id))
    .slice(0, READ_AHEAD);
  services.stopwatch.stage("sources", () => {
    const loaded = loadAll(own);
    const objects = own.flatMap(
      ({ cluster }, at) => loaded[at]?.resources.map((resource) => ({ cluster, resource })) ?? [],
    );
    for (const { cluster, resource } of objects.slice(0, BATCH)) cluster.lookAround(resource);
  });
}

/** Checks a share of the sources here, and the others on as many threads as pay off. */
export async function checkOnThreads(
  invocation: Invocation,
  inputs: Inputs,
  environments: Environment[],
  { precompiler, onProgress }: { precompiler?: Precompiler; onProgress?: OnProgress },
): Promise<PartialReport[]> {
  const {
    options,
    base,
    services: { cache, stopwatch },
  } = inputs;
  const sources = inShard(
    environments.flatMap((each) => each.sources),
    options.shard,
  );
  // Threads would each ask for the same index, and might get different versions.
  const fetches = environments.some(({ view }) => view.hasRemoteSources());
  const [own = new Set<string>(), ...others] = deal(workIn(inputs.tree, sources), fetches ? 1 : options.workers);
  const done = new Int32Array(new SharedArrayBuffer(4));
  const advance = (count: number) => {
    const finished = Atomics.add(done, 0, count) + count;
    onProgress?.(finished, sources.length);
  };
  const share = { ids: own, advance, takesDependents: true };
  const checkers = others
    .filter(({ size }) => size > 0)
    .map((ids) =>
      startChecker({
        invocation: { ...invocation, base: base?.contents ?? invocation.base, downloads: inputs.downloads },
        cached: cache.entries(),
        rendered: [...renderings],
        done,
        ids,
      }),
    );
  try {
    // Any thread may need another's renders, for the inventory or a Namespace.
    const sharesRenders = checkers.length > 0 && sources.some(({ rendered }) => rendered);
    if (precompiler || sharesRenders) readAhead(inputs, environments, share);
    if (precompiler) await stopwatch.waiting("compile", precompiler.finish());
    // Compiled once here, the policies reach the other threads in the cache.
    if (checkers.length > 0) for (const { cluster } of environments) cluster.enforcer.load();
    for (const { interim } of sharesRenders ? checkers : [])
      for (const [key, rendering] of await interim) renderings.set(key, rendering);
    for (const checker of checkers) checker.send({ cached: cache.entries(), rendered: [...renderings] });
    const reports = environments.map((environment) => check(inputs, environment, share));
    const results = await Promise.all(checkers.map(({ answer }) => answer));
    for (const { timings } of results) stopwatch.add(timings);
    return [...reports, ...results.flatMap((result) => result.reports)];
  } finally {
    for (const checker of checkers) checker.stop();
  }
}

/** A checker reads its share of the sources, and checks them once it is sent the compiled policies. */
function startChecker(assignment: Assignment): Thread<Shared, CheckerResult, Shared["rendered"]> {
  const v8 = process.getBuiltinModule("node:v8");
  // With every core at work, V8's optimiser takes its time from the checks, and most of that goes to inlining.
  v8.setFlagsFromString("--max-inlined-bytecode-size-cumulative=200");
  // On a large machine, each thread's heap would grow to four times what it holds.
  v8.setFlagsFromString("--heap-growing-percent=50");
  return new Thread("checker", assignment);
}
