import { yamlPackage } from "../model/packages.ts";
import { collecting, type Problem } from "../model/problem.ts";
import { headerOf } from "../policies/rego/header.ts";
import { readRegoFiles } from "../policies/rego/load.ts";
import { rewriteLines } from "../sources/encoding.ts";
import type { Tree } from "../sources/tree.ts";

/** The new content of each Rego file under a folder whose header has the older @-tags. */
export function converted(tree: Tree, folder: string, problems: Problem[]): Map<string, Buffer> {
  const files = readRegoFiles(tree, tree.walk(folder), problems).flatMap((module) => {
    const { metadata, tagLines } = collecting(problems, () => headerOf(module)) ?? {};
    const bytes = tagLines && tree.read(module.origin.file);
    if (!bytes) return [];
    const header = [
      "METADATA",
      ...yamlPackage().stringify(metadata, { version: "1.1", lineWidth: 0, indentSeq: false }).trimEnd().split("\n"),
    ].map((line) => `# ${line}`.trimEnd());
    return [
      [
        module.origin.file,
        rewriteLines(bytes, (lines) => lines.toSpliced(tagLines[0], tagLines[1] - tagLines[0], ...header)),
      ] as const,
    ];
  });
  return new Map(files);
}
