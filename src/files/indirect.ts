import path from "node:path";
import type { Disk } from "./disk.ts";
import { type FileContents, Git } from "./git.ts";

/**
 * What a change's files held before, with those that it changes indirectly: the links to its files, and the files of a
 * submodule that it moves. `commit` is the base's, if that is known.
 */
export function withIndirectChanges(disk: Disk, contents: FileContents, commit?: string): FileContents {
  const { links, submodules } = disk.listing();
  const all = new Map(contents);
  for (const folder of submodules.filter((each) => contents.has(each))) {
    const inner = Git.around(path.resolve(disk.root, folder));
    if (inner?.prefix !== "") continue;
    const earlier = commit && disk.git?.submoduleAt(commit, folder);
    // Without its earlier commit, all of it counts as new.
    const before =
      earlier && inner.commitOf(earlier)
        ? inner.contents(earlier, inner.changedFiles(earlier))
        : new Map(inner.listing().files.map((file) => [file, null]));
    all.delete(folder);
    for (const [file, content] of before) all.set(`${folder}/${file}`, content);
  }
  for (const link of links.filter((each) => !contents.has(each))) {
    const content = all.get(disk.linkTarget(link) ?? "");
    if (content !== undefined) all.set(link, content);
  }
  return all;
}
