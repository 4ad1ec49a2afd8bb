// The one way to look an object up. It renders the sources that may have a match, and says which of them failed.
import { groupBy, remember } from "../model/collections.ts";
import { collecting, hidesObjects, type Problem } from "../model/problem.ts";
import { batchOf, type Resource } from "../model/resource.ts";
import type { Loaded } from "../sources/manifests.ts";
import {
  answers,
  fetchedHeaders,
  fits,
  type Header,
  isRemote,
  keyOf,
  type Query,
  typeKeyOf,
} from "../sources/query.ts";
import { mapOverlapping } from "../sources/render/overlap.ts";
import type { Source } from "../sources/source.ts";

export interface Match {
  resource: Resource;
  source: Source;
}

/** A source that may have a match, and could not be read in full. */
export interface Miss {
  source: Source;
  problems: Problem[];
  /** One of its files names a match. Otherwise it only cannot be ruled out, as with a remote base. */
  isDeclared: boolean;
  /** None of it could be rendered, or it is a plain file with a broken document. */
  hasFailed: boolean;
}

export interface Found {
  matches: Match[];
  misses: Miss[];
}

export interface Finder {
  /** With a `batch`, only the kustomization, chart or delivery whose resources have that. */
  find(query: Query, batch?: string): Found;
}

export interface Strategy {
  /** Every source is rendered whole, whatever its headers say. */
  isExhaustive?: boolean;
  /** The run renders all of this source anyway, so a slice would be one more build. */
  prefersWhole: (source: Source) => boolean;
  /** Its remote part is not fetched for a lookup from another source. */
  isSpared?: (source: Source) => boolean;
}

export interface Candidate {
  source: Source;
  /** Those that fit the query. */
  headers: Header[];
}

/** Past this, one build of the whole is cheaper. Kustomize's time grows faster than the number of files. */
const mostSlicesOf = ({ inputs }: Source) => Math.max(4, inputs.length / 25);

export const hasFailed = ({ rendered }: Source, { resources, problems }: Loaded): boolean =>
  problems.some(hidesObjects) && (!rendered || resources.length === 0);

const slices = new WeakMap<Source, Map<string, Loaded | undefined>>();
const byKind = new WeakMap<Resource[], Map<string, Resource[]>>();

function matchesIn(resources: Resource[], query: Query): Resource[] {
  const [kind, ...others] = query.kinds ?? [];
  const ofKind = () => remember(byKind, resources, () => groupBy(resources, ({ object }) => object.kind));
  return (kind && others.length === 0 ? (ofKind().get(kind) ?? []) : resources).filter((each) => answers(each, query));
}

/** The objects of some sources. The list may grow while GitOps is followed. */
export class Objects implements Finder {
  private readonly byType = new Map<string, { asked: number; candidates: Candidate[] }>();
  private readonly answers = new Map<string, Found>();
  private batches?: Map<string | undefined, Source[]>;

  constructor(
    readonly sources: readonly Source[],
    private readonly strategy: Strategy,
  ) {}

  find(query: Query, batch?: string): Found {
    return remember(this.answers, `${this.sources.length} ${keyOf(query)} ${batch}`, () => {
      const found = mapOverlapping(this.candidates(query, batch), (each) =>
        this.findIn(each, query, batch !== undefined),
      );
      return { matches: found.flatMap(({ matches }) => matches), misses: found.flatMap(({ misses }) => misses) };
    });
  }

  /** The sources in which to look. */
  candidates(query: Query, batch?: string): Candidate[] {
    const all = batch === undefined ? this.ofType(query) : this.withHeaders(this.inBatch(batch), query);
    return all.flatMap(({ source, headers }) => {
      const fitting = headers.filter(
        (header) =>
          fits(header, query) && !(isRemote(header) && batch === undefined && this.strategy.isSpared?.(source)),
      );
      return fitting.length > 0 || this.strategy.isExhaustive ? { source, headers: fitting } : [];
    });
  }

  findIn({ source, headers: local }: Candidate, query: Query, isRendered = false): Found {
    const headers = fetchedHeaders(source, query, local);
    if (headers.length === 0 && !this.strategy.isExhaustive) return { matches: [], misses: [] };
    const isDeclared = headers.some(({ guess }) => !guess);
    const loaded = this.load(source, query, isDeclared && isRendered, isDeclared);
    const { resources, problems } = loaded;
    return {
      matches: matchesIn(resources, query).map((resource) => ({ resource, source })),
      // What a source would have held, had it been read, only its headers can tell.
      misses:
        problems.length > 0 && headers.length > 0
          ? [{ source, problems, isDeclared, hasFailed: hasFailed(source, loaded) }]
          : [],
    };
  }

  /** The whole and a slice give the same matches. If one of them does not build, the other counts. */
  private load(source: Source, query: Query, isRendered: boolean, isDeclared: boolean): Loaded {
    const made = remember(slices, source, () => new Map<string, Loaded | undefined>());
    const slice = () =>
      remember(made, keyOf(query), () => {
        const problems: Problem[] = [];
        const loaded = collecting(problems, () => source.slice?.(query, (header) => fits(header, query)));
        return problems.length > 0 ? { resources: [], problems } : loaded;
      });
    if (!source.slice) return source.load();
    // A slice with no objects took no build.
    const built = [...made.values()].filter((each) => each?.resources.length !== 0);
    const isSpent = built.length >= mostSlicesOf(source) && !made.has(keyOf(query));
    const isWhole =
      this.strategy.isExhaustive || (isDeclared && (isRendered || isSpent || this.strategy.prefersWhole(source)));
    if (!isWhole) return slice() ?? source.load();
    return hasFailed(source, source.load()) ? (slice() ?? source.load()) : source.load();
  }

  private ofType(query: Query): Candidate[] {
    const known = remember(this.byType, typeKeyOf(query), () => ({ asked: 0, candidates: [] as Candidate[] }));
    for (const candidate of this.withHeaders(this.sources.slice(known.asked), query)) known.candidates.push(candidate);
    known.asked = this.sources.length;
    return known.candidates;
  }

  private withHeaders(sources: readonly Source[], query: Query): Candidate[] {
    return sources.flatMap((source) => {
      const headers = source.headers(query);
      return headers.length > 0 || this.strategy.isExhaustive ? { source, headers } : [];
    });
  }

  private inBatch(batch: string): Source[] {
    this.batches ??= groupBy(
      this.sources.filter(({ target }) => target !== undefined),
      ({ target, delivery }) => batchOf({ target, delivery: delivery?.way }),
    );
    return this.batches.get(batch) ?? [];
  }
}
