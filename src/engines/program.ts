import type { ProviderStandIn } from "../config/types.ts";
import type { FieldChange, FieldPath } from "../model/field-path.ts";
import type { Json, JsonObject } from "../model/json.ts";
import type { Problem } from "../model/problem.ts";
import type { Constraint } from "../policies/types.ts";

/** Gatekeeper's `input.review`: a request as JSON, with its Namespace. It is never changed, so engines may cache by it. */
export interface Review extends JsonObject {
  operation: string;
  object: JsonObject | null;
  oldObject: JsonObject | null;
  namespaceObject: JsonObject | null;
  /** For Kubernetes' own policies, what a binding or a Namespace's labels give them. */
  params?: JsonObject | null;
  /** Why the binding is of no use. The API server then refuses the request. */
  misconfiguration?: string;
}

/** One thing that a policy's code says. */
export interface PolicyResult {
  message: string;
  details: Json;
  /**
   * The policy failed on this object. Gatekeeper reports that as a violation, unless told to ignore it. `undecided` is
   * for one that asks what only a cluster knows.
   */
  error?: "reported" | "ignored" | "undecided";
  /** The field behind it and the changes that clear it, where the engine knows them. */
  known?: { path: FieldPath; remedy?: FieldChange[] };
  /** It rests on the stand-ins for these providers of external data. `key` is the one that it is about. */
  standIn?: { providers: string[]; key?: string };
}

/** A line that a policy prints, and where it calls `print`. */
export interface Printed {
  file: string;
  line: number;
  text: string;
}

/** One look at the object under review: at a field that may or may not be there, or through all of a collection. */
export interface Read {
  path: FieldPath;
  kind: "field" | "scanned";
}

/** Puts a variation of the object in the review. `reads` gets every look that the policy takes at it, in order. */
export interface Probe {
  object: JsonObject;
  reads?: Read[];
}

/** A template, ready to run. */
export interface Program {
  /** What it may read of the inventory, if it reads any. */
  inventory?: InventoryUse;
  usesNamespace: boolean;
  /** Its modules or expressions. */
  texts: string[];
  evaluate(review: Review, constraint: Constraint, probe?: Probe, onPrint?: (printed: Printed) => void): PolicyResult[];
}

/** What the references in a policy's code prove about its use of the inventory. */
export interface InventoryUse {
  /** None if it computes a kind. */
  kinds?: string[];
  /** It reads only the objects in the reviewed object's namespace, and that Namespace itself. */
  isLocal: boolean;
}

/** The objects of some kinds in one namespace. The Namespace itself counts as being in it. What is left out means all. */
export interface InventoryPart {
  kinds?: readonly string[];
  namespace?: string;
}

/** Rego's `data`. Reading a whole repository for it is slow, so it is put off until a policy really looks. */
export interface Inventory {
  /** Nothing unless it has at least these parts. */
  loaded(parts: InventoryPart[]): JsonObject | undefined;
  load(parts: InventoryPart[]): void;
  /** Hears what an evaluation has read. */
  onRead?(parts: InventoryPart[]): void;
}

/** All that a policy may read for any object. Any object implies a Namespace, so all Namespaces take everything. */
export const partsForAny = ({ kinds }: InventoryUse): InventoryPart[] => [
  kinds?.includes("Namespace") ? {} : { kinds },
];

/** The evaluation looked at the inventory before it was loaded, so it has to be repeated. */
export class InventoryNeeded extends Error {
  constructor(readonly parts: InventoryPart[]) {
    super();
  }
}

export interface LoadFault {
  problem: Problem;
  /** The cluster would take the template, so this matters only if a constraint uses it. */
  unsupported?: boolean;
}

export interface EngineLimits {
  /** Seconds for one constraint on one object. */
  timeLimit: number;
  /** Megabytes. */
  memoryLimit: number;
}

export interface EngineOptions extends EngineLimits {
  externalData?: ProviderStandIn[];
  /** Policies are compiled with their calls of `print`, which are otherwise taken out. */
  showsPrints?: boolean;
}

/** The policy could not be run to its end, so there is no verdict. The message is the cause and the remedy. */
export class EvaluationStopped extends Error {}

export const outOfTime = ({ timeLimit }: EngineLimits): EvaluationStopped =>
  new EvaluationStopped(
    `it ran for longer than the limit of ${timeLimit} s. Simplify the policy, or raise time-limit.`,
  );

export const outOfMemory = ({ memoryLimit }: EngineLimits): EvaluationStopped =>
  new EvaluationStopped(
    `it needed more memory than the limit of ${memoryLimit} MB. Simplify the policy, or raise memory-limit.`,
  );
