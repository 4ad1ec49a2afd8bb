import path from "node:path";
import * as core from "@actions/core";
import { kebabCase, optionsOn } from "../config/options.ts";
import type { Options } from "../config/types.ts";
import { checkOptions, parseOptionText } from "../config/values.ts";
import type { Disk } from "../files/disk.ts";

/** Only the inputs that were given, so that the configuration file can supply the rest. */
export function readInputs(only?: (keyof Options)[]): Partial<Options> {
  const entries = optionsOn("input").flatMap(([key, spec]) => {
    const text = only?.includes(key) === false ? "" : core.getInput(kebabCase(key));
    return text === "" ? [] : [[key, parseOptionText(spec, text)] as const];
  });
  const given = Object.fromEntries(entries) as Partial<Options>;
  checkOptions(given);
  return given;
}

const LISTS_OF_PATHS = ["paths", "exclude", "policies", "inventory", "suites", "merge"] as const;

/** The inputs for a run in the checkout `to`, which was found below `from`. What exists from there keeps its meaning. */
export function movedInputs(given: Partial<Options>, from: Disk, to: Disk): Partial<Options> {
  if (from.root === to.root) return given;
  const fromOld = (file: string) => to.relative(path.resolve(from.root, file));
  const moved = (pattern: string) =>
    from.folderOf(pattern) !== "." && from.kindOf(from.folderOf(pattern.replace(/\/\.\.\.$/, "")))
      ? fromOld(pattern)
      : pattern;
  const { config, output, cacheDir } = given;
  return {
    ...given,
    ...Object.fromEntries(LISTS_OF_PATHS.map((key) => [key, given[key]?.map(moved)])),
    config: config && moved(config),
    output: output && fromOld(output),
    cacheDir: cacheDir && fromOld(cacheDir),
  };
}
