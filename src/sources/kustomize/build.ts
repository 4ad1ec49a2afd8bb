import path from "node:path";
import type { CheckOptions } from "../../config/types.ts";
import type { Tree } from "../../files/tree.ts";
import { minorOf } from "../../kubernetes/kinds.ts";
import { once, remember, unique } from "../../model/collections.ts";
import { changed } from "../../model/field-path.ts";
import { asObject, asText, asTexts } from "../../model/json.ts";
import { causedBy, failure, type Problem, ProblemError } from "../../model/problem.ts";
import { type KubeObject, metadataOf, type Resource } from "../../model/resource.ts";
import { readDocuments } from "../../yaml/documents.ts";
import { isJsonStream } from "../../yaml/parts.ts";
import { wordsOf } from "../headers.ts";
import { mayBeTemplate } from "../helm/archive.ts";
import { withoutChance } from "../helm/random.ts";
import { type Loaded, readManifests } from "../manifests.ts";
import { beforeAdding, type Header, type Query } from "../query.ts";
import type { Fetcher } from "../remote.ts";
import { NO_KUSTOMIZE, refusalText, unlessRefused } from "../render/failures.ts";
import type { Rendering } from "../render/protocol.ts";
import { renderingOf } from "../render/renderings.ts";
import { withSecrets } from "../secrets.ts";
import { type Contents, loadOnce } from "../source.ts";
import { localChartsOf } from "./charts.ts";
import { headersOfLayer, type Traced } from "./headers.ts";
import type { Kustomization } from "./kustomization.ts";
import { inputsOf } from "./layers.ts";
import { kustomizeOrigin, writtenIn } from "./origin.ts";
import { filesAlteredBy, hasLocalResources, withoutObstacles } from "./partial.ts";
import { secretsOfBuild } from "./secrets.ts";
import { sliceOf } from "./slice.ts";

const ORIGIN = "config.kubernetes.io/origin";

export interface BuildOptions extends Pick<CheckOptions, "allowRemote" | "kubeVersion"> {
  fetcher?: Fetcher;
  /** Layers besides the outermost may differ from their files. */
  isRewritten?: boolean;
  /** Files may lie anywhere in the repository. */
  unrestricted?: boolean;
  /** The cluster's kinds, if the controller tells them to the charts of a kustomization. */
  apiVersions?: () => string[];
  /** What a controller wrote into the outermost kustomization, as a layer that leads to the controller's object. */
  edits?: Kustomization;
  /** The outermost kustomization as its file has it. */
  unedited?: Kustomization;
}

const obstaclesOf = (layer: Kustomization, { allowRemote }: BuildOptions) => [
  ...layer.plugins,
  ...(allowRemote ? [] : layer.remote),
];

/** Replacements and variables take values, or pieces of them, from any object of the build into any other. */
const copiesValues = (layers: Kustomization[]) => layers.some(({ fields }) => fields.replacements ?? fields.vars);

