import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  writeFile,
  writeInside
} from "./chunk-HPLRPCQX.js";
import {
  constraintResource,
  descriptionOf,
  embedded,
  hasParameters,
  headerOf,
  konstraintTemplate,
  loadPolicies,
  readKonstraint,
  readRegoFiles,
  templateResource
} from "./chunk-BB5KENYK.js";
import {
  Repository,
  Workspace,
  documentsOf,
  readConstraint,
  readDocuments
} from "./chunk-DPOMZFDZ.js";
import {
  Enforcer
} from "./chunk-67FMCWMC.js";
import {
  rewriteLines
} from "./chunk-3UAURHMW.js";
import "./chunk-IAI7ANPB.js";
import {
  withDefaults
} from "./chunk-LAUIHJAY.js";
import {
  UsageError,
  changed,
  collecting,
  problemAt,
  yamlPackage
} from "./chunk-NBCAV3GC.js";
import {
  problemBlock
} from "./chunk-GI62ZAC6.js";
import "./chunk-6M3BBWFG.js";
import {
  packageFile
} from "./chunk-IWXFGLCB.js";
import "./chunk-TB67U5C5.js";
import {
  codeBlock,
  forTerminal,
  inlineCode,
  prose,
  urlPath
} from "./chunk-7S47NXMT.js";
import {
  asObject,
  asText,
  metadataOf,
  nearestWord,
  plural
} from "./chunk-BSM3TC5S.js";
import {
  EXIT_CODES,
  groupBy,
  sortBy,
  strictest,
  unique,
  uniqueBy
} from "./chunk-C4TAATFY.js";
import "./chunk-M3ASEG5F.js";

// src/commands/authoring.ts
import fs2 from "node:fs";
import path3 from "node:path";

