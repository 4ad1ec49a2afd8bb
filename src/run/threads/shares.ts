import os from "node:os";
import { parseShard } from "../../config/values.ts";
import { sum, unique } from "../../model/collections.ts";
import { sha256 } from "../../model/digest.ts";
import type { Source } from "../../sources/source.ts";

// A thread reads the policies and warms up anew, which pays only from about this many files each.
const FILES_PER_THREAD = 400;
const FILES_PER_RENDERING = 5;
const MOST_THREADS = 4;

function threadsFor(sources: Source[]): number {
  const weight = sum(sources.map(({ rendered }) => (rendered ? FILES_PER_RENDERING : 1)));
  return Math.max(1, Math.min(os.availableParallelism(), MOST_THREADS, Math.floor(weight / FILES_PER_THREAD)));
}

/** A source's shard follows from its id alone, so it stays the same as other files come and go. */
export function inShard(sources: Source[], shard = "1/1"): Source[] {
  const { index, count } = parseShard(shard);
  return count === 1 ? sources : sources.filter(({ id }) => parseInt(sha256(id).slice(0, 8), 16) % count === index - 1);
}

/** The ids of each thread's sources. */
export function deal(sources: Source[], threads = threadsFor(sources)): Set<string>[] {
  const ids = unique(sources.map(({ id }) => id));
  return Array.from({ length: threads }, (_none, thread) => new Set(ids.filter((_id, at) => at % threads === thread)));
}
