import path from "node:path";
import type { CheckOptions } from "../../config/types.ts";
import type { Tree } from "../../files/tree.ts";
import { remember, unique } from "../../model/collections.ts";
import { changed } from "../../model/field-path.ts";
import { asObject, asText, asTexts, type JsonObject } from "../../model/json.ts";
import { causedBy, collecting, failure, type Problem, ProblemError } from "../../model/problem.ts";
import { type KubeObject, metadataOf } from "../../model/resource.ts";
import { readDocuments } from "../../yaml/documents.ts";
import { isJsonStream } from "../../yaml/parts.ts";
import { type Loaded, readManifests } from "../manifests.ts";
import type { Rendering } from "../render/protocol.ts";
import { renderingOf } from "../render/renderings.ts";
import type { Kustomization } from "./kustomization.ts";
import { inputsOf } from "./layers.ts";
import { kustomizeOrigin, writtenIn } from "./origin.ts";
import { hasLocalResources, withoutObstacles } from "./partial.ts";

const ORIGIN = "config.kubernetes.io/origin";

export interface BuildOptions extends Pick<CheckOptions, "allowRemote" | "kubeVersion"> {
  /** Files may lie anywhere in the repository. */
  unrestricted?: boolean;
  /** What a controller wrote into the outermost kustomization, as a layer that leads to the controller's object. */
  edits?: Kustomization;
  /** The outermost kustomization as its file has it. */
  unedited?: Kustomization;
}

/** Builds the first of the layers. What is remote or a plug-in is a problem, and the rest is built without it. */
export function build(tree: Tree, layers: Kustomization[], options: BuildOptions): Loaded {
  const fatal = layers.flatMap((layer) => layer.problems);
  const obstaclesOf = (layer: Kustomization) => [...layer.plugins, ...(options.allowRemote ? [] : layer.remote)];
  const problems = layers.flatMap(obstaclesOf).map(({ problem }) => problem);
  const [root] = layers;
  if (!root || fatal.length > 0) throw new ProblemError(...fatal, ...problems);
  if (problems.length === 0 && isBare(layers)) return { resources: [], problems };
  if (problems.length === 0) return buildFrom(tree, root, layers, new Map([[root.file, root.fields]]), options);
  const fields = new Map(layers.map((layer) => [layer.file, withoutObstacles(tree, layer, obstaclesOf(layer))]));
  // If the rest does not build either, that is most likely for what was left out.
  const rest = hasLocalResources(layers, fields)
    ? collecting([], () => buildFrom(tree, root, layers, fields, options))
    : undefined;
  return { resources: rest?.resources ?? [], problems };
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

function buildFrom(
  tree: Tree,
  root: Kustomization,
  layers: Kustomization[],
  fields: Map<string, JsonObject>,
  options: BuildOptions,
): Loaded {
  const files = tree.copyOf(inputsOf(layers));
  const asked = asTexts(root.fields.buildMetadata);
  for (const [file, own] of fields) {
    const buildMetadata = file === root.file ? unique([...asked, "originAnnotations"]) : own.buildMetadata;
    files.set(file, Buffer.from(JSON.stringify({ ...own, buildMetadata })));
  }
  const flags = [
    ...(layers.some((layer) => layer.fields.helmCharts) ? ["--enable-helm"] : []),
    ...(options.unrestricted ? ["--load-restrictor=LoadRestrictionsNone"] : []),
  ];
  const loaded = runKustomize(root.folder, files, {
    flags,
    allowRemote: options.allowRemote,
    blamed: (options.edits ?? root).origin.file,
  });
  const { edits, unedited = root } = options;
  const all = edits ? [edits, { ...root, fields: unedited.fields }, ...layers.slice(1)] : layers;
  const resources = loaded.resources.map(({ object: annotated }) => {
    const { object, file: from } = withoutOrigin(annotated);
    const file = from ? path.posix.join(root.folder, from) : root.file;
    const own = asked.includes("originAnnotations") ? annotated : object;
    const origin = kustomizeOrigin(
      tree,
      own,
      { file, written: () => writtenIn(tree, file, own, layers, options) },
      all,
    );
    return { object: own, target: root.folder, origin };
  });
  const message =
    "Kustomize reads only the first of these JSON objects, so the others are neither applied nor checked. Put --- between them.";
  const streams = inputsOf(layers).filter((file) => isJsonStream(tree.skim(file)));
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

export function runKustomize(
  folder: string,
  files: Map<string, Uint8Array>,
  { flags = [], allowRemote = false, blamed }: { flags?: string[]; allowRemote?: boolean; blamed: string },
): Loaded {
  const args = [`{}/${folder}`, ...flags];
  const commands = [
    ["kustomize", "build", ...args],
    ["kubectl", "kustomize", ...args],
  ];
  const result = renderingOf({ commands, files, allowRemote });
  if ("missing" in result)
    throw causedBy("no kustomize", {
      level: "error",
      file: blamed,
      message:
        "Neither kustomize nor kubectl is on the PATH, so this was not rendered. Install one of them, or exclude this folder.",
    });
  if ("error" in result)
    throw failure(
      `Kustomize cannot build this: ${result.error}. Correct it, or exclude this folder; plug-ins are never run.`,
      blamed,
    );
  const known = remember(outputs, result, () => new Map<string, Loaded>());
  const { resources, problems } = remember(known, blamed, () => readManifests(blamed, { text: result.output }));
  return { resources, problems: problems.map((problem) => ({ ...problem, line: undefined })) };
}
