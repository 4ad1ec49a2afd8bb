// A .case file is a small repository and the report that it must give. __tests__/cases/README.md has the format.
import fs from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { check, projectFile } from "./process.js";
import { Repository } from "./repository.js";

const TAG = /\s*#<- (.+)$/;

const ENCODINGS = {
  bom: (text) => `\ufeff${text}`,
  crlf: (text) => text.replaceAll("\n", "\r\n"),
  utf16le: (text) => Buffer.from(ENCODINGS.bom(ENCODINGS.crlf(text)), "utf16le"),
  utf16be: (text) => Buffer.from(ENCODINGS.bom(text), "utf16le").swap16(),
  latin1: (text) => Buffer.from(text, "latin1"),
  "no-final-newline": (text) => text.trimEnd(),
};

/** The shared policies of these names, as files in policy/. */
export const policies = (...names) =>
  Object.fromEntries(
    names.map((name) => [
      `policy/${name}.yaml`,
      fs.readFileSync(projectFile(`__tests__/cases/parts/${name}.yaml`), "utf8"),
    ]),
  );

const textOf = (name) => fs.readFileSync(projectFile(`__tests__/cases/${name}`), "utf8");

/** Every case, as `group/name.case`. */
export const CASES = fs
  .readdirSync(projectFile("__tests__/cases"), { recursive: true })
  .filter((name) => name.endsWith(".case"))
  .map((name) => name.replaceAll("\\", "/"))
  .sort();

export const hasChart = (name) => textOf(name).includes("Chart.yaml");

export const needsRenderers = (name) =>
  /^(renderers|gitops)\//.test(name) || hasChart(name) || /^-- .*kustomization\.yaml --$/m.test(textOf(name));

function readCase(name) {
  const [header, ...sections] = textOf(name).split(/^-- (.+) --\n/m);
  const values = (key) => [...header.matchAll(new RegExp(`^${key}: (.*)$`, "gm"))].map(([, value]) => value);
  const words = (key) => values(key).flatMap((value) => value.split(" "));
  const [base, head, tags] = [policies(...words("use")), {}, {}];
  let hasBase = false;
  while (sections.length > 0) {
    const [title, text] = sections.splice(0, 2);
    const file = title.replace("@base/", "");
    const lines = text.split("\n");
    lines.forEach((line, index) =>
      TAG.exec(line)?.[1]
        .split(" ")
        .forEach((tag) => (tags[`@${tag}`] ??= []).push(`${file}:${index + 1}`)),
    );
    (file === title ? head : base)[file] = lines.map((line) => line.replace(TAG, "")).join("\n");
    hasBase ||= file !== title;
  }
  for (const [file, how] of values("encode").map((value) => value.split(" "))) head[file] = ENCODINGS[how](head[file]);
  for (const file of words("delete")) head[file] = null;
  const rows = (key) => values(key).map((value) => value.split(" | ").map((cell) => tags[cell] ?? cell));
  return {
    base,
    head,
    links: values("link").map((value) => value.split(" ")),
    args: [...(hasBase ? ["--base", "main"] : []), ...words("args")],
    exit: Number(values("exit")[0]),
    findings: rows("finding"),
    problems: rows("problem"),
    problemCount: values("problems").map(Number)[0],
  };
}

const contains = (text, part = "") => text.toLowerCase().includes(part.toLowerCase());
const isAt = ({ file, line }, place) => [place].flat().some((each) => [file ?? "-", `${file}:${line}`].includes(each));

/** Runs a case through the built CLI and lists how the report departs from it. A change is also run with no shortcut. */
export async function departuresFrom(name, options) {
  const expected = readCase(name);
  const repository = new Repository().commit(expected.base).branch().write(expected.head);
  for (const [link, target] of expected.links) fs.symlinkSync(target, repository.path(link));
  const report = await check(repository.commit(), expected.args, options);
  const departures = report.exit === expected.exit ? [] : [`exit ${report.exit}: ${JSON.stringify(report.problems)}`];
  if (expected.args.includes("--base")) {
    const exhaustive = await check(repository, [...expected.args, "--exhaustive"], options);
    if (!isDeepStrictEqual(report, exhaustive))
      departures.push(`--exhaustive gives ${JSON.stringify(exhaustive)}, and not ${JSON.stringify(report)}`);
  }
  if (expected.exit === 2 && expected.problems.length === 0) departures.push("the case does not name its problem");
  const left = [...report.findings];
  for (const [constraint, action, place, ...parts] of expected.findings) {
    const message = parts.join(" | ");
    const says = (text) => !message || (message.startsWith("~") ? contains(text, message.slice(1)) : text === message);
    const index = left.findIndex(
      (each) =>
        each.constraint.name === constraint && each.action === action && isAt(each, place) && says(each.message),
    );
    if (index < 0) departures.push(`missing: ${constraint} ${action} ${place} ${message}`);
    else left.splice(index, 1);
  }
  departures.push(
    ...left.map(
      (each) => `unexpected: ${each.constraint.name} ${each.action} ${each.file}:${each.line} ${each.message}`,
    ),
  );
  for (const [place, text] of expected.problems) {
    if (!report.problems.some((each) => isAt(each, place) && contains(each.message, text)))
      departures.push(`missing problem: ${place} ${text} among ${JSON.stringify(report.problems)}`);
  }
  if (expected.problems.length === 0 && expected.exit !== 2)
    departures.push(...report.problems.map(({ message }) => `unexpected problem: ${message}`));
  if ((expected.problemCount ?? report.problems.length) !== report.problems.length)
    departures.push(`problems: ${JSON.stringify(report.problems)}`);
  return departures;
}
