import path from "node:path";
import type { Tree } from "../../files/tree.ts";
import { childOf, type FieldPath, fromPointer, pathIn, valueAt } from "../../model/field-path.ts";
import { asList, asObject, asText, isObject, type Json, type JsonObject } from "../../model/json.ts";
import { type Problem, problemAt } from "../../model/problem.ts";
import { re2 } from "../../model/re2.ts";
import { type KubeObject, nameOf, type Place } from "../../model/resource.ts";
import { documentsOf, readDocuments } from "../../yaml/documents.ts";
import type { Kustomization } from "./kustomization.ts";

/** Something that writes a field of the rendered object. */
export interface Writing {
  value: Json;
  place: (row?: number, message?: string) => Place;
}

export const PATCH_FIELDS = ["patchesStrategicMerge", "patches", "patchesJson6902"];

export interface Patch {
  value: Json;
  text: string;
  /** The entry of the kustomization that has it. */
  at: FieldPath;
  target?: JsonObject;
  place(path: FieldPath, row?: number, message?: string): Place;
}

/** The older fields take a plain string, which is either the patch or its file. */
const spelledOut = (entry: string): JsonObject => (/\n|: /.test(entry) ? { patch: entry } : { path: entry });

/** Those that cannot be read are added to `unread`. */
export function patchesOf(
  tree: Tree,
  { fields, folder, origin, file }: Kustomization,
  unread: Problem[] = [],
): Patch[] {
  return PATCH_FIELDS.flatMap((field) =>
    asList(fields[field]).flatMap((entry, index): Patch[] => {
      const { path: named, patch, target } = typeof entry === "string" ? spelledOut(entry) : asObject(entry);
      const selector = isObject(target) ? target : undefined;
      if (typeof named === "string") {
        const documents = documentsOf(tree, path.posix.join(folder, named), unread);
        return documents.map((document) => ({
          value: document.value,
          text: document.text,
          at: [field, index],
          target: selector,
          place: (at, row) => document.place(at, row),
        }));
      }
      const holder = typeof entry === "string" ? [field, index] : [field, index, "patch"];
      const { documents, problems } = readDocuments(file, asText(patch) ?? "");
      unread.push(...problems.map(({ message, line }) => problemAt(origin, holder, message, line)));
      return documents.map((document) => ({
        value: document.value,
        text: document.text,
        at: [field, index],
        target: selector,
        place: (at, row, message) => origin.place(holder, document.place(at, row).line, message),
      }));
    }),
  );
}

function aimsAt({ value, target }: Patch, object: KubeObject, writtenName: string): boolean {
  const fits = (pattern: Json | undefined, ...names: string[]) => {
    try {
      return typeof pattern !== "string" || names.some((name) => re2(`^(?:${pattern})$`).test(name));
    } catch {
      return false;
    }
  };
  const { kind, name } = target ?? { kind: childOf(value, "kind"), name: nameOf(asObject(value)) };
  // A layer in between may have given the name a prefix or suffix.
  const isHalfRenamed = typeof name === "string" && name.includes(writtenName) && nameOf(object).includes(name);
  return fits(kind, object.kind) && (isHalfRenamed || fits(name, writtenName, nameOf(object)));
}

/** What a kustomization's patches write at the path, the last applied first. */
export function patchWritings(
  tree: Tree,
  layer: Kustomization,
  object: KubeObject,
  writtenName: string,
  fieldPath: FieldPath,
): Writing[] {
  const within = (patch: Patch, holder: FieldPath, depth: number): Writing[] => {
    const source = valueAt(patch.value, holder);
    const rest = pathIn(source, valueAt(object, fieldPath.slice(0, depth)), fieldPath.slice(depth));
    const value = rest.length === fieldPath.length - depth ? valueAt(source, rest) : undefined;
    return value === undefined
      ? []
      : [{ value, place: (row, message) => patch.place([...holder, ...rest], row, message) }];
  };
  const operationWritings = (patch: Patch, operation: Json, index: number) => {
    const steps = fromPointer(object, asText(childOf(operation, "path")) ?? "/none");
    const isAppended = (item: Json | undefined, depth: number) =>
      pathIn([item ?? null], valueAt(object, fieldPath.slice(0, depth)), [fieldPath[depth] ?? 0]).length > 0;
    const leadsThere = steps.every(
      (step, depth) => step === fieldPath[depth] || (step === "-" && isAppended(childOf(operation, "value"), depth)),
    );
    return leadsThere && childOf(operation, "op") !== "test" ? within(patch, [index, "value"], steps.length) : [];
  };
  return patchesOf(tree, layer)
    .filter((patch) => aimsAt(patch, object, writtenName))
    .flatMap((patch) =>
      Array.isArray(patch.value)
        ? patch.value.flatMap((operation, index) => operationWritings(patch, operation, index))
        : within(patch, [], 0),
    )
    .reverse();
}
