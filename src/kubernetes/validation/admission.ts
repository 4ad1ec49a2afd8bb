import { asObject, asText, asTexts } from "../../model/json.ts";
import { type Check, under } from "./faults.ts";
import {
  checkChoice,
  checkForm,
  checkOneOf,
  checkPresent,
  checkRange,
  checkUnion,
  checkUnique,
  DNS_NAME,
  eachIn,
  type Form,
} from "./rules.ts";

const PREFIX = "admissionregistration/v1";

const WEBHOOK_NAME: Form = {
  fits: (name) => DNS_NAME.fits(name) && name.split(".").length >= 3,
  remedy: "a domain of at least three parts, such as check.example.com",
};

const webhook: Check = (value, complain) => {
  checkForm(value.name, WEBHOOK_NAME, ["name"], complain);
  if (/^(Some|Unknown)$/.test(asText(value.sideEffects) ?? ""))
    checkChoice(value.sideEffects, ["None", "NoneOnDryRun"], ["sideEffects"], complain);
  checkOneOf(asObject(value.clientConfig), ["service", "url"], under(complain, "clientConfig"));
  checkRange(value, "timeoutSeconds", [1, 30], complain);
};

const webhooks: Check = (configuration, complain) => checkUnique(configuration, ["webhooks"], "name", complain);

const rule: Check = (value, complain) =>
  checkPresent(value, ["apiGroups", "apiVersions", "operations", "resources"], complain);

const MUTATIONS = { ApplyConfiguration: "applyConfiguration", JSONPatch: "jsonPatch" };

export const ADMISSION_CHECKS: Record<string, Check> = {
  [`${PREFIX}.ValidatingWebhookConfiguration`]: webhooks,
  [`${PREFIX}.MutatingWebhookConfiguration`]: webhooks,
  [`${PREFIX}.ValidatingWebhook`]: webhook,
  [`${PREFIX}.MutatingWebhook`]: webhook,
  [`${PREFIX}.RuleWithOperations`]: rule,
  [`${PREFIX}.MutatingAdmissionPolicySpec`]: (spec, complain) => {
    checkPresent(spec, ["matchConstraints", "mutations", "reinvocationPolicy"], complain);
    if (!spec.matchConstraints) return;
    const [constraints, complainOfThem] = [asObject(spec.matchConstraints), under(complain, "matchConstraints")];
    checkPresent(constraints, ["resourceRules"], complainOfThem);
    eachIn(constraints, "resourceRules", complainOfThem, ({ operations }, complainOfIt) => {
      if (asTexts(operations).includes("DELETE")) complainOfIt(["operations"], "cannot have DELETE. Remove it.");
    });
  },
  [`${PREFIX}.Mutation`]: (mutation, complain) => checkUnion(mutation, "patchType", MUTATIONS, complain),
  [`${PREFIX}.MutatingAdmissionPolicyBindingSpec`]: (spec, complain) => checkPresent(spec, ["policyName"], complain),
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
  [`${PREFIX}.NamedRuleWithOperations`]: rule,
  [`${PREFIX}.ValidatingAdmissionPolicyBindingSpec`]: ({ validationActions }, complain) => {
    if (["Deny", "Warn"].every((action) => asTexts(validationActions).includes(action)))
      complain(["validationActions"], "has both Deny and Warn. Keep one of them.");
    else if (new Set(asTexts(validationActions)).size < asTexts(validationActions).length)
      complain(["validationActions"], "has one action twice. Keep one.");
  },
  [`${PREFIX}.ParamRef`]: (ref, complain) => {
    if (Boolean(ref.name) === Boolean(ref.selector))
      complain([], "needs either a name or a selector. Give one of them.");
    checkPresent(ref, ["parameterNotFoundAction"], complain);
    checkChoice(ref.parameterNotFoundAction, ["Allow", "Deny"], ["parameterNotFoundAction"], complain);
  },
};
