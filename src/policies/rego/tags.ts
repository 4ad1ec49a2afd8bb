import type { Json, JsonObject } from "../../model/json.ts";
import { failure } from "../../model/problem.ts";

const TAG =
  /^@(title|enforcement|kinds|matchlabels|matchExpression|namespaces|excludedNamespaces|parameter|skip-constraint)\b\s*(.*)/i;

export const isTag = (comment: string): boolean => TAG.test(comment.trim());

interface Parameter extends JsonObject {
  description?: string;
}

const unlessEmpty = <Value extends object>(value: Value) =>
  Object.values(value).some((each) => each !== undefined) ? value : undefined;

/** Collects Konstraint's older @-tags. */
class Tags {
  readonly prose: string[] = [];
  private title?: string;
  private readonly custom: JsonObject = {};
  private readonly kinds = new Map<string, string[]>();
  private readonly selector: { matchLabels?: Record<string, string>; matchExpressions?: Json[] } = {};
  private readonly namespaces: JsonObject = {};
  private readonly parameters: Record<string, Parameter> = {};

  /** Gives the parameter that the tag declares, since its description may go on in the next lines. */
  add(tag: string, rest: string, malformed: (example: string) => never): Parameter | undefined {
    const words = rest.split(/\s+/).filter(Boolean);
    const pairs = (separator: string, example: string) =>
      words.map((word) =>
        word.includes(separator) ? (word.split(separator) as [string, string]) : malformed(example),
      );
    switch (tag.toLowerCase()) {
      case "title":
        this.title = rest;
        break;
      case "enforcement":
        this.custom.enforcement = rest;
        break;
      case "skip-constraint":
        this.custom.skipConstraint = true;
        break;
      case "kinds":
        for (const [group, kind] of pairs("/", "apps/Deployment core/Pod"))
          this.kinds.set(group, [...(this.kinds.get(group) ?? []), kind]);
        break;
      case "matchlabels":
        this.selector.matchLabels = { ...this.selector.matchLabels, ...Object.fromEntries(pairs("=", "tier=web")) };
        break;
      case "matchexpression": {
        const [key, operator = malformed("tier In web,api"), values] = words;
        (this.selector.matchExpressions ??= []).push({ key, operator, values: values?.split(",") });
        break;
      }
      case "namespaces":
        this.namespaces.namespaces = words;
        break;
      case "excludednamespaces":
        this.namespaces.excludedNamespaces = words;
        break;
      case "parameter":
        return this.addParameter(rest, () => malformed("labels array string"));
    }
    return undefined;
  }

  toMetadata(): JsonObject {
    const kinds = [...this.kinds].map(([group, names]) => ({
      apiGroups: [group === "core" ? "" : group],
      kinds: names,
    }));
    const matchers = { kinds: unlessEmpty(kinds), labelSelector: unlessEmpty(this.selector), ...this.namespaces };
    const metadata = {
      title: this.title,
      description: this.prose.join("\n").trim() || undefined,
      custom: unlessEmpty({
        ...this.custom,
        matchers: unlessEmpty(matchers),
        parameters: unlessEmpty(this.parameters),
      }),
    };
    // This drops the keys that have no value.
    return JSON.parse(JSON.stringify(metadata)) as JsonObject;
  }

  private addParameter(rest: string, malformed: () => never): Parameter {
    const [declaration = "", description] = rest.split(/ --(.*)/).map((part) => part.trim());
    const [name = "", type = malformed(), itemType] = declaration.split(/\s+/);
    const parameter = { type, description, items: type === "array" ? { type: itemType ?? malformed() } : undefined };
    this.parameters[name] = parameter;
    return parameter;
  }
}

/** The OPA METADATA that says the same as a block of comments with @-tags. */
export function metadataFromTags(comments: string[], file: string, firstLine: number): JsonObject {
  const tags = new Tags();
  let parameter: Parameter | undefined;
  for (const [index, comment] of comments.entries()) {
    const text = comment.trim();
    if (parameter && text.startsWith("--")) {
      parameter.description = [parameter.description, text.slice(2).trim()].filter(Boolean).join(" ");
      continue;
    }
    const [, tag, rest = ""] = TAG.exec(text) ?? [];
    const malformed = (example: string): never => {
      throw failure(`This @${tag} tag cannot be read. Write it like @${tag} ${example}.`, file, firstLine + index);
    };
    parameter = tag === undefined ? undefined : tags.add(tag, rest, malformed);
    if (tag === undefined) tags.prose.push(comment);
  }
  return tags.toMetadata();
}
