import { kustomization, web } from "../../__tests__/support/gitops.js";
import fs from "node:fs";
import path from "node:path";
import { parse } from "yaml";
import { yamlOf } from "../../__tests__/support/manifests.js";
import { projectFile } from "../../__tests__/support/process.js";

const FIVE = {
  library: ["allowedrepos", "containerlimits", "requiredlabels", "requiredprobes", "privileged-containers"],
  rules: ["allowed-registries", "resource-limits", "required-labels", "non-root", "no-privileged-containers"],
};

/** Every template with the constraint of its first test, from a gatekeeper-library checkout or else from rules/. */
export function policySets(checkout) {
  const root = checkout ? path.join(checkout, "library") : projectFile("rules");
  const folders = fs
    .readdirSync(root, { recursive: true })
    .filter((file) => path.basename(file) === "suite.yaml")
    .sort()
    .map(path.dirname);
  const filesOf = (folder) => {
    const read = (file) => fs.readFileSync(path.join(root, folder, file), "utf8");
    const [{ template, constraint }] = parse(read("suite.yaml")).tests;
    return [template, constraint].map((file, index) => [`policy/${path.basename(folder)}-${index}.yaml`, read(file)]);
  };
  const five = folders.filter((folder) => FIVE[checkout ? "library" : "rules"].includes(path.basename(folder)));
  return { five: Object.fromEntries(five.flatMap(filesOf)), all: Object.fromEntries(folders.flatMap(filesOf)) };
}

/** Pods of two containers. Names, images and sizes differ, so that no finding serves for a second Pod. */
export function pods(count, { faulty, checkout }) {
  const container = (name, index) => ({
    name: `${name}-${index}`,
    image: `${checkout ? "openpolicyagent" : "registry.example.com"}/${name}:1.${index}@sha256:${index.toString(16).padStart(64, "0")}`,
    resources: {
      limits: { cpu: "100m", memory: `${64 + (index % 64)}Mi`, "ephemeral-storage": "100Mi" },
      requests: { cpu: "100m", memory: "64Mi" },
    },
    securityContext: { allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, runAsUser: 1000 + index },
    readinessProbe: { tcpSocket: { port: 8080 } },
    livenessProbe: { tcpSocket: { port: 8080 } },
  });
  const spoiled = ({ livenessProbe, resources, ...rest }, index) => ({
    ...rest,
    ...(checkout
      ? { resources: { ...resources, limits: { ...resources.limits, memory: `${2000 + index}Mi` } } }
      : { resources: { requests: resources.requests } }),
    image: `docker.io/library/nginx-${index}:latest`,
    securityContext: {
      privileged: true,
      allowPrivilegeEscalation: false,
      readOnlyRootFilesystem: false,
      runAsUser: checkout ? 1000 : 0,
    },
  });
  const pod = (index) => {
    const containers = [container("app", index), container("side", index)];
    const spec = {
      automountServiceAccountToken: false,
      securityContext: { seccompProfile: { type: "RuntimeDefault" } },
      containers: faulty ? [containers[0], spoiled(containers[1], index)] : containers,
    };
    if (faulty && !checkout) Object.assign(spec, { hostPID: true, hostIPC: true });
    return {
      apiVersion: "v1",
      kind: "Pod",
      metadata: { name: `web-${index}`, namespace: "default", labels: { app: `web-${index}` } },
      spec,
    };
  };
  return Object.fromEntries(
    Array.from({ length: count }, (_none, index) => [
      `apps/${Math.floor(index / 100)}/web-${index}.yaml`,
      yamlOf(pod(index)),
    ]),
  );
}

/** Flux Kustomizations, each with a folder of its own that it patches. */
export const deliveries = (count, version = 1) =>
  Object.fromEntries(
    Array.from({ length: count }, (_none, index) => [
      [
        `clusters/prod/app-${index}.yaml`,
        kustomization(
          `app-${index}`,
          `./apps/${index}`,
          `targetNamespace: team-${index}\ncommonMetadata: {labels: {owner: us}}\nnamePrefix: prod-`,
        ),
      ],
      [`apps/${index}/kustomization.yaml`, "resources: [web.yaml]\n"],
      [`apps/${index}/web.yaml`, web(`registry.example.com/web:${version}`)],
    ]).flat(),
  );
