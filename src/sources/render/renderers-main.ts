// Keeps as many renderers running as there are cores, while the thread that asked for them goes on.
import os from "node:os";
import { workerData } from "node:worker_threads";
import { messageOf, ProblemError } from "../../model/problem.ts";
import { runDownload } from "./download.ts";
import { BEATS, type Channel, type Order, REPLIES, type Reply } from "./protocol.ts";
import { runInSandbox } from "./sandbox.ts";
import { inScratch } from "./scratch.ts";

// Renderers have no memory limit.
const MOST_AT_ONCE = 8;

const { port, signals } = workerData as Channel;
const queue: Order[] = [];
let freeCores = Math.min(os.availableParallelism(), MOST_AT_ONCE);

const outcomeOf = (order: Order): Promise<Reply["outcome"]> =>
  inScratch<Reply["outcome"]>((scratch) =>
    "download" in order ? runDownload(order.download, scratch) : runInSandbox(order.request, scratch),
  ).catch((error: unknown) =>
    error instanceof ProblemError
      ? { fault: error.message }
      : { stopped: `This was not rendered: ${messageOf(error)}` },
  );

async function serve(): Promise<void> {
  freeCores--;
  for (let order = queue.shift(); order; order = queue.shift()) {
    port.postMessage({ key: order.key, outcome: await outcomeOf(order) } satisfies Reply);
    Atomics.add(signals, REPLIES, 1);
    Atomics.notify(signals, REPLIES);
  }
  freeCores++;
}

setInterval(() => Atomics.add(signals, BEATS, 1), 1000);

port.on("message", (order: Order) => {
  queue.push(order);
  if (freeCores > 0) void serve();
});
