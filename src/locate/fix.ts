import type { Admission, Cluster } from "../admission/cluster.ts";
import type { Violation } from "../admission/violation.ts";
import { changed, childrenOf, type FieldChange, formatPath, valueAt } from "../model/field-path.ts";
import type { Json } from "../model/json.ts";
import { isError } from "../model/problem.ts";
import type { Finding } from "../model/report.ts";
import type { Resource } from "../model/resource.ts";
import { type Provenance, traceField } from "../model/way.ts";
import type { Cause } from "./cause.ts";

/** A change of the manifest that cleared one of the violations on it when only that constraint was asked. */
export interface Proposal {
  finding: Finding;
  admission: Admission;
  violation: Violation;
  change: FieldChange;
}

export function proposedChange(
  { request }: Violation,
  { remedy, lacking }: Cause,
  { path, place, filled }: Provenance,
  { object }: Resource,
): FieldChange | undefined {
  if (place ?? filled) return undefined;
  // Decoding drops a false that Go cannot tell from none, so the policy found it missing.
  if (lacking && valueAt(object, path) === false) return { path, value: true };
  return remedy && { ...remedy, path: traceField(request, remedy.path).path };
}

/** Removing the only item of a list would leave a null behind, so the list goes too. */
function withEmptiedParents(object: Json, change: FieldChange): FieldChange {
  const parent = change.path.slice(0, -1);
  const empties = change.value === undefined && parent.length > 1 && childrenOf(valueAt(object, parent)).length === 1;
  return empties ? withEmptiedParents(object, { path: parent }) : change;
}

function describe({ path, value }: FieldChange): string {
  const field = formatPath(path.slice(path.findLastIndex((step) => typeof step === "string")));
  return value === undefined ? `Remove ${field}` : `Set ${field} to ${JSON.stringify(value)}`;
}

/** Gives a finding its fix if admitting the edited object shows the violation gone and no new one. */
export function addVerifiedFixes(cluster: Cluster, proposals: Proposal[]): void {
  const trials = proposals.flatMap((proposal) => {
    const { resource } = proposal.admission;
    const change = withEmptiedParents(resource.object, proposal.change);
    const edit = resource.origin.edit?.(change);
    const edited = { ...resource, object: changed(resource.object, change) };
    return edit ? [{ ...proposal, edited, fix: { description: describe(change), ...edit } }] : [];
  });
  const admissions = cluster.enforcer.tentatively(() => cluster.admitAll(trials.map(({ edited }) => edited)));
  admissions?.forEach((after, index) => {
    const { finding, admission, violation, fix } = trials[index] as (typeof trials)[number];
    const others = new Set(admission.violations.map(({ key }) => key));
    others.delete(violation.key);
    const isSound = !after.problems.some(isError) && after.refusals.length <= admission.refusals.length;
    if (isSound && after.violations.every(({ key }) => others.has(key))) finding.fix = fix;
  });
}
