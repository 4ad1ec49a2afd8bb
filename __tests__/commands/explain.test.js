import { policies } from "../support/cases.js";
import { kustomization, object, web } from "../support/gitops.js";
import { gatelint } from "../support/process.js";
import { Repository } from "../support/repository.js";

const labels = (name, match) =>
  object("constraints.gatekeeper.sh/v1beta1", "NeedLabels")(name, `match: ${match}\nparameters: {keys: [owner]}`);
const repository = new Repository({
  ...policies("trusted-images", "no-privileged", "labels-template"),
  "policy/more.yaml":
    labels("elsewhere", "{namespaces: [far]}") +
    object("mutations.gatekeeper.sh/v1", "AssignMetadata")(
      "team",
      "location: metadata.labels.team\nparameters: {assign: {value: blue}}",
    ),
  "clusters/prod/apps.yaml": kustomization(
    "apps",
    "./apps",
    "targetNamespace: shop\npostBuild: {substitute: {IMAGE: nginx, WORD: hidden-word}}",
  ),
  "apps/all.yaml":
    web() +
    object("batch/v1", "Job")(
      "job",
      "template: {spec: {restartPolicy: Never, containers: [{name: a, image: '${IMAGE}'}]}}",
    ),
  "apps/secret.yaml": "apiVersion: v1\nkind: Secret\nmetadata: {name: a}\nstringData: {key: '${WORD}'}\n",
  "README.md": "",
});
const explain = (...args) => gatelint(repository, ["explain", ...args]);

test("shows who delivers an object, what changes it, its children, and each constraint's outcome", async () => {
  const { exit, stdout } = await explain("apps/all.yaml:12", "--format", "json");
  const [job, ...others] = JSON.parse(stdout).objects;
  expect([exit, others]).toEqual([0, []]);
  expect(job).toMatchObject({
    resource: { kind: "Job", namespace: "shop" },
    delivery: "Kustomization flux-system/apps to clusters/prod",
  });
  const differences = Object.fromEntries(job.steps.map((step) => [step.by, step.differences]));
  expect(differences["Rendering and delivery"]).toContainEqual({
    field: "spec.template.spec.containers[0].image",
    before: "${IMAGE}",
    after: "nginx",
  });
  expect(differences["AssignMetadata team"]).toEqual([{ field: "metadata.labels.team", after: "blue" }]);
  expect(job.steps.flatMap((step) => step.differences)).toContainEqual({ field: "spec.backoffLimit", after: 6 });
  const [pod] = job.children;
  expect(pod.constraints.map(({ constraint, outcome, field }) => [constraint.name, outcome, field]).sort()).toEqual([
    ["elsewhere", "not-matched", "namespaces"],
    ["no-privileged", "passed", undefined],
    ["trusted-images", "violated", undefined],
  ]);
});

test("says the same as text, for the objects that a GitOps object delivers too", async () => {
  const { stdout } = await explain("clusters/prod/apps.yaml");
  for (const line of [
    "apps/all.yaml:2: Pod shop/web",
    "  leads to a Pod",
    "    violated: trusted-images (deny): a pulls nginx",
    "not matched by namespaces: elsewhere",
  ])
    expect(stdout).toContain(line);
});

test.each(["text", "json"])("shows no value of a Secret as %s", async (format) => {
  const { stdout } = await explain("apps/secret.yaml", "--format", format);
  expect(stdout).toContain("(hidden)");
  for (const value of ["hidden-word", btoa("hidden-word")]) expect(stdout).not.toContain(value);
});

test.each([
  ["README.md", "not-kubernetes"],
  ["none.yaml", "no such file"],
])("says why %s has nothing to explain", async (file, text) => {
  expect(await explain(file)).toMatchObject({ exit: 2, stdout: expect.stringContaining(text) });
});
