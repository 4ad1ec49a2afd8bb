import { valueAt } from "../../model/field-path.ts";
import { asObject, asObjects, asText, type JsonObject, sizeOf } from "../../model/json.ts";
import { metadataOf } from "../../model/resource.ts";
import { asSelector, type Selector, selects } from "../selector.ts";
import { type Check, type Complain, under } from "./faults.ts";
import { checkMounts } from "./pods.ts";
import { checkForm, checkLabels, checkOneOf, checkPresent, checkRange, DNS_LABEL, type Form } from "./rules.ts";

const POD_SPEC = ["template", "spec"];

function checkTemplate(spec: JsonObject, restartPolicies: string[], complain: Complain): void {
  const pod = asObject(valueAt(spec, POD_SPEC));
  if (sizeOf(pod.containers) === 0) return;
  const claims = asObjects(spec.volumeClaimTemplates).map((claim) => metadataOf(claim).name);
  checkMounts(pod, under(complain, ...POD_SPEC), claims);
  if (!restartPolicies.includes(asText(pod.restartPolicy) ?? ""))
    complain(
      [...POD_SPEC, "restartPolicy"],
      `must be ${restartPolicies.join(" or ")} in this kind of workload. Set it so.`,
    );
}

function checkReplicated(spec: JsonObject, selector: Selector, complain: Complain): void {
  for (const key of ["replicas", "minReadySeconds", "revisionHistoryLimit"]) checkRange(spec, key, [0], complain);
  checkTemplate(spec, ["Always"], complain);
  const labels = asObject(valueAt(spec, ["template", "metadata", "labels"]));
  // A selector or a template that is broken in itself has been complained of.
  const isWhole = selector.matchExpressions?.every(({ operator, values }) => operator !== "In" || values?.length);
  if (isWhole && sizeOf(valueAt(spec, [...POD_SPEC, "containers"])) > 0 && !selects(selector, { labels, known: true }))
    complain(["selector"], "does not select the template's labels. Make the two agree.");
  if (valueAt(spec, [...POD_SPEC, "activeDeadlineSeconds"]))
    complain([...POD_SPEC, "activeDeadlineSeconds"], "is only for Pods that end. Remove it.");
}

const replicated: Check = (spec, complain) => {
  if (spec.selector && sizeOf(spec.selector) === 0) complain(["selector"], "is empty. Give it the template's labels.");
  checkReplicated(spec, asSelector(spec.selector), complain);
};

const rollsOnly: Check = ({ type, rollingUpdate }, complain) => {
  if (rollingUpdate && (type === "Recreate" || type === "OnDelete"))
    complain(["rollingUpdate"], `cannot stand beside the type ${type}. Remove it.`);
};

const PERCENTAGE: Form = { fits: (text) => /^\d+%$/.test(text), remedy: "a number without quotes, or a percentage" };

const shares: Check = (value, complain) => {
  for (const key of ["maxUnavailable", "maxSurge", "minAvailable"]) checkForm(value[key], PERCENTAGE, [key], complain);
  if ([value.maxUnavailable, value.maxSurge].every((each) => each === 0 || each === "0%"))
    complain(["maxUnavailable"], "cannot be 0 while maxSurge is 0 too. Raise one of them.");
};

const CRON_FIELDS = [
  [0, 59],
  [0, 23],
  [1, 31],
  [1, 12],
  [0, 6],
] as const;

function isCronField(text: string, [least, most]: readonly [number, number]): boolean {
  return text.split(",").every((part) => {
    const [range, from = "", to = ""] =
      /^(?:[*?]|(\d+|[a-z]{3})(?:-(\d+|[a-z]{3}))?)(?:\/0*[1-9]\d*)?$|^$/i.exec(part) ?? [];
    const numbers = [from, to].filter((each) => /^\d/.test(each)).map(Number);
    return range !== undefined && numbers.every((each) => each >= least && each <= most);
  });
}

const SCHEDULE: Form = {
  fits(text) {
    const fields = text.trim().split(/\s+/);
    if (text.startsWith("@")) return /^@(yearly|annually|monthly|weekly|daily|midnight|hourly|every .+)$/.test(text);
    return fields.length === 5 && CRON_FIELDS.every((range, index) => isCronField(fields[index] ?? "", range));
  },
  remedy: "minute, hour, day, month and weekday, as in 0 3 * * 1",
};

const autoscaler: Check = (spec, complain) => {
  if (spec.maxReplicas) checkRange(spec, "maxReplicas", [Number(spec.minReplicas)], complain);
};

export const WORKLOAD_CHECKS: Record<string, Check> = {
  "apps/v1.DeploymentSpec": replicated,
  "apps/v1.ReplicaSetSpec": replicated,
  "apps/v1.DaemonSetSpec": replicated,
  "apps/v1.StatefulSetSpec": (spec, complain) => {
    replicated(spec, complain);
    checkForm(spec.serviceName, DNS_LABEL, ["serviceName"], complain);
  },
  "core/v1.ReplicationController": (value, complainOfIt) => {
    const [spec, complain] = [asObject(value.spec), under(complainOfIt, "spec")];
    checkPresent(spec, [spec.template ? "selector" : "template"], complain);
    checkLabels(spec.selector, ["selector"], complain);
    checkReplicated(spec, asSelector({ matchLabels: spec.selector }), complain);
  },
  "apps/v1.DeploymentStrategy": rollsOnly,
  "apps/v1.StatefulSetUpdateStrategy": rollsOnly,
  "apps/v1.RollingUpdateDeployment": shares,
  "apps/v1.RollingUpdateDaemonSet": shares,
  "batch/v1.JobSpec": (spec, complain) => {
    checkTemplate(spec, spec.podFailurePolicy ? ["Never"] : ["OnFailure", "Never"], complain);
    for (const key of ["parallelism", "completions", "backoffLimit", "ttlSecondsAfterFinished"])
      checkRange(spec, key, [0], complain);
    if (sizeOf(spec.selector) > 0 && !spec.manualSelector)
      complain(["selector"], "is for the cluster to make. Remove it, or set manualSelector: true.");
  },
  "batch/v1.CronJobSpec": ({ schedule }, complain) => checkForm(schedule, SCHEDULE, ["schedule"], complain),
  "policy/v1.PodDisruptionBudgetSpec": (spec, complain) => {
    checkOneOf(spec, ["minAvailable", "maxUnavailable"], complain, true);
    shares(spec, complain);
  },
  "autoscaling/v1.HorizontalPodAutoscalerSpec": autoscaler,
  "autoscaling/v2.HorizontalPodAutoscalerSpec": autoscaler,
};
