import { context } from "@actions/github";
import type { Options } from "../config/types.ts";
import type { FileContents } from "../files/git.ts";
import { Tree } from "../files/tree.ts";
import { ignoringFailure, failure, ProblemError } from "../model/problem.ts";
import { absentFiles } from "./absent.ts";
import { blobId, fetchBlobs } from "./blobs.ts";
import { type ChangedFile, Comparer } from "./changed-files.ts";
import { type Checkout, findCheckout } from "./checkout.ts";
import type { GitHub } from "./client.ts";
import { type ChangeContents, contentsOf, localPath, type Store } from "./contents.ts";
import type { Trigger } from "./event.ts";
import { Trees } from "./trees.ts";

export interface FetchedChange extends ChangeContents {
  files: ChangedFile[];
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
    const store: Store = { trees, blobs: (ids) => fetchBlobs(github, git, ids) };
    if (!trigger) return { checkout, absent: await absentFiles(store, checkout, git && "HEAD", exclude) };

    const comparer = new Comparer(github, trees, git);
    const change = await (trigger.kind === "pull" ? comparer.ofPull(trigger) : comparer.ofRange(trigger));
    const commit = git ? git.commitOf("HEAD") : await commitOnDisk(trees, checkout, commits, change?.files ?? []);
    const absent = await absentFiles(store, checkout, commit, exclude);
    if (!change) return { checkout, absent };
    const privileged = trigger.kind === "pull" && trigger.privileged;
    const hasChange = commit === trigger.head || (!privileged && commit === context.sha);
    const contents = await contentsOf(store, change, { tree: new Tree(disk).with(absent), prefix, hasChange });
    const diskIsBase = privileged && commit === context.sha;
    return { checkout, absent, change: { ...contents, files: change.files, diskIsBase } };
  } catch (error) {
    if (error instanceof ProblemError) throw error;
    const remedy = "Give the job contents: read and pull-requests: read or write, or run it again.";
    throw failure(
      `The ${trigger ? "changed files" : "files that the checkout lacks"} could not be had from GitHub (${github.describe(error)}), so nothing was checked. ${remedy}`,
    );
  }
}

/** Without git, the checkout is of the first commit with which all changed files on disk agree. */
async function commitOnDisk(
  trees: Trees,
  { disk, prefix }: Checkout,
  commits: string[],
  files: ChangedFile[],
): Promise<string | undefined> {
  const onDisk = files.flatMap(({ filename }) => {
    const content = ignoringFailure(() => disk.read(localPath(prefix, filename)));
    return content ? [{ filename, id: blobId(content) }] : [];
  });
  for (const commit of commits) {
    const entries = await trees.of(commit);
    if (onDisk.every(({ filename, id }) => entries.get(filename)?.id === id)) return commit;
  }
  return undefined;
}
