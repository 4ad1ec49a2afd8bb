// Compares what a control plane and gatelint say of edits to objects that are already there.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { judged, ownBases, roundsOf, UPDATE_RECORDINGS } from "../../__tests__/support/cluster/edits.js";
import { picker } from "../../__tests__/support/cluster/generated.js";
import { namespaceFor, ownSurroundings } from "../../__tests__/support/cluster/samples.js";
import { Repository } from "../../__tests__/support/repository.js";
import { TOOLS_FOLDER } from "../tools.js";
import { ALLOCATION } from "./ask.js";
import { waitFor } from "./control-plane.js";
import { publicSamples } from "./public.js";

const GOAL = 0.98;
const EDITS = Number(process.env.EDITS ?? 1000);
const EDITS_OF_A_PUBLIC_OBJECT = 3;
const RECORDED_ROUNDS = 4;

/** A base is really created, so those that could bear on other requests come after them. */
function stageOf({ object: { apiVersion, metadata } }) {
  if (metadata.namespace) return 0;
  return apiVersion.startsWith("admissionregistration.") ? 2 : 1;
}

/** Creates the base as `kubectl apply` would, and says whether the cluster takes it. */
async function created(client, base) {
  const { object } = base;
  const { name, namespace, annotations } = object.metadata;
  if (namespace) {
    await client.createAll([namespaceFor(base), ...base.beside.filter(({ kind }) => kind !== "Namespace")]);
    const account = `/api/v1/namespaces/${namespace}/serviceaccounts/default`;
    if (object.kind === "Pod") await waitFor("a ServiceAccount", async () => (await client.send("GET", account)).ok);
  }
  const annotated = (more) => ({
    ...object,
    metadata: { ...object.metadata, annotations: { ...annotations, ...more } },
  });
  const { ok, body } = await client.create(
    annotated({ "kubectl.kubernetes.io/last-applied-configuration": JSON.stringify(annotated()) }),
  );
  // There is no provisioner, and gatelint takes a claim to be bound.
  if (ok && object.kind === "PersistentVolumeClaim")
    await client.send("PATCH", `${await client.pathOf(object)}/${name}/status`, {
      status: { phase: "Bound", capacity: body.spec.resources.requests },
    });
  return ok;
}

/** The bases that are there once the controllers have worked. One deletes a token whose ServiceAccount is missing. */
async function stored(client, bases) {
  const [taken, kept] = [[], []];
  for (const base of bases) if (await created(client, base)) taken.push(base);
  if (taken.length > 0) await sleep(3000);
  for (const base of taken) {
    const address = `${await client.pathOf(base.object)}/${base.object.metadata.name}`;
    if ((await client.send("GET", address)).ok) kept.push(base);
  }
  return kept;
}

/** One dry run of kubectl for all the edits, which leaves their bases as they are. Gives the refusals by id. */
function refusalsOf(plane, edits) {
  const files = Object.fromEntries(edits.map(({ id, object }) => [`${id}.json`, JSON.stringify(object)]));
  // kubectl names the file of an error only if there are several.
  const folder = new Repository({ ...files, "broken.json": "{}" });
  const settings = [`--kubeconfig=${plane.folder.path("kubeconfig")}`, `--cache-dir=${plane.folder.path("cache")}`];
  // Either check would read the cluster's OpenAPI document for each object.
  const quick = ["--validate=false", "--openapi-patch=false"];
  const { stdout, stderr } = spawnSync(
    path.join(TOOLS_FOLDER, "kubectl"),
    ["apply", "--dry-run=server", ...settings, ...quick, "-f", "."],
    { cwd: folder.directory, encoding: "utf8", maxBuffer: Infinity },
  );
  const refusals = new Map(
    [...stderr.matchAll(/^for: "(\S+)\.json": (?:error when patching "\S+": )?(.*)/gm)].map(([, id, text]) => [
      id,
      text,
    ]),
  );
  const taken = stdout.match(/ configured \(server dry run\)$/gm) ?? [];
  if (taken.length + refusals.size !== edits.length || stderr.includes("failed calling webhook"))
    throw new Error(`Not every edit was answered:\n${stdout}${stderr}`);
  return refusals;
}

async function answered(plane, edits) {
  plane.newViolations();
  const refusals = refusalsOf(plane, edits);
  const logged = plane.newViolations().filter(({ request_username: user }) => user === "gatelint");
  const invalid = new Set();
  // Validation comes before the API server finds that the name is taken.
  for (const { id, object } of edits.filter(({ id }) => refusals.has(id)))
    if ([400, 422].includes((await plane.client.create(object, { dryRun: true })).status)) invalid.add(id);
  return edits.map((edit) => {
    if (refusals.has(edit.id))
      return { ...edit, answer: { refused: refusals.get(edit.id), isInvalidAnew: invalid.has(edit.id) } };
    const { kind, metadata } = edit.object;
    const own = logged.filter(
      (each) =>
        each.resource_kind === kind &&
        (metadata.namespace ? each.resource_namespace === edit.id : each.resource_name === metadata.name),
    );
    return { ...edit, answer: { fired: [...new Set(own.map((each) => each.constraint_name))].sort() } };
  });
}

