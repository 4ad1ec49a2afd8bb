// The objects that a controller reads from its cluster: sources, variables, values and settings.
import { type Candidate, Objects } from "../lookup/objects.ts";
import { asLookupProblems } from "../lookup/problems.ts";
import { groupBy, once, remember, sortBy, unique } from "../model/collections.ts";
import type { Problem } from "../model/problem.ts";
import { nameOf, namespaceOf, type Resource } from "../model/resource.ts";
import { isInSampleFolder } from "../sources/fixtures.ts";
import { isDataFile } from "../sources/manifests.ts";
import type { Query } from "../sources/query.ts";
import type { Repository } from "../sources/repository.ts";
import { fileSource, loadOnce, type Source } from "../sources/source.ts";
import type { Applier, Part, Reference } from "./applier.ts";

const byName = new WeakMap<Resource[], Map<string, Resource[]>>();

/** One in the very namespace comes before one that names none. */
function among(resources: Resource[], { kind, name, namespace }: Reference): Resource | undefined {
  const named = remember(byName, resources, () =>
    groupBy(resources, ({ object }) => `${object.kind}/${nameOf(object)}`),
  );
  const candidates = named.get(`${kind}/${name}`) ?? [];
  return (
    candidates.find(({ object }) => namespaceOf(object) === namespace) ??
    candidates.find(({ object }) => !namespace || !namespaceOf(object))
  );
}

const queryOf = ({ kind, name, namespace }: Reference): Query => ({ kinds: [kind], name, namespace, orUnplaced: true });

export class References {
  private readonly sources: Source[] = [];
  private readonly clusters = new Map<Source, string | undefined>();
  private readonly files = new Set<string>();
  private readonly delivered: Objects;

  /** `gets` tells the files that reach an applier's cluster. */
  constructor(
    private readonly repository: Repository,
    private readonly gets: (file: string, applier: Applier) => boolean,
  ) {
    this.delivered = new Objects(this.sources, this.strategy);
  }

  private get strategy() {
    return { isExhaustive: this.repository.options.exhaustive, prefersWhole: () => true };
  }

  /** Grows with all that is followed. */
  get size(): number {
    return this.sources.length;
  }

  add({ file, rendered, inputs, offered }: Part, cluster?: string): void {
    if (!offered) return;
    const source = { ...offered, file, id: file, rendered, inputs, load: loadOnce(offered.load) };
    this.sources.push(source);
    this.clusters.set(source, cluster);
    for (const input of inputs) this.files.add(input);
  }

  /** A source that has the object and cannot be read is added to `problems`. */
  find(reference: Reference, applier: Applier, problems: Problem[]): Resource | undefined {
    const sibling = among(applier.siblings, reference);
    if (sibling) return sibling;
    for (const candidate of this.candidates(reference, applier)) {
      const { matches, misses } = this.delivered.findIn(candidate, queryOf(reference));
      const found = among(
        matches.map(({ resource }) => resource),
        reference,
      );
      if (found) return found;
      const failures = misses.flatMap((miss) => asLookupProblems(miss, `${reference.kind} ${reference.name}`));
      problems.push(...failures.filter(({ message }) => !problems.some((each) => each.message === message)));
    }
    return undefined;
  }

  declares(reference: Reference, applier: Applier): string[] {
    const headers = [...this.candidates(reference, applier)].flatMap((each) => each.headers);
    return headers.flatMap(({ file, guess }) => (guess === "missing" || guess === "remote" ? [] : file));
  }

  findAll(kind: string, word: string, problems: Problem[], asBuilt = false): Resource[] {
    const query = { kinds: [kind], mentions: [[word]] };
    const { matches, misses } = this.written().find(query);
    problems.push(...misses.flatMap((miss) => asLookupProblems(miss, kind)));
    // A kustomization that does not build reports that itself, and its files stand in for it.
    const built = asBuilt
      ? this.built()
          .find(query)
          .matches.map(({ resource }) => resource)
      : [];
    const files = new Set(built.map(({ origin }) => origin.file));
    return [...built, ...matches.map(({ resource }) => resource).filter(({ origin }) => !files.has(origin.file))];
  }

  private readonly built = once(
    () =>
      new Objects(
        this.repository.written().filter(({ rendered, extras }) => rendered && !extras),
        this.strategy,
      ),
  );

  /**
   * What the applier's cluster gets, the nearest first. Then come the files that nothing delivers so far: they may be
   * followed later, or be applied by hand, as a release's Secret often is.
   */
  private *candidates(reference: Reference, applier: Applier): Generator<Candidate> {
    const { cluster, resource } = applier;
    const steps = resource.origin.file.split("/");
    const nearestFirst = (objects: Objects) =>
      sortBy(objects.candidates(queryOf(reference)), ({ headers }) => [
        Math.min(1, ...headers.map(({ file }) => -file.split("/").findIndex((step, depth) => step !== steps[depth]))),
      ]);
    const offers = groupBy(nearestFirst(this.delivered), ({ source }) => {
      const own = this.clusters.get(source);
      return own === cluster ? "here" : (!own || !cluster) && "anywhere";
    });
    yield* offers.get("here") ?? [];
    yield* offers.get("anywhere") ?? [];
    // Admission does not see a Namespace that the cluster does not get, so that cannot keep one from being created.
    const counts = (file: string) =>
      reference.kind === "Namespace"
        ? this.gets(file, applier)
        : !isInSampleFolder(file) || isInSampleFolder(resource.origin.file);
    yield* nearestFirst(this.written()).filter(({ source: { file } }) => !this.files.has(file) && counts(file));
  }

  /** The files of all sources but charts, each on its own. */
  private readonly written = once(() => {
    const { tree } = this.repository;
    const files = this.repository.written().flatMap(({ inputs, extras }) => (extras ? [] : inputs));
    const plain = unique(files).filter((file) => isDataFile(file) && !file.includes("/templates/"));
    return new Objects(
      plain.map((file) => fileSource(tree, file)),
      this.strategy,
    );
  });
}
