import * as core from "@actions/core";
import { kebabCase, type Options, optionsOn } from "../config/options.ts";
import { checkOptions, parseOptionText } from "../config/values.ts";

/** Only the inputs that were given, so that the configuration file can supply the rest. */
export function readInputs(): Partial<Options> {
  const entries = optionsOn("input").flatMap(([key, spec]) => {
    const text = core.getInput(kebabCase(key));
    return text === "" ? [] : [[key, parseOptionText(spec, text)] as const];
  });
  // No child process has any use for it.
  delete process.env["INPUT_GITHUB-TOKEN"];
  const given = Object.fromEntries(entries) as Partial<Options>;
  checkOptions(given);
  return given;
}
