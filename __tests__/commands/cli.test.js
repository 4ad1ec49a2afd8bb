import fs from "node:fs";
import { main } from "../../src/commands/main.ts";
import { progressOn } from "../../src/commands/progress.ts";
import { policies } from "../support/cases.js";
import { configMap } from "../support/manifests.js";
import { check, gatelint, projectFile } from "../support/process.js";
import { Repository, scratch } from "../support/repository.js";

const repository = new Repository().commit({ ...policies("need-owner"), "a.yaml": configMap("a") });

function terminal(env = {}) {
  const stream = () => ({
    isTTY: true,
    text: "",
    write(text) {
      this.text += text;
    },
  });
  return { stdout: stream(), stderr: stream(), env };
}

test("--version and --help go to standard output", async () => {
  const { version } = JSON.parse(fs.readFileSync(projectFile("package.json"), "utf8"));
  expect(await gatelint(repository, ["--version"])).toMatchObject({ exit: 0, stdout: `${version}\n` });
  expect(await gatelint(repository, ["check", "--help"])).toMatchObject({
    exit: 0,
    stdout: expect.stringContaining("--fail-on"),
  });
});

test.concurrent.each([
  [[], "Usage:"],
  [["chekc"], "Did you mean check?"],
  [["check", "--fail"], "unknown option"],
  [["check", "--format", "yaml"], 'format is "yaml", which is not allowed'],
  [["check", "--time-limit", "soon"], "time-limit must be a number"],
  [["check", "--shard", "3/2"], "such as 2/8"],
  [["check", "--only-new"], "Add --base"],
  [["check", "-C", "nowhere"], "nowhere is not a folder"],
  [["merge", "a.json", "-C", "nowhere"], "nowhere is not a folder"],
  [["check", "--output", "a.yaml/report"], "cannot be written"],
])("%j is wrong usage", async (args, message) => {
  const { exit, stdout, stderr } = await gatelint(repository, args);
  expect([exit, stdout, stderr]).toEqual([2, "", expect.stringContaining(message)]);
  expect(stderr).not.toMatch(/unexpectedly|\n\s+at /);
});

test.concurrent.each([
  [["--base", "nowhere"], "not a commit"],
  [["lost.yaml"], "no such file"],
  [["--strict", "--exclude", "*"], "No manifests were found"],
])("%j exits 2, and still gives JSON", async (args, message) => {
  expect(await check(repository, args)).toMatchObject({
    exit: 2,
    version: 1,
    problems: [{ message: expect.stringContaining(message) }],
  });
});

test("--base sees changes that are not committed yet", async () => {
  const dirty = new Repository()
    .commit({ ...policies("need-owner"), "a.yaml": configMap("a") })
    .write({ "sub/b.yaml": configMap("b") });
  expect((await check(dirty, ["--base", "HEAD"])).findings).toMatchObject([{ file: "sub/b.yaml", status: "new" }]);
});

test("a terminal gets colour, unless NO_COLOR is set", async () => {
  const [coloured, plain, cache] = [terminal(), terminal({ NO_COLOR: "1" }), scratch()];
  for (const each of [coloured, plain])
    expect(await main(["check", "-C", repository.directory, "--cache-dir", cache], each)).toBe(1);
  expect(coloured.stdout.text).toContain("\u001b[31mdeny");
  expect(plain.stdout.text).not.toContain("\u001b");
});

test("progress shows on a terminal once a run has gone on for a while, and is wiped at its end", () => {
  let now = 0;
  const tty = terminal();
  const progress = progressOn(tty, () => now);
  progress.show(1, 9);
  now = 2000;
  progress.show(5, 9);
  progress.clear();
  expect(tty.stderr.text).toBe("\r\u001b[KChecked 5 of 9 files\r\u001b[K");
});
