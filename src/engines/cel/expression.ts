import { FUNCTIONS } from "./functions.ts";
import { fieldOf, hasField } from "./libraries/core.ts";
import { evaluateStandard } from "./standard.ts";
import type { Binding, Loop, Term } from "./term.ts";
import { bool, type CelFunction, instance, list, Optional } from "./values.ts";

/** What an evaluation of a template's expressions shares. */
export interface Activation {
  bindings: Record<Binding, unknown>;
  variable(index: number): unknown;
  /** Counts memory. It throws once the limit is passed. */
  charge(bytes: number): void;
}

/** `locals` are the values of the names that it was translated with. */
export type Expression = (activation: Activation, locals?: unknown[]) => unknown;

type Step = (activation: Activation, locals: unknown[]) => unknown;

const BYTES_PER_STEP = 16;
const BUILDS_A_VALUE = /^(\+|\.(?!size|startsWith|endsWith|contains)|lists)/;

/** Its steps are made when it first runs, which many expressions never do. */
export function expressionOf(term: Term): Expression {
  let step: Step | undefined;
  return (activation, locals = []) => (step ??= stepOf(term))(activation, locals);
}

/** Closures that call each other are several times quicker than cel-js's walk of the tree. */
function stepOf(term: Term): Step {
  switch (term.op) {
    case "constant":
    case "int": {
      const value = term.op === "int" ? BigInt(term.digits) : term.value;
      return () => value;
    }
    case "local": {
      const { slot } = term;
      return (_activation, locals) => locals[slot];
    }
    case "binding": {
      const { name } = term;
      return (activation) => activation.bindings[name];
    }
    case "variable": {
      const { index } = term;
      return (activation) => activation.variable(index);
    }
    case "field": {
      const [operand, name] = [stepOf(term.operand), term.name];
      return (activation, locals) => fieldOf(operand(activation, locals), name);
    }
    case "has": {
      const [operand, name] = [stepOf(term.operand), term.name];
      return (activation, locals) => hasField(operand(activation, locals), name);
    }
    case "call": {
      const step = callStep(FUNCTIONS.get(term.name) as CelFunction, term.args.map(stepOf));
      return BUILDS_A_VALUE.test(term.name) ? charging(step) : step;
    }
    case "standard":
      return callStep((...args) => evaluateStandard(term.source, ...args), term.args.map(stepOf));
    case "&&":
    case "||":
      return logicalStep(term.op === "||", stepOf(term.left), stepOf(term.right));
    case "?:": {
      const [condition, ifTrue, ifFalse] = [stepOf(term.condition), stepOf(term.ifTrue), stepOf(term.ifFalse)];
      return (activation, locals) => (bool(condition(activation, locals)) ? ifTrue : ifFalse)(activation, locals);
    }
    case "or":
    case "orValue": {
      const [left, right, unwraps] = [stepOf(term.left), stepOf(term.right), term.op === "orValue"];
      return (activation, locals) => {
        const optional = instance(Optional, left(activation, locals));
        if (!optional.hasValue) return right(activation, locals);
        return unwraps ? optional.value : optional;
      };
    }
    case "optFlatMap": {
      const [operand, body, slot] = [stepOf(term.operand), stepOf(term.body), term.slot];
      return (activation, locals) => {
        const optional = instance(Optional, operand(activation, locals));
        locals[slot] = optional.value;
        return optional.hasValue ? body(activation, locals) : optional;
      };
    }
    default:
      return loopStep(term);
  }
}

function callStep(call: CelFunction, args: Step[]): Step {
  const [first, second, third] = args;
  if (!first) return () => call();
  if (!second) return (activation, locals) => call(first(activation, locals));
  if (!third) return (activation, locals) => call(first(activation, locals), second(activation, locals));
  return (activation, locals) => call(...args.map((arg) => arg(activation, locals)));
}

const charging =
  (step: Step): Step =>
  (activation, locals) => {
    const built = step(activation, locals);
    if (typeof built === "string" || Array.isArray(built)) activation.charge(built.length * 8);
    return built;
  };

/** In CEL, an operand that decides the result makes up for an error in any other. */
function attempt(test: Step, activation: Activation, locals: unknown[]): boolean | { error: unknown } {
  try {
    return bool(test(activation, locals));
  } catch (error) {
    return { error };
  }
}

const logicalStep =
  (decisive: boolean, left: Step, right: Step): Step =>
  (activation, locals) => {
    const first = attempt(left, activation, locals);
    if (first === decisive) return decisive;
    if (typeof first === "boolean") return bool(right(activation, locals));
    if (attempt(right, activation, locals) === decisive) return decisive;
    throw first.error;
  };

function loopStep({ op, slot, pairSlot, ...terms }: Loop): Step {
  const [range, body, filter] = [stepOf(terms.range), stepOf(terms.body), terms.filter && stepOf(terms.filter)];
  const decisive = op === "all" || op === "exists" ? op === "exists" : undefined;
  return (activation, locals) => {
    const collection = range(activation, locals);
    const map = collection instanceof Map ? collection : undefined;
    const items: unknown[] = map ? [...map.keys()] : list(collection);
    const results: unknown[] = [];
    let failure: { error: unknown } | undefined;
    for (let index = 0; index < items.length; index++) {
      activation.charge(BYTES_PER_STEP);
      locals[slot] = pairSlot === undefined || map ? items[index] : BigInt(index);
      if (pairSlot !== undefined) locals[pairSlot] = map ? map.get(items[index]) : items[index];
      if (decisive !== undefined) {
        const answer = attempt(body, activation, locals);
        if (answer === decisive) return decisive;
        if (typeof answer !== "boolean") failure ??= answer;
      } else if (!filter || bool(filter(activation, locals))) results.push(body(activation, locals));
    }
    if (failure) throw failure.error;
    if (decisive !== undefined) return !decisive;
    return op === "collect" ? results : results.filter(bool).length === 1;
  };
}
