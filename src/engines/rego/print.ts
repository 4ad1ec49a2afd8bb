import type { RegoCode } from "../../policies/types.ts";
import type { Printed } from "../program.ts";
import { printValue, RegoSet, type RegoValue } from "./values.ts";

const MOST_COMBINATIONS = 100;

export const callsPrint = ({ modules }: RegoCode): boolean => modules.some(({ text }) => /\bprint\s*\(/.test(text));

/**
 * The lines of one call of `print`. Each operand is the set of its values, and OPA prints every combination. The
 * compiler has put the call's module and row in front.
 */
export function linesPrinted({ modules }: RegoCode, operands: RegoValue): Printed[] {
  const [[where = ""] = [], ...values] = (Array.isArray(operands) ? operands : []).map((each) =>
    (each instanceof RegoSet ? each.items : [each]).map((item) => (typeof item === "string" ? item : printValue(item))),
  );
  const [, index, row] = /\/(\d+):(\d+)$/.exec(where) ?? [];
  const source = modules[Number(index)];
  if (!source) return [];
  const { file, line } = source.origin.place(source.path, Number(row));
  const combinations = values.reduce<string[][]>(
    (starts, items) =>
      starts
        .flatMap((start) =>
          (items.length > 0 ? items : ["<undefined>"]).slice(0, MOST_COMBINATIONS).map((item) => [...start, item]),
        )
        .slice(0, MOST_COMBINATIONS),
    [[]],
  );
  return combinations.map((words) => ({ file, line, text: words.join(" ") }));
}
