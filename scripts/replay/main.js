// Replays the latest commits of public repositories, with no configuration and nothing downloaded.
//
//   npm run replay -- PATH/OWNER+NAME...
//
// Each path is a git clone. COMMITS says how many to replay, CLI names another build, and KEEP a folder for the reports.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { TOOLS_FOLDER } from "../tools.js";

const COMMITS = Number(process.env.COMMITS ?? 20);
const CLI = process.env.CLI ?? fileURLToPath(new URL("../../dist/cli.js", import.meta.url));
const MANIFESTS = ["*.yaml", "*.yml", "*.tpl", ":(exclude,glob)**/.*/**", ":(exclude,glob)**/.*"];
const GOAL = 0.05;

/** By name: the last commit to replay, and the edit of a workload that one of its constraints objects to. */
const KNOWN = JSON.parse(fs.readFileSync(new URL("repositories.json", import.meta.url), "utf8"));

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "gatelint-replay-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }));

/** Gives the exit code with the report. */
function check(tree, label, ...flags) {
  const cache = path.join(scratch, "cache");
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [CLI, "check", ...flags, "--format", "json", "--time-limit", "60", "--cache-dir", cache],
    {
      cwd: tree,
      encoding: "utf8",
      maxBuffer: Infinity,
      env: { ...process.env, PATH: `${TOOLS_FOLDER}${path.delimiter}${process.env.PATH}` },
    },
  );
  if (!stdout) throw new Error(`${label} gave no report: ${stderr}`);
  if (process.env.KEEP) fs.writeFileSync(path.join(process.env.KEEP, `${label.replace(/[/ ]/g, "+")}.json`), stdout);
  return { exit: status, ...JSON.parse(stdout) };
}

/** What a person has to read: why a run ended in an error, and each denial that a merged commit brought. */
function printFaults(label, { problems, findings }) {
  const line = (what, { file = "", line: row = "", message }) =>
    console.log(`  ${label} ${what} ${file}:${row} ${JSON.stringify(message.slice(0, 160))}`);
  for (const each of problems.filter(({ level }) => level === "error").slice(0, 3)) line("error", each);
  for (const each of findings.filter(({ action, status }) => action === "deny" && status === "new").slice(0, 3))
    line(`new deny by ${each.constraint.name}`, each);
}

function replay(clone) {
  const name = path.basename(clone).replace("+", "/");
  const { commit = "HEAD", planted } = KNOWN[name] ?? {};
  const tree = path.join(scratch, "tree");
  fs.rmSync(tree, { recursive: true, force: true });
  execFileSync("git", ["clone", "--quiet", "--shared", "--no-checkout", clone, tree]);
  const git = (...args) => execFileSync("git", args, { cwd: tree, encoding: "utf8" }).trim();
  git("remote", "set-url", "origin", `https://github.com/${name}`);
  const last = git("rev-parse", commit);
  // A copy may lack its largest files, and git then checks out the rest.
  const checkOut = (each) => {
    spawnSync("git", ["checkout", "--quiet", "--force", "--detach", each], { cwd: tree });
    git("clean", "--quiet", "-fdx");
    if (git("rev-parse", "HEAD") !== each) throw new Error(`${name} ${each} cannot be checked out.`);
  };
  const commits = git("rev-list", "--first-parent", "--min-parents=1", `-${COMMITS}`, last, "--", ...MANIFESTS);
  console.log(`${name} at ${last.slice(0, 8)}`);
  const reports = commits.split("\n").map((each) => {
    checkOut(each);
    const report = check(tree, `${name} ${each.slice(0, 8)}`, "--base", `${each}^1`);
    printFaults(each.slice(0, 8), report);
    return report;
  });
  checkOut(last);
  const whole = check(tree, `${name} whole`);
  printFaults("whole", whole);
  return { name, reports, whole, isCaught: planted && catches(tree, name, planted) };
}

function catches(tree, name, { file, find, replace, action = "deny" }) {
  const text = fs.readFileSync(path.join(tree, file), "utf8");
  const edited = text.replace(new RegExp(find, "m"), replace);
  if (edited === text) throw new Error(`${file} of ${name} has no ${find}.`);
  fs.writeFileSync(path.join(tree, file), edited);
  const { exit, findings } = check(tree, `${name} planted`, "--base", "HEAD", "--fail-on", action);
  return exit === 1 && findings.some((each) => each.action === action && each.status === "new");
}

function rowOf(name, results) {
  const reports = results.flatMap((each) => each.reports);
  const files = reports.flatMap(({ coverage }) => coverage).filter(({ state }) => !/^(not-|left-)/.test(state));
  const share = (some, all) => `${some.length} of ${all.length}`;
  const planted = results.filter(({ isCaught }) => isCaught !== undefined);
  return {
    repository: name,
    commits: reports.length,
    ...Object.fromEntries(
      [0, 1, 2].map((code) => [`exit ${code}`, reports.filter(({ exit }) => exit === code).length]),
    ),
    "files judged": share(
      files.filter(({ state }) => state !== "unchecked"),
      files,
    ),
    "whole runs with exit 2": results.filter(({ whole }) => whole.exit === 2).length,
    "planted and caught": share(
      planted.filter(({ isCaught }) => isCaught),
      planted,
    ),
  };
}

if (process.env.KEEP) fs.mkdirSync(process.env.KEEP, { recursive: true });
const results = process.argv.slice(2).map((clone) => replay(path.resolve(clone)));
const total = rowOf("all", results);
console.table([...results.map((each) => rowOf(each.name, [each])), total]);
const isMet = total.commits > 0 && total["exit 2"] <= GOAL * total.commits;
process.exitCode = isMet && results.every(({ isCaught }) => isCaught !== false) ? 0 : 1;
