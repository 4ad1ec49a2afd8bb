import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  OPTIONS,
  describeFault,
  kebabCase,
  record,
  validate
} from "./chunk-LAUIHJAY.js";
import {
  UsageError
} from "./chunk-NBCAV3GC.js";

// src/config/values.ts
function parseOptionText({ schema }, text) {
  switch (schema.type) {
    case "boolean":
      return /^(true|false)$/i.test(text) ? text.toLowerCase() === "true" : text;
    case "number":
    case "integer":
      return Number.isFinite(Number(text)) ? Number(text) : text;
    case "array":
      return text.split(/\n|,(?![^{\n]*\})/).map((item) => item.trim()).filter(Boolean);
    case "object":
      try {
        return JSON.parse(text);
      } catch {
        return text;
      }
    default:
      return text;
  }
}
function parseShard(text) {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count)
    throw new UsageError(`shard is "${text}", which is not a share. Write I/N with I from 1 to N, such as 2/8.`);
  return { index, count };
}
function isPlainlyValid({ schema }, value) {
  if (Array.isArray(schema.enum)) return schema.enum.includes(value);
  if (schema.type === "array")
    return Array.isArray(value) && schema.items.type === "string" && value.every((item) => typeof item === "string");
  return !schema.pattern && schema.type === typeof value && (typeof value === "boolean" || typeof value === "string" && value !== "");
}
function checkOptions(options) {
  const doubtful = Object.entries(options).filter(
    ([key, value]) => value !== void 0 && !(Object.hasOwn(OPTIONS, key) && isPlainlyValid(OPTIONS[key], value))
  );
  if (doubtful.length > 0) {
    const known = Object.entries(OPTIONS).map(
      ([key, { schema }]) => [key, doubtful.some(([name]) => name === key) ? schema : {}]
    );
    const faults = validate(record(Object.fromEntries(known)), Object.fromEntries(doubtful));
    const spelled = faults.map(
      (fault) => describeFault({ ...fault, path: [kebabCase(String(fault.path[0])), ...fault.path.slice(1)] })
    );
    if (faults.length > 0) throw new UsageError(spelled.join("\n"));
  }
  if (options.shard !== void 0) parseShard(options.shard);
}

export {
  parseOptionText,
  parseShard,
  checkOptions
};
