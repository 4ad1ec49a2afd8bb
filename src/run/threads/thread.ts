import { parentPort, Worker } from "node:worker_threads";
import { packageFile } from "../../package-files.ts";

// By itself, Node 24 gives each thread several times this much.
const resourceLimits = { maxYoungGenerationSizeMb: 48 };

/** A worker thread that gets to work at once, is sent one message, and gives one answer. */
export class Thread<Message, Answer> {
  readonly answer: Promise<Answer>;
  private readonly worker: Worker;

  constructor(name: "checker" | "compiler", workerData?: unknown) {
    this.worker = new Worker(packageFile(`dist/threads/${name}.js`), { workerData, execArgv: [], resourceLimits });
    this.answer = new Promise((resolve, reject) => {
      this.worker
        .once("message", resolve)
        .once("error", reject)
        .once("exit", () => reject(new Error(`the ${name} thread ended without a result`)));
    });
    // It may fail, or be stopped, while nobody waits for it.
    this.answer.catch(() => undefined);
  }

  send(message: Message): void {
    this.worker.postMessage(message);
  }

  stop(): void {
    void this.worker.terminate();
  }
}

/** The other end, for the code that runs in a `Thread`. */
export function answerWith<Message, Answer>(work: (message: Message) => Answer): void {
  parentPort?.once("message", (message: Message) => parentPort?.postMessage(work(message)));
}
