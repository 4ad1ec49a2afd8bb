// What the built product offers to programs and workflows, as lines that can be stored and compared.
import fs from "node:fs";
import { parse } from "yaml";
import { policies } from "./cases.js";
import { configMap, pod, policy, yamlOf } from "./manifests.js";
import { check, gatelint, projectFile, runNode } from "./process.js";
import { filesIn, Repository } from "./repository.js";

const read = (file) => fs.readFileSync(projectFile(file), "utf8");

/** The lines that releases offered, of those that start with a word. */
export const released = (word) =>
  read("__tests__/stored/surface.txt")
    .split("\n")
    .filter((line) => line.startsWith(`${word} `));

async function commands() {
  const helpOf = async (...command) => (await gatelint(new Repository(), [...command, "--help"])).stdout;
  const listed = (await helpOf()).split("Commands:")[1].matchAll(/^ {2}(?!help)(\w+)/gm);
  const lines = [];
  for (const [, name] of listed) {
    const help = await helpOf(name);
    const flags = [...help.matchAll(/^ {2}(?:(-\w), )?(--?[\w-]+)( <)?/gm)].flatMap(([, short, long, value]) =>
      [short, long].filter(Boolean).map((flag) => `${flag}${value ? " VALUE" : ""}`),
    );
    const [, operands] = /^Usage: gatelint \w+ \[options\] ?(.*)/.exec(help);
    lines.push(...[operands, ...flags].map((each) => `command ${name} ${each}`));
  }
  return lines;
}

function action() {
  const { inputs, outputs } = parse(read("action.yml"));
  return [
    ...Object.entries(inputs).map(([name, { required }]) => `action input ${name}${required ? " (required)" : ""}`),
    ...Object.keys(outputs).map((name) => `action output ${name}`),
  ];
}

function configuration() {
  const keysOf = ({ properties = {}, items, enum: values = [], type }, at) => [
    ...(type ? [`configuration ${at} is ${type}`] : []),
    ...values.map((value) => `configuration ${at} may be ${value}`),
    ...(items ? keysOf(items, `${at}[]`) : []),
    ...Object.entries(properties).flatMap(([key, schema]) => keysOf(schema, `${at}.${key}`)),
  ];
  return keysOf(JSON.parse(read("docs/gatelint.schema.json")), "$");
}

async function exitCodes() {
  const owned = new Repository({ ...policies("need-owner"), "a.yaml": configMap("a", { owner: "a" }) });
  const unowned = new Repository({ ...policies("need-owner"), "a.yaml": configMap("a") });
  const formats = ["text", "json", "sarif", "junit", "github", "markdown", "html", "prometheus"];
  const runs = [
    ["clean", owned, "check"],
    ["denied", unowned, "check --fail-on never"],
    ...formats.map((format) => ["denied", unowned, `check --format ${format}`]),
    ["no policies", new Repository({ "a.yaml": configMap("a") }), "check"],
    ["wrong usage", owned, "check --no-such-flag"],
    ["denied", unowned, "explain a.yaml"],
    ["no such file", owned, "explain lost.yaml"],
    ["no Suite", owned, "verify ."],
    ["passing Suite", new Repository(filesIn(projectFile("rules/required-labels"))), "verify ."],
  ];
  const lines = [];
  for (const [what, repository, command] of runs)
    lines.push(`exit ${(await gatelint(repository, command.split(" "))).exit} of ${command}: ${what}`);
  return lines;
}

async function library() {
  const manifest = JSON.parse(read("package.json"));
  const script = new Repository({
    "names.mjs": "console.log(Object.keys(await import(process.argv[2])).join(' '))",
  }).path("names.mjs");
  const { stdout } = await runNode(script, [new URL("../../dist/library.mjs", import.meta.url).href], {});
  return [
    ...Object.keys(manifest.exports).map((name) => `library entry ${name}`),
    ...Object.keys(manifest.bin).map((name) => `library bin ${name}`),
    ...stdout.match(/\w+/g).map((name) => `library export ${name}`),
  ];
}

const FREE_FORM = /\.(details|annotations)$/;
const ANY_VALUE = /\.(before|after)$/;

function shapeOf(value, at) {
  if (ANY_VALUE.test(at)) return [`${at} is any value`];
  if (Array.isArray(value)) return [`${at} is array`, ...value.flatMap((item) => shapeOf(item, `${at}[]`))];
  const children = typeof value === "object" && value && !FREE_FORM.test(at) ? Object.entries(value) : [];
  return [`${at} is ${typeof value}`, ...children.flatMap(([key, child]) => shapeOf(child, `${at}.${key}`))];
}

/** From a change that makes a report use its optional keys too. Those of rendered objects come with the examples. */
async function jsonKeys() {
  const privileged = { securityContext: { privileged: true } };
  const settings = {
    version: 1,
    environments: [{ name: "prod", paths: ["apps"] }],
    exemptions: [{ constraint: "a", path: "b", resource: "c/d", reason: "Old.", expires: "2020-01-01" }],
  };
  const repository = new Repository().commit({
    ...policies("no-privileged"),
    ".gatelint.yaml": yamlOf(settings),
    "apps/old.yaml": configMap("old"),
  });
  repository.branch().commit({
    ...policies("need-owner"),
    "policy/broken.yaml": policy("Broken", "violation contains {", { description: "It does not compile." }),
    "apps/new.yaml": pod("new", privileged),
    "apps/bad.yaml": "apiVersion: v1\nkind: [\n",
  });
  const { exit, stderr, ...report } = await check(repository, ["--base", "main", "--shard", "1/1"]);
  const suites = new Repository(filesIn(projectFile("rules/required-labels")));
  suites.write({ "suite.yaml": suites.read("suite.yaml").replace(/violations: (no|0)/, "violations: 9") });
  const verified = JSON.parse((await gatelint(suites, ["verify", "--json", ".", "lost"])).stdout);
  const explained = JSON.parse((await gatelint(repository, ["explain", "--format", "json", "apps/new.yaml"])).stdout);
  return [
    ...shapeOf(report, "json report"),
    ...shapeOf(verified, "json verify"),
    ...shapeOf(explained, "json explain"),
  ];
}

export const PARTS = { command: commands, action, configuration, exit: exitCodes, library, json: jsonKeys };

export async function findingsOfExample(name) {
  // Files of an example that have changed since are kept as they were released.
  const folders = [`examples/${name}`, `__tests__/stored/examples/${name}`].map(projectFile).filter(fs.existsSync);
  const { findings } = await check(new Repository(Object.assign({}, ...folders.map(filesIn))));
  return [
    ...findings.map(({ constraint, fingerprint }) => `example:${name} ${constraint.name} ${fingerprint}`),
    ...shapeOf(findings, `example:${name} findings`).filter((line) => /\.(via|targets|excerpt)\b/.test(line)),
  ];
}

/** The released lines that are no longer offered. */
export function lost(word, offered) {
  if (released(word).length === 0) throw new Error(`Nothing is stored for ${word}.`);
  return released(word).filter((line) => !offered.includes(line));
}
