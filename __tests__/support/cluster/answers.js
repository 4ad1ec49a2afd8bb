// What a cluster or gatelint says of a sample, in one form: `shown` has each request that the policy `echo` saw.
import { check } from "../process.js";
import { Repository } from "../repository.js";
import { namespaceFor } from "./samples.js";

const TIMES =
  /^(creationTimestamp|last(Phase)?TransitionTime|timeAdded|batch.kubernetes.io\/cronjob-scheduled-timestamp)$/;
/** Who wrote which field, and how often, is not modelled. */
const BOOKKEEPING = ["managedFields", "resourceVersion", "kubectl.kubernetes.io/last-applied-configuration"];
const USER = { username: "gatelint", groups: ["system:masters", "system:authenticated"] };
const RANDOM = "[bcdfghjklmnpqrstvwxz24-9]";

/** Puts a word in the place of each value that a cluster makes up. Values that the sample spells out stay. */
function withoutMadeUpValues(review, sample) {
  const written = JSON.stringify(sample.object);
  const { name, generateName, labels = {} } = review.object.metadata;
  const hash = (labels["pod-template-hash"] ?? labels["controller-revision-hash"])?.split("-").at(-1);
  const pod = review.object.metadata.ownerReferences?.find(({ kind }) => kind === "Pod")?.name;
  const masks = [
    ...(pod && sample.object.kind !== "Pod" ? [[pod, "GENERATED"]] : []),
    // A long name is cut before its random end, which may be inside the hash.
    ...(generateName && new RegExp(`${RANDOM}{5}$`).test(name) && name.startsWith(generateName.slice(0, 58))
      ? [[name, "GENERATED"]]
      : []),
    ...(hash && !written.includes(hash) ? [[hash, "HASH"]] : []),
    [/[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g, "UID"],
    [new RegExp(`(?<=kube-api-access-)${RANDOM}{5}`, "g"), "RANDOM"],
    ...(sample.object.kind === "CronJob" ? [[/(?<=-)\d{8}\b/g, "MINUTE"]] : []),
    ...(sample.object.metadata.name
      ? []
      : [[new RegExp(`(?<=^${sample.object.metadata.generateName})${RANDOM}{5}`, "g"), "RANDOM"]]),
  ];
  const claims = sample.object.spec?.volumeClaimTemplates?.length ?? 0;
  const reviver = (key, value) => {
    if (BOOKKEEPING.includes(key) || (key === "annotations" && sample.earlier && Object.keys(value).length === 0))
      return undefined;
    if (TIMES.test(key) && value) return "TIME";
    const isAllocated =
      /^(clusterIPs?|nodePort|healthCheckNodePort)$/.test(key) && !written.includes(JSON.stringify([value].flat()[0]));
    if (isAllocated) return "ALLOCATED";
    // A StatefulSet's controller goes through a map of its claims.
    if (key === "volumes" && review.object.kind === "Pod")
      return [...value.slice(0, claims).sort((a, b) => (a.name < b.name ? -1 : 1)), ...value.slice(claims)];
    return typeof value === "string" ? masks.reduce((text, [made, word]) => text.replaceAll(made, word), value) : value;
  };
  const { object, oldObject, operation, resource, name: requested, namespace, userInfo } = review;
  return JSON.parse(
    JSON.stringify({ operation, resource, name: requested, namespace, user: userInfo.username, object, oldObject }),
    reviver,
  );
}

/** `violations` are `{ constraint, kind, message }`. Of a controller's Pods, the first stands for all. */
export function answerOf(sample, violations) {
  const shown = {};
  for (const { message } of violations.filter(({ constraint }) => constraint === "echo")) {
    const [, expansion = "", json] = /^(\[Implied by .*?\] )?(.*)/s.exec(message);
    const review = JSON.parse(json);
    const isOwn = review.userInfo.username === USER.username;
    if (sample.earlier ? !(isOwn && review.operation === "UPDATE") : review.operation !== "CREATE") continue;
    // What controllers write for their own books is not modelled.
    if (!isOwn && /^(Event|ControllerRevision)$/.test(review.kind.kind)) continue;
    const claim = review.kind.kind === "PersistentVolumeClaim" && !isOwn ? ` ${review.name.split("-")[0]}` : "";
    shown[expansion + review.kind.kind + claim] ??= withoutMadeUpValues(review, sample);
  }
  const fired = sample.earlier
    ? []
    : violations
        .filter(({ constraint }) => constraint !== "echo")
        .map(({ constraint, kind }) => `${kind} ${constraint}`);
  return { shown, fired: [...new Set(fired)].sort() };
}

/** The built CLI's answers, by the samples' ids. With `keepsErrors`, an error in a sample is part of its answer. */
export async function gatelintAnswers(samples, surroundings, { keepsErrors = false } = {}) {
  const text = (objects) => objects.map((each) => JSON.stringify(each)).join("\n---\n");
  const answers = new Map();
  // The cluster only tries out objects that have no namespace, so they must not surround the others here either.
  for (const isNamespaced of [true, false]) {
    const own = samples.filter(({ object }) => Boolean(object.metadata.namespace) === isNamespaced);
    const files = (key) =>
      Object.fromEntries(own.filter((each) => each[key]).map((each) => [`${each.id}.yaml`, text([each[key]])]));
    const beside = own.filter(() => isNamespaced).flatMap((each) => [namespaceFor(each), ...each.beside]);
    const repository = new Repository().commit({
      "surroundings.yaml": text(surroundings),
      "beside.yaml": text(beside),
      ...files("earlier"),
    });
    const report = await check(repository.branch().commit(files("object")), [
      "--base",
      "main",
      "--user-info",
      JSON.stringify(USER),
    ]);
    const errors = report.problems.filter(({ level }) => level === "error");
    const isOfSample = ({ file }) => own.some(({ id }) => file === `${id}.yaml`);
    if (errors.some((each) => !(keepsErrors && isOfSample(each)))) throw new Error(JSON.stringify(errors));
    for (const sample of own) {
      const { id, object } = sample;
      // A finding may land on a mutator's line.
      const isOwn = ({ resource, file }) => (isNamespaced ? resource.namespace === id : file === `${id}.yaml`);
      const violations = report.findings
        .filter(isOwn)
        .map(({ constraint, via, message }) => ({ constraint: constraint.name, kind: via ?? object.kind, message }));
      const warnings = report.problems
        .filter(({ file, message }) => file === `${id}.yaml` && message.includes("would refuse"))
        .map(({ message }) => message);
      const error = errors.find(({ file }) => file === `${id}.yaml`)?.message;
      answers.set(id, { ...answerOf(sample, violations), violations, warnings, error });
    }
  }
  return answers;
}

export function fieldDifferences(theirs, ours, at = "") {
  const isCollection = (value) => typeof value === "object" && value !== null;
  if (!isCollection(theirs) || !isCollection(ours) || Array.isArray(theirs) !== Array.isArray(ours))
    return theirs === ours ? [] : [`${at}: ${JSON.stringify(theirs)} there, ${JSON.stringify(ours)} here`];
  return Object.keys({ ...theirs, ...ours }).flatMap((key) => fieldDifferences(theirs[key], ours[key], `${at}/${key}`));
}

/** A cluster may not get to every child: it makes no Pod for zero replicas, for instance. Those are not compared. */
export function differencesOf(theirs, ours) {
  const none = { verdict: [], shown: [], alarms: [], unreported: [] };
  if (theirs.invalid) return { ...none, unreported: ours.warnings.length > 0 ? [] : [theirs.invalid] };
  if (theirs.refused) return none;
  const kinds = Object.keys(theirs.shown);
  // One cause is one finding, so it may be reported for another object on the way than the cluster's.
  const [there, here] = [theirs, ours].map(({ fired }) =>
    fired
      .map((each) => each.split(" "))
      .filter(([kind]) => kinds.length === 0 || kinds.some((each) => each.replace(/^\[.*\] /, "").startsWith(kind)))
      .map(([, constraint]) => constraint),
  );
  const only = (one, other, where) =>
    [...new Set(one)].filter((each) => !other.includes(each)).map((each) => `${each} fires only ${where}`);
  return {
    ...none,
    verdict: [...only(there, here, "there"), ...only(here, there, "here")],
    shown:
      kinds.length === 0
        ? fieldDifferences({}, ours.shown)
        : kinds.flatMap((kind) => fieldDifferences(theirs.shown[kind], ours.shown[kind], kind)),
    alarms: ours.warnings,
  };
}
