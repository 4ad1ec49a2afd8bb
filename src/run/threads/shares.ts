import os from "node:os";
import { parseShard } from "../../config/values.ts";
import type { Tree } from "../../files/tree.ts";
import { remember, sortBy, sum } from "../../model/collections.ts";
import { sha256 } from "../../model/digest.ts";
import type { Source } from "../../sources/source.ts";

// A thread reads the policies and warms up anew, which pays only from about this many objects each.
const OBJECTS_PER_THREAD = 400;
const MOST_THREADS = 4;

/** By the id of a source, about how many objects it has. */
export type Work = Map<string, number>;

/** A source's shard follows from its id alone, so it stays the same as other files come and go. */
export function inShard(sources: Source[], shard = "1/1"): Source[] {
  const { index, count } = parseShard(shard);
  return count === 1 ? sources : sources.filter(({ id }) => parseInt(sha256(id).slice(0, 8), 16) % count === index - 1);
}

function objectsOf(text: string): number {
  const count = text.match(/^[ -]{0,8}"?apiVersion"?: *\S/gm)?.length ?? 0;
  // Most of a chart's templates are switched off.
  return text.startsWith("{{") ? count / 4 : count;
}

/** A guess from the text, before anything is parsed or rendered. */
export function workIn(tree: Tree, sources: Source[]): Work {
  const counts = new Map<string, number>();
  const objectsIn = (file: string) => remember(counts, file, () => objectsOf(tree.skim(file)));
  const work: Work = new Map();
  for (const { id, inputs } of sources) work.set(id, (work.get(id) ?? 0) + Math.max(1, sum(inputs.map(objectsIn))));
  return work;
}

function threadsFor(work: Work): number {
  const sizes = [...work.values()];
  const [total, largest] = [sum(sizes), sizes.reduce((one, other) => Math.max(one, other), 0)];
  // A source is not divided, so the largest leaves only the rest to other threads.
  const useful = Math.min(total, total - largest + OBJECTS_PER_THREAD) / OBJECTS_PER_THREAD;
  return Math.max(1, Math.min(os.availableParallelism(), MOST_THREADS, Math.floor(useful)));
}

/** The ids of each thread's sources. The largest go first, each to the thread that has least. */
export function deal(work: Work, threads = threadsFor(work)): Set<string>[] {
  const shares = Array.from({ length: threads }, () => ({ ids: new Set<string>(), total: 0 }));
  for (const [id, size] of sortBy(work, ([, each]) => [-each])) {
    const least = shares.reduce((one, other) => (other.total < one.total ? other : one));
    least.ids.add(id);
    least.total += size;
  }
  return shares.map(({ ids }) => ids);
}
