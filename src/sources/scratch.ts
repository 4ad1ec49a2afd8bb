import { spawn } from "node:child_process";
import fs from "node:fs";
import type { Socket } from "node:net";
import os from "node:os";
import path from "node:path";
import { failure } from "../model/problem.ts";

let sweeper: Socket | undefined;

/**
 * Rendering blocks this thread, so no handler of a signal could run in time. A shell outlives the process instead, and
 * removes the last folder that it was told of. It holds standard error open, so that callers wait for it.
 */
function startSweeper(): Socket | undefined {
  if (process.platform === "win32") return undefined;
  const script = 'while IFS= read -r line; do last=$line; done; [ -z "$last" ] || rm -rf -- "$last"';
  const child = spawn("/bin/sh", ["-c", script], {
    detached: true,
    env: { PATH: "/usr/bin:/bin" },
    stdio: ["pipe", "ignore", 2],
  });
  child.on("error", () => undefined).unref();
  return (child.stdin as Socket | null)?.on("error", () => undefined).unref();
}

/** Works in a temporary folder, which is gone afterwards even if the process is killed. */
export function inScratch<Result>(work: (folder: string) => Result): Result {
  sweeper ??= startSweeper();
  let folder;
  try {
    folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "gatelint-")));
  } catch (error) {
    const message = `The temporary folder ${os.tmpdir()} cannot be written (${(error as NodeJS.ErrnoException).code}), so nothing was rendered. Create it, or set TMPDIR.`;
    throw failure(message);
  }
  if (!folder.includes("\n")) sweeper?.write(`${folder}\n`);
  try {
    return work(folder);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
    sweeper?.write("\n");
  }
}
