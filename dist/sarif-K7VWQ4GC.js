import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  VERSION
} from "./chunk-6M3BBWFG.js";
import "./chunk-IWXFGLCB.js";
import {
  judgesOf,
  subjectOf,
  templateOf
} from "./chunk-TB67U5C5.js";
import {
  shorten,
  urlPath
} from "./chunk-7S47NXMT.js";
import "./chunk-BSM3TC5S.js";
import {
  constraintId,
  uniqueBy
} from "./chunk-C4TAATFY.js";
import {
  toJson
} from "./chunk-WHAFKEL7.js";
import "./chunk-M3ASEG5F.js";

// src/report/formats/sarif.ts
import path from "node:path";
var LEVELS = { deny: "error", warn: "warning", dryrun: "note" };
var plainText = (text) => ({ text: text.replace(/\](?=\()/g, "\\]") });
function renderSarif(report, { prefix = "" }) {
  const artifact = (file) => ({ uri: urlPath(path.posix.join(prefix, file)) });
  const constraints = uniqueBy(judgesOf(report), constraintId);
  const ruleIds = constraints.map(constraintId);
  const rules = constraints.map((constraint) => {
    const description = templateOf(report, constraint)?.description ?? `The Gatekeeper constraint ${constraint.name}, of kind ${constraint.kind}.`;
    return {
      id: constraintId(constraint),
      name: constraint.name,
      shortDescription: { text: shorten(constraint.name, 1024) },
      fullDescription: { text: shorten(description, 1024) },
      help: { text: `${description}

Defined in ${constraint.file}.` },
      defaultConfiguration: { level: LEVELS[constraint.action] }
    };
  });
  const occurrences = /* @__PURE__ */ new Map();
  const resultOf = (finding) => {
    const { file, line, column, frame, fingerprint, status, fix } = finding;
    const occurrence = (occurrences.get(file + fingerprint) ?? 0) + 1;
    occurrences.set(file + fingerprint, occurrence);
    const endColumn = Math.max(column, frame?.lines[line - frame.line]?.length ?? 0) + 1;
    const replacement = fix && {
      deletedRegion: { startLine: fix.startLine, startColumn: 1, endLine: fix.endLine + 1, endColumn: 1 },
      insertedContent: { text: fix.lines.map((each) => `${each}
`).join("") }
    };
    return {
      ruleId: constraintId(finding.constraint),
      ruleIndex: ruleIds.indexOf(constraintId(finding.constraint)),
      level: LEVELS[finding.action],
      message: plainText(`${subjectOf(finding)}: ${finding.message}`),
      locations: [
        {
          physicalLocation: {
            artifactLocation: artifact(file),
            region: { startLine: line, startColumn: column, endLine: line, endColumn }
          }
        }
      ],
      partialFingerprints: { primaryLocationLineHash: `${fingerprint}:${occurrence}` },
      baselineState: status && (status === "new" ? "new" : "unchanged"),
      fixes: fix && [
        {
          description: plainText(fix.description),
          artifactChanges: [{ artifactLocation: artifact(file), replacements: [replacement] }]
        }
      ]
    };
  };
  const toolExecutionNotifications = report.problems.map(({ level, message, file, line }) => ({
    level,
    message: plainText(message),
    locations: file && [
      { physicalLocation: { artifactLocation: artifact(file), region: line ? { startLine: line } : void 0 } }
    ]
  }));
  return toJson({
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "gatelint", semanticVersion: VERSION, rules } },
        invocations: [{ executionSuccessful: report.result !== "error", toolExecutionNotifications }],
        columnKind: "utf16CodeUnits",
        results: report.findings.map(resultOf)
      }
    ]
  });
}
export {
  renderSarif
};
