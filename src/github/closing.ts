// What a withdrawn comment says, if a reply keeps it on the page. Its violation can be gone without being fixed.
import { pathMatcher } from "../model/globs.ts";
import { namesConstraint, type Report } from "../model/report.ts";
import { ALREADY_THERE, objectOf } from "../report/phrases.ts";
import { nameInComment } from "./bodies.ts";
import type { ChangedFile } from "./changed-files.ts";
import { localPath } from "./contents.ts";
import { withMarker, withoutMarker } from "./marker.ts";
import type { OwnComment } from "./plan.ts";
import { enforced, isOfProblem } from "./remarks.ts";

const HEADLINES = {
  fixed: "✅ **Fixed.** gatelint no longer finds this violation.",
  renewed: "↪️ **Moved.** A newer comment has this.",
  remains: "↪️ **Changed.** The constraint still objects, in other words or in another place. The summary has it.",
  reverted: "➖ **Withdrawn.** The pull request no longer changes this file.",
  removed: "➖ **Withdrawn.** The pull request deletes this file.",
  other: "➖ **Withdrawn.** gatelint no longer reports this.",
};

export type Ending = keyof typeof HEADLINES;

export interface Circumstances {
  report: Report;
  files: ChangedFile[];
  prefix: string;
  /** Whether the report may lack the violations that the base had too. */
  dropsExisting: () => boolean;
  /** The id of the file's blob when the comment was made, if that can be had. */
  blobThen: (comment: OwnComment) => Promise<string | undefined>;
}

export async function endingOf(comment: OwnComment, circumstances: Circumstances): Promise<Ending> {
  const { report, files, prefix, dropsExisting, blobThen } = circumstances;
  const { path, body, marker } = comment;
  const changed = files.find(({ filename, previous_filename: previous }) => filename === path || previous === path);
  const file = localPath(prefix, changed?.filename ?? path);
  // Only a comment's text names its constraints and objects.
  const says = (...names: string[]) => body.includes(`** · ${names.map(nameInComment).join(" · ")}`);
  const remains = enforced(report.findings).some(
    (each) => marker.fingerprints.includes(each.fingerprint) || says(each.constraint.name, objectOf(each)),
  );
  if (remains) return "remains";
  if (!changed) return "reverted";
  if (changed.status === "removed") return "removed";

  const judges = report.constraints.filter(({ name }) => says(name));
  const isEnforced = judges.length > 0 && judges.every(({ action, skipped }) => action !== "dryrun" && !skipped);
  const isLoosened = report.problems.some((each) => judges.some((judge) => judge.file === each.file));
  const isExempted = report.exemptions.some(
    ({ count, constraint, path: pattern }) =>
      count > 0 &&
      (!constraint || judges.some((judge) => namesConstraint(constraint, judge))) &&
      (!pattern || pathMatcher([pattern])(file)),
  );
  const state = report.coverage?.find((each) => each.file === file)?.state;
  const isJudged = (state === "checked" || state === "input") && !(body.includes(ALREADY_THERE) && dropsExisting());
  if (marker.fingerprints.every(isOfProblem) || !isEnforced || isLoosened || isExempted || !isJudged) return "other";
  return (await blobThen(comment)) === changed.sha ? "other" : "fixed";
}

/** The same comment, folded away, with no suggestion that could still be committed. */
export function closedBody({ body, marker }: OwnComment, ending: Ending): string {
  const earlier = withoutMarker(body).replace(/^(`{3,})suggestion$/gm, "$1yaml");
  return withMarker(`${HEADLINES[ending]}\n\n<details><summary>What it said</summary>\n\n${earlier}\n\n</details>`, {
    ...marker,
    state: "closed",
  });
}
