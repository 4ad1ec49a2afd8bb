// The rules under a CRD's x-kubernetes-validations.
import { type Evaluate, evaluating } from "../engines/cel/rules.ts";
import { evaluateStandard } from "../engines/cel/standard.ts";
import { Optional, toCel } from "../engines/cel/values.ts";
import type { EngineLimits } from "../engines/program.ts";
import { nodesUnder, type SchemaNode, schemaUnder } from "../kubernetes/ratchet.ts";
import { remember, sortBy } from "../model/collections.ts";
import { childOf, childrenOf, type FieldPath } from "../model/field-path.ts";
import { asObjects, asText, isObject, type Json, type JsonObject } from "../model/json.ts";
import type { SchemaFault } from "../model/schema-faults.ts";
import { shorten } from "../model/wording.ts";

const RULES = "x-kubernetes-validations";

export interface RuleResults {
  faults: SchemaFault[];
  /** The rules that could not be evaluated, with the cause as the complaint. */
  undecided: SchemaFault[];
}

const withRules = new WeakMap<Json & object, boolean>();

const hasRules = (schema: Json): boolean =>
  isObject(schema) &&
  remember(withRules, schema, () => RULES in schema || childrenOf(schema).some(([, each]) => hasRules(each)));

/** `isKnown` says whether a value is free of placeholders, which a rule cannot judge. */
export function ruleResults(root: SchemaNode, limits: EngineLimits, isKnown: (value: Json) => boolean): RuleResults {
  const results: RuleResults = { faults: [], undecided: [] };
  const visit = (node: SchemaNode, evaluate: Evaluate) => {
    // The values of `status` are not the author's to get right.
    if (node.value === null || node.path[0] === "status" || !hasRules(node.schema)) return;
    const rules = asObjects(node.schema[RULES]);
    if (rules.length > 0 && isKnown(node.value)) for (const rule of rules) judge(rule, node, evaluate, results);
    for (const each of nodesUnder(node)) visit(each, evaluate);
  };
  const stopped = hasRules(root.schema) && evaluating(limits, (evaluate) => visit(root, evaluate));
  if (stopped) results.undecided.push({ path: [], complaint: stopped });
  return results;
}

function judge(
  rule: JsonObject,
  { path, schema, value, old, isUnchanged }: SchemaNode,
  evaluate: Evaluate,
  results: RuleResults,
): void {
  const source = asText(rule.rule)?.trim() ?? "";
  const isTransition = /\boldSelf\b/.test(source);
  const hasOld = old !== undefined && old !== null;
  if (isTransition ? !hasOld && !rule.optionalOldSelf : isUnchanged()) return;
  const oldSelf = isTransition && hasOld ? typed(old, schema, true) : undefined;
  const locals = {
    self: typed(value, schema, isTransition),
    oldSelf: rule.optionalOldSelf ? new Optional(oldSelf) : oldSelf,
  };
  const outcome = evaluate(source, locals);
  const brief = shorten(source.replace(/\s+/g, " "), 200);
  if ("error" in outcome) {
    if (!outcome.isMissingField) results.undecided.push({ path, complaint: `${brief} fails with "${outcome.error}".` });
    else
      results.faults.push({
        path,
        complaint: `lacks what its CRD's rule ${brief} reads: ${outcome.error}. Add the field.`,
      });
  } else if (outcome.value !== true) {
    const explained = rule.messageExpression ? evaluate(asText(rule.messageExpression) ?? "", locals) : undefined;
    const own = explained && "value" in explained && typeof explained.value === "string" ? explained.value : "";
    const message = (own.trim() || asText(rule.message)?.trim() || brief).replace(/\.$/, "");
    results.faults.push({
      path: [...path, ...stepsOf(rule.fieldPath)],
      complaint: `breaks a rule of its CRD: ${message}.`,
    });
  }
}

/** A rule's `fieldPath` has steps such as `.name` and `['a.b']`. */
const stepsOf = (fieldPath?: Json): FieldPath =>
  [...(asText(fieldPath) ?? "").matchAll(/\.([^.[]+)|\['(.*?)'\]/g)].map(([, bare, quoted]) => bare ?? quoted ?? "");

const ESCAPES: Record<string, string> = { __: "__underscores__", ".": "__dot__", "-": "__dash__", "/": "__slash__" };
const RESERVED =
  /^(true|false|null|in|as|break|const|continue|else|for|function|if|import|let|loop|package|namespace|return|var|void|while)$/;

/** The value with the types that its schema gives it. `isCompared` puts sets and keyed lists in one order, since theirs does not count. */
function typed(value: Json, schema: JsonObject, isCompared: boolean): unknown {
  if (Array.isArray(value)) {
    const isUnordered = isCompared && /^(set|map)$/.test(asText(schema["x-kubernetes-list-type"]) ?? "");
    const items = isUnordered ? sortBy(value, (each) => [JSON.stringify(each)]) : value;
    return items.map((each, index) => typed(each, schemaUnder(schema, index), isCompared));
  }
  if (typeof value === "string") return formatted(value, asText(schema.format));
  if (!isObject(value)) return schema.type === "number" ? value : toCel(value);
  const fields = new Map<string, unknown>();
  for (const [key, child] of Object.entries(value)) {
    const isDeclared = childOf(schema.properties, key) !== undefined;
    if (child === undefined || (child === null && isDeclared)) continue;
    const escaped = RESERVED.test(key) ? `__${key}__` : key.replace(/__|[./-]/g, (each) => ESCAPES[each] ?? each);
    const own = typed(child, schemaUnder(schema, key), isCompared);
    for (const name of isDeclared ? [key, escaped] : [key]) fields.set(name, own);
  }
  return fields;
}

function formatted(text: string, format?: string): unknown {
  try {
    if (format === "duration") return evaluateStandard("duration(a0)", text);
    if (format === "date-time" || format === "date") return new Date(text);
    return format === "byte" ? new Uint8Array(Buffer.from(text, "base64")) : text;
  } catch {
    // A rule that needs the type fails on the text, and is reported as not checked.
    return text;
  }
}
