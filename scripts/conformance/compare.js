import { spawnSync } from "node:child_process";
import path from "node:path";
import { parse } from "yaml";
import { yamlOf } from "../../__tests__/support/manifests.js";
import { check, gatelint } from "../../__tests__/support/process.js";
import { filesIn, Repository } from "../../__tests__/support/repository.js";
import { tool } from "../tools.js";

const GATOR = tool("gator");
const gator = (repository, args) =>
  spawnSync(GATOR, args, { cwd: repository.directory, encoding: "utf8", maxBuffer: Infinity });
const engineFlag = (engine) => `--enable-k8s-native-validation=${engine === "cel"}`;

/** The findings in the JSON of `gator test`, without those on Gatekeeper's own objects, which gatelint leaves out. */
export function gatorFindings(json) {
  return (JSON.parse(json) ?? [])
    .filter(({ violatingObject }) => !violatingObject.apiVersion.includes(".gatekeeper.sh/"))
    .map(({ constraint, violatingObject: { kind, metadata }, enforcementAction, scopedActions, msg }) =>
      [
        constraint.kind,
        constraint.metadata.name,
        enforcementAction === "scoped" ? scopedActions : enforcementAction,
        kind,
        metadata.name,
        msg,
      ].join(" | "),
    );
}

export const gatelintFindings = ({ findings }) =>
  findings.map(({ constraint, action, resource, message }) =>
    [constraint.kind, constraint.name, action, resource.kind, resource.name, message].join(" | "),
  );

export function differencesBetween(theirs, ours) {
  const [expected, got] = [new Set(theirs), new Set(ours)];
  const only = (one, other, who) =>
    [...one].filter((finding) => !other.has(finding)).map((finding) => ({ finding, who }));
  const all = [...only(expected, got, "gator   "), ...only(got, expected, "gatelint")];
  return all.sort((a, b) => (a.finding < b.finding ? -1 : 1)).map(({ finding, who }) => `only ${who} ${finding}`);
}

/** Runs `gator test` and `gatelint check` on the same files. A refusal by both counts as agreement. */
export async function compareFindings(
  files,
  { engine = "cel", normalise = (finding) => finding, mayRefuse = false } = {},
) {
  const repository = new Repository(files);
  const report = await check(repository, ["--as-written", "--no-workload-pods", "--engine", engine]);
  const theirs = gator(repository, ["test", "--filename", ".", "--output", "json", engineFlag(engine)]);
  const errors = report.problems
    .filter(({ level }) => level === "error")
    .map(({ file, line, message }) => `gatelint: ${file}:${line}: ${message}`);
  if (!/^(\[|null)/.test(theirs.stdout)) {
    return {
      compared: 1,
      differences: mayRefuse && errors.length > 0 ? [] : [`gator refused: ${theirs.stderr}${theirs.stdout}`],
    };
  }
  const expected = gatorFindings(theirs.stdout).flatMap(normalise);
  // With no constraint, gator passes and gatelint says that nothing was checked.
  if (mayRefuse && report.constraints.length === 0) return { compared: 1, differences: expected };
  return {
    compared: new Set(expected).size,
    differences: [...errors, ...differencesBetween(expected, gatelintFindings(report).flatMap(normalise))],
  };
}

/** Has gatelint create the YAML for Rego policies, and both tools judge by it. */
export async function compareCreated(files, folder, ...flags) {
  const repository = new Repository(files);
  const { exit, stdout, stderr } = await gatelint(repository, ["create", folder, ...flags]);
  const created = Object.entries(filesIn(repository.directory)).filter(([file]) => /^[^.].*\.yaml$/.test(file));
  return exit === 0 ? compareFindings(Object.fromEntries(created)) : { compared: 0, differences: [stdout + stderr] };
}

/**
 * Runs Suites under gatelint, then rewrites each case to assert exactly the messages that gatelint gave, and has
 * gator verify that. With `asWritten`, the Suites' own assertions must hold under gatelint too.
 */
export async function compareSuites(files, { engine = "cel", asWritten = true } = {}) {
  const repository = new Repository(files);
  const { results, problems } = JSON.parse(
    (await gatelint(repository, ["verify", "--json", "--engine", engine, "./..."])).stdout,
  );
  const failed = results.filter(({ failure, messages }) => failure && (asWritten || !messages));
  const ran = results.filter(({ outcome }) => outcome !== "skipped");
  for (const file of new Set(results.map(({ suite }) => suite))) {
    const suite = parse(repository.read(file), { version: "1.1" });
    const own = results.filter((result) => result.suite === file && result.name !== undefined);
    for (const testCase of suite.tests.flatMap((test) => (test.invalid ? [] : (test.cases ?? [])))) {
      const { messages = [] } = own.shift();
      const exactly = (message) => ({
        message: `^${message.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}$`,
        violations: messages.filter((each) => each === message).length,
      });
      testCase.assertions = [{ violations: messages.length }, ...messages.map(exactly)];
    }
    repository.write({ [file]: yamlOf(suite) });
  }
  const theirs = gator(repository, ["verify", `.${path.sep}...`, engineFlag(engine)]);
  const differences = [
    ...problems.map(({ file, message }) => `gatelint: ${file}: ${message}`),
    ...failed.map(({ suite, name, failure }) => `gatelint failed ${suite} ${name}: ${failure.message}`),
    ...(theirs.status === 0 ? [] : [(theirs.stdout + theirs.stderr).replace(/^ok\s.*\n/gm, "")]),
  ];
  return { compared: ran.length, differences };
}
