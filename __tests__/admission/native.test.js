import {
  admissionPolicy,
  binding,
  namespace,
  NATIVE_SAMPLES,
  NATIVE_SURROUNDINGS,
  REFUSED_POLICIES,
  rule,
} from "../support/cluster/native-samples.js";
import { configMap, deployment, pod, policy, widget, yamlOf } from "../support/manifests.js";
import { check, gatelint, spots } from "../support/process.js";
import { Repository } from "../support/repository.js";

const POLICIES = ["--also", "validating-admission-policies"];
const SECURITY = ["--also", "pod-security"];
const verdictOf = (findings) => findings.map(({ action, message }) => `${action}: ${message}`).sort();

describe("ValidatingAdmissionPolicies", () => {
  const files = Object.fromEntries(NATIVE_SAMPLES.map(({ name, object }) => [`${name}.yaml`, yamlOf(object)]));
  let report;
  beforeAll(async () => {
    report = await check(new Repository({ ...files, "policy/all.yaml": yamlOf(...NATIVE_SURROUNDINGS) }), POLICIES);
  });

  test.each(NATIVE_SAMPLES)("$name", ({ name, verdict }) => {
    expect(verdictOf(report.findings.filter(({ file }) => file === `${name}.yaml`))).toEqual(verdict);
  });

  test.concurrent.each(REFUSED_POLICIES)(
    "one that the API server refuses is one error on its line (%#)",
    async (object, field) => {
      const others = object.kind === "ValidatingAdmissionPolicy" ? binding("a") : admissionPolicy("a");
      const repository = new Repository({
        "p.yaml": yamlOf(object),
        "q.yaml": yamlOf(others),
        "a.yaml": configMap("a"),
      });
      const { exit, problems } = await check(repository, POLICIES);
      const own = problems.filter(({ file }) => file === "p.yaml");
      expect([exit, own.map(({ level, line }) => [level, repository.read("p.yaml").split("\n")[line - 1]])]).toEqual([
        2,
        [["error", expect.stringContaining(`${field}:`)]],
      ]);
    },
  );

  const owned = admissionPolicy("owned", {
    validations: [{ expression: "'owner' in object.metadata.labels", message: "add owner" }],
  });
  const bound = (spec) => ({ "p.yaml": yamlOf(owned, binding("owned", spec)), "a.yaml": configMap("a") });

  test("Audit is dryrun, the strictest binding counts, and the policy's file is a policy", async () => {
    const audited = await check(new Repository(bound({ validationActions: ["Audit"] })), POLICIES);
    expect([audited.exit, verdictOf(audited.findings), spots(audited)]).toEqual([
      0,
      ["dryrun: add owner"],
      ["a.yaml:6 owned"],
    ]);
    expect(audited.coverage.map(({ state }) => state)).toEqual(["checked", "policy"]);
    const both = { ...bound({ validationActions: ["Audit"] }), "q.yaml": yamlOf(binding("owned", {}, "second")) };
    expect(verdictOf((await check(new Repository(both), POLICIES)).findings)).toEqual(["deny: add owner"]);
  });

  test("skip, exemptions and explain know it by its name, and the key switches it on", async () => {
    const configured = (more) =>
      new Repository({ ...bound(), ".gatelint.yaml": `version: 1\nalso: [validating-admission-policies]\n${more}\n` });
    expect((await gatelint(configured(""), ["explain", "a.yaml"])).stdout).toContain(
      "violated: owned (deny): add owner",
    );
    for (const key of ["skip", "exemptions"])
      expect(await check(configured(`${key}: [{constraint: owned, reason: soon}]`))).toMatchObject({
        exit: 0,
        findings: [],
      });
  });

  test("one with no binding does nothing, and a binding with no policy is a warning", async () => {
    const extra = yamlOf(admissionPolicy("idle"), binding("absent"));
    const { notes, problems, findings } = await check(new Repository({ ...bound(), "q.yaml": extra }), POLICIES);
    expect([notes, problems.map(({ message }) => message), findings.length]).toEqual([
      ["The ValidatingAdmissionPolicy idle has no binding, so it does nothing."],
      [expect.stringContaining("absent is not in the repository")],
      1,
    ]);
  });

  test("one that Gatekeeper generated counts once, and a mutating one is declared unchecked", async () => {
    const generated = admissionPolicy("gatekeeper-never", {
      paramKind: { apiVersion: "constraints.gatekeeper.sh/v1beta1", kind: "Never" },
    });
    const repository = new Repository({
      "t.yaml": policy("Never", { validations: [{ expression: "false" }] }, { match: { name: "a" } }),
      "p.yaml": yamlOf(generated, binding("gatekeeper-never")),
      "m.yaml": yamlOf({
        ...generated,
        kind: "MutatingAdmissionPolicy",
        spec: {
          matchConstraints: {
            resourceRules: [{ apiGroups: [""], apiVersions: ["v1"], operations: ["CREATE"], resources: ["pods"] }],
          },
          reinvocationPolicy: "Never",
          mutations: [{ patchType: "JSONPatch", jsonPatch: { expression: "[JSONPatch{op: 'remove', path: '/a'}]" } }],
        },
      }),
      "a.yaml": configMap("a"),
    });
    for (const args of [POLICIES, []]) {
      const { findings, problems } = await check(repository, args);
      expect([findings.length, problems.map(({ message }) => message.split(" (")[0])]).toEqual([
        1,
        ["MutatingAdmissionPolicies are not evaluated"],
      ]);
    }
  });

  test("a change of its parameters flags what it newly breaks", async () => {
    const limits = (most) => yamlOf({ apiVersion: "example.com/v1", kind: "Limit", metadata: { name: "all" }, most });
    const sized = admissionPolicy("sized", {
      paramKind: { apiVersion: "example.com/v1", kind: "Limit" },
      matchConstraints: { resourceRules: [rule(["widgets"])] },
      validations: [{ expression: "object.spec.size <= params.most" }],
    });
    const paramRef = { name: "all", parameterNotFoundAction: "Deny" };
    const base = {
      "p.yaml": yamlOf(sized, binding("sized", { paramRef })),
      "l.yaml": limits(5),
      "w.yaml": widget({ size: 4 }),
    };
    const { findings } = await check(
      new Repository()
        .commit(base)
        .branch()
        .commit({ "l.yaml": limits(3) }),
      [...POLICIES, "--base", "main"],
    );
    expect(findings).toMatchObject([{ file: "w.yaml", line: 7, untouched: true }]);
  });

  test("parameters that may be in an untouched source that cannot be read are not silently missing", async () => {
    const sized = admissionPolicy("sized", {
      paramKind: { apiVersion: "example.com/v1", kind: "Limit" },
      matchConstraints: { resourceRules: [rule(["widgets"])] },
      validations: [{ expression: "object.spec.size <= params.most" }],
    });
    const repository = new Repository()
      .commit({
        "p.yaml": yamlOf(sized, binding("sized", { paramRef: { name: "all", parameterNotFoundAction: "Allow" } })),
        "limits/kustomization.yaml": "resources: [limit.yaml, gone.yaml]\n",
        "limits/limit.yaml": yamlOf({
          apiVersion: "example.com/v1",
          kind: "Limit",
          metadata: { name: "all" },
          most: 3,
        }),
      })
      .branch()
      .commit({ "w.yaml": widget({ size: 4 }) });
    expect((await check(repository, [...POLICIES, "--base", "main"])).problems).toEqual([
      {
        level: "warning",
        file: "limits/kustomization.yaml",
        line: 1,
        message: expect.stringMatching(/may have parameters here.*gone.yaml is not a file/),
      },
    ]);
  });
});

