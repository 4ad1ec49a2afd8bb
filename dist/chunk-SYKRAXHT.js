import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  coverageOf,
  exemptionScope,
  headlineOf,
  placeOf,
  statusOf,
  subjectOf
} from "./chunk-TB67U5C5.js";
import {
  codeCell,
  prose,
  shorten
} from "./chunk-7S47NXMT.js";
import {
  ACTIONS,
  sortBy
} from "./chunk-C4TAATFY.js";

// src/report/formats/markdown.ts
var ACTION_ICONS = { deny: "\u26D4", warn: "\u26A0\uFE0F", dryrun: "\u{1F50D}" };
var RESULT_ICONS = { passed: "\u2705", failed: "\u26D4", error: "\u2757" };
var cell = (text) => codeCell(shorten(text, 500));
function linkTo(place, { link }) {
  const url = place.file === void 0 ? void 0 : link?.(place.file, place.line);
  return url ? `[${cell(placeOf(place))}](${url})` : place.file === void 0 ? "" : cell(placeOf(place));
}
function table(headers, rows, maxBytes) {
  const format = (cells) => `| ${cells.join(" | ")} |`;
  let used = 0;
  const shown = rows.map(format).filter((row) => (used += Buffer.byteLength(row) + 1) <= maxBytes);
  const rest = shown.length < rows.length ? ["", `\u2026and ${rows.length - shown.length} more. The JSON report has them all.`] : [];
  return [format(headers), format(headers.map(() => "---")), ...shown, ...rest].join("\n");
}
function findingsTable(findings, context, maxBytes) {
  const rows = sortBy(findings, ({ action }) => [ACTIONS.indexOf(action)]).map((finding) => [
    `${ACTION_ICONS[finding.action]} ${finding.action}`,
    cell(finding.constraint.name),
    [cell(subjectOf(finding)), statusOf(finding)].filter(Boolean).join(", "),
    linkTo(finding, context),
    cell(finding.message)
  ]);
  return table(["Action", "Constraint", "Resource", "Where", "Message"], rows, maxBytes);
}
function renderMarkdown(report, context, maxBytes = Infinity) {
  const { findings, problems, exemptions } = report;
  const skipped = report.constraints.filter((each) => each.skipped);
  const minor = (title, headers, rows) => rows.length > 0 ? [`### ${title}`, table(headers, rows, maxBytes * 0.1)] : [];
  const text = (untrusted) => prose(shorten(untrusted, 1e3));
  const sections = [
    `## ${RESULT_ICONS[report.result]} gatelint`,
    `**${headlineOf(report)}.** ${coverageOf(report)}`,
    ...minor(
      "Problems",
      ["Level", "Where", "Cause and remedy"],
      problems.map((each) => [each.level, linkTo(each, context), text(each.message)])
    ),
    ...findings.length > 0 ? ["### Findings", findingsTable(findings, context, maxBytes * 0.65)] : [],
    ...minor(
      "Constraints not evaluated",
      ["Constraint", "Where", "Why"],
      skipped.map((each) => [cell(each.name), linkTo(each, context), text(each.skipped ?? "")])
    ),
    ...minor(
      "Exemptions",
      ["Exempts", "Findings", "Reason", "Until"],
      exemptions.map((each) => [
        cell(exemptionScope(each)),
        String(each.count),
        text(each.reason),
        `${text(each.expires ?? "")}${each.expired ? " (expired)" : ""}`
      ])
    )
  ];
  return `${sections.join("\n\n")}
`;
}

export {
  ACTION_ICONS,
  linkTo,
  findingsTable,
  renderMarkdown
};
