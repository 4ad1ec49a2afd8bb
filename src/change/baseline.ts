import type { Admission } from "../admission/admission.ts";
import { Cluster } from "../admission/cluster.ts";
import type { Services } from "../admission/enforcer.ts";
import { isRebuild } from "../admission/request.ts";
import type { Violation } from "../admission/violation.ts";
import type { Exemption } from "../config/types.ts";
import { hasExpired } from "../config/values.ts";
import type { Cache } from "../files/cache.ts";
import type { ClusterView } from "../lookup/view.ts";
import { groupBy, once, uniqueBy } from "../model/collections.ts";
import { valueAt } from "../model/field-path.ts";
import { asWarning, type Problem, problemAt } from "../model/problem.ts";
import { ACTIONS, constraintId } from "../model/report.ts";
import { describeRef, isKind, nameOf, namespaceOf, refOf, type Resource } from "../model/resource.ts";
import { POLICY_QUERIES } from "../policies/find.ts";
import { azurePolicyLine } from "../policies/foreign.ts";
import { loadPolicies } from "../policies/load.ts";
import { IGNORE_LABEL } from "../policies/reach.ts";
import { commentedOutIn } from "../policies/switched-off.ts";
import type { PolicySet } from "../policies/types.ts";
import { mayHave } from "../sources/query.ts";
import { wasStopped } from "../sources/render/failures.ts";
import type { Change } from "./change.ts";
import { Differences } from "./differences.ts";
import { Impact } from "./impact.ts";
import { isSameProblem } from "./old-problems.ts";
import { Order } from "./order.ts";
import { differing } from "./touched.ts";

const ENFORCING = [
  "skip",
  "engine",
  "workloadPods",
  "asWritten",
  "gitops",
  "also",
  "kubeVersion",
  "namespace",
  "helm",
  "userInfo",
  "externalData",
] as const;

/** What the cluster would have said before the change. */
export class Baseline {
  readonly impact: Impact;
  /** The cluster after the change, which knows this as its past. */
  readonly cluster: Cluster;
  private readonly differences: Differences;
  private readonly order: Order;

  constructor(
    readonly change: Change,
    policies: PolicySet,
    private readonly oldPolicies: () => PolicySet,
    /** It is for the objects that a controller deploys. */
    private readonly forDeployed: boolean,
    private readonly services: Services,
  ) {
    const [head, base] = [change.head.objects(forDeployed), change.base.objects(forDeployed)];
    this.cluster = new Cluster(policies, head, change.head.options, services, {
      intakeOf: (resource) => this.oldCluster().intakeOf(resource),
      removes: (wanted) => this.differences.changeOf(wanted) === "removed",
    });
    this.differences = new Differences(this.cluster, head, base, change.files, change.head.options.exemptions);
    this.impact = new Impact(this.differences);
    this.order = new Order(this.differences);
  }

  readonly policiesChanged = once(() => {
    const { head, base } = this.change;
    const enforced = ({ options }: ClusterView) => JSON.stringify(ENFORCING.map((key) => options[key]));
    const [before, now] = [this.oldPolicies(), this.cluster.policies];
    return (before !== now && before.digest() !== now.digest()) || enforced(base) !== enforced(head);
  });

  /** The exemptions that held in the base, and no longer hold as they did. */
  readonly endedExemptions = once((): Exemption[] => {
    const inForce = ({ options }: ClusterView) => options.exemptions.filter((each) => !hasExpired(each));
    const keyOf = ({ constraint, path, resource }: Exemption) => JSON.stringify([constraint, path, resource]);
    const kept = new Set(inForce(this.change.head).map(keyOf));
    return inForce(this.change.base).filter((each) => !kept.has(keyOf(each)));
  });

  /** Whether any object at all may get a new finding. */
  readonly reachesAll = once((): boolean => {
    const { head, base } = this.change;
    const isIncluding = base.options.exclude.some((each) => !head.options.exclude.includes(each));
    return this.policiesChanged() || this.endedExemptions().length > 0 || isIncluding;
  });

  /** Marks each violation as new or existing. An untouched object keeps only the problems that the base did not have. */
  compared(admission: Admission): Admission {
    const { resource, problems, refusals, unread } = admission;
    const isUntouched = resource.change === "untouched";
    const violations = this.order.violationsOf(admission);
    const isAsked = violations.length > 0 || (isUntouched && problems.length + refusals.length + unread.length > 0);
    // The base's object is judged as an untouched one is: for its next apply, and for a rebuilt cluster.
    const { earlier } = resource;
    const old = earlier && isAsked ? this.oldCluster().admit({ ...earlier, earlier }) : undefined;
    const keyOf = ({ key, action, request }: Violation) => `${request.operation} ${key} ${action}`;
    const known = new Set(old?.violations.map(keyOf));
    const all = violations.map((each): Violation => ({ ...each, status: known.has(keyOf(each)) ? "existing" : "new" }));
    const marked = onceEach(all.filter(({ status, request }) => status === "new" || !isRebuild(request)));
    if (!isUntouched) return { ...admission, violations: marked };

    const isNew = (problem: Problem) =>
      ![old?.problems, old?.refusals, old?.unread]
        .flatMap((list) => list ?? [])
        .some((each) => isSameProblem(each, problem));
    // A source that the change breaks is reported itself, and its objects do not count as removed.
    const isUnsure = !this.policiesChanged() && unread.some(isNew);
    const explained = marked.flatMap((each) => {
      if (each.status === "existing") return each;
      const dueTo = isUnsure ? undefined : this.impact.causesOf(resource, each, !this.policiesChanged());
      return dueTo ? { ...each, dueTo: dueTo.length > 0 ? dueTo : undefined } : [];
    });
    const hasNews = explained.some(({ status }) => status === "new");
    return {
      ...admission,
      violations: explained,
      problems: problems.filter(isNew),
      refusals: refusals.filter(isNew),
      unread: this.policiesChanged() || hasNews ? unread : unread.filter(wasStopped),
    };
  }

