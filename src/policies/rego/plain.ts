import { groupBy } from "../../model/collections.ts";
import { asWarning, type Problem, problemAt } from "../../model/problem.ts";
import type { Action } from "../../model/report.ts";
import type { Constraint, Dialect } from "../types.ts";
import { isWithin, librariesOf, type RegoFile } from "./file.ts";

export const ADMISSION_PACKAGE = "kubernetes.admission";

interface Flavour {
  kind: string;
  dialect: Exclude<Dialect["name"], "gatekeeper">;
  rules: RegExp;
  action: Action;
}

const ADMISSION: Flavour[] = [{ kind: "OpaAdmission", dialect: "admission", rules: /^deny$/, action: "deny" }];
const CONFTEST: Flavour[] = [
  { kind: "ConftestDeny", dialect: "conftest", rules: /^(deny|violation)(_\w+)?$/, action: "deny" },
  { kind: "ConftestWarn", dialect: "conftest", rules: /^warn(_\w+)?$/, action: "warn" },
];

/** A constraint for every object, named after its package, for each plain OPA or Conftest policy among `meant`. */
export function plainConstraints(meant: RegoFile[], all: RegoFile[], problems: Problem[]): Constraint[] {
  return [...groupBy(meant, (file) => file.package)].flatMap(([name, files]) => {
    const modules = [...files, ...librariesOf(files, all)];
    const flavours = name === ADMISSION_PACKAGE ? ADMISSION : CONFTEST;
    const constraints = flavours.flatMap(({ kind, dialect, rules: pattern, action }): Constraint[] => {
      const rules = [...new Set(files.flatMap((file) => file.rules))].filter((rule) => pattern.test(rule));
      const first = files.find((file) => file.rules.some((rule) => pattern.test(rule)));
      if (!first) return [];
      const origin = { file: first.origin.file, place: () => first.origin.place(first.path) };
      const code = { engine: "rego" as const, dialect: { name: dialect, package: name, rules }, modules };
      const template = { kind, annotations: {}, code, operations: [], origin };
      return [
        { kind, name, template, action, reachesGator: false, match: {}, object: { apiVersion: "", kind }, origin },
      ];
    });
    if (constraints.length > 0)
      problems.push(
        ...files.flatMap(needsCombine),
        ...unsuppliedData(modules, name === ADMISSION_PACKAGE ? ["kubernetes"] : []),
      );
    return constraints;
  });
}

/** With `--combine`, Conftest's input is a list of files, each with its `contents`. */
function needsCombine({ text, origin, path }: RegoFile): Problem[] {
  const row = /\bin input\b(?![.[])|\binput\[\w+\]/.test(text)
    ? text.split("\n").findIndex((line) => /^[^#]*\.contents\b/.test(line)) + 1
    : 0;
  const message =
    "These rules are written for conftest --combine, and gatelint shows them one object at a time, so they never fire. Write them as a Gatekeeper template that reads data.inventory.";
  return row > 0 ? [asWarning(problemAt(origin, path, message, row))] : [];
}

function unsuppliedData(modules: RegoFile[], supplied: string[]): Problem[] {
  const provided = [...supplied, ...modules.map((each) => each.package)];
  return modules.flatMap(({ references, origin, path, text }) =>
    references
      .filter((reference) => !provided.some((name) => isWithin(reference, name) || isWithin(name, reference)))
      .map((reference) => {
        const row = text.split("\n").findIndex((line) => line.includes(`data.${reference}`)) + 1;
        const message = `data.${reference} is in no Rego file, so rules that need it find nothing. Write it as a Rego package.`;
        return asWarning(problemAt(origin, path, message, row));
      }),
  );
}
