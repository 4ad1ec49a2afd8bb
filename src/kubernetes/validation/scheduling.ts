import { asList, asObject, asText, asTexts, type JsonObject, sizeOf } from "../../model/json.ts";
import { type Check, type Complain, under } from "./faults.ts";
import { checkRequirement, SELECTED_VALUES } from "./metadata.ts";
import {
  among,
  checkAbsent,
  checkForm,
  checkForms,
  checkLabels,
  checkRange,
  checkUnique,
  DNS_LABEL,
  DNS_NAME,
  eachIn,
  LABEL_VALUE,
  QUALIFIED_NAME,
  repeats,
  withForms,
  withRequired,
} from "./rules.ts";

export function checkPlacement(spec: JsonObject, complain: Complain): void {
  checkLabels(spec.nodeSelector, ["nodeSelector"], complain);
  checkUnique(spec, ["schedulingGates"], "name", complain);
  const isRepeated = repeats();
  eachIn(spec, "topologySpreadConstraints", complain, ({ topologyKey, whenUnsatisfiable }, complainOfIt) => {
    if (topologyKey && isRepeated(topologyKey, whenUnsatisfiable))
      complainOfIt(["topologyKey"], "is there twice with the same whenUnsatisfiable. Keep one.");
  });
}

const toleration: Check = ({ key, operator, value, effect, tolerationSeconds }, complain) => {
  checkForm(key, QUALIFIED_NAME, ["key"], complain);
  checkForm(value, LABEL_VALUE, ["value"], complain);
  if (!key && operator !== "Exists")
    complain(["operator"], "must be Exists when there is no key. Change it, or add a key.");
  if (value && operator === "Exists") complain(["value"], "cannot stand beside the operator Exists. Remove it.");
  if (tolerationSeconds !== undefined && effect !== "NoExecute")
    complain(["tolerationSeconds"], "needs the effect NoExecute. Set that, or remove it.");
};

const labelKeys: Check = (term, complain) => {
  if (term.labelSelector)
    checkForms(term, { matchLabelKeys: QUALIFIED_NAME, mismatchLabelKeys: QUALIFIED_NAME }, complain);
  else checkAbsent(term, ["matchLabelKeys", "mismatchLabelKeys"], "is only for use with a labelSelector", complain);
  asTexts(term.mismatchLabelKeys).forEach((key, index) => {
    if (key && term.labelSelector && asList(term.matchLabelKeys).includes(key))
      complain(["mismatchLabelKeys", index], "is in matchLabelKeys too. Keep one of the two.");
  });
};

const nodeTerm: Check = (term, complain) => {
  eachIn(term, "matchExpressions", complain, ({ operator, values }, complainOfIt) => {
    if ((operator === "Gt" || operator === "Lt") && sizeOf(values) !== 1)
      complainOfIt(["values"], `must have one item beside the operator ${operator}. Give it one number.`);
  });
  eachIn(term, "matchFields", complain, (each, complainOfIt) => {
    checkForm(each.key, among("metadata.name"), ["key"], complainOfIt);
    checkForms(each, { values: DNS_NAME }, complainOfIt);
    if (/^(Exists|DoesNotExist|Gt|Lt)$/.test(asText(each.operator) ?? ""))
      checkForm(each.operator, among("In", "NotIn"), ["operator"], complainOfIt);
    else if (sizeOf(each.values) > 1)
      complainOfIt(["values"], "can name only one node. Make a term of its own for each.");
  });
};

const weighted: Check = (term, complain) => void (term.weight && checkRange(term, "weight", [1, 100], complain));

export const SCHEDULING_CHECKS: Record<string, Check> = {
  "core/v1.Toleration": toleration,
  "core/v1.NodeSelectorRequirement": checkRequirement("Gt", "Lt"),
  "core/v1.NodeSelectorTerm": nodeTerm,
  // The values of a preference are not checked.
  "core/v1.NodeAffinity": (affinity, complain) => {
    const key = "requiredDuringSchedulingIgnoredDuringExecution";
    eachIn(asObject(affinity[key]), "nodeSelectorTerms", under(complain, key), (term, complainOfTerm) =>
      eachIn(term, "matchExpressions", complainOfTerm, withForms(SELECTED_VALUES)),
    );
  },
  "core/v1.PreferredSchedulingTerm": weighted,
  "core/v1.WeightedPodAffinityTerm": weighted,
  "core/v1.PodAffinityTerm": (term, complain) => {
    labelKeys(term, complain);
    checkForm(term.topologyKey, QUALIFIED_NAME, ["topologyKey"], complain);
    checkForms(term, { namespaces: DNS_LABEL }, complain);
  },
  "core/v1.TopologySpreadConstraint": (constraint, complain) => {
    labelKeys(constraint, complain);
    if (constraint.maxSkew) checkRange(constraint, "maxSkew", [1], complain);
    if (constraint.whenUnsatisfiable === "ScheduleAnyway")
      checkAbsent(constraint, ["minDomains"], "is only for whenUnsatisfiable: DoNotSchedule", complain);
    else checkRange(constraint, "minDomains", [1], complain);
  },
  "core/v1.PodSchedulingGate": withRequired({ name: QUALIFIED_NAME }),
};
