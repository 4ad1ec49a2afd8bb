import path from "node:path";
import type { Tree } from "../../files/tree.ts";
import {
  childOf,
  existingPart,
  type FieldPath,
  fromPointer,
  pathIn,
  startsWith,
  valueAt,
} from "../../model/field-path.ts";
import { asList, asObject, asText, isObject, type Json, type JsonObject, sizeOf } from "../../model/json.ts";
import { type Problem, problemAt } from "../../model/problem.ts";
import { re2 } from "../../model/re2.ts";
import { type Clue, type KubeObject, nameOf, type Place } from "../../model/resource.ts";
import { documentsOf, readDocuments } from "../../yaml/documents.ts";
import type { Kustomization } from "./kustomization.ts";

/** Something that writes a field of the rendered object. */
export interface Writing {
  value: Json;
  place: (row?: number, clue?: Clue) => Place;
}

export const PATCH_FIELDS = ["patchesStrategicMerge", "patches", "patchesJson6902"];

export interface Patch {
  value: Json;
  text: string;
  /** The entry of the kustomization that has it. */
  at: FieldPath;
  target?: JsonObject;
  place(path: FieldPath, row?: number, clue?: Clue): Place;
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
        place: (at, row, clue) => origin.place(holder, document.place(at, row).line, clue),
      }));
    }),
  );
}

export function aimsAt(
  { value, target }: Pick<Patch, "value" | "target">,
  object: KubeObject,
  writtenName: string,
): boolean {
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

/** The last of a kustomization's patches that takes a field away, or replaces what would hold it. */
export function removalOf(
  tree: Tree,
  layer: Kustomization,
  object: KubeObject,
  writtenName: string,
  wanted: FieldPath,
): Place | undefined {
  const inOperations = (patch: Patch, operations: Json[]) =>
    operations.flatMap((operation, index) => {
      const { op, path: to, from, value } = asObject(operation);
      const steps = fromPointer(object, asText(op === "move" ? from : to) ?? "/none").map(String);
      // What removes a list item makes room for the next, and does not take from that.
      const takesItem = op !== "replace" && /^\d+$/.test(steps.at(-1) ?? "");
      if (op === "test" || op === "copy" || takesItem || !startsWith(wanted.map(String), steps)) return [];
      const rest = existingPart(value ?? null, wanted.slice(steps.length));
      return [patch.place(value === undefined ? [index, "path"] : [index, "value", ...rest])];
    });
  const inMerge = (patch: Patch) => {
    const shared = pathIn(patch.value, object, wanted);
    const depth = [...shared.keys()].find((each) => {
      const node = valueAt(patch.value, shared.slice(0, each + 1));
      const directive = childOf(Array.isArray(node) ? node.find((item) => sizeOf(item) === 1) : node, "$patch");
      return node === null || directive === "delete" || directive === "replace";
    });
    return depth === undefined ? [] : [patch.place(shared)];
  };
  return patchesOf(tree, layer)
    .filter((patch) => aimsAt(patch, object, writtenName))
    .flatMap((patch) => (Array.isArray(patch.value) ? inOperations(patch, patch.value) : inMerge(patch)))
    .at(-1);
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
    return value === undefined ? [] : [{ value, place: (row, clue) => patch.place([...holder, ...rest], row, clue) }];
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
