import { valueAt } from "../../model/field-path.ts";
import { asObject, asObjects, asText, type Json, type JsonObject, sizeOf } from "../../model/json.ts";
import { metadataOf } from "../../model/resource.ts";
import { containersOf } from "../pod.ts";
import { asSelector, type Selector, selects } from "../selector.ts";
import { type Check, type Complain, under } from "./faults.ts";
import { checkWholePod } from "./pods.ts";
import {
  among,
  checkForm,
  checkForms,
  checkLabels,
  checkOneOf,
  checkPresent,
  checkRange,
  DNS_LABEL,
  eachIn,
  matching,
  withForms,
} from "./rules.ts";
import { claimOfStatefulSet } from "./storage.ts";

const POD_SPEC = ["template", "spec"];
const ANNOTATIONS = ["template", "metadata", "annotations"];
const APP_ARMOR = "container.apparmor.security.beta.kubernetes.io/";
const RETENTION = among("Retain", "Delete");

export function checkTemplate(spec: JsonObject, restartPolicies: string[], complain: Complain): void {
  const pod = asObject(valueAt(spec, POD_SPEC));
  if (sizeOf(pod.containers) === 0) return;
  // Only a StatefulSet has a podManagementPolicy, and it always has one.
  const claims = asObjects(spec.volumeClaimTemplates).map((claim) => metadataOf(claim).name);
  checkWholePod(pod, under(complain, ...POD_SPEC), spec.podManagementPolicy ? claims : undefined);
  for (const key of Object.keys(asObject(valueAt(spec, ANNOTATIONS))))
    if (key.startsWith(APP_ARMOR) && !containersOf(pod).some(({ name }) => name === key.slice(APP_ARMOR.length)))
      complain([...ANNOTATIONS, key], "is for a container that the Pod does not have. Correct its name.");
  if (!restartPolicies.includes(asText(pod.restartPolicy) ?? ""))
    complain(
      [...POD_SPEC, "restartPolicy"],
      `must be ${restartPolicies.join(" or ")} in this kind of workload. Set it so.`,
    );
}

function checkReplicated(spec: JsonObject, selector: Selector, complain: Complain): void {
  for (const key of ["replicas", "minReadySeconds"]) checkRange(spec, key, [0], complain);
  checkTemplate(spec, ["Always"], complain);
  checkSelects(spec, selector, complain);
  if (valueAt(spec, [...POD_SPEC, "activeDeadlineSeconds"]))
    complain([...POD_SPEC, "activeDeadlineSeconds"], "is only for Pods that end. Remove it.");
}

export function checkSelects(spec: JsonObject, selector: Selector, complain: Complain): void {
  const labels = asObject(valueAt(spec, ["template", "metadata", "labels"]));
  // A selector or a template that is broken in itself has been complained of.
  const isWhole = selector.matchExpressions?.every(({ operator, values }) => operator !== "In" || values?.length);
  if (isWhole && sizeOf(valueAt(spec, [...POD_SPEC, "containers"])) > 0 && !selects(selector, { labels, known: true }))
    complain(["selector"], "does not select the template's labels. Make the two agree.");
}

const replicated: Check = (spec, complain) => {
  if (spec.selector && sizeOf(spec.selector) === 0) complain(["selector"], "is empty. Give it the template's labels.");
  checkReplicated(spec, asSelector(spec.selector), complain);
};

/** A StatefulSet has a history too, but may have a negative limit for it. */
const withHistory: Check = (spec, complain) => {
  replicated(spec, complain);
  checkRange(spec, "revisionHistoryLimit", [0], complain);
};

const strategy =
  (checkUpdate: Check): Check =>
  ({ type = "RollingUpdate", rollingUpdate }, complain) => {
    if (rollingUpdate && (type === "Recreate" || type === "OnDelete"))
      complain(["rollingUpdate"], `cannot stand beside the type ${type}. Remove it.`);
    else if (type === "RollingUpdate") checkUpdate(asObject(rollingUpdate), under(complain, "rollingUpdate"));
  };

