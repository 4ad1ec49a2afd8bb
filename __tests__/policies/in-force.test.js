// Policies that are wrapped in something else, and those that cannot run.
import { parseAllDocuments, stringify } from "yaml";
import { policies } from "../support/cases.js";
import { helmRelease, judged } from "../support/gitops.js";
import { object, pod, policy, yamlOf } from "../support/manifests.js";

const [template, constraint] = parseAllDocuments(Object.values(policies("no-privileged"))[0]).map((each) =>
  each.toJSON(),
);
const change = { "a.yaml": pod("a", { securityContext: { privileged: true } }) };
const actionsUnder = async (files) => {
  const { findings, exit } = await judged(files, { change });
  expect(exit).not.toBe(2);
  return findings.map(({ action }) => action);
};

describe("Open Cluster Management", () => {
  const ocm = (kind, spec) => ({
    apiVersion: "policy.open-cluster-management.io/v1",
    kind,
    metadata: { name: "p" },
    spec,
  });
  const holding = (spec, ...objects) =>
    ocm("Policy", { ...spec, "policy-templates": objects.map((objectDefinition) => ({ objectDefinition })) });
  const templates = (complianceType, objects = [template, constraint]) =>
    objects.map((objectDefinition) => ({ complianceType, objectDefinition }));
  const configuration = (remediationAction, type = "musthave", objects) =>
    ocm("ConfigurationPolicy", { remediationAction, "object-templates": templates(type, objects) });
  const audit = { ...constraint, spec: undefined, metadata: { name: "audit" }, status: { totalViolations: 0 } };

  test.each([
    ["a Policy under enforce", holding({ remediationAction: "enforce" }, template, constraint), ["deny"]],
    ["a Policy under inform", holding({ remediationAction: "inform" }, template, constraint), ["warn"]],
    ["a disabled Policy", holding({ remediationAction: "enforce", disabled: true }, template, constraint), []],
    ["a ConfigurationPolicy under enforce", configuration("enforce"), ["deny"]],
    ["a ConfigurationPolicy under inform", configuration("inform"), []],
    ["one that its Policy enforces", holding({ remediationAction: "Enforce" }, configuration("inform")), ["deny"]],
    ["one whose Policy only informs", holding({ remediationAction: "inform" }, configuration("enforce")), []],
    ["one that removes it", configuration("enforce", "mustnothave"), []],
    ["one that also asks for a status", configuration("enforce", "musthave", [template, constraint, audit]), ["deny"]],
    [
      "one with raw templates",
      ocm("ConfigurationPolicy", {
        remediationAction: "enforce",
        "object-templates-raw": stringify(templates("musthave")),
      }),
      ["deny"],
    ],
  ])("a constraint in %s", async (_name, wrapper, actions) => {
    expect(await actionsUnder({ "hub.yaml": yamlOf(wrapper) })).toEqual(actions);
  });

  test("a constraint that the hub fills in is a warning", async () => {
    const templated = { ...constraint, spec: { match: { namespaces: ["{{hub .ManagedClusterName hub}}"] } } };
    const files = { "hub.yaml": yamlOf(configuration("enforce", "musthave", [template, templated])) };
    expect(await judged(files, { change })).toMatchObject({
      exit: 0,
      problems: [{ level: "warning", file: "hub.yaml", message: expect.stringContaining("only the cluster can fill") }],
    });
  });
});

test.each([
  ["as objects", { resources: [template, constraint] }, ["deny"]],
  ["as text", { extraManifests: [yamlOf(template, constraint)] }, ["deny"]],
  ["under a switch that is off", { rules: { enabled: false, items: [template, constraint] } }, []],
])("policies in the values of a remote chart, %s", async (_name, values, actions) => {
  const chart = "chart: {spec: {chart: raw, sourceRef: {kind: HelmRepository, name: charts}}}";
  expect(await actionsUnder({ "release.yaml": helmRelease("rules", `${chart}\n${stringify({ values })}`) })).toEqual(
    actions,
  );
});

test("an Azure Policy definition with a Gatekeeper template is a warning", async () => {
  const details = { templateInfo: { sourceType: "PublicURL", url: "https://example.com/t.yaml" } };
  const definition = { properties: { mode: "Microsoft.Kubernetes.Data", policyRule: { then: { details } } } };
  const files = { "azure/no-privileged.json": JSON.stringify(definition, undefined, 2) };
  const warned = { exit: 0, problems: [{ level: "warning", file: "azure/no-privileged.json", line: 7 }] };
  expect(await judged(files, { change })).toMatchObject(warned);
  expect(await judged({}, { change: files })).toMatchObject(warned);
});

describe("an old constraint that cannot run, and matches the change", () => {
  const calling = (enforcementAction) =>
    policy("Scan", 'violation contains {"msg": "no"} if http.send({"method": "GET", "url": "http://a.invalid"})', {
      enforcementAction,
    });
  const broken = (enforcementAction) => policy("Scan", "violation contains oops", { enforcementAction });
  const alone = (enforcementAction) =>
    object("constraints.gatekeeper.sh/v1beta1", "Scan", "scan", { spec: { enforcementAction } });

  describe.each([
    ["calls http.send", calling],
    ["does not compile", broken],
    ["has no template", alone],
  ])("because it %s", (_name, written) => {
    test.concurrent.each([
      ["deny", 2, ["error"]],
      ["warn", 0, ["warning"]],
      ["dryrun", 0, []],
    ])("under %s exits with %i", async (action, exit, levels) => {
      const report = await judged({ "scan.yaml": written(action) }, { change });
      expect([report.exit, [...new Set(report.problems.map(({ level }) => level))]]).toEqual([exit, levels]);
    });
  });

  test("is an error under any action if the change breaks it", async () => {
    expect((await judged({}, { change: { "scan.yaml": broken("dryrun") } })).exit).toBe(2);
  });
});
