import path from "node:path";
import type { Cache } from "../files/cache.ts";
import type { Tree } from "../files/tree.ts";
import { collecting, failure, type Problem } from "../model/problem.ts";
import { isKind, type Origin } from "../model/resource.ts";
import { listOfType, openRecord, text, texts } from "../model/schema.ts";
import { conform, withoutNulls } from "../policies/shape.ts";
import { fileSource } from "../sources/source.ts";

export interface Assertion {
  violations?: number | boolean | string;
  message?: string;
}

export interface Case {
  name?: string;
  object?: string;
  inventory?: string[];
  assertions?: Assertion[];
  skip?: boolean;
}

export interface Test {
  name?: string;
  template?: string;
  constraint?: string;
  expansion?: string;
  /** The constraint is expected to be refused for its parameters. */
  invalid?: boolean;
  cases?: Case[];
  skip?: boolean;
}

export interface Suite {
  tests?: Test[];
  skip?: boolean;
  origin: Origin;
}

const flag = { type: "boolean" };
const assertion = openRecord({ violations: { type: ["integer", "boolean", "string"] }, message: text });
const testCase = openRecord({
  name: text,
  object: text,
  inventory: texts,
  assertions: listOfType(assertion),
  skip: flag,
});
const test = openRecord({
  name: text,
  template: text,
  constraint: text,
  expansion: text,
  invalid: flag,
  cases: listOfType(testCase),
  skip: flag,
});
const SUITE = openRecord({ tests: listOfType(test), skip: flag });

/** The Suites in a file, in a folder, or with `folder/...` anywhere under it. */
export function findSuites(tree: Tree, target: string, cache: Cache, problems: Problem[]): Suite[] {
  const isRecursive = /(^|[/\\])\.\.\.$/.test(target);
  const location = tree.disk.relative(isRecursive ? target.slice(0, -3) : target);
  tree.disk.allow(location);
  if (!tree.kindOf(location)) {
    const message = "This does not exist. Name a Suite file, a folder, or FOLDER/... for all under it.";
    problems.push({ level: "error", file: location, message });
    return [];
  }
  const files = tree
    .walk(location)
    .filter((file) => /\.ya?ml$/i.test(file) && (isRecursive || [file, path.posix.dirname(file)].includes(location)));
  return files
    .filter((file) => collecting(problems, () => tree.text(file))?.text.includes("test.gatekeeper.sh"))
    .flatMap((file) => {
      const loaded = fileSource(tree, file).load();
      problems.push(...loaded.problems);
      return loaded.resources.filter(({ object }) => isKind(object, "test.gatekeeper.sh", "Suite"));
    })
    .flatMap(
      (resource) =>
        collecting(problems, () => ({
          ...conform<Suite>(resource, SUITE, withoutNulls(resource.object), cache),
          origin: resource.origin,
        })) ?? [],
    );
}

/** The path of a file that a Suite names. */
export function fileOf(tree: Tree, suite: Suite, name: string | undefined, role: string): string {
  if (!name) throw failure(`No ${role} is named. Add one.`);
  const file = path.posix.join(path.posix.dirname(suite.origin.file), name);
  if (!tree.kindOf(file))
    throw failure(`The ${role} file ${file} does not exist. Correct the path, which starts at the Suite's folder.`);
  return file;
}

/** The policies in a file that a Suite names. */
export function objectsIn(tree: Tree, suite: Suite, name: string | undefined, role: string) {
  const file = fileOf(tree, suite, name, role);
  const { resources, problems } = fileSource(tree, file).load();
  const [first, ...rest] = resources;
  if (!first || problems[0])
    throw failure(
      problems[0]?.message ?? `The ${role} file has no Kubernetes object. Add one.`,
      file,
      problems[0]?.line,
    );
  return [first, ...rest] as const;
}
