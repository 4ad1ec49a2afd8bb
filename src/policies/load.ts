import type { CheckOptions } from "../config/types.ts";
import type { Cache } from "../files/cache.ts";
import type { ClusterView } from "../lookup/view.ts";
import { once, sortBy, unique } from "../model/collections.ts";
import { digestOf } from "../model/digest.ts";
import { valueAt } from "../model/field-path.ts";
import { asWarning, causedBy, collecting, type Problem, problemAt, ProblemError } from "../model/problem.ts";
import { namesConstraint } from "../model/report.ts";
import { groupOf, isKind, type KubeObject, nameOf, type Resource } from "../model/resource.ts";
import { nearestWord } from "../model/wording.ts";
import { readConstraint } from "./constraint.ts";
import { withoutCopies } from "./copies.ts";
import { readExpansion } from "./expansion.ts";
import { findPolicies } from "./find.ts";
import { foreignPolicies } from "./foreign.ts";
import { readMutator } from "./mutator.ts";
import { withoutConflicts } from "./mutator-conflicts.ts";
import { isGeneratedFrom, isNativePolicy, nativePolicies } from "./native.ts";
import { configuresWebhooks, effectiveConfigs, reachOf } from "./reach.ts";
import { impossibleKinds } from "./reachable-kinds.ts";
import { configMapModules, readRegoFiles, regoPolicies } from "./rego/load.ts";
import { refusal } from "./shape.ts";
import { syncOf, unsyncedKinds } from "./sync.ts";
import { readTemplate } from "./template.ts";
import { MISSING_TEMPLATE, NEEDS_PROVIDER, type PolicySet, type Template } from "./types.ts";

export type PolicyOptions = Pick<CheckOptions, "engine" | "conftestPackages" | "policies" | "skip" | "also">;

export const isGatekeepers = ({ object }: Resource): boolean => groupOf(object).endsWith(".gatekeeper.sh");

export function loadPolicies(
  view: ClusterView,
  options: PolicyOptions,
  cache: Cache,
  onTemplates?: (templates: Template[]) => void,
): PolicySet {
  const { repository } = view;
  const { matches, problems: unread, doubts } = findPolicies(view);
  const problems = [...repository.unreadablePolicyFiles(), ...unread];
  const found = matches.map(({ resource }) => resource);
  const lost = new Map<Problem, KubeObject[]>();
  const copies = matches
    .filter(
      ({ resource: each }) => (isGatekeepers(each) && each.object.kind !== "Suite") || isNativePolicy(each, options),
    )
    .map(({ resource, source }) => ({
      resource,
      delivery: source.delivery,
      isSample: repository.isSample(resource.origin.file),
    }));
  /** What goes wrong in `work` loses the resource, or the constraints of it if it is a template. */
  const about = <Result>(resource: Resource, work: () => Result): Result | undefined => {
    const own: Problem[] = [];
    const result = collecting(own, work);
    const kind = own.length > 0 ? valueAt(resource.object, ["spec", "crd", "spec", "names", "kind"]) : undefined;
    const policies = () =>
      kind ? copies.map((each) => each.resource.object).filter((each) => each.kind === kind) : [resource.object];
    for (const problem of own) lost.set(problem, policies());
    problems.push(...own);
    return result;
  };
  const resources = withoutCopies(copies, (resource, problem) =>
    about(resource, () => {
      throw new ProblemError(problem);
    }),
  );
  for (const resource of found) about(resource, () => checkGroup(resource));
  const inGroup = (group: string) => resources.filter(({ object }) => groupOf(object) === `${group}.gatekeeper.sh`);
  const each = <Policy>(group: string, read: (resource: Resource) => Policy | undefined): Policy[] =>
    inGroup(group).flatMap((resource) => about(resource, () => read(resource)) ?? []);
  const unusable: PolicySet["unusable"] = [];
  const setAside = (resource: Resource, reason: string, error: ProblemError): undefined => {
    const skip = options.skip.find(({ constraint }) =>
      namesConstraint(constraint, { kind: resource.object.kind, name: nameOf(resource.object) }),
    );
    unusable.push({ resource, reason: skip?.reason ?? reason });
    if (!skip) throw error;
    return undefined;
  };

  const modules = [...readRegoFiles(repository.tree, repository.policyFiles(), problems), ...configMapModules(found)];
  const fromRego = regoPolicies(modules, { root: repository.tree.disk.root, resources, options, cache, problems });
  const templates = [
    ...each("templates", (resource) => readTemplate(resource, options.engine, cache)),
    ...fromRego.templates,
  ];
  onTemplates?.(templates);
  const constraints = [
    ...each("constraints", (resource) => {
      const template = templates.find(({ kind }) => kind === resource.object.kind);
      return template
        ? readConstraint(resource, template, cache)
        : setAside(resource, ...withoutTemplate(resource, templates, resources));
    }),
    ...fromRego.constraints,
  ];
  const settings = [...resources, ...found.filter(configuresWebhooks)];
  const configs = effectiveConfigs(settings, problems);
  const reach = reachOf(settings, configs);
  const used = unique(constraints.map(({ template }) => template));
  problems.push(
    ...unsyncedKinds(resources, configs, used),
    ...used.flatMap(ignoredConditions),
    ...foreignPolicies(found.filter((each) => !isNativePolicy(each, options) && !isGeneratedFrom(templates, each))),
  );
  // A warning about a template concerns only what its constraints match.
  for (const problem of problems.filter((each) => each.level === "warning" && !lost.has(each))) {
    const users = constraints.filter(({ template }) => template.origin.file === problem.file);
    if (users.length > 0)
      lost.set(
        problem,
        users.map(({ object }) => object),
      );
  }
  for (const [problem, meant] of constraints.flatMap(impossibleKinds)) {
    problems.push(problem);
    lost.set(problem, [meant]);
  }
  const external =
    "it takes its value from an external provider, which gatelint cannot ask, so what depends on that value is not judged. Name it under skip in .gatelint.yaml.";
  for (const resource of inGroup("mutations").filter(({ object }) => valueAt(object, EXTERNAL_DATA)))
    about(resource, () => setAside(resource, NEEDS_PROVIDER, refusal(resource, EXTERNAL_DATA.slice(0, -1), external)));
  const native = nativePolicies(resources, options, { view, templates, problems, about });
  return {
    templates: [...templates, ...native.templates],
    constraints: [...constraints, ...native.constraints],
    notes: native.notes,
    expansions: each("expansion", (resource) => readExpansion(resource, cache)),
    mutators: withoutConflicts(
      sortBy(
        each("mutations", (resource) => readMutator(resource, cache)),
        ({ kind, name }) => [kind, name],
      ),
      problems,
    ),
    reach,
    sync: syncOf(resources, configs),
    digest: once(() =>
      digestOf(
        reach,
        native.settings,
        resources
          .map(({ object }) => JSON.stringify([object.apiVersion, object.kind, nameOf(object), object.spec]))
          .sort(),
        fromRego.templates.map(({ code }) => code.engine === "rego" && code.modules.map(({ text }) => text)),
      ),
    ),
    problems,
    doubts,
    lost,
    unusable,
  };
}

