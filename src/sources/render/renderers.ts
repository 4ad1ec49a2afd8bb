// The near end of the thread that runs renderers. Checking is synchronous, so it sleeps until a reply is there.
import { MessageChannel, receiveMessageOnPort, SHARE_ENV, Worker, type WorkerOptions } from "node:worker_threads";
import { once } from "../../model/collections.ts";
import { LIMITS } from "../../model/limits.ts";
import { packageFile } from "../../package-files.ts";
import type { Channel, Order, Outcome, Reply } from "./protocol.ts";

// Every render ends within its limit, so a longer silence means that the thread is lost.
const LONGEST_SILENCE = 3 * LIMITS.renderSeconds * 1000;

/** By key. Nothing for one that is under way. */
const ordered = new Map<string, Outcome | undefined>();

const channel = once((): Channel => {
  const { port1, port2 } = new MessageChannel();
  const workerData: Channel = { port: port2, replies: new Int32Array(new SharedArrayBuffer(4)) };
  const options: WorkerOptions = { workerData, transferList: [port2], env: SHARE_ENV, execArgv: [] };
  new Worker(packageFile("dist/threads/renderers.js"), options).unref();
  return { ...workerData, port: port1 };
});

/** Starts the render, unless it has been started. */
export function start(order: Order): void {
  if (ordered.has(order.key)) return;
  ordered.set(order.key, undefined);
  channel().port.postMessage(order);
}

/** Waits for the render, and forgets it. */
export function collect(order: Order): Outcome {
  start(order);
  const { port, replies } = channel();
  for (;;) {
    const known = ordered.get(order.key);
    if (known && ordered.delete(order.key)) return known;
    const count = Atomics.load(replies, 0);
    const reply = receiveMessageOnPort(port)?.message as Reply | undefined;
    if (reply) ordered.set(reply.key, reply.outcome);
    else if (Atomics.wait(replies, 0, count, LONGEST_SILENCE) === "timed-out")
      throw new Error("the thread that runs renderers does not answer");
  }
}
