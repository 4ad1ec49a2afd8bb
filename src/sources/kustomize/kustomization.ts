import path from "node:path";
import { descendants, type FieldPath } from "../../model/field-path.ts";
import { asList, asObject, asText, type Json, type JsonObject } from "../../model/json.ts";
import { collecting, type Problem, problemAt } from "../../model/problem.ts";
import type { Origin } from "../../model/resource.ts";
import type { Tree } from "../tree.ts";
import { documentsOf, readDocuments } from "../yaml/documents.ts";

export const KUSTOMIZATION_NAMES = ["kustomization.yaml", "kustomization.yml", "Kustomization"];

export interface Kustomization {
  file: string;
  folder: string;
  fields: JsonObject;
  origin: Origin;
  /** The kustomization files of the folders that it names. */
  includes: string[];
  /** The other files that it names. */
  files: string[];
  /** What keeps it from being rendered, and what does unless remote sources are allowed. */
  problems: Problem[];
  remote: Problem[];
}

const PLUGIN_FIELDS = ["generators", "transformers", "validators"];
const FOLDER_FIELDS = ["resources", "bases", "components", ...PLUGIN_FIELDS];
const FILE_KEYS = new Set<unknown>([
  "path",
  "paths",
  "files",
  "envs",
  "env",
  "crds",
  "configurations",
  "patches",
  "patchesStrategicMerge",
  "valuesFile",
  "additionalValuesFiles",
]);
const REMOTE = /^([a-z][\w+.-]*:\/\/|git::|[\w.-]+@[\w.-]+:|[\w-]+(\.[\w-]+)+[/:][\w.-]+\/[\w.-]+)/i;
const OPT_IN = "Vendor it, or opt in with allow-remote.";

/** Gives nothing for a file that only shares the name, such as one with a Flux Kustomization. */
export function readKustomization(tree: Tree, file: string): Kustomization | undefined {
  const problems: Problem[] = [];
  const [document] = documentsOf(tree, file, problems);
  const fields = asObject(document?.value);
  if (!(asText(fields.apiVersion) ?? "kustomize.config.k8s.io/").startsWith("kustomize.config.k8s.io/"))
    return undefined;
  const origin = document?.origin() ?? { file, place: () => ({ file, line: 1, column: 1 }) };
  const found: Kustomization = {
    file,
    folder: path.posix.dirname(file),
    fields,
    origin,
    includes: [],
    files: [],
    problems,
    remote: [],
  };

  const refer = (reference: string, at: FieldPath, mayBeFolder: boolean): string | undefined => {
    const target = path.posix.join(found.folder, reference).replace(/(?<=.)\/$/, "");
    const kind = reference.includes("://") || path.isAbsolute(reference) ? undefined : tree.kindOf(target);
    const included =
      kind === "directory" &&
      KUSTOMIZATION_NAMES.map((name) => path.posix.join(target, name)).find((each) => tree.kindOf(each));
    if (kind === "file") return (found.files.push(target), target);
    if (included && mayBeFolder) found.includes.push(included);
    else if (!kind && REMOTE.test(reference))
      found.remote.push(problemAt(origin, at, `${reference} is remote, so this was not rendered. ${OPT_IN}`));
    else
      problems.push(
        problemAt(
          origin,
          at,
          `${reference} is not a file${mayBeFolder ? " or a folder with a kustomization" : ""} here. Correct the path.`,
        ),
      );
    return undefined;
  };

  /** The fields of the kustomization, or of a built-in plug-in's configuration, that name files. */
  const referWithin = (value: Json, at?: FieldPath) => {
    for (const [where, text] of descendants(value)) {
      const key = where.findLast((step) => typeof step === "string");
      const isFileField =
        FILE_KEYS.has(key) &&
        !where.some((step) => /labels|annotations|pairs|fieldspecs|^fields$|valuesInline|^target/i.test(String(step)));
      if (typeof text !== "string" || !text || !isFileField || /\n|: /.test(text)) continue;
      refer(key === "files" ? text.slice(text.indexOf("=") + 1) : text, at ?? where, false);
    }
  };

  for (const field of FOLDER_FIELDS) {
    asList(fields[field]).forEach((entry, index) => {
      if (typeof entry !== "string") return;
      const isInline = entry.includes("\n") || entry.startsWith("{");
      const named = isInline ? undefined : refer(entry, [field, index], true);
      if (!PLUGIN_FIELDS.includes(field)) return;
      const configurations = named
        ? documentsOf(tree, named, problems)
        : isInline
          ? readDocuments(file, entry).documents
          : [];
      for (const { value } of configurations) referWithin(value, [field, index]);
    });
  }
  referWithin(fields);
  collecting(problems, () => referToCharts(tree, found));
  return found;
}

function referToCharts(tree: Tree, found: Kustomization): void {
  const { fields, folder, origin } = found;
  const home = path.posix.join(folder, asText(asObject(fields.helmGlobals).chartHome) ?? "charts");
  asList(fields.helmCharts)
    .map(asObject)
    .forEach((chart, index) => {
      const at = ["helmCharts", index];
      const name = asText(chart.name) ?? "";
      const files = [name, `${name}-${asText(chart.version)}`].flatMap((each) =>
        tree.walk(path.posix.join(home, each)),
      );
      const pulled = path.posix.join(home, chart.version ? `${name}-${asText(chart.version)}` : "", name, "Chart.yaml");
      found.files.push(...files);
      // Kustomize hands these to helm as arguments.
      if ([...descendants({ ...chart, valuesInline: null })].some(([, value]) => asText(value)?.startsWith("-"))) {
        found.problems.push(
          problemAt(origin, at, "A field of this chart starts with -, so helm would take it for a flag. Change it."),
        );
      } else if (chart.repo && !files.includes(pulled)) {
        found.remote.push(
          problemAt(origin, at, `The chart ${name} would have to be downloaded, so this was not rendered. ${OPT_IN}`),
        );
      }
    });
}
