import { groupBy } from "../../model/collections.ts";
import { constraintKey, type Report } from "../../model/report.ts";
import { failsGate } from "../assemble.ts";
import { forXml, withoutCommands } from "../escape.ts";
import { explained, judgesOf, placeOf, objectOf } from "../phrases.ts";

interface Case {
  name: string;
  file?: string;
  line?: number;
  outcome?: "failure" | "error" | "skipped";
  text?: string;
}

const attributes = (values: Record<string, string | number | undefined>) =>
  Object.entries(values)
    .flatMap(([key, value]) => (value === undefined ? [] : ` ${key}="${forXml(String(value))}"`))
    .join("");

function counts(cases: Case[]) {
  const count = (outcome: Case["outcome"]) => cases.filter((each) => each.outcome === outcome).length;
  return { tests: cases.length, failures: count("failure"), errors: count("error") };
}

function suiteLines([suite, cases]: [string, Case[]]): string[] {
  const caseLine = ({ name, file, line, outcome, text }: Case) => {
    const note = text ? `<system-out>${forXml(text)}</system-out>` : "";
    const detail = outcome ? `<${outcome}${attributes({ message: text })}/>` : note;
    return `    <testcase${attributes({ name, classname: suite, file, line })}>${detail}</testcase>`;
  };
  const skipped = cases.filter(({ outcome }) => outcome === "skipped").length;
  return [
    `  <testsuite${attributes({ name: suite, ...counts(cases), skipped })}>`,
    ...cases.map(caseLine),
    "  </testsuite>",
  ];
}

/** A suite for each constraint, with a case for each finding. Only what fails the check is a failure. */
export function renderJunit(report: Report): string {
  const findings = groupBy(report.findings, (each) => constraintKey(each.constraint, each.environment));
  const suites = judgesOf(report).map((constraint): [string, Case[]] => {
    const suite = constraintKey(constraint, constraint.environment);
    const cases = (findings.get(suite) ?? []).map((finding): Case => ({
      name: `${objectOf(finding)} at ${placeOf(finding)}`,
      file: finding.file,
      line: finding.line,
      outcome: failsGate(finding, report.gate) ? "failure" : undefined,
      text: `${finding.action}: ${explained(finding)}`,
    }));
    if (constraint.skipped) cases.push({ name: "not evaluated", outcome: "skipped", text: constraint.skipped });
    return [suite, cases.length > 0 ? cases : [{ name: "no violations" }]];
  });
  const problems = report.problems.map(({ level, file, line, message }): Case => {
    return {
      name: placeOf({ file, line }) || "gatelint",
      file,
      line,
      outcome: level === "error" || report.gate.strict ? "error" : "skipped",
      text: message,
    };
  });
  if (problems.length > 0) suites.push(["problems", problems]);
  const total = attributes({ name: "gatelint", ...counts(suites.flatMap(([, cases]) => cases)) });
  return withoutCommands(
    [
      '<?xml version="1.0" encoding="UTF-8"?>',
      `<testsuites${total}>`,
      ...suites.flatMap(suiteLines),
      "</testsuites>",
      "",
    ].join("\n"),
  );
}
