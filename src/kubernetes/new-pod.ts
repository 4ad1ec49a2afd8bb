import { isDeepStrictEqual } from "node:util";
import { childOf } from "../model/field-path.ts";
import {
  append,
  asObject,
  asObjects,
  asText,
  asTexts,
  ensureObject,
  isObject,
  type JsonObject,
} from "../model/json.ts";
import { type KubeObject, metadataOf } from "../model/resource.ts";
import type { Move } from "../model/way.ts";
import { qosClassOf } from "./pod.ts";

const GATED = {
  type: "PodScheduled",
  status: "False",
  reason: "SchedulingGated",
  message: "Scheduling is blocked due to non-empty scheduling gates",
  lastProbeTime: null,
};

/** Whether `prepareNewPod` will set nothing but the status. */
export function keepsItsSpec(pod: KubeObject): boolean {
  const { affinity, topologySpreadConstraints } = asObject(pod.spec);
  return !(affinity ?? topologySpreadConstraints ?? metadataOf(pod).annotations);
}

/** What the API server works out for a Pod when it is created. */
export function prepareNewPod(pod: KubeObject): Move[] {
  const [spec, { labels, annotations, creationTimestamp }] = [asObject(pod.spec), metadataOf(pod)];
  const conditions = spec.schedulingGates ? { conditions: [{ ...GATED, lastTransitionTime: creationTimestamp }] } : {};
  pod.status = { phase: "Pending", qosClass: qosClassOf(spec), ...conditions };
  for (const term of [...affinityTermsOf(spec), ...asObjects(spec.topologySpreadConstraints)])
    selectByKeys(term, asObject(labels));
  return annotations && asObject(spec.os).name !== "windows"
    ? copyAppArmorAnnotations(spec, asObject(annotations))
    : [];
}

function affinityTermsOf({ affinity }: JsonObject): JsonObject[] {
  const { podAffinity, podAntiAffinity } = asObject(affinity);
  return [asObject(podAffinity), asObject(podAntiAffinity)].flatMap((each) => [
    ...asObjects(each.requiredDuringSchedulingIgnoredDuringExecution),
    ...asObjects(each.preferredDuringSchedulingIgnoredDuringExecution).map((term) => asObject(term.podAffinityTerm)),
  ]);
}

function selectByKeys(term: JsonObject, labels: JsonObject): void {
  if (!isObject(term.labelSelector)) return;
  for (const [field, operator] of Object.entries({ matchLabelKeys: "In", mismatchLabelKeys: "NotIn" })) {
    for (const key of asTexts(term[field])) {
      const value = childOf(labels, key);
      if (value !== undefined) append(term.labelSelector, "matchExpressions", { key, operator, values: [value] });
    }
  }
}

function appArmorProfileOf(annotation = ""): JsonObject | undefined {
  if (/^localhost\/./.test(annotation))
    return { type: "Localhost", localhostProfile: annotation.slice("localhost/".length) };
  if (annotation === "runtime/default") return { type: "RuntimeDefault" };
  return annotation === "unconfined" ? { type: "Unconfined" } : undefined;
}

function copyAppArmorAnnotations(spec: JsonObject, annotations: JsonObject): Move[] {
  return ["containers", "initContainers"].flatMap((list) =>
    asObjects(spec[list]).flatMap((container, index): Move[] => {
      const key = `container.apparmor.security.beta.kubernetes.io/${asText(container.name)}`;
      const profile = appArmorProfileOf(asText(annotations[key]));
      const isSet = asObject(container.securityContext).appArmorProfile;
      if (!profile || isSet || isDeepStrictEqual(profile, asObject(spec.securityContext).appArmorProfile)) return [];
      ensureObject(container, "securityContext").appArmorProfile = profile;
      return [
        [
          ["spec", list, index, "securityContext", "appArmorProfile"],
          ["metadata", "annotations", key],
        ],
      ];
    }),
  );
}
