import os from "node:os";
import { parseShard } from "../config/values.ts";
import { sha256 } from "../model/digest.ts";
import type { Timings } from "../model/stopwatch.ts";
import type { Part } from "../report/assemble.ts";
import type { CacheEntries } from "../sources/cache.ts";
import type { Job } from "../workspace.ts";
import { Thread } from "./thread.ts";

export interface Assignment {
  job: Job;
  cached: CacheEntries;
  /** How many sources all threads have finished. */
  done: Int32Array;
  thread: number;
  threads: number;
}

export interface CheckerResult {
  parts: Part[];
  timings: Timings;
}

/** It reads its share of the sources, and checks them once it is sent the compiled policies. */
export type Checker = Thread<CacheEntries, CheckerResult>;

// A thread reads the policies and warms up anew, which pays only from about this many sources each.
const SOURCES_PER_THREAD = 400;
const MOST_THREADS = 4;

export const threadsFor = (sources: number): number =>
  Math.max(1, Math.min(os.availableParallelism(), MOST_THREADS, Math.floor(sources / SOURCES_PER_THREAD)));

/** A source's shard and thread follow from its id alone, so they stay the same as other files come and go. */
export function shareTaker(shard: string | undefined, thread: number, threads: number): (id: string) => boolean {
  const { index, count } = parseShard(shard ?? "1/1");
  if (count * threads === 1) return () => true;
  return (id) => parseInt(sha256(id).slice(0, 8), 16) % (count * threads) === thread * count + index - 1;
}

/** Starts every thread but the first, which is the caller's. */
export const startCheckers = (threads: number, shared: Omit<Assignment, "thread" | "threads">): Checker[] =>
  Array.from(
    { length: threads - 1 },
    (_none, index) => new Thread("checker", { ...shared, thread: index + 1, threads } satisfies Assignment),
  );
