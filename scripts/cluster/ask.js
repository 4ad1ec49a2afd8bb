import { setTimeout as sleep } from "node:timers/promises";
import { answerOf } from "../../__tests__/support/cluster/answers.js";
import { namespaceFor } from "../../__tests__/support/cluster/samples.js";
import { waitFor } from "./control-plane.js";

const HAS_CHILDREN = /^(Deployment|ReplicaSet|ReplicationController|StatefulSet|DaemonSet|Job|CronJob|Pod)$/;
/** Refusals that depend on the cluster's address ranges, which no manifest tells. */
export const ALLOCATION =
  /not in the valid range|failed to allocate|already allocated|not configured (on this cluster|for dual-stack)/;

/** Applies the samples, lets the controllers work, and gives each sample's answer by its id. */
export async function ask(plane, samples) {
  const { client } = plane;
  const namespaced = samples.filter(({ object }) => object.metadata.namespace);
  await client.createAll(
    namespaced.flatMap((sample) => [namespaceFor(sample), ...sample.beside.filter(({ kind }) => kind !== "Namespace")]),
  );
  for (const { id } of namespaced)
    await waitFor(
      "ServiceAccounts",
      async () => (await client.send("GET", `/api/v1/namespaces/${id}/serviceaccounts/default`)).ok,
    );
  await sleep(2000);
  plane.newViolations();

  const [refusals, cronJobs] = [new Map(), []];
  for (const { id, object, earlier } of samples) {
    if (earlier) {
      [earlier, object].forEach((each) => plane.kubectlApply(each));
      continue;
    }
    const { ok, status, body } = await client.create(object, { dryRun: !HAS_CHILDREN.test(object.kind) });
    const isInvalid = [400, 404, 422].includes(status) && !ALLOCATION.test(body.message);
    if (!ok) refusals.set(id, { [isInvalid ? "invalid" : "refused"]: body.message });
    else if (object.kind === "CronJob") cronJobs.push(`${await client.pathOf(body)}/${body.metadata.name}`);
  }
  const logged = plane.newViolations();
  // A Job does not show its CronJob's schedule, so the real controller can be made to run at once. That update is not
  // part of the sample, and is passed over below.
  for (const path of cronJobs)
    await client.send("PATCH", path, {
      spec: { schedule: "* * * * *", suspend: false, startingDeadlineSeconds: null },
    });
  for (const path of cronJobs) {
    await waitFor("a CronJob", async () => (await client.send("GET", path)).body.status.lastScheduleTime);
    await client.send("PATCH", path, { spec: { suspend: true } });
  }

  const seen = new Set();
  // A controller that is refused tries again for ever, so the end is when nothing new comes.
  for (let known = -1; known < seen.size;) {
    known = seen.size;
    await sleep(6000);
    for (const each of plane.newViolations().filter(({ resource_kind: kind }) => kind !== "CronJob")) {
      seen.add(`${each.resource_namespace} ${each.resource_kind}`);
      logged.push(each);
    }
  }

  const bySample = new Map(samples.map(({ id }) => [id, []]));
  const clusterWide = new Map(samples.map(({ id, object }) => [`${object.kind}/${object.metadata.name}`, id]));
  for (const {
    resource_kind: kind,
    resource_name: name,
    resource_namespace: namespace,
    constraint_name: constraint,
    msg,
  } of logged)
    bySample
      .get(namespace || clusterWide.get(`${kind}/${name}`))
      ?.push({ constraint, kind, message: msg.replace(/^denied admission: /, "") });
  return new Map(
    samples.map((sample) => [sample.id, refusals.get(sample.id) ?? answerOf(sample, bySample.get(sample.id))]),
  );
}
