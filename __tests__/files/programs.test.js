// Programs come from the PATH, and the cache keeps to its size.
import fs from "node:fs";
import path from "node:path";
import { findProgram } from "../../src/files/programs.ts";
import { policies } from "../support/cases.js";
import { chart } from "../support/gitops.js";
import { pod } from "../support/manifests.js";
import { check } from "../support/process.js";
import { Repository, scratch } from "../support/repository.js";

const unix = process.platform === "win32" ? test.skip : test;
const withFiles = (paths, environment, ...files) => ({ paths, environment, isProgram: (file) => files.includes(file) });

test.each([
  [{ Path: String.raw`.;bin;"C:\Program Files\Git\cmd";C:\tools` }, String.raw`C:\Program Files\Git\cmd\git.exe`],
  [{ PATH: String.raw`;C:\tools\ `.trim() }, String.raw`C:\tools\git.exe`],
  [{ Path: "." }, undefined],
  [{}, undefined],
])("on Windows, %j has git at %s", (environment, expected) => {
  const files = [
    "git.exe",
    ...["bin", String.raw`C:\Program Files\Git\cmd`, String.raw`C:\tools`].map((each) => `${each}\\git.exe`),
  ];
  expect(findProgram("git", withFiles(path.win32, environment, ...files))).toBe(expected);
});

unix("a git or a helm in the checkout does not run, although the PATH has the working folder", async () => {
  const repository = new Repository().commit({ ...policies("no-privileged"), ...chart() });
  for (const name of ["git", "helm"])
    fs.writeFileSync(repository.path(name), `#!/bin/sh\ntouch "${repository.path("ran")}"\n`, { mode: 0o755 });
  await check(repository, [], { env: { PATH: `.::${process.env.PATH}` } });
  expect(fs.existsSync(repository.path("ran"))).toBe(false);
});

unix("the renderers are found on a PATH that is spelt Path", async () => {
  const bin = scratch();
  const script = `#!/bin/sh\necho '${pod("a", { securityContext: { privileged: true } })}'\n`;
  fs.writeFileSync(path.join(bin, "helm"), script, { mode: 0o755 });
  const repository = new Repository({ ...policies("no-privileged"), ...chart() });
  expect((await check(repository, ["--cache-dir", scratch()], { env: { PATH: undefined, Path: bin } })).exit).toBe(1);
});

test("the cache drops other builds' folders, old drafts and its oldest entries, and nothing else", async () => {
  const cache = new Repository({ "0.0.1-0123456789ab/entry": "", "notes/mine": "" });
  const run = (...names) =>
    check(new Repository({ ...policies(...names), "a.yaml": pod("a") }), ["--cache-dir", cache.directory]);
  await run("no-privileged");
  const [own, ...others] = fs.readdirSync(cache.directory).sort();
  expect([own === "0.0.1-0123456789ab", others]).toEqual([false, ["notes"]]);

  const planted = { oldest: [300, 3], newer: [300, 2], "killed.tmp": [0, 2], "written.tmp": [0, 0] };
  for (const [name, [megabytes, days]] of Object.entries(planted)) {
    const [file, time] = [
      cache.write({ [`${own}/${name}`]: "" }).path(`${own}/${name}`),
      new Date(Date.now() - days * 86_400_000),
    ];
    fs.truncateSync(file, megabytes * 2 ** 20);
    fs.utimesSync(file, time, time);
  }
  await run("trusted-images");
  expect(
    fs
      .readdirSync(cache.path(own))
      .filter((name) => name in planted)
      .sort(),
  ).toEqual(["newer", "written.tmp"]);
});
