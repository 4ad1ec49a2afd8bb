import type { Inventory } from "../engines/program.ts";
import { unique } from "../model/collections.ts";
import { type JsonObject, setKey } from "../model/json.ts";
import { type KubeObject, nameOf, namespaceOf } from "../model/resource.ts";

/** Of two objects with one path, the later counts. */
function treeOf(objects: KubeObject[], pathOf: (object: KubeObject, namespace?: string) => string[]): JsonObject {
  const root: JsonObject = {};
  for (const object of objects) {
    let node = root;
    for (const key of pathOf(object, namespaceOf(object))) {
      if (!Object.hasOwn(node, key)) setKey(node, key, {});
      node = node[key] as JsonObject;
    }
    setKey(node, nameOf(object), object);
  }
  return root;
}

/** Gatekeeper's `data.inventory`. */
export const inventoryOf = (objects: KubeObject[]): JsonObject =>
  treeOf(objects, ({ apiVersion, kind }, namespace) => [
    ...(namespace ? ["namespace", namespace] : ["cluster"]),
    apiVersion,
    kind,
  ]);

/** kube-mgmt's `data.kubernetes`. */
export const replicaOf = (objects: KubeObject[], pluralOf: (object: KubeObject) => string): JsonObject =>
  treeOf(objects, (object, namespace) => [pluralOf(object), ...(namespace ? [namespace] : [])]);

/** Starts empty, and has `dataOf` read a kind when a policy first needs it: with all others, unless it `standsAlone`. */
export function growingInventory(
  dataOf: (kinds?: readonly string[]) => JsonObject,
  standsAlone: (kind: string) => boolean,
): Inventory {
  let held: { kinds?: readonly string[]; data: JsonObject } | undefined;
  const loaded: Inventory["loaded"] = (kinds) =>
    held && (!held.kinds || kinds?.every((kind) => held?.kinds?.includes(kind))) ? held.data : undefined;
  return {
    loaded,
    load(wanted) {
      if (loaded(wanted)) return;
      const kinds = wanted?.every(standsAlone) ? unique([...(held?.kinds ?? []), ...wanted]) : undefined;
      held = { kinds, data: dataOf(kinds) };
    },
  };
}
