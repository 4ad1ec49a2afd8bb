// What the references in a policy prove about the objects that it may look up.
import { unique } from "../../model/collections.ts";
import type { RegoCode } from "../../policies/types.ts";
import type { InventoryUse } from "../program.ts";
import type { Fact } from "./compiler.ts";
import { isUnderRef, SHARED_DATA } from "./dialects.ts";

const STEP = String.raw`(?:\.\w+|\[(?:[^[\]]|\[[^[\]]*\])*\])`;
const KIND_LOOKUP = new RegExp(String.raw`^data\.inventory(?:\.cluster|\.namespace${STEP})${STEP}\.(\w+)`);
const NAMESPACE_LOOKUP = /^data\.inventory\.cluster\.v1\.Namespace[.[]/;
const BY_NAMESPACE = /^data\.inventory\.(?:namespace|cluster\.v1\.Namespace)\[([\w.]+)\]/;
const OWN_NAMESPACE = /^input\.review\.(object\.metadata\.)?namespace$/;

export function inventoryUseOf(code: RegoCode, facts: Fact[]): InventoryUse | undefined {
  const references = facts.filter(
    ({ kind, text }) =>
      (kind === "data" || kind === "import") &&
      !isUnderRef("data.kubernetes.admission", text) &&
      SHARED_DATA[code.dialect.name].some((key) => isUnderRef(`data.${key}`, text)),
  );
  if (references.length === 0) return undefined;
  // One that takes the Namespaces as a whole counts as leaving the kind open.
  const kinds = references.flatMap(({ text }) => {
    const kind = KIND_LOOKUP.exec(text)?.[1];
    return kind && (kind !== "Namespace" || NAMESPACE_LOOKUP.test(text)) ? kind : [];
  });
  const replacesInput = code.modules.some(({ text }) => /\bwith\s+input\b/.test(text));
  return {
    kinds: kinds.length === references.length ? unique(kinds) : undefined,
    isLocal: !replacesInput && references.every((each) => isByOwnNamespace(each, code)),
  };
}

/** Whether a reference takes the reviewed object's namespace as its key, directly or through variables of its rule. */
function isByOwnNamespace({ text, module, row }: Fact, { modules }: RegoCode): boolean {
  const lines = modules[module]?.text.split("\n", row) ?? [];
  const head = lines.findLastIndex((line) => /^[^\s#]/.test(line));
  const rule = lines.slice(Math.max(0, head)).join("\n").replace(/#.*/g, "");
  let key = BY_NAMESPACE.exec(text)?.[1];
  for (let depth = 0; key && depth < 4 && !OWN_NAMESPACE.test(key); depth++) {
    const [variable = "", ...rest] = key.split(".");
    // The variable must be assigned once, in the rule's own body, and be declared nowhere else.
    const [assignment, ...others] = rule.matchAll(new RegExp(`(?<![\\w.])${variable} *:= *([\\w.]+) *(?:$|;)`, "gm"));
    const before = rule.slice(0, assignment?.index);
    const isPlain =
      others.length === 0 && !before.includes("|") && before.split("{").length === before.split("}").length + 1;
    const isRedeclared = new RegExp(
      `\\b(?:some|every)\\b[\\w ,]*\\b${variable}\\b|\\b${variable}\\b[\\w ,\\]}]*:=[^]*\\b${variable}\\b[\\w ,\\]}]*:=`,
    ).test(rule);
    key = assignment && isPlain && !isRedeclared ? [assignment[1], ...rest].join(".") : undefined;
  }
  return key !== undefined && OWN_NAMESPACE.test(key);
}
