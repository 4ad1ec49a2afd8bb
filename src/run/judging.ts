import type { Admission } from "../admission/admission.ts";
import { BATCH } from "../admission/cluster.ts";
import type { Violation } from "../admission/violation.ts";
import type { Baseline } from "../change/baseline.ts";
import { Admitted } from "../change/old-problems.ts";
import { locate } from "../locate/findings.ts";
import { chunksOf, once } from "../model/collections.ts";
import { pathMatcher } from "../model/globs.ts";
import { hidesObjects } from "../model/problem.ts";
import type { Finding } from "../model/report.ts";
import type { Resource } from "../model/resource.ts";
import { isGatekeepers } from "../policies/groups.ts";
import { isNativePolicy } from "../policies/native.ts";
import type { Constraint } from "../policies/types.ts";
import { addBaseProblems, addProblems, type PartialReport, problemsOnly } from "../report/assemble.ts";
import { matcherFor } from "../report/exemptions.ts";
import { writesObjects } from "../sources/helm/chart.ts";
import { loadAll, type Source } from "../sources/source.ts";
import { disputeWarning } from "./disputes.ts";
import type { Environment } from "./environments.ts";
import type { Inputs } from "./inputs.ts";
import { Ledger } from "./ledger.ts";
import { unfollowedIn } from "./unfollowed.ts";

// Each keeps its requests in memory.
const MOST_WAITING = 1000;

/** Reads sources, admits their objects, compares them with the base and finds the lines. It keeps the tally too. */
export class Judging {
  readonly report = problemsOnly([]);
  readonly ledger: Ledger;
  readonly admitted = new Admitted();
  readonly matches = new Map<Constraint, number>();
  private readonly files = new Set<string>();
  private readonly suggested = once(() => this.environment.cluster.policies.environments());

  constructor(
    private readonly inputs: Inputs,
    private readonly environment: Environment,
  ) {
    const { policies } = environment.view.options;
    this.ledger = new Ledger(
      (file) => inputs.base?.contents.has(file) ?? true,
      pathMatcher(policies.length > 0 ? policies : ["."]),
      (resource) => this.isPolicy(resource),
      (file) => writesObjects(inputs.tree, file),
    );
  }

  /** Of `areDependents`, only the objects that have something new count, so the report does not show how many were tried. */
  judge(sources: Source[], areDependents = false): void {
    const { cluster, baseline } = this.environment;
    const { stopwatch } = this.inputs.services;
    const sourceOf = stopwatch.stage("sources", () => read(sources, this.report, this.ledger, baseline));
    // The findings of one chart share their renders, so they are placed together.
    let rendered: Admission[] = [];
    const isRendered = ({ resource, violations }: Admission) => violations.length > 0 && resource.target !== undefined;
    const placeRendered = () => {
      stopwatch.stage("locate", () => this.addFindings(rendered));
      rendered = [];
    };
    for (const resources of chunksOf([...sourceOf.keys()], BATCH)) {
      const admitted = stopwatch.stage("admission", () => cluster.admitAll(resources));
      const compared = stopwatch.stage("base", () => {
        for (const admission of admitted) addProblems(this.report, baseline?.weakenings(admission) ?? []);
        return admitted.map((admission) => baseline?.compared(admission) ?? admission);
      });
      const admissions = areDependents ? compared.filter(hasNews) : compared;
      stopwatch.stage("locate", () => this.addFindings(admissions.filter((each) => !isRendered(each))));
      rendered.push(...admissions.filter(isRendered));
      for (const admission of admissions)
        this.count(admission, sourceOf.get(admission.resource) as Source, areDependents);
      if (rendered.length >= MOST_WAITING) placeRendered();
    }
    placeRendered();
  }

