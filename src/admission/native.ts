// When, with what and how strictly the API server applies its own policies to a request.
import type { Standard } from "../engines/pod-security/program.ts";
import type { Review } from "../engines/program.ts";
import { minorOf } from "../kubernetes/kinds.ts";
import { asSelector, selects } from "../kubernetes/selector.ts";
import { entryOf } from "../kubernetes/tables.ts";
import { remember, sortBy, uniqueBy } from "../model/collections.ts";
import { asObject, asObjects, asText, asTexts, type JsonObject } from "../model/json.ts";
import { asWarning, problemAt } from "../model/problem.ts";
import type { Action } from "../model/report.ts";
import {
  apiVersionOf,
  batchOf,
  groupOf,
  identityOf,
  type KubeObject,
  metadataOf,
  nameOf,
  namespaceOf,
  refOf,
  type Resource,
} from "../model/resource.ts";
import { POD_SECURITY_LABELS } from "../policies/native.ts";
import type { Binding, Constraint } from "../policies/types.ts";
import type { Intake } from "./intake.ts";
import { fitsRule, isSelected } from "./reach.ts";
import type { Request } from "./request.ts";

/** One run of a policy on a request. */
export interface Application extends Pick<Review, "params" | "misconfiguration"> {
  action: Action;
}

const MODES = { enforce: "deny", warn: "warn", audit: "dryrun" } as const;

export class NativeAdmission {
  private readonly stored = new Map<Resource, KubeObject>();

  constructor(
    private readonly intakeOf: (resource: Resource) => Intake,
    private readonly kubeVersion?: string,
  ) {}

  /** The strictest first, or else the field that keeps the policy from the request. */
  applicationsOf({ native, name }: Constraint, request: Request, intake: Intake): Application[] | string {
    // What Gatekeeper generates never reaches the API server.
    if (!native || request.expansion) return "source";
    if ("isPodSecurity" in native) return this.standardsOf(name, request, intake);
    const isPolicy =
      groupOf(request.object) === "admissionregistration.k8s.io" && request.object.kind.includes("AdmissionPolicy");
    if (isPolicy || !this.matches(native.matchConstraints, name, request, intake)) return "matchConstraints";
    const bindings = native.bindings.filter(({ matchResources }) =>
      this.matches(matchResources, name, request, intake),
    );
    if (bindings.length === 0) return "matchResources";
    const applications = bindings.flatMap((binding): Application[] => {
      const found = this.parametersOf(binding, request.object, intake);
      if (typeof found !== "string") return found.map((params) => ({ action: binding.action, params }));
      // Whatever the binding's own action is.
      return native.failsClosed ? [{ action: "deny", misconfiguration: `failed to configure binding: ${found}` }] : [];
    });
    return applications.length > 0 ? applications : "paramRef";
  }

  private matches(criteria: JsonObject, name: string, request: Request, intake: Intake): boolean {
    const { object } = request;
    const fits = (rule: JsonObject) =>
      fitsRule(rule, request, intake.surroundings) &&
      (!rule.resourceNames || asTexts(rule.resourceNames).includes(nameOf(object)));
    const isServed = (version: string) => {
      const other = entryOf({ ...object, apiVersion: apiVersionOf(groupOf(object), version) });
      return other ? (other.removed ?? Infinity) > minorOf() : !entryOf(object);
    };
    const fitsConverted = (rule: JsonObject) =>
      criteria.matchPolicy !== "Exact" &&
      asTexts(rule.apiVersions).some(isServed) &&
      fits({ ...rule, apiVersions: ["*"] });
    const [rules, exclusions] = [asObjects(criteria.resourceRules), asObjects(criteria.excludeResourceRules)];
    const isExact = rules.length === 0 || rules.some(fits);
    if (exclusions.some((rule) => fits(rule) || fitsConverted(rule)) || !(isExact || rules.some(fitsConverted)))
      return false;
    const selectors = {
      objectSelector: asSelector(criteria.objectSelector),
      namespaceSelector: asSelector(criteria.namespaceSelector),
    };
    const answer = isSelected(selectors, request, intake.surroundings);
    if (answer === undefined) intake.noteUnknownNamespace(object, `the policy ${name} was not applied`);
    // The versions of a custom kind have the same fields, unless a webhook converts them.
    if (!answer || isExact || !entryOf(object)) return answer ?? false;
    const message = `The policy ${name} was not decided: the API server would first convert this to another version. List this one under the policy's apiVersions.`;
    intake.problems.push({ ...asWarning(problemAt(intake.resource.origin, ["apiVersion"], message)), cause: message });
    return false;
  }

  /** Or else what is wrong with the binding. */
  private parametersOf(
    { paramRef, parameters }: Binding,
    object: KubeObject,
    intake: Intake,
  ): (JsonObject | null)[] | string {
    if (!paramRef) return [null];
    const [sample] = parameters;
    const kind = sample && intake.surroundings.kindOf(sample.object);
    // Without its CRD, a kind's scope is told from how its objects are written and named.
    const isNamespaced =
      (kind?.type ?? kind?.definition)
        ? kind.namespaced
        : Boolean(paramRef.namespace ?? (sample && namespaceOf(sample.object)));
    const home = paramRef.namespace ?? (object.kind === "Namespace" ? nameOf(object) : namespaceOf(object));
    if (isNamespaced && !home)
      return "cannot use namespaced paramRef in policy binding that matches cluster-scoped resources";
    if (!isNamespaced && paramRef.namespace)
      return "paramRef.namespace must not be provided for a cluster-scoped `paramKind`";
    const ownFirst = sortBy(parameters.toReversed(), (each) => [Number(batchOf(each) !== batchOf(intake.resource))]);
    const stored = ownFirst.map((each) => remember(this.stored, each, () => this.intakeOf(each).stored()));
    const found = uniqueBy(stored, (each) => identityOf(refOf(each))).filter(
      (each) =>
        (!isNamespaced || namespaceOf(each) === home) &&
        selects(paramRef.selector ?? {}, { labels: asObject(metadataOf(each).labels), known: true }),
    );
    return found.length === 0 && paramRef.isRequired
      ? "no params found for policy binding with `Deny` parameterNotFoundAction"
      : found;
  }

  private standardsOf(level: string, { object, operation }: Request, intake: Intake): Application[] | string {
    if (object.kind !== "Pod" || operation !== "CREATE") return "kinds";
    const { labels, known } = intake.namespaceLabels(object)();
    if (!known) intake.noteUnknownNamespace(object, "Pod Security was not applied");
    const newest = minorOf(intake.resource.kubeVersion ?? this.kubeVersion);
    const standards = Object.entries(MODES).flatMap(([mode, action]) => {
      const [written, version] = [mode, `${mode}-version`].map((key) => asText(labels[POD_SECURITY_LABELS + key]));
      // A level that is misspelt is enforced as the strictest.
      const isMisspelt = mode === "enforce" && written !== undefined && !/^(privileged|baseline)$/.test(written);
      const minor = Math.min(newest, Number(/^v1\.(0|[1-9]\d*)$/.exec(version ?? "")?.[1] ?? newest));
      const standard: Standard = { level: isMisspelt ? "restricted" : (written ?? ""), minor };
      return /^(baseline|restricted)$/.test(standard.level) ? [{ action, standard }] : [];
    });
    const applications = standards.flatMap(({ action, standard }, index) =>
      standard.level === level
        ? [{ action, params: { ...standard, stricter: standards.slice(0, index).map((each) => each.standard) } }]
        : [],
    );
    return applications.length > 0 ? applications : "the Namespace's labels";
  }
}
