import path from "node:path";

/** For paths of the file system. */
export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}

/** `a/b/c.yaml` gives the empty path, `a` and `a/b`. */
export const foldersAbove = (file: string): string[] =>
  file.split("/").map((_step, depth, steps) => steps.slice(0, depth).join("/"));

/** For paths as reports spell them: from the folder of the run, with `/`. */
export const isUnder = (folder: string, file: string): boolean =>
  folder === "." ? !file.startsWith("../") : file === folder || file.startsWith(`${folder}/`);
