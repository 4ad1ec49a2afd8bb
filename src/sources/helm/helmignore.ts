import { foldersAbove } from "../../files/paths.ts";
import { minimatchPackage } from "../../model/packages.ts";

/** As Go's `filepath.Match`. */
const MATCHING = { dot: true, nobrace: true, noext: true, noglobstar: true, nocomment: true, nonegate: true };

/**
 * Tells the files that a `.helmignore` is sure to leave out, by their path from the chart. Helm applies the list again,
 * so whatever is in doubt, such as a list with `!`, can be left to it.
 */
export function helmIgnore(text: string): (file: string) => boolean {
  const lines = text.split("\n").map((line) => line.trim());
  if (lines.some((line) => line.startsWith("!"))) return () => false;
  const rules = lines
    .filter((line) => line && !line.startsWith("#") && !/[[\\]/.test(line))
    .map((line) => {
      const pattern = line.replace(/\/$/, "");
      const matches = (name: string, glob = pattern.replace(/^\//, "")) =>
        /[*?]/.test(glob) ? minimatchPackage().minimatch(name, glob, MATCHING) : name === glob;
      return {
        isForFolders: line.endsWith("/"),
        matches: (file: string) => matches(pattern.includes("/") ? file : file.slice(file.lastIndexOf("/") + 1)),
      };
    });
  return (file) =>
    rules.some(
      ({ isForFolders, matches }) =>
        (!isForFolders && matches(file)) || foldersAbove(file).some((folder) => folder && matches(folder)),
    );
}
