// Holds Pod Security's controls to Kubernetes' own package, through tools/cluster/pod-security.
import { execFileSync } from "node:child_process";
import { unmetControls } from "../../src/engines/pod-security/program.ts";
import { riskyPods } from "../support/cluster/risky-pods.js";
import { projectFile } from "../support/process.js";

test("every level and version finds the same controls unmet, in the same words", () => {
  const samples = riskyPods(Number(process.env.SEED ?? 1), 5000);
  const input = samples.map((sample) => JSON.stringify(sample)).join("\n");
  const output = execFileSync(projectFile(".tools/pod-security"), { input, encoding: "utf8", maxBuffer: Infinity });
  const theirs = output
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  samples.forEach((sample, index) => {
    const unmet = unmetControls(sample.pod, sample).map(({ message }) => message);
    expect({ sample, unmet }).toEqual({ sample, unmet: theirs[index] });
  });
  const reasons = new Set(theirs.flat().map((message) => message.replace(/s? \(.*/, "")));
  expect(reasons.size).toBe(17);
});
