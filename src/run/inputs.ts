import path from "node:path";
import type { Services } from "../admission/enforcer.ts";
import { type Configuration, readConfiguration } from "../config/file.ts";
import { withDefaults } from "../config/options.ts";
import { anchor, anchored, emptyEntries, isArtifact, missingPaths } from "../config/paths.ts";
import type { CheckOptions, OutputOptions } from "../config/types.ts";
import { fetchPolicies } from "../fetch/artifacts.ts";
import type { Downloads } from "../fetch/downloads.ts";
import { fetchersFor } from "../fetch/fetcher.ts";
import { Cache, defaultCacheDirectory } from "../files/cache.ts";
import { Disk } from "../files/disk.ts";
import type { FileContents } from "../files/git.ts";
import { withIndirectChanges } from "../files/indirect.ts";
import { isInside } from "../files/paths.ts";
import { Tree } from "../files/tree.ts";
import { ignoringFailure, failure, type Problem } from "../model/problem.ts";
import type { Origin } from "../model/resource.ts";
import { Stopwatch } from "../model/stopwatch.ts";
import { type Fetchers, withMounts } from "../sources/remote.ts";
import { keepRenderingsIn } from "../sources/render/renderings.ts";
import { STANDARD_INPUT } from "../sources/repository.ts";

/** What a caller asks for. It can be sent to another thread. */
export interface Invocation {
  directory: string;
  /** Those that were given; they win over the configuration file. */
  options: Partial<CheckOptions & Pick<OutputOptions, "stats" | "fix">>;
  /** Files that belong on disk and are not there. */
  absent?: FileContents;
  /** What the checked version has in place of the files on disk. */
  head?: FileContents;
  /** What the changed files held before. */
  base?: FileContents;
  /** The files on disk are the base branch's, so their policies are the base's. */
  diskIsBase?: boolean;
  /** Everything is checked. The base only supplies policies. */
  allFiles?: boolean;
  /** What the run has fetched so far. */
  downloads?: Downloads;
}

/** An invocation, resolved. Later stages only read it. */
export interface Inputs {
  /** The version that is being checked. */
  tree: Tree;
  /** The version whose policies and configuration judge it: the same, or the base. */
  policyTree: Tree;
  options: CheckOptions;
  /** Where the configuration file has each option. */
  optionsOrigin?: Origin;
  base?: { tree: Tree; options: CheckOptions; contents: FileContents; files: ReadonlySet<string> };
  services: Services;
  fetchers: Fetchers;
  downloads: Downloads;
  /** What the report says about where the inputs came from. */
  notes: string[];
  problems: Problem[];
}

export function resolveInputs(invocation: Invocation, stopwatch = new Stopwatch()): Inputs {
  const { downloads = new Map() as Downloads } = invocation;
  const { given, artifacts } = withArtifacts(invocation.options, downloads);
  const disk = new Disk(invocation.directory);
  const contents = invocation.base ? withIndirectChanges(disk, invocation.base) : readBase(disk, invocation);
  const onDisk = withMounts(new Tree(disk, invocation.absent), artifacts);
  const tree = onDisk.with(invocation.head ?? new Map<string, null>());
  const baseTree = contents && tree.with(contents);
  const policyTree = (given.policiesFrom === "base" && (invocation.diskIsBase ? onDisk : baseTree)) || tree;

  const config = given.config && anchor(disk, given.config);
  const optionsFrom = (configuration?: Configuration) =>
    anchored(disk, withDefaults(configuration?.options ?? {}, given, { config }));
  // The faults that count are those that the change would leave behind, whichever configuration judges it.
  const own = readConfiguration(tree, config);
  const configuration = policyTree === tree ? own : ignoringFailure(() => readConfiguration(policyTree, config));
  const options = optionsFrom(configuration);
  const isReconfigured =
    policyTree === tree &&
    [...(contents?.keys() ?? [])].some((file) => file === config || file.startsWith(".gatelint."));
  const base =
    !baseTree || invocation.allFiles
      ? undefined
      : {
          tree: baseTree,
          options: isReconfigured ? optionsFrom(ignoringFailure(() => readConfiguration(baseTree, config))) : options,
          contents,
          files: new Set(contents.keys()),
        };

  const trees = baseTree ? [tree, baseTree] : [tree];
  const problems = [
    ...own.problems,
    // A caller may name the files that a change removes.
    ...missingPaths({ ...given, config: undefined }, tree).filter(({ file = "" }) => !baseTree?.kindOf(file)),
    ...missingPaths({ ...withoutKeysOf(given, own.options), config }, tree, baseTree, policyTree !== tree),
    ...emptyEntries(options, trees),
  ];
  stopwatch.timesConstraints = given.stats ?? false;
  const services = { cache: new Cache(cacheDirectory(disk, options, problems)), stopwatch };
  keepRenderingsIn(services.cache);
  const fetchers = fetchersFor(base?.options ?? options, baseTree ?? tree, downloads, services.cache);
  const notes = artifacts.map(({ pinned }) => `The policies are from ${pinned}.`);
  const optionsOrigin = configuration?.origin;
  return { tree, policyTree, options, optionsOrigin, base, services, fetchers, downloads, notes, problems };
}

/** Fetches the artifacts among `policies`, which then names their folders. */
function withArtifacts(options: Invocation["options"], downloads: Downloads) {
  const addresses = options.policies?.filter(isArtifact) ?? [];
  const artifacts = new Map(addresses.map((address) => [address, fetchPolicies(address, downloads)]));
  const policies = options.policies?.map((each) => artifacts.get(each)?.folder ?? each);
  return { given: artifacts.size > 0 ? { ...options, policies } : options, artifacts: [...artifacts.values()] };
}

/** A flag or an input wins over the file's key. */
const withoutKeysOf = (given: Invocation["options"], options: Configuration["options"]): Configuration["options"] =>
  Object.fromEntries(Object.entries(options).filter(([key]) => given[key as keyof typeof given] === undefined));

function readBase(disk: Disk, { options, head }: Invocation): FileContents | undefined {
  const { git } = disk;
  if (options.base === undefined) return undefined;
  if (!git)
    throw failure(
      "A base needs git and a repository, and git finds none here. See what git status says, or leave --base out.",
    );
  const commit = git.baseOf(options.base);
  const base = withIndirectChanges(disk, git.contents(commit, git.changedFiles(commit)), commit);
  return head?.has(STANDARD_INPUT) ? base.set(STANDARD_INPUT, null) : base;
}

function cacheDirectory(disk: Disk, { cacheDir }: CheckOptions, problems: Problem[]): string | undefined {
  const directory = path.resolve(disk.root, cacheDir ?? defaultCacheDirectory());
  if (!disk.git || !isInside(disk.top, directory)) return directory;
  if (cacheDir === undefined) return undefined;
  const message = `The cache folder ${cacheDir} was not used: in the work tree, a change could plant compiled policies there. Choose one outside.`;
  problems.push({ level: "warning", message });
  return undefined;
}