const PERCENTAGE = matching(/^\d+%$/, "a number without quotes, or a percentage");

/** Of a number or a percentage. Of anything else, it is not a number. */
const amountOf = (share: Json | undefined) =>
  typeof share === "string" ? Number(/^(\d+)%$/.exec(share)?.[1]) : Number(share);

function checkShare(holder: JsonObject, key: string, complain: Complain, mayExceedAll = false): void {
  checkForms(holder, { [key]: PERCENTAGE }, complain);
  checkRange(holder, key, [0], complain);
  if (!mayExceedAll && typeof holder[key] === "string" && amountOf(holder[key]) > 100)
    complain([key], "is more than 100%. Lower it.");
}

function shares(update: JsonObject, complain: Complain, maySurgeFreely = true): void {
  checkShare(update, "maxUnavailable", complain);
  checkShare(update, "maxSurge", complain, maySurgeFreely);
  if (amountOf(update.maxUnavailable) === 0 && amountOf(update.maxSurge) === 0)
    complain(["maxUnavailable"], "cannot be 0 while maxSurge is 0 too. Raise one of them.");
}

const sharesOfNodes: Check = (update, complain) => {
  shares(update, complain, false);
  if (amountOf(update.maxUnavailable) > 0 && amountOf(update.maxSurge) > 0)
    complain(["maxSurge"], "needs maxUnavailable: 0 in a DaemonSet. Set that, or remove it.");
};

export const WORKLOAD_CHECKS: Record<string, Check> = {
  "apps/v1.DeploymentSpec": (spec, complain) => {
    withHistory(spec, complain);
    const [deadline, ready] = [Number(spec.progressDeadlineSeconds), Number(spec.minReadySeconds ?? 0)];
    if (deadline <= ready)
      complain(
        ["progressDeadlineSeconds"],
        `is ${deadline}, and must be more than the minReadySeconds of ${ready}. Raise it.`,
      );
  },
  "apps/v1.ReplicaSetSpec": replicated,
  "apps/v1.DaemonSetSpec": withHistory,
  "apps/v1.StatefulSetSpec": (spec, complain) => {
    replicated(spec, complain);
    checkForm(spec.serviceName, DNS_LABEL, ["serviceName"], complain);
    eachIn(spec, "volumeClaimTemplates", complain, claimOfStatefulSet);
  },
  "core/v1.ReplicationController": (value, complainOfIt) => {
    const [spec, complain] = [asObject(value.spec), under(complainOfIt, "spec")];
    checkPresent(spec, [spec.template ? "selector" : "template"], complain);
    checkLabels(spec.selector, ["selector"], complain);
    checkReplicated(spec, asSelector({ matchLabels: spec.selector }), complain);
  },
  "apps/v1.DeploymentStrategy": strategy(shares),
  "apps/v1.DaemonSetUpdateStrategy": ({ type, rollingUpdate }, complain) => {
    // Beside OnDelete, it is ignored.
    if (type === "RollingUpdate") sharesOfNodes(asObject(rollingUpdate), under(complain, "rollingUpdate"));
  },
  // Its maxUnavailable is dropped unless a feature gate is on.
  "apps/v1.StatefulSetUpdateStrategy": strategy((update, complain) => checkRange(update, "partition", [0], complain)),
  "apps/v1.StatefulSetOrdinals": (ordinals, complain) => checkRange(ordinals, "start", [0], complain),
  "apps/v1.StatefulSetPersistentVolumeClaimRetentionPolicy": withForms({
    whenDeleted: RETENTION,
    whenScaled: RETENTION,
  }),
  "policy/v1.PodDisruptionBudgetSpec": (spec, complain) => {
    checkOneOf(spec, ["minAvailable", "maxUnavailable"], complain, true);
    for (const key of ["minAvailable", "maxUnavailable"]) checkShare(spec, key, complain);
  },
};
