import type { Inventory, PolicyResult, Program, Review } from "../engines/program.ts";
import { type Action, constraintId, type Finding } from "../model/report.ts";
import type { Constraint, Variant } from "../policies/types.ts";
import { impliedMessage, type Request } from "./request.ts";

/** One constraint, to be run on one request. */
export interface Evaluation {
  constraint: Constraint;
  program: Program;
  request: Request;
  review: Review;
  /** In place of the constraint's own. */
  action?: Action;
  /** The values in the object that came from a Secret. */
  secrets?: string[];
}

/** What one constraint says about one request, with all that is needed to ask it again. */
export interface Violation extends Evaluation, PolicyResult, Pick<Finding, "status" | "dueTo"> {
  action: Action;
  /** The message before an ExpansionTemplate put its name in front. */
  policyMessage: string;
  /** What makes two violations by one resource the same. */
  key: string;
  /** The one that its program reads, if that is not the cluster's after the change. */
  inventory?: Inventory;
  /** Other copies of the policies give a milder verdict. */
  dispute?: { stricter: Variant; milder: Variant };
}

export const viaOf = ({ parent, object }: Request): string | undefined => parent && object.kind;

export function violationOf(
  evaluation: Evaluation,
  { message: policyMessage, details, error, known, standIn }: PolicyResult,
): Violation {
  const { constraint, program, review, request } = evaluation;
  const action = evaluation.action ?? request.expansion?.action ?? constraint.action;
  const message = impliedMessage(request, policyMessage);
  const key = `${constraintId(constraint)} ${viaOf(request) ?? ""} ${message}`;
  return { constraint, program, review, request, action, message, policyMessage, details, error, known, standIn, key };
}
