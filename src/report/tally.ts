import type { Cluster } from "../admission/cluster.ts";
import type { Answer } from "../change/scope.ts";
import { isError, type Problem } from "../model/problem.ts";
import type { Finding } from "../model/report.ts";
import { isGatekeepers } from "../policies/load.ts";
import type { Constraint } from "../policies/types.ts";
import type { Part } from "./assemble.ts";
import { summarisePolicies } from "./policy-summaries.ts";

/** Collects what one environment's check finds. */
export class Tally {
  private readonly findings: Finding[] = [];
  private readonly problems: Problem[] = [];
  private readonly unchecked = new Set<string>();
  private readonly matched = new Map<Constraint, number>();
  private readonly files = new Set<string>();
  private resources = 0;

  add(answers: Answer[], findings: Finding[]): void {
    for (const finding of findings) this.findings.push(finding);
    for (const { request, matched, problems, warnings } of answers) {
      this.addProblems(problems, request.source.inputs);
      this.addProblems(warnings);
      if (matched.size === 0 && isGatekeepers(request.resource)) continue;
      this.resources++;
      this.files.add(request.source.id);
      for (const constraint of matched) this.matched.set(constraint, (this.matched.get(constraint) ?? 0) + 1);
    }
  }

  /** `affected` are the files whose findings the problems leave incomplete. */
  addProblems(problems: Problem[], affected: readonly string[] = []): void {
    this.problems.push(...problems);
    if (problems.length > 0) for (const file of affected) this.unchecked.add(file);
  }

  toPart(cluster: Cluster, environment?: string): Omit<Part, "exemptions"> {
    for (const problem of [...cluster.policies.problems, ...cluster.enforcer.problems])
      this.addProblems([problem], isError(problem) ? ["*"] : []);
    this.addProblems(cluster.surroundings.problems, ["*"]);
    if (cluster.policies.constraints.length === 0 && !this.unchecked.has("*")) {
      const message = `No constraints were found${environment ? ` for ${environment}` : ""}, so nothing was checked. Add some with gatelint init, or point policies at yours.`;
      this.addProblems([{ level: "error", message }], ["*"]);
    }
    return {
      findings: this.findings,
      problems: this.problems,
      unchecked: [...this.unchecked],
      summary: { files: this.files.size, resources: this.resources },
      ...summarisePolicies(cluster, this.matched, environment),
    };
  }
}
