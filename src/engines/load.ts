import type { Cache } from "../files/cache.ts";
import type { Template } from "../policies/types.ts";
import { loadCel } from "./cel/program.ts";
import { POD_SECURITY } from "./pod-security/program.ts";
import type { EngineOptions, Inventory, LoadFault, Program } from "./program.ts";
import { RegoEngine } from "./rego/program.ts";

/** Each template's program, or the reasons why it has none. */
export function loadPrograms(
  templates: Template[],
  cache: Cache,
  options: EngineOptions,
  inventory: Inventory,
): Map<Template, Program | LoadFault[]> {
  const regoCodes = templates.flatMap(({ code }) => (code.engine === "rego" ? [code] : []));
  const regoPrograms = new RegoEngine(cache, options, inventory).load(regoCodes);
  return new Map(
    templates.map((template): [Template, Program | LoadFault[]] => {
      const { code, origin } = template;
      if (code.engine === "built-in") return [template, POD_SECURITY];
      return [
        template,
        code.engine === "cel" ? loadCel(code, origin, options, cache) : (regoPrograms[regoCodes.indexOf(code)] ?? []),
      ];
    }),
  );
}
