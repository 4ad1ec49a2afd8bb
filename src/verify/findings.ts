import type { Services } from "../admission/enforcer.ts";
import type { Tree } from "../files/tree.ts";
import { digestOf } from "../model/digest.ts";
import type { Finding } from "../model/report.ts";
import { type PartialReport, problemsOnly } from "../report/assemble.ts";
import { type CaseResult, verify, type VerifyOptions } from "./run.ts";

export const titleOf = ({ test, name }: CaseResult): string => (name === undefined ? test : `${test}//${name}`);

/** Failed cases as denials on the Suite's line, so that they are commented on like any finding. */
export function suitesReport(tree: Tree, targets: string[], options: VerifyOptions, services: Services): PartialReport {
  const { results, problems } = verify(tree, targets, options, services);
  const findings = results.flatMap((result): Finding | [] => {
    if (!result.failure) return [];
    return {
      ...result.failure,
      constraint: { kind: "Suite", name: result.test },
      action: "deny",
      details: {},
      resource: { apiVersion: "test.gatekeeper.sh/v1alpha1", kind: "Suite", name: titleOf(result) },
      fieldPath: [],
      fingerprint: digestOf("Suite", titleOf(result), result.failure.message),
    };
  });
  return { ...problemsOnly(problems), findings };
}
