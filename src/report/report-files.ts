import fs from "node:fs";
import path from "node:path";
import { Disk } from "../files/disk.ts";
import { decode } from "../files/encoding.ts";
import { pathMatcher } from "../model/globs.ts";
import { failure, messageOf } from "../model/problem.ts";

export interface ReportFile {
  file: string;
  /** Throws a problem if the file cannot be read. */
  text: () => string;
}

/** The files that are named, and the JSON files in the folders or globs that are. */
export function findReportFiles(directory: string, patterns: string[]): ReportFile[] {
  const disk = new Disk(directory);
  const filesAt = (pattern: string) => {
    if (disk.kindOf(pattern) === "file") return [pattern];
    const covers = pathMatcher([pattern]);
    return disk.walk(disk.folderOf(pattern)).filter((file) => covers(file) && file.endsWith(".json"));
  };
  const files = new Set(patterns.flatMap((pattern) => filesAt(disk.relative(pattern))));
  return [...files].map((file) => ({ file, text: () => textOf(disk, file) }));
}

// Not through Disk: a large run's report may be past the limit for a manifest.
function textOf({ root }: Disk, file: string): string {
  let bytes;
  try {
    bytes = fs.readFileSync(path.resolve(root, file));
  } catch (error) {
    throw failure(`The report cannot be read (${messageOf(error)}). Check its permissions.`, file);
  }
  const { text, fault } = decode(bytes);
  if (fault) throw failure(fault.message, file, fault.line);
  return text;
}
