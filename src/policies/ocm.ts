// What the policies of Open Cluster Management create on the clusters that they are placed on.
import { changed, valueAt } from "../model/field-path.ts";
import { asList, asObject, asText, type Json } from "../model/json.ts";
import { asWarning, ignoringFailure, type Problem, problemAt } from "../model/problem.ts";
import { groupOf, isKubeObject, nameOf, type Origin, type Resource } from "../model/resource.ts";
import { valuesInText } from "../sources/helm/values.ts";
import type { Loaded } from "../sources/manifests.ts";
import type { Query } from "../sources/query.ts";
import { originUnder } from "../sources/steps.ts";

const GROUP = "policy.open-cluster-management.io";
const KINDS = ["Policy", "ConfigurationPolicy"];

export const OCM_POLICIES: Query = {
  kinds: KINDS,
  apiVersion: /policy\.open-cluster-management\.io/,
  mentions: [[".gatekeeper.sh/"]],
};

export const isOcmPolicy = ({ object }: Resource): boolean => groupOf(object) === GROUP && KINDS.includes(object.kind);

const remediationOf = ({ object }: Resource) => asText(valueAt(object, ["spec", "remediationAction"]))?.toLowerCase();

const isConstraint = ({ object }: Resource) => groupOf(object) === "constraints.gatekeeper.sh";

/** The problems are about the Gatekeeper objects that only the cluster can work out. */
export function createdByOcm(policy: Resource): Loaded {
  const problems: Problem[] = [];
  const all = policy.object.kind === "Policy" ? ofPolicy(policy, problems) : ofConfiguration(policy, problems);
  const templated = all.filter((each) => isConstraint(each) && JSON.stringify(each.object.spec ?? "").includes("{{"));
  problems.push(...templated.map(({ origin }) => templateWarning(policy, origin)));
  return { resources: all.filter((each) => !templated.includes(each)), problems };
}

function ofPolicy(policy: Resource, problems: Problem[]): Resource[] {
  const { disabled, "policy-templates": templates } = asObject(policy.object.spec);
  const remediation = remediationOf(policy);
  if (disabled === true) return [];
  return definitionsIn(templates, originUnder(policy.origin, "spec", "policy-templates")).flatMap((each) => {
    if (isOcmPolicy(each)) return ofConfiguration(each, problems, remediation);
    if (!groupOf(each.object).endsWith(".gatekeeper.sh")) return [];
    if (!isConstraint(each) || remediation === undefined) return each;
    // The Policy's remediation replaces the action of a constraint that it holds directly.
    const value = remediation === "enforce" ? "deny" : "warn";
    return { ...each, object: changed(each.object, { path: ["spec", "enforcementAction"], value }) };
  });
}

function ofConfiguration(policy: Resource, problems: Problem[], inherited?: string): Resource[] {
  const own = remediationOf(policy);
  if (own === "informonly" || (inherited ?? own) !== "enforce") return [];
  const { "object-templates": templates, "object-templates-raw": raw } = asObject(policy.object.spec);
  const [text = "", origin] = [asText(raw), originUnder(policy.origin, "spec", "object-templates-raw")];
  const written = text.includes("{{") ? undefined : ignoringFailure(() => valuesInText(text, origin));
  if (!written && text.includes(".gatekeeper.sh/")) problems.push(templateWarning(policy, origin));
  return [
    ...definitionsIn(templates, originUnder(policy.origin, "spec", "object-templates")),
    ...(written ?? []).flatMap((each) => definitionsIn(each.value, each.origin)),
  ].filter(({ object }) => object.spec ?? !object.status); // One that has only a status asks about another's object.
}

const definitionsIn = (templates: Json | undefined, origin: Origin): Resource[] =>
  asList(templates)
    .map(asObject)
    .flatMap(({ objectDefinition: object, complianceType }, index) =>
      isKubeObject(object) && asText(complianceType)?.toLowerCase() !== "mustnothave"
        ? { object, origin: originUnder(origin, index, "objectDefinition") }
        : [],
    );

function templateWarning({ object }: Resource, origin: Origin): Problem {
  const message = `${object.kind} ${nameOf(object)}: only the cluster can fill in the templates here, so this policy was not enforced. Keep a copy with the values in a file of its own.`;
  return asWarning(problemAt(origin, [], message));
}
