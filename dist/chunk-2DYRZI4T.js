import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  assemble,
  problemsOnly
} from "./chunk-VVFV4D7O.js";
import {
  Disk,
  decode
} from "./chunk-3UAURHMW.js";
import {
  pathMatcher
} from "./chunk-IAI7ANPB.js";
import {
  describeFault,
  listOfType,
  oneOf,
  openRecord,
  text,
  texts,
  validate
} from "./chunk-LAUIHJAY.js";
import {
  collecting,
  failure
} from "./chunk-NBCAV3GC.js";
import {
  listOf
} from "./chunk-BSM3TC5S.js";
import {
  ACTIONS
} from "./chunk-C4TAATFY.js";

// src/report/merge.ts
import { isDeepStrictEqual } from "node:util";
var whole = (properties, optional = {}) => openRecord({ ...properties, ...optional }, Object.keys(properties));
var count = { type: "integer", minimum: 0 };
var [action, place] = [oneOf(...ACTIONS), { file: text, line: count }];
var REPORT = whole(
  {
    version: oneOf(1),
    findings: listOfType(
      whole({
        ...place,
        column: count,
        action,
        message: text,
        constraint: whole({ kind: text, name: text }),
        resource: whole({ kind: text, name: text }),
        fieldPath: { type: "array" },
        fingerprint: { type: "string", pattern: "^\\w+$" }
      })
    ),
    problems: listOfType(whole({ level: oneOf("error", "warning"), message: text }, place)),
    summary: whole({ files: count, resources: count }),
    templates: listOfType(whole({ ...place, kind: text })),
    constraints: listOfType(whole({ ...place, kind: text, name: text, action, matched: count })),
    exemptions: listOfType(whole({ ...place, reason: text, count })),
    unchecked: texts,
    gate: whole({ failOn: oneOf("deny", "warn", "never"), strict: { type: "boolean" } }),
    scope: oneOf("all", "change", "paths")
  },
  { shard: whole({ index: count, count: { ...count, maximum: 1e4 } }) }
);
function readReport(file, content) {
  const remedy = "Give merge only what gatelint check --format json wrote.";
  let value;
  try {
    value = JSON.parse(content);
  } catch {
    throw failure(`This is not JSON, or is cut short. ${remedy}`, file);
  }
  const [fault] = validate(REPORT, value);
  if (fault)
    throw failure(
      `This is not a gatelint report of version 1: ${describeFault(fault).replace(/\. [^.]*\.$/, "")}. ${remedy}`,
      file
    );
  return value;
}
function mergeReports(files) {
  const problems = [];
  const refuse = (message, file) => problems.push({ level: "error", file, message });
  const reports = /* @__PURE__ */ new Map();
  let first;
  for (const [file, content] of files) {
    const report = collecting(problems, () => readReport(file, content));
    if (!report) continue;
    first ??= report;
    const setting = ({ shard, gate, scope }) => [shard?.count, gate, scope];
    const { index = 1 } = report.shard ?? {};
    if (!isDeepStrictEqual(setting(report), setting(first)))
      refuse("This report is from a run with other settings. Give every shard the same inputs.", file);
    else if (reports.has(index)) refuse(`This is a second report of shard ${index}. Merge each shard once.`, file);
    else reports.set(index, report);
  }
  const total = first?.shard?.count ?? 1;
  const missing = Array.from({ length: total }, (_none, index) => index + 1).filter((index) => !reports.has(index));
  if (!first) refuse("There is no report to merge. Check the paths, and that the shards saved their reports.");
  else if (missing.length > 0)
    refuse(
      `The report of shard ${listOf(missing.map((index) => `${index}/${total}`))} is missing, so its share was not checked. Run it again.`
    );
  const inOrder = [...reports].sort(([a], [b]) => a - b).map(([, report]) => report);
  return assemble([...inOrder, problemsOnly(problems)], {
    gate: first?.gate ?? { failOn: "deny", strict: false, policyImpact: "fail" },
    scope: first?.scope ?? "all"
  });
}

// src/sources/reports.ts
import fs from "node:fs";
import path from "node:path";
function readReportFiles(directory, patterns) {
  const disk = new Disk(directory);
  const files = patterns.map((pattern) => disk.relative(pattern)).flatMap(
    (each) => disk.kindOf(each) === "file" ? each : disk.walk(disk.folderOf(each)).filter(pathMatcher([each])).filter((file) => file.endsWith(".json"))
  );
  return new Map(files.map((file) => [file, decode(fs.readFileSync(path.resolve(disk.root, file))).text]));
}

export {
  mergeReports,
  readReportFiles
};
