import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  subjectOf
} from "./chunk-TB67U5C5.js";
import {
  oneLine,
  shorten,
  visible,
  withoutCommands
} from "./chunk-7S47NXMT.js";
import {
  ACTIONS,
  sortBy
} from "./chunk-C4TAATFY.js";

// src/report/annotations.ts
import path from "node:path";
var LEVELS = { deny: "error", warn: "warning", dryrun: "notice" };
function annotationsFor(findings, problems, prefix = "") {
  const fileOf = (file) => file && withoutCommands(visible(path.posix.join(prefix, file)));
  const text = (message) => withoutCommands(shorten(visible(message), 4e3));
  return [
    ...problems.map(({ level, message, file, line }) => ({
      level,
      title: "gatelint",
      message: text(message),
      file: fileOf(file),
      startLine: line
    })),
    ...sortBy(findings, ({ action }) => [ACTIONS.indexOf(action)]).map((finding) => ({
      level: LEVELS[finding.action],
      title: text(oneLine(`${finding.action}: ${finding.constraint.name}`)),
      message: text(`${subjectOf(finding)}: ${finding.message}`),
      file: fileOf(finding.file),
      startLine: finding.line,
      startColumn: finding.column
    }))
  ];
}

export {
  annotationsFor
};