/** The rounds of edits with the cluster's answers. Each set of bases gets its `count` of edits. */
async function askEdits(plane, pick, sets) {
  const rounds = [];
  for (const stage of [0, 1, 2]) {
    const edits = [];
    for (const set of sets) {
      const tried = set.bases.filter((base) => stageOf(base) === stage);
      const taken = await stored(plane.client, tried);
      // What a stage falls short by, for bases that the cluster does not take, is made up by the next.
      const share = Math.ceil((set.count * tried.length) / set.bases.filter((base) => stageOf(base) >= stage).length);
      const own = roundsOf(pick, taken, share);
      set.count -= own.flat().length;
      own.forEach((round, index) => (edits[index] ??= []).push(...round));
    }
    for (const [index, round] of edits.entries()) (rounds[index] ??= []).push(...(await answered(plane, round)));
  }
  return rounds;
}

function chosenPublic(pick, folders, count) {
  const { samples, definitions } = publicSamples(folders);
  const chosen = new Set();
  while (chosen.size < Math.min(count, samples.length)) chosen.add(pick(samples));
  const bases = [...chosen];
  const isNeeded = ({ spec }) =>
    bases.some(({ object }) => object.kind === spec.names.kind && object.apiVersion.startsWith(`${spec.group}/`));
  return { bases, definitions: definitions.filter(isNeeded) };
}

function print(title, rows) {
  const count = (test) => rows.filter(test).length;
  const differing = (start) => count(({ difference }) => difference && difference.startsWith(start));
  const [kinds, bases] = [({ object }) => object.kind, ({ id }) => id].map((key) => new Set(rows.map(key)).size);
  console.log(`\n${title}: ${rows.length} edits of ${bases} objects of ${kinds} kinds`);
  console.log(`  Refused by the cluster: ${count(({ answer }) => answer.refused)}`);
  console.log(`  Taken, and a constraint fires: ${count(({ answer }) => answer.fired?.length)}`);
  console.log(`  Verdict and refusal agree: ${rows.length - differing("")} of ${rows.length}`);
  const anew = count(({ answer, difference }) => difference && answer.isInvalidAnew);
  console.log(`  Missed refusals: ${differing("missed")}, of which ${anew} are invalid as new objects too`);
  console.log(`  False refusals: ${differing("false")}`);
  console.log(`  Other verdicts: ${differing("verdict")}`);
}

export async function compareUpdates(plane, seed, folders, { library, record }) {
  const pick = picker(seed);
  const publicCount = folders.length > 0 ? Math.floor(EDITS / 2) : 0;
  const { bases, definitions } = chosenPublic(pick, folders, publicCount / EDITS_OF_A_PUBLIC_OBJECT);
  const surroundings = [...definitions, ...ownSurroundings("cluster", "edit-policies"), ...library];
  await plane.install(surroundings);
  const own = ownBases();
  const all = await askEdits(plane, pick, [
    { bases: own, count: EDITS - publicCount },
    { bases, count: publicCount },
  ]);
  plane.stop();
  const rounds = all.map((round) => round.filter(({ answer }) => !ALLOCATION.test(answer.refused ?? "")));
  const rows = [];
  for (const [index, round] of rounds.entries())
    rows.push(...(await judged(round, surroundings)).map((row) => ({ ...row, round: index })));

  const isOwn = ({ id }) => own.some((base) => base.id === id);
  if (record) {
    // A base is not recorded again, and where gatelint differs is marked as known.
    const lines = rows
      .filter((row) => isOwn(row) && row.round < RECORDED_ROUNDS)
      .map(({ round, id, why, object, answer, difference }) =>
        JSON.stringify({
          round,
          id,
          why,
          object,
          answer,
          isKnown: Boolean(difference) || undefined,
        }),
      );
    fs.writeFileSync(UPDATE_RECORDINGS, `${lines.join("\n")}\n`);
  }
  if (folders.length > 0) {
    print("Own samples", rows.filter(isOwn));
    print(
      "Public objects",
      rows.filter((row) => !isOwn(row)),
    );
  }
  print(`All edits, seed ${seed}`, rows);
  console.log(`  Refused for the cluster's address ranges, and left out: ${all.flat().length - rows.length}`);
  const differing = rows.filter(({ difference }) => difference);
  for (const { why, difference } of differing.slice(0, Number(process.env.SHOW ?? 30)))
    console.log(`  ${why.slice(0, 300)}\n    ${difference.slice(0, 300)}`);
  const isFalse = ({ difference }) => difference.startsWith("false");
  return rows.length > 0 && rows.length - differing.length >= GOAL * rows.length && !differing.some(isFalse);
}
