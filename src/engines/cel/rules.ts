// Single expressions that the API server evaluates: a CRD's rules, and a webhook's match conditions.
import { BoundedMap, remember } from "../../model/collections.ts";
import { type EngineLimits, outOfTime } from "../program.ts";
import { finishesWithin } from "../../wasm/watchdog.ts";
import { TemplateActivation } from "./activation.ts";
import { type Activation, type Expression, expressionOf } from "./expression.ts";
import { translate } from "./translate.ts";
import { celMessage } from "./values.ts";

/** A missing field is the object's doing. Any other failure may be something that gatelint's CEL lacks. */
export type Outcome = { value: unknown } | { error: string; isMissingField: boolean };

export type Evaluate = (source: string, locals?: Record<string, unknown>) => Outcome;

const compiled = new BoundedMap<string, Expression>(2000);

const NO_BINDINGS = { object: null, oldObject: null, request: null, namespaceObject: null, params: null };

/** All that `work` evaluates shares the limits. Gives why, if it ran out of time. */
export function evaluating(
  limits: EngineLimits,
  work: (evaluate: Evaluate) => void,
  bindings: Activation["bindings"] = NO_BINDINGS,
): string | undefined {
  const activation = new TemplateActivation([], bindings, limits);
  const evaluate: Evaluate = (source, locals = {}) => {
    try {
      const names = Object.keys(locals);
      const run = remember(compiled, `${names.join()} ${source}`, () => expressionOf(translate(source, [], names)));
      return { value: run(activation, Object.values(locals)) };
    } catch (thrown) {
      const error = celMessage(thrown);
      return { error, isMissingField: error.startsWith("no such key") };
    }
  };
  return finishesWithin(limits.timeLimit, () => work(evaluate)) ? undefined : outOfTime(limits).message;
}
