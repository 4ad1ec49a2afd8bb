import fs from "node:fs";
import path from "node:path";
import { parse } from "yaml";
import { kustomization, web } from "../../__tests__/support/gitops.js";
import { deployment, object, pod, yamlOf } from "../../__tests__/support/manifests.js";
import { projectFile } from "../../__tests__/support/process.js";

const FIVE = {
  library: ["allowedrepos", "containerlimits", "requiredlabels", "requiredprobes", "privileged-containers"],
  rules: ["allowed-registries", "resource-limits", "required-labels", "non-root", "no-privileged-containers"],
};

const FOUR = ["no-privileged-containers", "non-root", "pinned-image-tags", "resource-limits"];

/** Each template under `root` with the constraint of its first test, or only those in the folders that are named. */
function policiesUnder(root, names) {
  const folders = fs
    .readdirSync(root, { recursive: true })
    .filter((file) => path.basename(file) === "suite.yaml")
    .sort()
    .map(path.dirname)
    .filter((folder) => names?.includes(path.basename(folder)) ?? true);
  const filesOf = (folder) => {
    const read = (file) => fs.readFileSync(path.join(root, folder, file), "utf8");
    const [{ template, constraint }] = parse(read("suite.yaml")).tests;
    return [template, constraint].map((file, index) => [`policy/${path.basename(folder)}-${index}.yaml`, read(file)]);
  };
  return Object.fromEntries(folders.flatMap(filesOf));
}

/** Four of the ready rules, and five and all of a gatekeeper-library checkout or else of rules/. */
export function policySets(checkout) {
  const root = checkout ? path.join(checkout, "library") : projectFile("rules");
  return {
    four: policiesUnder(projectFile("rules"), FOUR),
    five: policiesUnder(root, FIVE[checkout ? "library" : "rules"]),
    all: policiesUnder(root),
  };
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

const NAMESPACE_FILES = (name) => ({
  "kustomization.yaml": `namespace: ${name}\nresources: [namespace.yaml, access.yaml]\ncomponents: [../../components/limits]\n`,
  "namespace.yaml": object("v1", "Namespace", name),
  "access.yaml": object("v1", "ServiceAccount", "deployer"),
});

const under = (folder, files) => Object.entries(files).map(([file, text]) => [`${folder}/${file}`, text]);

/** 700 kustomizations: 140 apps with a base and three overlays, and three overlays of a whole cluster with their parts. */
export function overlays() {
  const apps = Array.from({ length: 140 }, (_none, index) => `app-${index}`);
  const [clusters, teams] = [["dev", "stage", "prod"], apps.slice(0, 135)];
  const selector = { matchLabels: { app: "web" } };
  const versions = [
    {
      name: "v1",
      served: true,
      storage: true,
      schema: { openAPIV3Schema: { type: "object", "x-kubernetes-preserve-unknown-fields": true } },
    },
  ];
  const names = { kind: "Monitor", plural: "monitors" };
  const limits = [{ type: "Container", default: { memory: "256Mi" } }];
  return Object.fromEntries([
    ...apps.flatMap((app) => [
      ...under(`apps/${app}/base`, {
        "kustomization.yaml": "resources: [web.yaml, monitor.yaml]\n",
        "web.yaml": deployment(app),
        "monitor.yaml": object("example.com/v1", "Monitor", app, { spec: { selector } }),
      }),
      ...clusters.map((cluster) => [
        `apps/${app}/${cluster}/kustomization.yaml`,
        `namespace: ${app}\nresources: [../base]\nlabels: [{pairs: {stage: ${cluster}}}]\n`,
      ]),
    ]),
    ...teams.flatMap((team) => under(`cluster/namespaces/${team}`, NAMESPACE_FILES(team))),
    ...under("cluster/components/limits", {
      "kustomization.yaml": "apiVersion: kustomize.config.k8s.io/v1alpha1\nkind: Component\nresources: [limits.yaml]\n",
      "limits.yaml": object("v1", "LimitRange", "limits", { spec: { limits } }),
    }),
    ...under("cluster/crds", {
      "kustomization.yaml": "resources: [monitors.yaml]\n",
      "monitors.yaml": object("apiextensions.k8s.io/v1", "CustomResourceDefinition", "monitors.example.com", {
        spec: { group: "example.com", scope: "Namespaced", names, versions },
      }),
    }),
    ...clusters.map((cluster) => [
      `cluster/${cluster}/kustomization.yaml`,
      yamlOf({ resources: ["../crds", ...teams.map((team) => `../namespaces/${team}`)] }),
    ]),
  ]);
}

const chartOf = (name, files) =>
  under(`charts/${name}`, { "Chart.yaml": `apiVersion: v2\nname: ${name}\nversion: 1.0.0\n`, ...files });

/** Shaped as `helm create` makes them: the image comes through a helper, and the rest straight from the values. */
export const charts = (count) =>
  Object.fromEntries(
    Array.from({ length: count }, (_none, index) => `app-${index}`).flatMap((name) =>
      chartOf(name, {
        "values.yaml": yamlOf({
          image: { repository: `quay.io/${name}`, tag: "v1" },
          resources: {},
          securityContext: {},
          podLabels: {},
          port: 80,
        }),
        "templates/_helpers.tpl":
          '{{ define "image" }}{{ .Values.image.repository }}:{{ .Values.image.tag }}{{ end }}\n',
        "templates/web.yaml": `${deployment(name, { image: "IMAGE" }).replace("IMAGE", '{{ include "image" . }}')}${[
          "resources",
          "securityContext",
        ]
          .map((key) => `          ${key}:\n            {{- toYaml .Values.${key} | nindent 12 }}\n`)
          .join("")}`,
        "templates/service.yaml": object("v1", "Service", name, {
          spec: { selector: { app: name }, ports: [{ port: "PORT" }] },
        }).replace("PORT", "{{ .Values.port }}"),
        "templates/account.yaml": object("v1", "ServiceAccount", name),
      }),
    ),
  );

/** The policies are a chart too, as in repositories where Helm installs everything. */
export const chartsWithPolicies = (count, policies) => ({
  ...charts(count),
  ...Object.fromEntries(
    chartOf(
      "policies",
      Object.fromEntries(
        Object.entries(policies).map(([file, text]) => [
          `templates/${path.basename(file)}`,
          text.replaceAll("{{", '{{ "{{" }}'),
        ]),
      ),
    ),
  ),
});

const privileged = (name) => pod(name, { securityContext: { privileged: true } });
const privilegedPods = (count) => Array.from({ length: count }, (_none, index) => privileged(`web-${index}`));

/** One source with that many faulty Pods. */
export const LARGE_SOURCES = {
  List: (count) => ({
    "list.yaml": `apiVersion: v1\nkind: List\nitems:\n${privilegedPods(count)
      .map((text) => `- ${text.replace(/\n(?=.)/g, "\n  ")}`)
      .join("")}`,
  }),
  chart: (count) =>
    Object.fromEntries(
      chartOf("large", {
        "values.yaml": "privileged: true\n",
        "templates/pods.yaml": `{{- range until ${count} }}\n---\n${privileged("web-{{ . }}").replace("true", "{{ $.Values.privileged }}")}{{- end }}\n`,
      }),
    ),
  overlay: (count) => ({
    "base/kustomization.yaml": "resources: [pods.yaml]\n",
    "base/pods.yaml": privilegedPods(count).join("---\n"),
    "prod/kustomization.yaml": "resources: [../base]\nnamespace: prod\n",
  }),
};
