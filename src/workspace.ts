import fs from "node:fs";
import path from "node:path";
import type { Services } from "./admission/enforcer.ts";
import type { Side, Sides } from "./change/scope.ts";
import { type CheckOptions, withDefaults } from "./config/options.ts";
import { isGlob } from "./model/globs.ts";
import { failure, type Problem, UsageError } from "./model/problem.ts";
import { Stopwatch } from "./model/stopwatch.ts";
import { Cache, defaultCacheDirectory } from "./sources/cache.ts";
import { Disk, isInside } from "./sources/disk.ts";
import type { Overlay } from "./sources/git.ts";
import { Repository, STANDARD_INPUT } from "./sources/repository.ts";
import { Tree } from "./sources/tree.ts";

/** All that a check needs to start. It can be sent to another thread. */
export interface Job {
  directory: string;
  /** Those that were given; they win over the configuration file. */
  options: Partial<CheckOptions>;
  /** What the checked version has in place of the files on disk. */
  head?: Overlay;
  /** What the changed files held before. */
  base?: Overlay;
  /** The files on disk are the base branch's, so their policies are the base's. */
  diskIsBase?: boolean;
}

/** The trees and options of a job. */
export class Workspace {
  readonly problems: Problem[] = [];
  readonly options: CheckOptions;
  readonly services: Services;
  /** The job, with its base read from git. */
  readonly job: Job;
  private readonly disk: Disk;
  private readonly trees: { head: Tree; judge: Tree; base?: Tree };

  constructor(job: Job, stopwatch = new Stopwatch()) {
    if (!fs.statSync(job.directory, { throwIfNoEntry: false })?.isDirectory()) {
      throw new UsageError(`${job.directory} is not a folder. Name the folder to run in.`);
    }
    this.disk = new Disk(job.directory);
    this.job = { ...job, base: job.base ?? this.readBase(job) };
    const onDisk = new Tree(this.disk);
    const head = onDisk.with(job.head ?? new Map<string, null>());
    const base = this.job.base && head.with(this.job.base);
    const judge = base && job.options.policiesFrom === "base" ? (job.diskIsBase ? onDisk : base) : head;
    this.trees = { head, judge, base };
    this.options = this.anchored(withDefaults(job.options));
    this.services = { cache: new Cache(this.cacheDirectory()), stopwatch };
    this.checkPaths();
  }

  /** The version that is being checked. */
  get tree(): Tree {
    return this.trees.head;
  }

  /** For each environment, the versions of the repository as it sees them. */
  environments(): { name?: string; sides: Sides }[] {
    const { trees, options, job } = this;
    const sideOf = (tree: Tree): Side => ({
      options,
      repository: new Repository(tree, { ...options, belongs: () => true }),
    });
    const head = sideOf(trees.head);
    const base = trees.base && { ...sideOf(trees.base), changedFiles: new Set(job.base?.keys()) };
    return [{ sides: { head, base, judge: trees.judge === trees.head ? head : sideOf(trees.judge) } }];
  }

  private readBase({ options, head }: Job): Overlay | undefined {
    if (options.base === undefined) return undefined;
    if (!this.disk.git)
      throw failure(
        "A base needs git and a repository, and this folder has none. Run in a clone, or leave --base out.",
      );
    const base = this.disk.git.overlayOfBase(options.base);
    return head?.has(STANDARD_INPUT) ? base.set(STANDARD_INPUT, null) : base;
  }

  /** Spells the paths from the root, and opens those outside it to reading. */
  private anchored(options: CheckOptions): CheckOptions {
    const anchor = (paths: string[]) =>
      paths.map((each) => {
        const relative = this.disk.relative(each);
        const steps = relative.split("/");
        this.disk.allow(
          isGlob(relative) && !this.disk.kindOf(relative)
            ? steps.slice(0, steps.findIndex(isGlob)).join("/")
            : relative,
        );
        return relative;
      });
    return {
      ...options,
      paths: anchor(options.paths),
      policies: anchor(options.policies),
      inventory: anchor(options.inventory),
    };
  }

  private checkPaths(): void {
    for (const option of ["paths", "policies", "inventory"] as const) {
      const exists = (file: string) => [this.trees.head, this.trees.base].some((tree) => tree?.kindOf(file));
      for (const file of this.options[option].filter((each) => !isGlob(each) && !exists(each))) {
        this.problems.push({
          level: "error",
          file,
          message: `There is no such file or folder. Correct the entry in ${option}.`,
        });
      }
    }
  }

  private cacheDirectory(): string | undefined {
    const { cacheDir } = this.options;
    if (cacheDir === undefined) return defaultCacheDirectory();
    const directory = path.resolve(this.disk.root, cacheDir);
    if (!this.disk.git || !isInside(this.disk.root, directory)) return directory;
    const message = `The cache folder ${cacheDir} was not used: in the work tree, a change could plant compiled policies there. Choose one outside.`;
    this.problems.push({ level: "warning", message });
    return undefined;
  }
}
