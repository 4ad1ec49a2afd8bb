// A run and its renderers end together. These use shims in place of the real programs, and need a Unix shell.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { policies } from "../support/cases.js";
import { chart } from "../support/gitops.js";
import { pod } from "../support/manifests.js";
import { check, projectFile, runNode, spots } from "../support/process.js";
import { Repository, scratch } from "../support/repository.js";

const rules = policies("trusted-images");

function withShim(name, script) {
  const bin = scratch();
  fs.writeFileSync(path.join(bin, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return { PATH: bin + path.delimiter + process.env.PATH };
}

async function until(holds) {
  while (!holds()) await sleep(50);
}

// A process that nothing has reaped yet is a zombie.
const isRunning = (pid) =>
  /^[^Z]/.test(spawnSync("ps", ["-o", "stat=", "-p", pid], { encoding: "utf8" }).stdout.trim());

test.each(["SIGTERM", "SIGKILL"])("a renderer, and what it has started, ends when the run gets %s", async (signal) => {
  const [repository, pids] = [new Repository({ ...rules, ...chart() }), path.join(scratch(), "pids")];
  const env = withShim("helm", `sleep 600 & echo $$ $! > "${pids}.new"; sleep 0.2; mv "${pids}.new" "${pids}"; wait`);
  const run = spawn(process.execPath, [projectFile("dist/cli.js"), "check", "--cache-dir", scratch()], {
    cwd: repository.directory,
    env: { ...process.env, ...env },
  });
  await until(() => fs.existsSync(pids));
  const started = fs.readFileSync(pids, "utf8").trim().split(" ");
  expect(started.map(isRunning)).toEqual([true, true]);
  run.kill(signal);
  await once(run, "close");
  await until(() => !started.some(isRunning));
});

test.each([
  ["cannot be loaded", "throw new Error('broken');"],
  ["ends in the middle", "require('node:worker_threads').workerData.port.on('message', () => process.exit(1));"],
])("a renderers' thread that %s is an error, and the rest is checked", async (_name, code) => {
  const copy = new Repository();
  for (const name of ["dist", "package.json"]) fs.cpSync(projectFile(name), copy.path(name), { recursive: true });
  copy.write({ "dist/threads/renderers.js": code });
  const repository = new Repository({ ...rules, ...chart(), "a.yaml": pod("a", { image: "nginx" }) });
  const args = ["check", "--format", "json", "--cache-dir", scratch()];
  const { exit, stdout } = await runNode(copy.path("dist/cli.js"), args, { cwd: repository.directory });
  expect({ exit, ...JSON.parse(stdout) }).toMatchObject({
    exit: 2,
    findings: [{ file: "a.yaml" }],
    problems: [{ message: expect.stringContaining("The thread that runs kustomize and helm has ended") }],
  });
});

test("a write to the cache that fails leaves no draft", () => {
  const [repository, cache] = [new Repository({ ...rules, "a.yaml": pod("a") }), scratch()];
  const command = [process.execPath, projectFile("dist/cli.js"), "check", "--cache-dir", cache];
  const { status } = spawnSync("sh", ["-c", 'trap "" XFSZ; ulimit -f 20; exec "$@"', "-", ...command], {
    cwd: repository.directory,
  });
  expect([status, fs.readdirSync(cache, { recursive: true }).filter((name) => name.endsWith(".tmp"))]).toEqual([0, []]);
});

test.each([
  [
    "kustomize",
    "path: ",
    {
      "base/kustomization.yaml": "resources: [a.yaml]\n",
      "base/a.yaml": pod("a", { image: "nginx" }),
      "prod/kustomization.yaml": "resources: [../base]\n",
    },
    "base/a.yaml:9",
  ],
  [
    "helm",
    "# Source: ",
    { ...chart(), "chart/templates/web.yaml": pod("a", { image: "nginx" }) },
    "chart/templates/web.yaml:9",
  ],
])(
  "the paths that %s writes with backslashes, as on Windows, lead to the right line",
  async (name, lead, files, place) => {
    const env = withShim(name, `"${projectFile(`.tools/${name}`)}" "$@" | sed '/${lead}/s#/#\\\\#g'`);
    const report = await check(new Repository({ ...rules, ...files }), ["--cache-dir", scratch()], { env });
    expect(spots(report)).toEqual([`${place} trusted-images`]);
  },
);
