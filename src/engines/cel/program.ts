import type { Cache } from "../../files/cache.ts";
import { digestOf } from "../../model/digest.ts";
import type { FieldPath } from "../../model/field-path.ts";
import { messageOf, problemAt } from "../../model/problem.ts";
import type { Origin } from "../../model/resource.ts";
import type { CelCode } from "../../policies/types.ts";
import type { EngineLimits, LoadFault, Program } from "../program.ts";
import { bindingsOf, GATEKEEPERS_VARIABLES, TemplateActivation, type Variable } from "./activation.ts";
import { type Expression, expressionOf } from "./expression.ts";
import type { Term } from "./term.ts";
import { translate } from "./translate.ts";
import { type Checks, resultsOf } from "./validations.ts";

/** Throws for the static errors that a ValidatingAdmissionPolicy is most often refused for. */
function checkNative(term: Term, [list, , field]: FieldPath, hasParameters: boolean): void {
  if (!hasParameters && JSON.stringify(term).includes('{"op":"binding","name":"params"}'))
    throw new Error("params is not defined without a paramKind");
  const wanted = field === "messageExpression" ? "string" : "boolean";
  const isMistyped = term.op === "int" || (term.op === "constant" && typeof term.value !== wanted);
  if (list !== "variables" && isMistyped) throw new Error(`it must give a ${wanted}`);
}

export function loadCel(code: CelCode, origin: Origin, limits: EngineLimits, cache: Cache): Program | LoadFault[] {
  const { variables = [], matchCondition = [], validations = [], failurePolicy = "Fail" } = code.source;
  const faults: LoadFault[] = [];
  const known: Variable[] = code.native ? [] : [...GATEKEEPERS_VARIABLES];
  const texts: string[] = [];
  const key = `cel-${digestOf(code.source, code.native)}`;
  const cached = cache.getJson<Term[]>(key);
  const translations = cached ?? [];
  const refuse = (path: FieldPath, message: string) =>
    faults.push({ problem: problemAt(origin, [...code.path, ...path], message) });
  const compile = (source: string, ...path: FieldPath): Expression => {
    texts.push(source);
    try {
      const names = known.map(({ name }) => name);
      const term = (translations[texts.length - 1] ??= translate(source, names));
      if (code.native && !cached) checkNative(term, path, code.native.hasParameters);
      return expressionOf(term);
    } catch (error) {
      const cause = messageOf(error).split("\n")[0];
      refuse(
        path,
        `its CEL does not compile: ${cause}. Correct it; if the cluster takes it, gatelint lacks the feature, so ${code.native ? "name it under skip" : "use Rego or skip its constraints"}.`,
      );
      return () => null;
    }
  };
  for (const [index, { name, expression }] of variables.entries()) {
    if (name.startsWith("gatekeeper_internal_") || known.some((each) => each.name === name))
      refuse(["variables", index], `the variable name ${name} is reserved or taken. Choose another.`);
    known.push({ name, run: compile(expression, "variables", index, "expression") });
  }
  const checks: Checks = {
    conditions: matchCondition.map(({ expression }, index) => ({
      source: expression,
      run: compile(expression, code.native ? "matchConditions" : "matchCondition", index, "expression"),
    })),
    validations: validations.map(({ expression, message, messageExpression }, index) => ({
      source: expression,
      run: compile(expression, "validations", index, "expression"),
      message: message?.trim() || `failed expression: ${expression.trim()}`,
      explain: messageExpression ? compile(messageExpression, "validations", index, "messageExpression") : undefined,
    })),
  };
  if (faults.length > 0) return faults;
  if (!cached) cache.putJson(key, translations);
  return {
    usesNamespace: texts.some((text) => text.includes("namespaceObject")),
    texts,
    evaluate(review, constraint, probe) {
      if (review.misconfiguration)
        return [{ message: review.misconfiguration, details: {}, known: { path: ["metadata"] } }];
      const activation = new TemplateActivation(known, bindingsOf(review, constraint, probe), limits);
      const results = resultsOf(checks, activation, failurePolicy === "Fail" ? "reported" : "ignored");
      // CEL's own error handling may have swallowed the first throw.
      activation.charge(0);
      return results;
    },
  };
}