const EXTERNAL_DATA = ["spec", "parameters", "assign", "externalData"];

const GROUPS = ["templates", "constraints", "mutations", "expansion", "config", "syncset"];

/** A slip in the group would leave a policy unenforced. Gatekeeper's other groups hold no policies. */
function checkGroup(resource: Resource): void {
  const { apiVersion } = resource.object;
  const [group = "", domain = ""] = apiVersion.split(".");
  const meant = domain.startsWith("gat") ? nearestWord(group, GROUPS) : undefined;
  if (
    meant &&
    groupOf(resource.object) !== `${meant}.gatekeeper.sh` &&
    (isGatekeepers(resource) || nearestWord(domain, ["gatekeeper"]))
  )
    throw refusal(
      resource,
      ["apiVersion"],
      `Gatekeeper has no such group${apiVersion.includes("/") ? "" : " without a version"}, so it is not enforced. Did you mean ${meant}.gatekeeper.sh?`,
    );
}

function ignoredConditions({ kind, code, origin }: Template): Problem[] {
  if (code.engine !== "cel" || !code.source.matchConditions?.length) return [];
  const message = `Policy ${kind}: Gatekeeper reads match conditions only from the key matchCondition, so it ignores these, and so does gatelint. Rename the key.`;
  return [asWarning(problemAt(origin, [...code.path, "matchConditions"], message))];
}

/** Why a constraint has no template: in short, and as an error. */
function withoutTemplate(resource: Resource, templates: Template[], all: Resource[]): [string, ProblemError] {
  const { kind } = resource.object;
  const isDefined = all.some(
    ({ object }) =>
      isKind(object, "templates.gatekeeper.sh", "ConstraintTemplate") &&
      valueAt(object, ["spec", "crd", "spec", "names", "kind"]) === kind,
  );
  const meant = nearestWord(
    kind,
    templates.map((each) => each.kind),
  );
  const ifMissing = meant
    ? `Did you mean ${meant}?`
    : "Add the template, point policies at it, or name the constraint under skip in .gatelint.yaml.";
  const remedy = isDefined ? "Correct the errors in its template." : ifMissing;
  const { problems } = refusal(
    resource,
    ["kind"],
    `no usable ConstraintTemplate defines the kind ${kind}, so it is not enforced. ${remedy}`,
  );
  return [isDefined ? "its template could not be loaded" : MISSING_TEMPLATE, causedBy(`template ${kind}`, ...problems)];
}
