import type { EnvironmentOptions } from "../config/types.ts";
import { unique, uniqueBy } from "../model/collections.ts";
import { isError } from "../model/problem.ts";
import type { Report } from "../model/report.ts";
import { listOf, plural } from "../model/wording.ts";
import { MISSING_TEMPLATE, NEEDS_PROVIDER } from "../policies/types.ts";

/** What a run over the whole repository showed, in sentences. */
export function describeSurvey({ summary, templates, constraints, coverage = [] }: Report): string[] {
  const renders = unique(coverage.flatMap((each) => each.renders ?? []));
  const clusters = unique(constraints.flatMap(({ environment }) => environment ?? []));
  const distinct = uniqueBy(constraints, ({ kind, name }) => `${kind}/${name}`);
  const unchecked = coverage.filter(({ state }) => state === "unchecked");
  return [
    `Found ${plural(templates.length, "template")}, ${plural(distinct.length, "constraint")} and ${plural(summary.resources, "object")}.`,
    ...(renders.length > 0
      ? [`Found ${plural(renders.length, "kustomization or chart", "kustomizations and charts")}.`]
      : []),
    ...(clusters.length > 0 ? [`Found the clusters ${listOf(clusters)}.`] : []),
    ...(unchecked.length > 0
      ? [`${plural(unchecked.length, "file")} cannot be checked; gatelint check says why.`]
      : []),
  ];
}

/** A `.gatelint.yaml` for the environments, and for what can never be checked here. A broken manifest is not among that. */
export function configurationFor(
  { problems, constraints }: Report,
  environments: EnvironmentOptions[],
): string | undefined {
  const quoted = (text: string) => JSON.stringify(text);
  const reasons = new Map([
    [MISSING_TEMPLATE, "Its template is not in this repository."],
    [NEEDS_PROVIDER, "It needs a provider of external data."],
  ]);
  const skipped = uniqueBy(
    constraints.filter((each) => reasons.has(each.skipped ?? "")),
    ({ kind, name }) => `${kind}/${name}`,
  );
  const isTemplated = (message: string) => /\{\{ template \}\}|no whole manifest|\$\{VARIABLE\}/.test(message);
  const excluded = unique(
    problems.filter((each) => isError(each) && isTemplated(each.message)).flatMap(({ file }) => file ?? []),
  );
  const lines = [
    ...(environments.length > 0
      ? [
          "# The policies and the manifests have overlays of these names.",
          "environments:",
          ...environments.flatMap(({ name, paths, policies = [] }) => [
            `  - name: ${quoted(name)}`,
            `    paths: [${paths.map(quoted).join(", ")}]`,
            `    policies: [${policies.map(quoted).join(", ")}]`,
          ]),
        ]
      : []),
    ...(excluded.length > 0
      ? [
          "# Templates and excerpts, which are no manifests as they stand.",
          "exclude:",
          ...excluded.map((file) => `  - ${quoted(file)}`),
        ]
      : []),
    ...(skipped.length > 0
      ? [
          "skip:",
          ...skipped.flatMap(({ kind, name, skipped: why = "" }) => [
            `  - constraint: ${quoted(`${kind}/${name}`)}`,
            `    reason: ${reasons.get(why)}`,
          ]),
        ]
      : []),
  ];
  return lines.length > 0 ? `version: 1\n${lines.join("\n")}\n` : undefined;
}
