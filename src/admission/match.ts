import { type Labels, selects } from "../kubernetes/selector.ts";
import { asObject, asText } from "../model/json.ts";
import { groupOf, isKind, type KubeObject, metadataOf, nameOf, namespaceOf, versionOf } from "../model/resource.ts";
import type { ApplyTo, Match } from "../policies/types.ts";
import type { Request } from "./request.ts";

export function matchesWildcard(pattern: string, name: string): boolean {
  const core = pattern.replace(/^\*|\*$/g, "");
  if (pattern.startsWith("*")) return pattern.endsWith("*") ? name.includes(core) : name.endsWith(core);
  return pattern.endsWith("*") ? name.startsWith(core) : name === core;
}

export function matchesKind({ kinds = [] }: Match, object: KubeObject): boolean {
  const admits = (list: string[] = [], value: string) =>
    list.length === 0 || list.includes("*") || list.includes(value);
  return (
    kinds.length === 0 ||
    kinds.some((each) => admits(each.kinds, object.kind) && admits(each.apiGroups, groupOf(object)))
  );
}

export const appliesTo = ({ groups, versions, kinds }: ApplyTo, object: KubeObject): boolean =>
  kinds.includes(object.kind) && groups.includes(groupOf(object)) && versions.includes(versionOf(object));

/** The namespace by which an object is matched: its own, or its name if it is a Namespace. */
export const homeOf = (object: KubeObject): string | undefined =>
  isKind(object, "", "Namespace") ? nameOf(object) : namespaceOf(object);

/** Gatekeeper's match criteria. Gives nothing when the answer depends on labels of a Namespace that is not known. */
export function matches(...args: Parameters<typeof mismatch>): boolean | undefined {
  const field = mismatch(...args);
  return field === "unknown" ? undefined : field === undefined;
}

/** The first criterion that the object does not meet. `namespaceLabels` are those of its Namespace, or its own if it is one. */
export function mismatch(
  match: Match,
  { object, expansion }: Pick<Request, "object" | "expansion">,
  namespaceLabels: () => Labels,
): keyof Match | "unknown" | undefined {
  const home = homeOf(object);
  const isClusterWide = home === undefined || isKind(object, "", "Namespace");
  const covers = (patterns?: string[]) => patterns?.some((pattern) => matchesWildcard(pattern, home ?? ""));
  const { labels, generateName } = metadataOf(object);
  const namesIt = (pattern: string) =>
    matchesWildcard(pattern, nameOf(object)) ||
    (pattern.endsWith("*") && matchesWildcard(pattern, asText(generateName) ?? ""));
  if (!matchesKind(match, object)) return "kinds";
  if (match.scope === (isClusterWide ? "Namespaced" : "Cluster")) return "scope";
  if (home !== undefined && match.namespaces?.length && !covers(match.namespaces)) return "namespaces";
  if (home !== undefined && covers(match.excludedNamespaces)) return "excludedNamespaces";
  if (match.labelSelector && !selects(match.labelSelector, { labels: asObject(labels), known: true }))
    return "labelSelector";
  if (match.name && !namesIt(match.name)) return "name";
  if (match.source && match.source !== "All" && match.source !== (expansion ? "Generated" : "Original"))
    return "source";
  const isSelected =
    !match.namespaceSelector || home === undefined || selects(match.namespaceSelector, namespaceLabels());
  if (isSelected === undefined) return "unknown";
  return isSelected ? undefined : "namespaceSelector";
}
