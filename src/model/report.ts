import type { Coverage } from "./coverage.ts";
import type { FieldPath } from "./field-path.ts";
import { nameMatches } from "./globs.ts";
import type { Json } from "./json.ts";
import type { Problem } from "./problem.ts";
import { batchOf, type LineEdit, type Place, type ResourceRef } from "./resource.ts";

/** From the strictest to the mildest. */
export const ACTIONS = ["deny", "warn", "dryrun"] as const;
export type Action = (typeof ACTIONS)[number];

export const strictest = (actions: readonly Action[]): Action | undefined =>
  ACTIONS.find((action) => actions.includes(action));

export interface ConstraintRef {
  kind: string;
  name: string;
}

export const constraintId = ({ kind, name }: ConstraintRef): string => `${kind}/${name}`;

/** Two environments may each have a constraint of one kind and name. */
export const constraintKey = (constraint: ConstraintRef, environment?: string): string =>
  environment === undefined ? constraintId(constraint) : `${environment}/${constraintId(constraint)}`;

/** Whether a pattern from the configuration names the constraint, as NAME or KIND/NAME. */
export const namesConstraint = (pattern: string, constraint: ConstraintRef): boolean =>
  nameMatches(pattern, pattern.includes("/") ? constraintId(constraint) : constraint.name);

/** An edit of the finding's file that was seen to clear it. */
export interface Fix extends LineEdit {
  description: string;
  /** One sentence on what the fix may stop, if it takes away a privilege or changes storage or exposure. */
  caution?: string;
}

/** Lines to add under the finding's line, with a mark in angle brackets for each value that a person has to choose. */
export interface Gap {
  description: string;
  lines: string[];
}

export interface ChangedObject {
  change: "added" | "edited" | "removed";
  resource: ResourceRef;
  /** For a removed object, where the base had it. */
  file: string;
  line: number;
}

export interface Finding extends Place {
  constraint: ConstraintRef;
  action: Action;
  /** The policy's text, with a Secret's values masked. */
  message: string;
  details: Json;
  resource: ResourceRef;
  fieldPath: FieldPath;
  /** Stays the same when lines move or the file is renamed. */
  fingerprint: string;
  /** Only with a base. */
  status?: "new" | "existing";
  /** The change did not touch this object, and yet brings the violation. */
  untouched?: true;
  /** The changed objects that an untouched one's violation is due to. Without any, it is a policy or the configuration. */
  dueTo?: ChangedObject[];
  /** The line of the change that brings an unedited object to this verdict, if the finding's own line is not in the diff. */
  broughtBy?: { file: string; line: number };
  /** The kind that was judged in the resource's stead, such as a Deployment's Pod. */
  via?: string;
  /** Says what the cluster filled in, if that is the cause and so stands on no line. */
  filledIn?: string;
  /** Names another field that shares the blame, or says that the line is not certain. */
  note?: string;
  /** The kustomizations or charts in whose output it was found. */
  targets?: string[];
  /** To which cluster, and by which objects, GitOps delivers it. */
  deliveries?: string[];
  /** The template that lacks the field, if the finding is on the chart's value for it. */
  template?: string;
  environment?: string;
  fix?: Fix;
  gap?: Gap;
}

/** Before findings are joined, each is of one kustomization, chart or delivery. */
export const batchOfFinding = ({ targets, deliveries }: Finding): string | undefined =>
  batchOf({ target: targets?.[0], delivery: deliveries?.[0] });

export interface TemplateSummary {
  kind: string;
  engine: "rego" | "cel";
  file: string;
  line: number;
  description?: string;
  annotations: Record<string, string>;
  /** It could not be loaded. */
  broken?: true;
}

export interface ConstraintSummary extends ConstraintRef {
  action: Action;
  file: string;
  line: number;
  environment?: string;
  /** How many of the checked objects it applies to. */
  matched: number;
  /** Why it was not evaluated, or not to the end. */
  skipped?: string;
}

export interface ExemptionSummary {
  constraint?: string;
  path?: string;
  resource?: string;
  reason: string;
  expires?: string;
  file: string;
  line: number;
  expired: boolean;
  /** How many findings it took out of the report. */
  count: number;
}

export type FailOn = "deny" | "warn" | "never";

/** What turns findings and problems into a result. */
export interface Gate {
  failOn: FailOn;
  strict: boolean;
  policyImpact: "fail" | "report";
}

export interface Summary {
  files: number;
  resources: number;
  constraints: number;
  deny: number;
  warn: number;
  dryrun: number;
  exempted: number;
}

export interface Shard {
  index: number;
  count: number;
}

export interface Report {
  version: 1;
  result: "passed" | "failed" | "error";
  findings: Finding[];
  problems: Problem[];
  summary: Summary;
  templates: TemplateSummary[];
  constraints: ConstraintSummary[];
  exemptions: ExemptionSummary[];
  /** Files whose findings may be incomplete because of a problem; `*` stands for all. */
  unchecked: string[];
  /** What became of each file that the change touches or, without one, that may hold Kubernetes objects. */
  coverage?: Coverage[];
  /** Problems that the base had too, and that keep nothing of the change from being checked. */
  baseProblems?: Problem[];
  /** What was assumed. These are no problems. */
  notes?: string[];
  gate: Gate;
  /** Which manifests were in scope: all, those of a change, or those under some paths. */
  scope: "all" | "change" | "paths";
  shard?: Shard;
}

/** What was not checked weighs more than what failed. */
export function resultOf({ error, failed }: Record<"error" | "failed", boolean>): Report["result"] {
  if (error) return "error";
  return failed ? "failed" : "passed";
}

export const EXIT_CODES = { passed: 0, failed: 1, error: 2 } as const;
