// Measures how often findings land on the labelled lines of public samples. With --fixes it prints every fix too.
import { parseArgs } from "node:util";
import { check } from "../../__tests__/support/process.js";
import { Repository } from "../../__tests__/support/repository.js";
import "../scratch-root.js";
import { samplesIn } from "./samples.js";

const { positionals, values } = parseArgs({ allowPositionals: true, options: { fixes: { type: "boolean" } } });
const [checkout, labels] = positionals;
if (!labels) throw new Error("Usage: npm run measure:lines -- CHECKOUT LABELS [--fixes]");

function isOnWantedLines(sample, findings) {
  const lines = findings.map(({ line }) => String(line));
  const wanted = sample.wanted.split(" ").map((choices) => choices.split("|"));
  // A policy may have one violation for several causes, which can mark only one of their lines.
  const covered = wanted.filter((choices) => choices.some((line) => lines.includes(line))).length;
  const isCovered = covered > 0 && covered >= Math.min(wanted.length, lines.length);
  return isCovered && lines.every((line) => wanted.flat().includes(line));
}

const scores = {};
const offered = { findings: 0, fixes: 0, gaps: 0 };

async function measure(sample, engine) {
  const args = ["object.yaml", ...sample.args, ...(engine ? ["--engine", engine] : [])];
  const { findings, templates } = await check(new Repository(sample.files), args);
  const used = templates[0]?.engine ?? "rego";
  if (engine && used !== engine) return;
  const score = (scores[used] ??= { matched: 0, total: 0 });
  score.total++;
  if (isOnWantedLines(sample, findings)) score.matched++;
  else {
    const found = findings.map(({ line, message }) => `\n  ${line}: ${message}`).join("");
    console.log(`${used} ${sample.name}: wanted ${sample.wanted}${found}`);
  }
  for (const { fix, gap, message } of findings) {
    offered.findings++;
    if (fix) offered.fixes++;
    if (gap) offered.gaps++;
    if (values.fixes && (fix ?? gap)) console.log(`fix: ${(fix ?? gap).description} | ${message} | ${sample.name}`);
  }
}

const queue = samplesIn(labels, checkout).flatMap((sample) => sample.engines.map((engine) => [sample, engine]));
const work = async () => {
  while (queue.length > 0) await measure(...queue.shift());
};
await Promise.all([work(), work()]);
for (const [engine, { matched, total }] of Object.entries(scores))
  console.log(`${engine}: ${matched} of ${total} samples (${((100 * matched) / total).toFixed(1)}%)`);
console.log(`Of ${offered.findings} findings, ${offered.fixes} have a fix and ${offered.gaps} a gap to fill.`);
