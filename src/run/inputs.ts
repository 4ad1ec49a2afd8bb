import path from "node:path";
import type { Services } from "../admission/enforcer.ts";
import { Scope, type Side, type Sides } from "../change/scope.ts";
import { type Configuration, readConfiguration } from "../config/file.ts";
import { type CheckOptions, type OutputOptions, withDefaults } from "../config/options.ts";
import { Cache, defaultCacheDirectory } from "../files/cache.ts";
import { Disk } from "../files/disk.ts";
import type { Overlay } from "../files/git.ts";
import { isInside } from "../files/paths.ts";
import { Tree } from "../files/tree.ts";
import { isGlob, pathMatcher } from "../model/globs.ts";
import { collecting, failure, type Problem } from "../model/problem.ts";
import { Stopwatch } from "../model/stopwatch.ts";
import type { Template } from "../policies/types.ts";
import { isDataFile, looksLikeManifest } from "../sources/manifests.ts";
import { Repository, STANDARD_INPUT } from "../sources/repository.ts";

/** All that a check needs to start. It can be sent to another thread. */
export interface Job {
  directory: string;
  /** Those that were given; they win over the configuration file. */
  options: Partial<CheckOptions & Pick<OutputOptions, "stats">>;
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
  /** The job, with its base read from git. */
  readonly job: Job;
  /** The version that is being checked. */
  readonly tree: Tree;
  readonly configuration: Configuration;
  readonly options: CheckOptions;
  readonly services: Services;
  private readonly disk: Disk;
  private readonly judge: Tree;
  private readonly base?: { tree: Tree; options: CheckOptions };

  constructor(job: Job, stopwatch = new Stopwatch()) {
    this.disk = new Disk(job.directory);
    this.job = { ...job, base: job.base ?? this.readBase(job) };
    const onDisk = new Tree(this.disk);
    this.tree = onDisk.with(job.head ?? new Map<string, null>());
    const base = this.job.base && this.tree.with(this.job.base);
    const trusted = job.diskIsBase ? onDisk : base;
    this.judge = (job.options.policiesFrom === "base" && trusted) || this.tree;

    const config = job.options.config && this.anchor(job.options.config);
    const optionsFrom = (configuration?: Configuration) =>
      this.anchored(withDefaults(configuration?.options ?? {}, job.options, { config }));
    this.configuration = readConfiguration(this.judge, config);
    this.options = optionsFrom(this.configuration);
    const isReconfigured =
      base &&
      this.judge === this.tree &&
      [...(this.job.base?.keys() ?? [])].some((file) => file === config || file.startsWith(".gatelint."));
    this.base = base && {
      tree: base,
      options: isReconfigured ? optionsFrom(collecting([], () => readConfiguration(base, config))) : this.options,
    };
    stopwatch.timesConstraints = job.options.stats ?? false;
    this.services = { cache: new Cache(this.cacheDirectory()), stopwatch };
    this.problems.push(...this.configuration.problems, ...this.missingPaths());
  }

  /** `onTemplates` hears of each environment's templates as soon as they are read. */
  scopes(onTemplates?: (templates: Template[]) => void): Scope[] {
    return this.environments().map((name) => new Scope(this.sidesOf(name), this.services, name, onTemplates));
  }

  /** A guess, before anything is parsed, at whether policies will have to run. */
  mayEvaluate(): boolean {
    const isManifest = (file: string) =>
      isDataFile(file) && looksLikeManifest(collecting([], () => this.tree.text(file))?.text ?? "");
    return !this.job.base || [...this.job.base.keys()].some((file) => file.endsWith(".rego") || isManifest(file));
  }

  /** The names of the environments to check. No name stands for the manifests that belong to none. */
  environments(): (string | undefined)[] {
    const { environments, policies } = this.options;
    return [
      ...environments.map(({ name }) => name),
      ...(environments.length === 0 || policies.length > 0 ? [undefined] : []),
    ];
  }

  /** The versions of the repository as one environment sees them. */
  sidesOf(environment: string | undefined): Sides {
    const sideOf = (tree: Tree, general: CheckOptions): Side => {
      const { name, paths, ...own } = general.environments.find((each) => each.name === environment) ?? {};
      const options = { ...general, ...own };
      const isListed = pathMatcher(
        paths ?? general.environments.flatMap((each) => [...each.paths, ...(each.inventory ?? [])]),
      );
      const belongs = (file: string) => isListed(file) === (paths !== undefined);
      return {
        options,
        repository: new Repository(tree, { ...options, belongs }, this.services.cache),
      };
    };
    const head = sideOf(this.tree, this.options);
    const base = this.base && {
      ...sideOf(this.base.tree, this.base.options),
      changedFiles: new Set(this.job.base?.keys()),
    };
    return { head, base, judge: this.judge === this.tree ? head : sideOf(this.judge, this.options) };
  }

  private readBase({ options, head }: Job): Overlay | undefined {
    if (options.base === undefined) return undefined;
    if (!this.disk.git)
      throw failure(
        "A base needs git and a repository, and git finds none here. See what git status says, or leave --base out.",
      );
    const base = this.disk.git.overlayOfBase(options.base);
    return head?.has(STANDARD_INPUT) ? base.set(STANDARD_INPUT, null) : base;
  }

  /** Spells a path from the root, and opens it to reading if it lies outside. */
  private anchor(given: string): string {
    const relative = this.disk.relative(given);
    this.disk.allow(this.disk.folderOf(relative));
    return relative;
  }

  private anchored<Options extends Partial<CheckOptions>>(options: Options): Options {
    const anchored = { ...options };
    const anchorAll = (paths: string[]) => paths.map((each) => this.anchor(each));
    for (const key of ["paths", "policies", "inventory"] as const)
      if (options[key]) anchored[key] = anchorAll(options[key]);
    if (options.helm)
      anchored.helm = options.helm.map((each) => ({
        ...each,
        chart: this.anchor(each.chart),
        values: anchorAll(each.values ?? []),
      }));
    if (options.environments) anchored.environments = options.environments.map((each) => this.anchored(each));
    return anchored;
  }

  private missingPaths(): Problem[] {
    const exists = (file: string) => isGlob(file) || [this.tree, this.base?.tree].some((tree) => tree?.kindOf(file));
    return [this.options, ...this.options.environments].flatMap(({ paths, policies, inventory, helm }) => {
      const charts = helm?.map(({ chart }) => path.posix.join(chart, "Chart.yaml"));
      const config = this.options.config === undefined ? [] : [this.options.config];
      return Object.entries({ paths, policies, inventory, helm: charts, config }).flatMap(([option, files = []]) =>
        files
          .filter((file) => !exists(file))
          .map((file): Problem => ({
            level: "error",
            file,
            message: `There is no such file or folder. Correct the entry in ${option}.`,
          })),
      );
    });
  }

  private cacheDirectory(): string | undefined {
    const { cacheDir } = this.options;
    const directory = path.resolve(this.disk.root, cacheDir ?? defaultCacheDirectory());
    if (!this.disk.git || !isInside(this.disk.top, directory)) return directory;
    if (cacheDir === undefined) return undefined;
    const message = `The cache folder ${cacheDir} was not used: in the work tree, a change could plant compiled policies there. Choose one outside.`;
    this.problems.push({ level: "warning", message });
    return undefined;
  }
}
