// Holds a run with a base to the same run with no shortcut, and to whole runs of both versions.
import fs from "node:fs";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { projectFile, runNode } from "../process.js";
import { Repository, scratch } from "../repository.js";
import { changedModel, generateModel, randomFrom } from "./model.js";
import { filesOf } from "./spellings.js";

/** GATELINT_SEEDS asks for more: a count, or a range such as 100-199. */
export function seeds(count) {
  const [first, last] = process.env.GATELINT_SEEDS?.split("-").map(Number) ?? [count];
  return last === undefined
    ? [...Array(first).keys()]
    : Array.from({ length: last - first + 1 }, (_none, at) => first + at);
}

const keyOf = ({ constraint, action, resource, message, environment }) =>
  [environment, constraint.name, action, resource.kind, resource.namespace, resource.name, message].join(" ");

/** The CLI of a copy of the bundle in which one text has been replaced. */
export function brokenCli(text, replacement) {
  const copy = scratch();
  for (const name of ["package.json", "rules"]) fs.symlinkSync(projectFile(name), path.join(copy, name));
  fs.cpSync(projectFile("dist"), path.join(copy, "dist"), { recursive: true });
  const [file, manifest] = ["commands.js", "package.json"].map((name) => path.join(copy, "dist", name));
  const source = fs.readFileSync(file, "utf8");
  if (source.split(text).length !== 2) throw new Error(`The bundle does not have ${text} just once.`);
  fs.writeFileSync(file, source.replace(text, replacement));
  // Each build has a cache of its own.
  fs.writeFileSync(manifest, JSON.stringify({ type: "commonjs", build: path.basename(copy) }));
  return path.join(copy, "dist/cli.js");
}

/** How the run departs from its references, and how many new findings of untouched objects it has. */
export async function departuresOf(seed, styles, { cli = projectFile("dist/cli.js"), env } = {}) {
  const random = randomFrom(seed);
  const base = generateModel(random, styles);
  const { head, changes } = changedModel(base, random, styles);
  const [before, after] = [filesOf(base), filesOf(head)];
  const repository = new Repository().commit(before);
  const run = async (...args) => {
    const { stdout, stderr } = await runNode(cli, ["check", "--format", "json", ...args], {
      cwd: repository.directory,
      env,
    });
    return stdout ? JSON.parse(stdout) : Promise.reject(new Error(stderr));
  };
  const wholeBase = await run();
  repository.branch().commit({ ...Object.fromEntries(Object.keys(before).map((file) => [file, null])), ...after });
  const [wholeHead, report, exhaustive] = [
    await run(),
    await run("--base", "main"),
    await run("--base", "main", "--exhaustive"),
  ];

  // A unit that its last controller drops is judged as written from then on, but no cluster gets anything new.
  const dropped = head.units.filter((unit, at) => unit.clusters.length === 0 && base.units[at].clusters.length > 0);
  const isDropped = ({ file }) => dropped.some(({ name }) => file.startsWith(`units/${name}/`));
  const known = new Set([...wholeBase.findings, ...report.findings].map(keyOf));
  const missed = wholeHead.findings.filter((each) => !known.has(keyOf(each)) && !isDropped(each));
  const real = new Set(wholeHead.findings.map(keyOf));
  const differing = Object.keys({ ...report, ...exhaustive }).filter(
    (key) => !isDeepStrictEqual(report[key], exhaustive[key]),
  );
  const errors = [wholeBase, wholeHead].flatMap(({ problems }) => problems.filter(({ level }) => level === "error"));
  const departures = [
    ...errors.map(({ file, message }) => `the generated repository is broken: ${file}: ${message}`),
    ...differing.map(
      (key) => `${key} is ${JSON.stringify(report[key])}, and ${JSON.stringify(exhaustive[key])} with --exhaustive`,
    ),
    ...missed.map((each) => `missed: ${keyOf(each)}`),
    ...report.findings.filter((each) => !real.has(keyOf(each))).map((each) => `not in a whole run: ${keyOf(each)}`),
  ];
  return {
    departures: departures.map((each) => `after ${changes.join(", ")}: ${each}`),
    dependents: report.findings.filter(({ dueTo }) => dueTo).length,
  };
}
