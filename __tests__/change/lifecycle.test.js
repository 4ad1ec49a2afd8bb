// Whether an edit is an update or a replacement, and whether a removal is a deletion, depends on the controller.
import { application, kustomization } from "../support/gitops.js";
import { configMap, object, yamlOf } from "../support/manifests.js";
import { changed, denying, said, warned } from "../support/updates.js";

const job = (image, annotations) => {
  const template = { spec: { restartPolicy: "Never", containers: [{ name: "job", image }] } };
  return object("batch/v1", "Job", "migrate", { spec: { template } }, { namespace: "shop", annotations });
};

const DESTINATION = "destination: {name: in-cluster, namespace: shop}";
const argo = (policy = "{}") => ({
  "root.yaml": application("a", "apps", "", `${DESTINATION}\nsyncPolicy: ${policy}`),
});
const flux = (more) => ({ "clusters/prod/a.yaml": kustomization("a", "./apps", more) });
const SYNC_OPTIONS = "argocd.argoproj.io/sync-options";

describe("a Job with a new image", () => {
  const edited = (delivery, annotations) =>
    changed(
      { "policy/p.yaml": denying("Job", "true"), ...delivery, "apps/job.yaml": job("job:1", annotations) },
      { "apps/job.yaml": job("job:2", annotations) },
    );

  test.concurrent.each([
    ["Argo CD's options on the object", argo(), { [SYNC_OPTIONS]: "Force=true,Replace=true" }],
    ["Argo CD's options on the Application", argo("{syncOptions: [Force=true, Replace=true]}")],
    ["an Argo CD hook", argo(), { "argocd.argoproj.io/hook": "PreSync" }],
    ["a Helm hook under Argo CD", argo(), { "helm.sh/hook": "pre-upgrade" }],
    ["Flux's force", flux("force: true")],
  ])("is created anew with %s", async (_why, delivery, annotations) => {
    const report = await edited(delivery, annotations);
    expect([said(report), warned(report)]).toEqual([["apps/job.yaml CREATE"], []]);
  });

  test.concurrent.each([
    ["no controller", {}, undefined, "delete it in the cluster first"],
    ["Argo CD's Replace alone", argo(), { [SYNC_OPTIONS]: "Replace=true" }, "Force=true,Replace=true"],
    ["a Helm hook that Flux applies as a file", flux(), { "helm.sh/hook": "pre-upgrade" }, "force: enabled"],
    ["Flux's annotation under Argo CD", argo(), { "kustomize.toolkit.fluxcd.io/force": "enabled" }, "Force=true"],
  ])("is refused with %s, and told how to be replaced", async (_why, delivery, annotations, advice) => {
    const report = await edited(delivery, annotations);
    const line =
      job("job:2", annotations)
        .split("\n")
        .findIndex((each) => each.includes("job:2")) + 1;
    expect(said(report)).toEqual(["apps/job.yaml UPDATE"]);
    expect(report.problems).toMatchObject([{ level: "warning", line, message: expect.stringContaining(advice) }]);
  });
});

test("Flux's force leaves an edit that the cluster takes an update", async () => {
  const base = { "policy/p.yaml": denying("ConfigMap", "true"), ...flux("force: true"), "apps/a.yaml": configMap("a") };
  expect(said(await changed(base, { "apps/a.yaml": configMap("a", { tier: "db" }) }))).toEqual(["apps/a.yaml UPDATE"]);
});

describe("a removed object", () => {
  const rules = [{ apiGroups: [""], apiVersions: ["v1"], resources: ["configmaps"], operations: ["DELETE"] }];
  const KEEP = {
    "policy/p.yaml": denying("ConfigMap", "true"),
    "policy/webhook.yaml": object("admissionregistration.k8s.io/v1", "ValidatingWebhookConfiguration", "gatekeeper", {
      webhooks: [
        {
          name: "validation.gatekeeper.sh",
          admissionReviewVersions: ["v1"],
          sideEffects: "None",
          clientConfig: { service: { name: "gatekeeper", namespace: "gatekeeper-system" } },
          rules,
        },
      ],
    }),
  };
  const removed = (files, annotations, ...args) =>
    changed(
      {
        ...files,
        "apps/a.yaml": object("v1", "ConfigMap", "a", {}, { namespace: "shop", annotations }),
        "apps/b.yaml": configMap("b"),
      },
      { "apps/a.yaml": null },
      ...args,
    );

  test.concurrent.each([
    ["Flux prunes", flux("prune: true"), undefined, true],
    ["Flux does not prune", flux("prune: false"), undefined, false],
    ["Flux is told to keep it", flux("prune: true"), { "kustomize.toolkit.fluxcd.io/prune": "disabled" }, false],
    ["Argo CD prunes", argo("{automated: {prune: true}}"), undefined, true],
    ["Argo CD is told to keep it", argo("{automated: {prune: true}}"), { [SYNC_OPTIONS]: "Prune=false" }, false],
  ])("where %s", async (_why, delivery, annotations, isDeleted) => {
    expect(said(await removed({ ...KEEP, ...delivery }, annotations))).toEqual(isDeleted ? ["apps/a.yaml DELETE"] : []);
  });

  test("is shown to a ValidatingAdmissionPolicy that asks for deletions", async () => {
    const of = (kind, spec) => ({
      apiVersion: "admissionregistration.k8s.io/v1",
      kind,
      metadata: { name: "keep" },
      spec,
    });
    const native = yamlOf(
      of("ValidatingAdmissionPolicy", {
        matchConstraints: { resourceRules: rules },
        validations: [{ expression: "oldObject.metadata.name != 'a'", message: "It stays." }],
      }),
      of("ValidatingAdmissionPolicyBinding", { policyName: "keep", validationActions: ["Deny"] }),
    );
    const files = { "policy/p.yaml": KEEP["policy/p.yaml"], "policy/native.yaml": native };
    expect(said(await removed(files, undefined, "--also", "validating-admission-policies"))).toEqual([
      "apps/a.yaml It stays.",
    ]);
  });
});
