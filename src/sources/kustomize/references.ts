import path from "node:path";
import type { Tree } from "../../files/tree.ts";
import { descendants, type FieldPath } from "../../model/field-path.ts";
import { asList, asObject, asText, type Json, type JsonObject } from "../../model/json.ts";
import { collecting, type Problem, problemAt } from "../../model/problem.ts";
import type { Origin } from "../../model/resource.ts";
import { documentsOf, readDocuments, type YamlDocument } from "../../yaml/documents.ts";
import { FETCH_IS_OFF, notFetched, type Refusal } from "../remote.ts";

export const KUSTOMIZATION_NAMES = ["kustomization.yaml", "kustomization.yml", "Kustomization"];

/** What a kustomization names. */
export interface References {
  /** Its resources and components, as far as they are in the repository. */
  entries: Entry[];
  /** The kustomization files of the folders that it names. */
  includes: string[];
  /** The other files that it names. */
  files: string[];
  /** The configurations of its built-in generators, transformers and validators. One that is a folder has none. */
  builtIns: { at: FieldPath; configurations: JsonObject[] }[];
  /** What keeps it from being rendered at all. */
  problems: Problem[];
  /** The entries that are left out: plug-ins always, and remote ones unless they are allowed. */
  plugins: Obstacle[];
  remote: Remote[];
}

export interface Entry {
  at: FieldPath;
  text: string;
  /** For a folder, its kustomization file. */
  file: string;
  isFolder: boolean;
}

export interface Obstacle {
  at: FieldPath;
  problem: Problem;
}

/** An entry that lies outside the repository. Its `problem` is for a run that fetches nothing. */
export interface Remote extends Obstacle {
  address: string;
  mayBeFolder: boolean;
  /** For an entry of `helmCharts`, with the folder in which Kustomize looks for it. */
  chart?: { name: string; version?: string; folder: string };
  /** The line to change in order to get other content. */
  lineAt: FieldPath;
  refused: (refusal: Refusal) => Problem;
}

export const ENTRY_FIELDS = ["resources", "bases", "components"];
const PLUGIN_FIELDS = ["generators", "transformers", "validators"];
const FILE_KEY = /^(paths?|files|envs?|crds|configurations|patches(StrategicMerge)?|valuesFile|additionalValuesFiles)$/;
/** Under these, a key such as `path` is about an object and not a file. */
const DATA_KEY = /labels|annotations|pairs|fieldspecs|^fields$|valuesInline|^target/i;
const REMOTE = /^([a-z][\w+.-]*:\/\/|git::|[\w.-]+@[\w.-]+:|[\w-]+(\.[\w-]+)+[/:][\w.-]+\/[\w.-]+)/i;

export function referencesOf(tree: Tree, folder: string, fields: JsonObject, origin: Origin): References {
  const finder = new ReferenceFinder(tree, folder, origin);
  for (const field of [...ENTRY_FIELDS, ...PLUGIN_FIELDS]) {
    for (const [index, entry] of asList(fields[field]).entries())
      if (typeof entry === "string") finder.addEntry(entry, [field, index], PLUGIN_FIELDS.includes(field));
  }
  finder.addFilesIn(fields);
  collecting(finder.found.problems, () => finder.addCharts(fields));
  return finder.found;
}

class ReferenceFinder {
  readonly found: References = {
    entries: [],
    includes: [],
    files: [],
    builtIns: [],
    problems: [],
    plugins: [],
    remote: [],
  };

  constructor(
    private readonly tree: Tree,
    private readonly folder: string,
    private readonly origin: Origin,
  ) {}

  /** An entry is a file, a folder, or a plug-in's configuration written in place. */
  addEntry(entry: string, at: FieldPath, isPlugin: boolean): void {
    let configurations: YamlDocument[] = [];
    if (entry.includes("\n") || entry.startsWith("{"))
      configurations = readDocuments(this.origin.file, entry).documents;
    else {
      const file = this.add(entry, at, true);
      if (file && isPlugin) configurations = documentsOf(this.tree, file, this.found.problems);
    }
    if (!isPlugin) return;
    const plugin = configurations
      .map(({ value }) => asObject(value))
      .find(({ apiVersion }) => apiVersion !== "builtin");
    for (const { value } of configurations) this.addFilesIn(value, at, plugin !== undefined);
    if (!plugin)
      return void this.found.builtIns.push({ at, configurations: configurations.map(({ value }) => asObject(value)) });
    const message = `${asText(plugin.kind) ?? entry} is a plug-in, and plug-ins are never run, so what it makes or changes was not checked. Pipe the built output to gatelint check -, or exclude this folder.`;
    this.found.plugins.push({ at, problem: problemAt(this.origin, at, message) });
  }

