import type { ChangeRequest } from "./change/change.ts";
import type { Scope } from "./change/scope.ts";
import { locate } from "./locate/findings.ts";
import { isGatekeepers } from "./policies/load.ts";
import type { Part } from "./report/assemble.ts";
import { applyExemptions } from "./report/exemptions.ts";
import { Tally } from "./report/tally.ts";
import type { Workspace } from "./workspace.ts";

/** Which sources a thread takes, by their id, and whom it tells of its progress. */
export interface Share {
  takes(id: string): boolean;
  advance(): void;
}

/** The pipeline for one environment: read, admit, compare with the base, find the lines, exempt. */
export function checkScope(
  { options, configuration, services: { stopwatch } }: Workspace,
  scope: Scope,
  share: Share,
): Part {
  const { cluster, environment } = scope;
  const tally = new Tally();

  const review = (request: ChangeRequest, id: string, inputs: readonly string[]) => {
    const { verdicts, matched, problems } = stopwatch.stage("admission", () => cluster.admit(request));
    const { reported, warnings } = stopwatch.stage("base", () => scope.answerFor(request, verdicts));
    const findings = stopwatch.stage("locate", () =>
      locate(cluster, { request, all: verdicts, reported }, options.timeLimit, environment),
    );
    if (matched.size > 0 || !isGatekeepers(request.resource)) tally.addObject(id, matched, findings);
    tally.addProblems(problems, inputs);
    tally.addProblems(warnings);
  };

  if (scope.coversPolicies) cluster.enforcer.load();
  for (const source of scope.sources().filter(({ id }) => share.takes(id))) {
    const { requests, problems } = stopwatch.stage("sources", () => scope.read(source));
    tally.addProblems(problems, source.inputs);
    for (const request of requests) review(request, source.id, source.inputs);
    share.advance();
  }
  for (const request of scope.deletions()) {
    const { file } = request.resource.origin;
    if (share.takes(file)) review(request, file, [file]);
  }
  return applyExemptions(tally.toPart(cluster, environment), options.exemptions, configuration.origin);
}
