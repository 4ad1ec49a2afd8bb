import { asObject, type Json, type JsonObject } from "../../model/json.ts";
import { failure, ProblemError } from "../../model/problem.ts";
import type { Origin } from "../../model/resource.ts";
import { readDocuments } from "../../sources/yaml/documents.ts";
import { lineOrigin, type RegoFile } from "./file.ts";

/** The comment above a module's package, as OPA METADATA. */
export interface Header {
  metadata: JsonObject;
  origin: Origin;
  /** For the older @-tags: the range of lines that they take, counted from 0 and without its end. */
  tagLines?: [number, number];
}

const TAG =
  /^@(title|enforcement|kinds|matchlabels|matchExpression|namespaces|excludedNamespaces|parameter|skip-constraint)\b\s*(.*)/i;

export function headerOf({ text, origin: { file } }: RegoFile): Header | undefined {
  const lines = text.split("\n");
  const above = lines.slice(
    0,
    Math.max(
      0,
      lines.findIndex((line) => /^\s*package\s/.test(line)),
    ),
  );
  const blockEnd = (start: number) => start + [...above.slice(start), ""].findIndex((line) => !line.startsWith("#"));
  const start = above.findLastIndex((line) => /^#\s*METADATA\s*$/.test(line)) + 1;
  if (start > 0) {
    // Blanking the # keeps every line and column in its place.
    const yaml = above.slice(0, blockEnd(start)).map((line, index) => (index < start ? "" : line.replace("#", " ")));
    const {
      documents: [document],
      problems,
    } = readDocuments(file, yaml.join("\n"));
    if (problems.length > 0)
      throw new ProblemError(
        ...problems.map((each) => ({ ...each, message: `In the METADATA header: ${each.message}` })),
      );
    return { metadata: asObject(document?.value), origin: document?.origin() ?? lineOrigin(file) };
  }
  const comments = above.map((line) => line.replace(/^#\s?/, "").trimEnd());
  const isTag = (comment: string) => TAG.test(comment.trim());
  if (!comments.some(isTag)) return undefined;
  const first = above.slice(0, comments.findIndex(isTag)).findLastIndex((line) => !line.startsWith("#")) + 1;
  const tagLines: [number, number] = [first, blockEnd(comments.findLastIndex(isTag))];
  return {
    metadata: fromTags(comments.slice(...tagLines), file, first + 1),
    origin: lineOrigin(file, first + 1),
    tagLines,
  };
}

function fromTags(comments: string[], file: string, firstLine: number): JsonObject {
  const [metadata, custom, matchers, parameters]: [JsonObject, JsonObject, JsonObject, Record<string, JsonObject>] = [
    {},
    {},
    {},
    {},
  ];
  const kinds = new Map<string, string[]>();
  const selector: { matchLabels?: Record<string, string>; matchExpressions?: Json[] } = {};
  const prose: string[] = [];
  let parameter: JsonObject | undefined;
  comments.forEach((comment, index) => {
    const [, tag, rest = ""] = TAG.exec(comment.trim()) ?? [];
    const words = rest.split(/\s+/).filter(Boolean);
    const pairs = (separator: string, example: string) =>
      words.map((word) =>
        word.includes(separator) ? (word.split(separator) as [string, string]) : malformed(example),
      );
    const malformed = (example: string): never => {
      throw failure(`This @${tag} tag cannot be read. Write it like @${tag} ${example}.`, file, firstLine + index);
    };
    if (parameter && comment.trim().startsWith("--")) {
      return void (parameter.description = [parameter.description as string, comment.trim().slice(2).trim()]
        .filter(Boolean)
        .join(" "));
    }
    parameter = undefined;
    switch (tag?.toLowerCase()) {
      case undefined:
        return void prose.push(comment);
      case "title":
        return void (metadata.title = rest);
      case "enforcement":
        return void (custom.enforcement = rest);
      case "skip-constraint":
        return void (custom.skipConstraint = true);
      case "kinds":
        return pairs("/", "apps/Deployment core/Pod").forEach(([group, kind]) =>
          kinds.set(group, [...(kinds.get(group) ?? []), kind]),
        );
      case "matchlabels":
        return void (selector.matchLabels = { ...selector.matchLabels, ...Object.fromEntries(pairs("=", "tier=web")) });
      case "matchexpression": {
        const [key, operator = malformed("tier In web,api"), values] = words;
        return void (selector.matchExpressions ??= []).push({ key, operator, values: values?.split(",") });
      }
      case "parameter": {
        const [declaration = "", description] = rest.split(/ --(.*)/).map((part) => part.trim());
        const [name = "", type = malformed("labels array string"), itemType] = declaration.split(/\s+/);
        return void (parameter = parameters[name] =
          {
            type,
            description,
            items: type === "array" ? { type: itemType ?? malformed("labels array string") } : undefined,
          });
      }
      default:
        matchers[tag?.toLowerCase() === "namespaces" ? "namespaces" : "excludedNamespaces"] = words;
    }
  });
  const filled = <Value extends object>(value: Value) =>
    Object.values(value).some((each) => each !== undefined) ? value : undefined;
  const kindMatchers = [...kinds].map(([group, names]) => ({
    apiGroups: [group === "core" ? "" : group],
    kinds: names,
  }));
  const allMatchers = filled({ kinds: filled(kindMatchers), labelSelector: filled(selector), ...matchers });
  const all = {
    ...metadata,
    description: prose.join("\n").trim() || undefined,
    custom: filled({ ...custom, matchers: allMatchers, parameters: filled(parameters) }),
  };
  return JSON.parse(JSON.stringify(all)) as JsonObject;
}
