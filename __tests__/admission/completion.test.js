// How completed objects reach the user. __tests__/kubernetes holds the objects themselves to a control plane.
import { policies } from "../support/cases.js";
import { Workflow } from "../support/github/workflow.js";
import { configMap, deployment, object, pod, policy, yamlOf } from "../support/manifests.js";
import { check, gatelint, spots } from "../support/process.js";
import { Repository } from "../support/repository.js";

const only = (...kinds) => ({ match: { kinds: [{ apiGroups: ["*"], kinds }] } });
const refuse = (condition, options = only("Pod"), message = '"no"') =>
  policy("Refuse", `it := input.review.object\nviolation contains {"msg": ${message}} if { ${condition} }`, options);
const checked = (files, ...args) => check(new Repository(files), args);
const warnings = ({ problems }) => problems.map(({ file, line, message }) => `${file}:${line} ${message}`);
const noToken = refuse(
  'it.spec.containers[_].volumeMounts[_].mountPath == "/var/run/secrets/kubernetes.io/serviceaccount"',
);

describe("a cause that the cluster fills in", () => {
  const range = object(
    "v1",
    "LimitRange",
    "roomy",
    { spec: { limits: [{ type: "Container", default: { cpu: 8 } }] } },
    { namespace: "shop" },
  );
  const definition = object("apiextensions.k8s.io/v1", "CustomResourceDefinition", "boxes.example.com", {
    spec: {
      group: "example.com",
      scope: "Namespaced",
      names: { kind: "Box", plural: "boxes" },
      versions: [
        {
          name: "v1",
          served: true,
          storage: true,
          schema: { openAPIV3Schema: { type: "object", properties: { open: { type: "boolean", default: true } } } },
        },
      ],
    },
  });

  test.concurrent.each([
    [
      { "p.yaml": refuse('it.spec.containers[_].imagePullPolicy == "IfNotPresent"'), "a.yaml": pod("a") },
      8,
      'The API server fills in imagePullPolicy: "IfNotPresent".',
    ],
    [
      { "p.yaml": refuse('it.spec.containers[_].resources.limits.cpu == "8"'), "r.yaml": range, "a.yaml": pod("a") },
      8,
      'The LimitRange roomy fills in resources.limits.cpu: "8".',
    ],
    [
      {
        "p.yaml": refuse("it.open", only("Box")),
        "c.yaml": definition,
        "a.yaml": object("example.com/v1", "Box", "a"),
      },
      1,
      "The CRD of Box fills in open: true.",
      "Set open to false",
    ],
    [
      { "p.yaml": noToken, "a.yaml": deployment("a") },
      16,
      expect.stringMatching(
        /^The ServiceAccount admission plug-in fills in volumeMounts.*automountServiceAccountToken: false/,
      ),
    ],
    [{ ...policies("need-limits"), "a.yaml": pod("a") }, 8, undefined],
  ])("is on its deepest written parent, and is named (%#)", async (files, line, filledIn, fix = undefined) => {
    const { findings } = await checked(files);
    expect(findings.map((each) => [each.file, each.line, each.filledIn, each.fix?.description])).toEqual([
      ["a.yaml", line, filledIn, fix],
    ]);
  });

  test("is explained in the comment and in every format", async () => {
    const workflow = new Workflow({ "p.yaml": noToken }, { "a.yaml": pod("a") });
    await workflow.run();
    expect(workflow.pull.currentComments()[0].body).toContain("That is the API token");
    const repository = new Repository({ "p.yaml": noToken, "a.yaml": pod("a") });
    for (const format of ["text", "sarif", "junit", "github", "markdown", "html"])
      expect((await gatelint(repository, ["check", "--format", format])).stdout).toContain("That is the API token");
  });
});

test("a false that decoding drops keeps its line and its fix", async () => {
  const mount = { volumeMounts: [{ name: "a", mountPath: "/a", readOnly: false }] };
  const files = {
    "p.yaml": refuse('some mount in it.spec.containers[_].volumeMounts; mount.name == "a"; not mount.readOnly'),
    "a.yaml": `${pod("a", mount)}  volumes: [{name: a}]\n`,
  };
  expect((await checked(files)).findings).toMatchObject([{ line: 13, fix: { description: "Set readOnly to true" } }]);
});

test("a value that decoding moves keeps its line", async () => {
  const secret = object("v1", "Secret", "a", { stringData: { user: "a", password: "b" } });
  expect(
    spots(await checked({ "p.yaml": refuse('it.data.password == "Yg=="', only("Secret")), "a.yaml": secret })),
  ).toEqual(["a.yaml:7 refuse"]);
});

