// Compares gatelint with a real control plane. docs/measurements.md has the arguments.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { differencesOf, gatelintAnswers } from "../../__tests__/support/cluster/answers.js";
import { variationsOf } from "../../__tests__/support/cluster/generated.js";
import { ownSamples, ownSurroundings, RECORDINGS } from "../../__tests__/support/cluster/samples.js";
import "../scratch-root.js";
import { clusterModule, tool } from "../tools.js";
import { ask } from "./ask.js";
import { ControlPlane, PROGRAMS } from "./control-plane.js";
import { compareInvalid } from "./invalid.js";
import { unenforcedMarks } from "./marks.js";
import { compareNative } from "./native.js";
import { libraryPolicies, publicSamples } from "./public.js";
import { compareUpdates } from "./updates.js";

const options = {
  record: { type: "boolean" },
  native: { type: "boolean" },
  invalid: { type: "boolean" },
  library: { type: "string" },
  updates: { type: "boolean" },
  inside: { type: "string" },
};
const { values, positionals: folders } = parseArgs({ options, allowPositionals: true });

if (values.inside) process.exit((await compareAll(JSON.parse(values.inside))) ? 0 : 1);
else {
  [...PROGRAMS, "helm"].forEach(tool);
  const gatekeeper = "github.com/open-policy-agent/gatekeeper/v3";
  const pinned = {
    kubernetes: clusterModule("k8s.io/kubernetes", "Version"),
    gatekeeper: clusterModule(gatekeeper, "Version"),
    manifests: path.join(clusterModule(gatekeeper, "Dir"), "deploy", "gatekeeper.yaml"),
  };
  // In a network of its own, the ports are free, nothing listens outside, and no manifest's address can be reached.
  const alone = ["--net", "--map-root-user", "sh", "-c", 'ip link set lo up && exec "$@"', "sh"];
  const { status, error } = spawnSync("unshare", [...alone, ...process.argv, "--inside", JSON.stringify(pinned)], {
    stdio: "inherit",
  });
  if (error) console.error("This needs Linux, with unshare, ip and openssl on the PATH.");
  process.exitCode = status ?? 1;
}

async function compareAll({ kubernetes, gatekeeper, manifests }) {
  console.log(`gatelint against Kubernetes ${kubernetes} with Gatekeeper ${gatekeeper}`);
  const library = values.library ? libraryPolicies(values.library) : [];
  const plane = await ControlPlane.start(manifests);
  const seed = Number(process.env.SEED ?? 1);
  if (values.updates) return compareUpdates(plane, seed, folders, { library, record: values.record });
  if (values.native) return compareNative(plane, seed, folders);
  if (values.invalid) return compareInvalid(plane, seed);
  if (folders.length > 0) {
    const { samples, definitions } = publicSamples(folders);
    const surroundings = [...definitions, ...ownSurroundings("echo"), ...library];
    await plane.install(surroundings);
    return compare("Public manifests", samples, await ask(plane, samples), surroundings, {
      sameObjects: 0.98,
      reported: 0.9,
    });
  }

  const kinds = ownSamples("kinds");
  const { tried, unenforced } = await unenforcedMarks(
    plane.client,
    kinds.map(({ object }) => ({ ...object, metadata: { ...object.metadata, namespace: undefined } })),
  );
  console.log(`\nRequired fields and enums: ${tried} tried, ${unenforced.length} not enforced`);
  for (const each of unenforced) console.log(`  ${each}`);

  const surroundings = [...ownSurroundings("echo", "cluster"), ...library];
  await plane.install(surroundings);
  const written = [...kinds, ...ownSamples("completion", "updates", "invalid")];
  const generated = variationsOf(kinds, seed, Number(process.env.VARIATIONS ?? 6));
  const answers = await ask(plane, [...written, ...generated]);
  plane.stop();
  if (values.record) {
    const kept = [...written, ...generated.filter(({ id }) => answers.get(id).shown)];
    const lines = kept.map((sample) => JSON.stringify({ ...sample, answer: answers.get(sample.id) }));
    fs.writeFileSync(RECORDINGS, `${[JSON.stringify({ kubernetes, gatekeeper }), ...lines].join("\n")}\n`);
  }
  const results = [
    await compare("Own samples", written, answers, surroundings, { sameObjects: 1, reported: 1 }),
    // Random values break rules that no person's manifest does, so how many of those are reported is only shown.
    await compare(`Generated objects, seed ${seed}`, generated, answers, surroundings, { sameObjects: 1, reported: 0 }),
  ];
  return unenforced.length === 0 && results.every(Boolean);
}

async function compare(title, samples, theirs, surroundings, wanted) {
  const ours = await gatelintAnswers(samples, surroundings);
  const rows = samples.map((sample) => ({
    sample,
    answer: theirs.get(sample.id),
    ...differencesOf(theirs.get(sample.id), ours.get(sample.id)),
  }));
  const [taken, invalid, refused] = ["shown", "invalid", "refused"].map((key) =>
    rows.filter(({ answer }) => answer[key]),
  );
  const differing = (key) => rows.filter((row) => row[key].length > 0);
  const share = (key, among) => `${among.length - differing(key).length} of ${among.length}`;
  console.log(
    `\n${title}: ${samples.length} objects of ${new Set(samples.map(({ object }) => object.kind)).size} kinds`,
  );
  console.log(`  The same constraints fire: ${share("verdict", taken)}`);
  console.log(`  A policy is shown the same objects: ${share("shown", taken)}`);
  console.log(`  Refused as invalid, and reported: ${share("unreported", invalid)}`);
  console.log(`  False alarms: ${differing("alarms").length}`);
  console.log(`  Refused for the cluster's own reasons, and left out: ${refused.length}`);
  for (const key of ["verdict", "shown", "alarms", "unreported"]) {
    for (const row of differing(key).slice(0, Number(process.env.SHOW ?? 10)))
      console.log(
        `  ${key}: ${row.sample.why}\n${row[key]
          .slice(0, 5)
          .map((each) => `    ${each.slice(0, 300)}`)
          .join("\n")}`,
      );
  }
  return (
    taken.length > 0 &&
    differing("verdict").length + differing("alarms").length === 0 &&
    differing("shown").length <= (1 - wanted.sameObjects) * taken.length &&
    differing("unreported").length <= (1 - wanted.reported) * invalid.length
  );
}
