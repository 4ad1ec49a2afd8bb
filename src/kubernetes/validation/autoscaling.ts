import { asObject, asText } from "../../model/json.ts";
import type { Check } from "./faults.ts";
import { among, checkRange, checkUnion, withForms, withRequired } from "./rules.ts";

const METRICS = {
  ContainerResource: "containerResource",
  External: "external",
  Object: "object",
  Pods: "pods",
  Resource: "resource",
};

const autoscaler: Check = (spec, complain) => {
  if (spec.maxReplicas) checkRange(spec, "maxReplicas", [Number(spec.minReplicas)], complain);
  const { kind, apiVersion } = asObject(spec.scaleTargetRef);
  if (kind && kind !== "ReplicationController" && !asText(apiVersion)?.includes("/"))
    complain(["scaleTargetRef", "apiVersion"], "must have the group of the kind. Write it as in apps/v1.");
};

export const AUTOSCALING_CHECKS: Record<string, Check> = {
  "autoscaling/v1.HorizontalPodAutoscalerSpec": autoscaler,
  "autoscaling/v2.HorizontalPodAutoscalerSpec": autoscaler,
  "autoscaling/v2.MetricSpec": (metric, complain) => checkUnion(metric, "type", METRICS, complain),
  "autoscaling/v2.MetricTarget": (target, complain) => {
    withRequired({ type: among("Utilization", "Value", "AverageValue") })(target, complain);
    checkRange(target, "averageUtilization", [1], complain);
  },
  "autoscaling/v2.HPAScalingRules": (rules, complain) => {
    withForms({ selectPolicy: among("Max", "Min", "Disabled") })(rules, complain);
    checkRange(rules, "stabilizationWindowSeconds", [0, 3600], complain);
  },
  "autoscaling/v2.HPAScalingPolicy": (policy, complain) => {
    withRequired({ type: among("Pods", "Percent") })(policy, complain);
    if (policy.periodSeconds) checkRange(policy, "periodSeconds", [1, 1800], complain);
  },
};
