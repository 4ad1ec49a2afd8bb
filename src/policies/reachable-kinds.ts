import { builtInGroupsOf, builtInKindLike, isBuiltInGroup } from "../kubernetes/kinds.ts";
import { asWarning, type Problem, problemAt } from "../model/problem.ts";
import type { KubeObject } from "../model/resource.ts";
import type { Constraint } from "./types.ts";

/** No manifest has these kinds, but the webhook is sent them, as for `kubectl scale` and `kubectl exec`. */
const OF_SUBRESOURCES =
  /^(Scale|Eviction|Binding|TokenRequest|Pod(Exec|Attach|PortForward)Options|(Pod|Node|Service)ProxyOptions)$/;

/** Warns of the kinds in a match that no object can have. Gatekeeper accepts them, and then never applies them.
 * Each warning comes with the constraint as it was meant. */
export function impossibleKinds({ name, match, origin, object }: Constraint): [problem: Problem, meant: KubeObject][] {
  return (match.kinds ?? []).flatMap(({ apiGroups = [], kinds = [] }, index) => {
    const warning = (field: string, at: number, text: string, meant = kinds): [Problem, KubeObject] => [
      asWarning(
        problemAt(origin, ["spec", "match", "kinds", index, field, at], `Constraint ${name} can never match ${text}`),
      ),
      { ...object, spec: { match: { kinds: [{ kinds: meant }] } } },
    ];
    const isNoGroup = (group: string) => /^(v\d\w*|core)$|\//.test(group);
    if (apiGroups.length > 0 && apiGroups.every(isNoGroup))
      return [
        warning(
          "apiGroups",
          0,
          `the group "${apiGroups[0]}". Write the group without its version, and "" for the core group.`,
        ),
      ];
    const isOpen = apiGroups.length === 0 || apiGroups.includes("*");
    return kinds.flatMap((kind, at) => {
      if (OF_SUBRESOURCES.test(kind)) return [];
      const groups = builtInGroupsOf(kind);
      const meant =
        groups.length === 0 && (isOpen || apiGroups.every(isBuiltInGroup)) ? builtInKindLike(kind) : undefined;
      if (meant) return [warning("kinds", at, `the kind "${kind}". Write ${meant}.`, [meant])];
      // `extensions` is long gone, but older policies list it, and it once had most workloads.
      const isElsewhere =
        groups.length > 0 &&
        !isOpen &&
        apiGroups.every((group) => isBuiltInGroup(group) && group !== "extensions" && !groups.includes(group));
      const right = groups.find((group) => group !== "extensions") ?? groups[0];
      return isElsewhere ? [warning("kinds", at, `a ${kind} in these groups. Add the group "${right}".`, [kind])] : [];
    });
  });
}
