import type { FieldPath } from "../model/field-path.ts";
import type { Resource } from "../model/resource.ts";
import { listOfType, oneOf, record, text, texts } from "../model/schema.ts";
import { refusal } from "./shape.ts";
import type { Match } from "./types.ts";

const selector = record({
  matchLabels: { type: "object", additionalProperties: text },
  matchExpressions: listOfType(
    record({ key: text, operator: oneOf("In", "NotIn", "Exists", "DoesNotExist"), values: texts }, ["key", "operator"]),
  ),
});

export const MATCH = record({
  kinds: listOfType(record({ apiGroups: texts, kinds: texts })),
  scope: text,
  namespaces: texts,
  excludedNamespaces: texts,
  name: text,
  labelSelector: selector,
  namespaceSelector: selector,
  source: oneOf("All", "Original", "Generated"),
});

const some = listOfType(text, 1);
export const APPLY_TO = listOfType(
  record({ groups: some, versions: some, kinds: some, operations: listOfType(oneOf("CREATE", "UPDATE", "*")) }, [
    "groups",
    "versions",
    "kinds",
  ]),
  1,
);

const WILDCARD = /^\*?[-:a-z\d]*\*?$/;
const LABEL_VALUE = /^([a-z\d]([-\w.]{0,61}[a-z\d])?)?$/i;
const LABEL_KEY = /^([a-z\d]([-a-z\d.]{0,251}[a-z\d])?\/)?[a-zA-Z\d]([-\w.]{0,61}[a-zA-Z\d])?$/;

/** Refuses what the schema above lets through and Gatekeeper does not. */
export function checkMatch(resource: Resource, match: Match): void {
  const refuseUnless = (valid: boolean, path: FieldPath, message: string) => {
    if (!valid) throw refusal(resource, ["spec", "match", ...path], message);
  };
  const checkWildcard = (pattern: string, ...path: FieldPath) => {
    const remedy = "Use lower-case letters, digits, - and :, with * only at the start or the end.";
    refuseUnless(WILDCARD.test(pattern), path, `Gatekeeper does not accept the name "${pattern}". ${remedy}`);
  };
  checkWildcard(match.name ?? "", "name");
  for (const field of ["namespaces", "excludedNamespaces"] as const) {
    match[field]?.forEach((pattern, index) => checkWildcard(pattern, field, index));
  }
  for (const field of ["labelSelector", "namespaceSelector"] as const) {
    const checkLabel = (key: string, values: string[], ...path: FieldPath) => {
      const wrong = LABEL_KEY.test(key) ? values.find((value) => !LABEL_VALUE.test(value)) : key;
      const message = `"${wrong}" is not valid in a label. Use up to 63 letters, digits, -, _ and dots.`;
      refuseUnless(wrong === undefined, [field, ...path], message);
    };
    for (const [key, value] of Object.entries(match[field]?.matchLabels ?? {}))
      checkLabel(key, [value], "matchLabels", key);
    match[field]?.matchExpressions?.forEach(({ key, operator, values = [] }, index) => {
      checkLabel(key, values, "matchExpressions", index);
      const needsValues = operator.endsWith("In");
      const message = needsValues
        ? `${operator} needs values. List at least one.`
        : `${operator} takes no values. Remove them.`;
      refuseUnless(needsValues === values.length > 0, [field, "matchExpressions", index], message);
    });
  }
}
