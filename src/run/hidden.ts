// The cluster knows nothing of .gatelint.yaml, so a change must not hide its own violation there without a word.
import { isDeepStrictEqual } from "node:util";
import { uniqueBy } from "../model/collections.ts";
import { pathMatcher } from "../model/globs.ts";
import { asWarning, type Problem, problemAt } from "../model/problem.ts";
import { constraintId, type Finding } from "../model/report.ts";
import { describeRef, lineOrigin } from "../model/resource.ts";
import { matcherFor } from "../report/exemptions.ts";
import { check } from "./check.ts";
import { openEnvironments } from "./environments.ts";
import type { Inputs } from "./inputs.ts";
import { inShard } from "./threads/shares.ts";

/** The keys that choose the objects, place them, or answer for a provider. Those that choose the policies are `Baseline.weakenings`' job. */
const HIDING = [
  "exclude",
  "exemptions",
  "paths",
  "inventory",
  "environments",
  "namespace",
  "helm",
  "gitops",
  "externalData",
] as const;

const keyOf = ({ constraint, resource, file, line }: Finding) =>
  [constraintId(constraint), resource.kind, file, line].join(" ");

/** Warns of the findings in the change's own objects that it would have had with the base's keys. */
export function hiddenByConfiguration(inputs: Inputs, findings: Finding[]): Problem[] {
  const { options, base, optionsOrigin = lineOrigin(options.config ?? ".gatelint.yaml") } = inputs;
  const keys = HIDING.filter((key) => base && !isDeepStrictEqual(options[key], base.options[key]));
  if (!base || keys.length === 0) return [];
  const earlier = { ...options, ...Object.fromEntries(keys.map((key) => [key, base.options[key]])) };
  const asBefore = { ...inputs, options: earlier };
  const shown = new Set(findings.map(keyOf));
  const hidden = openEnvironments(asBefore)
    .flatMap((environment) => {
      const ids = new Set(inShard(environment.sources, options.shard).map(({ id }) => id));
      return check(asBefore, environment, { ids, advance: () => undefined }).findings;
    })
    .filter((each) => !each.untouched && each.action !== "dryrun" && !shown.has(keyOf(each)));
  return uniqueBy(hidden, keyOf).map((finding) => {
    const entries = {
      exemptions: options.exemptions.findIndex((each) => matcherFor(each)(finding)),
      exclude: options.exclude.findIndex((each) =>
        [finding.file, ...(finding.targets ?? [])].some(pathMatcher([each])),
      ),
    };
    const named = Object.entries(entries).find(([, index]) => index >= 0);
    const path = named ?? [keys.findLast((key) => !(key in entries)) ?? keys[0] ?? ""];
    const message =
      `This change edits ${path[0]} so that its own ${describeRef(finding.resource)} in ${finding.file} is no longer ` +
      `${finding.action === "deny" ? "denied" : "warned of"} by the constraint ${finding.constraint.name}. ` +
      "Make sure that is intended, or judge changes with policies-from: base.";
    return { ...asWarning(problemAt(optionsOrigin, path, message)), cause: `hidden by ${path.join()}` };
  });
}
