import { valueAt } from "../../model/field-path.ts";
import { asObject, asObjects, asText, type Json, type JsonObject } from "../../model/json.ts";
import { eachContainer } from "./containers.ts";
import { type Check, type Complain, under } from "./faults.ts";
import { checkAmounts, checkHugePages, checkPodResources } from "./resources.ts";
import {
  ADDRESS,
  checkAbsent,
  checkForm,
  checkForms,
  checkLength,
  checkOneOf,
  checkPresent,
  checkRange,
  checkUnique,
  DNS_LABEL,
  DNS_NAME,
  eachIn,
  type Form,
  QUALIFIED_NAME,
  repeats,
  shorter,
  withRequired,
} from "./rules.ts";
import { checkPlacement } from "./scheduling.ts";
import { checkIsolation } from "./security.ts";
import { checkMounts } from "./volumes.ts";

const FOR_SIDECARS = ["livenessProbe", "readinessProbe", "startupProbe", "lifecycle"];

const NAMES = {
  serviceAccountName: DNS_NAME,
  nodeName: DNS_NAME,
  priorityClassName: DNS_NAME,
  runtimeClassName: DNS_NAME,
  hostnameOverride: shorter(64),
};

const SEARCH_DOMAIN: Form = {
  fits: (name) => name === "." || DNS_NAME.fits(name.replace(/\.$/, "").replaceAll("_", "a")),
  remedy: "a DNS name in lower case",
};

/** What a container can have only if the rest of the Pod allows it. */
function checkContainers(spec: JsonObject, complain: Complain): void {
  const claims = asObjects(spec.resourceClaims).map(({ name }) => name);
  const grace = Number(spec.terminationGracePeriodSeconds);
  const checkResizing = (container: JsonObject, place: string, complainOfIt: Complain) =>
    eachIn(container, "resizePolicy", complainOfIt, ({ restartPolicy }, complainOfPolicy) => {
      if (restartPolicy === "RestartContainer")
        complainOfPolicy(["restartPolicy"], `cannot restart ${place}. Use NotRequired.`);
    });
  eachContainer(spec, complain, (each, complainOfIt) => {
    eachIn(asObject(each.resources), "claims", under(complainOfIt, "resources"), ({ name }, complainOfClaim) => {
      if (name && !claims.includes(name))
        complainOfClaim(
          ["name"],
          `is ${JSON.stringify(name)}, which is not among the Pod's resourceClaims. Add it there.`,
        );
    });
    for (const hook of each.lifecycle ? ["postStart", "preStop"] : []) {
      const path = ["lifecycle", hook, "sleep", "seconds"];
      if (grace >= 0 && Number(valueAt(each, path)) > grace)
        complainOfIt(path, `is more than the terminationGracePeriodSeconds of ${grace}. Lower it, or raise that.`);
    }
    if (spec.restartPolicy === "Never") checkResizing(each, "a container of a Pod that never restarts", complainOfIt);
  });
  eachIn(spec, "initContainers", complain, (each, complainOfIt) => {
    if (each.restartPolicy === "Always") return;
    checkAbsent(each, FOR_SIDECARS, "is only for an init container with restartPolicy: Always", complainOfIt);
    if (spec.restartPolicy !== "Never") checkResizing(each, "an init container that ends", complainOfIt);
  });
}

const podSpec: Check = (spec, complain) => {
  checkUnique(spec, ["containers", "initContainers"], "name", complain);
  for (const list of ["volumes", "resourceClaims"]) checkUnique(spec, [list], "name", complain);
  checkForms(spec, NAMES, complain);
  if (spec.hostnameOverride && (spec.hostNetwork ?? spec.setHostnameAsFQDN))
    complain(["hostnameOverride"], "cannot stand beside hostNetwork or setHostnameAsFQDN. Keep one of them.");
  if (spec.dnsPolicy === "None" && !spec.dnsConfig) checkPresent(spec, ["dnsConfig"], complain);
  else if (spec.dnsPolicy === "None")
    checkPresent(asObject(spec.dnsConfig), ["nameservers"], under(complain, "dnsConfig"));
  if (spec.ephemeralContainers) complain(["ephemeralContainers"], "can only be added to a running Pod. Remove them.");
  checkRange(spec, "activeDeadlineSeconds", [1, 2 ** 31 - 1], complain);
  checkAmounts(spec.overhead, under(complain, "overhead"));
  checkHugePages(Object.keys(asObject(spec.overhead)), under(complain, "overhead"));
  checkContainers(spec, complain);
  checkPlacement(spec, complain);
  checkIsolation(spec, complain);
};

