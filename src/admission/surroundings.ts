import { decoded } from "../kubernetes/decoding.ts";
import { NAME_LABEL } from "../kubernetes/defaults/index.ts";
import { describeKind, type Kind, minorOf } from "../kubernetes/kinds.ts";
import type { Wanted } from "../kubernetes/plugins.ts";
import { keysOf, type Labels, type Selector, selects } from "../kubernetes/selector.ts";
import type { Match, Miss } from "../lookup/objects.ts";
import type { ClusterObjects } from "../lookup/view.ts";
import { groupBy, remember, sortBy } from "../model/collections.ts";
import { asObject, type JsonObject } from "../model/json.ts";
import {
  batchOf,
  groupOf,
  type KubeObject,
  metadataOf,
  nameOf,
  namespaceOf,
  type Resource,
} from "../model/resource.ts";
import { isForCluster } from "../sources/manifests.ts";
import type { Query } from "../sources/query.ts";

interface Answer {
  value: unknown;
  misses: ReadonlyMap<Miss, string>;
}

/** What the cluster holds besides the object at hand. Each part is looked up only when something needs it. */
export class Surroundings {
  /** The sources that its lookups could not read, each with the kind that was sought there. */
  readonly misses = new Map<Miss, string>();

  constructor(
    private readonly objects: ClusterObjects,
    /** The kustomization or chart of the object at hand, whose own objects come first. */
    private readonly batch?: string,
    private readonly answers = new Map<string, Answer>(),
  ) {}

  /** The same for one resource, with misses of its own. */
  around(resource: Resource): Surroundings {
    return new Surroundings(this.objects, batchOf(resource), this.answers);
  }

  kindOf(object: KubeObject, kubeVersion = this.objects.options.kubeVersion): Kind {
    return this.ask(`${object.apiVersion}/${object.kind} ${kubeVersion}`, (asking) => {
      const query = { kinds: ["CustomResourceDefinition"], mentions: [[object.kind], [groupOf(object)]] };
      const definitions = () => sortBy(asking.find(query), (each) => [-this.objects.rankOf(each)]).map(objectOf);
      return describeKind(object, minorOf(kubeVersion), definitions);
    });
  }

  /** The object in the namespace where kubectl would put it, or in none if its kind has none. */
  placed(object: KubeObject, fallback = this.objects.options.namespace): KubeObject {
    const wanted = this.kindOf(object).namespaced ? (namespaceOf(object) ?? fallback) : undefined;
    const { namespace, ...metadata } = metadataOf(object);
    if (namespace === wanted) return object;
    return { ...object, metadata: wanted ? { ...metadata, namespace: wanted } : metadata };
  }

  /** With `labels`, one that has none of these keys may go unseen. */
  namespace(name: string, labels?: string[]): KubeObject | undefined {
    return this.ask(`Namespace ${name} ${labels?.join()} ${this.batch}`, (asking) => {
      const named = asking.named({ kinds: ["Namespace"], name }, labels).filter((each) => groupOf(each) === "");
      // Whoever applies a second manifest of a Namespace leaves the labels of the first alone.
      const all = Object.assign({}, ...named.map((each) => metadataOf(each).labels)) as JsonObject;
      const last = named.at(-1);
      return last && named.length > 1 ? { ...last, metadata: { ...metadataOf(last), labels: all } } : last;
    });
  }

  /** Every request asks this, so at first only the Namespaces that may have one of the selector's labels are read. */
  selectsNamespace(selector: Selector, name: string): boolean | undefined {
    return this.ask(`${JSON.stringify(selector)} ${name} ${this.batch}`, (asking) => {
      const keys = keysOf(selector).filter((key) => key !== NAME_LABEL);
      const likely = keys.length > 0 ? asking.namespace(name, keys) : undefined;
      if (selects(selector, { ...labelsOf(name, likely), known: true })) return true;
      return selects(selector, labelsOf(name)) ?? selects(selector, labelsOf(name, asking.namespace(name)));
    });
  }

  /** For the plug-ins. */
  lookUp({ kind, namespace, name, words }: Wanted): KubeObject[] {
    return this.ask(`${kind} ${namespace} ${name} ${this.batch}`, (asking) => {
      const query = { kinds: [kind], namespace, name, orUnplaced: namespace === this.objects.options.namespace };
      const byName = () =>
        groupBy(asking.find({ ...query, mentions: words && [words] }), (each) => nameOf(objectOf(each))).values();
      const chosen =
        name === undefined ? [...byName()].map((twins) => this.likeliest(twins)) : [asking.named(query, words)];
      return chosen
        .flatMap((twins) => twins.slice(-1))
        .filter((object) => asking.kindOf(object).type)
        .map((object) => decoded({ object: asking.placed(object, namespace) }, asking.kindOf(object)).object);
    });
  }

  /** Whether a source that names an object of the kind could not be read, which is reported. */
  hasMissed(kind: string): boolean {
    return [...this.misses].some(
      ([{ isDeclared, hasFailed, source }, sought]) =>
        sought === kind && isDeclared && hasFailed && !this.objects.isExcluded(source.file),
    );
  }

  /** The manifests of one object. The source at hand is rendered already, so it is asked first, and for any. */
  private named(query: Query, words?: string[]): KubeObject[] {
    const own = this.batch === undefined ? [] : this.find(query, this.batch);
    return this.likeliest(own.length > 0 ? own : this.find({ ...query, mentions: words && [words] }));
  }

  private likeliest(twins: Match[]): KubeObject[] {
    const rankOf = (each: Match) =>
      this.batch !== undefined && batchOf(each.resource) === this.batch ? Infinity : this.objects.rankOf(each);
    const best = Math.max(...twins.map(rankOf));
    return twins.filter((each) => rankOf(each) === best).map(objectOf);
  }

  private find(query: Query, batch?: string): Match[] {
    const { matches, misses } = this.objects.seen.find(query, batch);
    for (const miss of misses) this.misses.set(miss, query.kinds?.[0] ?? "");
    return matches.filter((each) => isForCluster(each.resource));
  }

  /** An answer is worked out once, and everyone who gets it also gets its misses. */
  private ask<Value>(key: string, answer: (asking: Surroundings) => Value): Value {
    const { value, misses } = remember(this.answers, key, () => {
      const asking = new Surroundings(this.objects, this.batch, this.answers);
      return { value: answer(asking), misses: asking.misses };
    });
    for (const [miss, kind] of misses) this.misses.set(miss, kind);
    return value as Value;
  }
}

const objectOf = ({ resource }: Match) => resource.object;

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
