import fs from "node:fs";
import { asObject, asText } from "../model/json.ts";
import { UsageError } from "../model/problem.ts";
import { metadataOf } from "../model/resource.ts";
import { nearestWord } from "../model/wording.ts";
import { packageFile } from "../package-files.ts";
import { readDocuments } from "../yaml/documents.ts";

const readRule = (rule: string, file: string) => fs.readFileSync(packageFile(`rules/${rule}/${file}`), "utf8");

export const ruleNames = (): string[] =>
  fs
    .readdirSync(packageFile("rules"), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name)
    .sort();

export function describeRule(rule: string): string {
  const [template] = readDocuments(rule, readRule(rule, "template.yaml")).documents;
  return asText(asObject(metadataOf(asObject(template?.value)).annotations).description) ?? "";
}

const workflowWith = (action: string) => `name: gatelint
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
        with:
          fetch: known
`;

/** The files that start a repository off with these rules, each at `warn`. */
export function starterFiles(rules: string[], action: string): Map<string, string> {
  const unknown = rules.find((rule) => !ruleNames().includes(rule));
  if (unknown !== undefined) {
    const meant = nearestWord(unknown, ruleNames());
    throw new UsageError(
      `There is no rule "${unknown}". ${meant ? `Did you mean ${meant}?` : "gatelint init --list shows them."}`,
    );
  }
  if (!/^[\w./-]+(@[\w./-]+)?$/.test(action))
    throw new UsageError(`--action is "${action}", which names no Action. Write OWNER/REPOSITORY@VERSION.`);
  const files = rules.flatMap((rule): [string, string][] => [
    [`policy/${rule}/template.yaml`, readRule(rule, "template.yaml")],
    [
      `policy/${rule}/constraint.yaml`,
      readRule(rule, "constraint.yaml").replace("enforcementAction: deny", "enforcementAction: warn"),
    ],
  ]);
  return new Map([...files, [".github/workflows/gatelint.yml", workflowWith(action)]]);
}
