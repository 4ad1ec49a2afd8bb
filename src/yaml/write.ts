import type { FieldPath } from "../model/field-path.ts";
import type { Json } from "../model/json.ts";
import { typePlainScalar } from "./scalars.ts";

/** Quoted only where it has to be. */
export const yamlScalar = (value: Json): string =>
  typeof value === "string" && /^\w[\w./-]*$/.test(value) && typePlainScalar(value) === value
    ? value
    : JSON.stringify(value);

/** The lines of a block that has the value at the path, and nothing else. */
export function blockOf([step, ...rest]: FieldPath, value: Json): string[] {
  if (step === undefined) return [yamlScalar(value)];
  const [first = "", ...others] = blockOf(rest, value);
  const indented = (lines: string[]) => lines.map((line) => `  ${line}`);
  if (typeof step === "number") return [`- ${first}`, ...indented(others)];
  return rest.length === 0
    ? [`${yamlScalar(step)}: ${first}`]
    : [`${yamlScalar(step)}:`, ...indented([first, ...others])];
}

/** The same in braces and brackets, without the outermost. */
export function flowOf([step, ...rest]: FieldPath, value: Json): string {
  if (step === undefined) return yamlScalar(value);
  const inner = flowOf(rest, value);
  const wrapped = { undefined: inner, number: `[${inner}]`, string: `{${inner}}` }[typeof rest[0] as "string"];
  return typeof step === "number" ? wrapped : `${yamlScalar(step)}: ${wrapped}`;
}
