import path from "node:path";
import type { Cache } from "../files/cache.ts";
import { ClusterView } from "../lookup/view.ts";
import { sortBy, unique } from "../model/collections.ts";
import { asObject, asText, type JsonObject } from "../model/json.ts";
import { collecting, isError, type Problem } from "../model/problem.ts";
import { type Action, strictest } from "../model/report.ts";
import { loadPolicies } from "../policies/load.ts";
import { embedded, readKonstraint } from "../policies/rego/konstraint.ts";
import { readRegoFiles } from "../policies/rego/load.ts";
import { descriptionOf, type Match } from "../policies/types.ts";
import { codeBlock, inlineCode, prose, urlPath } from "../report/escape.ts";
import type { Repository } from "../sources/repository.ts";

export interface CatalogueOptions {
  output: string;
  url?: string;
  rego: boolean;
}

interface Entry {
  kind: string;
  title: string;
  description?: string;
  /** None if nothing enforces it. */
  action?: Action;
  matches: Match[];
  parameters: JsonObject;
  code: { language: string; text: string };
  file: string;
}

const ACTION_OF_RULE = new Map<string, Action>([
  ["violation", "deny"],
  ["warn", "warn"],
]);

function regoEntries(repository: Repository, problems: Problem[]): Entry[] {
  const { tree } = repository;
  const modules = readRegoFiles(tree, repository.policyFiles(), problems);
  return modules.flatMap((file) => {
    const policy = collecting(problems, () => readKonstraint(file, modules, tree.disk.root));
    if (!policy?.title || file.package.startsWith("lib.")) return [];
    const { kind, title, description, custom } = policy;
    const [, id] = /^policyID\s*:?=\s*"(.*)"/m.exec(file.text) ?? [];
    const byRule = strictest(file.rules.flatMap((rule) => ACTION_OF_RULE.get(rule) ?? []));
    const code = { language: "rego", text: embedded(file) };
    return {
      kind,
      title: id ? `${id}: ${title}` : title,
      description,
      action: custom.enforcement ?? byRule,
      matches: [custom.matchers ?? {}],
      parameters: custom.parameters ?? {},
      code,
      file: file.origin.file,
    };
  });
}

function yamlEntries(repository: Repository, cache: Cache, problems: Problem[]): Entry[] {
  const policies = loadPolicies(
    new ClusterView(repository),
    { engine: "rego", conftestPackages: [], policies: [], skip: [] },
    cache,
  );
  problems.push(...policies.problems.filter(isError));
  return policies.templates.flatMap((template) => {
    const { kind, annotations, code, parameterSchema, origin } = template;
    if (code.engine === "built-in") return [];
    const constraints = policies.constraints.filter((each) => each.template === template);
    const text =
      code.engine === "rego"
        ? embedded(code.modules[0] ?? { text: "" })
        : (code.source.validations ?? []).map(({ expression }) => expression.trim()).join("\n\n");
    return {
      kind,
      title: annotations["metadata.gatekeeper.sh/title"] ?? kind,
      description: descriptionOf(template),
      action: strictest(constraints.map(({ action }) => action)),
      matches: constraints.map(({ match }) => match),
      parameters: asObject(parameterSchema?.properties as JsonObject),
      code: { language: code.engine, text },
      file: origin.file,
    };
  });
}

const SECTIONS = [
  { heading: "Violations", severity: "Violation", action: "deny" },
  { heading: "Warnings", severity: "Warning", action: "warn" },
  { heading: "Other", severity: "Other", action: undefined },
];

/** The policies as Markdown, and how many they are. Those in dryrun are left out. */
export function catalogue(
  repository: Repository,
  options: CatalogueOptions,
  cache: Cache,
  problems: Problem[],
): { text: string; count: number } {
  const fromRego = regoEntries(repository, problems);
  const entries = sortBy(
    [
      ...fromRego,
      ...yamlEntries(repository, cache, problems).filter(({ kind }) => !fromRego.some((each) => each.kind === kind)),
    ],
    ({ title }) => [title],
  );
  const sections = SECTIONS.map((section) => ({
    ...section,
    entries: entries.filter(({ action }) => action === section.action),
  })).filter((each) => each.entries.length > 0);
  const anchorOf = (title: string) =>
    title
      .trim()
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_\s-]/gu, "")
      .replace(/\s/g, "-");
  const contents = sections.flatMap(({ heading, entries: own }) => [
    `## ${heading}`,
    own.map(({ title }) => `- [${prose(title)}](#${anchorOf(title)})`).join("\n"),
  ]);
  const pages = sections.flatMap(({ severity, entries: own }) =>
    own.flatMap((entry) => page(entry, severity, options)),
  );
  return {
    text: `${["# Policies", ...contents, ...pages].join("\n\n")}\n`,
    count: sections.flatMap((each) => each.entries).length,
  };
}

function page(
  { title, description, matches, parameters, code, file }: Entry,
  severity: string,
  { output, url, rego }: CatalogueOptions,
): string[] {
  const resources = matches.flatMap(({ kinds = [{}] }) =>
    kinds.flatMap(({ apiGroups = ["*"], kinds: names = ["*"] }) =>
      apiGroups.flatMap((group) => names.map((name) => `${group || "core"}/${name}`)),
    ),
  );
  const labels = matches.flatMap(({ labelSelector: { matchLabels = {}, matchExpressions = [] } = {} }) => [
    ...Object.entries(matchLabels).map((pair) => pair.join("=")),
    ...matchExpressions.map(({ key, operator, values = [] }) => `${key} ${operator} ${values.join(",")}`),
  ]);
  const parameterLines = Object.entries(parameters).map(([name, schema]) => {
    const { type, items, description: meaning } = asObject(schema);
    const spelled =
      type === "array" ? `array of ${asText(asObject(items).type) ?? "anything"}` : (asText(type) ?? "anything");
    return `- ${inlineCode(name)}: ${prose([spelled, asText(meaning)].filter(Boolean).join(". "))}`;
  });
  const link = url
    ? `${url.replace(/\/$/, "")}/${urlPath(file)}`
    : urlPath(path.posix.relative(`/${path.posix.dirname(output)}`, `/${file}`));
  return [
    `## ${prose(title)}`,
    `**Severity:** ${severity}`,
    resources.length > 0 &&
      `**Resources:** ${unique(resources)
        .map((each) => (each === "*/*" ? "any" : inlineCode(each)))
        .join(", ")}`,
    labels.length > 0 && `**Labels:** ${unique(labels).map(inlineCode).join(", ")}`,
    parameterLines.length > 0 && `**Parameters:**\n\n${parameterLines.join("\n")}`,
    ...(description ?? "").split(/\n\s*\n/).map(prose),
    rego && codeBlock(code.text, code.language),
    `Source: [${inlineCode(file)}](${link})`,
  ].filter((part): part is string => Boolean(part));
}