// src/authoring/catalogue.ts
import path from "node:path";
function regoEntries(repository, problems) {
  const { tree } = repository;
  const modules = readRegoFiles(tree, repository.policyFiles(), problems);
  return modules.flatMap((file) => {
    const policy = collecting(problems, () => readKonstraint(file, modules, tree.disk.root));
    if (!policy?.title || file.package.startsWith("lib.")) return [];
    const { kind, title, description, custom } = policy;
    const [, id] = /^policyID\s*:?=\s*"(.*)"/m.exec(file.text) ?? [];
    const byRule = file.rules.includes("violation") ? "deny" : file.rules.includes("warn") ? "warn" : void 0;
    const code = { language: "rego", text: embedded(file) };
    return {
      kind,
      title: id ? `${id}: ${title}` : title,
      description,
      action: custom.enforcement ?? byRule,
      matches: [custom.matchers ?? {}],
      parameters: custom.parameters ?? {},
      code,
      file: file.origin.file
    };
  });
}
function yamlEntries(repository, cache, problems) {
  const policies = loadPolicies(repository, { engine: "rego", conftestPackages: [], policies: [] }, cache);
  problems.push(...policies.problems.filter(({ level }) => level === "error"));
  return policies.templates.map((template) => {
    const { kind, annotations, code, parameterSchema, origin } = template;
    const constraints = policies.constraints.filter((each) => each.template === template);
    const text = code.engine === "rego" ? embedded(code.modules[0] ?? { text: "" }) : (code.source.validations ?? []).map(({ expression }) => expression.trim()).join("\n\n");
    return {
      kind,
      title: annotations["metadata.gatekeeper.sh/title"] ?? kind,
      description: descriptionOf(template),
      action: strictest(constraints.map(({ action }) => action)),
      matches: constraints.map(({ match }) => match),
      parameters: asObject(parameterSchema?.properties),
      code: { language: code.engine, text },
      file: origin.file
    };
  });
}
var SECTIONS = [
  { heading: "Violations", severity: "Violation", action: "deny" },
  { heading: "Warnings", severity: "Warning", action: "warn" },
  { heading: "Other", severity: "Other", action: void 0 }
];
function catalogue(repository, options, cache, problems) {
  const fromRego = regoEntries(repository, problems);
  const entries = sortBy(
    [
      ...fromRego,
      ...yamlEntries(repository, cache, problems).filter(({ kind }) => !fromRego.some((each) => each.kind === kind))
    ],
    ({ title }) => [title]
  );
  const sections = SECTIONS.map((section) => ({
    ...section,
    entries: entries.filter(({ action }) => action === section.action)
  })).filter((each) => each.entries.length > 0);
  const anchorOf = (title) => title.trim().toLowerCase().replace(/[^\p{L}\p{N}_\s-]/gu, "").replace(/\s/g, "-");
  const contents = sections.flatMap(({ heading, entries: own }) => [
    `## ${heading}`,
    own.map(({ title }) => `- [${prose(title)}](#${anchorOf(title)})`).join("\n")
  ]);
  const pages = sections.flatMap(
    ({ severity, entries: own }) => own.flatMap((entry) => page(entry, severity, options))
  );
  return {
    text: `${["# Policies", ...contents, ...pages].join("\n\n")}
`,
    count: sections.flatMap((each) => each.entries).length
  };
}
function page({ title, description, matches, parameters, code, file }, severity, { output, url, rego }) {
  const resources = matches.flatMap(
    ({ kinds = [{}] }) => kinds.flatMap(
      ({ apiGroups = ["*"], kinds: names = ["*"] }) => apiGroups.flatMap((group) => names.map((name) => `${group || "core"}/${name}`))
    )
  );
  const labels = matches.flatMap(({ labelSelector: { matchLabels = {}, matchExpressions = [] } = {} }) => [
    ...Object.entries(matchLabels).map((pair) => pair.join("=")),
    ...matchExpressions.map(({ key, operator, values = [] }) => `${key} ${operator} ${values.join(",")}`)
  ]);
  const parameterLines = Object.entries(parameters).map(([name, schema]) => {
    const { type, items, description: meaning } = asObject(schema);
    const spelled = type === "array" ? `array of ${asText(asObject(items).type) ?? "anything"}` : asText(type) ?? "anything";
    return `- ${inlineCode(name)}: ${prose([spelled, asText(meaning)].filter(Boolean).join(". "))}`;
  });
  const link = url ? `${url.replace(/\/$/, "")}/${urlPath(file)}` : urlPath(path.posix.relative(`/${path.posix.dirname(output)}`, `/${file}`));
  return [
    `## ${prose(title)}`,
    `**Severity:** ${severity}`,
    resources.length > 0 && `**Resources:** ${unique(resources).map((each) => each === "*/*" ? "any" : inlineCode(each)).join(", ")}`,
    labels.length > 0 && `**Labels:** ${unique(labels).map(inlineCode).join(", ")}`,
    parameterLines.length > 0 && `**Parameters:**

${parameterLines.join("\n")}`,
    ...(description ?? "").split(/\n\s*\n/).map(prose),
    rego && codeBlock(code.text, code.language),
    `Source: [${inlineCode(file)}](${link})`
  ].filter((part) => Boolean(part));
}

// src/authoring/convert.ts
function converted(tree, folder, problems) {
  const files = readRegoFiles(tree, tree.walk(folder), problems).flatMap((module) => {
    const { metadata, tagLines } = collecting(problems, () => headerOf(module)) ?? {};
    const bytes = tagLines && tree.read(module.origin.file);
    if (!bytes) return [];
    const header = [
      "METADATA",
      ...yamlPackage().stringify(metadata, { version: "1.1", lineWidth: 0, indentSeq: false }).trimEnd().split("\n")
    ].map((line) => `# ${line}`.trimEnd());
    return [
      [
        module.origin.file,
        rewriteLines(bytes, (lines) => lines.toSpliced(tagLines[0], tagLines[1] - tagLines[0], ...header))
      ]
    ];
  });
  return new Map(files);
}

