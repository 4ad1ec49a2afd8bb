import { isDeepStrictEqual } from "node:util";
import type { Json } from "../model/json.ts";
import { collecting, failure, type Problem } from "../model/problem.ts";
import { ACTIONS, type Report } from "../model/report.ts";
import { describeFault, listOfType, oneOf, openRecord, type Schema, text, texts, validate } from "../model/schema.ts";
import { listOf } from "../model/wording.ts";
import { assemble, problemsOnly } from "./assemble.ts";

const whole = (properties: Record<string, Schema>, optional: Record<string, Schema> = {}) =>
  openRecord({ ...properties, ...optional }, Object.keys(properties));
const count = { type: "integer", minimum: 0 };
const [action, place] = [oneOf(...ACTIONS), { file: text, line: count }];
const REPORT = whole(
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
        fingerprint: { type: "string", pattern: "^\\w+$" },
      }),
    ),
    problems: listOfType(whole({ level: oneOf("error", "warning"), message: text }, place)),
    summary: whole({ files: count, resources: count }),
    templates: listOfType(whole({ ...place, kind: text })),
    constraints: listOfType(whole({ ...place, kind: text, name: text, action, matched: count })),
    exemptions: listOfType(whole({ ...place, reason: text, count })),
    unchecked: texts,
    gate: whole({ failOn: oneOf("deny", "warn", "never"), strict: { type: "boolean" } }),
    scope: oneOf("all", "change", "paths"),
  },
  { shard: whole({ index: count, count: { ...count, maximum: 10_000 } }) },
);

function readReport(file: string, content: string): Report {
  const remedy = "Give merge only what gatelint check --format json wrote.";
  let value: Json;
  try {
    value = JSON.parse(content) as Json;
  } catch {
    throw failure(`This is not JSON, or is cut short. ${remedy}`, file);
  }
  const [fault] = validate(REPORT, value);
  if (fault)
    throw failure(
      `This is not a gatelint report of version 1: ${describeFault(fault).replace(/\. [^.]*\.$/, "")}. ${remedy}`,
      file,
    );
  return value as unknown as Report;
}

/** Joins the JSON reports of all the shards of one run, given by file name. */
export function mergeReports(files: Map<string, string>): Report {
  const problems: Problem[] = [];
  const refuse = (message: string, file?: string) => problems.push({ level: "error", file, message });
  const reports = new Map<number, Report>();
  let first: Report | undefined;
  for (const [file, content] of files) {
    const report = collecting(problems, () => readReport(file, content));
    if (!report) continue;
    first ??= report;
    const setting = ({ shard, gate, scope }: Report) => [shard?.count, gate, scope];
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
      `The report of shard ${listOf(missing.map((index) => `${index}/${total}`))} is missing, so its share was not checked. Run it again.`,
    );
  const inOrder = [...reports].sort(([a], [b]) => a - b).map(([, report]) => report);
  return assemble([...inOrder, problemsOnly(problems)], {
    gate: first?.gate ?? { failOn: "deny", strict: false, policyImpact: "fail" },
    scope: first?.scope ?? "all",
  });
}
