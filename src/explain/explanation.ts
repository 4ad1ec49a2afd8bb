import type { Printed } from "../engines/program.ts";
import type { Json } from "../model/json.ts";
import type { Problem } from "../model/problem.ts";
import type { Action, ConstraintRef } from "../model/report.ts";
import type { ResourceRef } from "../model/resource.ts";

export interface Difference {
  field: string;
  before?: Json;
  after?: Json;
}

/** What one party did to the object. */
export interface Step {
  by: string;
  differences: Difference[];
}

export interface Outcome {
  constraint: ConstraintRef;
  action: Action;
  outcome: "violated" | "passed" | "not-matched" | "not-evaluated";
  /** For `violated`. */
  messages?: string[];
  /** For `not-matched`: the field of the constraint's match that the object does not meet. */
  field?: string;
  /** For `not-evaluated`. */
  reason?: string;
  /** What the policy printed. */
  printed?: Printed[];
}

/** An object as Gatekeeper's webhook is asked about it. */
export interface Asked {
  resource: ResourceRef;
  steps: Step[];
  constraints: Outcome[];
}

export interface ExplainedObject extends Asked {
  file: string;
  line: number;
  target?: string;
  delivery?: string;
  environment?: string;
  /** False if the webhook's rules or Gatekeeper's Config keep it from the policies. */
  reviewed: boolean;
  children: Asked[];
}

export interface Explanation {
  version: 1;
  objects: ExplainedObject[];
  problems: Problem[];
}
