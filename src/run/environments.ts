import { Cluster } from "../admission/cluster.ts";
import { Baseline } from "../change/baseline.ts";
import { Change } from "../change/change.ts";
import { selectSources } from "../change/selection.ts";
import { strayWarnings } from "../change/strays.ts";
import type { CheckOptions } from "../config/types.ts";
import { clustersOf } from "../gitops/clusters.ts";
import type { Problem } from "../model/problem.ts";
import { loadPolicies } from "../policies/load.ts";
import type { Template } from "../policies/types.ts";
import type { Repository } from "../sources/repository.ts";
import type { Source } from "../sources/source.ts";
import type { Inputs } from "./inputs.ts";
import { inCluster, inEnvironment } from "./placements.ts";
import { openVersions, type Version, type Versions } from "./versions.ts";

/** One cluster, and what the run has to check in it. */
export interface Environment {
  /** None for the manifests that belong to no entry of `environments`, or go to no cluster that is told apart. */
  name?: string;
  repository: Repository;
  cluster: Cluster;
  baseline?: Baseline;
  sources: Source[];
  /** What was assumed to find its sources. */
  notes: string[];
  /** What to say if it has no constraints. */
  ungoverned: Problem[];
}

/** The repository as one environment sees it. */
interface View {
  name?: string;
  versions: Versions;
  place: (version: Version, general: CheckOptions) => Repository;
}

const checksUnnamed = ({ environments, policies }: CheckOptions) => environments.length === 0 || policies.length > 0;

/** `onTemplates` hears of each environment's templates as soon as they are read. */
export function openEnvironments(inputs: Inputs, onTemplates?: (templates: Template[]) => void): Environment[] {
  const { options } = inputs;
  if (options.environments.length > 0) {
    const names = [...options.environments.map(({ name }) => name), ...(checksUnnamed(options) ? [undefined] : [])];
    return names.map((name) => open(inputs, configured(inputs, name), onTemplates));
  }
  const versions = openVersions(inputs, (general) => general);
  const { repository, deliveries } = versions.head;
  const found = deliveries ? clustersOf(deliveries, (source) => repository.mayHavePolicies(source)) : [];
  const clusters = found.length > 1 ? found : [];
  const all = [...clusters, undefined].map((name) =>
    open(inputs, { name, versions, place: (version) => inCluster(version, name, clusters) }, onTemplates),
  );
  if (clusters.length === 0 || all.every(({ cluster }) => cluster.policies.constraints.length === 0)) return all;
  // Not every cluster need run Gatekeeper.
  const ungoverned = (name?: string): Problem => ({
    level: "warning",
    message: `No constraints are delivered to ${name}, so what goes there was not checked. Deliver some, or give it policies under environments in .gatelint.yaml.`,
  });
  return all
    .filter(({ name, sources }) => name !== undefined || sources.length > 0)
    .map((each) => ({ ...each, ungoverned: each.sources.length > 0 ? [ungoverned(each.name)] : [] }));
}

function open(inputs: Inputs, view: View, onTemplates?: (templates: Template[]) => void): Environment {
  const { options, services } = inputs;
  const { name, versions } = view;
  const { head, change } = compared(inputs, view);
  const judge = versions.judge === versions.head ? head : view.place(versions.judge, options);
  const policies = services.stopwatch.stage("policies", () =>
    loadPolicies(judge, judge.options, services.cache, onTemplates),
  );
  const cluster = new Cluster(policies, head, head.options, services);
  const baseline = change && new Baseline(change, cluster, judge !== head, services);
  const notes = versions.assumed.map(
    (address) =>
      `${address} is no remote of this repository, and was taken to be it, since the paths are folders here.`,
  );
  const sources = selectSources(head, baseline);
  head.due = new Set(sources.map(({ id }) => id));
  if (change) change.base.due = head.due;
  const where = name && options.environments.length > 0 ? ` for ${name}` : "";
  const message = `No constraints were found${where}, so nothing was checked. Add some with gatelint init, or point policies at yours.`;
  return {
    name,
    repository: head,
    cluster,
    baseline,
    sources,
    notes: [...notes, ...policies.notes],
    ungoverned: [{ level: "error", message }],
  };
}

/** Warns of the manifests that no environment checks. */
export function outsideEnvironments(inputs: Inputs): Problem[] {
  if (checksUnnamed(inputs.options)) return [];
  const { head, change } = compared(inputs, configured(inputs, undefined));
  return strayWarnings(head, change);
}

function configured(inputs: Inputs, environment: string | undefined): View {
  const versions = openVersions(inputs, (general) => {
    const { name, paths, ...own } = general.environments.find((each) => each.name === environment) ?? {};
    return { ...general, ...own };
  });
  return { name: environment, versions, place: (version, general) => inEnvironment(version, environment, general) };
}

function compared({ options, base }: Inputs, { versions, place }: View): { head: Repository; change?: Change } {
  const head = place(versions.head, options);
  return {
    head,
    change:
      base && versions.base && new Change(head, place(versions.base, base.options), new Set(base.contents.keys())),
  };
}
