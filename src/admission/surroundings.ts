import { decoded } from "../kubernetes/decoding.ts";
import { NAME_LABEL } from "../kubernetes/defaults/index.ts";
import { describeKind, type Kind, minorOf } from "../kubernetes/kinds.ts";
import type { Lookup, Query } from "../kubernetes/plugins.ts";
import { type Labels, type Selector, selects } from "../kubernetes/selector.ts";
import { groupBy, once, remember, unique } from "../model/collections.ts";
import { asObject, type JsonObject } from "../model/json.ts";
import type { Problem } from "../model/problem.ts";
import {
  batchOf,
  groupOf,
  isKind,
  type KubeObject,
  metadataOf,
  nameOf,
  namespaceOf,
  type Resource,
} from "../model/resource.ts";
import type { Loaded } from "../sources/manifests.ts";
import type { Repository } from "../sources/repository.ts";
import { declaring, literal } from "../sources/search.ts";
import type { Source } from "../sources/source.ts";

const PLUGINS_KINDS = declaring("ServiceAccount|LimitRange|(?:Priority|Runtime|Storage|Ingress)Class");

// Each takes a slice of every kustomization.
const MOST_HOMES = 8;

/** What the cluster holds besides the object at hand. Each part is read only when something needs it. */
export class Surroundings {
  /** Files that could not be read for the inventory. */
  readonly problems: Problem[] = [];
  private readonly kinds = new Map<string, Kind>();
  private readonly namespaces = new Map<Source, Map<string, Resource[]>>();
  private readonly homes = new Map<string, Resource[]>();
  private readonly selections = new Map<Selector, Map<string, boolean | undefined>>();
  private readonly declarers = new Map<string, Source[]>();
  private readonly answers = new Map<string, KubeObject[]>();

  constructor(private readonly repository: Repository) {}

  kindOf(object: KubeObject, kubeVersion = this.repository.options.kubeVersion): Kind {
    const definitions = () => {
      const marks = [object.kind, groupOf(object)].map((word) => new RegExp(literal(word)));
      const { resources } = this.repository.surroundings([/CustomResourceDefinition/, ...marks], {
        kinds: ["CustomResourceDefinition"],
        marks,
      });
      return resources.map((each) => each.object);
    };
    return remember(this.kinds, `${object.apiVersion}/${object.kind} ${kubeVersion}`, () =>
      describeKind(object, minorOf(kubeVersion), definitions),
    );
  }

  /** The object in the namespace where kubectl would put it, or in none if its kind has none. */
  placed(object: KubeObject, fallback = this.repository.options.namespace): KubeObject {
    const wanted = this.kindOf(object).namespaced ? (namespaceOf(object) ?? fallback) : undefined;
    const { namespace, ...metadata } = metadataOf(object);
    if (namespace === wanted) return object;
    return { ...object, metadata: wanted ? { ...metadata, namespace: wanted } : metadata };
  }

  /** The Namespace of that name, preferably from the same kustomization or chart. `labels` narrows the search. */
  namespace(name: string, batch?: string, labels?: string[]): KubeObject | undefined {
    const words = labels?.filter((key) => key !== NAME_LABEL).map(literal);
    if (words?.length === 0) return undefined;
    const { repository } = this;
    const label = words && new RegExp(words.join("|"));
    const sources = remember(this.declarers, `Namespace ${label}`, () =>
      repository
        .neighbours()
        .filter((each) => (!label || repository.mentions(each, label)) && repository.mayHaveNamespace(each)),
    );
    const ownIn = (each: Source) => {
      const search = each.on && !repository.due.has(each.id) ? { kinds: ["Namespace"], namespace: name } : undefined;
      const found = () =>
        repository.objectsIn([each], search).resources.filter(({ object }) => isKind(object, "", "Namespace"));
      const byName = () => groupBy(found(), ({ object }) => nameOf(object));
      return (search ? byName() : remember(this.namespaces, each, byName)).get(name) ?? [];
    };
    const candidates = remember(this.homes, `${name} ${label}`, () =>
      sources.filter((each) => !each.delivery || repository.mayHaveNamespace(each, name)).flatMap(ownIn),
    );
    return (candidates.findLast((each) => batchOf(each) === batch) ?? candidates.at(-1))?.object;
  }

  /** Every request asks this, so at first only the Namespaces that may have one of the selector's labels are read. */
  selectsNamespace(selector: Selector, name: string, batch?: string): boolean | undefined {
    return remember(
      remember(this.selections, selector, () => new Map<string, boolean | undefined>()),
      `${name} ${batch}`,
      () => {
        const keys = [
          ...Object.keys(selector.matchLabels ?? {}),
          ...(selector.matchExpressions ?? []).map(({ key }) => key),
        ];
        if (selects(selector, { ...labelsOf(name, this.namespace(name, batch, keys)), known: true })) return true;
        return selects(selector, labelsOf(name)) ?? selects(selector, labelsOf(name, this.namespace(name, batch)));
      },
    );
  }

