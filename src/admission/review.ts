import type { Review } from "../engines/program.ts";
import type { JsonObject } from "../model/json.ts";
import { groupOf, type KubeObject, nameOf, namespaceOf, versionOf } from "../model/resource.ts";
import type { Request } from "./request.ts";

/** The request as gator makes it from a bare object: no operation, resource or user. */
export function bareReview(object: KubeObject): Review {
  return {
    uid: "",
    kind: { group: groupOf(object), version: versionOf(object), kind: object.kind },
    resource: { group: "", version: "", resource: "" },
    name: nameOf(object) || undefined,
    namespace: namespaceOf(object),
    operation: "",
    userInfo: {},
    object,
    oldObject: null,
    options: null,
    namespaceObject: null,
  };
}

/** `account` is `NAMESPACE:NAME`. */
export const userOf = (account: string): JsonObject => ({
  username: `system:serviceaccount:${account}`,
  groups: ["system:serviceaccounts", `system:serviceaccounts:${account.split(":")[0]}`, "system:authenticated"],
});

const OPTION_KINDS = { CREATE: "CreateOptions", UPDATE: "UpdateOptions", DELETE: "DeleteOptions" };

/** The request as the API server sends it, after Gatekeeper has copied a deleted object into `object`. */
export function admissionReview(
  { object, operation, oldObject }: Request,
  plural: string,
  userInfo: JsonObject,
): Review {
  const bare = bareReview(object);
  const resource = { group: groupOf(object), version: versionOf(object), resource: plural };
  return {
    ...bare,
    uid: "00000000-0000-0000-0000-000000000000",
    resource,
    requestKind: bare.kind,
    requestResource: resource,
    operation,
    userInfo,
    oldObject: operation === "DELETE" ? object : (oldObject ?? null),
    dryRun: false,
    options: { apiVersion: "meta.k8s.io/v1", kind: OPTION_KINDS[operation] },
  };
}
