import { BATCH } from "../admission/cluster.ts";
import { Admitted } from "../change/old-problems.ts";
import { chunksOf } from "../model/collections.ts";
import { asWarning, hidesObjects, isError } from "../model/problem.ts";
import { addBaseProblems, addProblems, type PartialReport, problemsOnly } from "../report/assemble.ts";
import { applyExemptions } from "../report/exemptions.ts";
import { summarisePolicies } from "../report/policy-summaries.ts";
import { wasStopped } from "../sources/render/failures.ts";
import type { Environment } from "./environments.ts";
import type { Inputs } from "./inputs.ts";
import { Judging } from "./judging.ts";
import { inShard } from "./threads/shares.ts";

/** Which sources a thread takes, by their id, and whom it tells of its progress. */
export interface Share {
  ids: ReadonlySet<string>;
  /** It also judges the untouched objects that depend on changed ones. */
  takesDependents?: boolean;
  advance(sources: number): void;
}

/** One thread's work on one environment: read, admit, compare with the base, find the lines, exempt. */
export function check(inputs: Inputs, environment: Environment, share: Share): PartialReport {
  const { name, cluster, baseline, sources, notes, isOptional } = environment;
  const judging = new Judging(inputs, environment);
  const isIdle = isOptional && sources.length === 0;
  // Without a base, or if the policies changed, every template's errors matter, even if no manifest needs it.
  if (!isIdle && (baseline?.policiesChanged() ?? true)) cluster.enforcer.load();
  const own = sources.filter(({ id }) => share.ids.has(id));
  for (const batch of chunksOf(own, BATCH)) {
    judging.judge(batch);
    share.advance(batch.length);
  }
  const { report, ledger, matches, admitted } = judging;
  const describePolicies = () => {
    const described = { ...problemsOnly([]), ...summarisePolicies(cluster, matches, name) };
    addPolicyProblems(described, environment, admitted);
    return described;
  };
  const dependents = share.takesDependents ? inputs.services.stopwatch.stage("base", environment.dependents) : [];
  // An exhaustive run compiles the policies even for a change that needs none, which must not show in the report.
  const early = inputs.options.exhaustive && baseline?.impact.queries().length === 0 ? describePolicies() : undefined;
  for (const batch of chunksOf(inShard(dependents, inputs.options.shard), BATCH)) judging.judge(batch, true);
  if (isIdle && report.summary.resources === 0) return report;

  const { templates, constraints, problems, baseProblems = [], unchecked } = early ?? describePolicies();
  addProblems(report, problems, unchecked);
  addBaseProblems(report, baseProblems);
  return applyExemptions(
    { ...report, notes, coverage: ledger.entries(), templates, constraints },
    inputs.options.exemptions,
    inputs.optionsOrigin,
  );
}

/**
 * A problem that the base had too concerns a change only if it keeps one of the change's objects from being checked.
 * It fails the change only if a constraint that could deny the object is lost.
 */
function addPolicyProblems(
  report: PartialReport,
  { view, cluster, baseline, ungoverned }: Environment,
  admitted: Admitted,
): void {
  const { policies, enforcer } = cluster;
  const own = [...policies.problems, ...enforcer.problems];
  const lost = new Map([...policies.lost, ...enforcer.lost]);
  const isUngoverned = policies.constraints.length + policies.unusable.length === 0 && !own.some(isError);
  for (const problem of [...own, ...(isUngoverned ? ungoverned : [])]) {
    const isOld = baseline && !wasStopped(problem) && baseline.hadToo(problem);
    if (isOld && !admitted.isHindered(problem, lost)) addBaseProblems(report, [problem]);
    else {
      const isMild = isOld && !admitted.isHindered(problem, lost, ["dryrun", "warn"]);
      addProblems(report, [isMild ? asWarning(problem) : problem], hidesObjects(problem) ? ["*"] : []);
    }
  }
  if (baseline) addBaseProblems(report, policies.doubts);
  // Whatever is checked may be among what they would have delivered.
  for (const problem of view.placement.deliveries?.problems() ?? []) {
    if (!baseline || wasStopped(problem) || admitted.isHindered(problem, lost)) addProblems(report, [problem], ["*"]);
    else addBaseProblems(report, [problem]);
  }
}
