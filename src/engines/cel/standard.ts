import type { ASTNode } from "@marcbachmann/cel-js";
import { BoundedMap, once, remember } from "../../model/collections.ts";
import { celPackage } from "../../model/packages.ts";
import { Cidr, Ip } from "./libraries/network.ts";
import { Quantity } from "./libraries/quantity.ts";
import { Version } from "./libraries/semver.ts";
import { Url } from "./libraries/url.ts";
import { markOptionals } from "./term.ts";

const MOST_ARGUMENTS = 8;

const environment = once(() => {
  const limits = { maxDepth: 1000, maxListElements: 100_000 };
  const created = new (celPackage().Environment)({
    enableOptionalTypes: true,
    homogeneousAggregateLiterals: false,
    limits,
  });
  for (let index = 0; index < MOST_ARGUMENTS; index++) created.registerVariable(`a${index}`, "dyn");
  for (const [name, type] of Object.entries({ Quantity, Ip, Cidr, Url, Version })) created.registerType(name, type);
  return created;
});

export const parseCel = (source: string): ASTNode => environment().parse(markOptionals(source)).ast;

/** Throws if standard CEL has no such name, function or overload. */
export function checkStandard(source: string): void {
  const { error } = environment().check(source);
  if (error) throw error;
}

const parsed = new BoundedMap<string, (context: object) => unknown>(1000);

/** Has cel-js evaluate a piece of standard CEL, in which the arguments are `a0`, `a1` and so on. */
export function evaluateStandard(source: string, ...args: unknown[]): unknown {
  const context: Record<string, unknown> = {};
  args.forEach((value, index) => (context[`a${index}`] = value));
  return remember(parsed, source, () => environment().parse(source))(context);
}
