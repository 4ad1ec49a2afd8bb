import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { failure } from "../../model/problem.ts";
import { removeAfterRun } from "./sweeper.ts";

/** Holds the folders that are in use. */
let parent: { folder: string; users: number } | undefined;
let foldersMade = 0;

function makeParent(): string {
  // The sweeper has to be there before the folder is.
  removeAfterRun("");
  try {
    const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "gatelint-")));
    removeAfterRun(folder);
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
    if (!parent) removeAfterRun("");
  }
}
