// Policies that lie in the repository, and that their kustomization does not list.
import path from "node:path";
import type { Tree } from "../files/tree.ts";
import type { Match } from "../lookup/objects.ts";
import type { ClusterView } from "../lookup/view.ts";
import { isKustomizationFile } from "../sources/kustomize/source.ts";

/** The files and folders that a kustomization has as comments, such as `# - limits.yaml`. */
export const commentedOutIn = (tree: Tree, file: string): string[] =>
  [
    ...(isKustomizationFile(file) ? tree.skim(file) : "").matchAll(
      /^[ \t]*#+[ \t]*- +["']?([\w./-]+)["']?[ \t\r]*(#.*)?$/gm,
    ),
  ]
    .map(([, entry = ""]) => path.posix.join(path.posix.dirname(file), entry).replace(/\/$/, ""))
    .filter((entry) => entry !== path.posix.dirname(file));

/**
 * The matches that nothing applies: a kustomization has them as a comment, or a controller delivers their neighbours
 * through one. Whatever a kustomization or a controller does list is a part of that source, and stays.
 */
export function switchedOff({ repository, placement, options }: ClusterView, matches: Match[]): Match[] {
  if (placement.policiesAsWritten) return [];
  const { tree } = repository;
  const candidates = matches.filter(
    ({ source, resource }) =>
      !source.delivery && resource.object.kind !== "ConstraintTemplate" && !options.policies.includes(source.file),
  );
  if (candidates.length === 0) return [];
  const commented = tree.files().flatMap((file) => commentedOutIn(tree, file));
  const delivered = new Set(
    matches
      .filter(({ source }) => source.delivery && isKustomizationFile(source.file))
      .map(({ resource }) => path.posix.dirname(resource.origin.file)),
  );
  return candidates.filter(
    ({ source }) =>
      commented.some((entry) => entry === source.file || entry === source.target) ||
      (!source.rendered && delivered.has(path.posix.dirname(source.file))),
  );
}
