import { ADDRESS } from "../gitops.js";
import { chartShowing, configMap, samplesOf, SET_PATHS, SET_TEXTS, valuesFrom, yamlOf } from "./sample.js";

const application = (name, path, source) => ({
  apiVersion: "argoproj.io/v1alpha1",
  kind: "Application",
  metadata: { name, namespace: "argocd" },
  spec: {
    project: "default",
    source: { repoURL: ADDRESS, targetRevision: "main", path: `${name}/${path}`, ...source },
    destination: { name: "in-cluster", namespace: name },
  },
});

const VARIABLES = ["$ARGOCD_APP_NAME", "${ARGOCD_APP_NAMESPACE}-x", "$ARGOCD_APP_SOURCE_PATH", "a$UNKNOWN", "a$$b"];

const GLOBS = ["*.yaml", "*.json", "deep/*", "{a.yaml,b.yml}", "**/e.yaml", "deep/**", "?.y*ml", "[ab].*", "e.yaml"];

export const directories = samplesOf("directory", 40, ({ name, pick, some }) => {
  const list = { apiVersion: "v1", kind: "List", items: [configMap("first"), configMap("second")] };
  const directory = some(2, { recurse: true, include: pick(...GLOBS), exclude: pick(...GLOBS) });
  const files = {
    "app/a.yaml": yamlOf(configMap("a"), configMap("far", {}, { namespace: `${name}-far` })),
    ...some(2, {
      "app/b.yml": yamlOf(configMap("b")),
      "app/c.json": JSON.stringify(configMap("c")),
      "app/deep/d.yaml": yamlOf(configMap("d")),
      "app/deep/er/e.yaml": yamlOf(configMap("e")),
      "app/list.yaml": yamlOf(list),
    }),
    ...some(6, {
      "app/f.txt": yamlOf(configMap("f")),
      "app/G.YAML": yamlOf(configMap("g")),
      "app/.h.yaml": yamlOf(configMap("h")),
      "app/.hidden/i.yaml": yamlOf(configMap("i")),
      "app/skipped.yaml": `# +argocd:skip-file-rendering\n${yamlOf(configMap("skipped"))}`,
      "app/settings.yaml": "replicas: 1\n",
      "app/empty.yaml": "",
    }),
  };
  return { applier: application(name, "app", { directory }), files };
});

export const charts = samplesOf("chart", 80, (dice) => {
  const { name, pick, oneIn, times, some } = dice;
  const parameter = () => ({
    name: pick(...SET_PATHS),
    value: pick(...SET_TEXTS, ...VARIABLES),
    ...some(4, { forceString: true }),
  });
  const valueFile = () => (oneIn(8) ? "missing.yaml" : pick("one.yaml", "../two.yaml", `/${name}/two.yaml`));
  // Argo CD passes parameters in no fixed order, so two that meet would have no one answer.
  const parameters = [...new Map(times(1, 3, parameter).map((each) => [each.name[0], each])).values()];
  const helm = {
    ...some(2, { parameters, valueFiles: times(1, 2, valueFile) }),
    ...some(3, { values: yamlOf(valuesFrom(dice)), valuesObject: valuesFrom(dice), ignoreMissingValueFiles: true }),
    ...some(5, { releaseName: "own", namespace: "other", fileParameters: [{ name: "file", path: "text.txt" }] }),
  };
  const override = (value) => yamlOf({ helm: { parameters: [{ name: "overridden", value }] } });
  const ifUsed = (file, end) =>
    helm.valueFiles?.some((each) => each.endsWith(end)) && { [file]: yamlOf(valuesFrom(dice)) };
  const files = {
    ...chartShowing({ values: "<toJson .Values>", release: "<.Release.Name>", namespace: "<.Release.Namespace>" }),
    "chart/values.yaml": yamlOf(valuesFrom(dice)),
    ...ifUsed("chart/one.yaml", "one.yaml"),
    ...ifUsed("two.yaml", "two.yaml"),
    "chart/text.txt": "3\n",
    ...some(8, {
      "chart/.argocd-source.yaml": override("all"),
      [`chart/.argocd-source-${name}.yaml`]: override("own"),
    }),
  };
  return { applier: application(name, "chart", { helm }), files };
});

const IMAGES = [
  ...["nginx:2", "nginx=other/nginx", "nginx=other/nginx:3", "nginx=*:4", "nginx=other/nginx:*", "redis:7"],
  ...[`nginx@sha256:${"a".repeat(64)}`, "localhost:5000/redis:8", "mirror/nginx:5", "nginx:$ARGOCD_APP_NAME"],
];

export const kustomizations = samplesOf("kustomization", 60, ({ name, pick, times, some }) => {
  const labels = { app: "web" };
  const containers = [
    { name: "web", image: "nginx:1" },
    { name: "cache", image: "localhost:5000/redis:6" },
  ];
  const deployment = {
    apiVersion: "apps/v1",
    kind: "Deployment",
    metadata: { name: "web" },
    spec: { selector: { matchLabels: labels }, template: { metadata: { labels }, spec: { containers } } },
  };
  const patch = (value) => ({
    target: { kind: "Deployment" },
    patch: JSON.stringify([{ op: "add", path: "/spec/minReadySeconds", value }]),
  });
  const own = some(4, {
    namePrefix: "own-",
    namespace: `${name}-own`,
    images: [{ name: "nginx", ...some(2, { newName: "mirror/nginx", newTag: "9" }) }],
    replicas: [{ name: "web", count: 5 }],
    commonAnnotations: { owner: "own" },
    labels: [{ pairs: { team: "own" } }],
    patches: [patch(1)],
  });
  const kustomize = {
    ...some(2, { images: times(1, 2, () => pick(...IMAGES)) }),
    ...some(3, { commonLabels: { [pick("team", "tier")]: pick("shop", "$ARGOCD_APP_NAME") } }),
    ...some(3, { commonAnnotations: { [pick("owner", "note")]: pick("a b", "a:b", "3", ...VARIABLES) } }),
    ...some(3, { forceCommonLabels: true, forceCommonAnnotations: true, commonAnnotationsEnvsubst: true }),
    ...some(4, { namePrefix: "a-", nameSuffix: "-z", namespace: `${name}-far`, patches: [patch(2)] }),
    ...some(4, { labelWithoutSelector: true, labelIncludeTemplates: true, components: ["../debug"] }),
    ...some(4, { replicas: [{ name: "web", count: pick(2, "3") }] }),
  };
  const component = { apiVersion: "kustomize.config.k8s.io/v1alpha1", kind: "Component" };
  const files = {
    "app/kustomization.yaml": yamlOf({ resources: ["web.yaml"], ...own }),
    "app/web.yaml": yamlOf(deployment),
    ...(kustomize.components && {
      "debug/kustomization.yaml": yamlOf({ ...component, commonAnnotations: { debug: "on" } }),
    }),
  };
  return { applier: application(name, "app", { kustomize }), files };
});
