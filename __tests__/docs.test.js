import fs from "node:fs";
import path from "node:path";
import { Ajv } from "ajv";
import { parse } from "yaml";
import { Workflow } from "./support/github/workflow.js";
import { projectFile } from "./support/process.js";
import { follow } from "./support/tutorial.js";

const read = (file) => fs.readFileSync(projectFile(file), "utf8");
const pages = [
  "README.md",
  "CONTRIBUTING.md",
  "SECURITY.md",
  "examples/README.md",
  ...fs
    .readdirSync(projectFile("docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

test.each(pages)("the links in %s lead somewhere", (page) => {
  const broken = [...read(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)].filter(([, target, anchor]) => {
    const file = target ? path.posix.join(path.posix.dirname(page), target) : page;
    const headings = () =>
      [...read(file).matchAll(/^#+ (.*)/gm)].map(([, text]) =>
        text
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
    return !fs.existsSync(projectFile(file)) || (anchor && !headings().includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("every configuration shown is valid against the published schema", () => {
  const validate = new Ajv().compile(JSON.parse(read("docs/gatelint.schema.json")));
  const shown = pages.flatMap((page) =>
    [...read(page).matchAll(/```yaml\n(version: 1\n.*?)```/gs)].map(([, text]) => parse(text)),
  );
  expect(shown.length).toBeGreaterThan(3);
  expect(shown.flatMap((configuration) => (validate(configuration) ? [] : validate.errors))).toEqual([]);
});

test("the page on policies leads from an empty folder to a tested policy", async () => {
  const { written, real } = await follow("docs/policies.md", "Write a policy");
  expect(written.length).toBeGreaterThan(3);
  expect(real).toEqual(written);
});

test("getting started leads from no policy to a pull request that fails on the line", async () => {
  const { written, real, repository } = await follow("docs/getting-started.md");
  expect(written.length).toBeGreaterThan(8);
  expect(real).toEqual(written);

  const onMain = repository.git("ls-tree", "-r", "--name-only", "main").split("\n");
  const workflow = new Workflow(Object.fromEntries(onMain.map((file) => [file, repository.read(file)])), {
    "apps/api.yaml": repository.read("apps/api.yaml"),
  });
  const inputs = parse(repository.read(".github/workflows/gatelint.yml")).jobs.gatelint.steps.at(-1).with;
  expect(inputs).toMatchObject({ "policies-from": "base" });
  expect((await workflow.run(inputs)).exit).toBe(1);
  expect(workflow.threads).toEqual(["apps/api.yaml:6"]);
});

test("the manual's index names every page", () => {
  const index = read("docs/README.md");
  const others = pages.filter((page) => page.startsWith("docs/") && page !== "docs/README.md");
  expect(others.filter((page) => !index.includes(`](${path.posix.basename(page)})`))).toEqual([]);
});

// The package is not on npm, so that would run whatever has its name there.
test("no page says npx gatelint", () => {
  expect(pages.filter((page) => read(page).includes("npx gatelint"))).toEqual([]);
});
