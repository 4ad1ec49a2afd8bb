import { childOf } from "../model/field-path.ts";
import { asObject, asObjects, asText, asTexts, type Json, type JsonObject } from "../model/json.ts";

export interface Selector {
  matchLabels?: Record<string, string>;
  matchExpressions?: { key: string; operator: "In" | "NotIn" | "Exists" | "DoesNotExist"; values?: string[] }[];
}

/** An object's labels. If they are not `known`, there may be more than these. */
export interface Labels {
  labels: JsonObject;
  known: boolean;
}

/** Gives nothing when the answer depends on a label that is not known. */
export function selects(
  { matchLabels = {}, matchExpressions = [] }: Selector,
  { labels, known }: Labels,
): boolean | undefined {
  const equalities = Object.entries(matchLabels).map(([key, value]) => ({ key, operator: "In", values: [value] }));
  const answers = [...equalities, ...matchExpressions].map(({ key, operator, values = [] }) => {
    const label = childOf(labels, key);
    if (label === undefined && !known) return undefined;
    const holds = operator.endsWith("In") ? typeof label === "string" && values.includes(label) : label !== undefined;
    return holds === (operator === "In" || operator === "Exists");
  });
  if (answers.includes(false)) return false;
  return answers.includes(undefined) ? undefined : true;
}

export const keysOf = ({ matchLabels = {}, matchExpressions = [] }: Selector): string[] => [
  ...Object.keys(matchLabels),
  ...matchExpressions.map(({ key }) => key),
];

/** A selector from a manifest, as far as it has the right shape. */
export const asSelector = (value: Json | undefined): Selector =>
  ({
    matchLabels: asObject(childOf(value, "matchLabels")),
    matchExpressions: asObjects(childOf(value, "matchExpressions")).map(({ key, operator, values }) => ({
      key: asText(key) ?? "",
      operator: asText(operator) ?? "",
      values: asTexts(values),
    })),
  }) as Selector;
