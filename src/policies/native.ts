// Kubernetes' own admission: ValidatingAdmissionPolicies with their bindings, and Pod Security.
import type { CheckOptions } from "../config/types.ts";
import { refusalOf, validated } from "../kubernetes/decoding.ts";
import { describeKind, minorOf } from "../kubernetes/kinds.ts";
import { asSelector } from "../kubernetes/selector.ts";
import { explainedBy, isSerious } from "../lookup/problems.ts";
import type { ClusterView } from "../lookup/view.ts";
import { sortBy } from "../model/collections.ts";
import { valueAt } from "../model/field-path.ts";
import { asObject, asText, asTexts, type Json, type JsonObject } from "../model/json.ts";
import { asWarning, hidesObjects, type Problem, problemAt, ProblemError } from "../model/problem.ts";
import { type Action, ACTIONS, strictest } from "../model/report.ts";
import { groupOf, isKind, lineOrigin, metadataOf, nameOf, type Resource } from "../model/resource.ts";
import { isForCluster } from "../sources/manifests.ts";
import type { Binding, CelSource, Constraint, Template } from "./types.ts";

const GROUP = "admissionregistration.k8s.io";
const [POLICY, BINDING] = ["ValidatingAdmissionPolicy", "ValidatingAdmissionPolicyBinding"];
const ACTION_OF: Record<string, Action> = { Deny: "deny", Warn: "warn", Audit: "dryrun" };

export const POD_SECURITY_LABELS = "pod-security.kubernetes.io/";

/** Without the option, such a policy or binding is an object like any other. */
export const isNativePolicy = ({ object }: Resource, { also = [] }: Pick<CheckOptions, "also">): boolean =>
  also.includes("validating-admission-policies") && (isKind(object, GROUP, POLICY) || isKind(object, GROUP, BINDING));

/** Gatekeeper makes a policy of a template, with the template's constraints as its parameters. */
export const isGeneratedFrom = (templates: Template[], { object }: Resource): boolean =>
  asText(valueAt(object, ["spec", "paramKind", "apiVersion"]))?.startsWith("constraints.gatekeeper.sh/") === true &&
  templates.some(({ kind }) => kind === valueAt(object, ["spec", "paramKind", "kind"]));

export interface NativePolicies {
  constraints: Constraint[];
  templates: Template[];
  notes: string[];
  /** All that their verdicts depend on, besides the policies' own objects. */
  settings: Json[];
}

interface Context {
  view: ClusterView;
  /** Gatekeeper's. */
  templates: Template[];
  problems: Problem[];
  /** Turns what goes wrong in `work` into problems that lose the resource. */
  about: <Result>(resource: Resource, work: () => Result) => Result | undefined;
}

export function nativePolicies(
  resources: Resource[],
  { also = [] }: Pick<CheckOptions, "also">,
  context: Context,
): NativePolicies {
  const all: NativePolicies = { constraints: [], templates: [], notes: [], settings: [] };
  if (also.includes("validating-admission-policies")) addAdmissionPolicies(all, resources, context);
  if (also.includes("pod-security")) addPodSecurity(all, context.view);
  return all;
}

/** With its defaults. What the API server would refuse is not enforced by it, so that is an error here. */
function specOf({ object, origin }: Resource): JsonObject {
  const current = { ...object, apiVersion: `${GROUP}/v1` };
  const { way, faults } = validated(
    { object: current },
    describeKind(current, minorOf(), () => []),
  );
  if (faults.length > 0)
    throw new ProblemError(...faults.map((fault) => problemAt(origin, fault.path, refusalOf(object, fault))));
  return asObject(way.object.spec);
}

