import { asList, asObject, asText, asTexts, type JsonObject } from "../../model/json.ts";
import { containersOf } from "../pod.ts";
import { eachContainer } from "./containers.ts";
import { type Check, type Complain, under } from "./faults.ts";
import {
  among,
  checkAbsent,
  checkForms,
  checkRange,
  checkUnique,
  DNS_NAME,
  eachIn,
  type Form,
  matching,
  NOT_EMPTY,
  RELATIVE_PATH,
  withForms,
  withRequired,
} from "./rules.ts";

const LARGEST_ID = 2 ** 31 - 1;
const SEGMENT = "[a-z\\d](?:[-_a-z\\d]*[a-z\\d])?";

/** By `os.name`, the fields of a securityContext that are for the other system. */
const FOREIGN = new Map([
  ["linux", ["windowsOptions"]],
  [
    "windows",
    `allowPrivilegeEscalation appArmorProfile capabilities fsGroup fsGroupChangePolicy privileged procMount
    readOnlyRootFilesystem runAsGroup runAsUser seLinuxChangePolicy seLinuxOptions seccompProfile supplementalGroups
    supplementalGroupsPolicy sysctls`.split(/\s+/),
  ],
]);

/** The kernel parameters that belong to a namespace which a Pod can share with its node. */
const SHARED_PARAMETERS = {
  hostNetwork: /^net[./]/,
  hostIPC: /^(kernel[./](shm(all|max|mni)|msg(max|mnb|mni)|sem)$|fs[./]mqueue[./])/,
};

const contextOf = (holder: JsonObject) => asObject(holder.securityContext);

function checkSystem(spec: JsonObject, complain: Complain): void {
  const system = asText(asObject(spec.os).name) ?? "";
  const [foreign, reason] = [FOREIGN.get(system), `is not for a Pod whose os is ${system}`];
  if (!foreign) return;
  const check: Check = (holder, complainOfIt) =>
    checkAbsent(contextOf(holder), foreign, reason, under(complainOfIt, "securityContext"));
  check(spec, complain);
  eachContainer(spec, complain, check);
  if (system === "windows")
    checkAbsent(spec, ["hostUsers", "hostPID", "hostIPC", "shareProcessNamespace", "resources"], reason, complain);
}

function checkHostProcesses(spec: JsonObject, complain: Complain): void {
  const wishOf = (holder: JsonObject) => asObject(contextOf(holder).windowsOptions).hostProcess;
  const ofPod = wishOf(spec);
  const isOnHost = Boolean(ofPod ?? containersOf(spec).some(wishOf));
  if (isOnHost && !spec.hostNetwork) complain(["hostNetwork"], "must be true beside hostProcess. Set it so.");
  eachContainer(spec, complain, (each, complainOfIt) => {
    if ((wishOf(each) ?? ofPod ?? false) !== isOnHost)
      complainOfIt(
        ["securityContext", "windowsOptions", "hostProcess"],
        "must be the same for the Pod and all its containers. Set it for the Pod only.",
      );
  });
}

/** What a Pod may share with its node, and what its system has. */
export function checkIsolation(spec: JsonObject, complain: Complain): void {
  checkSystem(spec, complain);
  checkHostProcesses(spec, complain);
  const [hasOwnUsers, reason] = [spec.hostUsers === false, "cannot stand beside hostUsers: false"];
  if (hasOwnUsers) checkAbsent(spec, ["hostNetwork", "hostPID", "hostIPC"], reason, complain);
  if (spec.hostPID && spec.shareProcessNamespace)
    complain(["shareProcessNamespace"], "cannot stand beside hostPID. Keep one of them.");
  eachContainer(spec, complain, (each, complainOfIt) => {
    if (hasOwnUsers) checkAbsent(each, ["volumeDevices"], reason, complainOfIt);
    else if (contextOf(each).procMount === "Unmasked")
      complainOfIt(["securityContext", "procMount"], "needs hostUsers: false in the Pod. Set that, or remove it.");
  });
  eachIn(contextOf(spec), "sysctls", under(complain, "securityContext"), ({ name }, complainOfIt) => {
    for (const [key, pattern] of Object.entries(SHARED_PARAMETERS))
      if (spec[key] && pattern.test(asText(name) ?? ""))
        complainOfIt(["name"], `would change the node, because of ${key}. Remove one of the two.`);
  });
}

const users: Check = (context, complain) => {
  for (const key of ["runAsUser", "runAsGroup", "fsGroup"]) checkRange(context, key, [0, LARGEST_ID], complain);
};

const profile =
  (wanted: Form): Check =>
  (value, complain) => {
    if (value.type === "RuntimeDefault" || value.type === "Unconfined")
      checkAbsent(value, ["localhostProfile"], "is only for the type Localhost", complain);
    if (value.type !== "Localhost") return;
    if (value.localhostProfile === undefined)
      complain(["localhostProfile"], "is missing. Add it, or use another type than Localhost.");
    checkForms(value, { localhostProfile: wanted }, complain);
  };

export const SECURITY_CHECKS: Record<string, Check> = {
  "core/v1.SecurityContext": (context, complain) => {
    users(context, complain);
    if (context.allowPrivilegeEscalation !== false) return;
    if (context.privileged)
      complain(["allowPrivilegeEscalation"], "cannot be false in a privileged container. Change one of the two.");
    // Only this spelling is refused, and not the usual SYS_ADMIN.
    else if (asTexts(asObject(context.capabilities).add).includes("CAP_SYS_ADMIN"))
      complain(["allowPrivilegeEscalation"], "cannot be false beside CAP_SYS_ADMIN. Change one of the two.");
  },
  "core/v1.PodSecurityContext": (context, complain) => {
    users(context, complain);
    checkUnique(context, ["sysctls"], "name", complain);
    checkForms(context, { seLinuxChangePolicy: among("Recursive", "MountOption") }, complain);
    if (asList(context.supplementalGroups).some((id) => Number(id) < 0 || Number(id) > LARGEST_ID))
      complain(["supplementalGroups"], `has a number that is out of range. Use 0 to ${LARGEST_ID}.`);
  },
  "core/v1.SeccompProfile": profile(RELATIVE_PATH),
  "core/v1.AppArmorProfile": profile(matching(/^\S(.*\S)?$/s, "a profile's name, without spaces around it")),
  "core/v1.Sysctl": withRequired({
    name: matching(new RegExp(`^${SEGMENT}(?:[./]${SEGMENT})*$`), "a kernel parameter, such as net.core.somaxconn"),
  }),
  "core/v1.WindowsSecurityContextOptions": withForms({
    gmsaCredentialSpecName: DNS_NAME,
    gmsaCredentialSpec: NOT_EMPTY,
    runAsUserName: matching(/^([^\\]+\\)?[^"/\\:;|=,+*?<>@[\]]+$/, "a user's name, after a domain and \\ if you like"),
  }),
  "core/v1.PodOS": withRequired({ name: among(...FOREIGN.keys()) }),
};
