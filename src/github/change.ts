import { context } from "@actions/github";
import type { Disk } from "../files/disk.ts";
import { failure } from "../model/problem.ts";
import { type ChangedFile, filesOfPull, filesOfRange } from "./changed-files.ts";
import type { GitHub } from "./client.ts";
import { type ChangeContents, contentsOf } from "./contents.ts";
import type { Trigger } from "./event.ts";

export interface FetchedChange extends ChangeContents {
  files: ChangedFile[];
  diskIsBase: boolean;
}

/** The change behind the event, or nothing if there is none to compare with. */
export async function fetchChange(
  github: GitHub,
  trigger: Trigger,
  disk: Disk,
  prefix: string,
): Promise<FetchedChange | undefined> {
  const checkout = disk.git?.commitOf("HEAD") ?? context.sha;
  const privileged = trigger.kind === "pull" && trigger.privileged;
  const isCheckedOut = checkout === trigger.head || (!privileged && checkout === context.sha);
  try {
    const change = trigger.kind === "pull" ? await filesOfPull(github, trigger) : await filesOfRange(github, trigger);
    if (!change) return undefined;
    const contents = await contentsOf(github, change, disk, prefix, isCheckedOut);
    return { ...contents, files: change.files, diskIsBase: privileged && checkout === context.sha };
  } catch (error) {
    const remedy = "Give the job contents: read and pull-requests: read or write, or run it again.";
    throw failure(
      `The changed files could not be had from GitHub (${github.describe(error)}), so nothing was checked. ${remedy}`,
    );
  }
}
