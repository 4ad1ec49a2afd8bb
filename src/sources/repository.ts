import type { CheckOptions } from "../config/types.ts";
import type { Cache } from "../files/cache.ts";
import type { Tree } from "../files/tree.ts";
import { once, remember, unique } from "../model/collections.ts";
import { pathMatcher } from "../model/globs.ts";
import { asWarning, collecting, type Problem } from "../model/problem.ts";
import { doubtfulAmong, suitesAmong } from "./fixtures.ts";
import { findCharts } from "./helm/source.ts";
import { findKustomizations } from "./kustomize/source.ts";
import { isDataFile } from "./manifests.ts";
import type { Fetchers } from "./remote.ts";
import { fileSource, type Source } from "./source.ts";

export const STANDARD_INPUT = "-";

/** Lists the sources of one version of the repository. Nothing is rendered here. */
export class Repository {
  readonly isExcluded: (file: string) => boolean;
  private readonly sourcesByFile = new Map<string, Source>();
  /** Manifests and policies are usually sought in one and the same list of files. */
  private readonly discovered = new Map<string[], Source[]>();

  constructor(
    readonly tree: Tree,
    readonly options: CheckOptions,
    private readonly cache?: Cache,
    /** The version whose Suites say what is a fixture, if that is another. */
    private readonly trusted?: Tree,
    readonly fetchers: Fetchers = {},
  ) {
    this.isExcluded = pathMatcher(options.exclude);
  }

  /** The files that git lists, and those that the user named although it does not. */
  private readonly manifestFiles = once(() => this.withUnlisted(this.options.paths));

  readonly policyFiles = once((): string[] => {
    const { policies } = this.options;
    return policies.length === 0 ? this.tree.files() : this.withUnlisted(policies).filter(pathMatcher(policies));
  });

  /** The sources as they are without GitOps. */
  readonly written = once((): Source[] => {
    const isInventory = pathMatcher(this.options.inventory);
    const fixtures = this.fixtures();
    return this.sourcesAmong(this.manifestFiles()).filter(({ file }) => !fixtures.has(file) && !isInventory(file));
  });

  /** The same, among the files in which policies are sought. */
  readonly writtenForPolicies = once((): Source[] => this.sourcesAmong(this.policyFiles()));

  /** The files that `inventory` names. */
  readonly dumps = once((): Source[] => this.options.inventory.flatMap((location) => this.dumpsAt(location)));

  /** A file that cannot be read may be a policy, which would then go unenforced without a word. */
  unreadablePolicyFiles(): Problem[] {
    const problems: Problem[] = [];
    for (const file of this.policyFiles()) if (isDataFile(file)) collecting(problems, () => this.tree.text(file));
    // Excluding is the remedy for a file that is too large or leads elsewhere, but not for one that is locked.
    const told = problems.filter(
      ({ file = "", message }) => !this.isExcluded(file) || message.includes("cannot be read"),
    );
    return this.options.policies.length > 0 ? told : told.map(asWarning);
  }

  private readonly suites = once(() =>
    suitesAmong(this.tree, unique([this.manifestFiles(), this.policyFiles()]).flat()),
  );

  private readonly fixtures = once(() => {
    const doubtful = this.trusted ? this.doubtfulFixtures(this.trusted) : [];
    return new Set([...this.suites().fixtures.keys()].filter((file) => !doubtful.includes(file)));
  });

  isFixture(file: string): boolean {
    return this.fixtures().has(file);
  }

  /** Whether a Suite tests the policies in the file. */
  isSample(file: string): boolean {
    return this.suites().samples.has(file);
  }

  doubtfulFixtures(base: Tree): string[] {
    return doubtfulAmong(this.suites(), base);
  }

  /** What a file, a kustomization or a chart is if nothing else includes it. */
  alone(file: string): Source[] {
    return this.tree.kindOf(file) === "file" ? this.discover([file]) : [];
  }

  private sourcesAmong(files: string[]): Source[] {
    return remember(this.discovered, files, () => this.discover(files));
  }

  private discover(files: string[]): Source[] {
    const options = { ...this.options, ...this.fetchers };
    const kustomize = findKustomizations(this.tree, files, options);
    const claimed = new Set(kustomize.claimed);
    const helm = findCharts(
      this.tree,
      files.filter((file) => !claimed.has(file)),
      options,
    );
    const inCharts = new Set(helm.claimed);
    // As with kubectl, a file that is named is read whatever its extension.
    const named = new Set(
      [...this.options.paths, ...this.options.policies].filter(
        (each) => each !== STANDARD_INPUT && !/\.rego$/i.test(each),
      ),
    );
    const plain = files.filter(
      (file) => (isDataFile(file) || named.has(file)) && !claimed.has(file) && !inCharts.has(file),
    );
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
}
