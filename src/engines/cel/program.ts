import { BoundedMap, remember } from "../../model/collections.ts";
import { digestOf } from "../../model/digest.ts";
import type { FieldPath } from "../../model/field-path.ts";

import { messageOf, problemAt } from "../../model/problem.ts";
import type { Origin } from "../../model/resource.ts";
import type { CelCode, Constraint } from "../../policies/types.ts";
import type { Cache } from "../../sources/cache.ts";
import {
  constantsIn,
  type EngineLimits,
  type LoadFault,
  outOfMemory,
  type Probe,
  type Program,
  type Review,
  type Violation,
} from "../program.ts";
import { type Activation, type Expression, expressionOf } from "./expression.ts";
import type { Term } from "./term.ts";
import { translate } from "./translate.ts";
import { toCel } from "./values.ts";

const LONGEST_MESSAGE = 5 * 1024;

interface Variable {
  name: string;
  run: Expression;
}

const GATEKEEPERS_VARIABLES: Variable[] = [
  {
    name: "params",
    run: ({ bindings }) =>
      (bindings.params as Map<string, Map<string, unknown> | undefined>).get("spec")?.get("parameters") ?? null,
  },
  { name: "anyObject", run: ({ bindings }) => bindings.object ?? bindings.oldObject },
];

interface Compiled {
  variables: Variable[];
  conditions: { source: string; run: Expression }[];
  validations: { source: string; run: Expression; message: string; explain?: Expression }[];
}

export function loadCel(code: CelCode, origin: Origin, limits: EngineLimits, cache: Cache): Program | LoadFault[] {
  const { variables = [], matchCondition = [], validations = [], failurePolicy = "Fail" } = code.source;
  const faults: LoadFault[] = [];
  const known = GATEKEEPERS_VARIABLES.map(({ name }) => name);
  const texts: string[] = [];
  const key = `cel-${digestOf(code.source)}`;
  const cached = cache.getJson<Term[]>(key);
  const translations = cached ?? [];
  const refuse = (path: FieldPath, message: string) =>
    faults.push({ problem: problemAt(origin, [...code.path, ...path], message) });
  const compile = (source: string, ...path: FieldPath): Expression => {
    texts.push(source);
    try {
      return expressionOf((translations[texts.length - 1] ??= translate(source, known)));
    } catch (error) {
      const cause = messageOf(error).split("\n")[0];
      refuse(
        path,
        `its CEL does not compile: ${cause}. Correct it; if the cluster takes it, gatelint lacks the feature, so use Rego or skip its constraints.`,
      );
      return () => null;
    }
  };
  const compiled: Compiled = {
    variables: GATEKEEPERS_VARIABLES.concat(
      variables.map(({ name, expression }, index) => {
        const isTaken = known.includes(name) || name.startsWith("gatekeeper_internal_");
        if (isTaken) refuse(["variables", index], `the variable name ${name} is reserved or taken. Choose another.`);
        const run = compile(expression, "variables", index, "expression");
        known.push(name);
        return { name, run };
      }),
    ),
    conditions: matchCondition.map(({ expression }, index) => ({
      source: expression,
      run: compile(expression, "matchCondition", index, "expression"),
    })),
    validations: validations.map(({ expression, message, messageExpression }, index) => ({
      source: expression,
      run: compile(expression, "validations", index, "expression"),
      message: message?.trim() || `failed expression: ${expression.trim()}`,
      explain: messageExpression ? compile(messageExpression, "validations", index, "messageExpression") : undefined,
    })),
  };
  if (faults.length > 0) return faults;
  if (!cached) cache.putJson(key, translations);
  return {
    usesInventory: false,
    usesNamespace: texts.some((text) => text.includes("namespaceObject")),
    constants: () => constantsIn(texts),
    evaluate(review, constraint, probe) {
      const activation = new TemplateActivation(compiled, bindingsOf(review, constraint, probe), limits);
      const violations = violationsOf(compiled, activation, failurePolicy === "Fail" ? "reported" : "ignored");
      // CEL's own error handling may have swallowed the first throw.
      activation.charge(0);
      return violations;
    },
  };
}

const convertedConstraints = new WeakMap<Constraint, unknown>();
// All the constraints and probes of one review come in a row.
const convertedReviews = new BoundedMap<Review, Omit<Activation["bindings"], "params">>(1);

function bindingsOf(review: Review, constraint: Constraint, probe?: Probe): Activation["bindings"] {
  const { object, oldObject, namespaceObject, request } = remember(convertedReviews, review, () => {
    const { object, oldObject, namespaceObject, ...request } = review;
    return {
      object: review.operation === "DELETE" ? null : toCel(object),
      oldObject: toCel(oldObject),
      namespaceObject: toCel(namespaceObject),
      request: toCel(request),
    };
  });
  const params = remember(convertedConstraints, constraint, () => toCel(constraint.object));
  return { object: probe ? toCel(probe.object, probe.reads) : object, oldObject, namespaceObject, request, params };
}

class TemplateActivation implements Activation {
  /** By index. A variable that fails has its error here. */
  private readonly values: unknown[] = [];
  private bytes = 0;

  constructor(
    private readonly compiled: Compiled,
    readonly bindings: Activation["bindings"],
    private readonly limits: EngineLimits,
  ) {}

  variable(index: number): unknown {
    if (this.values[index] === undefined) {
      const { name, run } = this.compiled.variables[index] as Variable;
      try {
        this.values[index] = run(this);
      } catch (error) {
        this.values[index] = new Error(`composited variable "${name}" fails to evaluate: ${celMessage(error)}`);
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

function violationsOf(
  { conditions, validations }: Compiled,
  activation: Activation,
  error: Violation["error"],
): Violation[] {
  const attempt = ({ source, run }: { source: string; run: Expression }): boolean | string => {
    try {
      return run(activation) === true;
    } catch (thrown) {
      return `expression '${source}' resulted in error: ${celMessage(thrown)}`;
    }
  };
  const answers = conditions.map(attempt);
  if (answers.includes(false)) return [];
  const errors = answers.filter((answer) => typeof answer === "string");
  if (errors.length > 0)
    return [{ message: errors.length > 1 ? `[${errors.join(", ")}]` : errors.join(""), details: {}, error }];
  const violations: Violation[] = [];
  for (const validation of validations) {
    const answer = attempt(validation);
    if (typeof answer === "string") violations.push({ message: answer, details: {}, error });
    else if (!answer)
      violations.push({ message: explanationOf(validation.explain, activation) || validation.message, details: {} });
  }
  return violations;
}

/** The first line of an error, in cel-go's words where they are known. */
function celMessage(error: unknown): string {
  const [line = ""] = messageOf(error).split("\n");
  return line
    .replace(/^No such key: index out of bounds, index (\S+).*/, "index out of bounds: $1")
    .replace(/^No such key/, "no such key")
    .replace(/^(no such overload|found no matching overload).*/s, "no such overload");
}

/** Kubernetes passes over a message that fails, has several lines or is too long. */
function explanationOf(explain: Expression | undefined, activation: Activation): string | undefined {
  try {
    const result = explain?.(activation);
    const text = typeof result === "string" ? result.trim() : "";
    return text.includes("\n") || Buffer.byteLength(text) > LONGEST_MESSAGE ? undefined : text;
  } catch {
    return undefined;
  }
}
