import type { ClusterView } from "../lookup/view.ts";
import { asWarning, type Problem } from "../model/problem.ts";
import { isGatekeepers } from "../policies/groups.ts";
import { manifestsOf } from "../sources/source.ts";
import type { Change } from "./change.ts";

/** Warns of the manifests that belong to no environment, and so have no policies. */
export function strayWarnings(view: ClusterView, change?: Change): Problem[] {
  const message = "This belongs to no environment, so it was not checked. Add it to the paths of one, or exclude it.";
  return view
    .selected()
    .filter((source) => change?.touches(source) ?? true)
    .flatMap((source): Problem[] =>
      manifestsOf(source).every(isGatekeepers)
        ? source.load().problems.map(asWarning)
        : [{ level: "warning", file: source.file, message, cause: message }],
    );
}