function checkHostPorts(spec: JsonObject, complain: Complain): void {
  const isRepeated = repeats();
  eachIn(spec, "containers", complain, (each, complainOfContainer) =>
    eachIn(each, "ports", complainOfContainer, ({ hostPort, hostIP, containerPort, protocol }, complainOfPort) => {
      if (!hostPort) return;
      if (spec.hostNetwork && containerPort && hostPort !== containerPort)
        complainOfPort(["hostPort"], "must be the containerPort on the host's network. Remove it.");
      else if (isRepeated(hostPort, hostIP, protocol))
        complainOfPort([], `takes the port ${Number(hostPort)} of the node again. Give each its own.`);
    }),
  );
}

/**
 * The rules that wait for the defaults of the Pod, or for the workload around it. A StatefulSet gives its `claims`,
 * and its controller overwrites the host's names.
 */
export function checkWholePod(spec: JsonObject, complain: Complain, claims?: (Json | undefined)[]): void {
  checkMounts(spec, complain, claims);
  checkHostPorts(spec, complain);
  checkPodResources(spec, complain);
  if (!claims) checkForms(spec, { hostname: DNS_LABEL, subdomain: DNS_LABEL }, complain);
}

const pod: Check = (value, complainOfPod) => {
  const [spec, complain] = [asObject(value.spec), under(complainOfPod, "spec")];
  checkWholePod(spec, complain);
  if (spec.nodeName && spec.schedulingGates)
    complain(["nodeName"], "cannot stand beside schedulingGates. Keep one of them.");
  eachContainer(spec, complain, ({ image }, complainOfIt) => {
    if (asText(image) !== asText(image)?.trim()) complainOfIt(["image"], "has spaces around it. Remove them.");
  });
  eachIn(spec, "volumes", complain, ({ image }, complainOfIt) => {
    if (image) checkPresent(asObject(image), ["reference"], under(complainOfIt, "image"));
  });
};

export const POD_CHECKS: Record<string, Check> = {
  "core/v1.Pod": pod,
  "core/v1.PodSpec": podSpec,
  "core/v1.PodTemplate": (value, complain) =>
    checkWholePod(asObject(valueAt(value, ["template", "spec"])), under(complain, "template", "spec")),
  "core/v1.PodDNSConfig": (config, complain) => {
    checkForms(config, { nameservers: ADDRESS, searches: SEARCH_DOMAIN }, complain);
    checkLength(config, "nameservers", 3, complain);
    checkLength(config, "searches", 32, complain);
  },
  "core/v1.PodDNSConfigOption": (option, complain) => checkPresent(option, ["name"], complain),
  "core/v1.HostAlias": (alias, complain) => {
    checkForm(alias.ip, ADDRESS, ["ip"], complain);
    checkForms(alias, { hostnames: DNS_NAME }, complain);
  },
  "core/v1.PodReadinessGate": withRequired({ conditionType: QUALIFIED_NAME }),
  "core/v1.PodResourceClaim": (claim, complain) => {
    checkForm(claim.name, DNS_LABEL, ["name"], complain);
    checkOneOf(claim, ["resourceClaimName", "resourceClaimTemplateName"], complain);
    checkForms(claim, { resourceClaimName: DNS_NAME, resourceClaimTemplateName: DNS_NAME }, complain);
  },
};
