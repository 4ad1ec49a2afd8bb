import { withEdits } from "../files/encoding.ts";
import type { Tree } from "../files/tree.ts";
import { collecting, type Problem } from "../model/problem.ts";
import { headerOf } from "../policies/rego/header.ts";
import { readRegoFiles } from "../policies/rego/load.ts";
import { yamlText } from "./yaml-text.ts";

/** The new content of each Rego file under a folder whose header has the older @-tags. */
export function converted(tree: Tree, folder: string, problems: Problem[]): Map<string, Buffer> {
  const contents = new Map<string, Buffer>();
  for (const module of readRegoFiles(tree, tree.walk(folder), problems)) {
    const header = collecting(problems, () => headerOf(module));
    const bytes = tree.read(module.origin.file);
    if (!header?.tagLines || !bytes) continue;
    const [start, end] = header.tagLines;
    const comments = `METADATA\n${yamlText(header.metadata)}`
      .trimEnd()
      .split("\n")
      .map((line) => `# ${line}`.trimEnd());
    contents.set(module.origin.file, withEdits(bytes, [{ startLine: start + 1, endLine: end, lines: comments }]));
  }
  return contents;
}
