import { type Command, Option } from "commander";
import { kebabCase, OPTIONS, type OptionSpec } from "../config/options.ts";
import type { Options } from "../config/types.ts";
import { checkOptions, parseOptionText } from "../config/values.ts";

export function flagOf(key: keyof Options): string {
  const { schema, default: fallback, value } = OPTIONS[key];
  return schema.type === "boolean" ? `--${fallback ? "no-" : ""}${kebabCase(key)}` : `--${kebabCase(key)} <${value}>`;
}

function helpOf({ schema, default: fallback, description }: OptionSpec): string {
  if (fallback === true) return `Do not ${description.charAt(0).toLowerCase()}${description.slice(1)}`;
  const choices = Array.isArray(schema.enum) ? ` One of: ${schema.enum.join(", ")}.` : "";
  const repeat = schema.type === "array" ? " May be repeated." : "";
  const isShown = typeof fallback === "string" || typeof fallback === "number";
  return `${description}${choices}${repeat}${isShown ? ` Default: ${fallback}.` : ""}`.replaceAll("`", "");
}

export function addFlags(command: Command, keys: (keyof Options)[]): Command {
  for (const key of keys) {
    const spec = OPTIONS[key];
    const option = new Option(flagOf(key), helpOf(spec));
    if (spec.schema.type === "array") option.argParser((text: string, earlier: string[] = []) => [...earlier, text]);
    else if (spec.schema.type !== "boolean") option.argParser((text: string) => parseOptionText(spec, text));
    command.addOption(option);
  }
  return command;
}

/** Only what was typed, so that the configuration file can supply the rest. */
export function givenOptions(command: Command): Partial<Options> {
  const typed = Object.entries(command.opts()).filter(
    ([key]) => Object.hasOwn(OPTIONS, key) && command.getOptionValueSource(key) === "cli",
  );
  const given = Object.fromEntries(typed);
  checkOptions(given);
  return given;
}
