import { STATES } from "../model/coverage.ts";
import type { Json } from "../model/json.ts";
import { failure } from "../model/problem.ts";
import { ACTIONS, type Report } from "../model/report.ts";
import { listOfType, oneOf, openRecord, type Schema, text, texts, validate } from "../model/schema.ts";
import { describeFault } from "../model/schema-faults.ts";

const whole = (properties: Record<string, Schema>, optional: Record<string, Schema> = {}) =>
  openRecord({ ...properties, ...optional }, Object.keys(properties));
const count = { type: "integer", minimum: 0 };
const [action, place] = [oneOf(...ACTIONS), { file: text, line: count }];
const PROBLEMS = listOfType(whole({ level: oneOf("error", "warning"), message: text }, place));
const CHANGED = whole({
  ...place,
  change: oneOf("added", "edited", "removed"),
  resource: whole({ kind: text, name: text }),
});
const REPORT = whole(
  {
    version: oneOf(1),
    findings: listOfType(
      whole(
        {
          ...place,
          column: count,
          action,
          message: text,
          constraint: whole({ kind: text, name: text }),
          resource: whole({ kind: text, name: text }),
          fieldPath: { type: "array" },
          fingerprint: { type: "string", pattern: "^\\w+$" },
        },
        {
          dueTo: listOfType(CHANGED),
          broughtBy: whole(place),
          deliveries: texts,
          note: text,
          gap: whole({ description: text, lines: texts }),
        },
      ),
    ),
    problems: PROBLEMS,
    summary: whole({ files: count, resources: count }),
    templates: listOfType(whole({ ...place, kind: text })),
    constraints: listOfType(whole({ ...place, kind: text, name: text, action, matched: count })),
    exemptions: listOfType(whole({ ...place, reason: text, count })),
    unchecked: texts,
    gate: whole({ failOn: oneOf("deny", "warn", "never"), strict: { type: "boolean" } }),
    scope: oneOf("all", "change", "paths"),
  },
  {
    notes: texts,
    coverage: listOfType(
      whole({ file: text, state: oneOf(...STATES) }, { objects: count, constraints: count, renders: texts }),
    ),
    baseProblems: PROBLEMS,
    shard: whole({ index: count, count: { ...count, maximum: 10_000 } }),
  },
);

/** Reads a JSON report that this or an earlier release wrote. */
export function readReport(file: string, content: string): Report {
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
