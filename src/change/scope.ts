import { Cluster, type Verdict } from "../admission/cluster.ts";
import type { Services } from "../admission/enforcer.ts";
import type { CheckOptions } from "../config/options.ts";
import { once } from "../model/collections.ts";
import { asWarning, type Problem } from "../model/problem.ts";
import { loadPolicies } from "../policies/load.ts";
import type { Repository } from "../sources/repository.ts";
import type { Source } from "../sources/source.ts";
import { compareWithBase, type RatedVerdict, weakenings } from "./baseline.ts";
import { Change, type ChangeRequest } from "./change.ts";

/** One version of the repository, with the options that its configuration gives. */
export interface Side {
  repository: Repository;
  options: CheckOptions;
}

export interface Sides {
  head: Side;
  /** Whose policies judge: the head, or the base. */
  judge: Side;
  base?: Side & { changedFiles: Set<string> };
}

/** Decides what a run answers for: everything, or what a change touches and what its policies newly break. */
export class Scope {
  readonly cluster: Cluster;
  private readonly change?: Change;

  constructor(
    private readonly sides: Sides,
    private readonly services: Services,
    readonly environment?: string,
  ) {
    const { head, judge, base } = sides;
    const policies = services.stopwatch.stage("policies", () =>
      loadPolicies(judge.repository, judge.options, services.cache),
    );
    this.cluster = new Cluster(policies, head.repository, head.options, services);
    this.change = base && new Change(head.repository, base.repository, base.changedFiles);
  }

  /** Whether every template's errors matter, even if no manifest needs it. */
  get coversPolicies(): boolean {
    return !this.change || this.policiesChanged();
  }

  sources(): Source[] {
    const selected = this.sides.head.repository.selected();
    return this.coversPolicies ? selected : selected.filter((source) => this.change?.touches(source));
  }

  read(source: Source): { requests: ChangeRequest[]; problems: Problem[] } {
    const { problems } = source.load();
    if (!this.change)
      return { requests: this.sides.head.repository.manifestsOf(source).map((resource) => ({ resource })), problems };
    const requests = this.change.requestsFor(source).filter(({ untouched }) => !untouched || this.policiesChanged());
    return { requests, problems: this.change.touches(source) ? problems : problems.map(asWarning) };
  }

  deletions(): ChangeRequest[] {
    return this.change && this.sides.head.options.reviewDeletes
      ? this.change.removed().map((resource) => ({ resource, deleting: true }))
      : [];
  }

  /** The verdicts that are to be reported, and warnings about policies that the change weakens. */
  answerFor(request: ChangeRequest, verdicts: Verdict[]): { reported: RatedVerdict[]; warnings: Problem[] } {
    if (!this.change) return { reported: verdicts, warnings: [] };
    const rated = compareWithBase(verdicts, request, this.baseCluster);
    return {
      reported: this.sides.head.options.onlyNew ? rated.filter(({ status }) => status === "new") : rated,
      warnings:
        this.policiesChanged() && !request.untouched
          ? weakenings(request, verdicts, this.cluster, this.underOldPolicies())
          : [],
    };
  }

  private readonly basePolicies = once(() => {
    const { head, judge, base } = this.sides;
    const { change } = this;
    if (!base || !change || judge !== head) return this.cluster.policies;
    const readsChange = ({ repository }: Side) =>
      repository.policySources().some((source) => change.readsChangedFile(source));
    const mayDiffer =
      change.has((file) => /\.rego$|\.gatelint\.ya?ml$/i.test(file) || file === head.options.config) ||
      readsChange(head) ||
      readsChange(base);
    return mayDiffer ? loadPolicies(base.repository, base.options, this.services.cache) : this.cluster.policies;
  });

  private readonly policiesChanged = once(() => {
    const { head, base = head } = this.sides;
    const enforced = ({ options: { skip, engine, workloadPods, namespace, helm, userInfo } }: Side) =>
      JSON.stringify([skip, engine, workloadPods, namespace, helm, userInfo]);
    return this.basePolicies().digest !== this.cluster.policies.digest || enforced(base) !== enforced(head);
  });

  private readonly baseCluster = once(() => this.withOldPolicies((this.sides.base ?? this.sides.head).repository));

  private readonly underOldPolicies = once(() => this.withOldPolicies(this.sides.head.repository));

  private withOldPolicies(repository: Repository): Cluster {
    return new Cluster(this.basePolicies(), repository, (this.sides.base ?? this.sides.head).options, this.services);
  }
}
