import { asObject, asObjects, asText, isObject, type Json, type JsonObject } from "../model/json.ts";
import { groupOf, type KubeObject, metadataOf, type Resource } from "../model/resource.ts";

export const isOpenShiftTemplate = (object: KubeObject): boolean =>
  object.kind === "Template" && ["template.openshift.io", ""].includes(groupOf(object));

/** An object of a Template as `oc process` gives it with the parameters' own values. Those without one stay unknown. */
export function processed(template: KubeObject, resource: Resource): Resource {
  const parameters = asObjects(template.parameters);
  const values = new Map(parameters.map(({ name, value }) => [asText(name), value as string | number | undefined]));
  const unknowns = new Set<string>();
  const substitute = (text: string) =>
    text.replace(/\$\{\{(\w+)\}\}|\$\{(\w+)\}/g, (reference, bare?: string, quoted?: string) => {
      const value = values.get(bare ?? quoted);
      if (!value && values.has(bare ?? quoted)) unknowns.add(reference);
      return value ? String(value) : reference;
    });
  const process = (value: Json | undefined): Json | undefined => {
    if (Array.isArray(value)) return value.map((item) => process(item) ?? null);
    if (isObject(value))
      return Object.fromEntries(Object.entries(value).map(([key, child]) => [substitute(key), process(child)]));
    if (typeof value !== "string") return value;
    return /^\$\{\{\w+\}\}$/.test(value) ? unquoted(substitute(value)) : substitute(value);
  };
  const metadata = metadataOf(resource.object);
  const labels = template.labels && { labels: { ...asObject(metadata.labels), ...asObject(template.labels) } };
  const object = process({ ...resource.object, metadata: { ...metadata, ...(labels as JsonObject) } }) as KubeObject;
  return { ...resource, object, unknowns: unknowns.size > 0 ? [...unknowns] : undefined };
}

function unquoted(text: string): Json {
  try {
    const value = JSON.parse(text) as Json;
    return typeof value === "object" ? text : value;
  } catch {
    return text;
  }
}
