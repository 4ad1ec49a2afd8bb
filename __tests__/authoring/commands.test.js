import { parse } from "yaml";
import { Workflow } from "../support/github/workflow.js";
import { parrot, policy, yamlOf } from "../support/manifests.js";
import { gatelint, projectFile } from "../support/process.js";
import { filesIn, Repository } from "../support/repository.js";

const RULE = 'package p\n\nviolation[{"msg": "x"}] {\n\tinput.review.object.spec.hostPID\n}\n';
const TAGGED = `# @title No PID
#
# Keeps processes apart.
#
# @kinds apps/Deployment core/Pod apps/DaemonSet
# @matchlabels tier=web
# @enforcement warn
${RULE}`;
const WITH_PARAMETER = `# @title Sized\n# @parameter sizes array integer -- The sizes\n# -- that fit.\n${RULE}`;
const sources = () => new Repository({ "p/no-pid/src.rego": TAGGED, "p/sized/src.rego": WITH_PARAMETER });
const written = (repository, folder) =>
  Object.keys(filesIn(repository.path(folder))).filter((file) => file.endsWith(".yaml"));

describe("create", () => {
  test("writes Konstraint's files, and --check notices drift", async () => {
    const repository = sources();
    expect((await gatelint(repository, ["create", "p", "--check"])).exit).toBe(1);
    expect((await gatelint(repository, ["create", "p"])).exit).toBe(0);
    expect(written(repository, "p")).toEqual(["no-pid/constraint.yaml", "no-pid/template.yaml", "sized/template.yaml"]);
    expect(parse(repository.read("p/no-pid/constraint.yaml"))).toEqual({
      apiVersion: "constraints.gatekeeper.sh/v1beta1",
      kind: "NoPid",
      metadata: { name: "nopid" },
      spec: {
        enforcementAction: "warn",
        match: {
          kinds: [
            { apiGroups: ["apps"], kinds: ["Deployment", "DaemonSet"] },
            { apiGroups: [""], kinds: ["Pod"] },
          ],
          labelSelector: { matchLabels: { tier: "web" } },
        },
      },
    });
    expect((await gatelint(repository, ["create", "p", "--check"])).exit).toBe(0);
    repository.write({ "p/no-pid/src.rego": TAGGED.replace("hostPID", "hostIPC") });
    expect(await gatelint(repository, ["create", "p", "--check"])).toMatchObject({
      exit: 1,
      stdout: expect.stringContaining("p/no-pid/template.yaml is not"),
    });
  });

  test("takes Konstraint's flags", async () => {
    const repository = sources();
    await gatelint(repository, [
      "create",
      "p",
      "--output",
      "all",
      "--dryrun",
      "--partial-constraints",
      "--constraint-template-version",
      "v1beta1",
    ]);
    expect(parse(repository.read("all/constraint_Sized.yaml")).spec).toEqual({
      enforcementAction: "dryrun",
      parameters: { sizes: null },
    });
    expect(parse(repository.read("all/template_Sized.yaml")).apiVersion).toBe("templates.gatekeeper.sh/v1beta1");
    await gatelint(repository, ["create", "p", "-o", "bare", "--skip-constraints"]);
    expect(written(repository, "bare")).toEqual(["template_NoPid.yaml", "template_Sized.yaml"]);
  });

  test("writes nothing for a policy that Gatekeeper would refuse", async () => {
    const repository = sources().write({ "p/sized/src.rego": `${RULE}a := data.other\n` });
    expect(await gatelint(repository, ["create", "p"])).toMatchObject({
      exit: 2,
      stderr: expect.stringContaining("p/sized/src.rego:6"),
    });
    expect(written(repository, "p")).toEqual(["no-pid/constraint.yaml", "no-pid/template.yaml"]);
  });
});

