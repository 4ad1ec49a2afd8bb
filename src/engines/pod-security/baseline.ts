import { childrenOf, type FieldChange } from "../../model/field-path.ts";
import type { Json } from "../../model/json.ts";
import { type Breach, type Pod, type Spot, textOf } from "./pod.ts";
import { containersOf, counted, named, quoted, settersOf, uses, valuesOf } from "./wording.ts";

/** `minor` is the version of the standard. A breach with no spots is none. */
export type Control = (pod: Pod, minor: number) => Breach | undefined;

/** Without a value, the changes remove the fields. */
export const setTo = (spots: Spot[], value?: Json): FieldChange[] => spots.map(({ path }) => ({ path, value }));

const CAPABILITIES =
  "AUDIT_WRITE CHOWN DAC_OVERRIDE FOWNER FSETID KILL MKNOD NET_BIND_SERVICE SETFCAP SETGID SETPCAP SETUID SYS_CHROOT".split(
    " ",
  );

const ipv4 = (names: string) => names.split(" ").map((name) => `net.ipv4.${name}`);
/** By the version that first allows them. */
const SYSCTLS: [number, string[]][] = [
  [
    0,
    [
      "kernel.shm_rmid_forced",
      ...ipv4("ip_local_port_range tcp_syncookies ping_group_range ip_unprivileged_port_start"),
    ],
  ],
  [27, ipv4("ip_local_reserved_ports")],
  [29, ipv4("tcp_keepalive_time tcp_fin_timeout tcp_keepalive_intvl tcp_keepalive_probes")],
  [32, ipv4("tcp_rmem tcp_wmem")],
];

const HANDLERS = [
  ["livenessProbe"],
  ["readinessProbe"],
  ["startupProbe"],
  ["lifecycle", "postStart"],
  ["lifecycle", "preStop"],
];

const annotationsOf = (pod: Pod) =>
  childrenOf(pod.at(["metadata", "annotations"]).value).map(([key]) => pod.at(["metadata", "annotations", key]));
const assignment = (spot: Spot) => `${String(spot.path.at(-1))}=${JSON.stringify(textOf(spot))}`;

const unconfined = (pod: Pod, profile: string) =>
  pod
    .inContexts(profile)
    .flatMap((spot) => (spot.value ? pod.below(spot, "type") : []))
    .filter(({ value }) => value !== "RuntimeDefault" && value !== "Localhost");

export const addedBeyond = (pod: Pod, allowed: string[]): Spot[] =>
  pod
    .itemsOf(pod.inContainers("securityContext", "capabilities", "add"))
    .filter((spot) => !allowed.includes(textOf(spot)));

export const ofAdded = (spots: Spot[]): string =>
  `${settersOf(spots)} must not include ${quoted(valuesOf(spots))} in securityContext.capabilities.add`;

export function procMount(pod: Pod): Breach {
  const spots = pod
    .inContainers("securityContext", "procMount")
    .filter(({ value }) => (value ?? "Default") !== "Default");
  const detail = `${settersOf(spots)} must not set securityContext.procMount to ${quoted(valuesOf(spots))}`;
  return { reason: "procMount", detail, spots, remedy: setTo(spots, "Default") };
}

export function seccompType(pod: Pod): Breach {
  const spots = unconfined(pod, "seccompProfile");
  const detail = `${settersOf(spots)} must not set securityContext.seccompProfile.type to ${quoted(valuesOf(spots))}`;
  return { reason: "seccompProfile", detail, spots, remedy: setTo(spots, "RuntimeDefault") };
}

