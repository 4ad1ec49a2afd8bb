import path from "node:path";
import type { ActionOptions } from "../config/types.ts";
import type { Report } from "../model/report.ts";
import type { RenderContext } from "../report/phrases.ts";
import { anchorFinder } from "./anchors.ts";
import { Publisher } from "./apply.ts";
import { Bodies } from "./bodies.ts";
import { type ChangedFile, hasMovedOn, withPatches } from "./changed-files.ts";
import { type GitHub, rateLimitWait, statusOf } from "./client.ts";
import { endingOf } from "./closing.ts";
import { Conversation } from "./conversation.ts";
import type { PullRequestEvent } from "./event.ts";
import { type OwnComment, planComments } from "./plan.ts";
import { fingerprintOf, isExisting, isOfProblem, remarksIn } from "./remarks.ts";
import { hasNews, SUMMARY, summaryComment } from "./summary.ts";

export interface ReviewOutcome {
  /** What the page does not show on its line, and should. */
  uncommented: Pick<Report, "findings" | "problems">;
  /** Why the comments could not be brought up to date. */
  obstacle?: string;
}

interface Reviewed {
  pull: PullRequestEvent;
  files: ChangedFile[];
  dropsExisting: () => boolean;
}

/** Brings the pull request's comments in line with the report. It never throws, so it cannot change the verdict. */
export async function review(
  github: GitHub,
  { pull, files: changed, dropsExisting }: Reviewed,
  report: Report,
  context: RenderContext,
  { id, maxComments, commentPer }: Pick<ActionOptions, "id" | "maxComments" | "commentPer">,
): Promise<ReviewOutcome> {
  const { prefix = "" } = context;
  const conversation = new Conversation(github, pull.number, id);
  let uncommented = (): ReviewOutcome["uncommented"] => report;
  try {
    const existing = await conversation.reviewComments();
    const remarks = remarksIn(report);
    const wanted = [...remarks.map(({ file }) => path.posix.join(prefix, file)), ...existing.map((each) => each.path)];
    // The patches are always those of the newest commit, so they are read before it is made sure that that is ours.
    const files = await withPatches(github, pull, changed, new Set(wanted));
    if (await hasMovedOn(github, pull))
      return { uncommented: report, obstacle: "The pull request has a newer commit, whose run will comment." };
    const anchorOf = anchorFinder(files, prefix);
    const wasChecked = checkedTest(report, prefix);
    const plan = planComments({ remarks, existing, maxComments, commentPer, anchorOf, wasChecked });
    const publisher = new Publisher(github, pull, conversation, new Bodies(report, context, id), plan);

    // The summary goes first, so that it stands above the review. The review is worth having without it.
    const summary = summaryComment(report, context, id, plan.capped.length);
    const [summarised] = await Promise.allSettled([
      summarise(github, conversation, summary, { hasNews: hasNews(report), hasComments: existing.length > 0 }),
    ]);
    uncommented = () => {
      const posted = [...plan.keep, ...plan.create.filter((draft) => !publisher.unposted.has(draft))];
      const shown = new Set(posted.flatMap((each) => each.remarks.map(({ fingerprint, file }) => fingerprint + file)));
      const isInSummary = summarised.status === "fulfilled";
      return {
        findings: report.findings.filter(
          (each) =>
            !shown.has(each.fingerprint + each.file) && !(isInSummary && isExisting(each) && !anchorOf(each)?.line),
        ),
        problems: report.problems.filter((each) => !shown.has(fingerprintOf(each) + (each.file ?? ""))),
      };
    };
    const blobThen = (comment: OwnComment) => blobAt(github, comment);
    await publisher.publish((comment) => endingOf(comment, { report, files, prefix, dropsExisting, blobThen }));
    if (summarised.status === "rejected") throw summarised.reason;
    return { uncommented: uncommented() };
  } catch (error) {
    const isRefusal = [403, 404].includes(statusOf(error) ?? 0) && rateLimitWait(error) === undefined;
    const obstacle = isRefusal
      ? "The token may not comment, as on a pull request from a fork. Elsewhere, give the job pull-requests: write."
      : `Comments could not be brought up to date: GitHub answered ${github.describe(error)}. Run the job again.`;
    return { uncommented: uncommented(), obstacle };
  }
}

async function summarise(
  { octokit, repo }: GitHub,
  conversation: Conversation,
  { body, digest }: { body: string; digest: string },
  { hasNews, hasComments }: Record<"hasNews" | "hasComments", boolean>,
): Promise<void> {
  const earlier = await conversation.summary();
  if (!earlier && (hasNews || hasComments)) await conversation.postSummary(body);
  else if (earlier && earlier.marker.digest !== digest)
    await octokit.rest.issues.updateComment({ ...repo, comment_id: earlier.id, body });
  const followsFirstRelease = earlier ? !earlier.marker.fingerprints.includes(SUMMARY) : hasComments;
  if (followsFirstRelease) await conversation.dropCountsFromReviews().catch(() => undefined);
}

function checkedTest({ unchecked, problems, coverage = [] }: Report, prefix: string): (comment: OwnComment) => boolean {
  const fromTop = (files: string[]) => new Set(files.map((file) => path.posix.join(prefix, file)));
  const incomplete = fromTop(unchecked);
  const read = fromTop([...problems, ...coverage].flatMap(({ file }) => file ?? []));
  const isWhole = !unchecked.includes("*");
  // A problem that gave way to another in its file is gone all the same.
  return ({ path: file, marker }) =>
    marker.fingerprints.every(isOfProblem) ? isWhole || read.has(file) : isWhole && !incomplete.has(file);
}

async function blobAt({ octokit, repo }: GitHub, { path: file, commit }: OwnComment): Promise<string | undefined> {
  const reply = await octokit.rest.repos.getContent({ ...repo, path: file, ref: commit }).catch(() => undefined);
  return Array.isArray(reply?.data) ? undefined : reply?.data.sha;
}