test("no fix is offered that the API server would refuse", async () => {
  const files = {
    "p.yaml": refuse("it.spec.containers[_].livenessProbe.exec"),
    "a.yaml": pod("a", { livenessProbe: { periodSeconds: 5, exec: { command: ["true"] } } }),
  };
  const { findings } = await checked(files);
  expect(findings.map(({ fix }) => fix ?? "none")).toEqual(["none"]);
});

describe("one cause is one finding", () => {
  const expansion = (enforcementAction) =>
    object("expansion.gatekeeper.sh/v1alpha1", "ExpansionTemplate", "pods", {
      spec: {
        applyTo: [{ groups: ["apps"], versions: ["v1"], kinds: ["Deployment", "ReplicaSet"] }],
        templateSource: "spec.template",
        generatedGVK: { group: "", version: "v1", kind: "Pod" },
        enforcementAction,
      },
    });
  const brief = ({ findings }) =>
    findings.map(({ line, via, action, message }) => `${line} ${via} ${action} ${message}`);
  const privileged = {
    ...policies("no-privileged"),
    "a.yaml": deployment("a", { securityContext: { privileged: true } }),
  };

  test("a label that the Deployment and its template both lack is two", async () => {
    const files = { "p.yaml": refuse("not it.metadata.labels.owner", {}, "it.kind"), "a.yaml": deployment("a") };
    expect(brief(await checked(files))).toEqual(["3 undefined deny Deployment", "12 Pod deny Pod"]);
  });

  test("an ExpansionTemplate speaks for the Pod, but cannot soften what the real Pod gets", async () => {
    expect(brief(await checked({ ...privileged, "e.yaml": expansion() }))).toEqual([
      expect.stringMatching(/^19 Pod deny \[Implied by pods\]/),
    ]);
    expect(brief(await checked({ ...privileged, "e.yaml": expansion("warn") }))).toEqual([
      expect.stringMatching(/^19 Pod deny [^[]/),
    ]);
  });

  test("a made-up name has its shape, and leaves the fingerprint as it was", async () => {
    const files = {
      "p.yaml": refuse("not it.spec.hostUsers", only("Pod"), "it.metadata.name"),
      "a.yaml": deployment("a"),
    };
    const [[completed], [written]] = [(await checked(files)).findings, (await checked(files, "--as-written")).findings];
    expect([completed.message, written.message, completed.fingerprint]).toEqual([
      expect.stringMatching(/^a-\w{10}-\w{5}$/),
      "a-pod",
      written.fingerprint,
    ]);
  });
});

test.concurrent.each([
  ["serving.knative.dev/v1", "Service", { containerConcurrency: 5 }, undefined],
  ["apps.openshift.io/v1", "DeploymentConfig", {}, "web"],
  ["argoproj.io/v1alpha1", "Rollout", {}, "web"],
])("the Pods of %s %s are completed and judged", async (apiVersion, kind, more, name) => {
  const template = { spec: { containers: [{ image: "web", securityContext: { privileged: true }, name }], ...more } };
  const files = {
    "p.yaml": refuse("it.spec.containers[_].securityContext.privileged", only("Pod"), "it.spec.serviceAccountName"),
    "a.yaml": object(apiVersion, kind, "a", { spec: { template } }),
  };
  expect(await checked(files)).toMatchObject({
    findings: [{ via: "Pod", line: 11, message: "default" }],
    problems: [],
  });
});

test("an OpenShift Template's parameters are put in, and one without a value decides nothing", async () => {
  const item = (name, image) => ({
    apiVersion: "v1",
    kind: "Pod",
    metadata: { name },
    spec: { priority: "${{RANK}}", containers: [{ name: "web", image }] },
  });
  const template = object("template.openshift.io/v1", "Template", "t", {
    parameters: [
      { name: "HOST", value: "docker.io" },
      { name: "RANK", value: "0" },
      { name: "IMAGE" },
      { name: "NAME" },
    ],
    objects: [item("${NAME}", "${HOST}/web"), item("b", "${IMAGE}")],
  });
  expect(await checked({ ...policies("trusted-images"), "t.yaml": template })).toMatchObject({
    findings: [{ line: 21, message: expect.stringContaining("docker.io/web") }],
    problems: [{ level: "warning", line: 30, message: expect.stringContaining("depends on ${IMAGE}") }],
  });
});

test("--as-written and Conftest policies see the file", async () => {
  const files = { "p.yaml": refuse("not it.spec.dnsPolicy"), "a.yaml": pod("a", { imagePullPolcy: "Always" }) };
  expect(await checked(files)).toMatchObject({ findings: [], problems: [{ line: 10 }] });
  expect(await checked(files, "--as-written")).toMatchObject({ findings: [{ line: 6 }], problems: [] });
  const conftest = 'package main\ndeny contains "no" if { input.kind == "Pod"; not input.spec.dnsPolicy }\n';
  expect((await checked({ "policy/main.rego": conftest, "a.yaml": pod("a") })).findings).toHaveLength(1);
});

test("the inventory is completed, each object has its own UID, and a dump stays as it is", async () => {
  const service = (name, more, metadata) =>
    object("v1", "Service", name, { spec: { ports: [{ port: 80 }] }, ...more }, metadata);
  const others = 'some other in data.inventory.namespace["default"].v1.Service; other.metadata.uid != it.metadata.uid';
  const files = {
    "p.yaml": refuse(
      others,
      only("Service"),
      'sprintf("%v %v %v", [other.metadata.name, object.get(other.spec, "type", "-"), other.status])',
    ),
    "a.yaml": service("a"),
    "b.yaml": service("b"),
    "dump/c.yaml": service("c", { status: { loadBalancer: { ingress: [] } } }, { uid: "1" }),
  };
  expect((await checked(files, "a.yaml", "--inventory", "dump")).findings.map(({ message }) => message).sort()).toEqual(
    ['b ClusterIP {"loadBalancer": {}}', 'c - {"loadBalancer": {"ingress": []}}'],
  );
});

test("a Pod that has to be made anew keeps nothing of the old one", async () => {
  const repository = new Repository().commit({ "p.yaml": noToken, "a.yaml": pod("a") }).branch();
  repository.commit({ "a.yaml": `${pod("a")}  automountServiceAccountToken: false\n` });
  expect(await check(repository, ["--base", "main"])).toMatchObject({ exit: 0, findings: [] });
});

describe("what the API server would refuse", () => {
  const owner = policies("need-owner");

  test("is a warning with its remedy, and the object is still judged in full", async () => {
    const report = await checked({
      ...policies("trusted-images"),
      "a.yaml": pod("a", { image: "nginx", imagePullPolcy: "Always" }),
    });
    expect([warnings(report), spots(report), report.unchecked]).toEqual([
      [
        'a.yaml:10 The API server would refuse this Pod: spec.containers[0].imagePullPolcy is not a known field. Did you mean "imagePullPolicy"?',
      ],
      ["a.yaml:9 trusted-images"],
      [],
    ]);
  });

  test("never shows a Secret's value", async () => {
    const report = await checked({
      ...owner,
      "a.yaml": object("v1", "Secret", "a", { data: { a: "hunter2" }, stringData: { b: 31337 } }),
    });
    expect([report.problems.length, JSON.stringify(report.problems)]).toEqual([
      2,
      expect.not.stringMatching(/hunter2|31337/),
    ]);
  });

  test("is not said of objects that a change leaves alone", async () => {
    const repository = new Repository().commit({ ...owner, "a.yaml": configMap("A", { owner: "a" }) }).branch();
    expect((await check(repository.commit(policies("need-limits")), ["--base", "main"])).problems).toEqual([]);
  });

  test("depends on kubeVersion, which an environment may set", async () => {
    const budget = (version) => object(`policy/${version}`, "PodDisruptionBudget", "a", {}, { labels: { owner: "a" } });
    const environments = [
      { name: "old", paths: ["old"], kubeVersion: "1.20" },
      { name: "new", paths: ["new"] },
    ];
    const files = Object.fromEntries(
      ["old", "new"].flatMap((folder) => ["v1", "v1beta1"].map((each) => [`${folder}/${each}.yaml`, budget(each)])),
    );
    expect(
      warnings(
        await checked({
          ...owner,
          ...files,
          ".gatelint.yaml": yamlOf({ version: 1, kubeVersion: "v1.25.3", environments }),
        }),
      ),
    ).toEqual([
      expect.stringMatching(/^new\/v1beta1.yaml:1 .*only before 1.25.*Use apiVersion: policy\/v1,/),
      expect.stringMatching(/^old\/v1.yaml:1 .*only from 1.21 on.*Use apiVersion: policy\/v1beta1,/),
    ]);
  });

  test("a version without quotes is refused, since YAML reads 1.30 as 1.3", async () => {
    expect(
      warnings(
        await checked({ ...owner, "a.yaml": configMap("a"), ".gatelint.yaml": "version: 1\nkubeVersion: 1.30\n" }),
      ),
    ).toEqual([expect.stringContaining("Put it in quotes")]);
  });
});
