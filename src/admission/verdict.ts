import type { Violation } from "../engines/program.ts";
import { type Action, constraintId } from "../model/report.ts";
import type { Evaluation } from "./enforcer.ts";
import { impliedMessage, type Subject } from "./subject.ts";

export interface Task extends Evaluation {
  subject: Subject;
}

/** A violation, with all that is needed to evaluate it again. */
export interface Verdict extends Task, Violation {
  action: Action;
  /** The message before an ExpansionTemplate put its name in front. */
  policyMessage: string;
  /** What makes two verdicts on one object the same. */
  key: string;
}

export const viaOf = ({ subject }: Task): string | undefined => subject.parent && subject.object.kind;

export function verdictOf(task: Task, { message: policyMessage, details, error }: Violation): Verdict {
  const { constraint, program, review, subject } = task;
  const action = subject.expansion?.action ?? constraint.action;
  const message = impliedMessage(subject, policyMessage);
  const key = `${constraintId(constraint)} ${viaOf(task) ?? ""} ${message}`;
  return { constraint, program, review, subject, action, message, policyMessage, details, error, key };
}
