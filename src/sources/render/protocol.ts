import type { MessagePort } from "node:worker_threads";

export type Rendering = { output: string } | { error: string } | { missing: true };

export interface RenderRequest {
  /** The commands to try, in order. `{}` at the start of an argument, or after its `=`, is the folder of the copy. */
  commands: string[][];
  /** By their path from the folder of the run, which may start with `../`. */
  files: Map<string, Uint8Array>;
  allowRemote: boolean;
  /** Its output may have a Secret's values in other objects. */
  hasSecrets?: boolean;
  /** It downloads into the user's home folder, where another such might spoil its files. */
  takesTurns?: boolean;
}

/** What the renderers' thread is sent. */
export interface Order {
  key: string;
  request: RenderRequest;
}

/** A `fault` is the machine's, and no renderer ran. One that was `stopped` did not run to its end. */
export type Outcome = Rendering | { fault: string } | { stopped: string };

export interface Reply {
  key: string;
  outcome: Outcome;
}

/** How many replies have been sent, to sleep on. */
export const REPLIES = 0;
/** Not 0 once the thread has ended. */
export const ENDED = 1;
/** Goes up each second for as long as the thread lives. */
export const BEATS = 2;

export interface Channel {
  port: MessagePort;
  /** Its slots are those below. */
  signals: Int32Array;
}
