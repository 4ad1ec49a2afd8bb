import { entryOf } from "../../kubernetes/tables.ts";
import { valueAt } from "../../model/field-path.ts";
import { asObject, asObjects, copyOf, isObject, type JsonObject } from "../../model/json.ts";
import {
  isKind,
  type KubeObject,
  metadataOf,
  nameOf,
  namespaceOf,
  type Origin,
  type Resource,
} from "../../model/resource.ts";
import { stepped } from "../steps.ts";

/** Kustomize's `namespace`. References to the other objects of the build, which `others` gives, move with them. */
export function inNamespace(
  resource: Resource,
  namespace: string,
  written: Origin,
  others: () => Resource[],
): Resource {
  const object = copyOf(resource.object);
  const [metadata, entry] = [metadataOf(object), entryOf(object)];
  if (isKind(object, "", "Namespace")) metadata.name = namespace;
  else if (!entry?.plural || entry.namespaced) metadata.namespace = namespace;
  const isInBuild = (kind: string, { name, namespace: home }: JsonObject) =>
    others().some(
      ({ object: other }) =>
        other.kind === kind && nameOf(other) === name && (!home || home === (namespaceOf(other) ?? "default")),
    );
  for (const reference of referencesIn(object, isInBuild)) reference.namespace = namespace;
  return stepped(resource, object, (path, _row, clue) =>
    typeof valueAt(object, path) === "string" && valueAt(object, path) !== valueAt(resource.object, path)
      ? written.place([], undefined, clue)
      : undefined,
  );
}

function referencesIn(object: KubeObject, isInBuild: (kind: string, reference: JsonObject) => boolean): JsonObject[] {
  const at = (...path: string[]) => [valueAt(object, path)].filter(isObject);
  if (object.kind.endsWith("RoleBinding"))
    return asObjects(object.subjects).filter(
      (each) => each.kind === "ServiceAccount" && (each.name === "default" || isInBuild("ServiceAccount", each)),
    );
  if (object.kind.endsWith("WebhookConfiguration"))
    return asObjects(object.webhooks)
      .map(({ clientConfig }) => asObject(asObject(clientConfig).service))
      .filter((each) => isInBuild("Service", each));
  if (object.kind === "APIService") return at("spec", "service");
  return object.kind === "CustomResourceDefinition"
    ? at("spec", "conversion", "webhook", "clientConfig", "service")
    : [];
}