// src/authoring/create.ts
import path2 from "node:path";
import { isDeepStrictEqual } from "node:util";
function generate(tree, folder, options, services, problems) {
  const modules = readRegoFiles(tree, tree.walk(folder), problems);
  const read = modules.filter(({ rules }) => rules.includes("violation")).flatMap((file) => collecting(problems, () => readKonstraint(file, modules, tree.disk.root)) ?? []);
  const policies = [
    ...groupBy(
      read.filter(({ custom }) => !custom.skipTemplate),
      ({ kind }) => kind
    ).values()
  ].flatMap(([policy, ...twins]) => {
    for (const { file } of twins)
      problems.push(
        problemAt(
          file.origin,
          [],
          `This policy and ${policy.file.origin.file} would both be named ${policy.kind}. Give each its own folder name.`
        )
      );
    const template = collecting(problems, () => konstraintTemplate(policy, services.cache));
    return template && collecting(problems, () => readConstraint(constraintResource(policy), template, services.cache)) ? [{ policy, template }] : [];
  });
  const enforcer = new Enforcer(
    { templates: policies.map(({ template }) => template), constraints: [] },
    withDefaults(),
    services,
    { loaded: () => ({}), load: () => void 0 }
  );
  enforcer.load();
  problems.push(...enforcer.problems);
  return policies.flatMap(({ policy, template }) => {
    if (enforcer.problems.some(
      (problem) => enforcer.broken.get(template)?.some(({ file, line }) => file === problem.file && line === problem.line)
    ))
      return [];
    const generated = (role, object) => {
      const file = options.output === void 0 ? path2.posix.join(path2.posix.dirname(policy.file.origin.file), `${role}.yaml`) : path2.posix.join(options.output, `${role}_${policy.kind}.yaml`);
      const wanted = JSON.parse(JSON.stringify(object));
      const { status, ...existing } = asObject(documentsOf(tree, file, [])[0]?.value);
      const isCurrent = isDeepStrictEqual(changed(existing, { path: ["metadata", "creationTimestamp"] }), wanted);
      return {
        file,
        text: yamlPackage().stringify(wanted, { version: "1.1", lineWidth: 0, indentSeq: false, sortMapEntries: true }),
        isCurrent
      };
    };
    const skipsConstraint = options.skipConstraints || policy.custom.skipConstraint || hasParameters(policy) && !options.partialConstraints;
    return [
      generated("template", templateResource(policy, options.constraintTemplateVersion).object),
      ...skipsConstraint ? [] : [generated("constraint", constraintResource(policy, options.dryrun ? "dryrun" : void 0).object)]
    ];
  });
}

// src/authoring/starter.ts
import fs from "node:fs";
var readRule = (rule, file) => fs.readFileSync(packageFile(`rules/${rule}/${file}`), "utf8");
var ruleNames = () => fs.readdirSync(packageFile("rules"), { withFileTypes: true }).filter((entry) => entry.isDirectory()).map(({ name }) => name).sort();
function describeRule(rule) {
  const [template] = readDocuments(rule, readRule(rule, "template.yaml")).documents;
  return asText(asObject(metadataOf(asObject(template?.value)).annotations).description) ?? "";
}
var workflowWith = (action) => `name: gatelint
on: pull_request

permissions:
  contents: read
  pull-requests: write

jobs:
  gatelint:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: ${action}
`;
function starterFiles(rules, action) {
  const unknown = rules.find((rule) => !ruleNames().includes(rule));
  if (unknown !== void 0) {
    const meant = nearestWord(unknown, ruleNames());
    throw new UsageError(
      `There is no rule "${unknown}". ${meant ? `Did you mean ${meant}?` : "gatelint init --list shows them."}`
    );
  }
  if (!/^[\w./-]+(@[\w./-]+)?$/.test(action))
    throw new UsageError(`--action is "${action}", which names no Action. Write OWNER/REPOSITORY@VERSION.`);
  const files = rules.flatMap((rule) => [
    [`policy/${rule}/template.yaml`, readRule(rule, "template.yaml")],
    [
      `policy/${rule}/constraint.yaml`,
      readRule(rule, "constraint.yaml").replace("enforcementAction: deny", "enforcementAction: warn")
    ]
  ]);
  return new Map([...files, [".github/workflows/gatelint.yml", workflowWith(action)]]);
}

