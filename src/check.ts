import type { ChangeRequest } from "./change/change.ts";
import { Scope, type Sides } from "./change/scope.ts";
import { locate } from "./locate/findings.ts";
import { isGatekeepers } from "./policies/load.ts";
import type { Part } from "./report/assemble.ts";
import { Tally } from "./report/tally.ts";
import type { Workspace } from "./workspace.ts";

/** Which sources a thread takes, by their id, and whom it tells of its progress. */
export interface Share {
  takes(id: string): boolean;
  advance(): void;
}

const NO_POLICIES =
  "No constraints were found, so nothing was checked. Add some with gatelint init, or point policies at yours.";

/** The pipeline for one environment: sources, policies, admission, then the line behind each violation. */
export function checkEnvironment(workspace: Workspace, scope: Scope, share: Share, environment?: string): Part {
  const { stopwatch } = workspace.services;
  const { cluster } = scope;
  const tally = new Tally();

  const review = (request: ChangeRequest, id: string, inputs: readonly string[]) => {
    const { verdicts, matched, problems } = stopwatch.stage("admission", () => cluster.admit(request));
    const answer = stopwatch.stage("base", () => scope.answerFor(request, verdicts));
    const judgement = { request, all: verdicts, reported: answer.reported };
    const findings = stopwatch.stage("locate", () => locate(cluster, judgement, { ...workspace.options, environment }));
    if (matched.size > 0 || !isGatekeepers(request.resource)) tally.addObject(id, matched, findings);
    tally.addProblems(problems, inputs);
    tally.addProblems(answer.problems);
  };

  if (cluster.policies.constraints.length === 0 && !cluster.policies.problems.some(({ level }) => level === "error")) {
    tally.addProblems(
      [{ level: "error", message: environment ? `Environment ${environment}: ${NO_POLICIES}` : NO_POLICIES }],
      ["*"],
    );
  }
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
  return { ...tally.toPart(cluster, environment), exemptions: [] };
}

export const scopeOf = (workspace: Workspace, sides: Sides): Scope => new Scope(sides, workspace.services);