describe("CEL", () => {
  test("an object that reaches the authorizer is undecided, and one that does not is judged", async () => {
    const variables = [{ name: "asked", expression: "authorizer.group('').resource('pods').check('create')" }];
    const validations = [{ expression: "object.spec.size < 3 || variables.asked.allowed()" }];
    const files = {
      "p.yaml": policy("Asks", { variables, validations }),
      "a.yaml": widget({ size: 1 }),
      "b.yaml": widget({ size: 5 }, "b"),
    };
    expect(await check(new Repository(files))).toMatchObject({
      exit: 0,
      findings: [],
      problems: [{ level: "warning", file: "b.yaml", message: expect.stringContaining("asks was not decided") }],
      unchecked: ["b.yaml"],
    });
  });

  test("whole numbers past 2^53 keep their digits", async () => {
    const messageExpression = "[object.spec.a, object.spec.b, object.spec.c].map(each, string(each)).join(' ')";
    const digits = ["9007199254740993", "9007199254740992", "9223372036854775807"];
    const files = {
      "p.yaml": policy("Same", { validations: [{ expression: "object.spec.a == object.spec.b", messageExpression }] }),
      "w.yaml": widget({ a: "A", b: "B", c: "C" }).replace(
        /: ([ABC])$/gm,
        (_all, letter) => `: ${digits["ABC".indexOf(letter)]}`,
      ),
    };
    expect(verdictOf((await check(new Repository(files))).findings)).toEqual([`deny: ${digits.join(" ")}`]);
  });
});

