import type { CheckOptions } from "../config/types.ts";
import type { Cache } from "../files/cache.ts";
import type { ClusterView } from "../lookup/view.ts";
import { once, remember, sortBy, unique } from "../model/collections.ts";
import { digestOf } from "../model/digest.ts";
import { valueAt } from "../model/field-path.ts";
import { asWarning, collecting, type Problem, problemAt, ProblemError } from "../model/problem.ts";
import { namesConstraint } from "../model/report.ts";
import { type KubeObject, nameOf, type Resource } from "../model/resource.ts";
import { readConstraint } from "./constraint.ts";
import { choicesAmong } from "./copies.ts";
import { readExpansion } from "./expansion.ts";
import { findPolicies } from "./find.ts";
import { azurePolicies, foreignPolicies } from "./foreign.ts";
import { checkGroup, inGroup, isGatekeepers } from "./groups.ts";
import { isGatekeepersInstall, remotePolicyFile, withoutTemplate } from "./missing-templates.ts";
import { readMutator } from "./mutator.ts";
import { withoutConflicts } from "./mutator-conflicts.ts";
import { isGeneratedFrom, isNativePolicy, type NativePolicies, nativePolicies } from "./native.ts";
import { environmentsFor } from "./overlays.ts";
import { configuresWebhooks, effectiveConfigs, reachOf } from "./reach.ts";
import { impossibleKinds } from "./reachable-kinds.ts";
import { configMapModules, readRegoFiles, regoPolicies } from "./rego/load.ts";
import { refusal } from "./shape.ts";
import { syncOf, unsyncedKinds } from "./sync.ts";
import { readTemplate } from "./template.ts";
import { type Constraint, NEEDS_PROVIDER, type PolicySet, type Rules, type Template, type Variant } from "./types.ts";

export type PolicyOptions = Pick<
  CheckOptions,
  "engine" | "conftestPackages" | "policies" | "skip" | "also" | "externalData"
>;

