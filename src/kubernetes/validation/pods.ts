import { asObject, asObjects, asText, type JsonObject } from "../../model/json.ts";
import { quantityOf } from "../quantity.ts";
import { type Check, type Complain, under } from "./faults.ts";
import { checkRequirement } from "./metadata.ts";
import {
  checkForm,
  checkKeys,
  checkLabels,
  checkOneOf,
  checkPort,
  checkPresent,
  checkRange,
  checkUnique,
  DATA_KEY,
  DNS_LABEL,
  DNS_NAME,
  eachIn,
  type Form,
  LABEL_VALUE,
  PORT_NAME,
  QUALIFIED_NAME,
} from "./rules.ts";

const CONTAINER_LISTS = ["containers", "initContainers"];
const PROBES = ["livenessProbe", "readinessProbe", "startupProbe"];

const RESOURCE_NAME: Form = {
  fits: (name) =>
    name.includes("/") ? QUALIFIED_NAME.fits(name) : /^(cpu|memory|ephemeral-storage|hugepages-.+)$/.test(name),
  remedy: "cpu, memory, ephemeral-storage, hugepages-SIZE, or a name with a domain",
};
const VARIABLE_NAME: Form = { fits: (name) => /^[ -<>-~]+$/.test(name), remedy: "printable ASCII without =" };
const RELATIVE_PATH: Form = {
  fits: (path) => !/^\/|(^|\/)\.\.(\/|$)/.test(path),
  remedy: "a relative path without ..",
};
const OWN_FIELD: Form = {
  fits: (path) =>
    /^(metadata\.(name|namespace|uid|(labels|annotations)\['.+'\])|spec\.(nodeName|host|serviceAccountName)|status\.(host|pod)IPs?)$/.test(
      path,
    ),
  remedy: "a field that a container can be told, such as metadata.name or status.podIP",
};

const resources: Check = (value, complain) => {
  const [requests, limits] = [asObject(value.requests), asObject(value.limits)];
  for (const bound of ["requests", "limits"]) checkKeys(value[bound], RESOURCE_NAME, [bound], complain);
  for (const [name, request] of Object.entries(requests)) {
    const [asked = 0n, most] = [quantityOf(request)?.nanos, quantityOf(limits[name])?.nanos];
    const isExclusive = /^hugepages-|\//.test(name) && !name.includes("kubernetes.io/");
    if (most !== undefined && asked > most)
      complain(["requests", name], `is more than the limit of ${asText(limits[name])}. Lower it, or raise the limit.`);
    else if (isExclusive && asked !== most)
      complain(["requests", name], "needs a limit of the same amount. Give it one.");
  }
};

const container: Check = (value, complain) => {
  checkPresent(value, ["image"], complain);
  checkForm(value.name, DNS_LABEL, ["name"], complain);
  checkUnique(value, ["ports"], "name", complain);
  checkUnique(value, ["volumeMounts"], "mountPath", complain);
  for (const probe of ["livenessProbe", "startupProbe"])
    if (Number(asObject(value[probe]).successThreshold) > 1)
      complain([probe, "successThreshold"], "must be 1 here. Remove it.");
};

const podSpec: Check = (spec, complain) => {
  checkUnique(spec, CONTAINER_LISTS, "name", complain);
  checkUnique(spec, ["volumes"], "name", complain);
  checkLabels(spec.nodeSelector, ["nodeSelector"], complain);
  for (const key of ["serviceAccountName", "nodeName", "priorityClassName", "runtimeClassName"])
    checkForm(spec[key], DNS_NAME, [key], complain);
  for (const key of ["hostname", "subdomain"]) checkForm(spec[key], DNS_LABEL, [key], complain);
  if (spec.dnsPolicy === "None") checkPresent(spec, ["dnsConfig"], complain);
  if (spec.ephemeralContainers) complain(["ephemeralContainers"], "can only be added to a running Pod. Remove them.");
  eachIn(spec, "initContainers", complain, (each, complainOfIt) => {
    for (const key of each.restartPolicy === "Always" ? [] : [...PROBES, "lifecycle"])
      if (each[key]) complainOfIt([key], "is only for an init container with restartPolicy: Always. Remove it.");
  });
};

/** `claims` are the volumes that a controller adds. */
export function checkMounts(spec: JsonObject, complain: Complain, claims: unknown[] = []): void {
  const volumes = [...asObjects(spec.volumes).map(({ name }) => name), ...claims];
  for (const list of CONTAINER_LISTS) {
    eachIn(spec, list, complain, (each, complainOfContainer) =>
      eachIn(each, "volumeMounts", complainOfContainer, ({ name }, complainOfMount) => {
        if (name && !volumes.includes(name))
          complainOfMount(["name"], `is ${JSON.stringify(name)}, and no volume has that name. Add the volume.`);
      }),
    );
  }
}

