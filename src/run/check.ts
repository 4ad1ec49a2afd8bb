import type { Scope } from "../change/scope.ts";
import { locate } from "../locate/findings.ts";
import { chunksOf } from "../model/collections.ts";
import type { Part } from "../report/assemble.ts";
import { applyExemptions } from "../report/exemptions.ts";
import { Tally } from "../report/tally.ts";
import type { Workspace } from "./inputs.ts";

/** Which sources a thread takes, by their id, and whom it tells of its progress. */
export interface Share {
  ids: ReadonlySet<string>;
  advance(sources: number): void;
}

// Objects go through together because the watchdog that times a policy costs more than a typical evaluation.
const BATCH = 25;
const READ_AHEAD = 1000;

/** Parses a thread's sources while it has to wait for the compiler anyway. */
export function readAhead({ services }: Workspace, scopes: Scope[], share: Share): void {
  const own = scopes.flatMap((scope) => scope.sources()).filter(({ id }) => share.ids.has(id));
  services.stopwatch.stage("sources", () => own.slice(0, READ_AHEAD).forEach((source) => source.load()));
}

/** The pipeline for one environment: read, admit, compare with the base, find the lines, exempt. */
export function checkScope(
  { options, configuration, services: { stopwatch } }: Workspace,
  scope: Scope,
  share: Share,
): Part {
  const { cluster, environment } = scope;
  const tally = new Tally();
  if (scope.coversPolicies) cluster.enforcer.load();
  const own = scope.sources().filter(({ id }) => share.ids.has(id));
  for (const sources of chunksOf(own, BATCH)) {
    const readings = stopwatch.stage("sources", () => sources.map((source) => scope.read(source)));
    for (const { source, problems } of readings) tally.addProblems(problems, source.inputs);
    const pending = readings.flatMap((reading) => reading.requests);
    for (const requests of chunksOf(pending, BATCH)) {
      const admissions = stopwatch.stage("admission", () => cluster.admitAll(requests));
      const judgements = stopwatch.stage("base", () => admissions.map((admission) => scope.answerFor(admission)));
      const findings = stopwatch.stage("locate", () => locate(cluster, judgements, options.timeLimit, environment));
      tally.add(judgements, findings);
    }
    share.advance(sources.length);
  }
  return applyExemptions(tally.toPart(cluster, environment), options.exemptions, configuration.origin);
}
