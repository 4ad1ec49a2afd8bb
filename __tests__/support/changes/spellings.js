// The ways to write a unit's objects as files. Each gives the same objects, so none may change a verdict.
import { gzipSync } from "node:zlib";
import { createTar } from "nanotar";
import { stringify } from "yaml";
import { yamlOf } from "../manifests.js";

const each = (objects, write, extension = "yaml") =>
  Object.fromEntries(
    objects.map((object) => [`${object.kind}-${object.metadata.name}.${extension}`.toLowerCase(), write(object)]),
  );
const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([file, text]) => [`${folder}/${file}`, text]));
const json = (value) => JSON.stringify(value, null, 1);
const withMetadata = (object, metadata) => ({ ...object, metadata: { ...object.metadata, ...metadata } });
const isNamespace = ({ kind }) => kind === "Namespace";

/** As if it were meant for the namespace `placeholder`. */
function misplaced(object) {
  if (isNamespace(object)) return withMetadata(object, { name: "placeholder" });
  return object.metadata.namespace ? withMetadata(object, { namespace: "placeholder" }) : object;
}

export const PLAIN = {
  files: (objects) => each(objects, yamlOf),
  stream: (objects) => ({ "all.yaml": yamlOf(...objects) }),
  list: (items) => ({ "all.yaml": yamlOf({ apiVersion: "v1", kind: "List", items }) }),
  json: (objects) => each(objects, json),
  flow: (objects) => each(objects, (object) => stringify(object, { version: "1.1", collectionStyle: "flow" })),
  indented: (objects) => each(objects, (object) => yamlOf(object).replace(/^(?=.)/gm, "  ")),
  anchors: (objects) =>
    each(objects, ({ apiVersion, kind, metadata, ...rest }) => {
      const keys = Object.entries(rest).map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`);
      return `<<: &type {apiVersion: ${apiVersion}, kind: ${kind}}\nmetadata: &own ${JSON.stringify(metadata)}\n${keys.join("")}`;
    }),
  escapes: (objects) =>
    each(objects, (object) =>
      json(object).replace(
        /"(Name|Limit|Custom|Service|automount|tier|admission|example\.)/g,
        (word) => `"\\u00${word.charCodeAt(1).toString(16)}${word.slice(2)}`,
      ),
    ),
};

const kustomization = (fields) =>
  yamlOf({ apiVersion: "kustomize.config.k8s.io/v1beta1", kind: "Kustomization", ...fields });
const listing = (objects, fields) => {
  const files = each(objects, yamlOf);
  return { ...files, "kustomization.yaml": kustomization({ resources: Object.keys(files), ...fields }) };
};
const overlay = (objects, inner, outer) => ({
  ...under("base", listing(objects, inner)),
  "kustomization.yaml": kustomization({ resources: ["base"], ...outer }),
});
const targetOf = ({ kind, metadata }) => ({ kind, name: metadata.name });
const operation = (op, path, value) => JSON.stringify([{ op, path, value }]);

/** The object without what lookups search for, and the patch that brings that back. */
function stripped({ automountServiceAccountToken, globalDefault, ...object }) {
  const { labels, annotations, ...metadata } = object.metadata;
  const { apiVersion, kind } = object;
  return [
    { ...object, metadata },
    { apiVersion, kind, metadata: object.metadata, automountServiceAccountToken, globalDefault },
  ];
}

const KUSTOMIZE = {
  listed: (objects) => listing(objects, { commonAnnotations: { by: "kustomize" } }),
  namespaced: (objects, namespace) =>
    overlay(objects.map(misplaced), { namespace: "inner" }, { namespace: namespace ?? "inner" }),
  moved: (objects, namespace) =>
    overlay(objects.map(misplaced), namespace && { namespace: "placeholder" }, {
      patches: objects
        .filter((object) => namespace && (isNamespace(object) || object.metadata.namespace))
        .map((object) => ({
          target: targetOf(misplaced(object)),
          patch: operation("replace", `/metadata/${isNamespace(object) ? "name" : "namespace"}`, namespace),
        })),
    }),
  merged: (objects) => ({
    ...overlay(
      objects.map((object) => stripped(object)[0]),
      {},
      { patches: [{ path: "patches.yaml" }] },
    ),
    "patches.yaml": yamlOf(...objects.map((object) => stripped(object)[1])),
  }),
  late: (objects) =>
    listing(objects, {
      labels: [{ pairs: { tier: "none" } }],
      patchesJson6902: objects.filter(isNamespace).map((object) => ({
        target: { version: "v1", ...targetOf(object) },
        patch: operation("replace", "/metadata/labels/tier", object.metadata.labels.tier),
      })),
    }),
  component: ([first, ...others], namespace) => ({
    ...under(
      "part",
      listing([misplaced(first)], { apiVersion: "kustomize.config.k8s.io/v1alpha1", kind: "Component", namespace }),
    ),
    ...listing(others.map(misplaced), { components: ["part"], ...(namespace && { namespace }) }),
  }),
  retyped: (objects) =>
    listing(
      objects.map((object) => ({ ...object, kind: `Draft${object.kind.length}${object.kind[1]}` })),
      {
        patches: objects.map((object) => ({
          target: { kind: `Draft${object.kind.length}${object.kind[1]}`, name: object.metadata.name },
          patch: operation("replace", "/kind", object.kind),
        })),
      },
    ),
};

