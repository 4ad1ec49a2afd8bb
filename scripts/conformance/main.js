// Compares gatelint with the pinned gator. Arguments: checkouts of gatekeeper-library or gatekeeper, to cover those too.
import "../scratch-root.js";
import { projectFile } from "../../__tests__/support/process.js";
import { filesIn } from "../../__tests__/support/repository.js";
import { gatorVersion } from "../tools.js";
import { builtinFiles, resultsIn } from "./builtins.js";
import { celFiles, withoutErrorWording } from "./cel.js";
import { checksFor } from "./checkouts.js";
import { compareCreated, compareFindings, compareSuites } from "./compare.js";
import { matchingFiles, matchingSuite } from "./matching.js";
import { mutationFiles } from "./mutation.js";

const seed = Number(process.env.SEED ?? 1);
const checks = [
  ["match blocks", "findings", () => compareFindings(matchingFiles(seed))],
  ["match blocks in Suites", "cases", () => compareSuites(matchingSuite(seed), { asWritten: false })],
  ...[0, 1, 2].map((round) => [
    `mutators and expansion, set ${round + 1}`,
    "findings",
    () => compareFindings(mutationFiles(seed + round)),
  ]),
  ["Rego built-ins", "results", () => compareFindings(builtinFiles(seed), { normalise: resultsIn })],
  ["CEL expressions", "results", () => compareFindings(celFiles(), { normalise: withoutErrorWording })],
  ["Suites of rules/", "cases", () => compareSuites(filesIn(projectFile("rules")))],
  ["what create writes", "findings", () => compareCreated(filesIn(projectFile("examples/konstraint")), "policies")],
  ...process.argv.slice(2).flatMap(checksFor),
].filter(([name]) => name.includes(process.env.ONLY ?? ""));

console.log(`gatelint against gator ${gatorVersion()}, seed ${seed}`);
let failed = 0;
for (const [name, unit, run] of checks) {
  const started = performance.now();
  const { compared, differences } = await run();
  const agrees = compared > 0 && differences.length === 0;
  if (!agrees) failed++;
  console.log(
    `${agrees ? "ok  " : "FAIL"} ${name}: ${compared} ${unit}, ${differences.length} differences (${Math.round((performance.now() - started) / 1000)} s)`,
  );
  for (const difference of differences.slice(0, Number(process.env.SHOW ?? 20))) console.log(`     ${difference}`);
}
console.log(`${checks.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
