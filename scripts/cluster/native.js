// Compares what the API server's own policies say with what gatelint says under --also.
import { setTimeout as sleep } from "node:timers/promises";
import {
  namespace,
  NATIVE_SAMPLES,
  NATIVE_SURROUNDINGS,
  REFUSED_POLICIES,
} from "../../__tests__/support/cluster/native-samples.js";
import { riskyPods } from "../../__tests__/support/cluster/risky-pods.js";
import { yamlOf } from "../../__tests__/support/manifests.js";
import { check } from "../../__tests__/support/process.js";
import { Repository } from "../../__tests__/support/repository.js";
import { kubescapeSamples } from "./kubescape.js";

// The API server reads its policies once a second, and their parameters after that.
const SETTLING_SECONDS = 15;

/** Nothing for an object that is refused before any policy sees it. */
function verdictOf({ ok, body, warnings }) {
  const warned = warnings
    .flatMap((text) => /^Validation failed for [^:]*: (.*)/s.exec(text)?.[1] ?? [])
    .map((text) => `warn: ${text}`);
  const [, denial] = /(?:denied request|violates PodSecurity "[^"]*"): (.*)/s.exec(body.message ?? "") ?? [];
  if (denial) return [`deny: ${denial}`];
  return ok ? warned.sort() : undefined;
}

/** A denial gives only the first policy's message, but all of Pod Security's controls. */
function agrees(theirs, ours) {
  const [first = ""] = theirs;
  const inTheirOrder = ours
    .map((each) => each.slice("deny: ".length))
    .sort((one, other) => first.indexOf(one) - first.indexOf(other));
  return first.startsWith("deny: ")
    ? ours.includes(first) || first === `deny: ${inTheirOrder.join(", ")}`
    : theirs.join("\n") === ours.join("\n");
}

async function compare(plane, title, part, { surroundings, samples }) {
  await plane.install(surroundings);
  await sleep(SETTLING_SECONDS * 1000);
  const files = Object.fromEntries(samples.map(({ object }, index) => [`${index}.yaml`, yamlOf(object)]));
  const repository = new Repository({ ...files, "policy/all.yaml": yamlOf(...surroundings) });
  const { findings, problems } = await check(repository, ["--also", part, "--no-workload-pods"]);
  const differences = problems.filter(({ level }) => level === "error").map(({ message }) => message);
  const counts = { asked: 0, objected: 0 };
  for (const [index, { name, object }] of samples.entries()) {
    const theirs = verdictOf(await plane.client.create(object, { dryRun: true }));
    if (!theirs) continue;
    const own = findings.filter(({ file }) => file === `${index}.yaml`);
    const ours = [...new Set(own.map(({ action, message }) => `${action}: ${message}`))].sort();
    counts.asked++;
    counts.objected += Number(theirs.length > 0);
    if (!agrees(theirs, ours))
      differences.push(`${name}\n    cluster:  ${theirs.join(" | ")}\n    gatelint: ${ours.join(" | ")}`);
  }
  const policies = surroundings.filter(({ kind }) => kind === "ValidatingAdmissionPolicy").length;
  console.log(
    `\n${title}: ${counts.asked} requests under ${policies} policies, ${counts.objected} objected to, ${differences.length} differences`,
  );
  console.log(`  Refused before any policy, and left out: ${samples.length - counts.asked}`);
  for (const each of differences.slice(0, Number(process.env.SHOW ?? 10))) console.log(`  ${each}`);
  return counts.asked > 0 && differences.length === 0;
}

export async function compareNative(plane, seed, [kubescape]) {
  const taken = [];
  for (const [object] of REFUSED_POLICIES)
    if ((await plane.client.create(object, { dryRun: true })).ok) taken.push(object);
  console.log(`\nFaulty policies: ${REFUSED_POLICIES.length - taken.length} of ${REFUSED_POLICIES.length} refused`);

  const risky = riskyPods(seed, 1500);
  const homeOf = ({ level, minor }) => `${level}-${minor}`;
  const labelsOf = ({ level, minor }) => ({
    "pod-security.kubernetes.io/enforce": level,
    "pod-security.kubernetes.io/enforce-version": `v1.${minor}`,
  });
  const pods = {
    surroundings: [...new Map(risky.map((each) => [homeOf(each), namespace(homeOf(each), labelsOf(each))])).values()],
    samples: risky.map((each) => ({
      name: JSON.stringify(each),
      object: { ...each.pod, metadata: { ...each.pod.metadata, name: "web", namespace: homeOf(each) } },
    })),
  };
  const part = "validating-admission-policies";
  const results = [
    await compare(plane, "Generated Pods under Pod Security", "pod-security", pods),
    await compare(plane, "Own policies", part, { surroundings: NATIVE_SURROUNDINGS, samples: NATIVE_SAMPLES }),
    !kubescape ||
      (await compare(
        plane,
        "Kubescape's library",
        part,
        kubescapeSamples(
          kubescape,
          risky.slice(0, 12).map(({ pod }) => pod),
        ),
      )),
  ];
  return taken.length === 0 && results.every(Boolean);
}