  /** Warns of each constraint that the change deletes or loosens although it would have flagged this changed object. */
  weakenings({ resource, violations }: Admission): Problem[] {
    if (resource.change === "untouched") return [];
    const idOf = ({ constraint }: Violation) => constraintId(constraint);
    const flagged = this.underOldRules(resource).filter(
      ({ action, request }) => action !== "dryrun" && !isRebuild(request),
    );
    const weakened = [...groupBy(flagged, idOf)].flatMap(([id, old]) => {
      const [{ constraint, action }] = old;
      const asStrict = violations.filter(
        (each) => idOf(each) === id && ACTIONS.indexOf(each.action) <= ACTIONS.indexOf(action),
      );
      if (asStrict.length >= old.length) return [];
      const current = this.cluster.policies.constraints.find((each) => constraintId(each) === id);
      const object = `${describeRef(refOf(resource.object))} in ${resource.origin.file}`;
      const message =
        `This change ${current ? "loosens" : "deletes"} the constraint ${constraint.name}, which would have ${action === "deny" ? "denied" : "warned of"} ` +
        `its own ${object}. Make sure that is intended, or judge changes with policies-from: base.`;
      return [asWarning(problemAt((current ?? constraint).origin, ["metadata", "name"], message))];
    });
    return [...selfExemption(resource), ...weakened];
  }

  /** Whether the base's policies have this problem too. That of a template's code shows only when it is compiled. */
  hadToo(problem: Problem): boolean {
    const { policies, enforcer } = this.cluster;
    if (enforcer.lost.has(problem))
      return (
        this.oldPolicies() === policies ||
        (this.oldCluster().enforcer.load() &&
          this.oldCluster().enforcer.problems.some((each) => isSameProblem(each, problem)))
      );
    if (!problem.file && this.oldPolicies().constraints.length === 0) return true;
    return this.oldPolicies().problems.some((each) => isSameProblem(each, problem));
  }

  /** Nothing if the rules for the object are as they were. Pod Security's rules are the labels of its Namespace. */
  private underOldRules(resource: Resource): Violation[] {
    const isOfLabels = ({ constraint }: Pick<Violation, "constraint">) =>
      constraint.template.code.engine === "built-in";
    const home = () => namespaceOf(this.cluster.surroundings.placed(resource.object, resource.namespace));
    const isRelabelled =
      this.cluster.policies.constraints.some((constraint) => isOfLabels({ constraint })) &&
      this.differences.changeOf({ kind: "Namespace", name: home() }) === "edited";
    const ofPolicies = this.policiesChanged() ? this.underOldPolicies().admit(resource).violations : [];
    if (!isRelabelled) return ofPolicies;
    return [
      ...ofPolicies.filter((each) => !isOfLabels(each)),
      ...this.oldCluster().admit(resource).violations.filter(isOfLabels),
    ];
  }

  private readonly oldCluster = once(() => this.withOldPolicies(this.change.base));

  private readonly underOldPolicies = once(() => this.withOldPolicies(this.change.head));

  private withOldPolicies(view: ClusterView): Cluster {
    return new Cluster(this.oldPolicies(), view.objects(this.forDeployed), this.change.base.options, this.services);
  }
}

/** An unchanged object may break one rule in its next apply and in a rebuilt cluster. It is new if either is. */
function onceEach(violations: Violation[]): Violation[] {
  const keyOf = ({ key, details }: Violation) => key + JSON.stringify(details);
  const fresh = new Set(violations.filter(({ status }) => status === "new").map(keyOf));
  return uniqueBy(
    violations.filter((each) => each.status === "new" || !fresh.has(keyOf(each))),
    keyOf,
  );
}

/** The base's policies. If the change cannot have altered them, they are the current ones, and are not read again. */
export function policiesBefore({ head, base, files }: Change, current: PolicySet, cache: Cache): PolicySet {
  const { options } = head;
  const mayDiffer = () => {
    const sources = differing(head.policyObjects().sources, base.policyObjects().sources, files);
    return [...sources.now, ...sources.before].some((source) => POLICY_QUERIES.some((query) => mayHave(source, query)));
  };
  const [now, before] = [head.repository.tree, base.repository.tree];
  const hasSay = (file: string) =>
    commentedOutIn(now, file).join() !== commentedOutIn(before, file).join() || azurePolicyLine(now, file);
  // Any ConfigMap or Namespace may be a part of Kubernetes' own policies.
  const isRead =
    options.exhaustive ||
    Boolean(options.also?.length) ||
    [...files].some((file) => /\.rego$|\.gatelint\.ya?ml$/i.test(file) || file === options.config) ||
    [...files].some(hasSay) ||
    mayDiffer();
  return isRead ? loadPolicies(base, base.options, cache) : current;
}

/** With one label, a change can take a whole namespace out of the check. */
function selfExemption({ object, origin, earlier, change }: Resource): Problem[] {
  const path = ["metadata", "labels", IGNORE_LABEL];
  const isAdded = !change && valueAt(object, path) !== undefined && valueAt(earlier?.object, path) === undefined;
  if (!isAdded || !isKind(object, "", "Namespace")) return [];
  const message = `This label takes everything in ${nameOf(object)} out of Gatekeeper's reach, and Gatekeeper refuses it unless it runs with --exempt-namespace=${nameOf(object)}. Make sure that both are intended.`;
  return [asWarning(problemAt(origin, path, message))];
}
