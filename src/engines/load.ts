import type { JsonObject } from "../model/json.ts";
import { problemAt } from "../model/problem.ts";
import type { Template } from "../policies/types.ts";
import type { Cache } from "../sources/cache.ts";
import type { EngineLimits, LoadFault, Program } from "./program.ts";
import { RegoEngine } from "./rego/program.ts";

/** Each template's program, or the reasons why it has none. `data` is asked for only by a policy that reads it. */
export function loadPrograms(
  templates: Template[],
  cache: Cache,
  limits: EngineLimits,
  data: () => JsonObject,
): Map<Template, Program | LoadFault[]> {
  const regoCodes = templates.flatMap(({ code }) => (code.engine === "rego" ? [code] : []));
  const regoPrograms = new RegoEngine(cache, limits, data).load(regoCodes);
  return new Map(
    templates.map((template) => {
      const { code, origin } = template;
      if (code.engine === "cel")
        return [template, [{ problem: problemAt(origin, code.path, "CEL is not supported yet. Add Rego.") }]];
      return [template, regoPrograms[regoCodes.indexOf(code)] ?? []];
    }),
  );
}
