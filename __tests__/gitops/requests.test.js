// Who a controller applies its objects as, and what a ResourceSet makes.
import {
  ADDRESS,
  application,
  delivered,
  expectFindingsHere,
  expectWarningHere,
  judged,
  kustomization,
  object,
  web,
} from "../support/gitops.js";

const rulesFor = (condition) => ({
  "policy/user.yaml": `
apiVersion: templates.gatekeeper.sh/v1
kind: ConstraintTemplate
metadata: {name: user}
spec:
  crd: {spec: {names: {kind: User}}}
  targets:
    - target: admission.k8s.gatekeeper.sh
      rego: |
        package user
        violation[{"msg": name}] { name := input.review.userInfo.username; ${condition} }
---
apiVersion: constraints.gatekeeper.sh/v1beta1
kind: User
metadata: {name: user}
spec: {match: {kinds: [{apiGroups: [""], kinds: [Pod]}]}}
`,
});

describe("the user of a request", () => {
  const usersOf = async (text, args) => {
    const { findings } = await judged(
      { "sync/a.yaml": text, "apps/web.yaml": web() },
      { rules: rulesFor("true"), args },
    );
    return findings.map(({ message }) => message.replace("system:serviceaccount:", ""));
  };
  const sync = (kind, name, namespace) =>
    object("configsync.gke.io/v1beta1", kind)(name, `git: {repo: ${ADDRESS}, dir: apps}`, namespace);
  const impersonating = [
    application("a", "apps", "", "project: team\ndestination: {name: in-cluster, namespace: shop}"),
    '---\napiVersion: v1\nkind: ConfigMap\nmetadata: {name: argocd-cm}\ndata: {application.sync.impersonation.enabled: "true"}\n',
    object("argoproj.io/v1alpha1", "AppProject")(
      "team",
      "destinationServiceAccounts: [{server: '*', namespace: 's*', defaultServiceAccount: ci}]",
    ),
  ];

  test.concurrent.each([
    ["flux-system:kustomize-controller", kustomization("a", "apps")],
    ["argocd:argocd-application-controller", application("a", "apps")],
    ["kube-system:argocd-manager", application("a", "apps", "", "destination: {name: east}")],
    ["shop:ci", impersonating.join("")],
    ["config-management-system:root-reconciler", sync("RootSync", "root-sync")],
    ["config-management-system:ns-reconciler-shop-team-4", sync("RepoSync", "team", "shop")],
  ])("is %s", async (account, text) => {
    expect(await usersOf(text)).toEqual([account]);
  });

  test("is the one of user-info, if that is given", async () => {
    expect(await usersOf(kustomization("a", "apps"), ["--user-info", '{"username": "ann"}'])).toEqual(["ann"]);
  });

  test("is judged again when a change names another account", async () => {
    const { findings } = await judged(
      { "sync/a.yaml": kustomization("a", "apps"), "apps/web.yaml": web() },
      {
        rules: rulesFor('endswith(name, ":tenant")'),
        change: { "sync/a.yaml": kustomization("a", "apps", "serviceAccountName: tenant") },
      },
    );
    expect(findings).toMatchObject([{ file: "apps/web.yaml", status: "new" }]);
  });
});

describe("a ResourceSet", () => {
  const set = (spec) => ({
    "sync/set.yaml": object("fluxcd.controlplane.io/v1", "ResourceSet")("set", spec, "flux-system"),
  });
  const pod = (name, image) =>
    `{apiVersion: v1, kind: Pod, metadata: {name: "${name}"}, spec: {containers: [{name: web, image: "${image}"}]}}`;

  test("makes its objects once for each input, and each object once", async () => {
    const objects = await delivered(
      set(`
inputs: [{team: Red Team}, {team: blue}]
resources: [${pod("shared", "a")}]
resourcesTemplate: |
  <<- range 2 >>
  ---
  ${pod("<< slugify inputs.team >>-<< . >>", "a")}
  <<- end >>`),
    );
    expect(objects.map(({ metadata }) => metadata.name).sort()).toEqual([
      "blue-0",
      "blue-1",
      "red-team-0",
      "red-team-1",
      "shared",
    ]);
  });

  test("has a finding on the input that caused it", () =>
    expectFindingsHere(
      set(`inputs:\n  - image: other.example.net/web:1 # here\nresources: [${pod("web", "<< inputs.image >>")}]`),
    ));

  test("may make a Kustomization, which is followed", async () => {
    const made = `{apiVersion: kustomize.toolkit.fluxcd.io/v1, kind: Kustomization, metadata: {name: a}, spec: {path: apps, targetNamespace: "<< inputs.team >>", sourceRef: {kind: GitRepository, name: flux-system}}}`;
    const objects = await delivered({ ...set(`inputs: [{team: red}]\nresources: [${made}]`), "apps/web.yaml": web() });
    expect(objects.filter(({ kind }) => kind === "Pod")).toMatchObject([{ metadata: { namespace: "red" } }]);
  });

  test("with inputs from a provider is a warning", () =>
    expectWarningHere(
      set(`inputsFrom: [{name: pulls}] # here\nresources: [${pod("<< inputs.id >>", "a")}]`),
      "not checked",
    ));

  test("that reads an input that it lacks is an error", async () => {
    const { problems } = await judged(set(`inputs: [{a: b}]\nresources: [${pod("<< inputs.team >>", "a")}]`));
    expect(problems).toMatchObject([{ level: "error", message: expect.stringContaining('no entry for key "team"') }]);
  });
});
