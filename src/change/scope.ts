import { type Admission, Cluster } from "../admission/cluster.ts";
import type { Services } from "../admission/enforcer.ts";
import type { CheckOptions } from "../config/options.ts";
import { once } from "../model/collections.ts";
import { asWarning, type Problem } from "../model/problem.ts";
import type { Resource } from "../model/resource.ts";
import { loadPolicies } from "../policies/load.ts";
import type { Template } from "../policies/types.ts";
import type { Repository } from "../sources/repository.ts";
import { manifestsOf, type Source } from "../sources/source.ts";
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

export type ScopedRequest = ChangeRequest & { source: Source };

export interface Answer extends Admission<ScopedRequest> {
  /** The verdicts that the run answers for. */
  reported: RatedVerdict[];
  /** Of policies that the change weakens. */
  warnings: Problem[];
}

/** Decides what a run answers for: everything, or what a change touches and what its policies newly break. */
export class Scope {
  readonly cluster: Cluster;
  private readonly change?: Change;

  constructor(
    private readonly sides: Sides,
    private readonly services: Services,
    readonly environment?: string,
    onTemplates?: (templates: Template[]) => void,
  ) {
    const { head, judge, base } = sides;
    const policies = services.stopwatch.stage("policies", () =>
      loadPolicies(judge.repository, judge.options, services.cache, onTemplates),
    );
    this.cluster = new Cluster(policies, head.repository, head.options, services);
    this.change = base && new Change(head.repository, base.repository, base.changedFiles);
  }

  /** Whether every template's errors matter, even if no manifest needs it. */
  get coversPolicies(): boolean {
    return !this.change || this.policiesChanged();
  }

  readonly sources = once((): Source[] => {
    const selected = this.sides.head.repository.selected();
    const own = this.coversPolicies ? selected : selected.filter((source) => this.change?.touches(source));
    return [...own, ...this.deletions().keys()];
  });

  read(source: Source): { source: Source; requests: ScopedRequest[]; problems: Problem[] } {
    const reading = (requests: ChangeRequest[], problems: Problem[]) => ({
      source,
      requests: requests.map((request) => ({ ...request, source })),
      problems,
    });
    const removals = this.deletions()
      .get(source)
      ?.map((resource) => ({ resource, deleting: true }));
    if (removals) return reading(removals, []);
    const { problems } = source.load();
    if (!this.change) {
      const everything = manifestsOf(source).map((resource) => ({ resource }));
      return reading(everything, problems);
    }
    const requests = this.change.requestsFor(source).filter(({ untouched }) => !untouched || this.policiesChanged());
    return reading(requests, this.change.touches(source) ? problems : problems.map(asWarning));
  }

  answerFor(admission: Admission<ScopedRequest>): Answer {
    const { request, verdicts } = admission;
    if (!this.change) return { ...admission, reported: verdicts, warnings: [] };
    const rated = compareWithBase(verdicts, request, this.baseCluster);
    return {
      ...admission,
      reported: this.sides.head.options.onlyNew ? rated.filter(({ status }) => status === "new") : rated,
      warnings:
        this.policiesChanged() && !request.untouched
          ? weakenings(request, verdicts, this.cluster, this.underOldPolicies())
          : [],
    };
  }

  /** The objects that the change removes, by their source in the base. */
  private readonly deletions = once(() =>
    this.change && this.sides.head.options.reviewDeletes ? this.change.removed() : new Map<Source, Resource[]>(),
  );

  private readonly basePolicies = once(() => {
    const { head, judge, base } = this.sides;
    const { change } = this;
    if (!base || !change || judge !== head) return this.cluster.policies;
    const readsChange = ({ repository }: Side) =>
      repository.policySources((source) => change.readsChangedFile(source)).length > 0;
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
    const [before, now] = [this.basePolicies(), this.cluster.policies];
    return (before !== now && before.digest() !== now.digest()) || enforced(base) !== enforced(head);
  });

  private readonly baseCluster = once(() => this.withOldPolicies((this.sides.base ?? this.sides.head).repository));

  private readonly underOldPolicies = once(() => this.withOldPolicies(this.sides.head.repository));

  private withOldPolicies(repository: Repository): Cluster {
    return new Cluster(this.basePolicies(), repository, (this.sides.base ?? this.sides.head).options, this.services);
  }
}
