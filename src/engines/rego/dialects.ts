import type { Dialect, RegoCode } from "../../policies/types.ts";
import { REVIEW_BUILTIN } from "./builtins.ts";
import { ENTRY_PACKAGE, type Fact, type Unit } from "./compiler.ts";

// A guess that does not parse gives way to the other version, but it is the guess's errors that are worth showing.
const VERSIONS = { v0: [0], v1: [1], "likely-v0": [0, 1, 0], "likely-v1": [1, 0, 1] };

export const SHARED_DATA = { gatekeeper: ["inventory"], admission: ["kubernetes"], conftest: [] };

// An entry's own input is the parameters.
const REVIEW = `review := ${REVIEW_BUILTIN}("review")`;

const GATEKEEPER_ENTRY = `
result contains {"msg": found.msg, "details": object.get(found, "details", {})} if {
  ${REVIEW}
  data.template.violation[found] with input as {"review": review, "parameters": input}
}`;

const AS_VIOLATION = `
violation(found) := {"msg": found.msg, "details": object.remove(found, ["msg"])} if is_object(found)
violation(found) := {"msg": found} if not is_object(found)`;

function entryOf(dialect: Dialect, hasExceptions: boolean): string {
  if (dialect.name === "gatekeeper") return GATEKEEPER_ENTRY;
  const given =
    dialect.name === "conftest"
      ? "review.object"
      : '{"apiVersion": "admission.k8s.io/v1", "kind": "AdmissionReview", "request": review}';
  const rules = dialect.rules.map(
    (rule) => `
result contains violation(found) if {
  ${REVIEW}
  given := ${given}
  data.${dialect.package}.${rule}[found] with input as given
  ${hasExceptions ? `not excepted("${rule.replace(/^[a-z]+_?/, "")}") with input as given` : ""}
}`,
  );
  return [
    AS_VIOLATION,
    hasExceptions ? `excepted(rule) if data.${dialect.package}.exception[_][_] == rule` : "",
    ...rules,
  ].join("\n");
}

export function unitOf({ dialect, modules }: RegoCode): Unit {
  const own = modules.map(({ text, version }, index) => ({
    text,
    versions: VERSIONS[version],
    package: index === 0 && dialect.name === "gatekeeper" ? "template" : undefined,
  }));
  const hasExceptions = dialect.name === "conftest" && modules.some(({ text }) => /^exception\b/m.test(text));
  return {
    modules: [...own, { text: `package ${ENTRY_PACKAGE}\n${entryOf(dialect, hasExceptions)}`, versions: [1] }],
    shared: SHARED_DATA[dialect.name],
  };
}

export const isUnderRef = (root: string, ref: string) =>
  ref === root || ref.startsWith(`${root}.`) || ref.startsWith(`${root}[`);

function gatekeeperObjection({ kind, text, module }: Fact, { modules }: RegoCode): string | undefined {
  if (kind === "package" && module > 0 && (text === "data.lib" || !isUnderRef("data.lib", text))) {
    return `Gatekeeper wants a library's package under lib, not ${text.slice("data.".length)}. Rename it to lib.NAME.`;
  }
  // gatelint create takes this import out of a source file.
  if (text === "rego.v1" && modules[module]?.version === "likely-v1") return undefined;
  if (kind === "import" && !isUnderRef("data.lib", text) && !isUnderRef("future", text)) {
    const remedy =
      text === "rego.v1"
        ? "Use code with engine: Rego and version: v1 instead."
        : "Import only from data.lib or future.";
    return `Gatekeeper refuses the import of ${text}. ${remedy}`;
  }
  if (kind === "data" && !isUnderRef("data.lib", text) && !isUnderRef("data.inventory", text)) {
    return `Gatekeeper refuses the reference ${text}. Read only data.inventory and data.lib.`;
  }
  return undefined;
}

/** What Gatekeeper would refuse in the code, or gatelint cannot run, as facts whose text is the objection. */
export function objectionsTo(code: RegoCode, facts: Fact[], hasStandIns: boolean): Fact[] {
  const isTemplate = code.dialect.name === "gatekeeper";
  const own = facts.filter(({ module }) => module < code.modules.length);
  const objections = own.flatMap((fact) => {
    // The compiler's list of names has been cut down to the forbidden built-ins.
    const asksProvider = isTemplate && fact.text === "external_data";
    const remedy = asksProvider
      ? "Give it stand-ins under externalData in .gatelint.yaml, or list its constraints under skip."
      : "List its constraints under skip in .gatelint.yaml.";
    const network =
      fact.kind === "name" &&
      !(asksProvider && hasStandIns) &&
      `it calls ${fact.text}, and policies get no network here. ${remedy}`;
    const text = network || (isTemplate && gatekeeperObjection(fact, code));
    return text ? [{ ...fact, text }] : [];
  });
  const policy = own.filter(({ module }) => module === 0);
  if (isTemplate && policy[0] && !policy.some(({ kind, text }) => kind === "rule" && text === "violation")) {
    objections.push({
      ...policy[0],
      text: "its Rego has no rule named violation, which Gatekeeper requires. Add one.",
    });
  }
  return objections;
}