const pod: Check = (value, complainOfPod) => {
  const [spec, complain] = [asObject(value.spec), under(complainOfPod, "spec")];
  checkMounts(spec, complain);
  eachIn(spec, "containers", complain, (each, complainOfContainer) => {
    if (asText(each.image) !== asText(each.image)?.trim())
      complainOfContainer(["image"], "has spaces around it. Remove them.");
    eachIn(each, "ports", complainOfContainer, ({ hostPort, containerPort }, complainOfPort) => {
      if (spec.hostNetwork && containerPort && hostPort !== containerPort)
        complainOfPort(["hostPort"], "must be the containerPort on the host's network. Remove it.");
    });
  });
};

const toleration: Check = ({ key, operator, value, effect, tolerationSeconds }, complain) => {
  checkForm(key, QUALIFIED_NAME, ["key"], complain);
  checkForm(value, LABEL_VALUE, ["value"], complain);
  if (!key && operator !== "Exists")
    complain(["operator"], "must be Exists when there is no key. Change it, or add a key.");
  if (value && operator === "Exists") complain(["value"], "cannot stand beside the operator Exists. Remove it.");
  if (tolerationSeconds !== undefined && effect !== "NoExecute")
    complain(["tolerationSeconds"], "needs the effect NoExecute. Set that, or remove it.");
};

const users: Check = (context, complain) => {
  for (const key of ["runAsUser", "runAsGroup", "fsGroup"]) checkRange(context, key, [0, 2 ** 31 - 1], complain);
  if (context.privileged && context.allowPrivilegeEscalation === false)
    complain(["allowPrivilegeEscalation"], "cannot be false in a privileged container. Change one of the two.");
};

const port: Check = (action, complain) => checkPort(action, "port", complain);

const keyed: Check = (selector, complain) => {
  checkPresent(selector, ["name"], complain);
  checkForm(selector.name, DNS_NAME, ["name"], complain);
  checkForm(selector.key, DATA_KEY, ["key"], complain);
};

const mode =
  (...required: string[]): Check =>
  (source, complain) => {
    checkPresent(source, required, complain);
    checkRange(source, "defaultMode", [0, 0o777], complain);
  };

export const POD_CHECKS: Record<string, Check> = {
  "core/v1.Pod": pod,
  "core/v1.PodSpec": podSpec,
  "core/v1.Container": container,
  "core/v1.ResourceRequirements": resources,
  "core/v1.Toleration": toleration,
  "core/v1.SecurityContext": users,
  "core/v1.PodSecurityContext": users,
  "core/v1.NodeSelectorRequirement": checkRequirement("Gt", "Lt"),
  "core/v1.ContainerPort": (value, complain) => {
    checkForm(value.name, PORT_NAME, ["name"], complain);
    for (const key of ["containerPort", "hostPort"]) if (value[key]) checkPort(value, key, complain);
  },
  "core/v1.EnvVar": (variable, complain) => {
    checkForm(variable.name, VARIABLE_NAME, ["name"], complain);
    checkOneOf(variable, ["value", "valueFrom"], complain, true);
  },
  "core/v1.EnvVarSource": (source, complain) => {
    checkOneOf(source, ["fieldRef", "resourceFieldRef", "configMapKeyRef", "secretKeyRef", "fileKeyRef"], complain);
    checkForm(asObject(source.fieldRef).fieldPath, OWN_FIELD, ["fieldRef", "fieldPath"], complain);
  },
  "core/v1.EnvFromSource": (source, complain) => checkOneOf(source, ["configMapRef", "secretRef"], complain),
  "core/v1.ConfigMapEnvSource": keyed,
  "core/v1.SecretEnvSource": keyed,
  "core/v1.ConfigMapKeySelector": keyed,
  "core/v1.SecretKeySelector": keyed,
  "core/v1.Probe": (probe, complain) => {
    checkOneOf(probe, ["exec", "httpGet", "tcpSocket", "grpc"], complain);
    for (const key of ["initialDelaySeconds", "timeoutSeconds", "periodSeconds", "failureThreshold"])
      checkRange(probe, key, [0], complain);
  },
  "core/v1.LifecycleHandler": (handler, complain) =>
    checkOneOf(handler, ["exec", "httpGet", "tcpSocket", "sleep"], complain),
  "core/v1.ExecAction": (action, complain) => checkPresent(action, ["command"], complain),
  "core/v1.HTTPGetAction": port,
  "core/v1.TCPSocketAction": port,
  "core/v1.VolumeMount": ({ subPath }, complain) => checkForm(subPath, RELATIVE_PATH, ["subPath"], complain),
  "core/v1.KeyToPath": ({ path }, complain) => checkForm(path, RELATIVE_PATH, ["path"], complain),
  "core/v1.Volume": ({ name, ...sources }, complain) => {
    checkForm(name, DNS_LABEL, ["name"], complain);
    checkOneOf(sources, Object.keys(sources), complain, true);
  },
  "core/v1.SecretVolumeSource": mode("secretName"),
  "core/v1.ConfigMapVolumeSource": mode("name"),
  "core/v1.ProjectedVolumeSource": mode(),
  "core/v1.WeightedPodAffinityTerm": (term, complain) =>
    void (term.weight && checkRange(term, "weight", [1, 100], complain)),
};