function addAdmissionPolicies(all: NativePolicies, resources: Resource[], context: Context): void {
  const { templates, problems, about } = context;
  const ofKind = (kind: string) => resources.filter(({ object }) => isKind(object, GROUP, kind));
  const policyNameOf = ({ object }: Resource) => asText(valueAt(object, ["spec", "policyName"])) ?? "";
  for (const resource of ofKind(POLICY).filter((each) => !isGeneratedFrom(templates, each))) {
    const [{ object, origin }, name] = [resource, nameOf(resource.object)];
    const spec = about(resource, () => specOf(resource));
    if (!spec) continue;
    const { matchConditions, paramKind, ...source } = spec;
    const template: Template = {
      kind: POLICY,
      annotations: {},
      code: {
        engine: "cel",
        source: { ...source, matchCondition: matchConditions } as CelSource,
        path: ["spec"],
        native: { name, hasParameters: paramKind !== undefined },
      },
      operations: [],
      origin,
    };
    all.templates.push(template);
    const own = ofKind(BINDING).filter((each) => policyNameOf(each) === name);
    if (own.length === 0) all.notes.push(`The ValidatingAdmissionPolicy ${name} has no binding, so it does nothing.`);
    const bindings = own.flatMap((each) => about(each, () => bindingOf(each, asObject(paramKind), context)) ?? []);
    const action = strictest(bindings.map((each) => each.action));
    if (!action) continue;
    const native = {
      matchConstraints: asObject(spec.matchConstraints),
      bindings: sortBy(bindings, (each) => [ACTIONS.indexOf(each.action)]),
      failsClosed: spec.failurePolicy !== "Ignore",
    };
    all.constraints.push({
      kind: POLICY,
      name,
      template,
      action,
      reachesGator: false,
      match: {},
      native,
      object,
      origin,
    });
    all.settings.push(bindings.flatMap(({ parameters }) => parameters.map((each) => each.object)));
  }
  const names = [
    ...ofKind(POLICY).map(({ object }) => nameOf(object)),
    ...templates.map(({ kind }) => `gatekeeper-${kind.toLowerCase()}`),
  ];
  for (const binding of ofKind(BINDING)) {
    const name = policyNameOf(binding);
    if (names.includes(name) || !about(binding, () => specOf(binding))) continue;
    const message = `The ValidatingAdmissionPolicy ${name} is not in the repository, so this binding is not enforced. Add the policy, or correct the name.`;
    problems.push(asWarning(problemAt(binding.origin, ["spec", "policyName"], message)));
  }
}

function bindingOf(resource: Resource, paramKind: JsonObject, { view, problems }: Context): Binding {
  const spec = specOf(resource);
  const action = strictest(asTexts(spec.validationActions).flatMap((each) => ACTION_OF[each] ?? [])) ?? "deny";
  const matchResources = asObject(spec.matchResources);
  const [kind, apiVersion = ""] = [asText(paramKind.kind), asText(paramKind.apiVersion)];
  if (!kind || !spec.paramRef) return { action, matchResources, parameters: [] };
  const { name, namespace, selector, parameterNotFoundAction } = asObject(spec.paramRef);
  const paramRef = {
    name: asText(name),
    namespace: asText(namespace),
    selector: selector === undefined ? undefined : asSelector(selector),
    isRequired: parameterNotFoundAction === "Deny",
  };
  const { matches, misses } = view
    .objects(resource.delivery !== undefined)
    .seen.find({ kinds: [kind], name: paramRef.name });
  const parameters = matches
    .map((each) => each.resource)
    .filter((each) => isKind(each.object, groupOf({ apiVersion }), kind) && isForCluster(each));
  // A parameter that is not found may switch its policy off.
  const consequence = "A ValidatingAdmissionPolicy may have parameters here, and was applied without them.";
  const unread = misses.filter(
    (miss) => !view.repository.isExcluded(miss.source.file) && (isSerious(miss) || parameters.length === 0),
  );
  for (const problem of unread.flatMap((miss) => miss.problems).filter(hidesObjects))
    problems.push(explainedBy(problem, consequence, "parameters"));
  return { action, matchResources, paramRef, paramKind: kind, parameters };
}

function addPodSecurity(all: NativePolicies, view: ClusterView): void {
  const labelsOf = ({ object }: Resource) =>
    Object.entries(asObject(metadataOf(object).labels)).filter(([key]) => key.startsWith(POD_SECURITY_LABELS));
  // This only chooses the line that the report shows. Each Pod looks its own Namespace up, and says if that fails.
  const { matches } = view.objects().seen.find({ kinds: ["Namespace"], mentions: [[POD_SECURITY_LABELS]] });
  const namespaces = matches
    .map(({ resource }) => resource)
    .filter((each) => isKind(each.object, "", "Namespace") && isForCluster(each) && labelsOf(each).length > 0);
  const kind = "PodSecurity";
  for (const name of ["baseline", "restricted"]) {
    const { origin = lineOrigin("") } =
      namespaces.find((each) => labelsOf(each).some(([, level]) => level === name)) ?? namespaces[0] ?? {};
    const template: Template = { kind, annotations: {}, code: { engine: "built-in" }, operations: ["CREATE"], origin };
    const match = { kinds: [{ apiGroups: [""], kinds: ["Pod"] }] };
    const object = { apiVersion: "v1", kind, spec: { match } };
    all.templates.push(template);
    all.constraints.push({
      kind,
      name,
      template,
      action: "deny",
      reachesGator: false,
      match,
      native: { isPodSecurity: true },
      object,
      origin,
    });
  }
}
