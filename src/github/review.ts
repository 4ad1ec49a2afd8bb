import path from "node:path";
import type { ActionOptions } from "../config/options.ts";
import type { Finding, Report } from "../model/report.ts";
import type { RenderContext } from "../report/phrases.ts";
import { anchorFinder } from "./anchors.ts";
import { Publisher } from "./apply.ts";
import { Bodies } from "./bodies.ts";
import { type ChangedFile, hasMovedOn } from "./changed-files.ts";
import { type GitHub, rateLimitWait, statusOf } from "./client.ts";
import { Conversation } from "./conversation.ts";
import type { PullRequestEvent } from "./event.ts";
import { planComments } from "./plan.ts";

export interface ReviewOutcome {
  /** The findings that have no comment of their own. */
  uncommented: Finding[];
  /** Why the comments could not be brought up to date. */
  obstacle?: string;
}

/** Brings the pull request's comments in line with the report. It never throws, so it cannot change the verdict. */
export async function review(
  github: GitHub,
  { pull, files }: { pull: PullRequestEvent; files: ChangedFile[] },
  report: Report,
  context: RenderContext,
  { id, maxComments }: Pick<ActionOptions, "id" | "maxComments">,
): Promise<ReviewOutcome> {
  const { prefix = "" } = context;
  const unchecked = new Set(report.unchecked.map((file) => path.posix.join(prefix, file)));
  const conversation = new Conversation(github, pull.number, id);
  const bodies = new Bodies(report, context, id);
  let uncommented = () => report.findings;
  try {
    if (await hasMovedOn(github, pull))
      return { uncommented: uncommented(), obstacle: "The pull request has a newer commit, whose run will comment." };
    const plan = planComments({
      findings: report.findings,
      existing: await conversation.reviewComments(),
      maxComments,
      anchorOf: anchorFinder(files, prefix),
      digestOf: (finding) => bodies.digestOf(finding),
      wasChecked: (file) => !report.unchecked.includes("*") && !unchecked.has(file),
    });
    const publisher = new Publisher(github, pull, conversation, bodies, plan);
    uncommented = () => [...plan.list, ...[...publisher.unposted].map(({ finding }) => finding)];
    await publisher.publish(unchecked.size === 0);
    return { uncommented: uncommented() };
  } catch (error) {
    const isRefusal = [403, 404].includes(statusOf(error) ?? 0) && rateLimitWait(error) === undefined;
    const obstacle = isRefusal
      ? "The token may not comment, as on a pull request from a fork. Elsewhere, give the job pull-requests: write."
      : `Comments could not be brought up to date: GitHub answered ${github.describe(error)}. Run the job again.`;
    return { uncommented: uncommented(), obstacle };
  }
}
