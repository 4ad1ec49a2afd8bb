import path from "node:path";
import { asList, asObject, asTexts } from "../model/json.ts";
import { isKind } from "../model/resource.ts";
import type { Source } from "./source.ts";

/** The files that gator Suites use as input. They break the policies on purpose. */
export function fixturesOf(suites: Source[]): Set<string> {
  const files = suites.flatMap(({ file, load }) => {
    const tests = load()
      .resources.filter(({ object }) => isKind(object, "test.gatekeeper.sh", "Suite"))
      .flatMap(({ object }) => asList(object.tests).map(asObject));
    const inputs = tests.flatMap((test) => [
      ...asList(test.cases)
        .map(asObject)
        .flatMap(({ object = null, inventory }) => asTexts([object, ...asList(inventory)])),
      ...(test.invalid ? asTexts([test.constraint ?? null]) : []),
    ]);
    return inputs.map((input) => path.posix.join(path.posix.dirname(file), input));
  });
  return new Set(files);
}
