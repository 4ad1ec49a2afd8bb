import { Cluster } from "../admission/cluster.ts";
import { Baseline, policiesBefore } from "../change/baseline.ts";
import { Change } from "../change/change.ts";
import { type Belongs, selectDependents, selectSources } from "../change/selection.ts";
import { strayWarnings } from "../change/strays.ts";
import type { CheckOptions } from "../config/types.ts";
import { clustersOf } from "../gitops/clusters.ts";
import type { Placement } from "../lookup/placement.ts";
import { ClusterView } from "../lookup/view.ts";
import { once } from "../model/collections.ts";
import type { Problem } from "../model/problem.ts";
import { declaresPolicies } from "../policies/find.ts";
import { loadPolicies } from "../policies/load.ts";
import type { Template } from "../policies/types.ts";
import type { Source } from "../sources/source.ts";
import type { Inputs } from "./inputs.ts";
import { inCluster, inEnvironment, inOnlyCluster } from "./placements.ts";
import { openVersions, type Version, type Versions } from "./versions.ts";

/**
 * One cluster, and what the run has to check in it. Where controllers deliver, a cluster has two of these under one
 * name: for what they deploy, and for what is judged as it is written.
 */
export interface Environment {
  /** None for the manifests that belong to no entry of `environments`, or go to no cluster that is told apart. */
  name?: string;
  view: ClusterView;
  cluster: Cluster;
  baseline?: Baseline;
  sources: Source[];
  /** The untouched objects that a change may break. Finding them takes the compiled policies. */
  dependents: () => Source[];
  /** What was assumed to find its sources. */
  notes: string[];
  /** What to say if it has no constraints. */
  ungoverned: Problem[];
  /** Its policies are reported only if it has something to check. */
  isOptional?: boolean;
}

/** How one environment sees the repository. */
interface Perspective {
  name?: string;
  versions: Versions;
  place: (version: Version, general: CheckOptions) => Placement;
}

const checksUnnamed = ({ environments, policies }: CheckOptions) => environments.length === 0 || policies.length > 0;

const separateClustersOf = ({ deliveries }: Version) => (deliveries ? clustersOf(deliveries, declaresPolicies) : []);

/** `onTemplates` hears of each environment's templates as soon as they are read. */
export function openEnvironments(inputs: Inputs, onTemplates?: (templates: Template[]) => void): Environment[] {
  const { options } = inputs;
  if (options.environments.length > 0) {
    const names = [...options.environments.map(({ name }) => name), ...(checksUnnamed(options) ? [undefined] : [])];
    return names.flatMap((name) => open(inputs, configured(inputs, name), onTemplates));
  }
  const versions = openVersions(inputs, (general) => general);
  const clusters = separateClustersOf(versions.head);
  if (clusters.length <= 1) {
    // The one cluster that is left must not be compared with all that the base had.
    const gone = versions.base ? separateClustersOf(versions.base).filter((name) => name !== clusters[0]) : [];
    const isLeft = versions.base && clusters.length === 1 && separateClustersOf(versions.base).length > gone.length;
    const place = (version: Version) => inOnlyCluster(version, isLeft && version !== versions.head ? gone : []);
    return open(inputs, { versions, place }, onTemplates);
  }
  const all = [...clusters, undefined].flatMap((name) =>
    open(inputs, { name, versions, place: (version) => inCluster(version, name, clusters) }, onTemplates),
  );
  if (all.every(({ cluster }) => cluster.policies.constraints.length === 0)) return all;
  // Not every cluster need run Gatekeeper.
  const ungoverned = (name?: string): Problem => ({
    level: "warning",
    message: `No constraints are delivered to ${name}, so what goes there was not checked. Deliver some, or give it policies under environments in .gatelint.yaml.`,
  });
  return all.map((each) => ({
    ...each,
    isOptional: each.isOptional || each.name === undefined,
    ungoverned: each.sources.length > 0 ? [ungoverned(each.name)] : [],
  }));
}

function open(inputs: Inputs, perspective: Perspective, onTemplates?: (templates: Template[]) => void): Environment[] {
  const { options, services } = inputs;
  const { name, versions } = perspective;
  const { head, change } = compared(inputs, perspective);
  const judge = versions.judge === versions.head ? head : viewOf(inputs, perspective, versions.judge, options);
  const found = services.stopwatch.stage("policies", () =>
    loadPolicies(judge, judge.options, services.cache, onTemplates),
  );
  // What is missing from the policies may be in what was not fetched.
  const isPartial = versions.isIdle && judge.hasRemoteSources();
  const policies = isPartial ? { ...found, problems: [], doubts: [], unusable: [] } : found;
  const oldPolicies = once(() =>
    change && judge === head ? policiesBefore(change, policies, services.cache) : policies,
  );
  const notes = versions.assumed.map(
    (address) =>
      `${address} is no remote of this repository, and was taken to be it, since the paths are folders here.`,
  );
  const where = name && options.environments.length > 0 ? ` for ${name}` : "";
  const message = `No constraints were found${where}, so nothing was checked. Add some with gatelint init, or point policies at yours.`;
  const isDivided = head.placement.gets !== undefined;
  return (isDivided ? [true, false] : [false]).map((forDeployed) => {
    const baseline = change && new Baseline(change, policies, oldPolicies, forDeployed, services);
    const cluster = baseline?.cluster ?? new Cluster(policies, head.objects(forDeployed), head.options, services);
    const belongs: Belongs = (view, source) => !isDivided || view.isDeployed(source) === forDeployed;
    return {
      name,
      view: head,
      cluster,
      baseline,
      sources: selectSources(head, belongs, baseline),
      dependents: () => selectDependents(head, belongs, baseline),
      notes: [...inputs.notes, ...notes, ...policies.notes],
      ungoverned: isPartial ? [] : [{ level: "error", message }],
      isOptional: isDivided && !forDeployed,
    };
  });
}

/** Warns of the manifests that no environment checks. */
export function outsideEnvironments(inputs: Inputs): Problem[] {
  if (checksUnnamed(inputs.options)) return [];
  const { head, change } = compared(inputs, configured(inputs, undefined));
  return strayWarnings(head, change);
}

function configured(inputs: Inputs, environment: string | undefined): Perspective {
  const versions = openVersions(inputs, (general) => {
    const { name, paths, ...own } = general.environments.find((each) => each.name === environment) ?? {};
    return { ...general, ...own };
  });
  return { name: environment, versions, place: (version, general) => inEnvironment(version, environment, general) };
}

function viewOf(
  { base }: Inputs,
  { place, versions }: Perspective,
  version: Version,
  general: CheckOptions,
  trusted?: ClusterView,
): ClusterView {
  return new ClusterView(version.repository, place(version, general), base?.files, trusted, versions.isSpared);
}

function compared(inputs: Inputs, perspective: Perspective): { head: ClusterView; change?: Change } {
  const [{ options, base }, { versions }] = [inputs, perspective];
  const before = base && versions.base && viewOf(inputs, perspective, versions.base, base.options);
  const head = viewOf(
    inputs,
    perspective,
    versions.head,
    options,
    versions.judge === versions.head ? undefined : before,
  );
  return { head, change: before && new Change(head, before, base.files) };
}
