import { minimatchPackage } from "../../model/packages.ts";

/** As Argo CD matches a directory's `include` and `exclude`: a `*` crosses `/`. */
export function crossingMatcher(glob: string): (file: string) => boolean {
  const patterns = minimatchPackage().braceExpand(glob).slice(0, 64);
  return matcherOf(patterns.flatMap((each) => [each, each.replaceAll("/**/", "/")]));
}

/** As `git ls-files` matches: a `*` crosses `/`, and a folder stands for the files in it. */
export function pathspecMatcher(glob: string): (file: string) => boolean {
  const matches = matcherOf([glob]);
  return (file) => glob === "." || file.startsWith(glob.replace(/\/?$/, "/")) || matches(file);
}

function matcherOf(patterns: string[]): (file: string) => boolean {
  const flat = (text: string) => text.replaceAll("/", "\uffff");
  const options = { dot: true, nonegate: true, nocomment: true, noext: true, nobrace: true };
  const matchers = patterns.map((each) => new (minimatchPackage().Minimatch)(flat(each).replace(/\*+/g, "*"), options));
  return (file) => matchers.some((matcher) => matcher.match(flat(file)));
}
