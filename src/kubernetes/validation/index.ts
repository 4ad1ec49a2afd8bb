import { asObject, asText } from "../../model/json.ts";
import { complaints } from "../../model/schema-faults.ts";
import { ADMISSION_CHECKS } from "./admission.ts";
import { CONTAINER_CHECKS } from "./containers.ts";
import type { Check } from "./faults.ts";
import { JOB_CHECKS } from "./jobs.ts";
import { METADATA_CHECKS } from "./metadata.ts";
import { NETWORKING_CHECKS } from "./networking.ts";
import { POD_CHECKS } from "./pods.ts";
import { RBAC_CHECKS } from "./rbac.ts";
import { RESOURCE_CHECKS } from "./resources.ts";
import { checkKeys, DATA_KEY } from "./rules.ts";
import { SCHEDULING_CHECKS } from "./scheduling.ts";
import { SECURITY_CHECKS } from "./security.ts";
import { STORAGE_CHECKS } from "./storage.ts";
import { VOLUME_CHECKS } from "./volumes.ts";
import { WORKLOAD_CHECKS } from "./workloads.ts";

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

/** The rules that manifests break most often, by type. Kubernetes has many more. */
export const CHECKS: Record<string, Check> = {
  ...ADMISSION_CHECKS,
  ...METADATA_CHECKS,
  ...POD_CHECKS,
  ...CONTAINER_CHECKS,
  ...RESOURCE_CHECKS,
  ...SECURITY_CHECKS,
  ...SCHEDULING_CHECKS,
  ...VOLUME_CHECKS,
  ...WORKLOAD_CHECKS,
  ...JOB_CHECKS,
  ...STORAGE_CHECKS,
  ...RBAC_CHECKS,
  ...NETWORKING_CHECKS,
  "core/v1.Secret": secret,
  "core/v1.ConfigMap": (value, complain) =>
    ["data", "binaryData"].forEach((key) => checkKeys(value[key], DATA_KEY, [key], complain)),
};
