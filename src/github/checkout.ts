// Where the event's repository is on disk. The workspace may be that, or hold it in a folder, with or without `.git`.
import fs from "node:fs";
import path from "node:path";
import { context } from "@actions/github";
import { Disk } from "../files/disk.ts";
import { Git } from "../files/git.ts";
import { isInside } from "../files/paths.ts";
import { bare } from "../gitops/addresses.ts";
import { sortBy, unique } from "../model/collections.ts";
import { failure } from "../model/problem.ts";
import { listOf } from "../model/wording.ts";
import type { Entries } from "./trees.ts";

export interface Checkout {
  disk: Disk;
  /** The folder of the run from the top of the repository: empty, or ending in a slash. */
  prefix: string;
  /** Only if it is that of the checkout, and answers. */
  git?: Git;
  /** Nothing shows that it is the event's repository. */
  isForeign?: boolean;
}

const SEARCH_DEPTH = 4;
const FILES_SAMPLED = 200;

export const workspace = (): string => fs.realpathSync(process.env.GITHUB_WORKSPACE || ".");

const pathFrom = (top: string, folder: string) => path.relative(top, folder).replaceAll(path.sep, "/");
const hasGitFolder = (folder: string) => fs.existsSync(path.join(folder, ".git"));

/** The folder and those above it, as far as the workspace. */
const foldersAround = (folder: string): string[] =>
  isInside(workspace(), folder) && folder !== workspace() ? [folder, ...foldersAround(path.dirname(folder))] : [folder];

/** The folder and those below it, nearest first. */
function foldersBelow(folder: string): string[] {
  const levels = [[folder]];
  const childrenOf = (parent: string) => {
    try {
      return fs
        .readdirSync(parent, { withFileTypes: true })
        .filter((entry) => entry.isDirectory() && !["node_modules", ".git"].includes(entry.name))
        .map(({ name }) => path.join(parent, name));
    } catch {
      return [];
    }
  };
  for (let depth = 0; depth < SEARCH_DEPTH; depth++) levels.push((levels[depth] ?? []).flatMap(childrenOf));
  return levels.flat();
}

/** In a job container the workspace has another owner, and git refuses it. This holds for our own process only. */
function trust(folders: string[]): void {
  for (const folder of folders.filter(hasGitFolder)) {
    const count = Number(process.env.GIT_CONFIG_COUNT ?? 0);
    process.env[`GIT_CONFIG_KEY_${count}`] = "safe.directory";
    process.env[`GIT_CONFIG_VALUE_${count}`] = folder.replaceAll(path.sep, "/");
    process.env.GIT_CONFIG_COUNT = String(count + 1);
  }
}

/** The folder as it was named, taking the workspace for the repository if git knows no better. */
export function openFolder(directory: string): Checkout {
  // git would fetch what a partial clone lacks one blob at a time, perhaps with no credentials.
  process.env.GIT_NO_LAZY_FETCH = "1";
  const real = fs.existsSync(directory) ? fs.realpathSync(directory) : directory;
  if (isInside(workspace(), real)) trust(foldersAround(real));
  const disk = new Disk(directory);
  if (disk.git && fs.existsSync(path.join(disk.top, ".gitmodules")))
    trust(disk.listing().submodules.map((folder) => path.join(disk.root, folder)));
  const git = disk.top === workspace() || !isInside(disk.top, workspace()) ? disk.git : undefined;
  const fromWorkspace = pathFrom(workspace(), disk.root);
  return { disk, git, prefix: git?.prefix ?? (fromWorkspace && `${fromWorkspace}/`) };
}

/**
 * The checkout of the event's repository in or around the named folder. git tells it by one of `commits` or by its
 * remote; without git, it is the folder that has the files of `entries`.
 */
export async function findCheckout(
  named: Checkout,
  { commits, entries, hasPolicies }: { commits: string[]; entries: () => Promise<Entries>; hasPolicies: boolean },
): Promise<Checkout> {
  const address = bare(`${context.serverUrl}/${context.repo.owner}/${context.repo.repo}`);
  const isOwn = (git?: Git) =>
    git && (commits.includes(git.commitOf("HEAD") ?? "") || git.remoteUrls().map(bare).includes(address));
  const { disk } = named;
  if (disk.git && isOwn(disk.git)) return { disk, git: disk.git, prefix: disk.git.prefix };

  const folders = unique([...foldersAround(disk.root), ...foldersBelow(workspace())]);
  const clones = folders.filter(hasGitFolder);
  trust(clones);
  let tops = clones.filter((folder) => isOwn(Git.around(folder)));
  // In another repository or at an unknown commit, the change is laid over what is there.
  if (tops.length === 0 && named.git) return { ...named, isForeign: true };
  if (tops.length === 0) tops = bestMatch(folders, await entries());

  const [top] = tops;
  const names = (all: string[]) => listOf(all.map((folder) => pathFrom(workspace(), folder) || "."));
  if (top === undefined && hasPolicies) return { ...named, isForeign: true };
  if (top === undefined)
    throw failure(
      "The workspace has no checkout of this repository, so nothing was checked. Run actions/checkout before this step.",
    );
  if (!named.git && isInside(top, disk.root)) {
    const fromTop = pathFrom(top, disk.root);
    return { disk, prefix: fromTop && `${fromTop}/` };
  }
  const others = clones.filter((folder) => !isInside(top, folder));
  if (!isInside(disk.root, top) || tops.length > 1 || (others.length > 0 && !hasPolicies))
    throw failure(
      `This repository is checked out in ${names(tops)}, but the step runs in ${names([disk.root])}, so nothing was checked. ` +
        "Set working-directory to the checkout, and name any policies outside it in policies.",
    );
  return { ...openFolder(top), prefix: "" };
}

/** The folder that has most of a commit's files, if it has half of them. An archive may lack some. */
function bestMatch(folders: string[], entries: Entries): string[] {
  const step = Math.ceil(entries.size / FILES_SAMPLED);
  const sample = [...entries.keys()].filter((_file, index) => index % step === 0);
  const starts = unique(sample.map((file) => file.replace(/\/.*/s, "")));
  const matches = folders
    .filter((folder) => starts.some((name) => fs.existsSync(path.join(folder, name))))
    .map((folder) => ({ folder, count: sample.filter((file) => fs.existsSync(path.join(folder, file))).length }));
  const [best] = sortBy(matches, ({ count }) => [-count]);
  return best && best.count * 2 >= sample.length ? [best.folder] : [];
}
