// Installs what is committed, as users would, with only Node, npm, git and a shell on the PATH: npm run test:install.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "yaml";
import { Workflow } from "./support/github/workflow.js";
import { projectFile } from "./support/process.js";
import { filesIn, Repository, scratch } from "./support/repository.js";

const bare = scratch();
// The last three are for git-submodule, a shell script that npm runs when it clones.
for (const name of ["node", "npm", "npx", "git", "sh", "basename", "sed", "uname"]) {
  const found = process.env.PATH.split(path.delimiter)
    .map((folder) => path.join(folder, name))
    .find(fs.existsSync);
  fs.symlinkSync(found, path.join(bare, name));
}
const inherited = Object.entries(process.env).filter(([name]) => !/^npm_(?!config_registry)/i.test(name));
const env = { ...Object.fromEntries(inherited), PATH: bare, XDG_CACHE_HOME: scratch() };
const run = ({ directory }, program, ...args) => spawnSync(program, args, { cwd: directory, env, encoding: "utf8" });

const clone = new Repository();
clone.git("clone", "-q", projectFile(""), ".");
const example = filesIn(projectFile("examples/required-labels"));
const VERDICT = { status: 1, stdout: expect.stringContaining("Failed: 1 deny, 1 warn.") };

function installed(source) {
  const project = new Repository({ ...example, "package.json": '{"type": "module"}' });
  expect(run(project, "npm", "install", "--no-audit", "--no-fund", source)).toMatchObject({ status: 0 });
  return project;
}

test("from a git URL, npx gatelint check runs", () => {
  expect(run(installed(`git+${pathToFileURL(clone.directory)}`), "npx", "--no", "gatelint", "check")).toMatchObject(
    VERDICT,
  );
});

describe("from the tarball", () => {
  let project;
  beforeAll(() => {
    const folder = scratch();
    project = installed(
      path.join(folder, run(clone, "npm", "pack", "--silent", "--pack-destination", folder).stdout.trim()),
    );
  });

  test("check runs, on several threads too, and init has its rules", () => {
    expect(run(project, "npx", "--no", "gatelint", "check", "--workers", "2")).toMatchObject(VERDICT);
    expect(run(project, "npx", "--no", "gatelint", "init", "--list").stdout).toContain("non-root");
  });

  test("the library has its types and only its two functions", () => {
    const source = `import * as gatelint from "gatelint";
      const report: gatelint.Report = await gatelint.check({ failOn: "warn" });
      // @ts-expect-error
      const wrong: Partial<gatelint.CheckOptions> = { failOn: "always" };
      console.log(Object.keys(gatelint).join(), report.findings[0]?.line, (await gatelint.formatReport(report, "markdown")).slice(0, 2));`;
    const tsc = projectFile("node_modules/typescript/bin/tsc");
    expect(
      run(
        project.write({ "use.ts": source }),
        "node",
        tsc,
        "--strict",
        "--module",
        "nodenext",
        "--target",
        "es2022",
        "use.ts",
      ),
    ).toMatchObject({ status: 0, stdout: "" });
    expect(run(project, "node", "use.js").stdout).toBe("check,formatReport 6 ##\n");
  });
});

test("the Action runs from a clone without node_modules", async () => {
  const { "apps/web.yaml": app, ...base } = example;
  const workflow = Object.assign(new Workflow(base, { "apps/web.yaml": app }), { actionFolder: clone.directory });
  expect([(await workflow.run({}, { env: { PATH: bare } })).exit, workflow.threads.length]).toEqual([1, 2]);
});

test("the pre-commit hook's entry runs on the files that it is given", () => {
  const [program, ...args] = parse(clone.read(".pre-commit-hooks.yaml"))[0].entry.split(" ");
  expect(run(new Repository(example), clone.path(program), ...args, "apps/web.yaml")).toMatchObject(VERDICT);
});
