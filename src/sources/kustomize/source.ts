import path from "node:path";
import type { Tree } from "../../files/tree.ts";
import { remember, unique } from "../../model/collections.ts";
import { changed } from "../../model/field-path.ts";
import { asObject, asText, asTexts } from "../../model/json.ts";
import { failure, ProblemError } from "../../model/problem.ts";
import { metadataOf, type Resource } from "../../model/resource.ts";
import { readDocuments } from "../../yaml/documents.ts";
import { type Loaded, readManifests } from "../manifests.ts";
import { renderInSandbox } from "../sandbox.ts";
import { type Discovery, loadOnce } from "../source.ts";
import { type Kustomization, readKustomization } from "./kustomization.ts";
import { kustomizeOrigin } from "./origin.ts";
import { KUSTOMIZATION_NAMES } from "./references.ts";

const ORIGIN = "config.kubernetes.io/origin";

/** The kustomizations among `files` that no other one includes, and all the files that any of them uses. */
export function findKustomizations(tree: Tree, files: string[], allowRemote: boolean): Discovery {
  const known = new Map<string, Kustomization | undefined>();
  const read = (file: string) => remember(known, file, () => readKustomization(tree, file));
  const all = files
    .filter((file) => KUSTOMIZATION_NAMES.includes(file.slice(file.lastIndexOf("/") + 1)))
    .flatMap((file) => read(file) ?? []);
  // From the outermost inwards, and the later of two siblings first: the order in which they override each other.
  const layersOf = (outer: Kustomization, seen = new Set<Kustomization>()): Kustomization[] =>
    seen.has(outer)
      ? []
      : [
          outer,
          ...outer.includes
            .toReversed()
            .flatMap((file) => read(file) ?? [])
            .flatMap((inner) => layersOf(inner, seen.add(outer))),
        ];
  const layers = new Map(all.map((each) => [each, layersOf(each)]));
  const included = new Set([...layers.values()].flatMap((each) => each.slice(1)));
  const includesItself = (each: Kustomization) =>
    layers.get(each)?.some(({ includes }) => includes.includes(each.file));
  const inputsOf = (each: Kustomization) =>
    unique((layers.get(each) ?? []).flatMap(({ file, files: named }) => [file, ...named]));
  const roots = all.filter((each) => (!included.has(each) && each.fields.kind !== "Component") || includesItself(each));
  return {
    claimed: all.flatMap(inputsOf),
    sources: roots.map((root) => {
      const inputs = inputsOf(root);
      return {
        file: root.file,
        id: root.file,
        rendered: true,
        target: root.folder,
        inputs,
        load: loadOnce(() => render(tree, root, layers.get(root) ?? [], inputs, allowRemote)),
      };
    }),
  };
}

function render(
  tree: Tree,
  root: Kustomization,
  layers: Kustomization[],
  inputs: string[],
  allowRemote: boolean,
): Loaded {
  const problems = layers.flatMap((layer) => [...layer.problems, ...(allowRemote ? [] : layer.remote)]);
  if (problems.length > 0) throw new ProblemError(...problems);
  const files = tree.copyOf(inputs);
  const asked = asTexts(root.fields.buildMetadata);
  files.set(
    root.file,
    Buffer.from(JSON.stringify({ ...root.fields, buildMetadata: unique([...asked, "originAnnotations"]) })),
  );
  const args = [`{}/${root.folder}`, ...(layers.some(({ fields }) => fields.helmCharts) ? ["--enable-helm"] : [])];
  const result = renderInSandbox({
    commands: [
      ["kustomize", "build", ...args],
      ["kubectl", "kustomize", ...args],
    ],
    files,
    allowRemote,
  });
  if ("missing" in result)
    throw failure(
      "Neither kustomize nor kubectl is on the PATH, so this was not rendered. Install one of them, or exclude this folder.",
      root.file,
    );
  if ("error" in result)
    throw failure(
      `Kustomize cannot build this: ${result.error}. Correct it, or exclude this folder; plug-ins are never run.`,
      root.file,
    );

  const loaded = readManifests(root.file, { text: result.output });
  const resources = loaded.resources.map(({ object: annotated }): Resource => {
    const { [ORIGIN]: note, ...annotations } = asObject(metadataOf(annotated).annotations);
    const { path: written, configuredIn, repo } = asObject(readDocuments("", asText(note) ?? "").documents[0]?.value);
    const from = repo ? undefined : asText(written ?? configuredIn);
    const value = Object.keys(annotations).length > 0 ? annotations : undefined;
    const object = asked.includes("originAnnotations")
      ? annotated
      : changed(annotated, { path: ["metadata", "annotations"], value });
    return {
      object,
      target: root.folder,
      origin: kustomizeOrigin(tree, object, from ? path.posix.join(root.folder, from) : root.file, layers),
    };
  });
  return { resources, problems: loaded.problems.map((problem) => ({ ...problem, line: undefined })) };
}
