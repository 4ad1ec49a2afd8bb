import { minimatchPackage } from "../../model/packages.ts";

/** As Argo CD matches `include`, `exclude` and a generator's files: a `*` crosses `/`. */
export function crossingMatcher(glob: string): (file: string) => boolean {
  const flat = (text: string) => text.replaceAll("/", "\uffff");
  const patterns = minimatchPackage()
    .braceExpand(glob)
    .slice(0, 64)
    .flatMap((each) => [each, each.replaceAll("/**/", "/")]);
  const matchers = patterns.map(
    (each) =>
      new (minimatchPackage().Minimatch)(flat(each).replace(/\*+/g, "*"), {
        dot: true,
        nonegate: true,
        nocomment: true,
        noext: true,
      }),
  );
  return (file) => matchers.some((matcher) => matcher.match(flat(file)));
}
