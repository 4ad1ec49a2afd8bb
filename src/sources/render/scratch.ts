import { spawn } from "node:child_process";
import fs from "node:fs";
import type { Socket } from "node:net";
import os from "node:os";
import path from "node:path";
import { failure } from "../../model/problem.ts";

let sweeper: Socket | undefined;
/** Holds the folders that are in use. */
let parent: { folder: string; users: number } | undefined;
let foldersMade = 0;

/**
 * Checking blocks the main thread, so no handler of a signal could run in time. A shell outlives the process instead, and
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

function makeParent(): string {
  sweeper ??= startSweeper();
  try {
    const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "gatelint-")));
    if (!folder.includes("\n")) sweeper?.write(`${folder}\n`);
    return folder;
  } catch (error) {
    const message = `The temporary folder ${os.tmpdir()} cannot be written (${(error as NodeJS.ErrnoException).code}), so nothing was rendered. Create it, or set TMPDIR.`;
    throw failure(message);
  }
}

/** Works in a temporary folder, which is gone afterwards even if the process is killed. */
export async function inScratch<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
  const own = (parent ??= { folder: makeParent(), users: 0 });
  const folder = path.join(own.folder, String(foldersMade++));
  own.users++;
  try {
    fs.mkdirSync(folder);
    return await work(folder);
  } finally {
    if (--own.users === 0) parent = undefined;
    fs.rmSync(parent ? folder : own.folder, { recursive: true, force: true });
    if (!parent) sweeper?.write("\n");
  }
}