/** In the order in which the API server lists them. */
export const BASELINE: Record<string, Control> = {
  appArmor(pod) {
    const types = unconfined(pod, "appArmorProfile");
    const annotations = annotationsOf(pod).filter(
      (spot) =>
        String(spot.path.at(-1)).startsWith("container.apparmor.security.beta.kubernetes.io/") &&
        !/^$|^runtime\/default$|^localhost\//.test(textOf(spot)),
    );
    const values = [...valuesOf(types), ...annotations.map(assignment).sort()];
    const setters = [settersOf(types), annotations.length > 0 && counted("annotation", annotations)].filter(Boolean);
    return {
      reason: counted("forbidden AppArmor profile", values),
      detail: `${setters.join(" and ")} must not set AppArmor profile type to ${quoted(values)}`,
      spots: [...types, ...annotations],
      remedy: [...setTo(types, "RuntimeDefault"), ...setTo(annotations, "runtime/default")],
    };
  },
  capabilities(pod) {
    const spots = addedBeyond(pod, CAPABILITIES);
    return { reason: "non-default capabilities", detail: ofAdded(spots), spots, remedy: setTo(spots) };
  },
  hostNamespaces(pod) {
    const spots = ["hostNetwork", "hostPID", "hostIPC"]
      .map((key) => pod.at(["spec", key]))
      .filter(({ value }) => value);
    const detail = spots.map(({ path }) => `${String(path.at(-1))}=true`).join(", ");
    return { reason: "host namespaces", detail, spots, remedy: setTo(spots, false) };
  },
  volumes(pod) {
    const volumes = pod.itemsOf([pod.at(["spec", "volumes"])]).filter((each) => pod.below(each, "hostPath").value);
    const detail = named(
      "volume",
      volumes.map((each) => textOf(pod.below(each, "name"))),
    );
    return { reason: "hostPath volumes", detail, spots: volumes.map((each) => pod.below(each, "hostPath")) };
  },
  hostPorts(pod) {
    const spots = pod
      .itemsOf(pod.inContainers("ports"))
      .map((port) => pod.below(port, "hostPort"))
      .filter(({ value }) => value);
    const ports = valuesOf(spots);
    const detail = `${settersOf(spots)} ${uses(containersOf(spots))} ${counted("hostPort", ports)} ${ports.join(", ")}`;
    return { reason: "hostPort", detail, spots, remedy: setTo(spots) };
  },
  hostProbes(pod, minor) {
    const spots = HANDLERS.flatMap((handler) =>
      ["httpGet", "tcpSocket"].flatMap((way) => pod.inContainers(...handler, way, "host")),
    ).filter(({ value }) => value && minor >= 34);
    const [reason, names] = ["probe or lifecycle host", containersOf(spots).sort()];
    return { reason, detail: `${named("container", names)} ${uses(names)} ${named(reason, valuesOf(spots))}`, spots };
  },
  privileged(pod) {
    const spots = pod.inContainers("securityContext", "privileged").filter(({ value }) => value);
    const detail = `${settersOf(spots)} must not set securityContext.privileged=true`;
    return { reason: "privileged", detail, spots, remedy: setTo(spots, false) };
  },
  procMount: (pod, minor) => (minor >= 35 && pod.hasOwnUsers ? undefined : procMount(pod)),
  seLinux(pod, minor) {
    const allowed = [
      "container_t",
      "container_init_t",
      "container_kvm_t",
      ...(minor >= 31 ? ["container_engine_t"] : []),
    ];
    const spots = pod
      .inContexts("seLinuxOptions")
      .flatMap((options) => ["type", "user", "role"].map((key) => pod.below(options, key)))
      .filter((spot) => spot.value && !(spot.path.at(-1) === "type" && allowed.includes(textOf(spot))));
    const setting = (key: string) => spots.filter(({ path }) => path.at(-1) === key);
    const faults = [
      ...(setting("type").length > 0 ? [named("type", valuesOf(setting("type")))] : []),
      ...["user", "role"].filter((key) => setting(key).length > 0).map((key) => `${key} may not be set`),
    ];
    const detail = `${settersOf(spots)} set forbidden securityContext.seLinuxOptions: ${faults.join("; ")}`;
    return { reason: "seLinuxOptions", detail, spots };
  },
  seccomp(pod, minor) {
    if (minor >= 19) return seccompType(pod);
    const keys = [
      "seccomp.security.alpha.kubernetes.io/pod",
      ...containersOf(pod.inContainers()).map((name) => `container.seccomp.security.alpha.kubernetes.io/${name}`),
    ];
    const spots = annotationsOf(pod).filter(
      (spot) =>
        keys.includes(String(spot.path.at(-1))) && !/^(runtime|docker)\/default$|^localhost\//.test(textOf(spot)),
    );
    const detail = `forbidden ${counted("annotation", spots)} ${spots.map(assignment).sort().join(", ")}`;
    return { reason: "seccompProfile", detail, spots, remedy: setTo(spots, "runtime/default") };
  },
  sysctls(pod, minor) {
    const allowed = SYSCTLS.flatMap(([since, names]) => (minor >= since ? names : []));
    const spots = pod
      .itemsOf([pod.at(["spec", "securityContext", "sysctls"])])
      .map((each) => pod.below(each, "name"))
      .filter((spot) => !allowed.includes(textOf(spot)));
    const remedy = spots.map(({ path }) => ({ path: path.slice(0, -1) }));
    return { reason: "forbidden sysctls", detail: spots.map(textOf).join(", "), spots, remedy };
  },
  hostProcess(pod) {
    const spots = pod.inContexts("windowsOptions", "hostProcess").filter(({ value }) => value);
    const detail = `${settersOf(spots)} must not set securityContext.windowsOptions.hostProcess=true`;
    return { reason: "hostProcess", detail, spots, remedy: setTo(spots, false) };
  },
};
