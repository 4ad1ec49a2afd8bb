import type { Json } from "../model/json.ts";
import { UsageError } from "../model/problem.ts";
import type { Shard } from "../model/report.ts";
import { record, validate } from "../model/schema.ts";
import { describeFault } from "../model/schema-faults.ts";
import { kebabCase, OPTIONS, type OptionSpec } from "./options.ts";
import type { Exemption, Options } from "./types.ts";

/** The value that a flag's or an input's text stands for. Text that does not fit is left for `checkOptions` to explain. */
export function parseOptionText({ schema }: OptionSpec, text: string): Json {
  switch (schema.type) {
    case "boolean":
      return /^(true|false)$/i.test(text) ? text.toLowerCase() === "true" : text;
    case "number":
    case "integer":
      return Number.isFinite(Number(text)) ? Number(text) : text;
    case "array":
      // Commas part the items too, but not those of a glob's {a,b}.
      return text
        .split(/\n|,(?![^{\n]*\})/)
        .map((item) => item.trim())
        .filter(Boolean);
    case "object":
      try {
        return JSON.parse(text) as Json;
      } catch {
        return text;
      }
    default:
      return text;
  }
}

export function parseShard(text: string): Shard {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count)
    throw new UsageError(`shard is "${text}", which is not a share. Write I/N with I from 1 to N, such as 2/8.`);
  return { index, count };
}

/** Whether the value is plainly right, which spares most runs from compiling a schema. */
function isPlainlyValid({ schema }: OptionSpec, value: unknown): boolean {
  if (Array.isArray(schema.enum)) return schema.enum.includes(value);
  if (schema.type === "array")
    return (
      Array.isArray(value) &&
      (schema.items as { type: string }).type === "string" &&
      value.every((item) => typeof item === "string")
    );
  return (
    !schema.pattern &&
    schema.type === typeof value &&
    (typeof value === "boolean" || (typeof value === "string" && value !== ""))
  );
}

/** Throws a UsageError for options that are unknown or out of range. */
export function checkOptions(options: Partial<Options>): void {
  const doubtful = Object.entries(options).filter(
    ([key, value]) =>
      value !== undefined && !(Object.hasOwn(OPTIONS, key) && isPlainlyValid(OPTIONS[key as keyof Options], value)),
  );
  if (doubtful.length > 0) {
    const known = Object.entries(OPTIONS).map(
      ([key, { schema }]) => [key, doubtful.some(([name]) => name === key) ? schema : {}] as const,
    );
    const faults = validate(record(Object.fromEntries(known)), Object.fromEntries(doubtful) as Json);
    const spelled = faults.map((fault) =>
      describeFault({ ...fault, path: [kebabCase(String(fault.path[0])), ...fault.path.slice(1)] }),
    );
    if (faults.length > 0) throw new UsageError(spelled.join("\n"));
  }
  if (options.shard !== undefined) parseShard(options.shard);
}

export const hasExpired = ({ expires }: Exemption): boolean =>
  expires !== undefined && expires < new Date().toISOString().slice(0, 10);
