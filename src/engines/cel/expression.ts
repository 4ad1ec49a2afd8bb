import { type ASTNode, Environment } from "@marcbachmann/cel-js";
import { once } from "../../model/collections.ts";
import { messageOf } from "../../model/problem.ts";
import { CORE } from "./libraries/core.ts";
import { LISTS } from "./libraries/lists.ts";
import { Cidr, Ip, NETWORK } from "./libraries/network.ts";
import { Quantity, QUANTITY } from "./libraries/quantity.ts";
import { SEMVER, Version } from "./libraries/semver.ts";
import { STRINGS } from "./libraries/strings.ts";
import { Url, URLS } from "./libraries/url.ts";
import { CALL, markOptionals, translate } from "./translate.ts";
import type { CelFunction } from "./values.ts";

/** What an evaluation of a template's expressions shares. */
export interface Activation {
  bindings: Record<"object" | "oldObject" | "request" | "namespaceObject" | "params", unknown>;
  variable(name: string): unknown;
  /** Counts memory. It throws once the limit is passed. */
  charge(bytes: number): void;
}

export type Expression = (activation: Activation) => unknown;

const BYTES_PER_STEP = 16;

// cel-js hands a macro nothing of the caller's, and evaluation is synchronous.
let current: Activation | undefined;

const FUNCTIONS = new Map<string, CelFunction>(
  Object.entries({
    ...CORE,
    ...STRINGS,
    ...LISTS,
    ...QUANTITY,
    ...NETWORK,
    ...URLS,
    ...SEMVER,
    "@variable": (name) => current?.variable(name as string),
    "@step": (value) => (current?.charge(BYTES_PER_STEP), value),
  } satisfies Record<string, CelFunction>),
);

interface Walker {
  check(node: ASTNode, context: unknown): unknown;
  getType(name: string): unknown;
  run(node: ASTNode, context: unknown): unknown;
}

type Step = (evaluator: Walker, context: unknown) => unknown;

/** Calls nested in calls go straight to each other, which halves the time of a typical policy. */
function stepOf(node: ASTNode): Step {
  if (node.op === "value") return () => node.args;
  if (node.op !== "call" || node.args[0] !== CALL) return (evaluator, context) => evaluator.run(node, context);
  const [name, operands] = node.args[1].map((each) => each.args) as [string, ASTNode[]];
  const plain = FUNCTIONS.get(name) as CelFunction;
  const call = /^(\+|\.(?!size)|lists)/.test(name) ? (...args: unknown[]) => charged(plain(...args)) : plain;
  const steps = operands.map(stepOf);
  const [first, second] = steps;
  if (first && !second) return (evaluator, context) => call(first(evaluator, context));
  if (first && second && steps.length === 2)
    return (evaluator, context) => call(first(evaluator, context), second(evaluator, context));
  return (evaluator, context) => call(...steps.map((step) => step(evaluator, context)));
}

function charged(built: unknown): unknown {
  if (typeof built === "string" || Array.isArray(built)) current?.charge(built.length * 8);
  return built;
}

// As a macro, a call skips cel-js's overload search, which types a list by its first item alone.
function callMacro({ ast, args: [, list] }: { ast: ASTNode; args: [ASTNode, ASTNode] }) {
  let step: Step | undefined;
  return {
    async: false,
    typeCheck(checker: Walker, _macro: unknown, context: unknown) {
      for (const operand of list.args as ASTNode[]) checker.check(operand, context);
      return checker.getType("dyn");
    },
    evaluate: (evaluator: Walker, _macro: unknown, context: unknown) => (step ??= stepOf(ast))(evaluator, context),
  };
}

const environment = once(() => {
  const limits = { maxDepth: 1000, maxListElements: 100_000 };
  const created = new Environment({ enableOptionalTypes: true, homogeneousAggregateLiterals: false, limits });
  for (const name of ["object", "oldObject", "request", "namespaceObject", "params"])
    created.registerVariable(name, "dyn");
  for (const [name, type] of Object.entries({ Quantity, Ip, Cidr, Url, Version })) created.registerType(name, type);
  return created.registerFunction(`${CALL}(ast, ast): dyn`, callMacro);
});

/** The first line of an error, in cel-go's words where they are known. */
export function celMessage(error: unknown): string {
  const [line = ""] = messageOf(error).split("\n");
  return line
    .replace(/^No such key: index out of bounds, index (\S+).*/, "index out of bounds: $1")
    .replace(/^No such key/, "no such key")
    .replace(/^(no such overload|found no matching overload).*/s, "no such overload");
}

/** The expression in cel-js's dialect. Throws if it is not valid, or uses something that gatelint lacks. */
export function checkedTranslation(source: string, variables: readonly string[]): string {
  const { ast } = environment().parse(markOptionals(source));
  const translation = translate(ast, (name) => FUNCTIONS.has(name), variables);
  const { error } = environment().check(translation);
  if (error) throw error;
  return translation;
}

/** It is parsed when it first runs, which most expressions never do. */
export function expressionOf(translation: string): Expression {
  const parsed = once(() => environment().parse(translation));
  return (activation) => {
    current = activation;
    return parsed()(activation.bindings) as unknown;
  };
}
