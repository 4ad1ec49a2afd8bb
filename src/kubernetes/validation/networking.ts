import { asList, asObject, asObjects, asText, asTexts, type JsonObject, sizeOf } from "../../model/json.ts";
import { metadataOf } from "../../model/resource.ts";
import { complaints } from "../../model/schema-faults.ts";
import { isExternallyAccessible } from "../service.ts";
import { type Check, type Complain, under } from "./faults.ts";
import {
  ADDRESS,
  among,
  checkAbsent,
  checkForm,
  checkForms,
  checkLabels,
  checkOneOf,
  checkPort,
  checkPresent,
  checkRange,
  checkUnique,
  CIDR,
  DNS_LABEL,
  DNS_NAME,
  eachIn,
  type Form,
  matching,
  PATH_SEGMENT,
  PORT_NAME,
  QUALIFIED_NAME,
  repeats,
  withForms,
} from "./rules.ts";

const HOST: Form = {
  fits: (host) => DNS_NAME.fits(host.replace(/^\*\./, "")) && !ADDRESS.fits(host),
  remedy: "a DNS name in lower case, which may start with *.",
};

const TLS_HOST: Form = { ...HOST, fits: (host) => DNS_NAME.fits(host.replace(/^\*\./, "")) };
const PLAIN_PATH = matching(/^(?!.*(\/\/|\/\.\.?(\/|$)|%2f))/is, "a path without //, %2F, and . or .. as a step");

const SERVICE_FORMS = {
  externalIPs: {
    fits: (text: string) =>
      ADDRESS.fits(text) && !/^(0\.0\.0\.0$|::1?$|127\.|169\.254\.|224\.0\.0\.|fe80:)/i.test(text),
    remedy: "an IP address that other machines can reach",
  },
  trafficDistribution: among("PreferSameZone", "PreferSameNode", "PreferClose"),
};

const BALANCER_FORMS = {
  loadBalancerSourceRanges: { ...CIDR, fits: (text: string) => CIDR.fits(text.trim()) },
  loadBalancerClass: QUALIFIED_NAME,
};

function checkFamilies(spec: JsonObject, complain: Complain): void {
  const [addresses, families] = [asTexts(spec.clusterIPs), asList(spec.ipFamilies)];
  if (addresses.length > 0 && addresses[0] !== spec.clusterIP)
    complain(["clusterIPs"], "must start with the clusterIP. Set both, or only clusterIP.");
  else if (addresses.length > 1) checkForm(addresses[1], ADDRESS, ["clusterIPs", 1], complain);
  // The schema lists the empty family too.
  if (families.includes("") || new Set(families).size < families.length)
    return complain(["ipFamilies"], "can have IPv4 and IPv6, each once. Remove the rest.");
  const hasNoEndpoints = spec.clusterIP === "None" && !spec.selector;
  const isSingle = spec.ipFamilyPolicy ? spec.ipFamilyPolicy === "SingleStack" : !hasNoEndpoints;
  if (isSingle && Math.max(addresses.length, families.length) > 1)
    complain(["ipFamilyPolicy"], "must be PreferDualStack or RequireDualStack for two families. Set it so.");
}

const service: Check = (value, complainOfIt) => {
  const [spec, complain] = [asObject(value.spec), under(complainOfIt, "spec")];
  const { type, clusterIP } = spec;
  checkLabels(spec.selector, ["selector"], complain);
  checkUnique(spec, ["ports"], "name", complain);
  if (type === "ExternalName") {
    checkPresent(spec, ["externalName"], complain);
    checkForm(asText(spec.externalName)?.replace(/\.$/, ""), DNS_NAME, ["externalName"], complain);
  } else if (clusterIP !== "None") {
    checkPresent(spec, ["ports"], complain);
    checkForm(clusterIP, ADDRESS, ["clusterIP"], complain);
  }
  if (clusterIP && (type === "ExternalName" || (clusterIP === "None" && type !== "ClusterIP")))
    complain(["clusterIP"], `cannot stand beside the type ${asText(type)}. Remove it.`);
  if (spec.externalTrafficPolicy && !isExternallyAccessible(spec))
    complain(["externalTrafficPolicy"], "is only for a Service that is reached from outside. Remove it.");
  if (type === "ExternalName")
    checkAbsent(
      spec,
      [...(clusterIP ? [] : ["clusterIPs"]), "ipFamilies", "ipFamilyPolicy"],
      "cannot stand beside the type ExternalName",
      complain,
    );
  else checkFamilies(spec, complain);
  if (type === "LoadBalancer") checkForms(spec, BALANCER_FORMS, complain);
  else
    checkAbsent(
      spec,
      [...Object.keys(BALANCER_FORMS), "allocateLoadBalancerNodePorts"],
      "is only for the type LoadBalancer",
      complain,
    );
  if (type === "LoadBalancer" && spec.externalTrafficPolicy === "Local")
    checkPort(spec, "healthCheckNodePort", complain);
  else
    checkAbsent(
      spec,
      ["healthCheckNodePort"],
      "is only for a LoadBalancer with externalTrafficPolicy: Local",
      complain,
    );
  checkForms(spec, SERVICE_FORMS, complain);
  const affinity = asObject(asObject(spec.sessionAffinityConfig).clientIP);
  checkRange(affinity, "timeoutSeconds", [1, 86_400], under(complain, "sessionAffinityConfig", "clientIP"));
  const isRepeated = repeats();
  const ports = asObjects(spec.ports);
  eachIn(spec, "ports", complain, (each, complainOfPort) => {
    if (ports.length > 1 && each === ports.find(({ name }) => !name))
      complainOfPort(["name"], "is missing. Of several ports, give each a name.");
    checkForm(each.name, DNS_LABEL, ["name"], complainOfPort);
    if (each.port) checkPort(each, "port", complainOfPort);
    if (each.targetPort !== each.port) checkPort(each, "targetPort", complainOfPort);
    if (each.nodePort && type === "ClusterIP")
      complainOfPort(["nodePort"], "needs the type NodePort or LoadBalancer. Set that, or remove it.");
    else if (each.nodePort && isRepeated(each.nodePort, each.protocol))
      complainOfPort(["nodePort"], "is there twice. Give each port its own.");
    else checkPort(each, "nodePort", complainOfPort);
    checkForms(each, { appProtocol: QUALIFIED_NAME }, complainOfPort);
    if (ports.find(({ port, protocol }) => port === each.port && protocol === each.protocol) !== each)
      complainOfPort(["port"], "is there twice. Keep one.");
  });
};

