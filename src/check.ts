import type { Scope } from "./change/scope.ts";
import { locate } from "./locate/findings.ts";
import { chunksOf } from "./model/collections.ts";
import type { Part } from "./report/assemble.ts";
import { applyExemptions } from "./report/exemptions.ts";
import { Tally } from "./report/tally.ts";
import type { Workspace } from "./workspace.ts";

/** Which sources a thread takes, by their id, and whom it tells of its progress. */
export interface Share {
  takes(id: string): boolean;
  advance(sources: number): void;
}

// Objects go through together because the watchdog that times a policy costs more than a typical evaluation.
const BATCH = 25;
const READ_AHEAD = 1000;

/** Parses a thread's sources while it has to wait for the compiler anyway. */
export function readAhead({ services }: Workspace, scopes: Scope[], share: Share): void {
  const own = scopes.flatMap((scope) => scope.sources()).filter(({ id }) => share.takes(id));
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
  for (const sources of chunksOf(
    scope.sources().filter(({ id }) => share.takes(id)),
    BATCH,
  )) {
    const readings = stopwatch.stage("sources", () => sources.map((source) => scope.read(source)));
    for (const { source, problems } of readings) tally.addProblems(problems, source.inputs);
    for (const requests of chunksOf(
      readings.flatMap((reading) => reading.requests),
      BATCH,
    )) {
      const admissions = stopwatch.stage("admission", () => cluster.admitAll(requests));
      const judgements = stopwatch.stage("base", () => admissions.map((admission) => scope.answerFor(admission)));
      tally.add(
        judgements,
        stopwatch.stage("locate", () => locate(cluster, judgements, options.timeLimit, environment)),
      );
    }
    share.advance(sources.length);
  }
  return applyExemptions(tally.toPart(cluster, environment), options.exemptions, configuration.origin);
}
