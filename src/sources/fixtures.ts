import path from "node:path";
import { isUnder } from "../files/paths.ts";
import type { Tree } from "../files/tree.ts";
import { asList, asObjects, asText, asTexts } from "../model/json.ts";
import { isKind } from "../model/resource.ts";
import { isDataFile } from "./manifests.ts";
import { fileSource } from "./source.ts";

/** Folders whose files are rarely meant for a cluster. */
export const isInSampleFolder = (file: string): boolean =>
  /(^|\/)(samples?|examples?|demos?|docs?|e2e|tests?|testdata|fixtures?)\//i.test(file);

/** The files that gator Suites name. */
export interface Suites {
  /** Their input, which breaks the policies on purpose, with the Suite's file. */
  fixtures: Map<string, string>;
  /** The templates and constraints that they test. */
  samples: Set<string>;
}

export function suitesAmong(tree: Tree, files: string[]): Suites {
  const found: Suites = { fixtures: new Map(), samples: new Set() };
  for (const file of files.filter((each) => isDataFile(each) && tree.skim(each).includes("test.gatekeeper.sh"))) {
    const beside = (name: string) => path.posix.join(path.posix.dirname(file), name);
    const suites = fileSource(tree, file)
      .load()
      .resources.filter(({ object }) => isKind(object, "test.gatekeeper.sh", "Suite"));
    // A test with no policy runs nothing, and so has no fixtures.
    for (const test of suites
      .flatMap(({ object }) => asObjects(object.tests))
      .filter(({ template, constraint }) => asText(template) && asText(constraint))) {
      const inputs = asObjects(test.cases).flatMap(({ object = null, inventory }) =>
        asTexts([object, ...asList(inventory)]),
      );
      for (const input of [...inputs, ...(test.invalid ? asTexts([test.constraint ?? null]) : [])])
        found.fixtures.set(beside(input), file);
      for (const policy of asTexts([test.template ?? null, test.constraint ?? null])) found.samples.add(beside(policy));
    }
  }
  return found;
}

/** The fixtures that `base` does not have as such, other than new files that lie with their Suite. */
export function doubtfulAmong({ fixtures }: Suites, base: Tree): string[] {
  const isAtHome = (file: string, suite: string) =>
    suite.includes("/") && isUnder(path.posix.dirname(suite), file) && !base.kindOf(file);
  const away = [...fixtures].filter(([file, suite]) => !isAtHome(file, suite)).map(([file]) => file);
  const known = away.length > 0 ? suitesAmong(base, base.files()).fixtures : fixtures;
  return away.filter((file) => !known.has(file));
}
