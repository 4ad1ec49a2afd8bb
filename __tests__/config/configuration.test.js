import { policies } from "../support/cases.js";
import { configMap, parrot, policy, widget, yamlOf } from "../support/manifests.js";
import { check, gatelint, spots } from "../support/process.js";
import { Repository } from "../support/repository.js";

const files = { ...policies("need-owner"), "apps/a.yaml": configMap("a"), "apps/old/b.yaml": configMap("b") };
const configured = (settings, more = files) =>
  new Repository({ ...more, ".gatelint.yaml": yamlOf({ version: 1, ...settings }) });
const problemsOf = ({ problems }) =>
  problems.map(({ level, file, line, message }) => `${level} ${file}:${line} ${message}`);

test("the file sets options, and a flag wins over it", async () => {
  const repository = configured({ failOn: "never", exclude: ["apps/old"] });
  expect(await check(repository)).toMatchObject({ exit: 0, findings: [{ file: "apps/a.yaml" }] });
  expect((await check(repository, ["--fail-on", "deny"])).exit).toBe(1);
});

test("an unknown key gets its line and a guess, and the rest still counts", async () => {
  const report = await check(configured({ exclude: ["apps/old"], failon: "warn" }));
  expect(problemsOf(report)).toEqual(['error .gatelint.yaml:4 failon is not a known key. Did you mean "failOn"?']);
  expect([report.exit, spots(report)]).toEqual([2, ["apps/a.yaml:6 need-owner"]]);
});

test.each([
  [{ version: undefined, strict: true }, "Start the file with version: 1"],
  [{ version: 2 }, "Upgrade gatelint"],
  [{ allowRemote: true }, "allowRemote is not a known key"],
  [{ exemptions: [{ constraint: "a" }] }, "exemptions[0].reason is missing"],
  [{ exemptions: [{ reason: "r" }] }, "would exempt everything"],
  [{ exemptions: [{ path: "a", reason: "r", expires: "2030-02-30" }] }, "is not a date"],
  [{ policies: ["policy", "lost"] }, "Correct the entry in policies"],
])("%j is an error", async (settings, message) => {
  expect(await check(configured(settings))).toMatchObject({
    exit: 2,
    problems: [{ message: expect.stringContaining(message) }],
  });
});

test("exemptions are counted and listed, and unused or expired ones are reported", async () => {
  const exemptions = [
    { constraint: "need-*", path: "apps/old", reason: "Being retired.", expires: "2999-01-01" },
    { resource: "ConfigMap/shop/a", reason: "Was temporary.", expires: "2020-01-01" },
    { resource: "Secret/*", reason: "Never needed." },
  ];
  const repository = configured({ exemptions });
  const report = await check(repository);
  expect([spots(report), report.summary.exempted]).toEqual([["apps/a.yaml:6 need-owner"], 1]);
  expect(problemsOf(report)).toEqual([
    expect.stringMatching(/^warning .*:7 .*ended on 2020-01-01/),
    expect.stringMatching(/^warning .*:10 .*matches no finding/),
  ]);
  expect((await gatelint(repository, ["check", "--format", "markdown"])).stdout).toContain(
    "| `need-* in apps/old` | 1 | Being retired. | 2999-01-01 |",
  );
});

test("with policies from the base, a change cannot exempt itself", async () => {
  const repository = new Repository().commit(policies("need-owner")).branch();
  repository.commit({
    "a.yaml": configMap("a"),
    ".gatelint.yaml": yamlOf({ version: 1, exemptions: [{ path: "a.yaml", reason: "Trust me." }] }),
  });
  expect(await check(repository, ["--base", "main"])).toMatchObject({ exit: 0, summary: { exempted: 1 } });
  expect((await check(repository, ["--base", "main", "--policies-from", "base"])).exit).toBe(1);
});

test("a constraint that needs the network can be skipped, visibly", async () => {
  const caller = policy("Caller", 'violation contains {"msg": "x"} if external_data({"provider": "p"})');
  const repository = configured(
    { skip: [{ constraint: "caller", reason: "Needs the cluster's provider." }] },
    { "p.yaml": caller, "a.yaml": configMap("a") },
  );
  const { exit, stdout } = await gatelint(repository, ["check"]);
  expect([exit, stdout]).toEqual([
    0,
    expect.stringMatching(/Not evaluated: caller: Needs the cluster's provider.\nPassed: 1 constraint not evaluated/),
  ]);
});

test("environments have their own policies and default namespace, and strays are pointed out", async () => {
  const loud = widget({ say: ["hi"] }).replace("  namespace: shop\n", "");
  const environments = ["dev", "prod"].map((name) => ({
    name,
    paths: [`apps/${name}`, "apps/both"],
    policies: [`policy/${name}.yaml`],
    namespace: name,
  }));
  const report = await check(
    configured(
      { environments },
      {
        "policy/dev.yaml": parrot({ enforcementAction: "warn" }),
        "policy/prod.yaml": parrot(),
        "apps/dev/a.yaml": loud,
        "apps/prod/a.yaml": loud,
        "apps/both/a.yaml": loud,
        "stray.yaml": loud,
      },
    ),
  );
  expect(
    report.findings.map(({ file, environment, action, resource }) =>
      [file, environment, action, resource.namespace].join(" "),
    ),
  ).toEqual([
    "apps/both/a.yaml dev warn dev",
    "apps/both/a.yaml prod deny prod",
    "apps/dev/a.yaml dev warn dev",
    "apps/prod/a.yaml prod deny prod",
  ]);
  expect(report.problems).toMatchObject([
    { level: "warning", file: "stray.yaml", message: expect.stringContaining("belongs to no environment") },
  ]);
});

test("policies may be in a second checkout, beside the work tree or inside it", async () => {
  const beside = new Repository().commit(policies("need-owner"));
  const repository = new Repository().commit({ "a.yaml": configMap("a") });
  new Repository({}, repository.path("central"))
    .write(policies("need-owner"))
    .commit({ "sample.yaml": configMap("sample") });
  for (const folder of [beside.directory, "central"])
    expect(spots(await check(repository, ["--policies", folder]))).toEqual(["a.yaml:6 need-owner"]);
});
