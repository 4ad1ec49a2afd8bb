import fs from "node:fs";
import { Ajv } from "ajv";
import addFormats from "ajv-formats";
import { SaxesParser } from "saxes";
import { policies } from "../support/cases.js";
import { configMap, parrot, pod, widget } from "../support/manifests.js";
import { gatelint, projectFile } from "../support/process.js";
import { Repository } from "../support/repository.js";

const repository = new Repository({
  ...policies("need-owner", "need-limits", "no-privileged"),
  "p.yaml": parrot({ enforcementAction: "dryrun" }),
  "apps/a, b.yaml": configMap("a"),
  "apps/web.yaml": pod("web", { securityContext: { privileged: true } }),
  "apps/w.yaml": widget({ say: ['<"a" & 100%>\nb'] }),
  "bad.yaml": "apiVersion: v1\nkind: Pod\n  x: 1\n",
}).commit();
const render = async (format, ...args) => (await gatelint(repository, ["check", "--format", format, ...args])).stdout;

test("text has the place, the message, a code frame and the fix", async () => {
  expect(await render("text", "apps/web.yaml", "--policies", "policy/no-privileged.yaml"))
    .toBe(`apps/web.yaml:11:9: deny no-privileged: Pod shop/web
  web is privileged
    10 |       securityContext:
  > 11 |         privileged: true
       |         ^
  fix: Set privileged to false
  caution: This can stop the workload if it needs the privileges that this takes away.

Files: 1 checked.
Failed: 1 deny. Checked 1 object in 1 file against 1 constraint.
gatelint check apps/web.yaml --policies policy/no-privileged.yaml --fix can fix 1 finding.
`);
});

test.each([0, 1, 1001])("json with %i findings is one evenly indented text, printed or saved", async (count) => {
  const widgets = Array.from({ length: count }, (_none, index) => widget({ say: ["[]"] }, `w${index}`));
  const many = new Repository({ "p.yaml": parrot(), "w.yaml": widgets.join("---\n") });
  const { stdout } = await gatelint(many, ["check", "--format", "json"]);
  const report = JSON.parse(stdout);
  await gatelint(many, ["check", "--format", "json", "--output", "report.txt"]);
  expect([report.findings.length, stdout, many.read("report.txt")]).toEqual([
    count,
    `${JSON.stringify(report, undefined, 2)}\n`,
    stdout,
  ]);
});

test("sarif is valid against the 2.1.0 schema, with paths from the top of the repository", async () => {
  const { $schema, id, ...schema } = JSON.parse(
    fs.readFileSync(projectFile("node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json"), "utf8"),
  );
  const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false }));
  const [whole, part] = [
    JSON.parse(await render("sarif")),
    JSON.parse(await render("sarif", "-C", "apps", "--policies", "../policy")),
  ];
  expect(ajv.validate(schema, whole) || ajv.errors).toBe(true);
  const [{ results, tool, invocations }] = whole.runs;
  expect(results.map(({ level, ruleIndex }) => `${level} ${tool.driver.rules[ruleIndex].name}`)).toEqual([
    "error need-owner",
    "note parrot",
    "warning need-limits",
    "error no-privileged",
  ]);
  expect(new Set(results.map((each) => each.partialFingerprints["gatelint/v1"])).size).toBe(4);
  expect(results[0].partialFingerprints).not.toHaveProperty("primaryLocationLineHash");
  expect(invocations[0]).toMatchObject({
    executionSuccessful: false,
    toolExecutionNotifications: [{ level: "error" }],
  });
  expect(part.runs[0].results[0].locations[0].physicalLocation.artifactLocation.uri).toBe("apps/a%2C%20b.yaml");
});

test("junit is well-formed, and fails only what fails the check", async () => {
  const tags = [];
  const parser = new SaxesParser();
  parser.on("opentag", (tag) => tags.push(tag));
  parser.write(await render("junit")).close();
  expect(tags[0].attributes).toMatchObject({ tests: "5", failures: "2", errors: "1" });
  expect(tags.find(({ name }) => name === "failure").attributes.message).toBe('deny: add labels {"owner"}');
});

test("github is workflow commands", async () => {
  const lines = (await render("github")).split("\n");
  expect(lines).toContain(
    '::error title=deny%3A need-owner,file=apps/a%2C b.yaml,line=6,col=3::ConfigMap shop/a: add labels {"owner"}',
  );
  expect(lines).toContainEqual(expect.stringMatching(/^::notice .*100%25>%0Ab$/));
});

test("prometheus has Gatekeeper's metric names", async () => {
  const lines = (await render("prometheus")).trimEnd().split("\n");
  expect(lines.filter((line) => !/^(# (HELP|TYPE) \w+ .+|\w+(\{(\w+="[^"]*",?)+\})? [\d.]+)$/.test(line))).toEqual([]);
  expect(lines).toEqual(
    expect.arrayContaining([
      'gatekeeper_constraints{enforcement_action="deny",status="active"} 2',
      'gatekeeper_constraint_templates{status="active"} 4',
      'gatekeeper_violations{enforcement_action="deny"} 2',
      "gatekeeper_audit_duration_seconds_count 1",
      expect.stringMatching(/^gatekeeper_audit_last_run_time \d{10}$/),
      'gatelint_problems{level="error"} 1',
    ]),
  );
});
