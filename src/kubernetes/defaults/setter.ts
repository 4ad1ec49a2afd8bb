import { asObject, copyOf, type JsonObject, sizeOf } from "../../model/json.ts";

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

/** Some annotations stand for fields of another version, and do not survive the conversion. */
export function dropAnnotations(object: JsonObject, keys: RegExp): void {
  const metadata = asObject(object.metadata);
  const annotations = asObject(metadata.annotations);
  const dropped = Object.keys(annotations).filter((key) => keys.test(key));
  for (const key of dropped) delete annotations[key];
  if (dropped.length > 0 && sizeOf(annotations) === 0) delete metadata.annotations;
}
