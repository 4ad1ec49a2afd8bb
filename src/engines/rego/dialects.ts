import type { RegoCode } from "../../policies/types.ts";
import { FORBIDDEN_BUILTINS } from "./builtins.ts";
import { ENTRY_PACKAGE, type Fact, type Unit } from "./compiler.ts";

const VERSIONS = { v0: [0], v1: [1], either: [0, 1] };

// The first expression shows the tracer where the object is.
const GATEKEEPER_ENTRY = `
result contains {"msg": found.msg, "details": object.get(found, "details", {})} if {
  input.review
  data.template.violation[found]
}`;

export function unitOf({ modules }: RegoCode): Unit {
  const own = modules.map(({ text, version }, index) => ({
    text,
    versions: VERSIONS[version],
    package: index === 0 ? "template" : undefined,
  }));
  return {
    modules: [...own, { text: `package ${ENTRY_PACKAGE}\n${GATEKEEPER_ENTRY}`, versions: [1] }],
    shared: ["inventory"],
  };
}

export const isUnderRef = (root: string, ref: string): boolean =>
  ref === root || ref.startsWith(`${root}.`) || ref.startsWith(`${root}[`);

function gatekeeperObjection({ kind, text, module }: Fact): string | undefined {
  if (kind === "package" && module > 0 && (text === "data.lib" || !isUnderRef("data.lib", text))) {
    return `Gatekeeper wants a library's package under lib, not ${text.slice("data.".length)}. Rename it to lib.NAME.`;
  }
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
export function objectionsTo(code: RegoCode, facts: Fact[]): Fact[] {
  const own = facts.filter(({ module }) => module < code.modules.length);
  const objections = own.flatMap((fact) => {
    const text =
      fact.kind === "name" && FORBIDDEN_BUILTINS.includes(fact.text)
        ? `it calls ${fact.text}, and policies get no network here. List its constraints under skip in .gatelint.yaml.`
        : gatekeeperObjection(fact);
    return text ? [{ ...fact, text }] : [];
  });
  const policy = own.filter(({ module }) => module === 0);
  if (policy[0] && !policy.some(({ kind, text }) => kind === "rule" && text === "violation")) {
    objections.push({
      ...policy[0],
      text: "its Rego has no rule named violation, which Gatekeeper requires. Add one.",
    });
  }
  return objections;
}
