import fs from "node:fs";
import path from "node:path";
import { UsageError } from "../model/problem.ts";
import { isInside } from "./paths.ts";

export function writeFile(file: string, content: string | Uint8Array | Iterable<string>): void {
  const pieces = typeof content === "string" || content instanceof Uint8Array ? [content] : content;
  let descriptor;
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    descriptor = fs.openSync(file, "w");
    for (const piece of pieces) fs.writeFileSync(descriptor, piece);
  } catch (error) {
    throw new UsageError(
      `${file} cannot be written (${(error as NodeJS.ErrnoException).code}). Choose another path, or check its permissions.`,
    );
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

/** For a file whose name the user did not give: no symbolic link under the folder may redirect it. */
export function writeInside(folder: string, file: string, content: string): void {
  for (let step = file; step !== folder && isInside(folder, step); step = path.dirname(step)) {
    if (fs.lstatSync(step, { throwIfNoEntry: false })?.isSymbolicLink())
      throw new UsageError(`${step} is a symbolic link, so nothing was written through it. Remove the link.`);
  }
  writeFile(file, content);
}

/** Replaces a file's content all at once or not at all, and keeps its mode and every link to it. */
export function replaceFile(given: string, content: Uint8Array): void {
  const file = fs.realpathSync(given);
  const { mode, nlink } = fs.statSync(file);
  const draft = path.join(path.dirname(file), `.gatelint-${process.pid}.tmp`);
  if ((mode & 0o222) === 0) throw Object.assign(new Error("read-only"), { code: "it is read-only" });
  fs.accessSync(file, fs.constants.W_OK);
  try {
    fs.writeFileSync(draft, content, { flag: "wx", mode });
    fs.chmodSync(draft, mode);
    if (nlink === 1) return fs.renameSync(draft, file);
    // Renaming would part it from its other names. The draft has shown that there is room.
    fs.writeFileSync(file, content, { flag: "r+" });
    fs.truncateSync(file, content.length);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