// src/commands/authoring.ts
var say = ({ stdout }, line) => stdout.write(`${forTerminal(line)}
`);
function onFolder(directory, given, terminal, work) {
  const workspace = new Workspace({ directory, options: { policies: [given] } });
  const [folder = "."] = workspace.options.policies;
  if (!workspace.tree.kindOf(folder))
    throw new UsageError(`${given} does not exist. Name the folder that holds the policies.`);
  const problems = [];
  const exitCode = work(workspace, folder, problems);
  for (const problem of uniqueBy(problems, (each) => JSON.stringify(each)))
    terminal.stderr.write(`${problemBlock(problem)}
`);
  return problems.some(({ level }) => level === "error") ? EXIT_CODES.error : exitCode ?? EXIT_CODES.passed;
}
function createCommand(directory, given, flags, terminal) {
  return onFolder(directory, given, terminal, ({ tree, services }, folder, problems) => {
    const output = flags.output && tree.disk.relative(flags.output);
    if (output) tree.disk.allow(output);
    const files = generate(tree, folder, { ...flags, output }, services, problems);
    if (files.length + problems.length === 0)
      throw new UsageError(
        `No Rego file under ${given} has a violation rule. Name the folder that holds the policies.`
      );
    const outdated = files.filter(({ isCurrent }) => !isCurrent);
    for (const { file, text } of outdated) {
      if (!flags.check)
        writeInside(path3.resolve(tree.disk.root, output ?? folder), path3.resolve(tree.disk.root, file), text);
      say(terminal, flags.check ? `${file} is not what its Rego gives. Run gatelint create.` : `Wrote ${file}`);
    }
    if (outdated.length < files.length) say(terminal, `${plural(files.length - outdated.length, "file")} up to date.`);
    return flags.check && outdated.length > 0 ? EXIT_CODES.failed : EXIT_CODES.passed;
  });
}
function docCommand(directory, given, flags, terminal) {
  return onFolder(directory, given, terminal, ({ tree, services }, folder, problems) => {
    const repository = new Repository(tree, { ...withDefaults({ policies: [folder] }), belongs: () => true });
    const output = tree.disk.relative(flags.output);
    const { text, count } = catalogue(repository, { ...flags, output }, services.cache, problems);
    if (count === 0)
      problems.push({
        level: "warning",
        file: folder,
        message: "No template, and no Rego policy with a title, is here outside dryrun. Look at the folder."
      });
    writeFile(path3.resolve(tree.disk.root, output), text);
    say(terminal, `Wrote ${output}`);
  });
}
function convertCommand(directory, given, terminal) {
  return onFolder(directory, given, terminal, ({ tree }, folder, problems) => {
    const files = converted(tree, folder, problems);
    for (const [file, content] of files) writeFile(path3.resolve(tree.disk.root, file), content);
    say(terminal, `Converted ${plural(files.size, "file")}.`);
  });
}
function initCommand(directory, rules, flags, terminal) {
  if (flags.list) {
    for (const rule of ruleNames()) say(terminal, `${rule.padEnd(26)}${describeRule(rule)}`);
    return EXIT_CODES.passed;
  }
  for (const [file, text] of starterFiles(rules.length > 0 ? rules : ["required-labels"], flags.action)) {
    const target = path3.resolve(directory, file);
    const exists = fs2.lstatSync(target, { throwIfNoEntry: false }) !== void 0;
    if (!exists) writeInside(path3.resolve(directory), target, text);
    say(terminal, exists ? `Kept ${file}, which is already there` : `Wrote ${file}`);
  }
  say(
    terminal,
    "\nThe constraints start at warn. Set their parameters, run gatelint check, and switch to deny once they are clean."
  );
  if (flags.action.startsWith("OWNER/"))
    say(terminal, "In the workflow, replace OWNER with the owner of the repository that has gatelint.");
  return EXIT_CODES.passed;
}
export {
  convertCommand,
  createCommand,
  docCommand,
  initCommand
};