/** The objects of the first of the layers. What is remote or a plug-in is a problem, and the rest is built without it. */
export function contentsAtHand(tree: Tree, layers: Kustomization[], options: BuildOptions): Contents {
  const root = layers[0] as Kustomization;
  const fatal = once(() => layers.flatMap((layer) => layer.problems));
  const problems = once(() => layers.flatMap((layer) => obstaclesOf(layer, options)).map(({ problem }) => problem));
  const buildable = once(() =>
    problems().length > 0 ? layers.map((layer) => withoutObstacles(tree, layer, obstaclesOf(layer, options))) : layers,
  );
  const guesses = once((): Header[] => [
    ...(fatal().length + problems().length > 0 ? [{ file: root.file, guess: "missing" as const }] : []),
    ...(options.allowRemote && layers.some(({ remote }) => remote.length > 0)
      ? [{ file: root.file, guess: "computed" as const }]
      : []),
  ]);
  const copies = once(() => copiesValues(layers));
  const isSomewhere = (piece: string) =>
    layers.some(({ fields }) => JSON.stringify(fields).includes(piece)) ||
    inputsOf(layers).some((file) => wordsOf(tree, file).includes(piece));
  const headers = (query: Query): Traced[] => {
    const copied = () =>
      (copies() ? (query.mentions?.flat() ?? []) : []).filter((word) => word.split(/\W+/).every(isSomewhere));
    const local = headersOfLayer(
      tree,
      root,
      beforeAdding(query, () => copied().join()),
    );
    return guesses().length > 0 ? [...local, ...guesses()] : local;
  };
  const load = (): Loaded => {
    if (fatal().length > 0) throw new ProblemError(...fatal(), ...problems());
    if (problems().length === 0)
      return isBare(layers) ? { resources: [], problems: [] } : build(tree, layers, layers, options);
    const refusals: Problem[] = [];
    const rest = unlessRefused(
      () => (hasLocalResources(buildable()) ? build(tree, layers, buildable(), options) : undefined),
      refusals,
    );
    const altered = new Set(layers.flatMap((each) => filesAlteredBy(tree, each, obstaclesOf(each, options), layers)));
    const provisional = { settled: [], by: "an entry of the kustomization that was left out" };
    // If the rest does not build either, that is most likely for what was left out.
    const more = refusals[0] ? ` Nothing else here was checked either. ${refusals[0].message}` : "";
    return {
      resources: (rest?.resources ?? []).map((each) =>
        altered.has(each.origin.file) ? { ...each, provisional } : each,
      ),
      problems: problems().map((each) => ({ ...each, message: each.message + more })),
    };
  };
  const slice: Contents["slice"] = (query, isWanted) => {
    if (fatal().length > 0) return undefined;
    const wanted = headers(query).filter((header) => header.guess !== "missing" && isWanted(header));
    if (wanted.length === 0) return { resources: [], problems: problems() };
    const built = unlessRefused(() => {
      const sliced = sliceOf(tree, buildable(), wanted);
      return sliced && build(tree, layers, sliced, options);
    });
    return built && { resources: built.resources, problems: problems() };
  };
  return { load: loadOnce(load), headers, slice };
}

/** They only include each other, with no cycle, and so give nothing. */
const isBare = (layers: Kustomization[]) =>
  !hasLocalResources(layers) &&
  layers.every(
    ({ fields, includes }, depth) =>
      Array.isArray(fields.resources) &&
      Object.keys(fields).every((key) => /^(apiVersion|kind|resources|components)$/.test(key)) &&
      layers.slice(0, depth + 1).every(({ file }) => !includes.includes(file)),
  );

const helmFlagsOf = ({ apiVersions, kubeVersion = `1.${minorOf()}.0` }: BuildOptions) => [
  "--enable-helm",
  ...(apiVersions ? [`--helm-kube-version=${kubeVersion}`, `--helm-api-versions=${apiVersions().join()}`] : []),
];

