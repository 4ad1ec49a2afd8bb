import type { CheckOptions } from "../config/options.ts";
import type { Cache } from "../files/cache.ts";
import type { Tree } from "../files/tree.ts";
import { once, remember, unique } from "../model/collections.ts";
import { pathMatcher } from "../model/globs.ts";
import { asWarning, collecting, type Problem } from "../model/problem.ts";
import { fixturesOf } from "./fixtures.ts";
import { findCharts } from "./helm/source.ts";
import { findKustomizations } from "./kustomize/source.ts";
import { isDataFile, isForCluster, type Loaded } from "./manifests.ts";
import { fileSource, type Source } from "./source.ts";

export const STANDARD_INPUT = "-";

// Several searches for plain words are quicker than one for a choice of them.
const POLICY_MARKS = [
  /\.gatekeeper\.sh\\?\/v\d/,
  /(?:validation|mutation)\.gatekeeper\.sh/,
  /openpolicyagent\.org\/policy/,
  /kyverno\.io\/v\d/,
  /ValidatingAdmissionPolicy/,
];

/** What one tree holds for one environment. Nothing is parsed or rendered until it is asked for. */
export class Repository {
  private readonly sourcesByFile = new Map<string, Source>();
  /** Manifests and policies are usually sought in one and the same list of files. */
  private readonly discovered = new Map<string[], Source[]>();
  private readonly isExcluded: (file: string) => boolean;

  constructor(
    readonly tree: Tree,
    readonly options: CheckOptions,
    private readonly cache?: Cache,
    /** Whether a source's file belongs to the environment. */
    private readonly belongs: (file: string) => boolean = () => true,
  ) {
    this.isExcluded = pathMatcher(options.exclude);
  }

  /** The files that git lists, and those that the user named although it does not. */
  private readonly manifestFiles = once(() => this.withUnlisted(this.options.paths));

  readonly policyFiles = once((): string[] => {
    const { policies } = this.options;
    return policies.length === 0 ? this.tree.files() : this.withUnlisted(policies).filter(pathMatcher(policies));
  });

  /** All that is applied to this environment's cluster. */
  private readonly sources = once((): Source[] => {
    const isInventory = pathMatcher(this.options.inventory);
    const fixtures = this.fixtures();
    return this.sourcesAmong(this.manifestFiles()).filter(
      ({ file }) => this.belongs(file) && !fixtures.has(file) && !isInventory(file),
    );
  });

  /** The sources that the user wants checked. */
  readonly selected = once((): Source[] => {
    const isWanted = pathMatcher(this.options.paths);
    const wanted = (source: Source) => this.options.paths.length === 0 || source.inputs.some(isWanted);
    return this.sources().filter((source) => wanted(source) && !this.isExcluded(source.file));
  });

  /** The sources that may hold policies, of all or of those that pass a test. */
  policySources(among: (source: Source) => boolean = () => true): Source[] {
    const fixtures = this.fixtures();
    return this.sourcesAmong(this.policyFiles()).filter(
      (source) => among(source) && !fixtures.has(source.file) && this.mentions(source, ...POLICY_MARKS),
    );
  }

  /** The sources of all that the cluster holds. */
  readonly neighbours = once((): Source[] => [
    ...this.options.inventory.flatMap((location) => this.dumpsAt(location)),
    ...this.sources(),
  ]);

  /** The kustomization or chart whose resources have this target. */
  rendering(target: string): Source | undefined {
    return this.byTarget().get(target);
  }

  private readonly byTarget = once(() => new Map(this.sources().map((source) => [source.target, source])));

  /** The objects that the cluster holds, narrowed to the sources whose text has all the given words. */
  surroundings(...words: RegExp[]): Loaded {
    const loaded = this.neighbours()
      .filter((source) => words.every((word) => this.mentions(source, word)))
      .map((source) => ({ ...source.load(), quiet: this.isExcluded(source.file) }));
    return {
      resources: loaded.flatMap(({ resources }) => resources).filter(({ object }) => isForCluster(object)),
      problems: loaded.flatMap(({ problems, quiet }) => (quiet ? [] : problems)),
    };
  }

  /** A file that cannot be read may be a policy, which would then go unenforced without a word. */
  unreadablePolicyFiles(): Problem[] {
    const problems: Problem[] = [];
    for (const file of this.policyFiles())
      if (isDataFile(file) && !this.isExcluded(file)) collecting(problems, () => this.tree.text(file));
    return this.options.policies.length > 0 ? problems : problems.map(asWarning);
  }

  private readonly fixtures = once(() => {
    const isSuite = (file: string) => isDataFile(file) && /test\.gatekeeper\.sh/.test(this.textOf(file));
    const suites = unique([this.manifestFiles(), this.policyFiles()]).flatMap((files) => files.filter(isSuite));
    return fixturesOf(suites.map((file) => this.plain(file)));
  });

  private sourcesAmong(files: string[]): Source[] {
    return remember(this.discovered, files, () => this.discover(files));
  }

  private discover(files: string[]): Source[] {
    const kustomize = findKustomizations(this.tree, files, this.options.allowRemote);
    const claimed = new Set(kustomize.claimed);
    const helm = findCharts(
      this.tree,
      files.filter((file) => !claimed.has(file)),
      this.options,
    );
    const inCharts = new Set(helm.claimed);
    const plain = files.filter((file) => isDataFile(file) && !claimed.has(file) && !inCharts.has(file));
    // Standard input comes last, so that its objects replace the repository's in the inventory.
    const piped = files.includes(STANDARD_INPUT) ? [STANDARD_INPUT] : [];
    return [
      ...kustomize.sources.filter(({ file }) => !inCharts.has(file)),
      ...helm.sources,
      ...[...plain, ...piped].map((file) => this.plain(file)),
    ];
  }

  private plain(file: string): Source {
    return remember(this.sourcesByFile, file, () => fileSource(this.tree, file, this.cache));
  }

  private dumpsAt(location: string): Source[] {
    if (this.tree.kindOf(location) === "file") return [this.plain(location)];
    return this.under(location)
      .filter(isDataFile)
      .map((file) => this.plain(file));
  }

  /** The files on disk that a path or glob names. */
  private under(pattern: string): string[] {
    return this.tree.walk(this.tree.disk.folderOf(pattern)).filter(pathMatcher([pattern]));
  }

  private withUnlisted(patterns: string[]): string[] {
    const listed = this.tree.files();
    // git lists a submodule or a nested checkout as one entry.
    const hasFiles = (pattern: string, covers = pathMatcher([pattern])) =>
      listed.some((file) => covers(file) && this.tree.kindOf(file) === "file");
    const isListed = (pattern: string) =>
      (this.tree.kindOf(pattern) === "file" && listed.includes(pattern)) || hasFiles(pattern);
    const unlisted = patterns.filter((pattern) => !isListed(pattern)).flatMap((pattern) => this.under(pattern));
    return unlisted.length > 0 ? unique([...listed, ...unlisted]) : listed;
  }

  /** Whether any of the source's files has any of the words. */
  mentions(source: Source, ...words: RegExp[]): boolean {
    return source.inputs.some((file) => {
      const text = this.textOf(file);
      return words.some((word) => word.test(text));
    });
  }

  private textOf(file: string): string {
    return collecting([], () => this.tree.text(file))?.text ?? "";
  }
}
