import { asObject, asText, asTexts } from "../../model/json.ts";
import { type Check, under } from "./faults.ts";
import { checkChoice, checkPresent, eachIn } from "./rules.ts";

const PREFIX = "admissionregistration/v1";

export const ADMISSION_CHECKS: Record<string, Check> = {
  [`${PREFIX}.ValidatingAdmissionPolicySpec`]: (spec, complain) => {
    checkPresent(spec, spec.auditAnnotations ? ["matchConstraints"] : ["matchConstraints", "validations"], complain);
    if (spec.matchConstraints)
      checkPresent(asObject(spec.matchConstraints), ["resourceRules"], under(complain, "matchConstraints"));
    if (spec.paramKind) checkPresent(asObject(spec.paramKind), ["apiVersion", "kind"], under(complain, "paramKind"));
    eachIn(spec, "variables", complain, ({ name }, complainOfIt) => {
      if (name && !/^[a-z_]\w*$/i.test(asText(name) ?? ""))
        complainOfIt(["name"], "is no CEL identifier. Use letters, digits and _.");
    });
  },
  [`${PREFIX}.Validation`]: ({ message, reason }, complain) => {
    if (asText(message)?.trim().includes("\n")) complain(["message"], "has a line break. Write it on one line.");
    checkChoice(reason, ["Forbidden", "Invalid", "RequestEntityTooLarge"], ["reason"], complain);
  },
  [`${PREFIX}.NamedRuleWithOperations`]: (rule, complain) =>
    checkPresent(rule, ["apiGroups", "apiVersions", "operations", "resources"], complain),
  [`${PREFIX}.ValidatingAdmissionPolicyBindingSpec`]: ({ validationActions }, complain) => {
    if (["Deny", "Warn"].every((action) => asTexts(validationActions).includes(action)))
      complain(["validationActions"], "has both Deny and Warn. Keep one of them.");
  },
  [`${PREFIX}.ParamRef`]: (ref, complain) => {
    if (Boolean(ref.name) === Boolean(ref.selector))
      complain([], "needs either a name or a selector. Give one of them.");
    checkPresent(ref, ["parameterNotFoundAction"], complain);
    checkChoice(ref.parameterNotFoundAction, ["Allow", "Deny"], ["parameterNotFoundAction"], complain);
  },
};
