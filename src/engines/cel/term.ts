import type { ASTNode } from "@marcbachmann/cel-js";

export const BINDINGS = ["object", "oldObject", "request", "namespaceObject", "params"] as const;
export type Binding = (typeof BINDINGS)[number];

export interface Loop {
  op: "all" | "exists" | "existsOne" | "collect";
  range: Term;
  /** Where the loop keeps its item or key; with `pairSlot`, its index or key, and the value that goes with it. */
  slot: number;
  pairSlot?: number;
  filter?: Term;
  body: Term;
}

/** A checked expression with its names resolved and its macros expanded. It is JSON, so that it can be cached. */
export type Term =
  | { op: "constant"; value: null | boolean | number | string }
  | { op: "int"; digits: string }
  | { op: "local"; slot: number }
  | { op: "binding"; name: Binding }
  | { op: "variable"; index: number }
  | { op: "field" | "has"; operand: Term; name: string }
  | { op: "call"; name: string; args: Term[] }
  /** Left to cel-js, which knows the arguments as `a0`, `a1` and so on. */
  | { op: "standard"; source: string; args: Term[] }
  | { op: "&&" | "||" | "or" | "orValue"; left: Term; right: Term }
  | { op: "?:"; condition: Term; ifTrue: Term; ifFalse: Term }
  | { op: "optFlatMap"; operand: Term; slot: number; body: Term }
  | Loop;

// cel-js cannot parse the ? of an optional list item or map entry, so it is carried through as this prefix.
const OPTIONAL_MARK = "!-!-";
const TOKEN =
  /\/\/.*|"""[^]*?"""|'''[^]*?'''|[rR]"[^"]*"|[rR]'[^']*'|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|((?:[,{]|(?<!(?<!\bin)[\w)\]}"']\s*)\[)\s*)\?/g;

export const markOptionals = (source: string): string =>
  source.replace(TOKEN, (token, opener?: string) => (opener ? opener + OPTIONAL_MARK : token));

/** What follows the ? of a list item or map key that `markOptionals` marked. */
export function optionalOperand(node: ASTNode): ASTNode | undefined {
  const inner = (outer: ASTNode | undefined, op: "!_" | "-_") => (outer?.op === op ? outer.args : undefined);
  return inner(inner(inner(inner(node, "!_"), "-_"), "!_"), "-_");
}
