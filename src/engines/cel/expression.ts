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

// As a macro, a call skips cel-js's overload search, which types a list by its first item alone.
function callMacro({ args: [name, list] }: { args: [ASTNode, ASTNode] }) {
  const implementation = FUNCTIONS.get(name.args as string) as CelFunction;
  const builds = /^(\+|\.|lists)/.test(name.args as string);
  const operands = list.args as ASTNode[];
  return {
    async: false,
    typeCheck(checker: Walker, _macro: unknown, context: unknown) {
      for (const operand of operands) checker.check(operand, context);
      return checker.getType("dyn");
    },
    evaluate(evaluator: Walker, _macro: unknown, context: unknown) {
      const result = implementation(...operands.map((operand) => evaluator.run(operand, context)));
      if (builds && (typeof result === "string" || Array.isArray(result))) current?.charge(result.length * 8);
      return result;
    },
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

/** Throws if the expression is not valid, or uses something that gatelint lacks. */
export function compileExpression(source: string, variables: readonly string[]): Expression {
  const { ast } = environment().parse(markOptionals(source));
  const parsed = environment().parse(translate(ast, (name) => FUNCTIONS.has(name), variables));
  const { error } = parsed.check();
  if (error) throw error;
  return (activation) => {
    current = activation;
    return parsed(activation.bindings) as unknown;
  };
}
