// A fix satisfies the policy. It cannot know whether the workload needs what it takes away.
import { unique } from "../model/collections.ts";
import { type FieldChange, formatPath } from "../model/field-path.ts";
import type { KubeObject } from "../model/resource.ts";

/** By a field's path, what the workload may have needed. The first that fits counts. */
const NEEDS: [RegExp, string][] = [
  [/^(.*\.)?metadata\.labels\b/, ""],
  [/\bcapabilities\b|\bcaps\b/, "a Linux capability that this takes away"],
  [/\bhostNetwork$/, "the node's network"],
  [
    /\b(host(PID|IPC|Users)|shareProcessNamespace)$/,
    "a namespace that it shares with the node or its other containers",
  ],
  [/\breadOnlyRootFilesystem$/, "to write to its root file system"],
  [/\b(runAs\w+|fsGroup\w*|supplementalGroups)\b/, "to run as root or as its present user"],
  [/privilege|hostProcess/i, "the privileges that this takes away"],
  [/securityContext|seccomp|apparmor|selinux|sysctls|procMount/i, "what its security settings allow now"],
  [/\bautomountServiceAccountToken$/, "its token for the Kubernetes API"],
  [/^rules\[/, "the permission that this takes away"],
  [/storage|volume|accessModes|reclaim|encrypt|\bdisk/i, "its storage as it is now"],
  [
    /port|\b(hostIP|hostAliases|externalIPs)|load-?balancer|ingress|egress|\btls|ssl|http|public|expos|internal|external|traffic|cidr|^spec\.(type|clusterIP)$/i,
    "to be reached, or to reach others, as it is now",
  ],
  [
    /\b(tolerations|nodeSelector|affinity|runtimeClassName|schedulerName|priorityClassName)\b/,
    "the nodes that it may run on now",
  ],
  [/\benv(From)?\b/, "the environment variable that this changes"],
  [/\blimits\b/, "more than the new limit"],
];

/** One sentence on what the changes may stop. None for labels and the like. */
export function cautionFor({ kind }: KubeObject, changes: FieldChange[]): string | undefined {
  const needs = changes.flatMap(({ path }) => {
    // The domain of an annotation's key says nothing of its effect, and "support" is no port.
    const field = formatPath(path)
      .replace(/\["[^"/]*\/([^"]*)"\]/g, ".$1")
      .replace(/support|report|import|export/gi, "");
    const need = NEEDS.find(([pattern]) => pattern.test(field))?.[1];
    return need ?? (kind === "PersistentVolumeClaim" && path[0] === "spec" ? "its storage as it is now" : "");
  });
  const all = unique(needs.filter(Boolean));
  return all.length > 0 ? `This can stop the workload if it needs ${all.join(", or ")}.` : undefined;
}
