import { asList, asObjects, asText, asTexts, type JsonObject, sizeOf } from "../model/json.ts";
import { numberFrom } from "./stand-ins.ts";

const [FIRST_NODE_PORT, NODE_PORTS] = [30_000, 2768];

export const hasNodePorts = ({ type }: JsonObject): boolean => type === "NodePort" || type === "LoadBalancer";

export const isExternallyAccessible = (spec: JsonObject): boolean =>
  hasNodePorts(spec) || (spec.type === "ClusterIP" && sizeOf(spec.externalIPs) > 0);

const hasHealthCheckPort = (spec: JsonObject) => spec.type === "LoadBalancer" && spec.externalTrafficPolicy === "Local";

/** Gives a Service its addresses and node ports, as a cluster with one IP family does. */
export function allocate(spec: JsonObject, uid: string): void {
  if (spec.type === "ExternalName") return;
  const hasNoEndpoints = spec.clusterIP === "None" && !spec.selector;
  spec.ipFamilyPolicy ??= hasNoEndpoints ? "RequireDualStack" : "SingleStack";
  const [family = asText(spec.clusterIP)?.includes(":") ? "IPv6" : "IPv4"] = asTexts(spec.ipFamilies);
  const hasBoth = hasNoEndpoints && spec.ipFamilyPolicy !== "SingleStack";
  if (sizeOf(spec.ipFamilies) < 2) spec.ipFamilies = hasBoth ? [family, family === "IPv4" ? "IPv6" : "IPv4"] : [family];
  const host = numberFrom(uid, 250 * 250);
  spec.clusterIP ??=
    asList(spec.clusterIPs)[0] ??
    (family === "IPv6" ? `fd00::${host.toString(16)}` : `10.96.${1 + Math.floor(host / 250)}.${1 + (host % 250)}`);
  spec.clusterIPs ??= [spec.clusterIP];

  const nodePortFor = (port: unknown) =>
    FIRST_NODE_PORT + ((numberFrom(uid, NODE_PORTS) + (Number(port) || 0)) % NODE_PORTS);
  const ports = hasNodePorts(spec) && spec.allocateLoadBalancerNodePorts !== false ? asObjects(spec.ports) : [];
  for (const each of ports)
    each.nodePort ??=
      ports.find(({ port, nodePort }) => port === each.port && nodePort)?.nodePort ?? nodePortFor(each.port);
  if (hasHealthCheckPort(spec)) spec.healthCheckNodePort ??= nodePortFor(0);
}

/** When its type changes, a Service loses what the old type had been given. */
export function release(spec: JsonObject): void {
  const drop = (...keys: string[]) => keys.forEach((key) => delete spec[key]);
  if (spec.type === "ExternalName")
    drop("clusterIP", "clusterIPs", "ipFamilies", "ipFamilyPolicy", "internalTrafficPolicy");
  if (spec.type !== "LoadBalancer") drop("allocateLoadBalancerNodePorts", "loadBalancerClass");
  if (!hasHealthCheckPort(spec)) drop("healthCheckNodePort");
  if (!isExternallyAccessible(spec)) drop("externalTrafficPolicy");
  if (!hasNodePorts(spec)) for (const port of asObjects(spec.ports)) delete port.nodePort;
}
