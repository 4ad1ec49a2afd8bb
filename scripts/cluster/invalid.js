// How many generated objects that the API server refuses are reported, among the kinds that people write most.
import fs from "node:fs";
import { gatelintAnswers } from "../../__tests__/support/cluster/answers.js";
import { variationsOf } from "../../__tests__/support/cluster/generated.js";
import { ownSamples, ownSurroundings } from "../../__tests__/support/cluster/samples.js";
import { projectFile } from "../../__tests__/support/process.js";
import { waitFor } from "./control-plane.js";

const RECORDINGS = projectFile("__tests__/kubernetes/invalid-recordings.jsonl");
const KINDS =
  /^(Pod|Deployment|(Replica|Stateful|Daemon)Set|(Cron)?Job|ReplicationController|Service|Ingress|PersistentVolumeClaim|(Cluster)?Role(Binding)?)$/;
/** Refusals that depend on the cluster's address ranges, which no manifest tells. */
const ALLOCATION =
  /not in the valid range|failed to allocate|already allocated|not configured (on this cluster|for dual-stack)/;
const NAMESPACE = "s-invalid";

export const commonSamples = () => ownSamples("kinds").filter(({ object }) => KINDS.test(object.kind));

/** Nothing is stored, so one namespace serves all. An answer is `taken`, `invalid`, or `refused` for another reason. */
export async function dryRuns({ client }, samples) {
  const labels = { "admission.gatekeeper.sh/ignore": "yes" };
  await client.createAll([{ apiVersion: "v1", kind: "Namespace", metadata: { name: NAMESPACE, labels } }]);
  const account = `/api/v1/namespaces/${NAMESPACE}/serviceaccounts/default`;
  await waitFor("a ServiceAccount", async () => (await client.send("GET", account)).ok);
  const answered = [];
  for (const sample of samples) {
    const { metadata } = sample.object;
    const object = { ...sample.object, metadata: { ...metadata, namespace: metadata.namespace && NAMESPACE } };
    const { ok, status, body } = await client.create(object, { dryRun: true });
    const isInvalid = [400, 422].includes(status) && !ALLOCATION.test(body.message);
    answered.push({ ...sample, answer: ok ? { taken: true } : { [isInvalid ? "invalid" : "refused"]: body.message } });
  }
  return answered;
}

/** Evenly spread, so that every kind is among them. */
const spread = (items, count) =>
  items.filter((_item, index) => (index * count) % items.length < Math.min(count, items.length));

export async function compareInvalid(plane, seed) {
  const samples = await dryRuns(plane, variationsOf(commonSamples(), seed, Number(process.env.VARIATIONS ?? 150)));
  plane.stop();
  const [taken, invalid, refused] = ["taken", "invalid", "refused"].map((key) =>
    samples.filter(({ answer }) => answer[key]),
  );
  if (process.argv.includes("--record")) {
    const kept = [...spread(invalid, 200), ...spread(taken, 100)];
    fs.writeFileSync(RECORDINGS, kept.map((sample) => `${JSON.stringify(sample)}\n`).join(""));
  }
  const ours = await gatelintAnswers([...taken, ...invalid], ownSurroundings("echo"));
  const missed = invalid.filter(({ id }) => ours.get(id).warnings.length === 0);
  const alarms = taken.filter(({ id }) => ours.get(id).warnings.length > 0);
  const kinds = new Set(samples.map(({ object }) => object.kind));
  console.log(`\nGenerated objects, seed ${seed}: ${samples.length} objects of ${kinds.size} kinds`);
  console.log(`  Taken: ${taken.length}`);
  console.log(`  Refused as invalid, and reported: ${invalid.length - missed.length} of ${invalid.length}`);
  console.log(`  False alarms: ${alarms.length}`);
  console.log(`  Refused for the cluster's own reasons, and left out: ${refused.length}`);
  for (const [key, rows] of Object.entries({ alarms, unreported: missed }))
    for (const { id, why, answer } of rows.slice(0, Number(process.env.SHOW ?? 10)))
      console.log(`  ${key}: ${why}\n    ${(answer.invalid ?? ours.get(id).warnings[0]).slice(0, 300)}`);
  return invalid.length > 0 && alarms.length === 0 && missed.length <= 0.1 * invalid.length;
}