export function loadPolicies(
  view: ClusterView,
  options: PolicyOptions,
  cache: Cache,
  onTemplates?: (templates: Template[]) => void,
): PolicySet {
  const { repository } = view;
  const search = findPolicies(view);
  const problems = [
    ...repository.unreadablePolicyFiles(),
    ...search.problems,
    ...azurePolicies(repository.tree, repository.policyFiles()),
  ];
  const found = search.matches.map(({ resource }) => resource);
  const lost = new Map<Problem, KubeObject[]>(problems.filter(isGatekeepersInstall).map((each) => [each, []]));
  const copies = search.matches
    .filter(
      ({ resource: each }) => (isGatekeepers(each) && each.object.kind !== "Suite") || isNativePolicy(each, options),
    )
    .map((match) => ({ ...match, isSample: repository.isSample(match.resource.origin.file) }));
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
  const { sets, overlays } = choicesAmong(copies);
  const resources = unique(sets.flat());
  for (const resource of found) about(resource, () => checkGroup(resource));
  /** Reads the resources of a group, and gives the policies of any set of them. */
  const reading = <Policy>(group: string, read: (resource: Resource) => Policy | undefined) => {
    const known = new Map(inGroup(resources, group).map((each) => [each, about(each, () => read(each))]));
    return (set: Resource[]): Policy[] => set.flatMap((each) => known.get(each) ?? []);
  };
  const unusable: PolicySet["unusable"] = [];
  const setAside = (resource: Resource, reason: string, ...own: Problem[]): undefined => {
    const skip = options.skip.find(({ constraint }) =>
      namesConstraint(constraint, { kind: resource.object.kind, name: nameOf(resource.object) }),
    );
    unusable.push({ resource, reason: skip?.reason ?? reason });
    if (!skip) throw new ProblemError(...own);
    return undefined;
  };

  const modules = [...readRegoFiles(repository.tree, repository.policyFiles(), problems), ...configMapModules(found)];
  const fromRego = regoPolicies(modules, { root: repository.tree.disk.root, resources, options, cache, problems });
  const templatesOf = reading("templates", (resource) => readTemplate(resource, options.engine, cache));
  const templates = [...templatesOf(resources), ...fromRego.templates];
  onTemplates?.(templates);
  const remoteFile = once(() => remotePolicyFile(view, search));
  const pairs = new Map<Resource, Map<Template | undefined, Constraint | undefined>>();
  const constraintsOf = (set: Resource[]): Constraint[] => {
    const own = [...templatesOf(set), ...fromRego.templates];
    return inGroup(set, "constraints").flatMap((resource) => {
      const template = own.find(({ kind }) => kind === resource.object.kind);
      const read = () =>
        template
          ? readConstraint(resource, template, cache)
          : setAside(resource, ...withoutTemplate(resource, templates, resources, remoteFile));
      const known = remember(pairs, resource, () => new Map<Template | undefined, Constraint | undefined>());
      return remember(known, template, () => about(resource, read)) ?? [];
    });
  };
  const constraints = [...unique(sets.flatMap(constraintsOf)), ...fromRego.constraints];
  const webhooks = found.filter(configuresWebhooks);
  const configs = effectiveConfigs([...resources, ...webhooks], problems);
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
    "it takes its value from an external provider, which gatelint cannot ask, so what depends on that value is not judged. Give the provider stand-ins under externalData in .gatelint.yaml, or name the mutator under skip.";
  const lacksStandIn = ({ object }: Resource) =>
    valueAt(object, EXTERNAL_DATA) &&
    !options.externalData?.some(({ provider }) => provider === valueAt(object, [...EXTERNAL_DATA, "provider"]));
  for (const resource of inGroup(resources, "mutations").filter(lacksStandIn))
    about(resource, () =>
      setAside(resource, NEEDS_PROVIDER, ...refusal(resource, EXTERNAL_DATA.slice(0, -1), external).problems),
    );
  const expansionsOf = reading("expansion", (resource) => readExpansion(resource, cache));
  const mutatorsOf = reading("mutations", (resource) => readMutator(resource, cache));

  // Variants share what they have in common, so that it is run once.
  const [natives, rules] = [new Map<string, NativePolicies>(), new Map<string, Rules>()];
  const keyOf = (some: Resource[]) => some.map((each) => resources.indexOf(each)).join();
  const variantOf = (set: Resource[]): Variant => {
    const native = remember(natives, keyOf(set.filter((each) => !isGatekeepers(each))), () =>
      nativePolicies(set, options, { view, templates, problems, about }),
    );
    const judging = new Set([...inGroup(set, "templates"), ...inGroup(set, "constraints")]);
    const ownConfigs = configs.filter((each) => set.includes(each));
    return {
      resources: set,
      constraints: new Set([...constraintsOf(set), ...fromRego.constraints, ...native.constraints]),
      rules: remember(rules, keyOf(set.filter((each) => !judging.has(each))), () => ({
        expansions: expansionsOf(set),
        mutators: withoutConflicts(
          sortBy(mutatorsOf(set), ({ kind, name }) => [kind, name]),
          problems,
        ),
        reach: reachOf([...set, ...webhooks], ownConfigs),
        hasNative: native.constraints.length > 0,
      })),
    };
  };
  const variants = sets.map(variantOf) as PolicySet["variants"];
  const native = [...natives.values()];
  const specsOf = (set: Resource[]) =>
    set.map(({ object }) => JSON.stringify([object.apiVersion, object.kind, nameOf(object), object.spec])).sort();
  return {
    templates: [...templates, ...native.flatMap((each) => each.templates)],
    constraints: [...constraints, ...native.flatMap((each) => each.constraints)],
    variants,
    environments: () =>
      environmentsFor(overlays, repository, [
        ...search.matches.map(({ source }) => source.file),
        ...modules.map(({ origin }) => origin.file),
      ]),
    notes: [...search.notes, ...native.flatMap((each) => each.notes)],
    sync: syncOf(resources, configs),
    digest: once(() =>
      digestOf(
        variants.map((each) => digestOf(each.rules.reach, specsOf(each.resources))).sort(),
        native.map((each) => each.settings),
        fromRego.templates.map(({ code }) => code.engine === "rego" && code.modules.map(({ text }) => text)),
      ),
    ),
    problems,
    doubts: search.doubts,
    lost,
    unusable,
  };
}

const EXTERNAL_DATA = ["spec", "parameters", "assign", "externalData"];

function ignoredConditions({ kind, code, origin }: Template): Problem[] {
  if (code.engine !== "cel" || !code.source.matchConditions?.length) return [];
  const message = `Policy ${kind}: Gatekeeper reads match conditions only from the key matchCondition, so it ignores these, and so does gatelint. Rename the key.`;
  return [asWarning(problemAt(origin, [...code.path, "matchConditions"], message))];
}