  /** For the plug-ins, when they admit an object of that kustomization or chart. */
  lookupFor(batch?: string): Lookup {
    return (query) =>
      remember(this.answers, `${batch} ${query.kind} ${query.namespace} ${query.name}`, () => {
        for (const sources of this.placesOf(query, batch)) {
          const found = this.objectsIn(sources, query);
          if (found.length > 0) return found;
        }
        return [];
      });
  }

  /** The namespaces of the objects that the run checks. None if they are too many to be sought one by one. */
  readonly fewHomes = once((): string[] => {
    const { repository } = this;
    const { resources } = repository.objectsIn(repository.selected().filter(({ id }) => repository.due.has(id)));
    const homes = unique(resources.flatMap((each) => namespaceOf(this.placed(each.object, each.namespace)) ?? []));
    return homes.length > MOST_HOMES ? [] : homes;
  });

  /** Everything, or the objects of some kinds. Of Namespaces, those are only the few homes. */
  inventory(kinds?: readonly string[]): Resource[] {
    if (!kinds) return this.told(this.repository.inventory());
    const others = kinds.filter((kind) => kind !== "Namespace");
    const among = (loaded: Loaded, isWanted: (object: KubeObject) => boolean) =>
      this.told(loaded).filter(({ object }) => isWanted(object));
    return [
      ...(others.length > 0 ? among(this.repository.inventory(others), ({ kind }) => others.includes(kind)) : []),
      ...(others.length < kinds.length ? this.fewHomes() : []).flatMap((name) =>
        among(
          this.repository.inventory(["Namespace"], name),
          (object) => object.kind === "Namespace" && nameOf(object) === name,
        ),
      ),
    ];
  }

  private told({ resources, problems }: Loaded): Resource[] {
    for (const { file, line, message } of problems) {
      this.problems.push({
        level: "warning",
        file,
        line,
        message: `Policies that read the inventory did not see this file. ${message}`,
        cause: "inventory",
      });
    }
    return resources;
  }

  /** From the likeliest to the dearest: a source that has to be rendered is, only if the others lack the object. */
  private *placesOf({ kind, name, mark }: Query, batch?: string): Generator<Source[]> {
    const { repository } = this;
    const all = remember(this.declarers, "", () =>
      repository.neighbours().filter((each) => repository.mentions(each, PLUGINS_KINDS)),
    );
    const sources = remember(this.declarers, `${kind} ${mark?.source}`, () =>
      all.filter((each) => repository.mentions(each, declaring(kind)) && (!mark || repository.mentions(each, mark))),
    );
    const own = batch === undefined ? undefined : repository.rendering(batch);
    if (name === undefined) {
      yield own ? [...sources, own] : sources;
      return;
    }
    if (own) yield [own];
    const naming = new RegExp(`\\bname["']?\\s*:\\s*["']?${literal(name)}(?![\\w.-])`);
    yield sources.filter((each) => repository.mentions(each, naming));
    // A chart or a prefix may put the name together, but none does that for the one that every namespace has.
    if (name !== "default") yield sources.filter(({ rendered }) => rendered);
  }

  /** Of two with one name, the later counts. */
  private objectsIn(sources: Source[], { kind, namespace, name }: Query): KubeObject[] {
    const objects = this.repository
      .objectsIn(sources, { kinds: [kind], namespace })
      .resources.filter(
        ({ object }) => object.kind === kind && (name ?? nameOf(object)) === nameOf(object) && this.kindOf(object).type,
      )
      .map((resource) => this.placed(resource.object, resource.namespace))
      .filter((object) => namespaceOf(object) === namespace)
      .map((object) => decoded({ object }, this.kindOf(object)).object);
    return [...new Map(objects.map((object) => [nameOf(object), object])).values()];
  }
}

/** A Namespace with the label that carries its name. */
export function storedNamespace(
  name: string,
  written?: KubeObject,
): KubeObject & { metadata: JsonObject & { labels: JsonObject } } {
  const metadata = written ? metadataOf(written) : {};
  const labels = { ...asObject(metadata.labels), [NAME_LABEL]: name };
  return { ...written, apiVersion: "v1", kind: "Namespace", metadata: { ...metadata, name, labels } };
}

export const labelsOf = (name: string, written?: KubeObject): Labels => ({
  labels: storedNamespace(name, written).metadata.labels,
  known: written !== undefined,
});
