// Measures how often findings land on the labelled lines of the Gatekeeper library's violating samples.
import "./scratch-root.js";
import fs from "node:fs";
import path from "node:path";
import { parse } from "yaml";
import { check } from "../__tests__/support/process.js";
import { Repository } from "../__tests__/support/repository.js";

const [checkout, labels = "scripts/library-lines.tsv"] = process.argv.slice(2);
if (!checkout) throw new Error("Usage: npm run measure:lines -- PATH_OF_A_GATEKEEPER_LIBRARY_CHECKOUT");
const samples = fs
  .readFileSync(labels, "utf8")
  .split("\n")
  .filter((line) => /^\w/.test(line))
  .map((line) => line.split("\t"));

async function linesOf([folder, testName, caseName], engine) {
  const read = (file) => fs.readFileSync(path.join(checkout, "library", folder, file), "utf8");
  const named = parse(read("suite.yaml")).tests.filter(({ name }) => name === testName);
  const test = named.find(({ cases }) => cases.some(({ name }) => name === caseName));
  const { object, inventory = [] } = test.cases.find(({ name }) => name === caseName);
  const repository = new Repository({
    "policy/template.yaml": read(test.template),
    "policy/constraint.yaml": read(test.constraint),
    "object.yaml": read(object),
    "inventory.yaml": inventory.map(read).join("\n---\n"),
  });
  const report = await check(repository, ["object.yaml", "--engine", engine]);
  return {
    lines: report.findings.map(({ line }) => String(line)),
    messages: report.findings.map(({ message }) => message),
    engine: report.templates[0]?.engine,
  };
}

for (const engine of ["rego", "cel"]) {
  let [matched, total] = [0, 0];
  for (const sample of samples) {
    const found = await linesOf(sample, engine);
    if (found.engine !== engine) continue;
    const wanted = sample[3].split(" ").map((choices) => choices.split("|"));
    // A policy may have one violation for several causes, which can mark only one of their lines.
    const covered = wanted.filter((choices) => choices.some((line) => found.lines.includes(line))).length;
    const isCovered = covered > 0 && covered >= Math.min(wanted.length, found.lines.length);
    total++;
    if (isCovered && found.lines.every((line) => wanted.flat().includes(line))) matched++;
    else
      console.log(
        `${engine} ${sample.slice(0, 3).join(" ")}: wanted ${sample[3]}, got ${found.lines.join(" ")}\n  ${found.messages.join("\n  ")}`,
      );
  }
  console.log(`${engine}: ${matched} of ${total} samples (${((100 * matched) / total).toFixed(1)}%)`);
}
