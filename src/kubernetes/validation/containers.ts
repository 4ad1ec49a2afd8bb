import { asObject, asObjects, asText, type JsonObject } from "../../model/json.ts";
import { quantityOf } from "../quantity.ts";
import { type Check, type Complain, under } from "./faults.ts";
import { checkHugePages, resourceNamesOf } from "./resources.ts";
import {
  among,
  checkAbsent,
  checkForm,
  checkForms,
  checkLength,
  checkOneOf,
  checkPort,
  checkPresent,
  checkRange,
  checkUnique,
  DATA_KEY,
  DIRECT_PATH,
  DNS_LABEL,
  DNS_NAME,
  eachIn,
  matching,
  PORT_NAME,
  RELATIVE_PATH,
  withRequired,
} from "./rules.ts";

const VARIABLE_NAME = matching(/^[ -<>-~]+$/, "printable ASCII without =");
const OWN_FIELD = matching(
  /^(metadata\.(name|namespace|uid|(labels|annotations)\['.+'\])|spec\.(nodeName|host|serviceAccountName)|status\.(host|pod)IPs?)$/,
  "a field that a container can be told, such as metadata.name or status.podIP",
);
const OWN_RESOURCE = matching(
  /^(limits|requests)\.(cpu$|memory$|ephemeral-storage$|hugepages-)/,
  "limits. or requests. followed by cpu, memory, ephemeral-storage or hugepages-SIZE",
);
const CPU_DIVISOR = among("1m", "1");
const BYTES_DIVISOR = matching(/^1([kMGTPE]|[KMGTPE]i)?$/, "1, or one of a unit, such as 1k or 1Mi");
const RESTART_POLICY = { restartPolicy: among("Always", "OnFailure", "Never") };
const RECURSION = { recursiveReadOnly: among("Disabled", "IfPossible", "Enabled") };

/** Calls `check` on each container and each init container. */
export function eachContainer(spec: JsonObject, complain: Complain, check: Check): void {
  for (const list of ["containers", "initContainers"]) eachIn(spec, list, complain, check);
}

function checkDevices(container: JsonObject, complain: Complain): void {
  const mounts = asObjects(container.volumeMounts);
  for (const key of ["name", "devicePath"]) checkUnique(container, ["volumeDevices"], key, complain);
  eachIn(container, "volumeDevices", complain, ({ name, devicePath }, complainOfIt) => {
    checkForm(devicePath, DIRECT_PATH, ["devicePath"], complainOfIt);
    if (name && devicePath && mounts.some((mount) => mount.name === name || mount.mountPath === devicePath))
      complainOfIt([], "has the name or the path of one of the volumeMounts. Keep one of the two.");
  });
}

const container: Check = (value, complain) => {
  checkPresent(value, ["image"], complain);
  checkForm(value.name, DNS_LABEL, ["name"], complain);
  checkUnique(value, ["ports"], "name", complain);
  checkUnique(value, ["volumeMounts"], "mountPath", complain);
  checkUnique(value, ["resizePolicy"], "resourceName", complain);
  checkForms(value, RESTART_POLICY, complain);
  checkLength(value, "restartPolicyRules", 20, complain);
  if (value.restartPolicyRules && value.restartPolicy === undefined) checkPresent(value, ["restartPolicy"], complain);
  if (value.volumeDevices) checkDevices(value, complain);
  checkHugePages(resourceNamesOf(value), under(complain, "resources"));
  for (const probe of ["livenessProbe", "startupProbe"]) {
    if (Number(asObject(value[probe]).successThreshold) > 1)
      complain([probe, "successThreshold"], "must be 1 here. Remove it.");
    checkRange(asObject(value[probe]), "terminationGracePeriodSeconds", [1], under(complain, probe));
  }
  checkAbsent(
    asObject(value.readinessProbe),
    ["terminationGracePeriodSeconds"],
    "is only for a probe that ends the container",
    under(complain, "readinessProbe"),
  );
  eachIn(value, "volumeMounts", complain, ({ mountPropagation }, complainOfIt) => {
    if (mountPropagation === "Bidirectional" && !asObject(value.securityContext).privileged)
      complainOfIt(["mountPropagation"], "can be Bidirectional only in a privileged container. Change one of the two.");
  });
};

