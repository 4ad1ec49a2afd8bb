import { parentPort, Worker } from "node:worker_threads";
import { packageFile } from "../../package-files.ts";

// By itself, Node 24 gives each thread several times this much.
const resourceLimits = { maxYoungGenerationSizeMb: 48 };

/** A worker thread that gets to work at once, may say what it has so far, is sent one message, and gives one answer. */
export class Thread<Message, Answer, Interim = never> {
  readonly interim: Promise<Interim>;
  readonly answer: Promise<Answer>;
  private readonly worker: Worker;

  constructor(
    private readonly name: "checker" | "compiler",
    workerData?: unknown,
  ) {
    this.worker = new Worker(packageFile(`dist/threads/${name}.js`), { workerData, execArgv: [], resourceLimits });
    [this.interim, this.answer] = [this.posted("interim"), this.posted("answer")];
  }

  send(message: Message): void {
    this.worker.postMessage(message);
  }

  stop(): void {
    void this.worker.terminate();
  }

  private posted<Value>(key: "interim" | "answer"): Promise<Value> {
    const promise = new Promise<Value>((resolve, reject) => {
      this.worker
        .on("message", (message: Record<string, Value>) => key in message && resolve(message[key] as Value))
        .once("error", reject)
        .once("exit", () => reject(new Error(`the ${this.name} thread ended without a result`)));
    });
    // It may fail, or be stopped, while nobody waits for it.
    promise.catch(() => undefined);
    return promise;
  }
}

/** The other end, for the code that runs in a `Thread`. */
export function answerWith<Message, Answer>(work: (message: Message) => Answer): void {
  parentPort?.once("message", (message: Message) => parentPort?.postMessage({ answer: work(message) }));
}

export const tellInterim = (interim: unknown): void => parentPort?.postMessage({ interim });
