import { asObject, asText } from "../../model/json.ts";
import { complaints } from "../../model/schema-faults.ts";
import { ADMISSION_CHECKS } from "./admission.ts";
import { AUTOSCALING_CHECKS } from "./autoscaling.ts";
import { CONTAINER_CHECKS } from "./containers.ts";
import { DEVICE_CHECKS } from "./devices.ts";
import { EXTENSION_CHECKS } from "./extensions.ts";
import type { Check } from "./faults.ts";
import { FLOW_CONTROL_CHECKS } from "./flow-control.ts";
import { JOB_CHECKS } from "./jobs.ts";
import { METADATA_CHECKS } from "./metadata.ts";
import { NETWORKING_CHECKS } from "./networking.ts";
import { POD_CHECKS } from "./pods.ts";
import { QUOTA_CHECKS } from "./quotas.ts";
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
  ...AUTOSCALING_CHECKS,
  ...DEVICE_CHECKS,
  ...EXTENSION_CHECKS,
  ...FLOW_CONTROL_CHECKS,
  ...QUOTA_CHECKS,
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
