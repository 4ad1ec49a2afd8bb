import fs from "node:fs";
import path from "node:path";
import { sortBy } from "../model/collections.ts";
import { LIMITS } from "../model/limits.ts";

/** The user may have named a folder that holds other things too, so only this form of name is gatelint's. */
const BUILD_FOLDER = /^\d+\.\d+\.\d+(-[\w.]+)?-[\da-f]{12,}$/;

// No write takes this long, so the run that made such a draft was killed.
const OLDEST_DRAFT = 60 * 60 * 1000;

export function remove(file: string): void {
  try {
    fs.rmSync(file, { recursive: true, force: true });
  } catch {
    // It only takes up room.
  }
}

/** Drops the folders of other builds beside this one's, and of this one's the oldest entries past the limit. */
export function tidyCache(directory: string): void {
  const root = path.dirname(directory);
  for (const name of fs.readdirSync(root))
    if (name !== path.basename(directory) && BUILD_FOLDER.test(name)) remove(path.join(root, name));
  const entries = fs.readdirSync(directory).flatMap((name) => {
    const stats = fs.statSync(path.join(directory, name), { throwIfNoEntry: false });
    return stats ? { name, size: stats.size, age: Date.now() - stats.mtimeMs } : [];
  });
  let room = LIMITS.cacheMegabytes * 2 ** 20;
  for (const { name, size, age } of sortBy(entries, (each) => [each.age])) {
    if (name.endsWith(".tmp") ? age > OLDEST_DRAFT : (room -= size) < 0) remove(path.join(directory, name));
  }
}
