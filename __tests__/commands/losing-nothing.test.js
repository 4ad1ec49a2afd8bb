import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { setTimeout } from "node:timers/promises";
import { policies } from "../support/cases.js";
import { web } from "../support/gitops.js";
import { check, gatelint, projectFile } from "../support/process.js";
import { Repository, scratch } from "../support/repository.js";

const rules = policies("no-privileged", "trusted-images");
const privileged = (value) => `${web()}      securityContext:\n        privileged: ${value}\n`;
const environment = (more) => ({
  PATH: process.env.PATH,
  GITHUB_API_URL: process.env.GITHUB_API_URL,
  XDG_CACHE_HOME: scratch(),
  ...more,
});
const inShell = ({ directory }, script) =>
  spawnSync("sh", ["-c", script, "sh", process.execPath, projectFile("dist/cli.js")], {
    cwd: directory,
    env: environment(),
    encoding: "utf8",
  });

describe("--fix", () => {
  test("keeps the mode, the links and every line's ending", async () => {
    const mixed = (text) =>
      text
        .split("\n")
        .map((line, index) => (index % 3 === 1 ? `${line}\r` : line))
        .join("\n");
    const repository = new Repository({ ...rules, "data/web.txt": mixed(privileged(true)) });
    fs.chmodSync(repository.path("data/web.txt"), 0o750);
    fs.symlinkSync("data/web.txt", repository.path("web.yaml"));
    fs.linkSync(repository.path("data/web.txt"), repository.path("data/twin.txt"));
    expect((await check(repository, ["--fix"])).findings).toEqual([]);
    for (const file of ["web.yaml", "data/web.txt", "data/twin.txt"])
      expect(repository.read(file)).toBe(mixed(privileged(false)));
    expect([
      fs.statSync(repository.path("web.yaml")).mode & 0o777,
      fs.lstatSync(repository.path("web.yaml")).isSymbolicLink(),
    ]).toEqual([0o750, true]);
  });

  test("leaves a read-only file, says so, and fixes the others", async () => {
    const repository = new Repository({ ...rules, "a.yaml": privileged(true), "b.yaml": privileged(true) });
    fs.chmodSync(repository.path("a.yaml"), 0o444);
    expect(await check(repository, ["--fix"])).toMatchObject({
      exit: 2,
      findings: [{ file: "a.yaml" }],
      problems: [{ file: "a.yaml", message: expect.stringContaining("read-only") }],
    });
  });

  test("leaves the file whole when the write fails", () => {
    const text = privileged(true) + "# padding\n".repeat(500);
    const repository = new Repository({ ...rules, "a.yaml": text });
    expect(inShell(repository, 'trap "" XFSZ; ulimit -f 1; exec "$@" check --fix')).toMatchObject({
      status: 2,
      stdout: expect.stringContaining("EFBIG"),
    });
    expect([repository.read("a.yaml"), fs.readdirSync(repository.directory).sort()]).toEqual([
      text,
      ["a.yaml", "policy"],
    ]);
  });
});

test("a report that cannot be written is exit 2, with no stack trace", () => {
  const { status, stderr } = inShell(
    new Repository({ ...rules, "a.yaml": web() }),
    'trap "" XFSZ; ulimit -f 0; exec "$@" check >report.txt',
  );
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^gatelint: error: .*cannot be written.*\n$/)]);
});

test("a closed standard error changes no verdict", async () => {
  const { directory } = new Repository({ ...rules, "a.yaml": web() });
  const child = spawn(process.execPath, [projectFile("dist/cli.js"), "check", "--stats"], {
    cwd: directory,
    env: environment(),
  });
  child.stderr.destroy();
  expect(await once(child, "exit")).toEqual([0, null]);
});

const rendered = { ...rules, "app/kustomization.yaml": "resources: [web.yaml]\n", "app/web.yaml": web() };

test("a missing temporary folder is named", async () => {
  const { exit, problems } = await check(new Repository(rendered), [], { env: { TMPDIR: `${scratch()}/none` } });
  expect([exit, problems]).toMatchObject([2, [{ message: expect.stringContaining("/none cannot be written") }]]);
});

test.each(["SIGINT", "SIGTERM"])("%s leaves no copy of the inputs behind", async (signal) => {
  const [tools, temporary] = [new Repository({ kustomize: '#!/bin/sh\n: > "$0.started"\nsleep 2\n' }), scratch()];
  fs.chmodSync(tools.path("kustomize"), 0o755);
  const env = environment({ PATH: `${tools.directory}:${process.env.PATH}`, TMPDIR: temporary });
  const child = spawn(process.execPath, [projectFile("dist/cli.js"), "check"], {
    cwd: new Repository(rendered).directory,
    env,
  });
  while (!fs.existsSync(tools.path("kustomize.started"))) await setTimeout(20);
  expect(fs.readdirSync(temporary)).toHaveLength(1);
  child.kill(signal);
  await once(child, "close");
  expect(fs.readdirSync(temporary)).toEqual([]);
});

test("no report has half of an emoji, and one in an object stops no constraint", async () => {
  const long = (padding) => web(`nginx # ${"a".repeat(padding)}${"😀".repeat(60)}`, `web-${padding}`);
  const lone =
    '{"apiVersion": "v1", "kind": "Pod", "metadata": {"name": "a"}, "spec": {"containers": [{"name": "a", "image": "\\ud83d"}]}}';
  const { stdout } = await gatelint(new Repository({ ...rules, "a.json": lone, "b.yaml": long(100) + long(101) }), [
    "check",
    "--format",
    "json",
  ]);
  expect(stdout).not.toMatch(/(?<!\\)\\ud[89a-f]/i);
  expect(JSON.parse(stdout)).toMatchObject({
    problems: [],
    findings: [{ file: "a.json" }, { frame: { lines: expect.arrayContaining([expect.stringMatching(/😀…$/u)]) } }, {}],
  });
});

test.concurrent.each([
  ["merge conflict", web().replace("spec:", "<<<<<<< HEAD\nspec:\n=======\n>>>>>>> other"), 5],
  ["A line of ...", web().replace("  containers:", "  ...\n  containers:"), 6],
  ["${VARIABLE}", `${web()}      args: [run, \${MODE}]\n`, 9],
])("a file that does not parse for %s is told so", async (cause, text, line) => {
  expect((await check(new Repository({ ...rules, "a.yaml": text }))).problems).toMatchObject([
    { line, message: expect.stringContaining(cause) },
  ]);
});
