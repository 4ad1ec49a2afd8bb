import { type Admission, Cluster } from "../admission/cluster.ts";
import type { Services } from "../admission/enforcer.ts";
import type { Violation } from "../admission/violation.ts";
import { groupBy, once } from "../model/collections.ts";
import { valueAt } from "../model/field-path.ts";
import { asWarning, type Problem, problemAt } from "../model/problem.ts";
import { ACTIONS, constraintId } from "../model/report.ts";
import { describeRef, isKind, nameOf, refOf, type Resource } from "../model/resource.ts";
import { loadPolicies } from "../policies/load.ts";
import { IGNORE_LABEL } from "../policies/reach.ts";
import type { Repository } from "../sources/repository.ts";
import type { Change } from "./change.ts";
import { isSameProblem } from "./old-problems.ts";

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
] as const;

/** What the cluster would have said before the change. */
export class Baseline {
  constructor(
    readonly change: Change,
    private readonly cluster: Cluster,
    /** The cluster's policies are the base's already. */
    private readonly judgedByBase: boolean,
    private readonly services: Services,
  ) {}

  readonly policiesChanged = once(() => {
    const { head, base } = this.change;
    const enforced = ({ options }: Repository) => JSON.stringify(ENFORCING.map((key) => options[key]));
    const [before, now] = [this.oldPolicies(), this.cluster.policies];
    return (before !== now && before.digest() !== now.digest()) || enforced(base) !== enforced(head);
  });

  /** Marks each violation as new or existing. */
  withStatus(admission: Admission): Admission {
    const { resource, violations } = admission;
    const keyOf = ({ key, action }: Violation) => key + action;
    const known = new Set(
      resource.earlier && violations.length > 0 ? this.oldCluster().admit(resource.earlier).violations.map(keyOf) : [],
    );
    return {
      ...admission,
      violations: violations.map((each) => ({ ...each, status: known.has(keyOf(each)) ? "existing" : "new" })),
    };
  }

  /** Warns of each constraint that the change deletes or loosens although it would have flagged this changed object. */
  weakenings({ resource, violations }: Admission): Problem[] {
    if (resource.change === "untouched") return [];
    if (!this.policiesChanged()) return selfExemption(resource);
    const idOf = ({ constraint }: Violation) => constraintId(constraint);
    const flagged = this.underOldPolicies()
      .admit(resource)
      .violations.filter(({ action }) => action !== "dryrun");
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

  private readonly oldPolicies = once(() => {
    const { change, cluster } = this;
    const { head, base } = change;
    const readsChange = (repository: Repository) =>
      repository.policySources((source) => change.readsChangedFile(source) || change.redelivers(source)).length > 0;
    // Any ConfigMap or Namespace may be a part of Kubernetes' own policies.
    const mayDiffer = () =>
      Boolean(head.options.also?.length) ||
      change.has((file) => /\.rego$|\.gatelint\.ya?ml$/i.test(file) || file === head.options.config) ||
      readsChange(head) ||
      readsChange(base);
    return !this.judgedByBase && mayDiffer() ? loadPolicies(base, base.options, this.services.cache) : cluster.policies;
  });

  private readonly oldCluster = once(() => this.withOldPolicies(this.change.base));

  private readonly underOldPolicies = once(() => this.withOldPolicies(this.change.head));

  private withOldPolicies(repository: Repository): Cluster {
    return new Cluster(this.oldPolicies(), repository, this.change.base.options, this.services);
  }
}

/** With one label, a change can take a whole namespace out of the check. */
function selfExemption({ object, origin, earlier, change }: Resource): Problem[] {
  const path = ["metadata", "labels", IGNORE_LABEL];
  const isAdded = !change && valueAt(object, path) !== undefined && valueAt(earlier?.object, path) === undefined;
  if (!isAdded || !isKind(object, "", "Namespace")) return [];
  const message = `This label takes everything in ${nameOf(object)} out of Gatekeeper's reach, and Gatekeeper refuses it unless it runs with --exempt-namespace=${nameOf(object)}. Make sure that both are intended.`;
  return [asWarning(problemAt(origin, path, message))];
}
