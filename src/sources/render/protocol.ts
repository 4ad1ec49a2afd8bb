import type { MessagePort } from "node:worker_threads";
import type { Files } from "../../files/archives.ts";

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

export interface DownloadRequest {
  /** They run one after the other, and leave what they fetch in `{}/out`. */
  commands: string[][];
  files: Files;
  /** The whole environment. A value may start with `{}`. */
  env: Record<string, string>;
}

/** What a program `said` may quote a server, so it is never shown. */
export type Download = { files: Files } | { said: string } | { missing: string } | { limit: "time" | "size" };

/** What the renderers' thread is sent. */
export type Order = { key: string; request: RenderRequest } | { key: string; download: DownloadRequest };

/** A `fault` is the machine's, and no program ran. One that was `stopped` did not run to its end. */
export type Interruption = { fault: string } | { stopped: string };

export type Outcome = Rendering | Interruption;

export interface Reply {
  key: string;
  outcome: Outcome | Download;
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
