// A replacement only copies a value, so the line to change is its source's.
import path from "node:path";
import type { Tree } from "../../files/tree.ts";
import { type FieldPath, valueAt } from "../../model/field-path.ts";
import {
  asList,
  asObject,
  asObjects,
  asText,
  asTexts,
  isCollection,
  type Json,
  type JsonObject,
} from "../../model/json.ts";
import { type Clue, type KubeObject, nameOf, type Place, type Resource } from "../../model/resource.ts";
import { documentsOf } from "../../yaml/documents.ts";
import { fileSource } from "../source.ts";
import { originUnder } from "../steps.ts";
import type { Kustomization } from "./kustomization.ts";
import { aimsAt } from "./patches.ts";

export interface Replacement {
  source: JsonObject;
  /** Its own line, for when its source is not found. */
  place: () => Place;
}

/** Those of a layer that write the field, the last applied first. */
export function replacementsOf(
  tree: Tree,
  { fields, folder, origin }: Kustomization,
  object: KubeObject,
  writtenName: string,
  field: FieldPath,
): Replacement[] {
  const rules = asObjects(fields.replacements).flatMap((entry, index) => {
    if (typeof entry.path !== "string") return { rule: entry, written: originUnder(origin, "replacements", index) };
    return documentsOf(tree, path.posix.join(folder, entry.path), []).flatMap((document) =>
      Array.isArray(document.value)
        ? document.value.map((rule, item) => ({ rule: asObject(rule), written: document.origin([item]) }))
        : { rule: asObject(document.value), written: document.origin() },
    );
  });
  const writesField = (text: string) => {
    const steps = stepsOf(object, text, field);
    return steps.length === field.length && steps.every((step, depth) => step === field[depth]);
  };
  return rules.toReversed().flatMap(({ rule, written }) =>
    asObjects(rule.targets).flatMap(({ select, fieldPaths }, target) => {
      const index = asTexts(fieldPaths).findIndex(writesField);
      if (index < 0 || !aimsAt({ value: null, target: asObject(select) }, object, writtenName)) return [];
      const at = rule.sourceValue === undefined ? ["targets", target, "fieldPaths", index] : ["sourceValue"];
      return { source: asObject(rule.source), place: () => written.place(at) };
    }),
  );
}

/** Kustomize's spelling of a path, such as `containers.[name=web].image`. A star stands for the item of `wanted`. */
function stepsOf(object: Json, text: string, wanted: FieldPath = []): FieldPath {
  return (text.match(/\[[^\]]*\]|(?:\\.|[^.])+/g) ?? []).reduce<FieldPath>((steps, written) => {
    const [list, step] = [valueAt(object, steps), written.replace(/^\[|\]$|\\/g, "")];
    if (!Array.isArray(list)) return [...steps, step];
    const [key = "", value] = step.split(/=(.*)/);
    const index =
      value === undefined
        ? Number(step)
        : asList(list).findIndex((item) => (key ? valueAt(item, [key]) : item) === value);
    return [...steps, step === "*" ? (wanted[steps.length] ?? 0) : index];
  }, []);
}

// Two replacements may copy from each other.
const following = new Set<Resource>();

/** `built` are the build's objects. A source that is only local configuration is not among them, but in a file. */
export function placeOfReplacement(
  tree: Tree,
  { source, place }: Replacement,
  layers: Kustomization[],
  built: Resource[],
  value: Json | undefined,
  clue?: Clue,
): Place {
  const written = layers.flatMap(({ entries }) =>
    entries.flatMap(({ file, isFolder }) => (isFolder ? [] : fileSource(tree, file).load().resources)),
  );
  for (const resource of [...built, ...written].filter((each) => !following.has(each))) {
    const { object, origin } = resource;
    const isMeant = (source.kind ?? object.kind) === object.kind && nameOf(object).includes(asText(source.name) ?? "");
    const steps = isMeant ? stepsOf(object, asText(source.fieldPath) ?? "metadata.name") : [];
    const own = valueAt(object, steps);
    if (own === undefined || isCollection(own) || isCollection(value)) continue;
    // With a delimiter, only a piece is copied, or only a piece is replaced.
    if (!String(value).includes(String(own)) && !(source.options && String(own).includes(String(value)))) continue;
    following.add(resource);
    try {
      return origin.place(steps, undefined, clue);
    } finally {
      following.delete(resource);
    }
  }
  return place();
}
