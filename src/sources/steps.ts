import { changed, type FieldPath, startsWith, valueAt } from "../model/field-path.ts";
import { asObject, type JsonObject } from "../model/json.ts";
import { type Clue, type KubeObject, metadataOf, type Origin, type Place, type Resource } from "../model/resource.ts";

/** The line of a step's own input that gave the field its value, if one did. */
export type Placer = (path: FieldPath, row?: number, clue?: Clue) => Place | undefined;

/** A step between a renderer and the cluster. The fields that it did not set keep their lines. */
export function stepped(resource: Resource, object: KubeObject, placer?: Placer): Resource {
  const { origin } = resource;
  if (!placer) return { ...resource, object };
  const place: Origin["place"] = (...args) => placer(...args) ?? origin.place(...args);
  return { ...resource, object, origin: { file: origin.file, place } };
}

/** The part of an origin under `start`, such as a release's values. */
export const originUnder = (origin: Origin, ...start: FieldPath): Origin => ({
  file: origin.file,
  place: (path, row, clue) => origin.place([...start, ...path], row, clue),
});

/** Sets labels and annotations on the object itself. `written` leads to them, if a person wrote them. */
export function withMetadata(resource: Resource, added: JsonObject, written?: Origin): Resource {
  const metadata = { ...metadataOf(resource.object) };
  for (const key of ["labels", "annotations"])
    if (added[key]) metadata[key] = { ...asObject(metadata[key]), ...asObject(added[key]) };
  const placer: Placer = ([first, ...path], row, clue) =>
    first === "metadata" && path.length === 2 && valueAt(added, path) !== undefined
      ? written?.place(path, row, clue)
      : undefined;
  return stepped(resource, { ...resource.object, metadata }, written && placer);
}

const NAMESPACE = ["metadata", "namespace"];

/** Gives an object that names no namespace one, which `written` has the line of. */
export function withFallbackNamespace(resource: Resource, namespace: string | undefined, written: Origin): Resource {
  if (!namespace || valueAt(resource.object, NAMESPACE)) return resource;
  const object = changed(resource.object, { path: NAMESPACE, value: namespace });
  return stepped(resource, object, (path, _row, clue) =>
    startsWith(path, NAMESPACE) ? written.place([], undefined, clue) : undefined,
  );
}
