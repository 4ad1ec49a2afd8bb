// An overlay of a whole cluster takes seconds to build. A few of its objects can be had from a copy without the rest.
import type { Tree } from "../../files/tree.ts";
import { entryOf } from "../../kubernetes/tables.ts";
import { groupBy, unique } from "../../model/collections.ts";
import { asList, asObject, asObjects, asText, type Json, type JsonObject, sizeOf } from "../../model/json.ts";
import { isKubeObject, nameOf, namespaceOf } from "../../model/resource.ts";
import { wordsOf } from "../headers.ts";
import type { Header } from "../query.ts";
import { effectsOf } from "./effects.ts";
import type { Traced } from "./headers.ts";
import type { Kustomization } from "./kustomization.ts";
import { type Patch, PATCH_FIELDS, patchesOf } from "./patches.ts";
import { ENTRY_FIELDS } from "./references.ts";

/** Kinds that name no other object, so that they come out the same whatever is renamed around them. */
const SELF_CONTAINED =
  /^(Namespace|CustomResourceDefinition|LimitRange|PodDisruptionBudget|(Priority|Runtime|Ingress)Class)$/;
/** Generators merge into these, or Kustomize moves the namespaces in them along with other objects. */
const NEVER_ALONE = /^(ConfigMap|Secret|APIService)$|RoleBinding$|WebhookConfiguration$/;
const SCALED = /^(Deployment|ReplicaSet|ReplicationController|StatefulSet)$/;
/** These hold for the whole build, in whichever layer they stand. */
const SHARED_FIELDS = ["openapi", "configurations", "crds"];

/**
 * The layers of a build that gives the wanted objects just as the whole does, or nothing if that is not certain.
 * Entries, generators and patches are only ever left out, so all that stays keeps its field and its order.
 */
export function sliceOf(tree: Tree, layers: Kustomization[], wanted: Traced[]): Kustomization[] | undefined {
  if (wanted.some(({ route, kind }) => !route || !kind || NEVER_ALONE.test(kind))) return undefined;
  const byFile = new Map(layers.map((layer) => [layer.file, layer]));
  const has = ({ fields }: Kustomization, key: string) => sizeOf(fields[key]) > 0;
  const routes = groupBy(
    wanted.flatMap(({ route = [] }) => route),
    ([layer]) => layer,
  );
  const sharing = withIncluders(
    layers,
    layers.filter((layer) => SHARED_FIELDS.some((key) => has(layer, key))),
  );

  const kept = new Map<string, Kustomization>();
  const keep = (layer: Kustomization | undefined): void => {
    if (!layer || kept.has(layer.file)) return;
    const leading = new Set(routes.get(layer.file)?.map(([, entry]) => entry));
    // A Component may change the objects beside it.
    const entries = layer.entries.filter(
      ({ at, file }) => leading.has(file) || sharing.has(file) || at[0] === "components",
    );
    kept.set(layer.file, { ...layer, entries, includes: entries.flatMap((each) => (each.isFolder ? each.file : [])) });
    for (const { file, isFolder } of entries) if (isFolder) keep(byFile.get(file));
  };
  keep(layers[0]);

  const originals = [...kept.keys()].flatMap((file) => byFile.get(file) ?? []);
  if (originals.some((layer) => has(layer, "replacements") || effectsOf(tree, layer).isOpaque)) return undefined;
  const texts = unique(wanted.map(({ file }) => file)).map((file) => wordsOf(tree, file));
  for (const layer of originals) texts.push(JSON.stringify(patchesOf(tree, layer).map(({ value }) => value)));
  const isUsed = (word: string) => texts.some((text) => text.includes(word));
  const usesVariables = isUsed("$(") || originals.some((layer) => JSON.stringify(layer.fields).includes("$("));
  if (usesVariables && layers.some((layer) => has(layer, "vars"))) return undefined;
  const refers =
    wanted.some(({ kind = "" }) => !SELF_CONTAINED.test(kind)) ||
    layers.some((layer) => has(layer, "configurations") || has(layer, "crds"));
  if (refers && layers.some((layer) => mayRename(tree, layer, isUsed))) return undefined;

  const isScaled = wanted.some(({ kind = "" }) => SCALED.test(kind));
  const mayAimAtOne = aimTest(tree, originals, wanted);
  return [...kept.values()].map((layer) => {
    const { configMapGenerator, secretGenerator, helmCharts, vars, replicas, ...fields } = layer.fields;
    for (const key of ENTRY_FIELDS) fields[key] = layer.entries.flatMap(({ at, text }) => (at[0] === key ? text : []));
    const gone = new Set(byFile.get(layer.file)?.entries.map(({ file }) => file));
    for (const { file } of layer.entries) gone.delete(file);
    return {
      ...layer,
      files: layer.files.filter((file) => !gone.has(file)),
      fields: { ...fields, ...patchFieldsOf(tree, layer, mayAimAtOne), replicas: isScaled ? replicas : undefined },
    };
  });
}

/** The files of some layers, and of all that include them. */
function withIncluders(layers: Kustomization[], some: Kustomization[]): Set<string> {
  const files = new Set(some.map(({ file }) => file));
  for (const file of files) for (const layer of layers) if (layer.includes.includes(file)) files.add(layer.file);
  return files;
}

/** Kustomize rewrites the references to an object that it renames. `isUsed` tells the names that may be referred to. */
function mayRename(tree: Tree, layer: Kustomization, isUsed: (name: string) => boolean): boolean {
  const { hasAffix, renames, isOpaque } = effectsOf(tree, layer);
  const generators = [...asObjects(layer.fields.configMapGenerator), ...asObjects(layer.fields.secretGenerator)];
  return hasAffix || isOpaque || renames || generators.some(({ name }) => isUsed(asText(name) ?? ""));
}

/** A patch without a target fails the build unless its object is there. It finds that by any name that it has had. */
function aimTest(tree: Tree, layers: Kustomization[], wanted: Traced[]): (patch: Patch) => boolean {
  const isMoved = layers.some((layer) => effectsOf(tree, layer).moves.length > 0);
  const namespaces = layers.flatMap(({ fields }) => asText(fields.namespace) ?? []);
  return ({ value, target }) => {
    if (target || !isKubeObject(value)) return true;
    const namespace = entryOf(value)?.namespaced ? namespaceOf(value) : undefined;
    const hasHad = ({ name = "", namespace: own = namespace }: Header) =>
      [name, ...(value.kind === "Namespace" ? namespaces : [])].some((each) => nameOf(value).includes(each)) &&
      [own, ...namespaces, "default", undefined].includes(namespace);
    return wanted.some(({ written }) => written?.kind === value.kind && (isMoved || hasHad(written)));
  };
}

/** An entry that has patches for other objects too gives way to its remaining ones. */
function patchFieldsOf(tree: Tree, layer: Kustomization, isKept: (patch: Patch) => boolean): JsonObject {
  const byEntry = groupBy(patchesOf(tree, layer), ({ at }) => at.join());
  const remaining = (field: string) =>
    asList(layer.fields[field]).flatMap((entry, index): Json[] => {
      const patches = byEntry.get([field, index].join()) ?? [];
      if (patches.every(isKept)) return [entry];
      const texts = patches.filter(isKept).map(({ text }) => text);
      return typeof entry === "string" ? texts : texts.map((patch) => ({ ...asObject(entry), path: undefined, patch }));
    });
  return Object.fromEntries(PATCH_FIELDS.map((field) => [field, remaining(field)]));
}
