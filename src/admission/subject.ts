import { type FieldPath, startsWith } from "../model/field-path.ts";
import type { Action } from "../model/report.ts";
import type { KubeObject } from "../model/resource.ts";
import type { Mutator } from "../policies/types.ts";

/** An object as admission sees it: a manifest, or something generated from one, after defaulting and mutation. */
export interface Subject {
  object: KubeObject;
  source: "Original" | "Generated";
  /** What it was generated from, and the path of its template there. */
  parent?: { subject: Subject; path: FieldPath };
  /** The fields that mutators set. */
  writes: { path: FieldPath; mutator: Mutator }[];
  /** The ExpansionTemplate that generated it, and the action with which that replaces the constraints' own. */
  expansion?: { name: string; action?: Action };
  /** The service account of the controller that creates it. */
  controller?: string;
}

const INHERITED = [
  ["metadata", "name"],
  ["metadata", "namespace"],
];

/** The path in the manifest that a subject's field comes from, and the mutator that set it, if one did. */
export function traceField(subject: Subject, path: FieldPath): { path: FieldPath; mutator?: Mutator } {
  const write = subject.writes.findLast((each) => startsWith(path, each.path));
  const { parent } = subject;
  const inherited = INHERITED.some((each) => startsWith(path, each));
  const traced = parent ? traceField(parent.subject, inherited ? path : [...parent.path, ...path]) : { path };
  return write ? { ...traced, mutator: write.mutator } : traced;
}

/** Gatekeeper says which ExpansionTemplate a violation came through. */
export const impliedMessage = ({ expansion }: Subject, message: string): string =>
  expansion ? `[Implied by ${expansion.name}] ${message}` : message;
