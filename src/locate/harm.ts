// Which edits are safe to offer. A policy falls silent when a field is gone, but so may the workload, or a restriction.
import type { FieldPath, Step } from "../model/field-path.ts";

const lastKeyOf = (path: FieldPath) => String(path.findLast((step) => typeof step === "string"));

/** Kubernetes' fields that only ask for something more, so that an object without them gets less. */
const EXTRAS = new Set<Step>([
  ...["hostPort", "hostIP", "hostAliases", "nodePort", "externalIPs", "loadBalancerIP", "seLinuxOptions", "procMount"],
  ...["add", "caps", "sysctls", "tolerations", "env"],
]);

/** Lists that grant by each of their items, and by their absence may grant everything or be refused. */
const GRANTS = new Set<Step>(["verbs", "resources", "apiGroups", "resourceNames", "nonResourceURLs"]);

/** Words in the names of fields that narrow, select, protect or connect something, in any kind. */
const NARROWS =
  /select|match|host|domain|name|principal|from|^to$|when|source|dest|target|cidr|ips?$|range|method|path|port|verb|resource|group|rule|subject|except|not[A-Z_]|allow|deny|block|white|drop|filter|only|limit|polic|auth|tls|cert|secur|secret|probe|ref|label|role|account|user|image|command|arg|volume|container|template|value|data|schedule/i;

/** What says which object, program or peer is meant. Another value makes it another one. */
const IDENTIFIES =
  /^(apiVersion|kind|name|namespace|image|hosts?|key|path|mountPath|port|.*[a-z]Port|.*Name)$|role|account/;

const isPlain = (path: FieldPath) => !path.some((step) => typeof step === "string" && NARROWS.test(step));

export function mayRemoveField(path: FieldPath, isBuiltIn: boolean): boolean {
  if (EXTRAS.has(lastKeyOf(path))) return true;
  if (path.at(-2) === "annotations") return !NARROWS.test(lastKeyOf(path).replace(/.*\//, ""));
  return !isBuiltIn && path.length > 1 && isPlain(path);
}

/** `isLast` says that the list would be empty. */
export function mayRemoveItem(path: FieldPath, isBuiltIn: boolean, isLast: boolean): boolean {
  const list = lastKeyOf(path);
  if (EXTRAS.has(list)) return true;
  return !isLast && (isBuiltIn ? path[0] === "rules" && GRANTS.has(list) : isPlain(path));
}

export const maySetValue = (path: FieldPath): boolean =>
  !IDENTIFIES.test(lastKeyOf(path)) &&
  !path.some((step) => /selector|matchLabels|^rules$|^args$|^command$/i.test(String(step)));
