import type { Tree } from "../../files/tree.ts";
import { groupBy, once, remember, sortBy } from "../../model/collections.ts";
import { type FieldPath, pathIn, valueAt } from "../../model/field-path.ts";
import { asList, asObject, asText, isCollection } from "../../model/json.ts";
import { type Clue, type KubeObject, nameOf, type Origin, type Resource } from "../../model/resource.ts";
import { fileSource } from "../source.ts";
import { chartResourcesOf } from "./charts.ts";
import { placeInGenerator } from "./generators.ts";
import type { Kustomization } from "./kustomization.ts";
import { patchWritings, removalOf, type Writing } from "./patches.ts";
import { placeOfReplacement, replacementsOf } from "./replacements.ts";

const named = new WeakMap<Resource[], Map<string, Resource[]>>();

/** The object as a layer's resource or chart has it, before any layer has changed it. */
export function writtenIn(
  tree: Tree,
  file: string,
  object: KubeObject,
  layers: Kustomization[],
  { kubeVersion }: { kubeVersion?: string },
): Resource | undefined {
  const generator = layers.find((layer) => layer.file === file);
  const resources = generator
    ? chartResourcesOf(tree, generator, kubeVersion)
    : fileSource(tree, file).load().resources;
  const byName = remember(named, resources, () =>
    groupBy(resources, (each) => `${each.object.kind} ${nameOf(each.object)}`),
  );
  const [unrenamed] = byName.get(`${object.kind} ${nameOf(object)}`) ?? [];
  if (unrenamed) return unrenamed;
  const namesakes = resources.filter((each) => each.object.kind === object.kind);
  const closeness = (each: Resource) =>
    nameOf(object).includes(nameOf(each.object)) ? -nameOf(each.object).length : 0;
  return sortBy(generator ? namesakes.filter(closeness) : namesakes, (each) => [closeness(each)])[0];
}

/** Leads from a field of a rendered object to the base, patch or kustomization that gave it its value. */
export function kustomizeOrigin(
  tree: Tree,
  object: KubeObject,
  start: { file: string; written: () => Resource | undefined },
  layers: Kustomization[],
  built: () => Resource[] = () => [],
): Origin {
  const [{ file }, base] = [start, once(start.written)];
  const generator = layers.findLast((layer) => layer.file === file);
  const reaches = (layer: Kustomization, depth = 0): boolean =>
    [layer.file, ...layer.files].includes(file) ||
    (depth < layers.length && layers.some((inner) => layer.includes.includes(inner.file) && reaches(inner, depth + 1)));

  return {
    file,
    place(path, row, clue) {
      const written = base();
      const own = pathIn(written?.object, object, path);
      const name = nameOf(written?.object ?? object);
      const value = valueAt(object, path);
      const inBase = own.length === path.length ? valueAt(written?.object, own) : undefined;
      const above = layers.filter((layer) => layer.fields.kind === "Component" || reaches(layer));
      const removal =
        clue?.missing &&
        above.flatMap((layer) => removalOf(tree, layer, object, name, [...path, ...(clue.missing ?? [])]) ?? [])[0];
      if (removal) return removal;
      const writings = above.flatMap((layer) => [
        ...fieldWritings(layer, object, name, path, clue),
        ...patchWritings(tree, layer, object, name, path),
      ]);
      // What is missing from a collection is best added where the collection begins.
      const beginning = inBase === undefined ? writings.at(-1) : undefined;
      const writing = isCollection(value) ? beginning : writings.find((each) => each.value === value);
      const replacement =
        inBase === value || isCollection(value)
          ? undefined
          : above.flatMap((layer) => replacementsOf(tree, layer, object, name, path))[0];
      const identifies = path.length === 2 && path[0] === "metadata" && path[1] === "name";
      if (writing && !identifies) return writing.place(row, clue);
      const inWritten = ({ origin }: Resource) =>
        clue?.missing
          ? {
              writtenDepth: own.length,
              ...origin.place(own, row, { ...clue, missing: [...path.slice(own.length), ...clue.missing] }),
            }
          : origin.place(own, row, clue);
      return (
        (replacement && placeOfReplacement(tree, replacement, layers, built(), value, clue)) ??
        (written && inWritten(written)) ??
        (generator && placeInGenerator(tree, generator, object, path, row)) ?? { file, line: 1, column: 1 }
      );
    },
  };
}

/** What the kustomization's own fields, such as `images`, write at the path. */
function fieldWritings(
  { fields, origin }: Kustomization,
  object: KubeObject,
  name: string,
  path: FieldPath,
  clue?: Clue,
): Writing[] {
  const value = valueAt(object, path) ?? null;
  const [parent, key] = [path.at(-2), path.at(-1) ?? ""];
  const at = (...where: FieldPath): Writing[] => {
    const written = valueAt(fields, where);
    return written === undefined ? [] : [{ value: written, place: () => origin.place(where, undefined, clue) }];
  };
  const entries = (field: string) => [...asList(fields[field]).map(asObject).entries()].reverse();
  if (parent === "labels" || parent === "matchLabels")
    return [...entries("labels").flatMap(([index]) => at("labels", index, "pairs", key)), ...at("commonLabels", key)];
  if (parent === "annotations") return at("commonAnnotations", key);
  if (parent === "metadata" && key === "namespace") return at("namespace");
  if (key === "replicas")
    return entries("replicas").flatMap(([index, entry]) =>
      asText(entry.name)?.includes(name) ? at("replicas", index, "count") : [],
    );
  if (key !== "image" || typeof value !== "string") return [];
  return entries("images").flatMap(([index, { name: old, newName, newTag, digest }]) => {
    const [repository, tag = ""] = value.split(/(?=@|:[^/]*$)/);
    if (repository !== (newName ?? old) || (newTag && tag !== `:${asText(newTag)}`)) return [];
    const isAboutTag = /\b(tags?|digests?|latest)\b/i.test(clue?.message.replaceAll(value, "") ?? "");
    const version = newTag ? "newTag" : "digest";
    const field = newName && !(isAboutTag && (newTag ?? digest)) ? "newName" : version;
    return at("images", index, field).map((writing) => ({ ...writing, value }));
  });
}
