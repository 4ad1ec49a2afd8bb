import { once } from "../model/collections.ts";
import { loadPackageJson } from "../model/packages.ts";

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

/** A version of a built-in kind. Only those that the pinned release can serve have a type and a plural. */
export interface KindEntry {
  type?: string;
  plural?: string;
  namespaced?: true;
  /** Minor versions of Kubernetes 1. */
  introduced?: number;
  removed?: number;
}

interface Tables {
  /** The minor version of the Kubernetes that they describe. */
  minor: number;
  /** By `apiVersion kind`. */
  kinds: Record<string, KindEntry>;
  types: Record<string, Record<string, Field>>;
}

/** `tables.json`, which `npm run generate` writes from Kubernetes' Go types. */
export const tables = once(() => loadPackageJson<Tables>("kubernetes"));

export const entryOf = ({ apiVersion, kind }: { apiVersion: string; kind: string }): KindEntry | undefined =>
  tables().kinds[`${apiVersion} ${kind}`];

export function fieldOf(type: string | undefined, key: string): Field | undefined {
  const fields = type === undefined ? undefined : tables().types[type];
  return fields && Object.hasOwn(fields, key) ? fields[key] : undefined;
}
