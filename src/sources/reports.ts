import fs from "node:fs";
import path from "node:path";
import { pathMatcher } from "../model/globs.ts";
import { Disk } from "./disk.ts";
import { decode } from "./encoding.ts";

/** The text of the files that are named, and of the JSON files in the folders or globs that are. */
export function readReportFiles(directory: string, patterns: string[]): Map<string, string> {
  const disk = new Disk(directory);
  const files = patterns
    .map((pattern) => disk.relative(pattern))
    .flatMap((each) =>
      disk.kindOf(each) === "file"
        ? each
        : disk
            .walk(disk.folderOf(each))
            .filter(pathMatcher([each]))
            .filter((file) => file.endsWith(".json")),
    );
  return new Map(files.map((file) => [file, decode(fs.readFileSync(path.resolve(disk.root, file))).text]));
}
