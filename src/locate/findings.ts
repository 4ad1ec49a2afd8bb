import type { Admission, Cluster } from "../admission/cluster.ts";
import { traceField } from "../admission/request.ts";
import { viaOf, type Violation } from "../admission/violation.ts";
import { EvaluationStopped } from "../engines/program.ts";
import { eachWithin } from "../engines/watchdog.ts";
import { groupBy, remember } from "../model/collections.ts";
import { digestOf } from "../model/digest.ts";
import { existingPart } from "../model/field-path.ts";
import { constraintId, type Finding } from "../model/report.ts";
import { identityOf, refOf, type Resource, type ResourceRef } from "../model/resource.ts";
import type { Constraint } from "../policies/types.ts";
import { type Cause, causeFinder, UNKNOWN_CAUSE } from "./cause.ts";
import { addVerifiedFixes, type Proposal } from "./fix.ts";
import { type Evaluate, sharingProbes } from "./prober.ts";
import { type Vocabulary, vocabularyOf } from "./trials.ts";

const vocabularies = new WeakMap<Constraint, Vocabulary>();

function causesOf(violations: Violation[], seconds: number): Map<Violation, Cause> {
  const causes = new Map<Violation, Cause>();
  const evaluations = [...groupBy(violations, ({ review }) => review).values()].flatMap((same) => [
    ...groupBy(same, ({ constraint }) => constraint).values(),
  ]);
  // A variation of the object may send a policy into a loop. Its findings then fall back to metadata.
  const runaways = new Set<Constraint>();
  const inquire = (group: [Violation, ...Violation[]]) => {
    const [{ constraint, program, review, request }] = group;
    if (runaways.has(constraint)) return;
    const evaluate: Evaluate = (object, reads) => {
      try {
        return program.evaluate(review, constraint, { object, reads });
      } catch (error) {
        if (error instanceof EvaluationStopped) return undefined;
        throw error;
      }
    };
    const vocabulary = remember(vocabularies, constraint, () =>
      vocabularyOf(constraint.parameters, program.constants()),
    );
    const causeOf = causeFinder(group.length > 1 ? sharingProbes(evaluate) : evaluate, request.object, vocabulary);
    for (const violation of group)
      causes.set(violation, causeOf({ message: violation.policyMessage, details: violation.details }));
  };
  eachWithin(seconds, evaluations, inquire, ([{ constraint }]) => runaways.add(constraint));
  return causes;
}

/** Turns the violations that are to be reported into findings, each on the line that has to change. */
export function locate(
  cluster: Cluster,
  admissions: Admission[],
  isReported: (violation: Violation, resource: Resource) => boolean,
  { timeLimit, environment }: { timeLimit: number; environment?: string },
): Finding[] {
  const reportedOf = ({ resource, violations }: Admission) => violations.filter((each) => isReported(each, resource));
  // A variation may lead a policy to the inventory where the object itself did not.
  if (admissions.flatMap(reportedOf).some(({ program }) => program.usesInventory)) cluster.enforcer.inventory.load();
  const causes = causesOf(
    admissions.filter(({ resource }) => resource.change !== "removed").flatMap(reportedOf),
    timeLimit,
  );
  const proposals: Proposal[] = [];
  const findings = admissions.flatMap((admission) => {
    const [{ resource }, reported] = [admission, reportedOf(admission)];
    if (reported.length === 0) return [];
    const ref = refOf(cluster.surroundings.placed(resource.object, resource.namespace));
    const own = reported.map((violation) => {
      const { path, remedy } = causes.get(violation) ?? UNKNOWN_CAUSE;
      const field = traceField(violation.request, path);
      const finding = findingOf(violation, resource, ref, field, environment);
      const change = remedy && { ...remedy, path: traceField(violation.request, remedy.path).path };
      if (change && !field.mutator) proposals.push({ finding, admission, violation, change });
      return finding;
    });
    return withoutEchoes(own);
  });
  addVerifiedFixes(cluster, proposals);
  return findings;
}

function findingOf(
  violation: Violation,
  resource: Resource,
  ref: ResourceRef,
  field: ReturnType<typeof traceField>,
  environment?: string,
): Finding {
  const { constraint, action, message, details, status } = violation;
  const { mutator } = field;
  const fieldPath = mutator ? field.path : existingPart(resource.object, field.path);
  const { file, line, column, ...context } = mutator
    ? mutator.origin.place(mutator.valuePath)
    : resource.origin.place(fieldPath, undefined, message);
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
    fingerprint: digestOf(constraintId(constraint), identityOf(ref), via, message, resource.target, environment),
    status,
    untouched: resource.change === "untouched" || undefined,
    via,
    targets: resource.target === undefined ? undefined : [resource.target],
    environment,
    ...(ref.kind === "Secret" ? {} : context),
  };
}

/** A policy that knows workloads itself says the same of the Deployment and of its Pod. */
function withoutEchoes(findings: Finding[]): Finding[] {
  const spot = ({ constraint, message, fieldPath }: Finding) => JSON.stringify([constraint, message, fieldPath]);
  const own = new Set(findings.some(({ via }) => via) ? findings.filter(({ via }) => !via).map(spot) : []);
  return findings.filter((finding) => !finding.via || !own.has(spot(finding)));
}
