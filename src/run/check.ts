import { BATCH } from "../admission/cluster.ts";
import type { Violation } from "../admission/violation.ts";
import type { Baseline } from "../change/baseline.ts";
import { Admitted } from "../change/old-problems.ts";
import { locate } from "../locate/findings.ts";
import { chunksOf } from "../model/collections.ts";
import { pathMatcher } from "../model/globs.ts";
import { isError } from "../model/problem.ts";
import type { Resource } from "../model/resource.ts";
import { isGatekeepers } from "../policies/load.ts";
import { isNativePolicy } from "../policies/native.ts";
import type { Constraint } from "../policies/types.ts";
import { addBaseProblems, addProblems, type PartialReport, problemsOnly } from "../report/assemble.ts";
import { applyExemptions } from "../report/exemptions.ts";
import { summarisePolicies } from "../report/policy-summaries.ts";
import { loadAll, type Source } from "../sources/source.ts";
import type { Environment } from "./environments.ts";
import type { Inputs } from "./inputs.ts";
import { Ledger } from "./ledger.ts";

/** Which sources a thread takes, by their id, and whom it tells of its progress. */
export interface Share {
  ids: ReadonlySet<string>;
  advance(sources: number): void;
}

/** One thread's work on one environment: read, admit, compare with the base, find the lines, exempt. */
export function check(inputs: Inputs, environment: Environment, share: Share): PartialReport {
  const { name, cluster, baseline, sources, notes } = environment;
  const { onlyNew, timeLimit, asWritten, exemptions } = inputs.options;
  const { policies } = environment.repository.options;
  const { stopwatch } = inputs.services;
  // An untouched object answers only for what is new.
  const isReported = ({ status }: Violation, { change }: Resource) =>
    status !== "existing" || !(onlyNew || change === "untouched");
  const isPolicy = (resource: Resource) => isGatekeepers(resource) || isNativePolicy(resource, inputs.options);
  const report = problemsOnly([]);
  const [ledger, admittedKinds] = [
    new Ledger(
      (file) => inputs.base?.contents.has(file) ?? true,
      pathMatcher(policies.length > 0 ? policies : ["."]),
      isPolicy,
    ),
    new Admitted(),
  ];
  const [files, matches] = [new Set<string>(), new Map<Constraint, number>()];

  // Without a base, or if the policies changed, every template's errors matter, even if no manifest needs it.
  if (baseline?.policiesChanged() ?? true) cluster.enforcer.load();
  for (const batch of chunksOf(
    sources.filter(({ id }) => share.ids.has(id)),
    BATCH,
  )) {
    const sourceOf = stopwatch.stage("sources", () => read(batch, report, ledger, baseline));
    for (const resources of chunksOf([...sourceOf.keys()], BATCH)) {
      const admitted = stopwatch.stage("admission", () => cluster.admitAll(resources));
      const admissions = stopwatch.stage("base", () => {
        for (const admission of admitted) addProblems(report, baseline?.weakenings(admission) ?? []);
        return admitted.map((admission) => baseline?.withStatus(admission) ?? admission);
      });
      const { findings, problems: doubts } = stopwatch.stage("locate", () =>
        locate(cluster, admissions, isReported, { tree: inputs.tree, timeLimit, asWritten, environment: name }),
      );
      addProblems(report, doubts);
      for (const doubt of doubts) ledger.missed([doubt.file ?? ""], [doubt]);
      for (const finding of findings) report.findings.push(finding);
      for (const admission of admissions) {
        const { resource, matched, problems, refusals } = admission;
        const source = sourceOf.get(resource) as Source;
        addProblems(report, problems, filesOf(source));
        addProblems(report, refusals);
        admittedKinds.add(admission);
        ledger.admitted(source, admission);
        ledger.missed([resource.origin.file], problems);
        if (cluster.policies.constraints.length === 0 && !isPolicy(resource))
          ledger.missed([resource.origin.file], environment.ungoverned);
        if (matched.size === 0 && isPolicy(resource)) continue;
        report.summary = { resources: report.summary.resources + 1, files: files.add(source.id).size };
        for (const constraint of matched) matches.set(constraint, (matches.get(constraint) ?? 0) + 1);
      }
    }
    share.advance(batch.length);
  }
  addPolicyProblems(report, environment, admittedKinds);
  return applyExemptions(
    { ...report, notes, coverage: ledger.entries(), ...summarisePolicies(cluster, matches, name) },
    exemptions,
    inputs.optionsOrigin,
  );
}

function read(sources: Source[], report: PartialReport, ledger: Ledger, baseline?: Baseline): Map<Resource, Source> {
  const sourceOf = new Map<Resource, Source>();
  for (const [index, { resources, problems: all }] of loadAll(sources).entries()) {
    const source = sources[index] as Source;
    const old = all.length > 0 ? (baseline?.change.harmlessProblemsOf(source.id) ?? []) : [];
    const problems = all.filter((problem) => !old.includes(problem));
    addProblems(report, problems, filesOf(source));
    addBaseProblems(report, old, filesOf(source));
    ledger.read(source);
    // Beside a remote entry or a broken document, the other files of a render have been checked.
    ledger.missed(resources.length > 0 ? problems.map(({ file = "" }) => file) : filesOf(source), problems);
    for (const resource of resources) sourceOf.set(resource, source);
  }
  return sourceOf;
}

const filesOf = ({ inputs, delivery }: Source) => [
  ...inputs,
  ...(delivery?.watched ?? []),
  ...(delivery?.through.slice(-1) ?? []),
];

/** A problem that the base had too concerns a change only if it keeps one of the change's objects from being checked. */
function addPolicyProblems(
  report: PartialReport,
  { cluster, baseline, ungoverned }: Environment,
  admitted: Admitted,
): void {
  const { policies, enforcer, surroundings } = cluster;
  const own = [...policies.problems, ...enforcer.problems];
  const lost = new Map([...policies.lost, ...enforcer.lost]);
  const isUngoverned = policies.constraints.length + policies.unusable.length === 0 && !own.some(isError);
  for (const problem of [...own, ...(isUngoverned ? ungoverned : [])]) {
    if (baseline && !admitted.isHindered(problem, lost) && baseline.hadToo(problem)) addBaseProblems(report, [problem]);
    else addProblems(report, [problem], isError(problem) ? ["*"] : []);
  }
  addProblems(report, surroundings.problems, ["*"]);
}
