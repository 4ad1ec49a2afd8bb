// Writes action.yml, the JSON Schema, Kubernetes' tables, and the parts of the docs between <!-- generated: NAME --> and <!-- end -->.
// With --check it only proves that they are current.
import "./scratch-root.js";
import fs from "node:fs";
import path from "node:path";
import { parse, stringify } from "yaml";
import { gatelint } from "../__tests__/support/process.js";
import { filesIn, Repository } from "../__tests__/support/repository.js";
import { importSource } from "./import-source.js";
import { kubernetesTables } from "./kubernetes-tables.js";
import { tool, TOOLS_FOLDER } from "./tools.js";

const { ACTION_FORMAT, kebabCase, optionsOn } = await importSource("src/config/options.ts");
const { flagOf } = await importSource("src/commands/flags.ts");
const { OUTPUTS } = await importSource("src/github/results.ts");
const { CONFIG_SCHEMA } = await importSource("src/config/file.ts");

function defaultOf({ default: value }) {
  if (value === undefined || value.length === 0) return "";
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

const specsOn = (surface) =>
  optionsOn(surface).map(([key, spec]) => [
    key,
    surface === "input" && key === "format" ? { ...spec, default: ACTION_FORMAT } : spec,
  ]);
const choicesOf = ({ schema }, quote = "") =>
  schema.enum ? ` One of: ${schema.enum.map((each) => quote + each + quote).join(", ")}.` : "";

function actionFile() {
  // A default here would always win over .gatelint.yaml, so defaults are only described.
  const inputs = specsOn("input").map(([key, spec]) => {
    const description = `${spec.description}${choicesOf(spec)}${spec.schema.type === "array" ? " One a line." : ""}${defaultOf(spec) && ` Default: ${defaultOf(spec)}`}`;
    return [
      kebabCase(key),
      { description, required: false, default: key === "githubToken" ? "${{ github.token }}" : undefined },
    ];
  });
  const action = {
    name: "gatelint",
    description:
      "Gatekeeper's verdict on the Kubernetes manifests of a pull request, as review comments on the exact line.",
    branding: { icon: "shield", color: "blue" },
    inputs: Object.fromEntries(inputs),
    outputs: Object.fromEntries(Object.entries(OUTPUTS).map(([name, { description }]) => [name, { description }])),
    runs: { using: "node24", main: "dist/index.js" },
  };
  return `# Written by npm run generate, from src/config/options.ts.\n${stringify(action, { lineWidth: 0 })}`;
}

const table = (headings, rows) =>
  [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
const code = (text) => text && `\`${text}\``;

function optionTable(surface, heading, nameOf) {
  const isFlagged = (spec) => surface === "flag" && spec.schema.type === "boolean";
  const meaningOf = (spec) =>
    isFlagged(spec) && spec.default
      ? `Do not ${spec.description.replace(/./, (first) => first.toLowerCase())}`
      : spec.description;
  const rows = specsOn(surface).map(([key, spec]) => [
    code(nameOf(key)),
    isFlagged(spec) ? "" : code(defaultOf(spec)),
    meaningOf(spec) + choicesOf(spec, "`"),
  ]);
  return table([heading, "Default", "Meaning"], rows);
}

function ruleTable() {
  const rows = fs.readdirSync("rules").map((rule) => {
    const { metadata, spec } = parse(fs.readFileSync(`rules/${rule}/template.yaml`, "utf8"));
    return [
      `[\`${rule}\`](../rules/${rule})`,
      metadata.annotations.description,
      Object.keys(spec.crd.spec.validation.openAPIV3Schema.properties).map(code).join(", "),
    ];
  });
  return table(["Rule", "What it does", "Parameters"], rows);
}

async function outputOf(repository, args) {
  const { stdout, stderr } = await gatelint(repository, args, {
    env: { PATH: [TOOLS_FOLDER, process.env.PATH].join(path.delimiter) },
  });
  return `\`\`\`text\n$ gatelint ${args.join(" ")}\n${stdout}${stderr}\`\`\``;
}

const PARTS = {
  inputs: () => optionTable("input", "Input", kebabCase),
  outputs: () =>
    table(
      ["Output", "Meaning"],
      Object.entries(OUTPUTS).map(([name, { description }]) => [code(name), description]),
    ),
  flags: () => optionTable("flag", "Flag", flagOf),
  keys: () => optionTable("file", "Key", String),
  rules: ruleTable,
  help: (...command) => outputOf(new Repository(), [...command, "--help"]),
  explanation: (name, file) => outputOf(new Repository(filesIn(`examples/${name}`)), ["explain", file]),
  example: (name) => outputOf(new Repository(filesIn(`examples/${name}`)), ["check"]),
};

async function withParts(file) {
  let text = fs.readFileSync(file, "utf8");
  for (const [whole, call] of [...text.matchAll(/<!-- generated: (.+?) -->.*?<!-- end -->/gs)]) {
    const [name, ...args] = call.split(" ");
    const content = await PARTS[name](...args);
    text = text.replace(whole, () => `<!-- generated: ${call} -->\n\n${content}\n\n<!-- end -->`);
  }
  return text;
}

["helm", "kustomize"].forEach(tool);
const schema = { $schema: "http://json-schema.org/draft-07/schema#", title: ".gatelint.yaml", ...CONFIG_SCHEMA };
const wanted = new Map([
  ["action.yml", actionFile()],
  ["src/kubernetes/tables.json", kubernetesTables()],
  ["docs/gatelint.schema.json", `${JSON.stringify(schema, undefined, 2)}\n`],
]);
const pages = [
  "README.md",
  "examples/README.md",
  ...fs
    .readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
for (const page of pages) wanted.set(page, await withParts(page));

for (const [file, text] of wanted) {
  if (fs.existsSync(file) && fs.readFileSync(file, "utf8") === text) continue;
  if (process.argv.includes("--check")) {
    console.error(`${file} is out of date. Run: npm run generate`);
    process.exitCode = 1;
  } else fs.writeFileSync(file, text);
}
