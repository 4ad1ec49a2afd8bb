import { type FieldPath, valueAt } from "../../model/field-path.ts";
import { asObject, copyOf, isObject, type Json, type JsonObject } from "../../model/json.ts";
import { type KubeObject, metadataOf, nameOf, namespaceOf } from "../../model/resource.ts";
import { derive, type Move, type Way } from "../../model/way.ts";

/** An object that a controller asks the API server to create. */
export interface Child {
  way: Way;
  /** The controller's service account, as `NAMESPACE:NAME`. */
  account: string;
}

export type Controller = (parent: Way) => Child[];

export const builtIn = (name: string): string => `kube-system:${name}-controller`;

const [NAME, NAMESPACE] = [
  ["metadata", "name"],
  ["metadata", "namespace"],
];

/** What a child takes from its parent itself, whatever its template says. */
export const INHERITED: Move[] = [
  [NAME, NAME],
  [["metadata", "generateName"], NAME],
  [NAMESPACE, NAMESPACE],
];

export function asChild(parent: Way, object: KubeObject, account: string, moves: Move[]): Child {
  metadataOf(object).namespace = namespaceOf(parent.object);
  const author = { by: `The controller of the ${parent.object.kind}` };
  return { way: derive(parent, object, author, [...INHERITED, [["kind"], ["kind"]], ...moves]), account };
}

export function ownerOf(parent: KubeObject): JsonObject[] {
  const { apiVersion, kind } = parent;
  return [
    { apiVersion, kind, name: nameOf(parent), uid: metadataOf(parent).uid, controller: true, blockOwnerDeletion: true },
  ];
}

/** A copy of the template at `path`, as an object of its own that the parent owns. */
export function fromTemplate(
  parent: KubeObject,
  path: FieldPath,
  apiVersion: string,
  kind: string,
): KubeObject | undefined {
  const template = copyOf(valueAt(parent, path));
  if (!isObject(template)) return undefined;
  const { labels, annotations, finalizers } = metadataOf(template);
  const metadata = { labels, annotations, finalizers, ownerReferences: ownerOf(parent) };
  return { apiVersion, kind, metadata, spec: asObject(template.spec) };
}

export function addTo(holder: JsonObject, key: string, entries: Record<string, Json | undefined>): void {
  holder[key] = { ...asObject(holder[key]), ...entries };
}