  private addFindings(admissions: Admission[]): void {
    const { name, cluster, baseline } = this.environment;
    const { onlyNew, timeLimit, asWritten } = this.inputs.options;
    // Whether an exemption covered a violation shows only once it has its file.
    const ended = baseline?.endedExemptions().map(matcherFor) ?? [];
    // An untouched object answers only for what is new.
    const counts = (status: Finding["status"], isUntouched: boolean) =>
      status !== "existing" || !(onlyNew || isUntouched);
    const isLocated = ({ status }: Violation, { change }: Resource) =>
      ended.length > 0 || counts(status, change === "untouched");
    const setting = { tree: this.inputs.tree, timeLimit, asWritten, environment: name };
    const { findings, problems } = locate(cluster, admissions, isLocated, setting);
    addProblems(this.report, problems);
    for (const { resource, violations } of admissions)
      for (const each of violations.filter((one) => one.action !== "dryrun" && isLocated(one, resource)))
        addProblems(this.report, disputeWarning(each, resource, this.suggested));
    for (const problem of problems) this.ledger.missed([problem.file ?? ""], [problem]);
    for (const finding of findings) {
      if (ended.some((covers) => covers(finding))) finding.status = "new";
      if (counts(finding.status, finding.untouched ?? false)) this.report.findings.push(finding);
    }
  }

  private count(admission: Admission, source: Source, isDependent: boolean): void {
    const { report, ledger } = this;
    const { cluster, baseline, ungoverned, sources } = this.environment;
    const { resource, matched, refusals, unread, doubts } = admission;
    const problems = [...admission.problems, ...(resource.change ? [] : unfollowedIn(resource))];
    addProblems(report, problems, filesOf(source));
    addProblems(report, unread, ["*"]);
    addProblems(report, refusals);
    if (baseline) addBaseProblems(report, doubts);
    this.admitted.add(admission);
    ledger.admitted(source, admission);
    ledger.missed([resource.origin.file], [...problems, ...unread.filter(({ cause }) => cause !== "inventory")]);
    if (cluster.policies.constraints.length === 0 && !this.isPolicy(resource))
      ledger.missed([resource.origin.file], ungoverned);
    if (matched.size === 0 && this.isPolicy(resource)) return;
    // Another thread may have counted a source that the change touches.
    if (!isDependent || !sources.some(({ id }) => id === source.id)) this.files.add(source.id);
    report.summary = { resources: report.summary.resources + 1, files: this.files.size };
    for (const constraint of matched) this.matches.set(constraint, (this.matches.get(constraint) ?? 0) + 1);
  }

  private isPolicy(resource: Resource): boolean {
    return isGatekeepers(resource) || isNativePolicy(resource, this.inputs.options);
  }
}

const hasNews = ({ resource, violations, problems, refusals, unread }: Admission) =>
  resource.change !== "untouched" ||
  violations.some(({ status }) => status === "new") ||
  problems.length + refusals.length + unread.length > 0;

function read(sources: Source[], report: PartialReport, ledger: Ledger, baseline?: Baseline): Map<Resource, Source> {
  const sourceOf = new Map<Resource, Source>();
  for (const [index, { resources, problems: all, oldProblems = [] }] of loadAll(sources).entries()) {
    const source = sources[index] as Source;
    const harmless = all.length > 0 ? (baseline?.change.harmlessProblemsOf(source.id) ?? []) : [];
    const old = all.filter((problem) => harmless.includes(problem));
    const own = all.filter((problem) => !old.includes(problem));
    const problems = baseline?.change.levelled(source.id, own) ?? own;
    const unseen = baseline?.change.unseenIn(source.id) ?? [];
    addProblems(report, problems, filesOf(source));
    addBaseProblems(report, [...old, ...oldProblems], filesOf(source));
    ledger.read(source, unseen);
    // Beside a remote entry or a broken document, the files that objects are written in have been checked.
    const partly = [
      ...problems.map(({ file = "" }) => file),
      ...(own.some(hidesObjects) ? [...unseen, ...applierOf(source)] : []),
    ];
    ledger.missed(resources.length > 0 ? partly : filesOf(source), problems);
    for (const resource of resources) sourceOf.set(resource, source);
  }
  return sourceOf;
}

const applierOf = ({ delivery }: Source) => delivery?.through.slice(-1) ?? [];

const filesOf = (source: Source) => [...source.inputs, ...(source.delivery?.watched ?? []), ...applierOf(source)];
