import path from "node:path";
import type { Disk } from "../files/disk.ts";
import { isUnder } from "../files/paths.ts";
import type { Tree } from "../files/tree.ts";
import { isGlob, pathMatcher } from "../model/globs.ts";
import { ignoringFailure, type Problem } from "../model/problem.ts";
import type { CheckOptions } from "./types.ts";

export const isArtifact = (entry: string): boolean => entry.startsWith("oci://");

/** Spells a path from the root, and opens it to reading if it lies outside. */
export function anchor(disk: Disk, given: string): string {
  const relative = disk.relative(given);
  disk.allow(disk.folderOf(relative));
  return relative;
}

export function anchored<Options extends Partial<CheckOptions>>(disk: Disk, options: Options): Options {
  const result = { ...options };
  const anchorAll = (paths: string[]) => paths.map((each) => anchor(disk, each));
  for (const key of ["paths", "policies", "inventory"] as const)
    if (options[key]) result[key] = anchorAll(options[key]);
  if (options.helm)
    result.helm = options.helm.map((each) => ({
      ...each,
      chart: anchor(disk, each.chart),
      values: anchorAll(each.values ?? []),
    }));
  if (options.environments) result.environments = options.environments.map((each) => anchored(disk, each));
  return result;
}

/** The entries of `paths`, `policies` and `inventory` that are there or are globs, and yet give no file. */
export function emptyEntries(options: CheckOptions, trees: Tree[]): Problem[] {
  const gives = (entry: string, tree: Tree) => {
    const [kind, covers] = [tree.kindOf(entry), pathMatcher([entry])];
    const isUseful = (file: string) => /\.(ya?ml|json|rego)$/i.test(file) && covers(file);
    return (
      kind === "file" ||
      tree.files().some(isUseful) ||
      (ignoringFailure(() => tree.walk(tree.disk.folderOf(entry))) ?? []).some(isUseful)
    );
  };
  const isEmpty = (entry: string) =>
    entry !== "." &&
    (isGlob(entry) || trees.some((tree) => tree.kindOf(entry))) &&
    !trees.some((tree) => gives(entry, tree));
  return [options, ...options.environments].flatMap(({ paths, policies, inventory }) =>
    Object.entries({ paths, policies, inventory }).flatMap(([option, entries = []]) =>
      entries.filter(isEmpty).map((entry): Problem => {
        const remedy = trees[0]?.disk.listing().submodules.includes(entry)
          ? "Check the submodule out."
          : "Correct it, or remove it.";
        return {
          level: "warning",
          message: `The entry ${entry} in ${option} gives no file, so nothing was read from it. ${remedy}`,
        };
      }),
    ),
  );
}

export const missingPath = (file: string, option: string): Problem => ({
  level: "error",
  file,
  message: `There is no such file or folder. Correct the entry in ${option}.`,
});

/**
 * The paths that the options name and `tree` lacks, or that a change has emptied since `base`. Options that are
 * `untrusted` are not looked up outside the folder of the run.
 */
export function missingPaths(options: Partial<CheckOptions>, tree: Tree, base?: Tree, untrusted = false): Problem[] {
  const isEmptied = (folder: string) =>
    Boolean(base?.filesUnder(folder).length) && tree.filesUnder(folder).length === 0;
  const exists = (file: string) =>
    isGlob(file) ||
    (untrusted && !isUnder(".", `${file}/`)) ||
    tree.kindOf(file) === "file" ||
    (tree.kindOf(file) !== undefined && !isEmptied(file));
  const config = options.config === undefined ? [] : [options.config];
  return [options, ...(options.environments ?? [])].flatMap(({ paths, policies, inventory, helm }) => {
    const ofReleases = helm?.flatMap(({ chart, values = [] }) => [path.posix.join(chart, "Chart.yaml"), ...values]);
    return Object.entries({ paths, policies, inventory, helm: ofReleases, config }).flatMap(([option, files = []]) =>
      files
        .map((file) => tree.disk.relative(file))
        .filter((file) => !exists(file))
        .map((file) => missingPath(file, option)),
    );
  });
}
