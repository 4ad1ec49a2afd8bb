import type { EnvironmentOptions } from "../config/types.ts";
import type { Selector } from "../kubernetes/selector.ts";
import type { FieldPath } from "../model/field-path.ts";
import type { Json, JsonObject } from "../model/json.ts";
import type { Problem } from "../model/problem.ts";
import type { Action } from "../model/report.ts";
import type { KubeObject, Origin, Resource } from "../model/resource.ts";
import type { Schema } from "../model/schema.ts";
import type { Reach } from "./reach.ts";
import type { Sync } from "./sync.ts";

export interface RegoModule {
  text: string;
  /** A template states its version; that of a file is told from its syntax. */
  version: "v0" | "v1" | "likely-v0" | "likely-v1";
  origin: Origin;
  path: FieldPath;
}

/** Which rules give the findings, and what they get as `input`. */
export type Dialect = { name: "gatekeeper" } | { name: "admission" | "conftest"; package: string; rules: string[] };

export interface RegoCode {
  engine: "rego";
  dialect: Dialect;
  /** The policy first, then its libraries. */
  modules: RegoModule[];
}

export interface CelSource {
  variables?: { name: string; expression: string }[];
  matchCondition?: { name: string; expression: string }[];
  /** Kubernetes' spelling, which Gatekeeper does not read. */
  matchConditions?: unknown[];
  validations?: { expression: string; message?: string; messageExpression?: string }[];
  failurePolicy?: "Fail" | "Ignore";
}

export interface CelCode {
  engine: "cel";
  source: CelSource;
  path: FieldPath;
  /** For a ValidatingAdmissionPolicy, which lacks Gatekeeper's variables. */
  native?: { name: string; hasParameters: boolean };
}

/** Pod Security's controls, which are part of gatelint. */
export interface BuiltInCode {
  engine: "built-in";
}

export interface Template {
  kind: string;
  annotations: Record<string, string>;
  code: RegoCode | CelCode | BuiltInCode;
  /** JSON Schema of the parameters; without one, there may be none. */
  parameterSchema?: Schema;
  /** The operations it applies to; all of them when empty. */
  operations: string[];
  origin: Origin;
}

export interface Match {
  kinds?: { apiGroups?: string[]; kinds?: string[] }[];
  scope?: string;
  namespaces?: string[];
  excludedNamespaces?: string[];
  name?: string;
  labelSelector?: Selector;
  namespaceSelector?: Selector;
  source?: "All" | "Original" | "Generated";
}

export interface Binding {
  action: Action;
  paramKind?: string;
  matchResources: JsonObject;
  paramRef?: { name?: string; namespace?: string; selector?: Selector; isRequired: boolean };
  /** The objects that `paramRef` may mean. */
  parameters: Resource[];
}

/** How one of Kubernetes' own policies is applied. Gatekeeper's `match` and webhook have no say in it. */
export type Native =
  { matchConstraints: JsonObject; bindings: Binding[]; failsClosed: boolean } | { isPodSecurity: true };

export interface Constraint {
  kind: string;
  name: string;
  template: Template;
  action: Action;
  /** Whether gator would enforce it: a scoped constraint must name gator's enforcement point. */
  reachesGator: boolean;
  match: Match;
  parameters?: Json;
  native?: Native;
  object: KubeObject;
  origin: Origin;
}

export interface ApplyTo {
  groups: string[];
  versions: string[];
  kinds: string[];
  operations?: string[];
}

export interface Expansion {
  name: string;
  applyTo: ApplyTo[];
  source: string[];
  generated: { apiVersion: string; kind: string };
  action?: Action;
  origin: Origin;
}

/** A step of a mutator's location: a field, or the list items whose `key` has `value` (all of them without one). */
export type LocationStep = { field: string } | { key: string; value?: string | number };

export interface Mutator {
  kind: "Assign" | "AssignMetadata" | "AssignImage" | "ModifySet";
  name: string;
  applyTo?: ApplyTo[];
  match: Match;
  location: LocationStep[];
  /** By depth in the location: whether the field there must, or must not, exist already. */
  mustExist: Map<number, boolean>;
  parameters: JsonObject;
  /** Where the mutator spells out the value that it sets. */
  valuePath: FieldPath;
  origin: Origin;
}

/** What decides the requests that constraints are asked about. */
export interface Rules {
  expansions: Expansion[];
  mutators: Mutator[];
  reach: Record<"validation" | "mutation", Reach>;
  /** Some of Kubernetes' own policies apply, which also hear of what Gatekeeper is not sent. */
  hasNative: boolean;
}

/** One copy of each policy, as one cluster may have them. */
export interface Variant {
  resources: Resource[];
  constraints: ReadonlySet<Constraint>;
  rules: Rules;
}

export interface PolicySet {
  /** Of all variants, so two may have one kind and name. */
  templates: Template[];
  constraints: Constraint[];
  /** There is only one, unless the repository has different copies of a policy. */
  variants: [Variant, ...Variant[]];
  /** The entries of `environments` that would give each overlay its own copies. */
  environments(): EnvironmentOptions[];
  sync: Sync;
  /** Differs between two sets if what they enforce may differ. */
  digest(): string;
  problems: Problem[];
  /** What kept a source from being searched for policies, although none of its files names one. */
  doubts: Problem[];
  notes: string[];
  /** The policies that a problem keeps from being enforced, where that is known. */
  lost: Map<Problem, KubeObject[]>;
  /** The constraints and mutators that cannot be evaluated here, and why. */
  unusable: { resource: Resource; reason: string }[];
}

export const MISSING_TEMPLATE = "its template is missing";
export const NEEDS_PROVIDER = "it needs a provider of external data";

export const speaks = ({ code }: Template, dialect: Dialect["name"]): boolean =>
  code.engine === "rego" && code.dialect.name === dialect;

export const descriptionOf = ({ annotations }: Template): string | undefined =>
  annotations.description?.trim() || undefined;
