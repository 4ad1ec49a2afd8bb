// Most changes edit a workload. The other version then need not be followed from its roots.
import { isDeepStrictEqual } from "node:util";
import type { Tree } from "../files/tree.ts";
import { rulesOut, typesOfFile } from "../sources/headers.ts";
import { isKustomizationFile } from "../sources/kustomize/source.ts";
import { mayHave, type Query } from "../sources/query.ts";
import type { Source } from "../sources/source.ts";

/** The appliers, and all that they or their charts read. */
const SHAPING: Query[] = [
  { apiVersion: /fluxcd\.|argoproj\.io|\.gke\.io/ },
  { kinds: ["ConfigMap", "Secret", "Namespace", "CustomResourceDefinition", "ConstraintTemplate"] },
];

/** A chart's values may make anything of it, so it counts too. */
export const mayShape = (source: Source): boolean =>
  source.extras !== undefined || SHAPING.some((query) => mayHave(source, query));

/** Whether a file holds objects of the same types in both versions, and none that a controller reads. */
export function isInertEdit(one: Tree, other: Tree, file: string): boolean {
  const types = typesOfFile(one, file);
  return (
    !isKustomizationFile(file) &&
    Boolean(types?.kind.length && types.apiVersion.length) &&
    isDeepStrictEqual(types, typesOfFile(other, file)) &&
    SHAPING.every((query) => rulesOut(types, query)) &&
    // Argo CD passes over a file that has this comment.
    ![one, other].some((tree) => tree.skim(file).includes("+argocd:"))
  );
}
