import path from "node:path";
import type { Files } from "../../files/archives.ts";
import type { Tree } from "../../files/tree.ts";
import { once, remember, unique } from "../../model/collections.ts";
import { asList, asObject, asText, type Json } from "../../model/json.ts";
import { ignoringFailure } from "../../model/problem.ts";
import { documentsOf } from "../../yaml/documents.ts";
import { helmIgnore } from "./helmignore.ts";

export interface Chart {
  folder: string;
  name: string;
  isLibrary: boolean;
  /** The files that it is made of, its subcharts' included. */
  files: string[];
  /** The rest of its folder, less what `.helmignore` names. Helm is given these too. */
  extras: () => string[];
  /** Whether a template may read its extras. */
  readsFiles: boolean;
  /** The files that symbolic links lead to, by the path under which helm sees them. */
  links: Map<string, string>;
  /** The dependencies that are not in the repository, each with its place in the list. */
  remoteDependencies: { name: string; address: string; version?: string; index: number }[];
  /** Its unpacked subcharts, each under every name by which it is used. */
  subcharts: {
    name: string;
    chart: Chart;
    /** It lies elsewhere, and is named by a file:// dependency. */
    linked: boolean;
  }[];
}

/** A version such as 1.2 is a number in YAML. */
export const versionOf = (value: Json | undefined): string | undefined =>
  typeof value === "number" ? String(value) : asText(value) || undefined;

export const hasArchive = ({ files }: Chart): boolean => files.some((file) => file.endsWith(".tgz"));

/** Those that can be read, by their file. */
export const archivesOf = (tree: Tree, { files }: Chart): Files =>
  ignoringFailure(() => tree.copyOf(files.filter((file) => file.endsWith(".tgz")))) ?? new Map<string, Uint8Array>();

/** A chart's extras, and those of its subcharts. */
export const extrasOf = (chart: Chart): string[] => [
  ...chart.extras(),
  ...chart.subcharts.flatMap((each) => extrasOf(each.chart)),
];

