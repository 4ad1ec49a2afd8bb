// What to say when the copies of a policy give one object different verdicts.
import type { Violation } from "../admission/violation.ts";
import type { EnvironmentOptions } from "../config/types.ts";
import { valueAt } from "../model/field-path.ts";
import { asWarning, type Problem, problemAt } from "../model/problem.ts";
import { nameOf, type Resource } from "../model/resource.ts";
import { inGroup } from "../policies/groups.ts";

const MOST_ENTRIES = 3;
const MOST_PATHS = 6;

const placeOf = ({ target, origin }: Resource) => target ?? origin.file;

export function disputeWarning(
  { constraint, dispute }: Violation,
  resource: Resource,
  environments: () => EnvironmentOptions[],
): Problem[] {
  if (!dispute) return [];
  const { stricter, milder } = dispute;
  const isOfKind = ({ object }: Resource) =>
    (object.kind === constraint.kind && nameOf(object) === constraint.name) ||
    valueAt(object, ["spec", "crd", "spec", "names", "kind"]) === constraint.kind;
  const differing = stricter.resources.filter((each) => !milder.resources.includes(each));
  const ofOthers = [...inGroup(differing, "templates"), ...inGroup(differing, "constraints")];
  const own = (differing.find(isOfKind) ??
    differing.find((each) => !ofOthers.includes(each)) ??
    differing[0]) as Resource;
  // The variants have their copies in one order.
  const other = milder.resources[stricter.resources.indexOf(own)] as Resource;
  const entries = environments().slice(0, MOST_ENTRIES).map(entryText);
  const message =
    `${own.object.kind} ${nameOf(own.object)} is stricter with this object in ${placeOf(own)} than in ${placeOf(other)}. ` +
    "Which of them its cluster has is not known, so the stricter counts. " +
    (entries.length > 0
      ? `To settle that, add this to .gatelint.yaml: environments: [${entries.join(", ")}]`
      : "Remove one of them, or give each cluster its own under environments in .gatelint.yaml.");
  return [{ ...asWarning(problemAt(resource.origin, [], message)), cause: "copies" }];
}

function entryText({ name, paths, policies = [] }: EnvironmentOptions): string {
  const listed = (all: string[]) => [...all.slice(0, MOST_PATHS), ...(all.length > MOST_PATHS ? ["…"] : [])].join(", ");
  return `{name: ${name}, paths: [${listed(paths) || "ITS-MANIFESTS"}], policies: [${listed(policies)}]}`;
}
