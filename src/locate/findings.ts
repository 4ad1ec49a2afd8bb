import { type Cluster, type Request, type Verdict, viaOf } from "../admission/cluster.ts";
import { traceField } from "../admission/subject.ts";
import { finishesWithin } from "../engines/watchdog.ts";
import { groupBy, remember } from "../model/collections.ts";
import { digestOf } from "../model/digest.ts";
import { existingPart } from "../model/field-path.ts";
import { constraintId, type Finding } from "../model/report.ts";
import { identityOf, refOf } from "../model/resource.ts";
import type { Constraint } from "../policies/types.ts";
import { type Cause, causeFinder, UNKNOWN_CAUSE } from "./cause.ts";
import { verifiedFix } from "./fix.ts";
import type { Evaluate } from "./prober.ts";
import { type Vocabulary, vocabularyOf } from "./trials.ts";

export interface Judgement {
  request: Request;
  /** Every verdict on the object, and those among them that are to be reported. */
  all: Verdict[];
  reported: (Verdict & Pick<Finding, "status" | "untouched">)[];
}

const vocabularies = new WeakMap<Constraint, Vocabulary>();

function causesOf(verdicts: Verdict[], seconds: number): Map<Verdict, Cause> {
  const causes = new Map<Verdict, Cause>();
  const evaluations = [...groupBy(verdicts, ({ review }) => review).values()].flatMap((same) => [
    ...groupBy(same, ({ constraint }) => constraint).values(),
  ]);
  // A variation of the object may send a policy into a loop. The findings that are left then fall back to metadata.
  finishesWithin(seconds, () => {
    for (const group of evaluations) {
      const [{ constraint, program, review, subject }] = group;
      const evaluate: Evaluate = (object, reads) => program.evaluate({ ...review, object }, constraint, reads);
      const vocabulary = remember(vocabularies, constraint, () =>
        vocabularyOf(constraint.parameters, program.constants),
      );
      const causeOf = causeFinder(evaluate, subject.object, vocabulary);
      for (const verdict of group)
        causes.set(verdict, causeOf({ message: verdict.policyMessage, details: verdict.details }));
    }
  });
  return causes;
}

/** Turns verdicts into findings, each on the line that has to change. */
export function locate(
  cluster: Cluster,
  { request, all, reported }: Judgement,
  timeLimit: number,
  environment?: string,
): Finding[] {
  if (reported.length === 0) return [];
  const { resource } = request;
  const causes = request.deleting ? new Map<Verdict, Cause>() : causesOf(reported, timeLimit);
  const ref = refOf(cluster.surroundings.placed(resource.object, resource.namespace));
  const findings = reported.map((verdict): Finding => {
    const { constraint, action, message, details, subject, status, untouched } = verdict;
    const { path, remedy } = causes.get(verdict) ?? UNKNOWN_CAUSE;
    const field = traceField(subject, path);
    const fieldPath = field.mutator ? field.path : existingPart(resource.object, field.path);
    const change = remedy && !field.mutator ? { ...remedy, path: traceField(subject, remedy.path).path } : undefined;
    const via = viaOf(verdict);
    const { file, line, column, ...context } = field.mutator
      ? field.mutator.origin.place(field.mutator.valuePath)
      : resource.origin.place(fieldPath, undefined, message);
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
      fix: change && verifiedFix(cluster, request, all, verdict, change),
      ...(ref.kind === "Secret" ? {} : context),
    };
  });
  // A policy that knows workloads itself says the same of the Deployment and of its Pod.
  const spot = ({ constraint, message, fieldPath }: Finding) => JSON.stringify([constraint, message, fieldPath]);
  const own = new Set(findings.filter(({ via }) => !via).map(spot));
  return findings.filter((finding) => !finding.via || !own.has(spot(finding)));
}
