import { asObject, type JsonObject } from "../../model/json.ts";
import { ProblemError } from "../../model/problem.ts";
import { lineOrigin, type Origin } from "../../model/resource.ts";
import { readDocuments } from "../../yaml/documents.ts";
import type { RegoFile } from "./file.ts";
import { isTag, metadataFromTags } from "./tags.ts";

/** The comment above a module's package, as OPA METADATA. */
export interface Header {
  metadata: JsonObject;
  origin: Origin;
  /** For the older @-tags: the range of lines that they take, counted from 0 and without its end. */
  tagLines?: [number, number];
}

export function headerOf({ text, origin: { file } }: RegoFile): Header | undefined {
  const lines = text.split("\n");
  const packageLine = lines.findIndex((line) => /^\s*package\s/.test(line));
  const above = lines.slice(0, Math.max(0, packageLine));
  const blockEnd = (start: number) => start + [...above.slice(start), ""].findIndex((line) => !line.startsWith("#"));
  const start = above.findLastIndex((line) => /^#\s*METADATA\s*$/.test(line)) + 1;
  if (start > 0) {
    // Blanking the # keeps every line and column in its place.
    const yaml = above.slice(0, blockEnd(start)).map((line, index) => (index < start ? "" : line.replace("#", " ")));
    const { documents, problems } = readDocuments(file, yaml.join("\n"));
    const [document] = documents;
    if (problems.length > 0)
      throw new ProblemError(
        ...problems.map((each) => ({ ...each, message: `In the METADATA header: ${each.message}` })),
      );
    return { metadata: asObject(document?.value), origin: document?.origin() ?? lineOrigin(file) };
  }
  const comments = above.map((line) => line.replace(/^#\s?/, "").trimEnd());
  if (!comments.some(isTag)) return undefined;
  const first = above.slice(0, comments.findIndex(isTag)).findLastIndex((line) => !line.startsWith("#")) + 1;
  const tagLines: [number, number] = [first, blockEnd(comments.findLastIndex(isTag))];
  return {
    metadata: metadataFromTags(comments.slice(...tagLines), file, first + 1),
    origin: lineOrigin(file, first + 1),
    tagLines,
  };
}
