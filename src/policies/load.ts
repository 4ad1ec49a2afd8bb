import type { CheckOptions } from "../config/options.ts";
import type { Cache } from "../files/cache.ts";
import { sortBy, unique } from "../model/collections.ts";
import { digestOf } from "../model/digest.ts";
import { valueAt } from "../model/field-path.ts";
import { asWarning, collecting, type Problem, problemAt } from "../model/problem.ts";
import { groupOf, isKind, nameOf, type Resource } from "../model/resource.ts";
import { nearestWord } from "../model/wording.ts";
import type { Repository } from "../sources/repository.ts";
import { readConstraint } from "./constraint.ts";
import { withoutCopies } from "./copies.ts";
import { readExpansion } from "./expansion.ts";
import { foreignPolicies } from "./foreign.ts";
import { readMutator } from "./mutator.ts";
import { configuresWebhooks, effectiveConfigs, reachOf } from "./reach.ts";
import { configMapModules, readRegoFiles, regoPolicies } from "./rego/load.ts";
import { refusal } from "./shape.ts";
import { unsyncedKinds } from "./sync.ts";
import { readTemplate } from "./template.ts";
import type { Constraint, PolicySet, Template } from "./types.ts";

export type PolicyOptions = Pick<CheckOptions, "engine" | "conftestPackages" | "policies">;

export const isGatekeepers = ({ object }: Resource): boolean => groupOf(object).endsWith(".gatekeeper.sh");

export function loadPolicies(
  repository: Repository,
  options: PolicyOptions,
  cache: Cache,
  onTemplates?: (templates: Template[]) => void,
): PolicySet {
  const sources = repository.policySources();
  const loaded = sources.map((source) => source.load());
  const problems = [...repository.unreadablePolicyFiles(), ...loaded.flatMap((each) => each.problems)];
  const found = loaded.flatMap((each) => each.resources);
  const resources = withoutCopies(
    sources.flatMap(({ load, delivery }) =>
      load()
        .resources.filter((each) => isGatekeepers(each) && each.object.kind !== "Suite")
        .map((resource) => ({ resource, delivery })),
    ),
    problems,
  );
  for (const resource of resources) collecting(problems, () => checkGroup(resource));
  const each = <Policy>(group: string, read: (resource: Resource) => Policy): Policy[] =>
    resources
      .filter(({ object }) => groupOf(object) === `${group}.gatekeeper.sh`)
      .flatMap((resource) => collecting(problems, () => read(resource)) ?? []);

  const modules = [...readRegoFiles(repository.tree, repository.policyFiles(), problems), ...configMapModules(found)];
  const fromRego = regoPolicies(modules, { root: repository.tree.disk.root, resources, options, cache, problems });
  const templates = [
    ...each("templates", (resource) => readTemplate(resource, options.engine, cache)),
    ...fromRego.templates,
  ];
  onTemplates?.(templates);
  const constraints = [
    ...each("constraints", (resource) => constraintOf(resource, templates, resources, cache)),
    ...fromRego.constraints,
  ];
  const settings = [...resources, ...found.filter(configuresWebhooks)];
  const configs = effectiveConfigs(settings, problems);
  const reach = reachOf(settings, configs);
  const used = unique(constraints.map(({ template }) => template));
  problems.push(
    ...unsyncedKinds(resources, configs, used),
    ...used.flatMap(ignoredConditions),
    ...foreignPolicies(found),
  );
  return {
    templates,
    constraints,
    expansions: each("expansion", (resource) => readExpansion(resource, cache)),
    mutators: sortBy(
      each("mutations", (resource) => readMutator(resource, cache)),
      ({ kind, name }) => [kind, name],
    ),
    reach,
    digest: () =>
      digestOf(
        reach,
        resources
          .map(({ object }) => JSON.stringify([object.apiVersion, object.kind, nameOf(object), object.spec]))
          .sort(),
        fromRego.templates.map(({ code }) => code.engine === "rego" && code.modules.map(({ text }) => text)),
      ),
    problems,
  };
}

const GROUPS = ["templates", "constraints", "mutations", "expansion", "config", "syncset"];

/** A slip in the group would leave a policy unenforced. Gatekeeper's other groups hold no policies. */
function checkGroup(resource: Resource): void {
  const group = groupOf(resource.object).replace(".gatekeeper.sh", "");
  const meant = nearestWord(group, GROUPS);
  if (meant && meant !== group)
    throw refusal(
      resource,
      ["apiVersion"],
      `Gatekeeper has no such group, so it is not enforced. Did you mean ${meant}.gatekeeper.sh?`,
    );
}

function ignoredConditions({ kind, code, origin }: Template): Problem[] {
  if (code.engine !== "cel" || !code.source.matchConditions?.length) return [];
  const message = `Policy ${kind}: Gatekeeper reads match conditions only from the key matchCondition, so it ignores these, and so does gatelint. Rename the key.`;
  return [asWarning(problemAt(origin, [...code.path, "matchConditions"], message))];
}

function constraintOf(resource: Resource, templates: Template[], all: Resource[], cache: Cache): Constraint {
  const { kind } = resource.object;
  const template = templates.find((each) => each.kind === kind);
  if (template) return readConstraint(resource, template, cache);
  const defines = ({ object }: Resource) =>
    isKind(object, "templates.gatekeeper.sh", "ConstraintTemplate") &&
    valueAt(object, ["spec", "crd", "spec", "names", "kind"]) === kind;
  const kinds = templates.map((each) => each.kind);
  const meant = nearestWord(kind, kinds);
  const ifMissing = meant ? `Did you mean ${meant}?` : "Add the template, or point policies at it.";
  const remedy = all.some(defines) ? "Correct the errors in its template." : ifMissing;
  throw refusal(
    resource,
    ["kind"],
    `no usable ConstraintTemplate defines the kind ${kind}, so it is not enforced. ${remedy}`,
  );
}
