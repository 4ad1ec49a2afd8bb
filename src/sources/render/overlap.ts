/** Cuts work short that would have to wait for a render. */
class Unfinished extends Error {
  constructor(readonly wait: () => void) {
    super();
  }
}

// Each holds a copy of its renderer's inputs.
const MOST_WAITING = 32;

let depth = 0;

/** Inside `mapOverlapping`, gives way to its other items, until it has called `wait`. */
export function yieldIfOverlapping(wait: () => void): void {
  if (depth > 0) throw new Unfinished(wait);
}

/** Runs long work to its end, even inside `mapOverlapping`. */
export function uninterrupted<Result>(work: () => Result): Result {
  const outer = depth;
  depth = 0;
  try {
    return work();
  } finally {
    depth = outer;
  }
}

/**
 * Like `map`, but while one item's render runs, the next items get under way. `work` is cut short at a render and
 * repeated after it, so it must change nothing but caches.
 */
export function mapOverlapping<Item, Result>(items: readonly Item[], work: (item: Item) => Result): Result[] {
  const results = new Array<Result>(items.length);
  const waiting: { index: number; wait: () => void }[] = [];
  const attempt = (index: number) => {
    depth++;
    try {
      results[index] = work(items[index] as Item);
    } catch (error) {
      if (!(error instanceof Unfinished)) throw error;
      waiting.push({ index, wait: error.wait });
    } finally {
      depth--;
    }
  };
  const resumeDownTo = (count: number) => {
    while (waiting.length > count) {
      yieldIfOverlapping(() => waiting.forEach(({ wait }) => wait()));
      const { index, wait } = waiting.shift() as (typeof waiting)[number];
      wait();
      attempt(index);
    }
  };
  for (const index of items.keys()) {
    attempt(index);
    resumeDownTo(MOST_WAITING);
  }
  resumeDownTo(0);
  return results;
}