/** `built` is what Kustomize is given: the layers, or some of them with fewer entries. */
function build(tree: Tree, layers: Kustomization[], built: Kustomization[], options: BuildOptions): Loaded {
  const root = layers[0] as Kustomization;
  const files = tree.copyOf(inputsOf(built));
  for (const file of built
    .flatMap((layer) => localChartsOf(tree, layer))
    .flatMap(({ chart }) => chart.files.filter(mayBeTemplate)))
    if (files.has(file)) files.set(file, Buffer.from(withoutChance(tree.skim(file))));
  const asked = asTexts(root.fields.buildMetadata);
  // Kustomize also refuses a kustomization that is empty, but not one that has this.
  const buildMetadata = unique([...asked, "originAnnotations"]);
  for (const { file, fields } of built === layers && !options.isRewritten ? [root] : built)
    files.set(file, Buffer.from(JSON.stringify({ ...fields, buildMetadata })));
  const flags = [
    ...(built.some((layer) => layer.fields.helmCharts) ? helmFlagsOf(options) : []),
    ...(options.unrestricted ? ["--load-restrictor=LoadRestrictionsNone"] : []),
  ];
  const secrets = once(() => secretsOfBuild(tree, layers));
  const copied = copiesValues(layers) ? secrets() : [];
  const loaded = runKustomize(root.folder, files, {
    flags,
    secrets,
    hasSecrets: copied.length > 0,
    allowRemote: options.allowRemote,
    blamed: (options.edits ?? root).origin.file,
  });
  const { edits, unedited = root } = options;
  const all = edits ? [edits, { ...root, fields: unedited.fields }, ...layers.slice(1)] : layers;
  const resources: Resource[] = loaded.resources.map(({ object: annotated }) => {
    const { object, file: from } = withoutOrigin(annotated);
    const joined = from ? path.posix.join(root.folder, from) : root.file;
    // On Windows, Kustomize writes the path with backslashes.
    const file = from && !tree.kindOf(joined) ? path.posix.join(root.folder, from.replaceAll("\\", "/")) : joined;
    const own = asked.includes("originAnnotations") ? annotated : object;
    const origin = kustomizeOrigin(
      tree,
      own,
      { file, written: () => writtenIn(tree, file, own, layers, options) },
      all,
      () => resources,
    );
    return withSecrets({ object: own, target: root.folder, origin }, copied);
  });
  const message =
    "Kustomize reads only the first of these JSON objects, so the others are neither applied nor checked. Put --- between them.";
  const streams = inputsOf(built).filter((file) => isJsonStream(tree.skim(file)));
  return {
    resources,
    problems: [...loaded.problems, ...streams.map((file): Problem => ({ level: "warning", file, message }))],
  };
}

/** Takes out the annotation in which Kustomize says where an object came from. */
export function withoutOrigin(annotated: KubeObject): { object: KubeObject; file?: string } {
  const { [ORIGIN]: note, ...annotations } = asObject(metadataOf(annotated).annotations);
  const { path: written, configuredIn, repo } = asObject(readDocuments("", asText(note) ?? "").documents[0]?.value);
  const value = Object.keys(annotations).length > 0 ? annotations : undefined;
  return {
    object: changed(annotated, { path: ["metadata", "annotations"], value }),
    file: repo ? undefined : asText(written ?? configuredIn),
  };
}

/** The base, and a version with fixes, ask for most of the same builds. */
const outputs = new WeakMap<Rendering, Map<string, Loaded>>();

interface Run {
  flags?: string[];
  allowRemote?: boolean;
  /** The file that a failure is shown on. */
  blamed: string;
  /** The values that an error must not quote. */
  secrets: () => string[];
  hasSecrets?: boolean;
}

export function runKustomize(
  folder: string,
  files: Map<string, Uint8Array>,
  { flags = [], allowRemote = false, blamed, secrets, hasSecrets }: Run,
): Loaded {
  const args = [`{}/${folder}`, ...flags];
  const commands = [
    ["kustomize", "build", ...args],
    ["kubectl", "kustomize", ...args],
  ];
  const result = renderingOf({ commands, files, allowRemote, hasSecrets }, blamed);
  if ("missing" in result)
    throw causedBy(NO_KUSTOMIZE, {
      level: "error",
      file: blamed,
      message:
        "Neither kustomize nor kubectl is on the PATH, so this was not rendered. Install one of them, or exclude this folder.",
    });
  if ("error" in result)
    throw failure(
      `Kustomize cannot build this: ${refusalText(result.error, secrets())}. Correct it, or exclude this folder; plug-ins are never run.`,
      blamed,
    );
  const known = remember(outputs, result, () => new Map<string, Loaded>());
  const { resources, problems } = remember(known, blamed, () => readManifests(blamed, { text: result.output }));
  return { resources, problems: problems.map((problem) => ({ ...problem, line: undefined })) };
}
