import { kebabCase, optionsOn } from "./options.ts";
import type { Options } from "./types.ts";

/** These have no say in what is found. */
const INCIDENTAL: (keyof Options)[] = ["format", "output", "complianceOnly", "stats", "fix", "cacheDir", "workers"];

const quoted = (word: string) => (/^[\w./:@=+,-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

/** The command that fixes the findings of a run with these options, and no others. */
export function fixCommandFor(given: Partial<Options>, directory = "."): string {
  const flags = optionsOn("flag").flatMap(([key, spec]) => {
    const [value, flag] = [given[key], kebabCase(key)];
    if (value === undefined || value === spec.default || INCIDENTAL.includes(key)) return [];
    if (typeof value === "boolean") return `--${value ? "" : "no-"}${flag}`;
    return [value]
      .flat()
      .flatMap((each) => [`--${flag}`, typeof each === "object" ? JSON.stringify(each) : String(each)]);
  });
  const paths = (given.paths ?? []).map((each) => each.replace(/^-/, "./-"));
  return ["gatelint", "check", ...(directory === "." ? [] : ["-C", directory]), ...paths, ...flags, "--fix"]
    .map(quoted)
    .join(" ");
}
