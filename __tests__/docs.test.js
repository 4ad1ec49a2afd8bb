import fs from "node:fs";
import path from "node:path";
import { Ajv } from "ajv";
import { parse } from "yaml";
import { projectFile } from "./support/process.js";
import { follow } from "./support/tutorial.js";

const read = (file) => fs.readFileSync(projectFile(file), "utf8");
const pages = [
  "README.md",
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
