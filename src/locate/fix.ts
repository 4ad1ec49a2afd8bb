import { type Cluster, type Request, type Verdict, verdictKey } from "../admission/cluster.ts";
import { changed, childrenOf, type FieldChange, formatPath, valueAt } from "../model/field-path.ts";
import type { Json } from "../model/json.ts";
import type { Fix } from "../model/report.ts";

/** Removing the only item of a list would leave a null behind, so the list goes too. */
function withEmptiedParents(object: Json, change: FieldChange): FieldChange {
  const parent = change.path.slice(0, -1);
  const empties = change.value === undefined && parent.length > 1 && childrenOf(valueAt(object, parent)).length === 1;
  return empties ? withEmptiedParents(object, { path: parent }) : change;
}

/** The edit for a change of the manifest, if admitting the edited object shows the violation gone and no new one. */
export function verifiedFix(
  cluster: Cluster,
  request: Request,
  all: Verdict[],
  verdict: Verdict,
  proposed: FieldChange,
): Fix | undefined {
  const { resource } = request;
  const change = withEmptiedParents(resource.object, proposed);
  const edit = resource.origin.edit?.(change);
  if (!edit) return undefined;
  const others = new Set(all.map(verdictKey));
  others.delete(verdictKey(verdict));
  const stopped = cluster.enforcer.skipped.size;
  const { verdicts } = cluster.admit({
    ...request,
    resource: { ...resource, object: changed(resource.object, change) },
  });
  if (cluster.enforcer.skipped.size > stopped || !verdicts.every((each) => others.has(verdictKey(each))))
    return undefined;
  const field = formatPath(change.path.slice(change.path.findLastIndex((step) => typeof step === "string")));
  return {
    description: change.value === undefined ? `Remove ${field}` : `Set ${field} to ${JSON.stringify(change.value)}`,
    ...edit,
  };
}
