// Where no cluster is known, an object is judged by each copy of a policy.
import { parse } from "yaml";
import { policies } from "../support/cases.js";
import { object, pod, policy, widget } from "../support/manifests.js";
import { check, gatelint, spots } from "../support/process.js";
import { Repository } from "../support/repository.js";

const [TEMPLATE] = Object.values(policies("trusted-images"))[0].split("---\n");
const trusting = (prefixes, enforcementAction) =>
  object("constraints.gatekeeper.sh/v1beta1", "TrustedImages", "images", {
    spec: { enforcementAction, match: { kinds: [{ apiGroups: [""], kinds: ["Pod"] }] }, parameters: { prefixes } },
  });
const copies = (dev, prod) => ({
  "policy/template.yaml": TEMPLATE,
  "policy/dev/c.yaml": dev,
  "policy/prod/c.yaml": prod,
});
const from = (image) => pod("a", { image });
const adding = (base, change, ...args) =>
  check(new Repository().commit(base).branch().commit(change), ["--base", "main", ...args]);
const disputed = (text) => [{ level: "warning", file: "a.yaml", message: expect.stringContaining(text) }];

describe("copies of a constraint", () => {
  const files = copies(trusting(["own/", "hub/"]), trusting(["own/"]));

  test("that both admit an object say nothing, and count as one", async () => {
    expect(await adding(files, { "a.yaml": from("own/a") })).toMatchObject({
      exit: 0,
      problems: [],
      constraints: [{ name: "images", matched: 1 }],
    });
  });

  test("that both deny it give one finding", async () => {
    const report = await adding(files, { "a.yaml": from("other/a") });
    expect([report.exit, spots(report), report.problems]).toEqual([1, ["a.yaml:9 images"], []]);
  });

  test("that differ give the stricter verdict, and one warning for all objects", async () => {
    const report = await adding(files, { "a.yaml": from("hub/a"), "b.yaml": pod("b", { image: "hub/b" }) });
    expect(spots(report)).toEqual(["a.yaml:9 images", "b.yaml:9 images"]);
    expect(report).toMatchObject({ exit: 1, problems: disputed("in policy/prod/c.yaml than in policy/dev/c.yaml") });
  });

  test("with different actions give the stricter one", async () => {
    const report = await adding(copies(trusting(["own/"], "warn"), trusting(["own/"])), { "a.yaml": from("hub/a") });
    expect(report).toMatchObject({ exit: 1, findings: [{ action: "deny" }], problems: disputed("stricter") });
  });

  test("are told apart by the entries that the warning shows", async () => {
    const base = { ...files, "apps/prod/a.yaml": from("own/a") };
    const { problems } = await adding(base, { "apps/dev/a.yaml": from("hub/a") });
    const configuration = `version: 1\n${problems[0].message.split(".gatelint.yaml: ")[1]}\n`;
    const settled = { ...base, ".gatelint.yaml": configuration };
    expect(await adding(settled, { "apps/dev/a.yaml": from("hub/a") })).toMatchObject({ exit: 0, problems: [] });
    expect(spots(await adding(settled, { "apps/prod/b.yaml": pod("b", { image: "hub/a" }) }))).toEqual([
      "apps/prod/b.yaml:9 images",
    ]);
  });

  test("judge untouched objects again when only the milder one changes", async () => {
    const base = { ...copies(trusting(["own/", "x/"]), trusting(["own/"])), "a.yaml": from("own/a") };
    const report = await adding(base, { "policy/dev/c.yaml": trusting(["x/"]) });
    expect(report).toMatchObject({ exit: 1, findings: [{ file: "a.yaml", untouched: true }] });
  });
});

test("each copy of a template judges with the constraint beside it", async () => {
  const limit = (field, most) =>
    policy(
      "Limit",
      `violation contains {"msg": "too many"} if input.review.object.spec.size > input.parameters.${field}`,
      {
        parameters: { [field]: most },
      },
    );
  const files = { "dev/p.yaml": limit("most", 10), "prod/p.yaml": limit("max", 5) };
  expect(await adding(files, { "a.yaml": widget({ size: 3 }) })).toMatchObject({ exit: 0, problems: [] });
  expect(await adding(files, { "a.yaml": widget({ size: 7 }) })).toMatchObject({
    exit: 1,
    problems: disputed("prod/p.yaml"),
  });
  expect(await adding(files, { "a.yaml": widget({ size: 11 }) })).toMatchObject({ exit: 1, problems: [] });
});

test("a namespace that only one cluster's Config excludes is judged", async () => {
  const config = (excludedNamespaces) =>
    object("config.gatekeeper.sh/v1alpha1", "Config", "config", {
      spec: { match: [{ excludedNamespaces, processes: ["*"] }] },
    });
  const files = (prod) => ({
    ...policies("trusted-images"),
    "dev/c.yaml": config(["shop"]),
    "prod/c.yaml": config(prod),
  });
  const change = { "a.yaml": from("hub/a") };
  expect(await adding(files(["blog"]), change)).toMatchObject({ exit: 1, problems: disputed("Config config") });
  expect(await adding(files(["blog", "shop"]), change)).toMatchObject({ exit: 0, problems: [] });
});

test("an object is judged as each copy of a mutator leaves it", async () => {
  const assign = (value) =>
    object("mutations.gatekeeper.sh/v1", "Assign", "image", {
      spec: {
        applyTo: [{ groups: [""], versions: ["v1"], kinds: ["Pod"] }],
        location: "spec.containers[name: *].image",
        parameters: { assign: { value } },
      },
    });
  const files = {
    ...policies("trusted-images"),
    "dev/m.yaml": assign("registry.example.com/a"),
    "prod/m.yaml": assign("hub/a"),
  };
  const report = await adding(files, { "a.yaml": pod("a") });
  expect(report).toMatchObject({ exit: 1, findings: [{ file: "prod/m.yaml" }], problems: disputed("Assign image") });
});

describe("init", () => {
  const files = copies(trusting(["own/", "hub/"]), trusting(["own/"]));
  const environmentsOf = async (repository) => {
    const { stdout } = await gatelint(repository, ["init"]);
    return stdout.includes(".gatelint.yaml") ? parse(repository.read(".gatelint.yaml")).environments : undefined;
  };

  test("writes an environment for each overlay that policies and manifests share", async () => {
    const repository = new Repository().commit({
      ...files,
      "apps/web/dev/a.yaml": from("hub/a"),
      "apps/web/prod/a.yaml": from("hub/a"),
      "shared/b.yaml": pod("b", { image: "own/b" }),
    });
    const [dev, prod] = await environmentsOf(repository);
    expect(dev).toMatchObject({
      name: "dev",
      policies: ["policy/dev", "policy/required-labels", "policy/template.yaml"],
    });
    expect(prod).toMatchObject({ name: "prod", paths: expect.arrayContaining(["apps/web/prod", "shared"]) });
    const { findings, problems } = await check(repository);
    const denied = findings
      .filter(({ action }) => action === "deny")
      .map(({ file, environment }) => [file, environment]);
    expect([denied, problems]).toEqual([[["apps/web/prod/a.yaml", "prod"]], []]);
  });

  test("writes none for folders that only share a name", async () => {
    const repository = new Repository().commit({
      "policy/web/p.yaml": policy("Web", 'violation contains {"msg": "no"} if false'),
      "policy/db/p.yaml": policy("Db", 'violation contains {"msg": "no"} if false'),
      "apps/web/a.yaml": pod("a"),
      "apps/db/a.yaml": pod("b"),
    });
    expect(await environmentsOf(repository)).toBeUndefined();
  });
});
