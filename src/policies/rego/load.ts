import { isDeepStrictEqual } from "node:util";
import type { CheckOptions } from "../../config/types.ts";
import type { Cache } from "../../files/cache.ts";
import type { Tree } from "../../files/tree.ts";
import { valueAt } from "../../model/field-path.ts";
import { asObject } from "../../model/json.ts";
import { ignoringFailure, asWarning, collecting, type Problem, problemAt } from "../../model/problem.ts";
import { groupOf, isKind, lineOrigin, nameOf, type Resource } from "../../model/resource.ts";
import { readConstraint } from "../constraint.ts";
import { readTemplate, SCHEMA_PATH } from "../template.ts";
import type { Constraint, Template } from "../types.ts";
import { regoFile, type RegoFile } from "./file.ts";
import {
  constraintResource,
  embedded,
  hasParameters,
  isForGatekeeper,
  type KonstraintPolicy,
  readKonstraint,
  templateResource,
  withTemplates,
} from "./konstraint.ts";
import { ADMISSION_PACKAGE, plainConstraints } from "./plain.ts";

export function readRegoFiles(tree: Tree, files: string[], problems: Problem[]): RegoFile[] {
  return files
    .filter((file) => /(?<!_test)\.rego$/i.test(file))
    .flatMap((file) => collecting(problems, () => regoFile(tree.exactText(file) ?? "", lineOrigin(file))) ?? []);
}

/** The modules in ConfigMaps that kube-mgmt would load into OPA. */
export function configMapModules(resources: Resource[]): RegoFile[] {
  return resources
    .filter(
      ({ object }) =>
        isKind(object, "", "ConfigMap") &&
        valueAt(object, ["metadata", "labels", "openpolicyagent.org/policy"]) === "rego",
    )
    .flatMap(({ object, origin }) =>
      Object.entries(asObject(object.data)).flatMap(([key, text]) =>
        typeof text === "string" ? regoFile(text, origin, ["data", key]) : [],
      ),
    );
}

/** The template that `gatelint create` would write, with its errors on the lines of the source files. */
export function konstraintTemplate(policy: KonstraintPolicy, cache: Cache): Template {
  const { title, description = title, custom, file, libraries } = policy;
  const annotations = { ...(custom.annotations as Record<string, string>), ...(description ? { description } : {}) };
  const code = { engine: "rego" as const, dialect: { name: "gatekeeper" as const }, modules: [file, ...libraries] };
  return { ...readTemplate(templateResource(policy), "rego", cache), annotations, code };
}

interface Context {
  root: string;
  /** Gatekeeper's objects in the repository, which count before anything generated. */
  resources: Resource[];
  options: Pick<CheckOptions, "conftestPackages" | "policies">;
  cache: Cache;
  problems: Problem[];
}

const READS_MANIFEST = /\binput\.(kind|apiVersion|metadata|spec)\b/;

