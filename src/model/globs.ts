import { minimatchPackage } from "./packages.ts";

const normalise = (pattern: string) => pattern.replaceAll("\\", "/").replace(/^(\.\/)+|\/+$/g, "") || ".";

export const isGlob = (pattern: string): boolean => /[*?[{]|[+@!]\(/.test(pattern);

/** Tests a path against files, folders and globs. A folder, or a glob that matches one, covers all under it. */
export function pathMatcher(patterns: readonly string[]): (file: string) => boolean {
  if (patterns.length === 0) return () => false;
  const literals = new Set(patterns.map(normalise));
  const globs = [...literals]
    .filter(isGlob)
    .map(
      (pattern) =>
        new (minimatchPackage().Minimatch)(`${pattern}{,/**}`, { dot: true, nonegate: true, nocomment: true }),
    );
  return (file) => {
    if (literals.has(".") && !file.startsWith("../")) return true;
    for (let end = file.length; end > 0; end = file.lastIndexOf("/", end - 1)) {
      if (literals.has(file.slice(0, end))) return true;
    }
    return globs.some((glob) => glob.match(file));
  };
}

export const nameMatches = (pattern: string, name: string): boolean =>
  pattern === name || (isGlob(pattern) && minimatchPackage().minimatch(name, pattern, { dot: true, nonegate: true }));
