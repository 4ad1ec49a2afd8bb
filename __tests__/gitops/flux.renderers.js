// Needs the real helm, kustomize and Flux's packages: npm run test:renderers.
import { execFileSync } from "node:child_process";
import path from "node:path";
import { parse } from "yaml";
import {
  chart,
  delivered,
  expectFindingsHere,
  expectWarningHere,
  judged,
  kustomization,
  localRelease,
  object,
  web,
} from "../support/gitops.js";
import { projectFile } from "../support/process.js";
import { Repository } from "../support/repository.js";

process.env.PATH = [projectFile(".tools"), process.env.PATH].join(path.delimiter);

describe("a Kustomization gives what Flux's own code gives", () => {
  const forms = [
    "${A}",
    "${NUMBER}",
    "${YES}",
    "${MAP}",
    "${QUOTE}${NUMBER}${QUOTE}",
    "a: ${NUMBER}",
    "$A $${A} $$",
    "${NONE:=d}",
    "${NONE:-${A}}",
    "${EMPTY:=d}",
    "${#A}",
    "${A^^}",
    "${A^}",
    "${A,,}",
    "${A:1:3}",
    "${A:4}",
    "${A/o/0}",
    "${A//o/0}",
    "${A/#foo/x}",
    "${A/%.io/x}",
    "${A#*.}",
    "${A##*.}",
    "${A%.*}",
    "${A%%.*}",
    "line\n${A}\n",
  ];
  const variables = `postBuild: ${JSON.stringify({ substitute: { A: "foo.Bar.io", NUMBER: "3", YES: "true", MAP: "{a: b}", QUOTE: '"', EMPTY: "" } })}`;
  const binding =
    "apiVersion: rbac.authorization.k8s.io/v1\nkind: ClusterRoleBinding\nmetadata: {name: b}\nroleRef: {kind: ClusterRole, name: view}\nsubjects: [{kind: ServiceAccount, name: own}, {kind: ServiceAccount, name: other, namespace: far}]\n";
  const plain = {
    "apps/web.yaml": web("nginx:1", "web, namespace: written"),
    "apps/deep/more.yml": `${object("example.com/v1", "Thing")("forms", JSON.stringify({ ...forms, "${A}": "key" }))}---\n${binding}---\napiVersion: v1\nkind: ServiceAccount\nmetadata: {name: own}\n`,
    "apps/inner/kustomization.yaml": "namespace: inner\nresources: [web.yaml]\n",
    "apps/inner/web.yaml": web("redis:1", "inner"),
  };
  const component = {
    "debug/kustomization.yaml":
      "apiVersion: kustomize.config.k8s.io/v1alpha1\nkind: Component\ncommonAnnotations: {debug: 'on'}\n",
  };
  const listed = {
    ...plain,
    "apps/kustomization.yaml":
      "namespace: own\nnamePrefix: own-\nresources: [web.yaml, deep/more.yml, inner]\nimages: [{name: nginx, newName: mirror/nginx, newTag: '2'}]\n",
  };
  const specs = [
    "",
    "targetNamespace: shop",
    `targetNamespace: shop\n${variables}`,
    "namePrefix: a-\nnameSuffix: -z\ncomponents: [../debug]",
    "images: [{name: nginx, newTag: '3'}, {name: redis, newName: valkey}]",
    'patches: [{target: {kind: Pod, name: web}, patch: \'[{"op": "add", "path": "/spec/hostPID", "value": true}]\'}]',
  ];
  const comparable = (objects) =>
    objects
      .map(({ metadata: { labels, namespace = "default", ...metadata }, ...rest }) => ({
        ...rest,
        metadata: { ...metadata, namespace: rest.kind.startsWith("Cluster") ? undefined : namespace },
      }))
      .sort((a, b) => (a.kind + a.metadata.name < b.kind + b.metadata.name ? -1 : 1));

  test.concurrent.each(
    specs.flatMap((spec) => [
      ["a plain folder", spec, plain],
      ["a kustomization", spec, listed],
    ]),
  )("for %s and %j", async (_name, spec, folder) => {
    const files = { ...folder, ...(spec.includes("components") && component) };
    const own = kustomization("apps", "./apps", spec);
    const output = execFileSync("flux", [new Repository(files).directory], {
      input: JSON.stringify(parse(own)),
      encoding: "utf8",
      env: process.env,
    });
    const theirs = output
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(comparable(await delivered({ ...files, "clusters/prod/apps.yaml": own }))).toEqual(comparable(theirs));
  });
});

const ROOT = "clusters/prod/apps.yaml";
const values = (kind, data, more = "") =>
  `---\napiVersion: v1\nkind: ${kind}\nmetadata: {name: values, namespace: shop}\n${kind === "Secret" ? "stringData" : "data"}:\n${data}\n${more}`;
const from = (kind, more = "") => `valuesFrom: [{kind: ${kind}, name: values${more}}]`;

