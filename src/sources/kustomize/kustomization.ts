import path from "node:path";
import type { Tree } from "../../files/tree.ts";
import { asObject, asText, type JsonObject } from "../../model/json.ts";
import type { Problem } from "../../model/problem.ts";
import { lineOrigin, type Origin } from "../../model/resource.ts";
import { documentsOf } from "../../yaml/documents.ts";
import { type References, referencesOf } from "./references.ts";

export interface Kustomization extends References {
  file: string;
  folder: string;
  fields: JsonObject;
  origin: Origin;
}

const GROUP = "kustomize.config.k8s.io/";

/** Gives nothing for a file that only shares the name, such as one with a Flux Kustomization. */
export function readKustomization(tree: Tree, file: string): Kustomization | undefined {
  const problems: Problem[] = [];
  const [document] = documentsOf(tree, file, problems);
  const fields = asObject(document?.value);
  if (!(asText(fields.apiVersion) ?? GROUP).startsWith(GROUP)) return undefined;
  const folder = path.posix.dirname(file);
  const origin = document?.origin() ?? lineOrigin(file);
  const references = referencesOf(tree, folder, fields, origin);
  problems.push(...references.problems);
  return { file, folder, fields, origin, ...references, problems };
}
