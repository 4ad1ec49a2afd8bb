// Needs the real helm and kustomize: npm run test:renderers.
import path from "node:path";
import {
  ADDRESS,
  application,
  applicationSet,
  chart,
  delivered,
  expectFindingsHere,
  object,
  web,
} from "../support/gitops.js";
import { projectFile } from "../support/process.js";

process.env.PATH = [projectFile(".tools"), process.env.PATH].join(path.delimiter);

const helm = (fields) => ({ ...chart(), "argo/a.yaml": application("a", "chart", `helm:\n${fields}`) });
const kustomize = (fields) => ({
  "app/kustomization.yaml": "resources: [web.yaml]\n",
  "app/web.yaml": web(),
  "argo/a.yaml": application("a", "app", `kustomize:\n${fields}`),
});
const set = (generator, source, more = "") => ({
  ...chart(),
  "argo/set.yaml": applicationSet(
    `${more}\ngenerators:\n${generator}\ntemplate:\n  metadata: {name: a}\n  spec:\n    destination: {name: in-cluster, namespace: shop}\n    source:\n      repoURL: ${ADDRESS}\n      path: chart\n      helm:\n${source.replace(/^/gm, "        ")}`,
  ),
});
const LIST = "  - list:\n      elements:\n        - other: a\n          image: nginx # here";

test.concurrent.each([
  [
    "a parameter, which beats values",
    helm("  valuesObject: {image: redis}\n  parameters:\n    - name: image\n      value: nginx # here"),
  ],
  ["values as text", helm("  values: |\n    other: 1\n    image: nginx # here")],
  [
    "the later values file",
    {
      ...helm("  valueFiles: [a.yaml, /envs/*.yaml, gone.yaml]\n  ignoreMissingValueFiles: true"),
      "chart/a.yaml": "image: redis\n",
      "envs/b.yaml": "image: nginx # here\n",
    },
  ],
  [
    "a file parameter",
    { ...helm("  fileParameters:\n    - {name: image, path: image.txt} # here"), "chart/image.txt": "nginx" },
  ],
  [
    ".argocd-source.yaml",
    {
      ...helm("  parameters: [{name: image, value: redis}]"),
      "chart/.argocd-source-a.yaml": "helm:\n  parameters:\n    - name: image\n      value: nginx # here\n",
    },
  ],
  [
    "another source's file",
    {
      ...chart(),
      "argo/a.yaml": object("argoproj.io/v1alpha1", "Application")(
        "a",
        `destination: {namespace: shop}\nsources:\n  - {repoURL: ${ADDRESS}, path: chart, helm: {valueFiles: [$own/envs/prod.yaml]}}\n  - {repoURL: ${ADDRESS}, ref: own}`,
      ),
      "envs/prod.yaml": "image: nginx # here\n",
    },
  ],
  ["Kustomize's images", kustomize("  images:\n    - other=redis\n    - registry.example.com/web=nginx:1 # here")],
  [
    "Kustomize's patches",
    kustomize(
      "  patches:\n    - target: {kind: Pod}\n      patch: |\n        - op: replace\n          path: /spec/containers/0/image\n          value: nginx # here",
    ),
  ],
  ["a list's element", set(LIST, "parameters: [{name: image, value: '{{image}}'}]")],
  [
    "a list's element, through text",
    set(LIST, "values: |\n  other: {{ .other }}\n  image: {{ .image | quote }}", "goTemplate: true"),
  ],
  [
    "a template's own text",
    set(
      LIST.replace(" # here", ""),
      "values: |\n  {{- if .missing }}\n  a: b\n  {{- end }}\n  other: {{ .other }}\n  image: redis # here",
      "goTemplate: true",
    ),
  ],
  [
    "a generator's file, through toYaml",
    {
      ...set(
        `  - git: {repoURL: ${ADDRESS}, files: [{path: envs/*.yaml}]}`,
        "values: |\n  {{ toYaml .values }}",
        "goTemplate: true",
      ),
      "envs/prod.yaml": "values:\n  other: 1\n  image: nginx # here\n",
    },
  ],
])("a value from %s is found there", (_name, files) => expectFindingsHere(files));

test("a change to a generator's file is checked", () => {
  const files = set(
    `  - git: {repoURL: ${ADDRESS}, files: [{path: envs/*.yaml}]}`,
    "parameters: [{name: image, value: '{{image}}'}]",
  );
  return expectFindingsHere(
    { ...files, "envs/prod.yaml": "image: registry.example.com/a\n" },
    { change: { "envs/prod.yaml": "image: nginx # here\n" } },
  );
});

test("Kustomize's overrides rename, move and label", async () => {
  const [{ metadata }] = await delivered(
    kustomize(
      "  namePrefix: a-\n  namespace: far\n  commonLabels: {app: $ARGOCD_APP_NAME}\n  commonAnnotations: {b: c}",
    ),
  );
  expect(metadata).toMatchObject({ name: "a-web", namespace: "far", labels: { app: "a" }, annotations: { b: "c" } });
});

test("a chart is rendered under its release's name, and not installed", async () => {
  const [{ metadata }] = await delivered(helm("  releaseName: own"));
  expect(metadata).toEqual({
    name: "own",
    namespace: "shop",
    annotations: { "argocd.argoproj.io/tracking-id": "a:/Pod:shop/own" },
  });
});
