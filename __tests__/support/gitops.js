// Small GitOps repositories. A line that ends in `# here` is where a finding or a problem is expected.
import { policies } from "./cases.js";
import { check } from "./process.js";
import { Repository } from "./repository.js";

export const ADDRESS = "https://git.example.com/team/config.git";

const indented = (text) => text.replace(/^\n|\s+$/g, "").replace(/^/gm, "  ");

export const object = (apiVersion, kind) => (name, spec, namespace) =>
  `---\napiVersion: ${apiVersion}\nkind: ${kind}\nmetadata: {name: ${name}${namespace ? `, namespace: ${namespace}` : ""}}\nspec:\n${indented(spec)}\n`;

export const kustomization = (name, path, more = "") =>
  object("kustomize.toolkit.fluxcd.io/v1", "Kustomization")(
    name,
    `sourceRef: {kind: GitRepository, name: flux-system}\npath: ${path}\n${more}`,
    "flux-system",
  );

export const helmRelease = (name, spec) => object("helm.toolkit.fluxcd.io/v2", "HelmRelease")(name, spec, "shop");

export const localRelease = (more) =>
  helmRelease("web", `chart: {spec: {chart: ./chart, sourceRef: {kind: GitRepository, name: flux-system}}}\n${more}`);

export const application = (name, path, source = "", more = "destination: {name: in-cluster, namespace: shop}") =>
  object("argoproj.io/v1alpha1", "Application")(
    name,
    `source:\n  repoURL: ${ADDRESS}\n  path: ${path}\n${indented(source)}\n${more}`,
    "argocd",
  );

export const applicationSet = (spec) => object("argoproj.io/v1alpha1", "ApplicationSet")("set", spec, "argocd");

export const web = (image = "registry.example.com/web:1", name = "web") =>
  object("v1", "Pod")(name, `containers:\n  - name: web\n    image: ${image}`);

export const chart = (folder = "chart", version = "1.0.0") => ({
  [`${folder}/Chart.yaml`]: `apiVersion: v2\nname: web\nversion: ${version}\n`,
  [`${folder}/values.yaml`]: "image: registry.example.com/web:1\n",
  [`${folder}/templates/web.yaml`]: web("{{ .Values.image }}", '"{{ .Release.Name }}"'),
});

const marked = (files) =>
  Object.entries(files).flatMap(([file, text]) =>
    (text ?? "").split("\n").flatMap((line, index) => (line.endsWith("# here") ? `${file}:${index + 1}` : [])),
  );

/** With `change`, the files are the base. `here` has the marked lines, and `places` those of the findings. */
export async function judged(files, { change, args = [], rules = policies("trusted-images"), ...options } = {}) {
  const repository = new Repository().commit({ ...rules, ...files });
  if (change) repository.branch().commit(change);
  const report = await check(repository, [...(change ? ["--base", "main"] : []), ...args], options);
  const placesOf = (list) => list.map(({ file, line }) => `${file}:${line}`);
  return {
    ...report,
    here: marked({ ...files, ...change }).sort(),
    places: placesOf(report.findings),
    problemPlaces: placesOf(report.problems),
  };
}

export async function expectFindingsHere(files, options) {
  const { places, here, problems } = await judged(files, options);
  expect(here).not.toEqual([]);
  expect({ places: places.sort(), problems }).toEqual({ places: here, problems: [] });
}

export async function expectWarningHere(files, text, options) {
  const { findings, problems, problemPlaces, here } = await judged(files, options);
  expect({ findings, problems, problemPlaces }).toMatchObject({
    findings: [],
    problems: [{ level: "warning", message: expect.stringContaining(text) }],
    problemPlaces: here,
  });
}

// In base64, so that objects which differ only in their name are not joined into one finding.
const ECHO = `
apiVersion: templates.gatekeeper.sh/v1
kind: ConstraintTemplate
metadata: {name: echo}
spec:
  crd: {spec: {names: {kind: Echo}}}
  targets:
    - target: admission.k8s.gatekeeper.sh
      rego: |
        package echo
        violation[{"msg": base64.encode(json.marshal(input.review.object))}] { true }
---
apiVersion: constraints.gatekeeper.sh/v1beta1
kind: Echo
metadata: {name: echo}
`;

/** The delivered objects as a policy is shown them, without the API server's part. */
export async function delivered(files, options) {
  const { findings, problems } = await judged(files, {
    rules: { "policy/echo.yaml": ECHO },
    args: ["--as-written", "--no-workload-pods"],
    ...options,
  });
  expect(problems).toEqual([]);
  return findings.filter(({ deliveries }) => deliveries).map(({ message }) => JSON.parse(atob(message)));
}
