import fs from "node:fs";
import { once, remember } from "../model/collections.ts";
import type { FieldPath } from "../model/field-path.ts";
import { packageFile } from "../package-files.ts";

/**
 * A field's `type` is a struct's name such as `core/v1.Probe`, a scalar's, `[]T` for a list, `{}T` for a map,
 * `resources` for a map of quantities, or `?T` for a struct that may be any other value instead.
 */
export interface Field {
  type: string;
  /** Its zero value differs from its absence. */
  pointer?: true;
  /** Go writes it even when it is empty. */
  always?: true;
  required?: true;
  enum?: string[];
  /** The key by which `kubectl apply` pairs the list's items. */
  mergeKey?: string;
  /** `kubectl apply` clears the keys that the manifest does not have. */
  retainKeys?: true;
}

export const isListType = (type = ""): boolean => type.startsWith("[]");

/** A map or a struct. */
export const isMappingType = (type = ""): boolean => /^(\{\}|\w+\/|resources$)/.test(type);

/** A version of a built-in kind. Only those that the pinned release can serve have a type and a plural. */
export interface KindEntry {
  type?: string;
  plural?: string;
  namespaced?: true;
  /** Minor versions of Kubernetes 1. */
  introduced?: number;
  removed?: number;
}

/** `tables.json`, which `npm run generate` writes from Kubernetes' Go types, with a line for each type. */
const text = once(() => fs.readFileSync(packageFile("dist/kubernetes.json"), "latin1"));

const TYPES = ',\n"types": {';

export const tables = once(
  () =>
    JSON.parse(`${text().slice(0, text().indexOf(TYPES))}}`) as {
      /** The minor version of the Kubernetes that they describe. */
      minor: number;
      /** By `apiVersion kind`. */
      kinds: Record<string, KindEntry>;
    },
);

export const entryOf = ({ apiVersion, kind }: { apiVersion: string; kind: string }): KindEntry | undefined =>
  tables().kinds[`${apiVersion} ${kind}`];

const structs = new Map<string, Map<string, Field>>();

/** None for a type that is no struct. Parsing every line would be a quarter of the API server's part in a small run. */
export const fieldsOf = (type = ""): Map<string, Field> =>
  remember(structs, type, () => {
    const start = text().indexOf(`\n"${type}": {`, text().indexOf(TYPES) + TYPES.length);
    const line = start < 0 ? "{}" : text().slice(start + type.length + 4, text().indexOf("\n", start + 1));
    return new Map(Object.entries(JSON.parse(line.replace(/,$/, "")) as Record<string, Field>));
  });

/** The field at a path of a built-in kind. Null if the kind cannot have it, and nothing if that is not known. */
export function fieldAt(object: { apiVersion: string; kind: string }, path: FieldPath): Field | null | undefined {
  const root = entryOf(object)?.type;
  if (root === undefined) return undefined;
  let field: Field | undefined = { type: root };
  for (const step of path) {
    const type: string = field.type === "resources" ? "{}resource" : field.type;
    if (type === "any" || type.startsWith("?")) return undefined;
    field = /^(\[\]|\{\})/.test(type) ? { type: type.slice(2), enum: field.enum } : fieldsOf(type).get(String(step));
    if (!field) return null;
  }
  return field;
}