describe("Pod Security", () => {
  const shop = (labels) =>
    yamlOf(
      namespace(
        "shop",
        Object.fromEntries(Object.entries(labels).map(([key, value]) => [`pod-security.kubernetes.io/${key}`, value])),
      ),
    );
  const privileged = deployment("web", { securityContext: { privileged: true } });

  test("each unmet control is one finding, by the strictest label that has it", async () => {
    const { exit, findings } = await check(
      new Repository({
        "ns.yaml": shop({ enforce: "baseline", warn: "restricted", audit: "restricted" }),
        "a.yaml": privileged,
      }),
      SECURITY,
    );
    expect([
      exit,
      findings.map(
        ({ line, action, constraint, message }) => `${line} ${action} ${constraint.name} ${message.split(" (")[0]}`,
      ),
    ]).toEqual([
      1,
      [
        "18 warn restricted allowPrivilegeEscalation != false",
        "18 warn restricted runAsNonRoot != true",
        "18 warn restricted seccompProfile",
        "18 warn restricted unrestricted capabilities",
        "19 deny baseline privileged",
      ],
    ]);
  });

  test("--fix takes a Pod of two containers to the restricted level", async () => {
    const text = pod(
      "web",
      { ports: [{ containerPort: 80, hostPort: 80 }] },
      { name: "side", securityContext: { capabilities: { add: ["NET_RAW"] } } },
    );
    const repository = new Repository({ "ns.yaml": shop({ enforce: "restricted" }), "a.yaml": text });
    expect(await check(repository, [...SECURITY, "--fix"])).toMatchObject({
      exit: 0,
      findings: [],
      problems: [],
      stderr: expect.stringMatching(/^Fixed 5 findings\.\n\nCaution: /),
    });
  });

  test("the version label and kube-version choose the controls", async () => {
    const probed = pod("web", { livenessProbe: { tcpSocket: { host: "node", port: 80 } } });
    const exitWith = async (labels, ...args) =>
      (
        await check(new Repository({ "ns.yaml": shop({ enforce: "baseline", ...labels }), "a.yaml": probed }), [
          ...SECURITY,
          ...args,
        ])
      ).exit;
    expect([
      await exitWith({}),
      await exitWith({ "enforce-version": "v1.33" }),
      await exitWith({}, "--kube-version", "1.33"),
    ]).toEqual([1, 0, 0]);
  });

  test("a Namespace that is not known is a warning, and one without labels allows everything", async () => {
    expect(await check(new Repository({ "a.yaml": privileged }), SECURITY)).toMatchObject({
      exit: 0,
      problems: [{ message: expect.stringContaining("Pod Security was not applied") }],
    });
    expect(await check(new Repository({ "a.yaml": privileged, "ns.yaml": shop({}) }), SECURITY)).toMatchObject({
      exit: 0,
      problems: [],
    });
  });

  test("a new label flags the workloads that it breaks, and dropping one with the violation is told", async () => {
    const changed = (base, change) =>
      check(new Repository().commit(base).branch().commit(change), [...SECURITY, "--base", "main"]);
    const stricter = await changed(
      { "ns.yaml": shop({}), "a.yaml": privileged },
      { "ns.yaml": shop({ enforce: "baseline" }) },
    );
    expect(stricter.findings).toMatchObject([{ file: "a.yaml", untouched: true }]);
    const looser = await changed(
      { "ns.yaml": shop({ enforce: "baseline" }) },
      { "ns.yaml": shop({ enforce: "privileged" }), "a.yaml": privileged },
    );
    expect(looser.problems).toMatchObject([
      { file: "ns.yaml", message: expect.stringContaining("loosens the constraint baseline") },
    ]);
  });

  test.each(["text", "sarif", "junit", "github", "markdown", "html", "prometheus"])(
    "--format %s has it",
    async (format) => {
      const repository = new Repository({ "ns.yaml": shop({ enforce: "baseline" }), "a.yaml": privileged });
      expect(await gatelint(repository, ["check", ...SECURITY, "--format", format])).toMatchObject({
        exit: 1,
        stdout: expect.stringContaining("baseline"),
      });
    },
  );
});
