import { Cluster } from "../admission/cluster.ts";
import { Baseline } from "../change/baseline.ts";
import { Change } from "../change/change.ts";
import { selectSources } from "../change/selection.ts";
import { strayWarnings } from "../change/strays.ts";
import type { CheckOptions } from "../config/options.ts";
import type { Tree } from "../files/tree.ts";
import { pathMatcher } from "../model/globs.ts";
import type { Problem } from "../model/problem.ts";
import { loadPolicies } from "../policies/load.ts";
import type { Template } from "../policies/types.ts";
import { Repository } from "../sources/repository.ts";
import type { Source } from "../sources/source.ts";
import type { Inputs } from "./inputs.ts";

/** One cluster, and what the run has to check in it. */
export interface Environment {
  /** None for the manifests that belong to no entry of `environments`. */
  name?: string;
  cluster: Cluster;
  baseline?: Baseline;
  sources: Source[];
}

const checksUnnamed = ({ environments, policies }: CheckOptions) => environments.length === 0 || policies.length > 0;

/** `onTemplates` hears of each environment's templates as soon as they are read. */
export function openEnvironments(inputs: Inputs, onTemplates?: (templates: Template[]) => void): Environment[] {
  const { tree, policyTree, options, services } = inputs;
  const names = [...options.environments.map(({ name }) => name), ...(checksUnnamed(options) ? [undefined] : [])];
  return names.map((name) => {
    const { repositoryOf, head, change } = versionsIn(inputs, name);
    const judge = policyTree === tree ? head : repositoryOf(policyTree, options);
    const policies = services.stopwatch.stage("policies", () =>
      loadPolicies(judge, judge.options, services.cache, onTemplates),
    );
    const cluster = new Cluster(policies, head, head.options, services);
    const baseline = change && new Baseline(change, cluster, judge !== head, services);
    return { name, cluster, baseline, sources: selectSources(head, baseline) };
  });
}

/** Warns of the manifests that no environment checks. */
export function outsideEnvironments(inputs: Inputs): Problem[] {
  if (checksUnnamed(inputs.options)) return [];
  const { head, change } = versionsIn(inputs, undefined);
  return strayWarnings(head, change);
}

/** The repository as one environment sees it. */
function versionsIn({ tree, options, base, services }: Inputs, environment: string | undefined) {
  const repositoryOf = (version: Tree, general: CheckOptions) => {
    const { name, paths, ...own } = general.environments.find((each) => each.name === environment) ?? {};
    const isListed = pathMatcher(
      paths ?? general.environments.flatMap((each) => [...each.paths, ...(each.inventory ?? [])]),
    );
    const belongs = (file: string) => isListed(file) === (paths !== undefined);
    return new Repository(version, { ...general, ...own }, services.cache, belongs);
  };
  const head = repositoryOf(tree, options);
  const change = base && new Change(head, repositoryOf(base.tree, base.options), new Set(base.contents.keys()));
  return { repositoryOf, head, change };
}
