import { asObject, asText, sizeOf } from "../../model/json.ts";
import { complaints } from "../../model/schema-faults.ts";
import { ADMISSION_CHECKS } from "./admission.ts";
import { type Check, under } from "./faults.ts";
import { METADATA_CHECKS } from "./metadata.ts";
import { NETWORKING_CHECKS } from "./networking.ts";
import { POD_CHECKS } from "./pods.ts";
import { checkChoice, checkForm, checkKeys, checkPresent, DATA_KEY, DNS_NAME, eachIn } from "./rules.ts";
import { WORKLOAD_CHECKS } from "./workloads.ts";

const RBAC = "rbac.authorization.k8s.io";

const SECRET_KEYS = new Map([
  ["kubernetes.io/tls", ["tls.crt", "tls.key"]],
  ["kubernetes.io/dockerconfigjson", [".dockerconfigjson"]],
  ["kubernetes.io/dockercfg", [".dockercfg"]],
  ["kubernetes.io/ssh-auth", ["ssh-privatekey"]],
]);

const secret: Check = ({ type, data }, complain) => {
  checkKeys(data, DATA_KEY, ["data"], complain);
  for (const key of SECRET_KEYS.get(asText(type) ?? "") ?? [])
    if (asObject(data)[key] === undefined) complain(["data", key], complaints.missing());
};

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

const storage =
  (...amounts: string[]): Check =>
  (value, complainOfIt) => {
    const [spec, complain] = [asObject(value.spec), under(complainOfIt, "spec")];
    checkPresent(spec, ["accessModes"], complain);
    checkPresent(
      amounts.reduce((parent, key) => asObject(parent[key]), spec),
      ["storage"],
      under(complain, ...amounts),
    );
    checkForm(spec.storageClassName, DNS_NAME, ["storageClassName"], complain);
  };

/** The rules that manifests break most often, by type. Kubernetes has many more. */
export const CHECKS: Record<string, Check> = {
  ...ADMISSION_CHECKS,
  ...METADATA_CHECKS,
  ...POD_CHECKS,
  ...WORKLOAD_CHECKS,
  ...NETWORKING_CHECKS,
  "core/v1.Secret": secret,
  "core/v1.ConfigMap": (value, complain) =>
    ["data", "binaryData"].forEach((key) => checkKeys(value[key], DATA_KEY, [key], complain)),
  "core/v1.PersistentVolumeClaim": storage("resources", "requests"),
  "core/v1.PersistentVolume": storage("capacity"),
  "rbac/v1.RoleBinding": binding(false),
  "rbac/v1.ClusterRoleBinding": binding(true),
  "rbac/v1.PolicyRule": (rule, complain) => {
    if (sizeOf(rule.nonResourceURLs) === 0) checkPresent(rule, ["apiGroups", "resources"], complain);
  },
  "rbac/v1.Role": (role, complain) =>
    eachIn(role, "rules", complain, ({ nonResourceURLs }, complainOfRule) => {
      if (nonResourceURLs) complainOfRule(["nonResourceURLs"], "are only for a ClusterRole. Remove them.");
    }),
};
