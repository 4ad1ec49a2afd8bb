// LimitRanges and ResourceQuotas.
import { asObject, asText } from "../../model/json.ts";
import { NANO, quantityOf } from "../quantity.ts";
import type { Check } from "./faults.ts";
import { isMore } from "./resources.ts";
import { checkAbsent, checkForm, checkPresent, checkUnique, matching } from "./rules.ts";

const LIMIT_TYPE = matching(/^(Container|Pod|PersistentVolumeClaim)$|\//, "Container, Pod or PersistentVolumeClaim");

/** From the least to the most. */
const BOUNDS = ["min", "defaultRequest", "default", "max"];

export const QUOTA_CHECKS: Record<string, Check> = {
  "core/v1.LimitRangeSpec": (spec, complain) => checkUnique(spec, ["limits"], "type", complain),
  "core/v1.LimitRangeItem": (item, complain) => {
    checkForm(item.type, LIMIT_TYPE, ["type"], complain);
    if (item.type === "Pod") checkAbsent(item, ["default", "defaultRequest"], "is not for the type Pod", complain);
    for (const [index, bound] of BOUNDS.entries())
      for (const [name, amount] of Object.entries(asObject(item[bound]))) {
        const lower = BOUNDS.slice(index + 1).find((each) => isMore(amount, asObject(item[each])[name]));
        if (lower) complain([bound, name], `is more than the ${lower}. Lower it.`);
      }
    for (const [name, ratio] of Object.entries(asObject(item.maxLimitRequestRatio)))
      if ((quantityOf(ratio)?.nanos ?? NANO) < NANO)
        complain(["maxLimitRequestRatio", name], "is less than 1. Raise it.");
  },
  "core/v1.ScopedResourceSelectorRequirement": (requirement, complain) => {
    const { scopeName, operator } = requirement;
    if (operator && operator !== "Exists" && !asText(scopeName)?.endsWith("Class"))
      complain(["operator"], `must be Exists for the scope ${asText(scopeName)}. Set it so.`);
    else if (operator === "In" || operator === "NotIn") checkPresent(requirement, ["values"], complain);
  },
};
