import type { Violation } from "../admission/violation.ts";
import { locate } from "../locate/findings.ts";
import { chunksOf } from "../model/collections.ts";
import { isError } from "../model/problem.ts";
import type { Resource } from "../model/resource.ts";
import { isGatekeepers } from "../policies/load.ts";
import type { Constraint } from "../policies/types.ts";
import { addProblems, type PartialReport, problemsOnly } from "../report/assemble.ts";
import { applyExemptions } from "../report/exemptions.ts";
import { summarisePolicies } from "../report/policy-summaries.ts";
import type { Source } from "../sources/source.ts";
import type { Environment } from "./environments.ts";
import type { Inputs } from "./inputs.ts";

/** Which sources a thread takes, by their id, and whom it tells of its progress. */
export interface Share {
  ids: ReadonlySet<string>;
  advance(sources: number): void;
}

// Objects go through together because the watchdog that times a policy costs more than a typical evaluation.
const BATCH = 25;

/** One thread's work on one environment: read, admit, compare with the base, find the lines, exempt. */
export function check(inputs: Inputs, environment: Environment, share: Share): PartialReport {
  const { name, cluster, baseline, sources, notes } = environment;
  const { onlyNew, timeLimit, exemptions } = inputs.options;
  const { stopwatch } = inputs.services;
  // An untouched object answers only for what is new.
  const isReported = ({ status }: Violation, { change }: Resource) =>
    status !== "existing" || !(onlyNew || change === "untouched");
  const report = problemsOnly([]);
  const [files, matches] = [new Set<string>(), new Map<Constraint, number>()];

  // Without a base, or if the policies changed, every template's errors matter, even if no manifest needs it.
  if (baseline?.policiesChanged() ?? true) cluster.enforcer.load();
  for (const batch of chunksOf(
    sources.filter(({ id }) => share.ids.has(id)),
    BATCH,
  )) {
    const sourceOf = stopwatch.stage("sources", () => read(batch, report));
    for (const resources of chunksOf([...sourceOf.keys()], BATCH)) {
      const admitted = stopwatch.stage("admission", () => cluster.admitAll(resources));
      const admissions = stopwatch.stage("base", () => {
        for (const admission of admitted) addProblems(report, baseline?.weakenings(admission) ?? []);
        return admitted.map((admission) => baseline?.withStatus(admission) ?? admission);
      });
      const { findings, problems: doubts } = stopwatch.stage("locate", () =>
        locate(cluster, admissions, isReported, { timeLimit, environment: name }),
      );
      addProblems(report, doubts);
      for (const finding of findings) report.findings.push(finding);
      for (const { resource, matched, problems, refusals } of admissions) {
        const source = sourceOf.get(resource) as Source;
        addProblems(report, problems, filesOf(source));
        addProblems(report, refusals);
        if (matched.size === 0 && isGatekeepers(resource)) continue;
        report.summary = { resources: report.summary.resources + 1, files: files.add(source.id).size };
        for (const constraint of matched) matches.set(constraint, (matches.get(constraint) ?? 0) + 1);
      }
    }
    share.advance(batch.length);
  }
  addPolicyProblems(report, environment);
  return applyExemptions(
    { ...report, notes, ...summarisePolicies(cluster, matches, name) },
    exemptions,
    inputs.optionsOrigin,
  );
}

function read(sources: Source[], report: PartialReport): Map<Resource, Source> {
  const sourceOf = new Map<Resource, Source>();
  for (const source of sources) {
    const { resources, problems } = source.load();
    addProblems(report, problems, filesOf(source));
    for (const resource of resources) sourceOf.set(resource, source);
  }
  return sourceOf;
}

const filesOf = ({ inputs, delivery }: Source) => [...inputs, ...(delivery?.through.slice(-1) ?? [])];

function addPolicyProblems(report: PartialReport, { cluster, ungoverned }: Environment): void {
  const { policies, enforcer, surroundings } = cluster;
  for (const problem of [...policies.problems, ...enforcer.problems])
    addProblems(report, [problem], isError(problem) ? ["*"] : []);
  addProblems(report, surroundings.problems, ["*"]);
  if (policies.constraints.length === 0 && !report.unchecked.includes("*"))
    addProblems(report, ungoverned, ungoverned.some(isError) ? ["*"] : []);
}
