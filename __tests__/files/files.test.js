import fs from "node:fs";
import { policies } from "../support/cases.js";
import { configMap, yamlOf } from "../support/manifests.js";
import { check, gatelint, spots } from "../support/process.js";
import { Repository } from "../support/repository.js";

const rules = policies("need-owner");
const FOUND = ["a.yaml:6 need-owner"];
const withFiles = (files) => new Repository({ ...rules, "a.yaml": configMap("a"), ...files });

test.each([
  ["UTF-16 without a mark", Buffer.from(configMap("b"), "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\ufeff${configMap("b")}`, "utf16le").swap16()],
  ["carriage returns alone", configMap("b").replaceAll("\n", "\r")],
])("%s gives the verdict and line of a clean file", async (_name, content) => {
  expect(spots(await check(withFiles({ "b.yaml": content })))).toEqual([...FOUND, "b.yaml:6 need-owner"]);
});

test.each([
  ["a legacy code page", Buffer.from(configMap("b", { note: "zoë" }), "latin1"), "not valid UTF-8"],
  ["UTF-32", Buffer.from(Uint32Array.from(`\ufeff${configMap("b")}`, (each) => each.codePointAt(0)).buffer), "UTF-32"],
  ["nesting past the limit", `${configMap("b")}data: ${"[".repeat(100_000)}`, "limit of 200 levels"],
  [
    "nesting past the limit behind a syntax error",
    `${configMap("b")}x: 'a\nb'\ndata: ${"[".repeat(20_000)}`,
    "limit of 200 levels",
  ],
  ["a size past the limit", Buffer.alloc(65 * 2 ** 20, "#"), "limit of 64 MB"],
])("%s is refused by name, and the other files are checked", async (_name, content, message) => {
  const report = await check(withFiles({ "b.yaml": content }));
  expect([report.exit, spots(report), report.problems]).toMatchObject([
    2,
    FOUND,
    [{ file: "b.yaml", message: expect.stringContaining(message) }],
  ]);
});

test("a broken document does not lose the others in its file", async () => {
  const report = await check(withFiles({ "a.yaml": `${configMap("a")}---\nkind: [\n` }));
  expect([spots(report), report.problems.length]).toEqual([FOUND, 1]);
});

test("symbolic links lead neither outside nor into a loop", async () => {
  const outside = new Repository({ "b.yaml": configMap("outside") });
  const repository = withFiles({ "real/c.txt": configMap("c") });
  fs.symlinkSync(outside.path("b.yaml"), repository.path("b.yaml"));
  fs.symlinkSync(repository.path("real/c.txt"), repository.path("c.yaml"));
  fs.symlinkSync(outside.directory, repository.path("elsewhere"), "junction");
  fs.symlinkSync(repository.directory, repository.path("real/up"), "junction");
  const report = await check(repository);
  expect(spots(report)).toEqual([...FOUND, "c.yaml:6 need-owner"]);
  expect(report.problems).toMatchObject([{ file: "b.yaml", message: expect.stringContaining("leads outside") }]);
});

test.each([
  [[], "warning", 1],
  [["--policies", "policy"], "error", 2],
])("a file that may be a policy and cannot be read is reported, whatever is checked: %j", async (args, level, exit) => {
  const repository = withFiles({});
  fs.symlinkSync(
    new Repository(policies("need-limits")).path("policy/need-limits.yaml"),
    repository.path("policy/b.yaml"),
  );
  const report = await check(repository, ["a.yaml", ...args]);
  expect([report.exit, spots(report), report.problems]).toMatchObject([
    exit,
    FOUND,
    [{ level, file: "policy/b.yaml" }],
  ]);
});

test("what git ignores is skipped unless it is named, and Windows separators work", async () => {
  const repository = withFiles({ ".gitignore": "out/\n", "out/my app.yaml": configMap("b") }).commit();
  expect(spots(await check(repository))).toEqual(FOUND);
  expect(spots(await check(repository, [".\\out\\my app.yaml"]))).toEqual(["out/my app.yaml:6 need-owner"]);
});

test("standard input is checked against the folder's policies", async () => {
  expect(spots(await check(withFiles(), ["-"], { input: configMap("piped") }))).toEqual(["-:6 need-owner"]);
});

test.each(["text", "json", "sarif", "markdown", "html"])(
  "--format %s never shows a Secret's values",
  async (format) => {
    const secret = { apiVersion: "v1", kind: "Secret", stringData: { password: "hunter2" }, metadata: { name: "s" } };
    const anyKind = rules["policy/need-owner.yaml"].replace(/\[Namespace.*/, '["*"]');
    const list = JSON.stringify({
      apiVersion: "v1",
      kind: "List",
      items: [secret, { ...secret, kind: "ConfigMap", stringData: {} }],
    });
    const broken = "apiVersion: v1\nkind: Secret\nstringData: {password: hunter2: [}\n";
    const { stdout } = await gatelint(
      new Repository({ "p.yaml": anyKind, "s.yaml": yamlOf(secret), "list.json": list, "broken.yaml": broken }),
      ["check", "--format", format],
    );
    expect(stdout).toContain("add labels");
    expect(stdout).not.toContain("hunter2");
  },
);
