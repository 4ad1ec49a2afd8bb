import type { Admission } from "../admission/admission.ts";
import type { Cluster } from "../admission/cluster.ts";
import { viaOf, type Violation } from "../admission/violation.ts";
import { partsForAny } from "../engines/program.ts";
import type { Tree } from "../files/tree.ts";
import { digestOf } from "../model/digest.ts";
import { changed, existingPart, type FieldPath, formatPath, valueAt } from "../model/field-path.ts";
import { asWarning, type Problem, problemAt } from "../model/problem.ts";
import { constraintId, type Finding } from "../model/report.ts";
import {
  batchOf,
  ENCRYPTED,
  type FoundPlace,
  identityOf,
  type KubeObject,
  nameOf,
  refOf,
  type Resource,
  type ResourceRef,
  unknownAt,
} from "../model/resource.ts";
import { type Provenance, traceField } from "../model/way.ts";
import { listOf } from "../model/wording.ts";
import { mapOverlapping } from "../sources/render/overlap.ts";
import { maskedIn, secretsOf } from "../sources/secrets.ts";
import { type Cause, isFound, UNFINISHED_CAUSE, UNKNOWN_CAUSE } from "./cause.ts";
import { type Traced, withoutEchoes } from "./echoes.ts";
import { type Proposal, proposedChanges } from "./edits.ts";
import { describeFilling } from "./filling.ts";
import { addVerifiedFixes } from "./fix.ts";
import { gapOf, missingBelow } from "./gap.ts";
import { causesOf } from "./inquiries.ts";

/** Turns the violations that are to be reported into findings, each on the line that has to change. */
export function locate(
  cluster: Cluster,
  admissions: Admission[],
  isReported: (violation: Violation, resource: Resource) => boolean,
  {
    tree,
    timeLimit,
    asWritten,
    environment,
  }: { tree: Tree; timeLimit: number; asWritten?: boolean; environment?: string },
): { findings: Finding[]; problems: Problem[] } {
  const reportedOf = ({ resource, violations }: Admission) => violations.filter((each) => isReported(each, resource));
  // A variation may lead a policy to the inventory where the object itself did not.
  for (const { program, inventory = cluster.enforcer.inventory } of admissions.flatMap(reportedOf))
    if (program.inventory) inventory.load(partsForAny(program.inventory));
  const causes = causesOf(
    admissions.filter(({ resource }) => resource.change !== "removed").flatMap(reportedOf),
    cluster.enforcer.inventory,
    timeLimit,
  );
  const traced = admissions.flatMap((admission) => {
    const all = reportedOf(admission).map((violation): Explained => {
      const cause = causes.get(violation) ?? UNKNOWN_CAUSE;
      const provenance = traceField(violation.request, cause.path);
      return { admission, violation, cause, provenance, field: isFound(cause) ? fieldOf(provenance) : undefined };
    });
    // A mutator that asks an external provider is reported as not evaluated.
    return (asWritten ? all : withoutEchoes(all)).filter(({ provenance }) => !provenance.isExternal);
  });
  // A line in a chart takes renders to find, which all of the chart's findings share.
  for (const each of traced.filter(({ admission }) => batchOf(admission.resource) !== undefined)) placeOf(each, true);
  const outcomes = mapOverlapping(traced, (each) => withoutSecrets(placed(each, cluster, environment), each.admission));
  const proposals = outcomes.filter((each) => "finding" in each);
  addVerifiedFixes(
    cluster,
    tree,
    proposals.filter(({ changes }) => changes.length > 0),
  );
  return { findings: proposals.map(({ finding }) => finding), problems: outcomes.filter((each) => "level" in each) };
}

interface Explained extends Traced {
  admission: Admission;
  cause: Cause;
  provenance: Provenance;
}

/** The finding and what may fix it, or a warning if it rests on a value that only the cluster has. */
function placed(explained: Explained, cluster: Cluster, environment?: string): Proposal | Problem {
  const { admission, violation, cause, provenance } = explained;
  const { resource } = admission;
  const unknown = isFound(cause) && !provenance.place && unknownAt(resource, provenance.path);
  const undecided = (reason: string) =>
    `Constraint ${violation.constraint.name} was not decided: ${reason}. Give that a value here, or check it in the cluster.`;
  if (unknown) {
    const message = undecided(
      `it depends on ${unknown === ENCRYPTED ? "an encrypted field" : unknown}, whose value is not in the repository`,
    );
    return asWarning(problemAt(resource.origin, provenance.path, message));
  }
  if (isFound(cause) && isInjected(violation.request.object, cause.path)) {
    const message = `Constraint ${violation.constraint.name} was not decided: Istio replaces the image auto before Gatekeeper is asked. Check this in the cluster.`;
    return asWarning(problemAt(resource.origin, provenance.path, message));
  }
  const ref = refOf(cluster.surroundings.placed(resource.object, resource.namespace));
  const { addition, isReference, writtenDepth = Infinity, ...place } = placeOf(explained);
  const finding = findingOf(violation, resource, ref, place, environment);
  if (addition) finding.template = resource.origin.file;
  if (!provenance.place && resource.provisional && (addition ?? isProvisional(finding, resource, provenance))) {
    const message = undecided(`it says "${finding.message}", but ${resource.provisional.by} may set the field`);
    return { level: "warning", file: finding.file, line: finding.line, message };
  }
  finding.filledIn = describeFilling(violation.request, cause, provenance);
  finding.note = addition?.isSwitch ? SWITCHED_OFF : noteOn(violation, cause, resource, finding);
  const providers = violation.standIn?.providers ?? (provenance.standIn ? [provenance.standIn] : []);
  if (providers.length > 0) {
    const source = `This rests on the stand-in for ${listOf(providers)} under externalData, and the real provider may answer otherwise.`;
    finding.note = [finding.note, source].filter(Boolean).join(" ");
  }
  const written =
    writtenDepth < place.fieldPath.length
      ? changed(resource.object, { path: place.fieldPath.slice(0, writtenDepth + 1) })
      : resource.object;
  finding.gap =
    provenance.place || addition?.isSwitch || isReference
      ? undefined
      : gapOf(violation.request, cause, written, addition);
  // A fix is tried in the cluster as the change leaves it, where this violation does not show.
  const changes =
    violation.inventory || addition?.isSwitch || providers.length > 0
      ? []
      : proposedChanges(violation, cause, provenance, resource);
  return { finding, admission, violation, changes, addition };
}

