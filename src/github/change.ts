import { context } from "@actions/github";
import type { Options } from "../config/types.ts";
import type { FileContents } from "../files/git.ts";
import { Tree } from "../files/tree.ts";
import { ignoringFailure, failure, ProblemError } from "../model/problem.ts";
import { absentFiles } from "./absent.ts";
import { blobId, fetchBlobs } from "./blobs.ts";
import { type Checkout, findCheckout } from "./checkout.ts";
import { type GitHub, remedyFor } from "./client.ts";
import { type ChangeContents, contentsOf, differing, localPath, type Store } from "./contents.ts";
import type { Trigger } from "./event.ts";
import { History, type Span } from "./history.ts";
import { Trees } from "./trees.ts";

export interface FetchedChange extends ChangeContents {
  diskIsBase: boolean;
}

export interface Fetched {
  checkout: Checkout;
  absent?: FileContents;
  /** Nothing if there is no commit to compare with. */
  change?: FetchedChange;
}

/** Finds the checkout, and fetches what it lacks of its own commit and of the event's change. */
export async function fetchChange(
  github: GitHub,
  trigger: Trigger | undefined,
  named: Checkout,
  { policies, exclude }: Options,
): Promise<Fetched> {
  try {
    const remoteTrees = new Trees(github);
    const commits = [context.sha, trigger?.head ?? "", trigger?.kind === "pull" ? trigger.base : ""].filter(Boolean);
    const entries = () => remoteTrees.of(context.sha);
    const checkout = trigger
      ? await findCheckout(named, { commits, entries, hasPolicies: policies.length > 0 })
      : named;
    const { disk, git, prefix } = checkout;
    const trees = git ? new Trees(github, git) : remoteTrees;
    const store: Store = { trees, blobs: (...ids) => fetchBlobs(github, git, ...ids) };
    if (!trigger) return { checkout, absent: await absentFiles(store, checkout, git && "HEAD", exclude) };

    const span = await new History(github, trees, git).spanOf(trigger);
    const commit = git ? git.commitOf("HEAD") : await commitOnDisk(trees, checkout, commits, span);
    const absent = await absentFiles(store, checkout, commit, exclude);
    if (!span) return { checkout, absent };
    const onDisk = { tree: new Tree(disk).with(absent), prefix, commit: checkout.isForeign ? undefined : commit };
    const diskIsBase = trigger.kind === "pull" && trigger.privileged && commit === context.sha;
    return { checkout, absent, change: { ...(await contentsOf(store, span, trigger.head, onDisk)), diskIsBase } };
  } catch (error) {
    if (error instanceof ProblemError) throw error;
    throw failure(
      `The ${trigger ? "changed files" : "files that the checkout lacks"} could not be had from GitHub (${github.describe(error)}), so nothing was checked. ${remedyFor(error)}`,
    );
  }
}

/** Without git, the checkout is of the first commit with which all changed files on disk agree. */
async function commitOnDisk(
  trees: Trees,
  { disk, prefix }: Checkout,
  commits: string[],
  span?: Span,
): Promise<string | undefined> {
  const changed = span ? differing(await trees.of(span.from), await trees.of(span.to)) : [];
  const onDisk = changed.flatMap((filename) => {
    const content = ignoringFailure(() => disk.read(localPath(prefix, filename)));
    return content ? [{ filename, id: blobId(content) }] : [];
  });
  for (const commit of commits) {
    const entries = await trees.of(commit);
    if (onDisk.every(({ filename, id }) => entries.get(filename)?.id === id)) return commit;
  }
  return undefined;
}
