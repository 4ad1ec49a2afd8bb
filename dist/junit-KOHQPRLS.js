import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  failsGate
} from "./chunk-VVFV4D7O.js";
import {
  judgesOf,
  placeOf,
  subjectOf
} from "./chunk-TB67U5C5.js";
import {
  forXml,
  withoutCommands
} from "./chunk-7S47NXMT.js";
import "./chunk-BSM3TC5S.js";
import {
  constraintId,
  groupBy
} from "./chunk-C4TAATFY.js";
import "./chunk-M3ASEG5F.js";

// src/report/formats/junit.ts
var attributes = (values) => Object.entries(values).flatMap(([key, value]) => value === void 0 ? [] : ` ${key}="${forXml(String(value))}"`).join("");
function counts(cases) {
  const count = (outcome) => cases.filter((each) => each.outcome === outcome).length;
  return { tests: cases.length, failures: count("failure"), errors: count("error") };
}
function suiteLines([suite, cases]) {
  const caseLine = ({ name, file, line, outcome, text }) => {
    const detail = outcome ? `<${outcome}${attributes({ message: text })}/>` : text ? `<system-out>${forXml(text)}</system-out>` : "";
    return `    <testcase${attributes({ name, classname: suite, file, line })}>${detail}</testcase>`;
  };
  const skipped = cases.filter(({ outcome }) => outcome === "skipped").length;
  return [
    `  <testsuite${attributes({ name: suite, ...counts(cases), skipped })}>`,
    ...cases.map(caseLine),
    "  </testsuite>"
  ];
}
function renderJunit(report) {
  const nameOf = (constraint, environment) => [environment, constraintId(constraint)].filter(Boolean).join("/");
  const findings = groupBy(report.findings, (each) => nameOf(each.constraint, each.environment));
  const suites = judgesOf(report).map((constraint) => {
    const suite = nameOf(constraint, constraint.environment);
    const cases = (findings.get(suite) ?? []).map((finding) => ({
      name: `${subjectOf(finding)} at ${placeOf(finding)}`,
      file: finding.file,
      line: finding.line,
      outcome: failsGate(finding, report.gate) ? "failure" : void 0,
      text: `${finding.action}: ${finding.message}`
    }));
    if (constraint.skipped) cases.push({ name: "not evaluated", outcome: "skipped", text: constraint.skipped });
    return [suite, cases.length > 0 ? cases : [{ name: "no violations" }]];
  });
  const problems = report.problems.map(({ level, file, line, message }) => {
    return {
      name: placeOf({ file, line }) || "gatelint",
      file,
      line,
      outcome: level === "error" || report.gate.strict ? "error" : "skipped",
      text: message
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
      ""
    ].join("\n")
  );
}
export {
  renderJunit
};
