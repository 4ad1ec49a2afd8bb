import path from "node:path";
import type { Tree } from "../../files/tree.ts";
import type { FieldPath } from "../../model/field-path.ts";
import { asList, asObject, asText, asTexts } from "../../model/json.ts";
import { type KubeObject, nameOf, type Place } from "../../model/resource.ts";
import type { Kustomization } from "./kustomization.ts";

/** Where a kustomization's generator has a field of the object that it made: a file, a literal, or else its entry. */
export function placeInGenerator(
  tree: Tree,
  { fields, folder, origin }: Kustomization,
  object: KubeObject,
  [field, key]: FieldPath,
  row = 1,
): Place {
  const list = { ConfigMap: "configMapGenerator", Secret: "secretGenerator" }[object.kind] ?? "helmCharts";
  const entries = asList(fields[list]).map(asObject);
  const index = Math.max(
    0,
    entries.findIndex(({ name }) => nameOf(object).includes(asText(name) ?? "")),
  );
  if (field !== "data" || key === undefined) return origin.place([list, index]);
  const { files, envs, literals } = entries[index] ?? {};
  const inFile = (written: string, line: number) => ({ file: path.posix.join(folder, written), line, column: 1 });
  const assigns = (text: string) => text.startsWith(`${key}=`);
  const file = asTexts(files).find((each) => assigns(each) || path.posix.basename(each) === key);
  if (file) return inFile(file.slice(file.indexOf("=") + 1), row);
  for (const each of asTexts(envs)) {
    const line = tree.skim(path.posix.join(folder, each)).split("\n").findIndex(assigns) + 1;
    if (line > 0) return inFile(each, line);
  }
  const literal = asTexts(literals).findIndex(assigns);
  return origin.place([list, index, ...(literal < 0 ? [] : ["literals", literal])]);
}