const chart = (name, files) => ({ "Chart.yaml": `apiVersion: v2\nname: ${name}\nversion: 1.0.0\n`, ...files });
const templates = (objects, write = yamlOf) => under("templates", each(objects, write));

const HELM = {
  chart: (objects) => chart("unit", templates(objects)),
  pieces: (objects) =>
    chart(
      "unit",
      templates(objects, (object) =>
        yamlOf(object)
          .replace(/^kind: (\w\w)(\w+)/m, 'kind: {{ printf "%s%s" "$1" "$2" }}')
          .replace(/^ {2}namespace: (\w)(\w+)/m, '  namespace: {{ print "$1" "$2" }}'),
      ),
    ),
  values: (objects) =>
    chart("unit", {
      "values.yaml": yamlOf({ objects }),
      "templates/all.yaml": "{{- range .Values.objects }}\n---\n{{ toYaml . }}\n{{- end }}\n",
    }),
  filed: (objects) =>
    chart("unit", {
      "values.yaml": "from: data/all.txt\n",
      "data/all.txt": yamlOf(...objects),
      "templates/all.yaml": "{{- $files := .Files }}\n{{ $files.Get .Values.from }}\n",
    }),
  archive: (objects) => {
    const entries = Object.entries(chart("inner", templates(objects))).map(([name, data]) => ({
      name: `inner/${name}`,
      data,
    }));
    return chart("unit", { "charts/inner-1.0.0.tgz": gzipSync(createTar(entries, { attrs: { mtime: 0 } })) });
  },
  capable: (objects) =>
    chart(
      "unit",
      templates(objects, (object) =>
        yamlOf(object).replace(
          "privileged: false",
          'privileged: {{ not (.Capabilities.APIVersions.Has "example.com/v1") }}',
        ),
      ),
    ),
};

export const RENDERED = { ...KUSTOMIZE, ...HELM };
const STYLES = { ...PLAIN, ...RENDERED };

const ADDRESS = "https://git.example.com/team/config.git";
const FLUX_SOURCE = { kind: "GitRepository", name: "flux-system", namespace: "flux-system" };

const APPLIERS = {
  flux: ({ name, style }, path) => ({
    metadata: { name, namespace: "flux-system" },
    ...(style in HELM
      ? {
          apiVersion: "helm.toolkit.fluxcd.io/v2",
          kind: "HelmRelease",
          spec: { chart: { spec: { chart: path, sourceRef: FLUX_SOURCE } } },
        }
      : {
          apiVersion: "kustomize.toolkit.fluxcd.io/v1",
          kind: "Kustomization",
          spec: { path, sourceRef: FLUX_SOURCE },
        }),
  }),
  argo: ({ name }, path, cluster) => ({
    apiVersion: "argoproj.io/v1alpha1",
    kind: "Application",
    metadata: { name: `${name}-${cluster}`, namespace: "argocd" },
    spec: { source: { repoURL: ADDRESS, path }, destination: { name: cluster, namespace: "default" } },
  }),
};

/** The files of a model. */
export function filesOf({ controller, clusters, units, exemptions }) {
  const filled = units.filter(({ items }) => items.length > 0);
  const written = filled.map(({ name, style, items, namespace }) =>
    under(
      `units/${name}`,
      STYLES[style](
        items.map(({ object }) => object),
        namespace,
      ),
    ),
  );
  const appliers = clusters.flatMap((cluster) => {
    const own = filled.filter((unit) => unit.clusters.includes(cluster));
    const folder = `clusters/${cluster}`;
    const root = APPLIERS[controller]({ name: "root" }, folder, "in-cluster");
    return [
      ...own.map((unit) => [
        `${folder}/${unit.name}.yaml`,
        yamlOf(APPLIERS[controller](unit, `units/${unit.name}`, cluster)),
      ]),
      ...(controller === "flux" ? [[`${folder}/root.yaml`, yamlOf(root)]] : []),
    ];
  });
  return Object.assign(
    { ".gatelint.yaml": yamlOf({ version: 1, exemptions }) },
    ...written,
    Object.fromEntries(appliers),
  );
}
