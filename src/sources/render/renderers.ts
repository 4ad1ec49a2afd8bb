// The near end of the thread that runs renderers. Checking is synchronous, so it sleeps until a reply is there.
import { MessageChannel, receiveMessageOnPort, SHARE_ENV, Worker, type WorkerOptions } from "node:worker_threads";
import { once } from "../../model/collections.ts";
import { packageFile } from "../../package-files.ts";
import {
  BEATS,
  type Channel,
  type Download,
  ENDED,
  type Interruption,
  type Order,
  type Outcome,
  REPLIES,
  type Reply,
} from "./protocol.ts";

// A thread that runs out of memory cannot say that it ends. Its heartbeat stops.
const MOST_SILENT_SECONDS = 30;

/** It is set up before the thread's own code is loaded, which may be what fails. */
const START = `
const { signals, script } = require("node:worker_threads").workerData;
process.on("exit", () => {
  Atomics.store(signals, ${ENDED}, 1);
  Atomics.add(signals, ${REPLIES}, 1);
  Atomics.notify(signals, ${REPLIES});
});
require(script);`;

const LOST: Outcome = {
  fault:
    "The thread that runs kustomize and helm has ended, so nothing more was rendered. Run the check again, with more memory if you can.",
};

/** By key. Nothing for one that is under way. */
const ordered = new Map<string, Reply["outcome"] | undefined>();

const channel = once((): Channel => {
  const { port1, port2 } = new MessageChannel();
  const signals = new Int32Array(new SharedArrayBuffer(12));
  const workerData = { port: port2, signals, script: packageFile("dist/threads/renderers.js") };
  const options: WorkerOptions = { eval: true, workerData, transferList: [port2], env: SHARE_ENV, execArgv: [] };
  new Worker(START, options).on("error", () => undefined).unref();
  return { port: port1, signals };
});

/** Starts the render, unless it has been started. */
export function start(order: Order): void {
  if (ordered.has(order.key)) return;
  ordered.set(order.key, undefined);
  channel().port.postMessage(order);
}

/** Waits for the render, and forgets it. */
export function collect(order: Extract<Order, { request: unknown }>): Outcome;
export function collect(order: Extract<Order, { download: unknown }>): Download | Interruption;
export function collect(order: Order): Reply["outcome"] {
  start(order);
  const { port, signals } = channel();
  for (let silence = 0; ;) {
    const known = ordered.get(order.key);
    if (known && ordered.delete(order.key)) return known;
    const [replies, beats] = [Atomics.load(signals, REPLIES), Atomics.load(signals, BEATS)];
    const hasEnded = Atomics.load(signals, ENDED) !== 0;
    const reply = receiveMessageOnPort(port)?.message as Reply | undefined;
    if (reply) ordered.set(reply.key, reply.outcome);
    else if (hasEnded) return LOST;
    else if (Atomics.wait(signals, REPLIES, replies, 1000) === "timed-out")
      silence = Atomics.load(signals, BEATS) === beats ? silence + 1 : 0;
    if (silence >= MOST_SILENT_SECONDS) Atomics.store(signals, ENDED, 1);
  }
}
