import path from "node:path";
import type { CheckOptions } from "../config/types.ts";
import type { Cache } from "../files/cache.ts";
import { hasMark, type Mark, type Tree } from "../files/tree.ts";
import { once, remember, unique } from "../model/collections.ts";
import { pathMatcher } from "../model/globs.ts";
import { asWarning, collecting, isError, type Problem } from "../model/problem.ts";
import { batchOf, type Resource } from "../model/resource.ts";
import { doubtfulAmong, suitesAmong } from "./fixtures.ts";
import { findCharts } from "./helm/source.ts";
import { findKustomizations, isKustomizationFile } from "./kustomize/source.ts";
import { isDataFile, isForCluster, type Loaded } from "./manifests.ts";
import { EVERYTHING, type Placement } from "./placement.ts";
import { mapOverlapping } from "./render/overlap.ts";
import { declaring, type Search, searched } from "./search.ts";
import { fileSource, type Source } from "./source.ts";

export const STANDARD_INPUT = "-";

// Several searches for plain words are quicker than one for a choice of them.
const POLICY_MARKS = [
  /\.gatekeeper\.sh\\?\/v\d/,
  /(?:validation|mutation)\.gatekeeper\.sh/,
  /apiVersion["']?: *["']?(?:constraint|template|mutation|expansion)s?\.gat/,
  /openpolicyagent\.org\/policy/,
  /kyverno\.io\/v\d/,
  /atingAdmissionPolicy/,
];

const hasPolicyMark = (text: string) => POLICY_MARKS.some((mark) => mark.test(text));

// A chart may take the kind from a string, or from any of its values.
const NAMESPACE_MARKS = [declaring("Namespace"), /["'`]Namespace["'`]|(?:[:,[-]|&\S+) *Namespace *(?:[,#\]}]|$)/m];

const hasArchive = ({ inputs }: Source) => inputs.some((file) => file.endsWith(".tgz"));

const withPolicies = new WeakMap<Source, boolean>();

/** What one tree holds for one environment. Nothing is parsed or rendered until it is asked for. */
export class Repository {
  private readonly sourcesByFile = new Map<string, Source>();
  private readonly isExcluded: (file: string) => boolean;
  /** The ids of the sources that the run checks, and so renders in any case. */
  due: ReadonlySet<string> = new Set();

  constructor(
    readonly tree: Tree,
    readonly options: CheckOptions,
    private readonly cache?: Cache,
    /** The version whose Suites say what is a fixture, if that is another. */
    private readonly trusted?: Tree,
    private readonly placement = EVERYTHING,
    /** Manifests and policies are usually sought in one and the same list of files, and by every cluster. */
    private readonly discovered = new Map<string[], Source[]>(),
  ) {
    this.isExcluded = pathMatcher(options.exclude);
  }

  /** The files that git lists, and those that the user named although it does not. */
  private readonly manifestFiles = once(() => this.withUnlisted(this.options.paths));

  readonly policyFiles = once((): string[] => {
    const { policies } = this.options;
    return policies.length === 0 ? this.tree.files() : this.withUnlisted(policies).filter(pathMatcher(policies));
  });

  placed(placement: Placement): Repository {
    return new Repository(this.tree, this.options, this.cache, this.trusted, placement, this.discovered);
  }

  /** The sources as they are without GitOps. */
  readonly written = once((): Source[] => {
    const isInventory = pathMatcher(this.options.inventory);
    const fixtures = this.fixtures();
    return this.sourcesAmong(this.manifestFiles()).filter(({ file }) => !fixtures.has(file) && !isInventory(file));
  });

  get delivered(): Source[] {
    return this.placement.deliveries?.sources ?? [];
  }

  /** The files that controllers read and do not apply, with the applier for which they do. */
  get readByAppliers(): ReadonlyMap<string, string> {
    return this.placement.deliveries?.read ?? new Map<string, string>();
  }

  /** Whether what a controller delivers stands for this source. A release under `helm` is one of its own. */
  isDelivered({ file, delivery }: Source): boolean {
    const isConfigured = () => this.options.helm.some(({ chart }) => file === path.posix.join(chart, "Chart.yaml"));
    return !delivery && this.placement.deliveries?.files.has(file) === true && !isConfigured();
  }

  private readonly sources = once((): Source[] => {
    const all = [...this.written().filter((source) => !this.isDelivered(source)), ...this.delivered];
    // Standard input stays last.
    return [...all.filter(({ file }) => file !== STANDARD_INPUT), ...all.filter(({ file }) => file === STANDARD_INPUT)];
  });

  /** The sources that the user wants checked. */
  readonly selected = once((): Source[] => {
    const isWanted = pathMatcher(this.options.paths);
    const wanted = ({ inputs, delivery }: Source) =>
      this.options.paths.length === 0 || inputs.some(isWanted) || delivery?.through.some(isWanted);
    return this.sources().filter(
      (source) => this.placement.holds(source) && wanted(source) && !this.isExcluded(source.file),
    );
  });

  /** The sources that may hold policies, of all or of those that pass a test. */
  policySources(among: (source: Source) => boolean = () => true): Source[] {
    const { policies } = this.options;
    const [fixtures, written, isPolicy] = [
      this.fixtures(),
      this.sourcesAmong(this.policyFiles()),
      pathMatcher(policies),
    ];
    const delivered = this.delivered.filter(
      ({ file, inputs }) => policies.length === 0 || [file, ...inputs].some(isPolicy),
    );
    const all = this.placement.policiesAsWritten
      ? written
      : [...delivered, ...written.filter((source) => !this.isDelivered(source))].filter(this.placement.enforces);
    return all.filter(
      (source) => among(source) && !source.standsIn && !fixtures.has(source.file) && this.mayHavePolicies(source),
    );
  }

  mayHavePolicies(source: Source): boolean {
    return remember(withPolicies, source, () => this.mentions(source, hasPolicyMark));
  }

  /** The sources in which to look for what an object of the cluster needs. */
  readonly neighbours = once((): Source[] => {
    const [seen, { holds }] = [this.sources().filter(this.placement.sees), this.placement];
    return [...this.dumps(), ...seen.filter((source) => !holds(source)), ...seen.filter(holds)];
  });

  /** The kustomization, chart or delivery whose resources these are. */
  rendering(batch: string): Source | undefined {
    return this.byBatch().get(batch);
  }

  private readonly byBatch = once(
    () =>
      new Map(
        this.neighbours()
          .filter(({ target }) => target !== undefined)
          .map((source) => [batchOf({ target: source.target, delivery: source.delivery?.way }), source]),
      ),
  );

  /** The objects in the neighbours whose text has all the given words. */
  surroundings(words: RegExp[], search?: Search): Loaded {
    return this.objectsIn(
      this.neighbours().filter((source) => words.every((word) => this.mentions(source, word))),
      search,
    );
  }

  /** The objects that the cluster holds: all of them, or at least those of some kinds, in any namespace or in one. */
  inventory(kinds?: readonly string[], namespace?: string): Loaded {
    const all = [...this.dumps(), ...this.sources().filter(this.placement.holds)];
    const { allowRemote, remoteCharts = "none" } = this.options;
    if (!kinds || allowRemote || remoteCharts !== "none") return this.objectsIn(all);
    const word = new RegExp(kinds.join("|"), "i");
    const names = (source: Source) =>
      kinds.join() === "Namespace" ? this.mayHaveNamespace(source, namespace) : this.mentions(source, word);
    const mayHave = (source: Source) => isKustomizationFile(source.file) || hasArchive(source) || names(source);
    return this.objectsIn(all.filter(mayHave), { kinds, namespace, wantsProblems: true });
  }

  /** One of that name, or of any. Nearly every chart has the mere word, so that counts only beside an archive. */
  mayHaveNamespace(source: Source, name = ""): boolean {
    const settings = source.delivery?.settings ?? "";
    const isCreated = /createNamespace/i.test(settings) && settings.includes(name);
    return isCreated || this.mentions(source, ...(hasArchive(source) ? [/\bNamespace(List)?\b/] : NAMESPACE_MARKS));
  }

  objectsIn(sources: Source[], search?: Search): Loaded {
    const loaded = mapOverlapping(sources, (source) => {
      const { resources, problems } = search
        ? searched(this.tree, source, search, this.due.has(source.id))
        : source.load();
      // A remote chart is told of to whoever changes its release.
      const told = this.isExcluded(source.file) ? [] : problems.filter((each) => !source.delivery || isError(each));
      return { resources: resources.filter(({ object }) => isForCluster(object)), problems: told };
    });
    return { resources: loaded.flatMap((each) => each.resources), problems: loaded.flatMap((each) => each.problems) };
  }

  private readonly dumps = once(() => this.options.inventory.flatMap((location) => this.dumpsAt(location)));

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

  /** Whether `exclude` names the subchart or the template that wrote a resource. */
  leavesOut({ template }: Resource): boolean {
    return template !== undefined && this.isExcluded(template);
  }

  private sourcesAmong(files: string[]): Source[] {
    return remember(this.discovered, files, () => this.discover(files));
  }

  private discover(files: string[]): Source[] {
    const kustomize = findKustomizations(this.tree, files, this.options);
    const claimed = new Set(kustomize.claimed);
    const helm = findCharts(
      this.tree,
      files.filter((file) => !claimed.has(file)),
      this.options,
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

  /** Whether any of the source's files, or what its controller adds, has any of the words. */
  mentions({ inputs, delivery }: Source, ...words: Mark[]): boolean {
    return words.some(
      (word) => inputs.some((file) => this.tree.has(file, word)) || (delivery && hasMark(delivery.settings, word)),
    );
  }
}
