import { type JsonObject, setKey } from "../model/json.ts";
import { type KubeObject, nameOf, namespaceOf } from "../model/resource.ts";

/** Gatekeeper's `data.inventory`. Of two objects with one identity, the later counts. */
export function inventoryOf(objects: KubeObject[]): JsonObject {
  const inventory: JsonObject = {};
  for (const object of objects) {
    const namespace = namespaceOf(object);
    let node = inventory;
    for (const key of [...(namespace ? ["namespace", namespace] : ["cluster"]), object.apiVersion, object.kind]) {
      if (!Object.hasOwn(node, key)) setKey(node, key, {});
      node = node[key] as JsonObject;
    }
    setKey(node, nameOf(object), object);
  }
  return inventory;
}