const readsReview = ({ file, libraries }: KonstraintPolicy) =>
  [file, ...libraries].some(({ text }) => /\binput(\.|\["|, *\[?")review\b/.test(text));

/** The policies among Rego modules. Whatever is not plainly meant for Kubernetes is left alone. */
export function regoPolicies(
  modules: RegoFile[],
  context: Context,
): { templates: Template[]; constraints: Constraint[] } {
  const { root, options, problems } = context;
  const isPolicyPlace = ({ origin }: RegoFile) => origin.file.startsWith("policy/") || options.policies.length > 0;
  const isConftest = (file: RegoFile) =>
    options.conftestPackages.includes(file.package) || (file.package === "main" && isPolicyPlace(file));
  const candidates = modules.filter((file) => file.rules.includes("violation") && file.path.length === 0);
  const konstraint = candidates
    .flatMap((file) => collecting(problems, () => readKonstraint(file, modules, root)) ?? [])
    .filter(isForGatekeeper)
    // A header does not keep a Conftest policy from being one, unless Gatekeeper would enforce it.
    .filter(
      (policy) =>
        !isConftest(policy.file) ||
        (readsReview(policy) && !policy.custom.skipConstraint && !policy.custom.skipTemplate),
    );
  for (const { file } of konstraint.filter((policy) => !readsReview(policy) && READS_MANIFEST.test(policy.file.text)))
    problems.push(
      asWarning(
        problemAt(
          file.origin,
          [],
          `This policy reads the manifest as input, as Conftest gives it, so as a constraint it never fires. Add ${file.package} to conftest-packages.`,
        ),
      ),
    );
  const isPlain = (file: RegoFile) =>
    file.package === ADMISSION_PACKAGE || (isConftest(file) && file.path.length === 0);
  const plain = plainConstraints(
    modules.filter((file) => isPlain(file) && !konstraint.some((policy) => policy.file === file)),
    modules,
    problems,
  );
  const used = new Set(plain.flatMap(({ template: { code } }) => (code.engine === "rego" ? code.modules : [])));
  const isStray = (file: RegoFile) =>
    file.package !== "" &&
    file.path.length === 0 &&
    isPolicyPlace(file) &&
    !used.has(file) &&
    !konstraint.some((policy) => policy.file === file || policy.libraries.includes(file)) &&
    file.rules.some((rule) => /^(deny|warn|violation)(_\w+)?$/.test(rule)) &&
    READS_MANIFEST.test(file.text);
  for (const { origin, package: name } of modules.filter(isStray)) {
    const message = `Conftest rules in the package ${name} are not enforced, since only main is. Add it to conftest-packages.`;
    problems.push({ ...asWarning(problemAt(origin, [], message)), cause: "conftest-packages" });
  }
  const generated = withTemplates(konstraint, problems).flatMap(
    (policy) => collecting(problems, () => enforce(policy, context)) ?? [],
  );
  for (const { origin, path } of modules.filter(
    (file) => !file.package && isPolicyPlace(file) && file.rules.length > 0,
  )) {
    const message =
      "This Rego has no package line that can be read, so it is not enforced. Start it with one, such as package main.";
    problems.push(asWarning(problemAt(origin, path, message)));
  }
  return {
    templates: [...generated.map(({ template }) => template), ...plain.map(({ template }) => template)],
    constraints: [...generated.flatMap(({ constraint }) => constraint ?? []), ...plain],
  };
}

function enforce(
  policy: KonstraintPolicy,
  { resources, cache, problems }: Context,
): { template: Template; constraint?: Constraint } | undefined {
  const { kind, custom, file } = policy;
  const name = kind.toLowerCase();
  const constraints = resources.filter(
    ({ object }) => groupOf(object) === "constraints.gatekeeper.sh" && object.kind === kind,
  );
  const namesake = constraints.find(({ object }) => nameOf(object) === name);
  const written = resources.find(({ object }) => object.kind === "ConstraintTemplate" && nameOf(object) === name);
  if (written) {
    const message = `This was generated from ${file.origin.file}, which has changed since. The YAML is what counts; run gatelint create to renew it.`;
    const matches = [namesake?.object, constraintResource(policy).object].map((object) =>
      valueAt(object, ["spec", "match"]),
    );
    if (isStale(written, policy, cache)) problems.push(asWarning(problemAt(written.origin, [], message)));
    if (namesake && custom.matchers && !hasParameters(policy) && !isDeepStrictEqual(matches[0], matches[1]))
      problems.push(asWarning(problemAt(namesake.origin, ["spec", "match"], message)));
    return undefined;
  }
  const template = konstraintTemplate(policy, cache);
  if (custom.skipConstraint || namesake) return { template };
  if (!hasParameters(policy))
    return { template, constraint: readConstraint(constraintResource(policy), template, cache) };
  const message = `This policy takes parameters, so it is not enforced until a constraint of kind ${kind} gives them. gatelint create --partial-constraints starts one.`;
  if (constraints.length === 0) problems.push(asWarning(problemAt(file.origin, [], message)));
  return { template };
}

function isStale(written: Resource, policy: KonstraintPolicy, cache: Cache): boolean {
  const essence = (resource: Resource) => {
    const { code } = readTemplate(resource, "rego", cache);
    const modules =
      code.engine === "rego" ? code.modules.map((each) => embedded(each).replace(/\s+/g, " ")).sort() : [];
    return [modules, valueAt(resource.object, [...SCHEMA_PATH, "properties"])];
  };
  return ignoringFailure(() => !isDeepStrictEqual(essence(written), essence(templateResource(policy)))) ?? false;
}
