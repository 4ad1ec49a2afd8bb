import { spawn } from "node:child_process";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { GIT_ENV, scratch } from "./repository.js";

export const projectFile = (file) => fileURLToPath(new URL(`../../${file}`, import.meta.url));

const cacheHome = process.env.GATELINT_TEST_ROOT ? path.join(process.env.GATELINT_TEST_ROOT, "cache") : scratch();

/** Runs a script with none of the caller's GitHub or colour settings. */
export function runNode(script, args, { cwd, env = {}, input = "" }) {
  const { PATH, Path, SystemRoot, TMPDIR, TEMP, GITHUB_API_URL } = process.env;
  const inherited = {
    PATH: PATH ?? Path,
    SystemRoot,
    TMPDIR,
    TEMP,
    GITHUB_API_URL,
    XDG_CACHE_HOME: cacheHome,
    ...GIT_ENV,
  };
  const child = spawn(process.execPath, [script, ...args], { cwd, env: { ...inherited, ...env } });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"])
    child[stream].setEncoding("utf8").on("data", (text) => (output[stream] += text));
  child.stdin.on("error", () => undefined).end(input);
  return new Promise((resolve, reject) =>
    child.on("error", reject).on("close", (exit) => resolve({ exit, ...output })),
  );
}

/** Runs the built CLI in a repository. */
export const gatelint = (repository, args, options = {}) =>
  runNode(projectFile("dist/cli.js"), args, { cwd: repository.directory, ...options });

export async function check(repository, args = [], options = {}) {
  const { exit, stdout, stderr } = await gatelint(repository, ["check", "--format", "json", ...args], options);
  if (!stdout) throw new Error(`No report (exit ${exit}): ${stderr}`);
  return { exit, stderr, ...JSON.parse(stdout) };
}

/** A report's findings as `file:line constraint`. */
export const spots = ({ findings }) =>
  findings.map(({ file, line, constraint }) => `${file}:${line} ${constraint.name}`);
