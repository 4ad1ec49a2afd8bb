import { digestOf } from "../model/digest.ts";
import { isError, type Problem } from "../model/problem.ts";
import { ACTIONS, type Finding, type Report } from "../model/report.ts";

export interface PlacedProblem extends Problem {
  file: string;
  line: number;
  fingerprint: string;
}

/** What a review comment can be about. */
export type Remark = Finding | PlacedProblem;

const PROBLEM = "problem";

export const isFinding = (remark: Finding | Problem): remark is Finding => "constraint" in remark;

export const isOfProblem = (fingerprint: string): boolean => fingerprint.startsWith(PROBLEM);

export const fingerprintOf = ({ file, message }: Problem): string => PROBLEM + digestOf(file, message).slice(0, 24);

export const enforced = (findings: Finding[]): Finding[] => findings.filter(({ action }) => action !== "dryrun");

export function remarksIn({ findings, problems }: Report): Remark[] {
  const placed = problems.flatMap(({ file, line, ...rest }) => (file && line ? [{ ...rest, file, line }] : []));
  return [...placed.map((problem) => ({ ...problem, fingerprint: fingerprintOf(problem) })), ...enforced(findings)];
}

/** Lower is graver. An error counts as a deny, and a warning as a warn. */
export const gravityOf = (remark: Remark): number =>
  isFinding(remark) ? ACTIONS.indexOf(remark.action) : Number(!isError(remark));

export const isExisting = (remark: Remark): boolean => isFinding(remark) && remark.status === "existing";
