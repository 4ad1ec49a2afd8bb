import { descendants, type FieldPath } from "../../model/field-path.ts";
import { asObject, isCollection, type Json, type JsonObject, merged } from "../../model/json.ts";
import type { Values } from "../../sources/helm/values.ts";

/** The parameters for one Application. */
export interface Row {
  parameters: JsonObject;
  /** Where those that a person wrote stand. Later ones win. */
  written: Values[];
  /** The parameters that Argo CD holds as maps of strings. */
  textMaps?: string[][];
  /** It rests on a guess about a Secret that is not in the repository. */
  isAssumed?: boolean;
}

export const rowOf = (values: Values): Row => ({ parameters: asObject(values.value), written: [values] });

export const joinedRows = (earlier: Row, later: Row): Row => ({
  parameters: asObject(merged(earlier.parameters, later.parameters)),
  written: [...earlier.written, ...later.written],
  textMaps: [...(earlier.textMaps ?? []), ...(later.textMaps ?? [])],
  isAssumed: earlier.isAssumed ?? later.isAssumed,
});

/** A scalar as Go's `%v` prints it. Every number is a float, and gets an exponent from a million on. */
export function printed(value: Json | undefined): string {
  if (typeof value !== "number") return typeof value === "object" ? "<nil>" : String(value);
  const isPlain = value === 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e6);
  return isPlain ? String(value) : value.toExponential().replace(/e([+-])(\d)$/, "e$10$2");
}

/** The scalars by their names, such as `a.b.0`, with their paths. */
export const flattened = (parameters: JsonObject): Map<string, { text: string; at: FieldPath }> =>
  new Map(
    [...descendants(parameters)]
      .filter(([, value]) => !isCollection(value))
      .map(([at, value]) => [at.join("."), { text: printed(value), at }]),
  );

export const flat = (parameters: JsonObject): JsonObject =>
  Object.fromEntries([...flattened(parameters)].map(([name, { text }]) => [name, text]));

/** As a DNS name. */
export const normalized = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^a-z0-9.-]/gu, "-")
    .slice(0, 253)
    .replace(/^[.-]+|[.-]+$/g, "");