export const NETWORKING_CHECKS: Record<string, Check> = {
  "core/v1.Service": service,
  "core/v1.EndpointAddress": ({ ip }, complain) => checkForm(ip, ADDRESS, ["ip"], complain),
  "core/v1.EndpointSubset": (subset, complain) => {
    if (!subset.notReadyAddresses) checkPresent(subset, ["addresses"], complain);
    if (sizeOf(subset.ports) > 1) eachIn(subset, "ports", complain, (port, own) => checkPresent(port, ["name"], own));
  },
  "networking/v1.Ingress": (ingress, complain) => {
    const older = asObject(metadataOf(ingress).annotations)["kubernetes.io/ingress.class"];
    const { ingressClassName } = asObject(ingress.spec);
    if (older !== undefined && ingressClassName && older !== ingressClassName)
      complain(
        ["spec", "ingressClassName"],
        "differs from the annotation kubernetes.io/ingress.class. Keep one of them.",
      );
  },
  "networking/v1.IngressSpec": (spec, complain) => {
    if (!spec.rules && !spec.defaultBackend) complain(["rules"], complaints.missing());
    checkForms(spec, { ingressClassName: DNS_NAME }, complain);
  },
  "networking/v1.IngressRule": ({ host }, complain) => checkForm(host, HOST, ["host"], complain),
  "networking/v1.IngressTLS": withForms({ hosts: TLS_HOST, secretName: DNS_NAME }),
  "networking/v1.HTTPIngressPath": ({ path, pathType }, complain) => {
    const isLiteral = pathType === "Exact" || pathType === "Prefix";
    if ((path ?? isLiteral) && !asText(path)?.startsWith("/")) complain(["path"], "must start with /. Write it so.");
    else if (isLiteral) checkForm(path, PLAIN_PATH, ["path"], complain);
  },
  "networking/v1.IngressBackend": (backend, complainOfIt) => {
    checkOneOf(backend, ["service", "resource"], complainOfIt);
    if (!backend.resource || backend.service) return;
    const [resource, complain] = [asObject(backend.resource), under(complainOfIt, "resource")];
    checkPresent(resource, ["kind", "name"], complain);
    checkForms(resource, { apiGroup: DNS_NAME, kind: PATH_SEGMENT, name: PATH_SEGMENT }, complain);
  },
  "networking/v1.IngressServiceBackend": ({ name }, complain) => checkForm(name, DNS_LABEL, ["name"], complain),
  "networking/v1.ServiceBackendPort": (port, complain) => {
    checkOneOf(port, ["name", "number"], complain);
    checkForm(port.name, PORT_NAME, ["name"], complain);
    checkPort(port, "number", complain);
  },
  "networking/v1.NetworkPolicyPort": (value, complain) => {
    checkPort(value, "port", complain);
    if (typeof value.port === "number") checkRange(value, "endPort", [value.port, 65_535], complain);
    else checkAbsent(value, ["endPort"], "needs a port that is a number", complain);
  },
  "networking/v1.ServiceCIDRSpec": ({ cidrs }, complain) => {
    if (new Set(asTexts(cidrs).map((each) => each.includes(":"))).size < asTexts(cidrs).length)
      complain(["cidrs"], "has two ranges of one IP family. Keep one of them.");
  },
  "networking/v1.IPBlock": ({ cidr }, complain) => checkForm(cidr, CIDR, ["cidr"], complain),
  "networking/v1.NetworkPolicyPeer": (peer, complain) => {
    if (sizeOf(peer) === 0) complain([], "needs podSelector, namespaceSelector or ipBlock. Add one.");
    if (peer.ipBlock && sizeOf(peer) > 1)
      complain(["ipBlock"], "cannot stand beside a selector. Make it an item of its own.");
  },
};