test("convert rewrites the tags, and changes nothing that create writes", async () => {
  const repository = sources();
  await gatelint(repository, ["create", "p"]);
  expect((await gatelint(repository, ["convert", "p"])).stdout).toBe("Converted 2 files.\n");
  expect(repository.read("p/sized/src.rego")).toBe(
    `# METADATA\n# title: Sized\n# custom:\n#   parameters:\n#     sizes:\n#       type: array\n#       description: The sizes that fit.\n#       items:\n#         type: integer\n${RULE}`,
  );
  expect((await gatelint(repository, ["create", "p", "--check"])).exit).toBe(0);
  expect((await gatelint(repository, ["convert", "p"])).stdout).toBe("Converted 0 files.\n");
});

test("doc lists Rego and YAML policies by severity, without those in dryrun", async () => {
  const repository = sources().write({
    "p/parrot.yaml": parrot({ description: "Says things." }),
    "p/trial.yaml": policy("Trial", 'violation contains {"msg": "x"}', { enforcementAction: "dryrun" }),
    "p/spare.yaml": policy("Spare", 'violation contains {"msg": "x"}').split("---")[0],
  });
  await gatelint(repository, ["doc", "p"]);
  const page = repository.read("policies.md");
  expect(page).toContain(
    "## Violations\n\n- [Parrot](#parrot)\n- [Sized](#sized)\n\n## Warnings\n\n- [No PID](#no-pid)\n\n## Other\n\n- [Spare](#spare)\n",
  );
  for (const part of [
    "Keeps processes apart.",
    "Says things.",
    "- `sizes`: array of integer. The sizes that fit.",
    "```rego",
    "(p/no-pid/src.rego)",
  ])
    expect(page).toContain(part);
  expect(page).not.toContain("Trial");
  await gatelint(repository, [
    "doc",
    "p",
    "--no-rego",
    "--url",
    "https://git.example/tree/main",
    "--output",
    "docs/all.md",
  ]);
  expect(repository.read("docs/all.md")).toContain("(https://git.example/tree/main/p/parrot.yaml)");
  expect(repository.read("docs/all.md")).not.toContain("```");
});

describe("init", () => {
  test("takes an empty repository to a comment on a missing label", async () => {
    const repository = new Repository();
    await gatelint(repository, ["init", "--action", "example/gatelint@v0"]);
    expect(parse(repository.read(".github/workflows/gatelint.yml")).jobs.gatelint.steps[1]).toEqual({
      uses: "example/gatelint@v0",
      with: { fetch: "known" },
    });
    const workflow = new Workflow(filesIn(repository.directory), {
      "s.yaml": yamlOf({ apiVersion: "v1", kind: "Service", metadata: { name: "s" }, spec: { ports: [{ port: 80 }] } }),
    });
    expect([(await workflow.run()).exit, workflow.pull.comments[0].body]).toEqual([
      0,
      expect.stringMatching(/\*\*warn\*\*.*Add the label "owner"/s),
    ]);
  });

  test("overwrites nothing, and knows its rules", async () => {
    const repository = new Repository({ "policy/non-root/constraint.yaml": "mine" });
    expect((await gatelint(repository, ["init", "non-root"])).stdout).toContain("Kept policy/non-root/constraint.yaml");
    expect(repository.read("policy/non-root/constraint.yaml")).toBe("mine");
    expect(await gatelint(repository, ["init", "nonroot"])).toMatchObject({
      exit: 2,
      stderr: expect.stringContaining("Did you mean non-root?"),
    });
  });
});

test("every rule of the pack has a description and documented parameters, and passes its Suite", async () => {
  const templates = Object.entries(filesIn(projectFile("rules")))
    .filter(([file]) => file.endsWith("/template.yaml"))
    .map(([, text]) => parse(text));
  const descriptions = templates.flatMap(({ metadata, spec }) => [
    metadata.annotations,
    ...Object.values(spec.crd.spec.validation.openAPIV3Schema.properties),
  ]);
  expect([templates.length, descriptions.filter(({ description }) => !description)]).toEqual([15, []]);
  expect(await gatelint({ directory: projectFile("rules") }, ["verify", "./..."])).toMatchObject({
    exit: 0,
    stdout: "35 passed, 0 failed\n",
  });
});
