import path from "node:path";
import { uniqueBy } from "../../model/collections.ts";
import type { Problem } from "../../model/problem.ts";
import { constraintId, type ConstraintSummary, type Finding, type Fix, type Report } from "../../model/report.ts";
import { shorten } from "../../model/wording.ts";
import { VERSION } from "../../version.ts";
import { urlPath } from "../escape.ts";
import { explained, judgesOf, type RenderContext, objectOf, templateOf } from "../phrases.ts";
import { toJson } from "./json.ts";

const LEVELS = { deny: "error", warn: "warning", dryrun: "note" } as const;
const BASELINE_STATES = { new: "new", existing: "unchanged" } as const;

// SARIF reads [text](target) in a message as a link.
const plainText = (text: string) => ({ text: text.replace(/\](?=\()/g, "\\]") });

function ruleOf(report: Report, constraint: ConstraintSummary) {
  const description =
    templateOf(report, constraint)?.description ??
    `The Gatekeeper constraint ${constraint.name}, of kind ${constraint.kind}.`;
  return {
    id: constraintId(constraint),
    name: constraint.name,
    shortDescription: { text: shorten(constraint.name, 1024) },
    fullDescription: { text: shorten(description, 1024) },
    help: { text: `${description}\n\nDefined in ${constraint.file}.` },
    defaultConfiguration: { level: LEVELS[constraint.action] },
  };
}

function fixOf({ description, startLine, endLine, lines }: Fix, artifactLocation: object) {
  const replacement = {
    deletedRegion: { startLine, startColumn: 1, endLine: endLine + 1, endColumn: 1 },
    insertedContent: { text: lines.map((each) => `${each}\n`).join("") },
  };
  return { description: plainText(description), artifactChanges: [{ artifactLocation, replacements: [replacement] }] };
}

export function renderSarif(report: Report, { prefix = "" }: RenderContext): string {
  const artifact = (file: string) => ({ uri: urlPath(path.posix.join(prefix, file)) });
  const locations = (file: string, region?: object) => [
    { physicalLocation: { artifactLocation: artifact(file), region } },
  ];
  const rules = uniqueBy(judgesOf(report), constraintId).map((constraint) => ruleOf(report, constraint));
  const occurrences = new Map<string, number>();

  const resultOf = (finding: Finding) => {
    const { file, line, column, frame, fingerprint, status, fix } = finding;
    const ruleId = constraintId(finding.constraint);
    const occurrence = (occurrences.get(file + fingerprint) ?? 0) + 1;
    occurrences.set(file + fingerprint, occurrence);
    const endColumn = Math.max(column, frame?.lines[line - frame.line]?.length ?? 0) + 1;
    return {
      ruleId,
      ruleIndex: rules.findIndex(({ id }) => id === ruleId),
      level: LEVELS[finding.action],
      message: plainText(`${objectOf(finding)}: ${explained(finding)}`),
      locations: locations(file, { startLine: line, startColumn: column, endLine: line, endColumn }),
      // GitHub's uploader adds primaryLocationLineHash, and warns of each one that it did not compute itself.
      partialFingerprints: { "gatelint/v1": `${fingerprint}:${occurrence}` },
      baselineState: status && BASELINE_STATES[status],
      fixes: fix && [fixOf(fix, artifact(file))],
    };
  };
  const notificationOf = ({ level, message, file, line }: Problem) => ({
    level,
    message: plainText(message),
    locations: file && locations(file, line ? { startLine: line } : undefined),
  });

  const invocation = {
    executionSuccessful: report.result !== "error",
    toolExecutionNotifications: report.problems.map(notificationOf),
  };
  const run = {
    tool: { driver: { name: "gatelint", semanticVersion: VERSION, rules } },
    invocations: [invocation],
    columnKind: "utf16CodeUnits",
    results: report.findings.map(resultOf),
  };
  return toJson({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] });
}
