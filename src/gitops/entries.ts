import { asObject, asText } from "../model/json.ts";
import { ENCRYPTED, type Origin, type Resource } from "../model/resource.ts";
import { originUnder } from "../sources/steps.ts";

export interface Entry {
  /** None if it is encrypted. */
  text?: string;
  origin: Origin;
}

/** The keys of a ConfigMap or a Secret. */
export function entriesOf({ object, origin }: Resource): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const field of ["data", "stringData"]) {
    for (const [key, value] of Object.entries(asObject(object[field]))) {
      const written = asText(value) ?? JSON.stringify(value ?? "");
      const text =
        object.kind === "Secret" && field === "data" && !written.startsWith(ENCRYPTED)
          ? Buffer.from(written, "base64").toString()
          : written;
      const own = originUnder(origin, field, key);
      // The lines of a Secret are never shown.
      const place: Origin["place"] = (...args) => ({
        ...own.place(...args),
        ...(object.kind === "Secret" && { frame: undefined }),
      });
      entries.set(key, { text: text.startsWith(ENCRYPTED) ? undefined : text, origin: { file: own.file, place } });
    }
  }
  return entries;
}
