import path from "node:path";
import type { CheckOptions } from "../config/types.ts";
import { once, remember } from "../model/collections.ts";
import { pathMatcher } from "../model/globs.ts";
import type { Resource } from "../model/resource.ts";
import { isInSampleFolder } from "../sources/fixtures.ts";
import { hasRemotePart } from "../sources/query.ts";
import { type Repository, STANDARD_INPUT } from "../sources/repository.ts";
import type { Source } from "../sources/source.ts";
import { type Finder, type Match, Objects, type Strategy } from "./objects.ts";
import { EVERYTHING } from "./placement.ts";

/** What admission can look up in one cluster. */
export interface ClusterObjects<Each extends Finder = Finder> {
  /** For what an object needs, such as its Namespace. */
  seen: Each;
  /** For the inventory. */
  held: Each;
  options: Pick<CheckOptions, "namespace" | "kubeVersion" | "exhaustive">;
  /** Of two objects with one name, that with the higher rank counts. */
  rankOf: (match: Match) => number;
  isExcluded: (file: string) => boolean;
}

/** One version of the repository, as one cluster sees it. */
export class ClusterView {
  private readonly byAudience = new Map<boolean, ClusterObjects<Objects>>();

  constructor(
    readonly repository: Repository,
    readonly placement = EVERYTHING,
    /** The changed files, if the run checks a change. */
    private readonly changed?: ReadonlySet<string>,
    /** The base, if the change may not take its sources out of the check by including them in others. */
    private readonly trusted?: ClusterView,
    private readonly isSpared?: Strategy["isSpared"],
  ) {}

  get options(): CheckOptions {
    return this.repository.options;
  }

  get delivered(): Source[] {
    return this.placement.deliveries?.sources ?? [];
  }

  /** Whether what a controller delivers stands for this source. A release under `helm` is one of its own. */
  isDelivered({ file, delivery }: Source): boolean {
    const isConfigured = () => this.options.helm.some(({ chart }) => file === path.posix.join(chart, "Chart.yaml"));
    return !delivery && this.placement.deliveries?.files.has(file) === true && !isConfigured();
  }

  /** Whether a controller is known to apply it. Its lookups then see only what its cluster gets. */
  isDeployed(source: Source): boolean {
    return source.delivery !== undefined && (this.placement.gets?.(source) ?? false);
  }

  /** Whether `exclude` names the subchart or the template that wrote a resource. */
  leavesOut({ template }: Resource): boolean {
    return template !== undefined && this.repository.isExcluded(template);
  }

  private readonly sources = once((): Source[] => {
    const all = [...this.repository.written().filter((source) => !this.isDelivered(source)), ...this.delivered];
    // Standard input stays last.
    return [...all.filter(({ file }) => file !== STANDARD_INPUT), ...all.filter(({ file }) => file === STANDARD_INPUT)];
  });

  /** Whether the run may have to fetch a part of one. */
  readonly hasRemoteSources = once(
    (): boolean =>
      this.repository.fetchers.releaseFetcher !== undefined &&
      this.sources().some((each) => each.rendered && hasRemotePart(each)),
  );

  private readonly isWanted = once(() => pathMatcher(this.options.paths));

  private isSelected(source: Source): boolean {
    const { inputs, delivery, file } = source;
    const isWanted = this.isWanted();
    return (
      this.placement.holds(source) &&
      (this.options.paths.length === 0 || inputs.some(isWanted) || (delivery?.through.some(isWanted) ?? false)) &&
      !this.repository.isExcluded(file)
    );
  }

  /** The sources that the user wants checked. */
  readonly selected = once((): Source[] => {
    const own = this.sources().filter((source) => this.isSelected(source));
    const ids = new Set(own.map(({ id }) => id));
    const isEdited = ({ inputs }: Source) => inputs.some((file) => this.changed?.has(file));
    const claimed = (this.trusted?.selected() ?? [])
      .filter(({ id, delivery }) => !delivery && !ids.has(id))
      .flatMap((earlier) =>
        this.repository.alone(earlier.file).filter((each) => each.id === earlier.id && [each, earlier].some(isEdited)),
      );
    return [...own, ...claimed];
  });

  /** Where the cluster's policies are sought. Their sources are rendered whole, since all their problems are reported. */
  readonly policyObjects = once((): Objects => {
    const { repository, placement, options } = this;
    const [written, isPolicy] = [repository.writtenForPolicies(), pathMatcher(options.policies)];
    const delivered = this.delivered.filter(
      ({ file, inputs }) => options.policies.length === 0 || [file, ...inputs].some(isPolicy),
    );
    const all = placement.policiesAsWritten
      ? written
      : [...delivered, ...written.filter((source) => !this.isDelivered(source))].filter(placement.enforces);
    return new Objects(
      all.filter(({ standsIn, file }) => !standsIn && !repository.isFixture(file)),
      { isExhaustive: options.exhaustive, prefersWhole: () => true, isSpared: this.isSpared },
    );
  });

  /** For the objects that a controller deploys, or else for those that are judged as they are written. */
  objects(forDeployed = false): ClusterObjects<Objects> {
    const { options, repository, changed } = this;
    const { sees, holds, gets } = this.placement;
    return remember(this.byAudience, forDeployed && gets !== undefined, () => {
      const all = this.sources().filter((each) => !each.isUnfetched && (!forDeployed || (gets?.(each) ?? true)));
      const strategy = {
        isExhaustive: options.exhaustive,
        prefersWhole: (source: Source) =>
          changed ? source.inputs.some((file) => changed.has(file)) : this.isSelected(source),
      };
      const [own, others] = [all.filter(holds), all.filter((each) => sees(each) && !holds(each))];
      const held = new Objects([...repository.dumps(), ...own], strategy);
      const seen =
        others.length > 0 || this.hasRemoteSources()
          ? new Objects([...repository.dumps(), ...others, ...own], { ...strategy, isSpared: this.isSpared })
          : held;
      const dumps = new Set(repository.dumps());
      // What the repository says replaces what a dump of the cluster has, and standard input replaces both.
      const rankOf = ({ source }: Match) => {
        if (source.file === STANDARD_INPUT) return 3;
        if (dumps.has(source)) return 1;
        return !source.delivery && isInSampleFolder(source.file) ? 0 : 2;
      };
      return { seen, held, options, rankOf, isExcluded: repository.isExcluded };
    });
  }
}