test.concurrent.each([
  [
    "a Kustomization's images",
    {
      [ROOT]: kustomization("apps", "./apps", "images:\n  - name: registry.example.com/web\n    newName: nginx # here"),
      "apps/web.yaml": web(),
    },
  ],
  [
    "valuesFrom",
    {
      "a.yaml":
        localRelease(from("ConfigMap")) +
        values("ConfigMap", "  values.yaml: |\n    other: 1\n    image: nginx # here"),
    },
  ],
  [
    "a targetPath",
    {
      "a.yaml":
        localRelease(from("Secret", ", valuesKey: k, targetPath: image")) + values("Secret", "  k: nginx # here"),
    },
  ],
  [
    "values, which beat valuesFrom",
    {
      "a.yaml":
        localRelease(`${from("ConfigMap")}\nvalues:\n  image: nginx # here`) +
        values("ConfigMap", "  values.yaml: 'image: redis'"),
    },
  ],
  [
    "valuesFiles",
    {
      "a.yaml": localRelease("").replace("chart: ./chart", "chart: ./chart, valuesFiles: [prod.yaml]"),
      "prod.yaml": "image: nginx # here\n",
    },
  ],
  [
    "a post-renderer",
    {
      "a.yaml": localRelease(
        "postRenderers:\n  - kustomize:\n      images:\n        - name: registry.example.com/web\n          newName: nginx # here",
      ),
    },
  ],
  [
    "a generated ConfigMap",
    {
      [ROOT]: kustomization("apps", "./apps"),
      "apps/kustomization.yaml":
        "namespace: shop\nresources: [a.yaml]\nconfigMapGenerator: [{name: values, files: [values.yaml=own.yaml], options: {disableNameSuffixHash: true}}]\n",
      "apps/a.yaml": localRelease(from("ConfigMap")),
      "apps/own.yaml": "other: 1\nimage: nginx # here\n",
    },
  ],
  [
    "a patch of a release",
    {
      [ROOT]: kustomization(
        "apps",
        "./apps",
        "patches:\n  - target: {kind: HelmRelease}\n    patch: |\n      - op: add\n        path: /spec/values/image\n        value: nginx # here",
      ),
      "apps/a.yaml": localRelease("values: {other: 1}"),
    },
  ],
  [
    "a variable in a release",
    {
      [ROOT]: kustomization("apps", "./apps", "postBuild:\n  substitute:\n    IMAGE: nginx # here"),
      "apps/a.yaml": localRelease("values:\n  image: ${IMAGE}"),
    },
  ],
])("a value from %s is found there", (_name, files) => expectFindingsHere({ ...chart(), ...files }));

test("a release has its name, its namespace, and the marks of Flux and Helm", async () => {
  const objects = await delivered({
    ...chart(),
    "a.yaml": localRelease("targetNamespace: far\ninstall: {createNamespace: true}"),
  });
  expect(objects.map(({ metadata }) => metadata)).toEqual([
    { name: "far", labels: { name: "far" } },
    {
      name: "far-web",
      namespace: "far",
      labels: {
        "app.kubernetes.io/managed-by": "Helm",
        "helm.toolkit.fluxcd.io/name": "web",
        "helm.toolkit.fluxcd.io/namespace": "shop",
      },
      annotations: { "meta.helm.sh/release-name": "far-web", "meta.helm.sh/release-namespace": "far" },
    },
  ]);
});

describe("with values that only the cluster has", () => {
  const secret = values("Secret", "  values.yaml: ENC[AES256_GCM,data:abc]", "sops: {version: 3.9.0}\n");

  test("a default's finding is a warning", () =>
    expectWarningHere(
      { ...chart(), "chart/values.yaml": "image: nginx # here\n", "a.yaml": localRelease(from("Secret")) + secret },
      "Secret values",
    ));

  test("the finding of a value that beats them stands", () =>
    expectFindingsHere({
      ...chart(),
      "a.yaml": localRelease(`${from("Secret")}\nvalues:\n  image: nginx # here`) + secret,
    }));

  test("a chart that needs them is a warning", () =>
    expectWarningHere(
      {
        ...chart(),
        "chart/templates/more.yaml": '{{ required "password" .Values.password }}',
        "a.yaml": localRelease(`${from("Secret")} # here`) + secret,
      },
      "only the cluster has",
    ));
});

test("what a chart writes only on an upgrade is seen", async () => {
  const upgrade = `{{ if .Release.IsUpgrade }}\n${web("nginx # here", "migrate")}{{ end }}\n`;
  await expectFindingsHere({ ...chart(), "chart/templates/upgrade.yaml": upgrade, "a.yaml": localRelease("") });
});

test("a chart that nothing deploys is rendered with the values of its own CI", () =>
  expectFindingsHere({
    ...chart(),
    "chart/templates/more.yaml": '{{ $_ := required "password" .Values.password }}',
    "chart/ci/a-values.yaml": "password: a\nimage: nginx # here\n",
  }));

test("a random name leaves the fingerprint as it is", async () => {
  const files = {
    ...chart(),
    "chart/templates/job.yaml": web("nginx", '"a-{{ randAlphaNum 8 | lower }}-{{ uuidv4 }}"'),
  };
  const [one, other] = await Promise.all([judged(files), judged(files)]);
  expect(one.findings).toHaveLength(1);
  expect(one.findings[0].fingerprint).toBe(other.findings[0].fingerprint);
});