const SWITCHED_OFF = "This switch keeps the chart from writing the field.";

type FieldPlace = FoundPlace & Pick<Finding, "fieldPath">;

function placeOf({ admission: { resource }, violation, cause, provenance }: Explained, isEarly?: boolean): FieldPlace {
  if (provenance.place) return { ...provenance.place, fieldPath: provenance.path };
  const fieldPath = existingPart(resource.object, provenance.path);
  const missing = isFound(cause) ? missingBelow(fieldPath, violation.request, cause, resource) : undefined;
  return {
    ...resource.origin.place(fieldPath, undefined, { message: violation.message, missing, isEarly }),
    fieldPath,
  };
}

const SHOWN: (keyof Finding)[] = ["message", "details", "frame", "excerpt", "filledIn", "note", "gap"];

function withoutSecrets(outcome: Proposal | Problem, { resource }: Admission): Proposal | Problem {
  const secrets = secretsOf(resource);
  if ("level" in outcome) return maskedIn(outcome, ["message"], secrets);
  return { ...outcome, finding: maskedIn(outcome.finding, SHOWN, secrets) };
}

/** The stand-in that Istio's gateways have for an image. */
const isInjected = (object: KubeObject, path: FieldPath) =>
  path.at(-1) === "image" &&
  valueAt(object, path) === "auto" &&
  valueAt(object, [...path.slice(0, -1), "name"]) === "istio-proxy";

function noteOn({ request, message }: Violation, cause: Cause, { origin }: Resource, { file }: Finding) {
  const { shared, isUnsure } = cause;
  if (cause === UNFINISHED_CAUSE) return "The time limit stopped the search for the field, so this marks the object.";
  if (isUnsure)
    return "No single field was found to be the cause, so this marks the parent of those that the policy reads.";
  if (!shared) return undefined;
  const { path, place = origin.place(path, undefined, { message }) } = traceField(request, shared);
  return `The cause is this together with ${formatPath(shared.slice(-2))}, on line ${place.line}${place.file === file ? "" : ` of ${place.file}`}.`;
}

/** What a template spells out holds whatever the values are. A default, or a field that is missing, may not. */
function isProvisional({ file, excerpt }: Finding, { provisional, object }: Resource, { path }: Provenance): boolean {
  if (!provisional) return false;
  const isSettled = provisional.settled.includes(file);
  return excerpt === undefined ? !isSettled : isSettled || valueAt(object, path) === undefined;
}

const fieldOf = ({ path, filled }: Provenance) => formatPath([...path, ...(filled?.path ?? [])]);

/** A child's made-up name counts as `NAME-pod`, which stored fingerprints have. */
function stableMessage({ message, request }: Violation, { name }: ResourceRef): string {
  const own = nameOf(request.object);
  return request.account && own ? message.replaceAll(own, `${name}-${request.object.kind}`.toLowerCase()) : message;
}

function findingOf(
  violation: Violation,
  resource: Resource,
  ref: ResourceRef,
  { file, line, column, fieldPath, ...context }: FieldPlace,
  environment?: string,
): Finding {
  const { constraint, action, message, details, status } = violation;
  const via = viaOf(violation.request);
  return {
    constraint: { kind: constraint.kind, name: constraint.name },
    action,
    message,
    details,
    resource: ref,
    file,
    line,
    column,
    fieldPath,
    fingerprint: digestOf(
      constraintId(constraint),
      identityOf(ref),
      via,
      stableMessage(violation, ref),
      resource.target,
      environment,
    ),
    status,
    untouched: resource.change === "untouched" || undefined,
    dueTo: violation.dueTo,
    via,
    targets: resource.target === undefined ? undefined : [resource.target],
    deliveries: resource.delivery === undefined ? undefined : [resource.delivery],
    environment,
    ...(ref.kind === "Secret" ? {} : context),
  };
}
