// Measures how often findings in charts and overlays land on the model-labelled lines, and in the diff of a change.
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { check, projectFile } from "../../__tests__/support/process.js";
import { Repository } from "../../__tests__/support/repository.js";
import "../scratch-root.js";
import { TOOLS_FOLDER } from "../tools.js";

const [checkouts, labels] = parseArgs({ allowPositionals: true }).positionals;
if (!labels) throw new Error("Usage: node scripts/lines/rendered.js CHECKOUTS LABELS");

// A chart may be the root of its repository, so the copy goes beside the policies.
const COPY = "source";
const inCopy = (file) => path.posix.join(COPY, file);
const env = {
  PATH: `${TOOLS_FOLDER}${path.delimiter}${process.env.PATH}`,
  GITHUB_API_URL: "http://127.0.0.1:9",
};

function repositoryFor(source, rules) {
  const repository = new Repository();
  const checkout = path.join(checkouts, source.repository.replace("/", "+"));
  for (const each of source.paths)
    fs.cpSync(path.join(checkout, each), repository.path(inCopy(each)), { recursive: true, dereference: true });
  for (const rule of new Set(rules))
    for (const file of ["template.yaml", "constraint.yaml"])
      repository.write({ [`policy/${rule}/${file}`]: fs.readFileSync(projectFile(`rules/${rule}/${file}`)) });
  if (source.values) {
    const helm = [{ chart: inCopy(source.folder), values: source.values.map(inCopy) }];
    repository.write({ ".gatelint.yaml": `version: 1\nhelm: ${JSON.stringify(helm)}\n` });
  }
  return repository.commit();
}

/** An edit replaces the lines `from` to `to`, or inserts before `from` if it has no `to`. Null lines remove the file. */
function apply(repository, edits) {
  for (const { file, from, to = from - 1, lines } of edits.toSorted((a, b) => b.from - a.from)) {
    const name = inCopy(file);
    const old = fs.existsSync(repository.path(name)) ? repository.read(name).split("\n") : [""];
    repository.write({ [name]: lines && old.toSpliced(from - 1, to - from + 1, ...lines).join("\n") });
  }
}

function isInDiff(repository, { file, line }) {
  const diff = repository.git("diff", "--unified=3", "main", "HEAD", "--", file);
  return [...diff.matchAll(/^@@ \S+ \+(\d+)(?:,(\d+))? @@/gm)].some(
    ([, start, count = 1]) => line >= Number(start) && line < Number(start) + Number(count),
  );
}

const matches = (sample, { constraint, resource, message, status }) =>
  status !== "existing" &&
  constraint.name === sample.rule &&
  resource.kind === sample.kind &&
  resource.name.endsWith(sample.nameEnd ?? "") &&
  message.includes(sample.message ?? "");

const spot = ({ file, line }) => `${path.posix.relative(COPY, file)}:${line}`;
const reportOf = (repository, args) =>
  check(repository, args, { env }).catch(({ message }) => ({ findings: [], problems: [{ message }] }));

const results = [];

function score(measure, source, sample, report, wanted, isRight) {
  const found = report.findings.filter((finding) => matches(sample, finding));
  const right = found.length > 0 && found.every(isRight);
  results.push({ measure, type: source.type, right });
  if (right) return;
  const name = [source.repository, source.folder, sample.rule, sample.kind, sample.nameEnd, sample.message];
  const problems = report.problems.map(({ message }) => `\n    ${message}`).join("");
  const got = found.length > 0 ? found.map(spot).join(", ") : `no matching finding${problems}`;
  console.log(`${measure}: ${name.filter(Boolean).join(" ")}\n  wanted ${wanted}\n  got ${got}`);
}

async function measureLines(source) {
  if (source.lines.length === 0) return;
  const rules = source.lines.map(({ rule }) => rule);
  const report = await reportOf(repositoryFor(source, rules), []);
  for (const sample of source.lines)
    score("line", source, sample, report, sample.wanted.join(" or "), (each) => sample.wanted.includes(spot(each)));
}

async function measureChange(source, sample) {
  const repository = repositoryFor(source, [sample.rule]).branch();
  apply(repository, sample.edits);
  const report = await reportOf(repository.commit(), ["--base", "main"]);
  const wanted = `the diff of ${sample.edits.map(({ file, from }) => `${file}:${from}`).join(", ")}`;
  score("change", source, sample, report, wanted, (finding) => isInDiff(repository, finding));
}

const queue = JSON.parse(fs.readFileSync(labels, "utf8")).sources.flatMap((source) => [
  () => measureLines(source),
  ...source.changes.map((sample) => () => measureChange(source, sample)),
]);
const work = async () => {
  while (queue.length > 0) await queue.shift()();
};
await Promise.all([work(), work()]);

function total(measure, type) {
  const all = results.filter((each) => each.measure === measure && (!type || each.type === type));
  return `${all.filter(({ right }) => right).length} of ${all.length}`;
}

for (const [measure, title] of Object.entries({ line: "Lines right", change: "Changes in the diff" }))
  console.log(`${title}: ${total(measure)} (charts ${total(measure, "chart")}, overlays ${total(measure, "overlay")})`);