const mount: Check = (value, complain) => {
  checkOneOf(value, ["subPath", "subPathExpr"], complain, true);
  checkForms(value, { subPath: RELATIVE_PATH, subPathExpr: RELATIVE_PATH, ...RECURSION }, complain);
  if (value.recursiveReadOnly !== "Enabled" && value.recursiveReadOnly !== "IfPossible") return;
  if (!value.readOnly) complain(["recursiveReadOnly"], "needs readOnly: true. Set that, or remove it.");
  if ((value.mountPropagation ?? "None") !== "None")
    complain(["recursiveReadOnly"], "cannot stand beside mountPropagation. Keep one of them.");
};

const resourceField: Check = ({ resource, divisor }, complain) => {
  checkForm(resource, OWN_RESOURCE, ["resource"], complain);
  if (quantityOf(divisor)?.nanos)
    checkForm(divisor, asText(resource)?.endsWith(".cpu") ? CPU_DIVISOR : BYTES_DIVISOR, ["divisor"], complain);
};

const port: Check = (action, complain) => void (action.port && checkPort(action, "port", complain));

const keyed: Check = (selector, complain) => {
  checkPresent(selector, ["name"], complain);
  checkForm(selector.name, DNS_NAME, ["name"], complain);
  checkForm(selector.key, DATA_KEY, ["key"], complain);
};

/** Kubernetes checks this name as if it were a prefix, which may end with a dash. */
const wholeSource: Check = (source, complain) => {
  if (!asText(source.name)?.endsWith("-")) keyed(source, complain);
};

export const CONTAINER_CHECKS: Record<string, Check> = {
  "core/v1.Container": container,
  "core/v1.VolumeMount": mount,
  "core/v1.ContainerPort": (value, complain) => {
    checkForm(value.name, PORT_NAME, ["name"], complain);
    for (const key of ["containerPort", "hostPort"]) if (value[key]) checkPort(value, key, complain);
  },
  "core/v1.ContainerResizePolicy": withRequired({
    resourceName: among("cpu", "memory"),
    restartPolicy: among("NotRequired", "RestartContainer"),
  }),
  "core/v1.ContainerRestartRule": (rule, complain) => {
    checkForm(rule.action, among("Restart", "RestartAllContainers"), ["action"], complain);
    checkPresent(rule, ["exitCodes"], complain);
  },
  "core/v1.ContainerRestartRuleOnExitCodes": withRequired({ operator: among("In", "NotIn") }),
  "core/v1.EnvVar": (variable, complain) => {
    checkForm(variable.name, VARIABLE_NAME, ["name"], complain);
    checkOneOf(variable, ["value", "valueFrom"], complain, true);
  },
  "core/v1.EnvVarSource": (source, complain) => {
    checkOneOf(source, ["fieldRef", "resourceFieldRef", "configMapKeyRef", "secretKeyRef", "fileKeyRef"], complain);
    checkForm(asObject(source.fieldRef).fieldPath, OWN_FIELD, ["fieldRef", "fieldPath"], complain);
  },
  "core/v1.EnvFromSource": (source, complain) => {
    checkOneOf(source, ["configMapRef", "secretRef"], complain);
    checkForm(source.prefix, VARIABLE_NAME, ["prefix"], complain);
  },
  "core/v1.ObjectFieldSelector": withRequired({ apiVersion: among("v1") }),
  "core/v1.ResourceFieldSelector": resourceField,
  "core/v1.FileKeySelector": withRequired({ key: VARIABLE_NAME, path: DIRECT_PATH }),
  "core/v1.ConfigMapEnvSource": wholeSource,
  "core/v1.SecretEnvSource": wholeSource,
  "core/v1.ConfigMapKeySelector": keyed,
  "core/v1.SecretKeySelector": keyed,
  "core/v1.Probe": (probe, complain) => {
    checkOneOf(probe, ["exec", "httpGet", "tcpSocket", "grpc"], complain);
    for (const key of [
      "initialDelaySeconds",
      "timeoutSeconds",
      "periodSeconds",
      "successThreshold",
      "failureThreshold",
    ])
      checkRange(probe, key, [0], complain);
  },
  "core/v1.LifecycleHandler": (handler, complain) =>
    checkOneOf(handler, ["exec", "httpGet", "tcpSocket", "sleep"], complain),
  "core/v1.ExecAction": (action, complain) => checkPresent(action, ["command"], complain),
  "core/v1.SleepAction": (action, complain) => checkRange(action, "seconds", [0], complain),
  "core/v1.HTTPGetAction": port,
  "core/v1.TCPSocketAction": port,
  "core/v1.GRPCAction": port,
  "core/v1.HTTPHeader": withRequired({ name: matching(/^[-a-z\d]+$/i, "letters, digits and -") }),
};
