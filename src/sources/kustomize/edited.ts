import path from "node:path";
import type { Tree } from "../../files/tree.ts";
import { once, sortBy, uniqueBy } from "../../model/collections.ts";
import { asList, asObjects, asText, asTexts, type JsonObject, sizeOf } from "../../model/json.ts";
import type { Problem } from "../../model/problem.ts";
import type { Origin, Resource } from "../../model/resource.ts";
import { isLocalConfig, type Loaded } from "../manifests.ts";
import type { Refusal } from "../remote.ts";
import { type Contents, fileSource, loadOnce } from "../source.ts";
import { originUnder } from "../steps.ts";
import type { BuildOptions } from "./build.ts";
import { contentsOf } from "./contents.ts";
import type { Kustomization } from "./kustomization.ts";
import { inputsOf, kustomizationAt, layersOf } from "./layers.ts";
import { inNamespace } from "./namespace.ts";
import { KUSTOMIZATION_NAMES, referencesOf } from "./references.ts";

/** Fields of a kustomization that a controller's object sets, and where that has them. */
export interface Edits {
  fields: JsonObject;
  origin: Origin;
  /** `kustomize edit set image` leaves the last image of each name, in the order of the names. */
  sortsImages?: boolean;
}

export function kustomizationIn(tree: Tree, folder: string): Kustomization | undefined {
  const file = KUSTOMIZATION_NAMES.map((name) => path.posix.join(folder, name)).find((each) => tree.kindOf(each));
  return file === undefined ? undefined : kustomizationAt(tree, file);
}

/** One that exists in no file, as Flux makes for a folder that has none. */
export function kustomizationOf(tree: Tree, folder: string, fields: JsonObject, origin: Origin): Kustomization {
  return {
    file: path.posix.join(folder, "kustomization.yaml"),
    folder,
    fields,
    origin,
    ...referencesOf(tree, folder, fields, origin),
  };
}

function mergedByName(own: JsonObject[], added: JsonObject[]): JsonObject[] {
  const joined = added.map((entry) => {
    const { newTag, digest, ...earlier } = own.find(({ name }) => name === entry.name) ?? {};
    return { ...earlier, ...((entry.newTag ?? entry.digest) ? {} : { newTag, digest }), ...entry };
  });
  return [...own.filter(({ name }) => !added.some((entry) => entry.name === name)), ...joined];
}

/** Controllers edit the kustomization itself: their namespace or prefix replaces its own, and their patches follow. */
function withEdits(fields: JsonObject, edits: JsonObject, sortsImages = false): JsonObject {
  const result = { ...fields };
  for (const [key, value] of Object.entries(edits)) {
    if (key === "images" || key === "replicas") result[key] = mergedByName(asObjects(fields[key]), asObjects(value));
    else if (Array.isArray(value)) result[key] = [...asList(fields[key]), ...value];
    else result[key] = typeof value === "object" ? { ...(fields[key] as JsonObject), ...value } : value;
  }
  if (sortsImages && edits.images)
    result.images = sortBy(
      uniqueBy(asObjects(result.images).toReversed(), ({ name }) => name),
      ({ name }) => [asText(name) ?? ""],
    );
  return result;
}

const IN_CONTROLLER: Refusal = {
  kind: "withheld",
  reason: "fetch follows only the addresses in a kustomization's own file. Name it there.",
};

/** A kustomization as a controller builds it. */
export function editedBuild(
  tree: Tree,
  own: Kustomization,
  edits: Edits,
  options: BuildOptions,
): Contents & { inputs: string[] } {
  const fields = Object.fromEntries(
    Object.entries(edits.fields).filter(([, value]) => sizeOf(value) > 0 || asText(value)),
  );
  const prepared = once(() => {
    const added = kustomizationOf(tree, own.folder, fields, edits.origin);
    const root: Kustomization = {
      ...own,
      fields: withEdits(own.fields, fields, edits.sortsImages),
      entries: [...own.entries, ...added.entries],
      includes: [...own.includes, ...added.includes],
      problems: [...own.problems, ...added.problems, ...added.remote.map(({ refused }) => refused(IN_CONTROLLER))],
    };
    return {
      root,
      layers: layersOf(tree, root),
      added: { ...added, file: edits.origin.file, includes: [own.file], files: [] },
    };
  });
  const contents = once((): Contents => {
    const { root, layers, added } = prepared();
    const built = contentsOf(tree, layers, { ...options, unrestricted: true, edits: added, unedited: own });
    if (!layers.every(isSimple)) return built;
    const layer = { ...root, origin: fields.namespace ? edits.origin : own.origin };
    return { headers: built.headers, load: loadOnce(() => concatenated(tree, layer, root.folder)) };
  });
  return {
    // Of the edits, only components name files.
    inputs: inputsOf(fields.components ? prepared().layers : layersOf(tree, own)),
    load: () => contents().load(),
    headers: (query) => contents().headers(query),
    slice: (...args) => contents().slice?.(...args),
  };
}

/** It only lists resources and gives them a namespace, which needs no renderer. */
const isSimple = ({ fields, problems, remote }: Kustomization): boolean =>
  problems.length + remote.length === 0 &&
  Object.entries(fields).every(
    ([key, value]) => /^(apiVersion|kind|metadata|resources|namespace)$/.test(key) || value === null,
  );

function concatenated(tree: Tree, layer: Kustomization, target: string, above: string[] = []): Loaded {
  if (above.includes(layer.file))
    return {
      resources: [],
      problems: [{ level: "error", file: layer.file, message: "This kustomization includes itself. Break the cycle." }],
    };
  const problems: Problem[] = [];
  const resources = asTexts(layer.fields.resources).flatMap((entry): Resource[] => {
    const location = path.posix.join(layer.folder, entry);
    const inner = tree.kindOf(location) === "file" ? undefined : kustomizationIn(tree, location);
    const loaded = inner
      ? concatenated(tree, inner, target, [...above, layer.file])
      : fileSource(tree, location).load();
    problems.push(...loaded.problems);
    return loaded.resources.flatMap((each) => (isLocalConfig(each) ? [] : { ...each, target }));
  });
  const namespace = asText(layer.fields.namespace);
  const written = originUnder(layer.origin, "namespace");
  return {
    resources: namespace ? resources.map((each) => inNamespace(each, namespace, written, () => resources)) : resources,
    problems,
  };
}
