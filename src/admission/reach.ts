import { bindingsOf } from "../engines/cel/activation.ts";
import { evaluating, type Outcome } from "../engines/cel/rules.ts";
import type { EngineLimits, Review } from "../engines/program.ts";
import { selects } from "../kubernetes/selector.ts";
import { asObject, asObjects, asTexts, type Json, type JsonObject } from "../model/json.ts";
import { groupOf, isKind, type KubeObject, metadataOf, versionOf } from "../model/resource.ts";
import type { Webhook } from "../policies/reach.ts";
import type { PolicySet } from "../policies/types.ts";
import { homeOf, matchesWildcard } from "./match.ts";
import type { Request } from "./request.ts";
import { labelsOf, type Surroundings } from "./surroundings.ts";

export function isExcluded(patterns: string[], object: KubeObject): boolean {
  const home = homeOf(object);
  return home !== undefined && patterns.some((pattern) => matchesWildcard(pattern, home));
}

export const isSynced = ({ kinds, excluded }: PolicySet["sync"], object: KubeObject): boolean =>
  (kinds?.includes(`${groupOf(object)}/${object.kind}`) ?? true) && !isExcluded(excluded, object);

/** Whether the API server calls the webhook. Gives nothing if that depends on a Namespace that is not known. */
export function isSent(
  { rules, objectSelector, namespaceSelector }: Webhook,
  request: Request,
  surroundings: Surroundings,
  reviewDeletes: boolean,
): boolean | undefined {
  // So that no webhook can stand in the way of its own repair.
  if (groupOf(request.object) === "admissionregistration.k8s.io") return false;
  const always = request.operation === "DELETE" && reviewDeletes ? { operations: ["*"] } : {};
  if (!rules.some((rule) => fitsRule({ ...rule, ...always }, request, surroundings))) return false;
  return isSelected({ objectSelector, namespaceSelector }, request, surroundings);
}

/** A condition that cannot be decided here counts as met, so that the object is judged. */
export function meetsConditions(
  { conditions, failsClosed }: Webhook,
  review: () => Review,
  limits: EngineLimits,
): boolean {
  if (conditions.length === 0) return true;
  let isMet = true;
  const rulesOut = (outcome: Outcome) =>
    "value" in outcome ? outcome.value === false : outcome.isMissingField && !failsClosed;
  evaluating(
    limits,
    (evaluate) => (isMet = !conditions.some((each) => rulesOut(evaluate(each)))),
    bindingsOf(review()),
  );
  return isMet;
}

/** Whether Gatekeeper or one of Kubernetes' own policies is asked about any deletion. */
export function hearsOfDeletions({ variants, constraints }: PolicySet): boolean {
  const ofPolicies = constraints.flatMap(({ native }) =>
    native && "bindings" in native ? asObjects(native.matchConstraints.resourceRules) : [],
  );
  const webhooks = variants.flatMap(({ rules }) => rules.reach.validation.webhooks);
  return [...webhooks.flatMap(({ rules }) => rules), ...ofPolicies].some(({ operations }) =>
    asTexts(operations).some((each) => each === "*" || each === "DELETE"),
  );
}

export function fitsRule(rule: JsonObject, { object, operation }: Request, surroundings: Surroundings): boolean {
  const { plural, namespaced } = surroundings.kindOf(object);
  const lists = (list: Json | undefined, ...values: string[]) =>
    asTexts(list).some((each) => each === "*" || values.includes(each));
  return (
    lists(rule.operations, operation) &&
    lists(rule.apiGroups, groupOf(object)) &&
    lists(rule.apiVersions, versionOf(object)) &&
    lists(rule.resources, plural, "*/*") &&
    rule.scope !== (namespaced ? "Cluster" : "Namespaced")
  );
}

/** Gives nothing if that depends on a Namespace that is not known. */
export function isSelected(
  { objectSelector, namespaceSelector }: Pick<Webhook, "objectSelector" | "namespaceSelector">,
  { object, oldObject }: Request,
  surroundings: Surroundings,
): boolean | undefined {
  const hasLabels = (each?: KubeObject) =>
    each && selects(objectSelector, { labels: asObject(metadataOf(each).labels), known: true });
  if (!hasLabels(object) && !hasLabels(oldObject)) return false;

  const home = homeOf(object);
  if (home === undefined) return true;
  if (isKind(object, "", "Namespace")) return selects(namespaceSelector, labelsOf(home, object));
  return surroundings.selectsNamespace(namespaceSelector, home);
}
