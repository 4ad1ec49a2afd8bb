import path from "node:path";
import { foldersAbove } from "../../files/paths.ts";
import { unique } from "../../model/collections.ts";
import type { FieldPath } from "../../model/field-path.ts";
import { nameMatches } from "../../model/globs.ts";
import { asObjects, asText, type JsonObject } from "../../model/json.ts";
import { itemsOf, valuesIn } from "../../sources/helm/values.ts";
import { type Applier, type Context, doubt } from "../applier.ts";
import { fromTop } from "../folders.ts";
import { pathspecMatcher } from "./globs.ts";
import { joinedRows, normalized, type Row, rowOf } from "./parameters.ts";
import { settingOf } from "./settings.ts";

const NEW_GLOBBING = "applicationsetcontroller.enable.new.git.file.globbing";

/** The rows of a git generator, and the files that it reads. */
export function fromGit(
  context: Context,
  applier: Applier,
  { repoURL, directories, files, pathParamPrefix }: JsonObject,
  { at, isGo }: { at: FieldPath; isGo: boolean },
): { rows: Row[]; files: string[] } {
  const { tree } = context;
  const isOfFolders = asObjects(directories).length > 0;
  const matcherOf = (glob: string): ((each: string) => boolean) => {
    // Go's path.Match knows neither ** nor braces.
    if (isOfFolders)
      return (each) =>
        !/^\.?\/|\/$/.test(glob) && nameMatches(glob.replace(/\*+/g, "*").replace(/[{}]/g, "[$&]"), each);
    const inside = path.posix.join(".", glob);
    return settingOf(context, applier, NEW_GLOBBING, "argocd-cmd-params-cm") === "true"
      ? (each) => nameMatches(inside, each)
      : pathspecMatcher(inside);
  };
  const entries = asObjects(isOfFolders ? directories : files).map(({ path: written, exclude }) => {
    const glob = asText(written) ?? "";
    return { start: fromTop(tree, glob.replace(/[^/]*[*?[{].*$|[^/]*$/, "")), exclude, matches: matcherOf(glob) };
  });
  const top = fromTop(tree, ".");
  const starts = entries.filter(({ exclude }) => !exclude).map(({ start }) => start);
  const all = unique(starts.flatMap((start) => tree.filesUnder(start))).map((file) =>
    top === "." ? file : path.posix.relative(top, file),
  );
  const candidates = isOfFolders
    ? unique(all.flatMap(foldersAbove)).filter((each) => each && !/(^|\/)\./.test(each))
    : all;
  const found = candidates.filter((each) => {
    const matching = entries.filter(({ matches }) => matches(each));
    return matching.length > 0 && !matching.some(({ exclude }) => exclude);
  });
  const sample =
    found[0] === undefined ? starts[0] : fromTop(tree, isOfFolders ? found[0] : path.posix.dirname(found[0]));
  if (!context.isLocal(asText(repoURL), sample ?? top))
    throw doubt(
      applier,
      [...at, "repoURL"],
      `its generator reads ${asText(repoURL)}, which is remote, so its Applications were not checked.`,
    );
  const pathRow = (folder: string, filename?: string): Row => ({
    parameters: pathParameters(isGo, folder, asText(pathParamPrefix), filename),
    written: [],
  });
  if (isOfFolders) return { rows: found.map((folder) => pathRow(folder)), files: [] };
  const rows = found.flatMap((each) => {
    const [content = { value: {}, origin: applier.resource.origin }] = valuesIn(tree, fromTop(tree, each));
    return (Array.isArray(content.value) ? itemsOf(content) : [content]).map((item) =>
      joinedRows(rowOf(item), pathRow(path.posix.dirname(each), path.posix.basename(each))),
    );
  });
  return { rows, files: found.map((each) => fromTop(tree, each)) };
}

function pathParameters(isGo: boolean, folder: string, prefix?: string, filename?: string): JsonObject {
  const [basename, segments] = [path.posix.basename(folder), folder.split("/")];
  const names = {
    basename,
    basenameNormalized: normalized(basename),
    ...(filename && { filename, filenameNormalized: normalized(filename) }),
  };
  const nested = { path: { path: folder, segments, ...names } };
  if (isGo) return prefix ? { [prefix]: nested } : nested;
  const key = prefix ? `${prefix}.path` : "path";
  return Object.fromEntries([
    [key, folder],
    ...segments.map((each, index) => [`${key}[${index}]`, each]),
    ...Object.entries(names).map(([name, text]) => [`${key}.${name}`, text]),
  ]) as JsonObject;
}