  /** The fields of the kustomization, or of a built-in plug-in's configuration, that name files. */
  addFilesIn(value: Json, at?: FieldPath, isForeign = false): void {
    for (const [where, text] of descendants(value)) {
      const key = where.findLast((step) => typeof step === "string") ?? "";
      const isFileField = FILE_KEY.test(key) && !where.some((step) => DATA_KEY.test(String(step)));
      if (typeof text !== "string" || !text || !isFileField || /\n|: /.test(text)) continue;
      const reference = key === "files" ? text.slice(text.indexOf("=") + 1) : text;
      // Of what another's plug-in names, only what is a file here counts.
      if (!isForeign || this.tree.kindOf(path.posix.join(this.folder, reference)) === "file")
        this.add(reference, at ?? where, false);
    }
  }

  addCharts({ helmGlobals, helmCharts }: JsonObject): void {
    const home = path.posix.join(this.folder, asText(asObject(helmGlobals).chartHome) ?? "charts");
    for (const [index, chart] of asList(helmCharts).map(asObject).entries()) {
      const problem = (message: string) => problemAt(this.origin, ["helmCharts", index], message);
      const name = asText(chart.name) ?? "";
      const versioned = `${name}-${asText(chart.version)}`;
      const files = [name, versioned].flatMap((each) => this.tree.walk(path.posix.join(home, each)));
      const folder = path.posix.join(home, chart.version ? versioned : "", name);
      this.found.files.push(...files);
      // Kustomize hands these to helm as arguments.
      if ([...descendants({ ...chart, valuesInline: null })].some(([, value]) => asText(value)?.startsWith("-")))
        this.found.problems.push(
          problem("A field of this chart starts with -, so helm would take it for a flag. Change it."),
        );
      else if (chart.repo && !files.includes(`${folder}/Chart.yaml`))
        this.addRemote(`The chart ${name}`, {
          at: ["helmCharts", index],
          lineAt: ["helmCharts", index, chart.version ? "version" : "name"],
          address: asText(chart.repo) ?? "",
          mayBeFolder: false,
          chart: { name, version: asText(chart.version), folder },
        });
    }
  }

  private addRemote(subject: string, remote: Omit<Remote, "problem" | "refused">): void {
    const wording = { subject, loss: ", so it was not checked.", cause: "entry" };
    const refused = (refusal: Refusal) => notFetched(this.origin.place(remote.at), wording, refusal);
    this.found.remote.push({ ...remote, refused, problem: refused(FETCH_IS_OFF) });
  }

  /** Gives the path if the reference is to a file. */
  private add(reference: string, at: FieldPath, mayBeFolder: boolean): string | undefined {
    const { tree, found, origin } = this;
    const isEntry = mayBeFolder && ENTRY_FIELDS.includes(String(at[0]));
    const target = path.posix.join(this.folder, reference).replace(/(?<=.)\/$/, "");
    const kind = reference.includes("://") || path.isAbsolute(reference) ? undefined : tree.kindOf(target);
    if (kind === "file") {
      found.files.push(target);
      if (isEntry) found.entries.push({ at, text: reference, file: target, isFolder: false });
      return target;
    }
    const included =
      kind && KUSTOMIZATION_NAMES.map((name) => path.posix.join(target, name)).find((each) => tree.kindOf(each));
    if (included && isEntry) found.entries.push({ at, text: reference, file: included, isFolder: true });
    if (included && mayBeFolder) found.includes.push(included);
    else if (!kind && REMOTE.test(reference))
      this.addRemote(reference, { at, lineAt: at, address: reference, mayBeFolder });
    else {
      const wanted = mayBeFolder ? "a file or a folder with a kustomization" : "a file";
      found.problems.push(problemAt(origin, at, `${reference} is not ${wanted} here. Correct the path.`));
    }
    return undefined;
  }
}
