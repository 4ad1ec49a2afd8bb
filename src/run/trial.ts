// A version with a few files edited, checked as a change to the version that the run checks.
import type { FileContents } from "../files/git.ts";
import { isError } from "../model/problem.ts";
import type { Source } from "../sources/source.ts";
import type { Environment } from "./environments.ts";
import type { Inputs } from "./inputs.ts";

export function trialOf(inputs: Inputs, edits: FileContents): Inputs {
  const tree = inputs.tree.with(edits);
  const options = { ...inputs.options, paths: [], reviewDeletes: true };
  const contents = new Map([...edits.keys()].map((file) => [file, inputs.tree.read(file) ?? null]));
  return {
    ...inputs,
    tree,
    options,
    policyTree: inputs.policyTree === inputs.tree ? tree : inputs.policyTree,
    base: { tree: inputs.tree, options, contents, files: new Set(edits.keys()) },
  };
}

/** Whether the edits give a source an error that it did not have. */
export const breaksSource = ({ baseline }: Pick<Environment, "baseline">, source: Source): boolean =>
  source.load().problems.filter(isError).length > (baseline?.change.harmlessProblemsOf(source.id).length ?? 0);