/** Whether a file of a chart is a template for objects that a cluster gets, and no helper, test or check of the values. */
export function writesObjects(tree: Tree, file: string): boolean {
  const text = /(^|\/)templates\/(.*\/)?(?!_|NOTES\.txt)[^/]+$/.test(file) ? tree.skim(file) : "";
  const isTest = /helm\.sh\/hook["']?: *["']?test/.test(text);
  const isHelper = /^\s*(\{\{-? *\/\*[^]*?\*\/ *-?\}\}\s*)*\{\{-? *define\b/.test(text);
  return !isTest && !isHelper && /^[ \t]*"?kind"?:|\{\{.*\b(include|template|toYaml|tpl)\b/m.test(text);
}

const OWN_FILE = /^((Chart|requirements)\.(yaml|lock)|values\.(yaml|schema\.json)|\.helmignore)$/;
const DEEPEST = 16;
const DEEPEST_LINK = 3;

const byTree = new WeakMap<Tree, Map<string, Chart>>();

/** Many releases may share one chart. */
export const readChart = (tree: Tree, folder: string): Chart =>
  remember(
    remember(byTree, tree, () => new Map<string, Chart>()),
    folder,
    () => unedited(tree, folder) ?? chartAt(tree, folder, 0),
  );

/** A base, or a version with fixes, shares most charts with the one that it was made from. */
function unedited({ edited }: Tree, folder: string): Chart | undefined {
  const same = edited && readChart(edited.from, folder);
  return same?.files.some((file) => edited?.files.has(file)) ? undefined : same;
}

/** The files at a path as helm, which follows links, finds them: where it sees each, and where that really is. */
function followed(tree: Tree, place: string, file = place, depth = 0): [place: string, file: string][] {
  const target = depth < DEEPEST_LINK ? tree.disk.linkTarget(file) : undefined;
  if (target === undefined) return [[place, file]];
  return tree
    .walk(target)
    .flatMap((each) => followed(tree, path.posix.join(place, path.posix.relative(target, each)), each, depth + 1));
}

function chartAt(tree: Tree, folder: string, depth: number): Chart {
  const inside = (...names: string[]) => path.posix.join(folder, ...names);
  const valueOf = (file: string) => asObject(documentsOf(tree, inside(file), [])[0]?.value);
  const metadata = valueOf("Chart.yaml");
  const dependencies = asList(metadata.dependencies ?? valueOf("requirements.yaml").dependencies).map(asObject);

  const [templates = [], vendored = [], crds = []] = ["templates", "charts", "crds"].map((name) =>
    tree.walk(inside(name)),
  );
  const texts = [...templates, inside("values.yaml")].map((file) => tree.skim(file));
  const readsFiles = texts.some((text) => /[."]Files\b/.test(text));
  // A chart may share its folder with other things, up to a whole repository. Those are checked on their own as well.
  const readsAny = readsFiles && folder !== "." && texts.some((text) => /\.Files\b(?!\.\w+ "[^*])/.test(text));
  const isRead = (name: string) =>
    readsAny ||
    (readsFiles && texts.some((text) => (/[."]Files\b/.test(text) || text === texts.at(-1)) && text.includes(name)));
  const all = readsFiles && folder !== "." ? tree.walk(folder) : tree.filesUnder(folder);
  const isIgnored = once(() => helmIgnore(tree.skim(inside(".helmignore"))));
  const nameOf = (file: string) => file.slice(folder === "." ? 0 : folder.length + 1);
  const others = all.filter(
    (file) => OWN_FILE.test(nameOf(file)) || (isRead(nameOf(file).split("/")[0] ?? "") && !isIgnored()(nameOf(file))),
  );

  const unpacked = vendored
    .filter((file) => path.posix.relative(inside("charts"), file).replace(/^[^/]+/, "") === "/Chart.yaml")
    .map((file) => path.posix.dirname(file));
  const names = dependencies.map(({ name }) => asText(name) ?? "");
  const isNamed = (file: string, name: string) =>
    ["/", "-"].some((end) => file.startsWith(inside("charts", name + end)));
  const isVendored = (name = "") =>
    vendored.some(
      (file) => isNamed(file, name) && !names.some((other) => other.length > name.length && isNamed(file, other)),
    );
  const linked = dependencies
    .filter(({ name, repository }) => /^file:\/\/[^/]/.test(asText(repository) ?? "") && !isVendored(asText(name)))
    .map(({ repository }) => inside(asText(repository)?.slice("file://".length) ?? "").replace(/\/$/, ""))
    .filter((each) => tree.kindOf(path.posix.join(each, "Chart.yaml")));
  const subcharts = (depth < DEEPEST ? unique([...unpacked, ...linked]) : []).flatMap((each) => {
    const chart = chartAt(tree, each, depth + 1);
    const aliases = dependencies
      .filter(({ name }) => name === chart.name)
      .map(({ alias }) => asText(alias) ?? chart.name);
    return (aliases.length > 0 ? aliases : [chart.name]).map((name) => ({
      name,
      chart,
      linked: linked.includes(each),
    }));
  });
  const locked = asList(valueOf("Chart.lock").dependencies ?? valueOf("requirements.lock").dependencies).map(asObject);
  const remoteDependencies = dependencies
    .map(({ name, repository, version }, index) => {
      const [written, lock] = [versionOf(version), locked[index]];
      // A lock that a version bump has left behind must not have the old version checked.
      const isLocked = lock?.name === name && !/^v?\d+\.\d+\.\d+\S*$/.test(written ?? "");
      return {
        name: asText(name) ?? "",
        address: asText(repository) ?? "",
        version: isLocked ? versionOf(lock?.version) : written,
        index,
      };
    })
    .filter(({ name, address }) => address !== "" && !address.startsWith("file:") && !isVendored(name));
  const found = [...others, ...templates, ...vendored, ...crds].flatMap((file) => followed(tree, file));
  const links = new Map(found.filter(([place, file]) => place !== file));
  const files = unique([...found.map(([, file]) => file), ...subcharts.flatMap(({ chart }) => chart.files)]);
  const extras = once(() => {
    const own = new Set([...others, ...files]);
    return all.filter((file) => !own.has(file) && !isIgnored()(nameOf(file)));
  });
  return {
    folder,
    name: asText(metadata.name) ?? "",
    isLibrary: metadata.type === "library",
    files,
    extras,
    readsFiles,
    links,
    remoteDependencies,
    subcharts,
  };
}

/** Where each file must be for helm, which wants every dependency under charts/. */
export function layoutOf(tree: Tree, chart: Chart, at = chart.folder): [place: string, file: string][] {
  const placed = (place: string, file: string): [string, string] => [
    path.posix.join(at, path.posix.relative(chart.folder, place)),
    file,
  ];
  const own = chart.files.map((file) => placed(file, file));
  const below = chart.subcharts.flatMap(({ chart: sub, linked }) =>
    layoutOf(
      tree,
      sub,
      path.posix.join(
        at,
        linked ? `charts/${path.posix.basename(sub.folder)}` : path.posix.relative(chart.folder, sub.folder),
      ),
    ),
  );
  return [
    ...own.filter(([, file]) => at === chart.folder || !path.posix.relative(chart.folder, file).startsWith("../")),
    ...[...chart.links].map(([place, file]) => placed(place, file)),
    ...chart
      .extras()
      .flatMap((file) => followed(tree, file))
      // One that cannot be read matters only to a template that may ask for it.
      .filter(([, file]) => (chart.readsFiles ? tree.text(file) : ignoringFailure(() => tree.text(file))))
      .map(([place, file]) => placed(place, file)),
    ...below,
  ];
}

/**
 * The file that helm calls by a name such as `web/charts/db/templates/a.yaml`, and the charts on the way to it. If it
 * is in an archive, that is the dependency `packed` of the last chart.
 */
export function resolveTemplate(top: Chart, name: string): { file: string; charts: Chart[]; packed?: string } {
  const charts = [top];
  let chart = top;
  let steps = name.split("/").slice(1);
  while (steps[0] === "charts") {
    const sub = chart.subcharts.find((each) => each.name === steps[1]);
    if (!sub) return { file: path.posix.join(chart.folder, "Chart.yaml"), charts, packed: steps[1] };
    charts.push((chart = sub.chart));
    steps = steps.slice(2);
  }
  const place = path.posix.join(chart.folder, ...steps);
  return { file: chart.links.get(place) ?? place, charts };
}
