import { unique } from "../../model/collections.ts";
import { childrenOf } from "../../model/field-path.ts";
import { asList } from "../../model/json.ts";
import { addedBeyond, type Control, ofAdded, procMount, seccompType, setTo } from "./baseline.ts";
import { type Pod, textOf } from "./pod.ts";
import { named, settersOf, uses } from "./wording.ts";

const VOLUMES = "configMap csi downwardAPI emptyDir ephemeral image persistentVolumeClaim projected secret".split(" ");

const isLinux = (pod: Pod, minor: number) => minor < 25 || !pod.isWindows;
const usesHostsUsers = (pod: Pod, minor: number) => minor < 35 || !pod.hasOwnUsers;

/** The containers' fields that are not set, unless the Pod's own stands in for them. */
function unset(pod: Pod, key: string) {
  const [own, ...containers] = pod.inContexts(key);
  return own?.value === undefined ? containers.filter(({ value }) => value === undefined) : [];
}

/** Each from the version that brought it, when it replaces the baseline's control of the same name. */
export const RESTRICTED: Record<string, [since: number, Control]> = {
  escalation: [
    8,
    (pod, minor) => {
      const spots = pod
        .inContainers("securityContext", "allowPrivilegeEscalation")
        .filter(({ value }) => value !== false && isLinux(pod, minor));
      const detail = `${settersOf(spots)} must set securityContext.allowPrivilegeEscalation=false`;
      return { reason: "allowPrivilegeEscalation != false", detail, spots, remedy: setTo(spots, false) };
    },
  ],
  capabilities: [
    22,
    (pod, minor) => {
      if (!isLinux(pod, minor)) return undefined;
      const kept = pod
        .inContainers("securityContext", "capabilities", "drop")
        .filter(({ value }) => !asList(value).includes("ALL"));
      const added = addedBeyond(pod, ["NET_BIND_SERVICE"]);
      const details = [
        kept.length > 0 && `${settersOf(kept)} must set securityContext.capabilities.drop=["ALL"]`,
        added.length > 0 && ofAdded(added),
      ];
      const dropAll = setTo(
        kept.map((drop) => pod.below(drop, asList(drop.value).length)),
        "ALL",
      );
      return {
        reason: "unrestricted capabilities",
        detail: details.filter(Boolean).join("; "),
        spots: [...added, ...kept],
        remedy: [...dropAll, ...setTo(added)],
      };
    },
  ],
  procMount: [35, procMount],
  volumes: [
    0,
    (pod) => {
      const volumes = pod
        .itemsOf([pod.at(["spec", "volumes"])])
        .filter((volume) => !VOLUMES.some((type) => pod.below(volume, type).value));
      const spots = volumes.map((volume) =>
        pod.below(volume, childrenOf(volume.value).find(([key]) => key !== "name")?.[0] ?? "unknown"),
      );
      const types = unique(spots.map(({ path }) => String(path.at(-1)))).sort();
      const names = volumes.map((volume) => textOf(pod.below(volume, "name")));
      const detail = `${named("volume", names)} ${uses(names)} ${named("restricted volume type", types)}`;
      return { reason: "restricted volume types", detail, spots };
    },
  ],
  runAsNonRoot: [
    0,
    (pod, minor) => {
      if (!usesHostsUsers(pod, minor)) return undefined;
      const denied = pod.inContexts("runAsNonRoot").filter(({ value }) => value === false);
      const spots = denied.length > 0 ? denied : unset(pod, "runAsNonRoot");
      const detail =
        denied.length > 0
          ? `${settersOf(spots)} must not set securityContext.runAsNonRoot=false`
          : `pod or ${settersOf(spots)} must set securityContext.runAsNonRoot=true`;
      // The kubelet would then refuse to start a container whose user is root.
      const isRoot = pod.inContexts("runAsUser").some(({ value }) => value === 0);
      return { reason: "runAsNonRoot != true", detail, spots, remedy: isRoot ? undefined : setTo(spots, true) };
    },
  ],
  runAsUser: [
    23,
    (pod, minor) => {
      const spots = pod.inContexts("runAsUser").filter(({ value }) => value === 0 && usesHostsUsers(pod, minor));
      return { reason: "runAsUser=0", detail: `${settersOf(spots)} must not set runAsUser=0`, spots };
    },
  ],
  seccomp: [
    19,
    (pod, minor) => {
      if (!isLinux(pod, minor)) return undefined;
      const wrong = seccompType(pod);
      if (wrong.spots.length > 0) return wrong;
      const spots = unset(pod, "seccompProfile").map((profile) => pod.below(profile, "type"));
      const detail = `pod or ${settersOf(spots)} must set securityContext.seccompProfile.type to "RuntimeDefault" or "Localhost"`;
      return { reason: "seccompProfile", detail, spots, remedy: setTo(spots, "RuntimeDefault") };
    },
  ],
};
