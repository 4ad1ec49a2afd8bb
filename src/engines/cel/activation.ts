import { BoundedMap, remember } from "../../model/collections.ts";
import type { JsonObject } from "../../model/json.ts";
import type { Constraint } from "../../policies/types.ts";
import { type EngineLimits, outOfMemory, type Probe, type Review } from "../program.ts";
import type { Activation, Expression } from "./expression.ts";
import { celMessage, type ReadLog, toCel, Undecided } from "./values.ts";

export interface Variable {
  name: string;
  run: Expression;
}

export const GATEKEEPERS_VARIABLES: Variable[] = [
  {
    name: "params",
    run: ({ bindings }) =>
      (bindings.params as Map<string, Map<string, unknown> | undefined>).get("spec")?.get("parameters") ?? null,
  },
  { name: "anyObject", run: ({ bindings }) => bindings.object ?? bindings.oldObject },
];

const convertedParameters = new WeakMap<JsonObject, unknown>();
// All the constraints and probes of one review come in a row.
const convertedReviews = new BoundedMap<Review, Omit<Activation["bindings"], "params">>(1);
const tracedObjects = new BoundedMap<JsonObject, { log: ReadLog; value: unknown }>(1);

/** Each violated constraint starts by reading the whole object, which is converted for that once. */
function probed({ object, reads }: Probe, review: Review): unknown {
  if (!reads || object !== review.object) return toCel(object, reads && { reads });
  const { log, value } = remember(tracedObjects, object, () => {
    const log = { reads };
    return { log, value: toCel(object, log) };
  });
  log.reads = reads;
  return value;
}

export function bindingsOf(review: Review, constraint?: Constraint, probe?: Probe): Activation["bindings"] {
  const { object, oldObject, namespaceObject, request } = remember(convertedReviews, review, () => {
    const { object, oldObject, namespaceObject, params, ...request } = review;
    return {
      object: review.operation === "DELETE" ? null : toCel(object),
      oldObject: toCel(oldObject),
      namespaceObject: toCel(namespaceObject),
      request: toCel(request),
    };
  });
  const given = constraint?.native ? review.params : constraint?.object;
  const params = given ? remember(convertedParameters, given, () => toCel(given)) : null;
  return { object: probe ? probed(probe, review) : object, oldObject, namespaceObject, request, params };
}

/** Works out each variable at most once, when it is first used. */
export class TemplateActivation implements Activation {
  /** By index. A variable that fails has its error here. */
  private readonly values: unknown[] = [];
  private bytes = 0;

  constructor(
    private readonly variables: Variable[],
    readonly bindings: Activation["bindings"],
    private readonly limits: EngineLimits,
  ) {}

  variable(index: number): unknown {
    if (this.values[index] === undefined) {
      const { name, run } = this.variables[index] as Variable;
      try {
        this.values[index] = run(this);
      } catch (error) {
        this.values[index] =
          error instanceof Undecided
            ? error
            : new Error(`composited variable "${name}" fails to evaluate: ${celMessage(error)}`);
      }
    }
    const value = this.values[index];
    if (value instanceof Error) throw value;
    return value;
  }

  charge(bytes: number): void {
    if ((this.bytes += bytes) > this.limits.memoryLimit * 2 ** 20) throw outOfMemory(this.limits);
  }
}
