import vm from "node:vm";
import { once } from "../model/collections.ts";

const runner = once(() => ({ script: new vm.Script("work()"), context: vm.createContext({}) }));

/** Runs `work`, interrupting it after the given time even inside Wasm. Says whether it got to its end. */
export function finishesWithin(seconds: number, work: () => void): boolean {
  const { script, context } = runner();
  context.work = work;
  try {
    script.runInContext(context, { timeout: Math.ceil(seconds * 1000), displayErrors: false });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    return false;
  }
}

const SHARED_SECONDS = 0.05;

/** Gives each item its own time. A watchdog costs more than most evaluations, so quick items share one. */
export function eachWithin<Item>(
  seconds: number,
  items: readonly Item[],
  work: (item: Item) => void,
  overran: (item: Item) => void,
): void {
  let next = 0;
  while (next < items.length) {
    const lastStart = performance.now() + SHARED_SECONDS * 1000;
    const finished = finishesWithin(seconds + SHARED_SECONDS, () => {
      do work(items[next] as Item);
      while (++next < items.length && performance.now() < lastStart);
    });
    if (!finished && next < items.length) overran(items[next++] as Item);
  }
}
