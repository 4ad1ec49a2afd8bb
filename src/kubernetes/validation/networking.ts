import { asObject, asObjects, asText, asTexts, sizeOf } from "../../model/json.ts";
import { complaints } from "../../model/schema-faults.ts";
import { isExternallyAccessible } from "../service.ts";
import { type Check, under } from "./faults.ts";
import {
  ADDRESS,
  checkForm,
  checkLabels,
  checkOneOf,
  checkPort,
  checkPresent,
  checkUnique,
  CIDR,
  DNS_LABEL,
  DNS_NAME,
  eachIn,
  type Form,
  PORT_NAME,
} from "./rules.ts";

const HOST: Form = {
  fits: (host) => DNS_NAME.fits(host.replace(/^\*\./, "")) && !ADDRESS.fits(host),
  remedy: "a DNS name in lower case, which may start with *.",
};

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
  for (const key of type === "LoadBalancer"
    ? []
    : ["loadBalancerSourceRanges", "loadBalancerClass", "allocateLoadBalancerNodePorts"])
    if (spec[key] !== undefined) complain([key], "is only for the type LoadBalancer. Remove it.");
  for (const [key, form] of [
    ["externalIPs", ADDRESS],
    ["loadBalancerSourceRanges", CIDR],
  ] as const)
    asTexts(spec[key]).forEach((each, index) => checkForm(each.trim(), form, [key, index], complain));
  const ports = asObjects(spec.ports);
  eachIn(spec, "ports", complain, (each, complainOfPort) => {
    if (ports.length > 1 && each === ports.find(({ name }) => !name))
      complainOfPort(["name"], "is missing. Of several ports, give each a name.");
    checkForm(each.name, DNS_LABEL, ["name"], complainOfPort);
    if (each.port) checkPort(each, "port", complainOfPort);
    if (each.targetPort !== each.port) checkPort(each, "targetPort", complainOfPort);
    if (each.nodePort && type === "ClusterIP")
      complainOfPort(["nodePort"], "needs the type NodePort or LoadBalancer. Set that, or remove it.");
    if (ports.find(({ port, protocol }) => port === each.port && protocol === each.protocol) !== each)
      complainOfPort(["port"], "is there twice. Keep one.");
  });
};

export const NETWORKING_CHECKS: Record<string, Check> = {
  "core/v1.Service": service,
  "core/v1.EndpointAddress": ({ ip }, complain) => checkForm(ip, ADDRESS, ["ip"], complain),
  "networking/v1.IngressSpec": (spec, complain) => {
    if (!spec.rules && !spec.defaultBackend) complain(["rules"], complaints.missing());
    checkForm(spec.ingressClassName, DNS_NAME, ["ingressClassName"], complain);
  },
  "networking/v1.IngressRule": ({ host }, complain) => checkForm(host, HOST, ["host"], complain),
  "networking/v1.IngressTLS": ({ hosts, secretName }, complain) => {
    asTexts(hosts).forEach((host, index) => checkForm(host.replace(/^\*\./, ""), DNS_NAME, ["hosts", index], complain));
    checkForm(secretName, DNS_NAME, ["secretName"], complain);
  },
  "networking/v1.HTTPIngressPath": ({ path, pathType }, complain) => {
    if ((path ?? (pathType === "Exact" || pathType === "Prefix")) && !asText(path)?.startsWith("/"))
      complain(["path"], "must start with /. Write it so.");
  },
  "networking/v1.IngressBackend": (backend, complain) => checkOneOf(backend, ["service", "resource"], complain),
  "networking/v1.IngressServiceBackend": ({ name }, complain) => checkForm(name, DNS_LABEL, ["name"], complain),
  "networking/v1.ServiceBackendPort": (port, complain) => {
    checkOneOf(port, ["name", "number"], complain);
    checkForm(port.name, PORT_NAME, ["name"], complain);
    checkPort(port, "number", complain);
  },
  "networking/v1.NetworkPolicyPort": (value, complain) => checkPort(value, "port", complain),
  "networking/v1.IPBlock": ({ cidr }, complain) => checkForm(cidr, CIDR, ["cidr"], complain),
  "networking/v1.NetworkPolicyPeer": (peer, complain) => {
    if (sizeOf(peer) === 0) complain([], "needs podSelector, namespaceSelector or ipBlock. Add one.");
    if (peer.ipBlock && sizeOf(peer) > 1)
      complain(["ipBlock"], "cannot stand beside a selector. Make it an item of its own.");
  },
};
