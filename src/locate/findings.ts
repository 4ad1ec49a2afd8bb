import type { Cluster, Request } from "../admission/cluster.ts";
import { traceField } from "../admission/subject.ts";
import { type Verdict, viaOf } from "../admission/verdict.ts";
import { EvaluationStopped } from "../engines/program.ts";
import { eachWithin } from "../engines/watchdog.ts";
import { groupBy, remember } from "../model/collections.ts";
import { digestOf } from "../model/digest.ts";
import { existingPart } from "../model/field-path.ts";
import { constraintId, type Finding } from "../model/report.ts";
import { identityOf, refOf, type ResourceRef } from "../model/resource.ts";
import type { Constraint } from "../policies/types.ts";
import { type Cause, causeFinder, UNKNOWN_CAUSE } from "./cause.ts";
import { addVerifiedFixes, type Proposal } from "./fix.ts";
import { type Evaluate, sharingProbes } from "./prober.ts";
import { type Vocabulary, vocabularyOf } from "./trials.ts";

type Reported = Verdict & Pick<Finding, "status" | "untouched">;

export interface Judgement {
  request: Request;
  /** Every verdict on the object, and those among them that are to be reported. */
  verdicts: Verdict[];
  reported: Reported[];
}

const vocabularies = new WeakMap<Constraint, Vocabulary>();

function causesOf(verdicts: Verdict[], seconds: number): Map<Verdict, Cause> {
  const causes = new Map<Verdict, Cause>();
  const evaluations = [...groupBy(verdicts, ({ review }) => review).values()].flatMap((same) => [
    ...groupBy(same, ({ constraint }) => constraint).values(),
  ]);
  // A variation of the object may send a policy into a loop. Its findings then fall back to metadata.
  const runaways = new Set<Constraint>();
  const inquire = (group: [Verdict, ...Verdict[]]) => {
    const [{ constraint, program, review, subject }] = group;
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
    const causeOf = causeFinder(group.length > 1 ? sharingProbes(evaluate) : evaluate, subject.object, vocabulary);
    for (const verdict of group)
      causes.set(verdict, causeOf({ message: verdict.policyMessage, details: verdict.details }));
  };
  eachWithin(seconds, evaluations, inquire, ([{ constraint }]) => runaways.add(constraint));
  return causes;
}

/** Turns the verdicts on some objects into findings, each on the line that has to change. */
export function locate(cluster: Cluster, judgements: Judgement[], timeLimit: number, environment?: string): Finding[] {
  // A variation may lead a policy to the inventory where the object itself did not.
  if (judgements.some(({ reported }) => reported.some(({ program }) => program.usesInventory)))
    cluster.enforcer.inventory.load();
  const causes = causesOf(
    judgements.flatMap(({ request, reported }) => (request.deleting ? [] : reported)),
    timeLimit,
  );
  const proposals: Proposal[] = [];
  const findings = judgements.flatMap(({ request, verdicts, reported }) => {
    if (reported.length === 0) return [];
    const ref = refOf(cluster.surroundings.placed(request.resource.object, request.resource.namespace));
    const own = reported.map((verdict) => {
      const { path, remedy } = causes.get(verdict) ?? UNKNOWN_CAUSE;
      const field = traceField(verdict.subject, path);
      const finding = findingOf(verdict, request, ref, field, environment);
      const change = remedy && { ...remedy, path: traceField(verdict.subject, remedy.path).path };
      if (change && !field.mutator) proposals.push({ finding, request, verdicts, verdict, change });
      return finding;
    });
    return withoutEchoes(own);
  });
  addVerifiedFixes(cluster, proposals);
  return findings;
}

function findingOf(
  verdict: Reported,
  { resource }: Request,
  ref: ResourceRef,
  field: ReturnType<typeof traceField>,
  environment?: string,
): Finding {
  const { constraint, action, message, details, status, untouched } = verdict;
  const { mutator } = field;
  const fieldPath = mutator ? field.path : existingPart(resource.object, field.path);
  const { file, line, column, ...context } = mutator
    ? mutator.origin.place(mutator.valuePath)
    : resource.origin.place(fieldPath, undefined, message);
  const via = viaOf(verdict);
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
    untouched,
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
