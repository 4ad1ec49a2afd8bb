import { asObject } from "../../model/json.ts";
import type { Check } from "./faults.ts";
import { checkChoice, checkForm, checkPresent, DNS_NAME, eachIn, PATH_SEGMENT, withRequired } from "./rules.ts";

const RBAC = "rbac.authorization.k8s.io";

const binding =
  (isClusterWide: boolean): Check =>
  (value, complain) => {
    const { kind, apiGroup } = asObject(value.roleRef);
    checkChoice(kind, isClusterWide ? ["ClusterRole"] : ["Role", "ClusterRole"], ["roleRef", "kind"], complain);
    checkChoice(apiGroup, [RBAC], ["roleRef", "apiGroup"], complain);
    eachIn(value, "subjects", complain, (each, complainOfIt) => {
      const isAccount = each.kind === "ServiceAccount";
      checkChoice(each.kind, ["ServiceAccount", "User", "Group"], ["kind"], complainOfIt);
      checkChoice(each.apiGroup, [isAccount ? "" : RBAC], ["apiGroup"], complainOfIt);
      if (isAccount) checkForm(each.name, DNS_NAME, ["name"], complainOfIt);
      if (isAccount && isClusterWide) checkPresent(each, ["namespace"], complainOfIt);
    });
  };

export const RBAC_CHECKS: Record<string, Check> = {
  "rbac/v1.RoleBinding": binding(false),
  "rbac/v1.ClusterRoleBinding": binding(true),
  "rbac/v1.RoleRef": withRequired({ name: PATH_SEGMENT }),
  "rbac/v1.PolicyRule": (rule, complain) => {
    if (!rule.nonResourceURLs) checkPresent(rule, ["apiGroups", "resources"], complain);
  },
  "rbac/v1.Role": (role, complain) =>
    eachIn(role, "rules", complain, ({ nonResourceURLs }, complainOfRule) => {
      if (nonResourceURLs) complainOfRule(["nonResourceURLs"], "are only for a ClusterRole. Remove them.");
    }),
  "rbac/v1.ClusterRole": (role, complain) =>
    eachIn(role, "rules", complain, ({ nonResourceURLs, apiGroups, resources, resourceNames }, complainOfRule) => {
      if (nonResourceURLs && (apiGroups ?? resources ?? resourceNames))
        complainOfRule(["nonResourceURLs"], "cannot share a rule with resources or their groups. Give them their own.");
    }),
  "rbac/v1.AggregationRule": (rule, complain) => checkPresent(rule, ["clusterRoleSelectors"], complain),
};
