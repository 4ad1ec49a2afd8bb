import fs from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { judged } from "../gitops.js";
import { policy } from "../manifests.js";
import { digestOf, filesOf, GROUPS, RECORDING, REFUSED } from "./groups.js";

// In base64, so that objects which differ only in their name are not joined into one finding.
const ECHO = policy("Echo", 'violation contains {"msg": base64.encode(json.marshal(input.review.object))}');

/** The samples on which one run of gatelint departs from the recording. A refusal has to be an error. */
export async function differencesIn(title) {
  const group = GROUPS[title];
  const { digest, answers } = JSON.parse(fs.readFileSync(RECORDING, "utf8"))[title];
  if (digest !== digestOf(group)) throw new Error("The samples have changed. Run node scripts/record-gitops.js.");
  const { findings, problems } = await judged(filesOf(group), {
    rules: { "policy/echo.yaml": ECHO },
    args: ["--as-written", "--no-workload-pods"],
  });
  const isOf = (name, { file }) => file?.startsWith(`${name}/`);
  const strays = problems.filter((problem) => !group.samples.some(({ name }) => isOf(name, problem)));
  if (strays.length > 0) throw new Error(`These problems belong to no sample: ${JSON.stringify(strays)}`);
  return group.samples.flatMap(({ name, applier }) => {
    // Problems with one cause are joined, and the message names the other files.
    const said = problems.filter((problem) => isOf(name, problem) || problem.message.includes(` ${name}/`));
    const objects = findings
      .filter((finding) => finding.deliveries && isOf(name, finding))
      .map(({ message }) => JSON.parse(Buffer.from(message, "base64").toString()));
    const outcome = said.some(({ level }) => level === "error") ? REFUSED : "a warning";
    const [ours, theirs] = [said.length > 0 ? outcome : group.ours(objects), answers[name]];
    return isDeepStrictEqual(ours, theirs) ? [] : { name, spec: applier.spec, ours, theirs, said };
  });
}

/** `known` has the samples that differ, by the reason. Exactly these must differ. */
export async function expectAgreement(title, known = {}) {
  const [differences, names] = [await differencesIn(title), Object.values(known).flat()];
  expect({
    unexpected: differences.filter(({ name }) => !names.includes(name)),
    noLongerDifferent: names.filter((name) => !differences.some((each) => each.name === name)),
  }).toEqual({ unexpected: [], noLongerDifferent: [] });
}
