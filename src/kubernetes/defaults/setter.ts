import { copyOf, type JsonObject } from "../../model/json.ts";

/** Completes a struct in place, after its fields have been decoded and given their own defaults. */
export type Setter = (value: JsonObject) => void;

/** Gives each field that is absent its value. Decoding has already dropped the empty values that count as absent. */
export function fill(target: JsonObject, defaults: JsonObject): void {
  for (const key in defaults) if (defaults[key] !== undefined) target[key] ??= copyOf(defaults[key]);
}

export const plain =
  (defaults: JsonObject): Setter =>
  (value) =>
    fill(value, defaults);
