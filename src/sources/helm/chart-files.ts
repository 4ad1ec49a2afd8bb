// The files of a chart as Helm is given them for one release.
import path from "node:path";
import type { Files } from "../../files/archives.ts";
import type { Tree } from "../../files/tree.ts";
import { remember } from "../../model/collections.ts";
import { asObject } from "../../model/json.ts";
import { documentsOf } from "../../yaml/documents.ts";
import { filesOfChart, mayBeTemplate, textOf, withoutChanceIn, withReplaced } from "./archive.ts";
import { archivesOf, type Chart, layoutOf, versionOf } from "./chart.ts";
import { standInsFor } from "./dependencies.ts";
import { withoutChance } from "./random.ts";
import type { Release } from "./render.ts";
import { textOfValues } from "./values.ts";

const steadyBytes = new WeakMap<object, Buffer | undefined>();

/** The template without its random values, if it has any. */
const steadyBytesOf = (tree: Tree, file: string) =>
  remember(steadyBytes, tree.text(file) ?? {}, () => {
    const steady = withoutChance(tree.skim(file));
    return steady === tree.skim(file) ? undefined : Buffer.from(steady);
  });

/** `replaced` stands in for some of the chart's files. `location` is the folder or the archive to render. */
export function chartFilesFor(
  tree: Tree,
  chart: Chart,
  release: Release,
  replaced: Map<string, string>,
): { files: Files; location: string } {
  const edits = new Map([...replaced, ...editsOfController(tree, chart, release)]);
  if (release.archive) {
    const inside = new Map([...edits].map(([file, text]) => [path.posix.relative(chart.folder, file), text]));
    const location = `${chart.folder}.tgz`;
    return { files: new Map([[location, withReplaced(withoutChanceIn(release.archive), inside)]]), location };
  }
  const layout = layoutOf(tree, chart).filter(([, file]) => !release.leftOut?.includes(file));
  const contents = tree.copyOf(layout.map(([, file]) => file));
  for (const [file, archive] of archivesOf(tree, chart)) contents.set(file, withoutChanceIn(archive));
  for (const file of chart.files.filter(mayBeTemplate)) {
    const steady = contents.has(file) && steadyBytesOf(tree, file);
    if (steady) contents.set(file, steady);
  }
  for (const [file, text] of edits) contents.set(file, Buffer.from(text));
  const files: Files = new Map(layout.map(([place, file]) => [place, contents.get(file) ?? Buffer.alloc(0)]));
  const added = [...editsOfController(tree, chart, release), ...(release.allowRemote ? [] : standInsFor(chart))];
  for (const [file, text] of added) files.set(file, Buffer.from(text));
  return { files, location: chart.folder };
}

function editsOfController(tree: Tree, { folder }: Chart, { versionMetadata, defaults }: Release): Map<string, string> {
  const edits = new Map<string, string>();
  const chartFile = path.posix.join(folder, "Chart.yaml");
  const [document] = versionMetadata ? documentsOf(tree, chartFile, []) : [];
  if (document) {
    const metadata = asObject(document.value);
    const version = `${versionOf(metadata.version)?.replace(/\+.*/, "")}+${versionMetadata}`;
    edits.set(chartFile, JSON.stringify({ ...metadata, version }));
  }
  if (defaults) edits.set(path.posix.join(folder, "values.yaml"), textOfValues(defaults));
  return edits;
}

const isSchema = (file: string) => file.endsWith(".schema.json");

/** Helm would download what such a schema refers to. */
export const hasRemoteSchema = (tree: Tree, chart: Chart): boolean =>
  [
    ...chart.files.filter(isSchema).map((file) => tree.skim(file)),
    ...[...archivesOf(tree, chart).values()]
      .flatMap((archive) => [...filesOfChart(archive)])
      .flatMap(([file, bytes]) => (isSchema(file) ? textOf(bytes) : [])),
  ].some((text) => /"\$ref"\s*:\s*"\w+:/.test(text));
