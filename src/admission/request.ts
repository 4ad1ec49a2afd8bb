import { type FieldPath, startsWith } from "../model/field-path.ts";
import type { Action } from "../model/report.ts";
import type { KubeObject } from "../model/resource.ts";
import type { Mutator } from "../policies/types.ts";

export type Operation = "CREATE" | "UPDATE" | "DELETE";

/** A resource, or something generated from one, as admission is asked about it. */
export interface Request {
  object: KubeObject;
  operation: Operation;
  oldObject?: KubeObject;
  source: "Original" | "Generated";
  /** What it was generated from, and the path of its template there. */
  parent?: { request: Request; path: FieldPath };
  /** The fields that mutators set. */
  writes: { path: FieldPath; mutator: Mutator }[];
  /** The ExpansionTemplate that generated it, and the action with which that replaces the constraints' own. */
  expansion?: { name: string; action?: Action };
  /** The service account of the controller that creates it. */
  controller?: string;
}

export const requestFor = (object: KubeObject, operation: Operation = "CREATE"): Request => ({
  object,
  operation,
  source: "Original",
  writes: [],
});

const INHERITED = [
  ["metadata", "name"],
  ["metadata", "namespace"],
];

/** The path in the manifest that a request's field comes from, and the mutator that set it, if one did. */
export function traceField(request: Request, path: FieldPath): { path: FieldPath; mutator?: Mutator } {
  const write = request.writes.findLast((each) => startsWith(path, each.path));
  const { parent } = request;
  const inherited = INHERITED.some((each) => startsWith(path, each));
  const traced = parent ? traceField(parent.request, inherited ? path : [...parent.path, ...path]) : { path };
  return write ? { ...traced, mutator: write.mutator } : traced;
}

/** Gatekeeper says which ExpansionTemplate a violation came through. */
export const impliedMessage = ({ expansion }: Request, message: string): string =>
  expansion ? `[Implied by ${expansion.name}] ${message}` : message;
